/* A trial is the state of the page Try a Code, with no widget: the codes that the user has typed so
 * far, their verdict and their tree. Under a given code, it starts from that code. */
#pragma once

#include "code/given/codewords.h"

#include <glib-object.h>

/* Nobody would type more codes than this, so a longer trial starts from the source's own code. */
#define MAX_EMPTY_FIELDS 16

/* It emits "changed" after any change, and then "replaced" if many codes changed at once. */
#define RAMURE_TYPE_TRIAL (ramure_trial_get_type())
G_DECLARE_FINAL_TYPE(RamureTrial, ramure_trial, RAMURE, TRIAL, GObject)

/* `tried` is NULL, or the codes that were typed for an earlier version of the source. */
RamureTrial *ramure_trial_new(const Code *code, const Codewords *tried);

typedef struct {
    Proposal *proposal;     /* judged; like the next, it is NULL if there are too many symbols */
    const Code *drawn;      /* has the proposal's tree */
    const Codewords *tried; /* with all that has been typed since; NULL while nothing has */
    Problem *problem; /* why there is no proposal, or why the last table was refused; or NULL */
} TrialState;

const TrialState *ramure_trial_get_state(RamureTrial *self);

/* Returns the problem or the verdict, in words. */
char *ramure_trial_describe(RamureTrial *self);

/* Says whether the proposal can be the given code. */
bool ramure_trial_is_usable(RamureTrial *self);

void ramure_trial_set_code(RamureTrial *self, uint32_t rank, const char *code);

/* These replace all the codes with the source's own, and with none. They need a proposal. */
void ramure_trial_fill(RamureTrial *self);
void ramure_trial_clear(RamureTrial *self);

/* Replaces all the codes with those of a table. If it is refused, they stay, and this returns
 * false. */
bool ramure_trial_read_table(RamureTrial *self, const char *table);
