/* An omission is a member of a folder or of an archive that was not taken as it is. This module
 * keeps their names, so that the user hears of them. */
#pragma once

#include <stdint.h>

#define MAX_NAMED_OMISSIONS 20 /* of each kind; the others are counted */

typedef enum {
    OMITTED_OUTSIDE,
    OMITTED_THROUGH_LINK,
    OMITTED_SPECIAL,
    OMITTED_SET_ID,
    OMITTED_LINK,
    OMITTED_REPEAT,
    OMITTED_CUT,
    OMISSION_KINDS,
} Omission;

/* It starts as all zeros. */
typedef struct {
    uint64_t counts[OMISSION_KINDS];
    char *names[OMISSION_KINDS];
} Omissions;

void omissions_add(Omissions *omissions, Omission kind, const char *name);

/* Returns a sentence for each kind, or NULL if there was none, and frees the names. */
char *omissions_finish(Omissions *omissions);
