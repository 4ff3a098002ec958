/* An output takes the date of its source. So this module can tell, without converting the source
 * again, whether an output that is already there still stands for it. */
#pragma once

#include "study/convert/conversion.h"

typedef enum {
    OUTPUT_ABSENT, /* or it is no ordinary file */
    OUTPUT_CURRENT,
    OUTPUT_OLDER,
    OUTPUT_NEWER, /* it was edited, or an older source was restored */
    OUTPUT_EMPTY, /* as a power cut can leave it, with the right date */
} OutputState;

OutputState find_output_state(Direction direction, const char *source, const char *output);

/* Returns the warning for an output that is left as it is, or NULL if it needs none. */
char *describe_output_state(OutputState state, const char *source, const char *output);
