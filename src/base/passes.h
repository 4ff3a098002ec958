/* Some work reads its source several times. This module turns the progress of each pass into that
 * of the whole, so that a progress bar fills only once. */
#pragma once

#include <huf.h>

typedef struct {
    const huf_options *whole; /* the caller's options, or NULL */
    unsigned count;
    unsigned finished;
} Passes;

/* Returns the options to give to every pass. They point to `passes`, whose `finished` the caller
 * counts up. */
huf_options options_for_passes(Passes *passes);
