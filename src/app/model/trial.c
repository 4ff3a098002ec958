#include "app/model/trial.h"

#include "app/base/signals.h"
#include "code/given/given-code.h"
#include "study/marking/proposal-text.h"
#include "study/report/problem-text.h"

struct _RamureTrial {
    GObject parent;
    RamureDocument *document; /* owns the trial */
    Proposal *proposal;
    Problem *problem;
    Analysis *drawn;
    RamureDocument *tree; /* borrows `drawn` */
};

G_DEFINE_FINAL_TYPE(RamureTrial, ramure_trial, G_TYPE_OBJECT)

static guint changed;
static guint replaced;

/* This table goes from a label to its code. It passes from each version of a source to the next, so
 * that a symbol which is gone for a moment does not lose its code. */
static GHashTable *typed_codes_of(RamureDocument *document)
{
    if (!g_object_get_data(G_OBJECT(document), "typed-codes"))
        g_object_set_data_full(G_OBJECT(document), "typed-codes",
                               g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                               (GDestroyNotify)g_hash_table_unref);
    return g_object_get_data(G_OBJECT(document), "typed-codes");
}

void ramure_trial_carry_over(RamureDocument *document, RamureDocument *earlier)
{
    g_return_if_fail(RAMURE_IS_DOCUMENT(document));
    g_return_if_fail(RAMURE_IS_DOCUMENT(earlier));

    g_object_set_data_full(G_OBJECT(document), "typed-codes",
                           g_hash_table_ref(typed_codes_of(earlier)),
                           (GDestroyNotify)g_hash_table_unref);
}

static void judge(RamureTrial *self)
{
    const Proposal *proposal = self->proposal;
    g_autoptr(RamureDocument) old_tree = self->tree;
    Analysis *old = self->drawn;

    for (uint32_t rank = 0; rank < proposal->count; rank++)
        g_hash_table_insert(typed_codes_of(self->document),
                            g_strdup(proposal->analysis->ranked[rank]->label),
                            g_strdup(proposal->codes[rank]));
    problem_clear(&self->problem);
    proposal_judge(self->proposal);
    self->drawn = proposal_to_analysis(proposal);
    self->tree = ramure_document_new_for_tree(self->drawn, self->document);

    /* The views point into the old tree until they hear of this. */
    g_signal_emit(self, changed, 0);
    analysis_free(old);
}

static void restore_codes(RamureTrial *self)
{
    const Analysis *analysis = self->proposal->analysis;

    for (uint32_t rank = 0; rank < self->proposal->count; rank++) {
        const char *typed =
            g_hash_table_lookup(typed_codes_of(self->document), analysis->ranked[rank]->label);

        proposal_set_code(self->proposal, rank, typed ? typed : "");
    }
    if (analysis->rule == RULE_GIVEN)
        proposal_copy_codes(self->proposal);
    judge(self);
}

RamureTrial *ramure_trial_of(RamureDocument *document)
{
    g_return_val_if_fail(RAMURE_IS_DOCUMENT(document), NULL);

    RamureTrial *self = g_object_get_data(G_OBJECT(document), "trial");
    if (self)
        return self;

    self = g_object_new(RAMURE_TYPE_TRIAL, NULL);
    self->document = document;
    self->proposal = proposal_new(ramure_document_get_analysis(document), &self->problem);
    g_object_set_data_full(G_OBJECT(document), "trial", self, g_object_unref);
    if (self->proposal)
        restore_codes(self);
    return self;
}

const Proposal *ramure_trial_get_proposal(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return self->proposal;
}

RamureDocument *ramure_trial_get_tree(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return self->tree;
}

const Problem *ramure_trial_get_problem(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return self->problem;
}

char *ramure_trial_describe(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return self->problem ? describe_problem(self->problem)
                         : proposal_describe_verdict(self->proposal);
}

bool ramure_trial_is_usable(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), false);

    AUTO_PROBLEM *problem = self->proposal ? given_code_check(self->proposal) : NULL;

    return self->proposal && !problem;
}

void ramure_trial_set_code(RamureTrial *self, uint32_t rank, const char *code)
{
    g_return_if_fail(RAMURE_IS_TRIAL(self));
    g_return_if_fail(self->proposal && rank < self->proposal->count);

    proposal_set_code(self->proposal, rank, code);
    judge(self);
}

bool ramure_trial_read_table(RamureTrial *self, const char *table)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), false);

    if (!self->proposal)
        return false;

    problem_clear(&self->problem);

    Proposal *read = proposal_new(self->proposal->analysis, &self->problem);

    /* Any table of codes fits in this, and a longer text would hold the main loop. */
    self->problem = strlen(table) > MAX_TYPED_BYTES ? problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY,
                                                                  .limit = MAX_PROPOSED_SYMBOLS)
                                                    : proposal_read(read, table);

    bool is_read = !self->problem;
    for (uint32_t rank = 0; is_read && rank < read->count; rank++)
        proposal_set_code(self->proposal, rank, read->codes[rank]);
    proposal_free(read);
    if (is_read)
        judge(self);
    g_signal_emit(self, is_read ? replaced : changed, 0);
    return is_read;
}

static void finalize(GObject *object)
{
    RamureTrial *self = RAMURE_TRIAL(object);

    g_clear_object(&self->tree);
    analysis_free(self->drawn);
    proposal_free(self->proposal);
    problem_free(self->problem);
    G_OBJECT_CLASS(ramure_trial_parent_class)->finalize(object);
}

static void ramure_trial_class_init(RamureTrialClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    changed = plain_signal_new("changed", RAMURE_TYPE_TRIAL);
    replaced = plain_signal_new("replaced", RAMURE_TYPE_TRIAL);
}

static void ramure_trial_init(RamureTrial *self)
{
}
