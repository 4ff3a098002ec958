/* How a session comes by a given code: from the page Try a Code, a paste, or a swap in the tree. */
#include "app/session/session-private.h"

#include "code/given/given-code.h"
#include "sources/typed-codes/table-codes.h"

static void use_code(RamureSession *self, const Codewords *given)
{
    Setup setup = self->setup;

    setup.source.rule = &given_rule;
    setup.source.given = given;
    self->asks_for_code = true;
    session_change(self, &setup);
}

void ramure_session_use_tried_code(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    RamureTrial *trial = ramure_document_get_trial(self->outcome.document);

    if (!ramure_trial_is_usable(trial) || session_shows_code_alone(self))
        return;

    AUTO_SHARED const Codewords *given =
        codewords_of_proposal(ramure_trial_get_state(trial)->proposal, NULL);
    use_code(self, given);
}

static bool is_code_of(const Code *code, const char *table)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Proposal *proposal =
        strlen(table) <= MAX_TYPED_BYTES ? proposal_new(code, &problem) : NULL;

    if (!proposal)
        return false;
    problem = proposal_read(proposal, table);
    proposal_judge(proposal);

    return !problem && proposal->verdict <= VERDICT_NOT_OPTIMAL;
}

bool ramure_session_paste_code(RamureSession *self, const char *table)
{
    g_return_val_if_fail(RAMURE_IS_SESSION(self), false);

    bool is_given = self->setup.source.rule == &given_rule;

    if (!ramure_session_has_tree(self) || session_shows_code_alone(self))
        return false;
    if (self->setup.page != PAGE_TRY && !is_given &&
        !is_code_of(ramure_document_get_code(self->outcome.document), table))
        return false;

    RamureTrial *trial = ramure_document_get_trial(self->outcome.document);
    if (!ramure_trial_read_table(trial, table))
        return self->setup.page == PAGE_TRY && ramure_trial_get_state(trial)->proposal;
    if (is_given && ramure_trial_is_usable(trial))
        ramure_session_use_tried_code(self);
    else
        g_object_set(self, "page", PAGE_TRY, NULL);
    return true;
}

bool session_can_swap(RamureSession *self)
{
    /* While a file loads, the tree on screen is not the one that the swap would apply to. */
    if (!ramure_session_has_tree(self) ||
        (self->progress && (self->setup.file || self->is_new_source)))
        return false;

    const Code *code = ramure_document_get_code(self->outcome.document);
    return code->tree->leaf_count > 1 && !session_shows_code_alone(self) && code_can_be_given(code);
}

void ramure_session_swap(RamureSession *self)
{
    g_return_if_fail(RAMURE_IS_SESSION(self));

    if (!session_can_swap(self))
        return;

    const Code *code = ramure_document_get_code(self->outcome.document);
    uint32_t node = ramure_document_get_selection(self->outcome.document);
    if (node == HUF_NONE)
        node = code->tree->root;
    if (node_is_leaf(&code->tree->nodes[node]))
        node = code->tree->nodes[node].parent;

    AUTO_SHARED const Codewords *given = codewords_with_swap(code, node);
    use_code(self, given);
}
