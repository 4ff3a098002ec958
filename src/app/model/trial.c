#include "app/model/trial.h"

#include "app/base/signals.h"
#include "code/constructions/constructions.h"
#include "code/given/given-code.h"
#include "code/given/verdict-text.h"
#include "sources/source.h"
#include "sources/typed-codes/table-codes.h"
#include "study/report/problem-text.h"

struct _RamureTrial {
    GObject parent;

    TrialState state;
};

G_DEFINE_FINAL_TYPE(RamureTrial, ramure_trial, G_TYPE_OBJECT)

static void judge(RamureTrial *self)
{
    problem_clear(&self->state.problem);
    proposal_judge(self->state.proposal);
    shared_unref(self->state.drawn);
    self->state.drawn = proposal_to_code(self->state.proposal);
}

static void take_change(RamureTrial *self)
{
    AUTO_SHARED const Codewords *earlier = self->state.tried;

    judge(self);
    self->state.tried = codewords_of_proposal(self->state.proposal, earlier);
    g_signal_emit_by_name(self, "changed");
}

RamureTrial *ramure_trial_new(const Code *code, const Codewords *tried)
{
    RamureTrial *self = g_object_new(RAMURE_TYPE_TRIAL, NULL);

    self->state.tried = shared_ref(tried);
    self->state.proposal = proposal_new(code, &self->state.problem);
    if (!self->state.proposal)
        return self;
    if (code->construction == &given_rule) {
        ramure_trial_fill(self);
        return self;
    }
    if (tried)
        problem_free(proposal_set_codewords(self->state.proposal, tried));
    else if (self->state.proposal->count > MAX_EMPTY_FIELDS)
        proposal_copy_codes(self->state.proposal);
    judge(self);
    return self;
}

const TrialState *ramure_trial_get_state(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return &self->state;
}

char *ramure_trial_describe(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), NULL);

    return self->state.problem ? describe_problem(self->state.problem)
                               : proposal_describe_verdict(self->state.proposal);
}

bool ramure_trial_is_usable(RamureTrial *self)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), false);

    AUTO_PROBLEM *problem = self->state.proposal ? given_code_check(self->state.proposal) : NULL;

    return self->state.proposal && !problem;
}

void ramure_trial_set_code(RamureTrial *self, uint32_t rank, const char *code)
{
    g_return_if_fail(RAMURE_IS_TRIAL(self));
    g_return_if_fail(self->state.proposal && rank < self->state.proposal->count);

    proposal_set_code(self->state.proposal, rank, code);
    take_change(self);
}

void ramure_trial_fill(RamureTrial *self)
{
    g_return_if_fail(RAMURE_IS_TRIAL(self) && self->state.proposal);

    proposal_copy_codes(self->state.proposal);
    take_change(self);
    g_signal_emit_by_name(self, "replaced");
}

void ramure_trial_clear(RamureTrial *self)
{
    g_return_if_fail(RAMURE_IS_TRIAL(self) && self->state.proposal);

    for (uint32_t rank = 0; rank < self->state.proposal->count; rank++)
        proposal_set_code(self->state.proposal, rank, "");
    take_change(self);
    g_signal_emit_by_name(self, "replaced");
}

bool ramure_trial_read_table(RamureTrial *self, const char *table)
{
    g_return_val_if_fail(RAMURE_IS_TRIAL(self), false);

    if (!self->state.proposal)
        return false;

    problem_clear(&self->state.problem);

    AUTO_SHARED Proposal *read = proposal_new(self->state.proposal->code, &self->state.problem);

    /* Any table of codes fits in this, and a longer text would hold the main loop. */
    self->state.problem =
        strlen(table) > MAX_TYPED_BYTES
            ? problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, .limit = MAX_PROPOSED_SYMBOLS)
            : proposal_read(read, table);

    bool is_read = !self->state.problem;
    for (uint32_t rank = 0; is_read && rank < read->count; rank++)
        proposal_set_code(self->state.proposal, rank, read->codes[rank]);
    if (is_read)
        take_change(self);
    g_signal_emit_by_name(self, is_read ? "replaced" : "changed");
    return is_read;
}

static void finalize(GObject *object)
{
    RamureTrial *self = RAMURE_TRIAL(object);

    shared_unref(self->state.tried);
    shared_unref(self->state.drawn);
    shared_unref(self->state.proposal);
    problem_free(self->state.problem);
    G_OBJECT_CLASS(ramure_trial_parent_class)->finalize(object);
}

static void ramure_trial_class_init(RamureTrialClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
    plain_signal_new("changed", RAMURE_TYPE_TRIAL);
    plain_signal_new("replaced", RAMURE_TYPE_TRIAL);
}

static void ramure_trial_init(RamureTrial *self)
{
}
