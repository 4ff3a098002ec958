/* A trial is the state of the page Try a Code, with no widget: the codes that the user has typed so
 * far, their verdict and their tree. Under a given code, it starts from that code. */
#pragma once

#include "app/model/document.h"
#include "code/given/proposal.h"

/* It emits "changed" after any change, and then "replaced" if many codes changed at once. */
#define RAMURE_TYPE_TRIAL (ramure_trial_get_type())
G_DECLARE_FINAL_TYPE(RamureTrial, ramure_trial, RAMURE, TRIAL, GObject)

/* Returns the document's one trial, which the document owns. */
RamureTrial *ramure_trial_of(RamureDocument *document);

/* Gives a document the codes that were typed for an earlier version of its source. */
void ramure_trial_carry_over(RamureDocument *document, RamureDocument *earlier);

/* These return the judged proposal, and a document of its tree that lasts until the next "changed".
 * Both are NULL if the source has too many symbols. */
const Proposal *ramure_trial_get_proposal(RamureTrial *self);
RamureDocument *ramure_trial_get_tree(RamureTrial *self);

/* Returns why there is no proposal, or why the last table was refused; or else NULL. */
const Problem *ramure_trial_get_problem(RamureTrial *self);

/* Returns that problem or the verdict, in words. */
char *ramure_trial_describe(RamureTrial *self);

/* Says whether the proposal can be the given code. */
bool ramure_trial_is_usable(RamureTrial *self);

void ramure_trial_set_code(RamureTrial *self, uint32_t rank, const char *code);

/* Replaces all the codes with those of a table. If it is refused, they stay, and this returns
 * false. */
bool ramure_trial_read_table(RamureTrial *self, const char *table);
