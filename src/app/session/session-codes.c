/* How a session comes by a given code: from the page Try a Code, a paste, or a swap in the tree. */
#include "app/session/session-private.h"

#include "app/model/trial.h"
#include "code/given/given-code.h"

/* The session takes over the table. */
static void use_code(RamureSession *self, char *table)
{
    g_free(self->code);
    self->code = table;
    g_object_set(self, "rule", RULE_GIVEN, NULL);
}

void ramure_session_use_tried_code(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    RamureTrial *trial = ramure_trial_of(self->document);

    if (ramure_trial_is_usable(trial))
        use_code(self, proposal_write(ramure_trial_get_proposal(trial)));
}

static bool is_code_of(const Analysis *analysis, const char *table)
{
    AUTO_PROBLEM *problem = NULL;
    Proposal *proposal = strlen(table) <= MAX_TYPED_BYTES ? proposal_new(analysis, &problem) : NULL;

    if (!proposal)
        return false;
    problem = proposal_read(proposal, table);
    proposal_judge(proposal);

    bool is_code = !problem && proposal->verdict <= VERDICT_NOT_OPTIMAL;
    proposal_free(proposal);
    return is_code;
}

bool ramure_session_paste_code(RamureSession *self, const char *table)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    bool is_given = self->source.rule == RULE_GIVEN;

    if (!ramure_session_has_tree(self))
        return false;
    if (self->page != PAGE_TRY && !is_given &&
        !is_code_of(ramure_document_get_analysis(self->document), table))
        return false;

    RamureTrial *trial = ramure_trial_of(self->document);
    if (!ramure_trial_read_table(trial, table))
        return self->page == PAGE_TRY && ramure_trial_get_proposal(trial);
    if (is_given && ramure_trial_is_usable(trial))
        ramure_session_use_tried_code(self);
    else
        g_object_set(self, "page", PAGE_TRY, NULL);
    return true;
}

bool ramure_session_can_swap(RamureSession *self)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    /* While a file loads, the tree on screen is not the one that the swap would apply to. */
    if (!ramure_session_has_tree(self) || (self->progress && (self->file || self->is_new_source)))
        return false;

    const Analysis *analysis = ramure_document_get_analysis(self->document);
    return count_leaves(analysis->tree) > 1 && code_can_be_given(analysis);
}

void ramure_session_swap(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    if (!ramure_session_can_swap(self))
        return;

    const Analysis *analysis = ramure_document_get_analysis(self->document);
    uint32_t node = ramure_document_get_selection(self->document);
    if (node == HUF_NONE)
        node = analysis_root(analysis);
    if (analysis_node(analysis, node)->child[0] == HUF_NONE)
        node = analysis_node(analysis, node)->parent;
    use_code(self, given_code_with_swap(analysis, node));
}
