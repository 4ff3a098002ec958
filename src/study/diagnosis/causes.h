/* A cause is the mistake in a student's encoder that makes its file wrong. This is their table,
 * with the words for each. */
#pragma once

/* They stand in the order in which they are looked for. */
typedef enum {
    CAUSE_NONE, /* the file is not wrong */

    /* The encoder is right, and its input is not. */
    CAUSE_EXTRA_BYTE,
    CAUSE_STOPS_AT_FF,
    CAUSE_STOPS_AT_NUL,
    CAUSE_DROPS_HIGH_BYTES,
    CAUSE_DROPS_CR,
    CAUSE_DROPS_WHITESPACE,
    CAUSE_NO_DATA,

    /* The file gives the original, if it is read another way. */
    CAUSE_LONE_LEAF,
    CAUSE_BIT_ORDER,
    CAUSE_BITS_AS_TEXT,
    CAUSE_TEXT_MODE_WRITE,
    CAUSE_NOT_FLUSHED,
    CAUSE_LAST_BYTE_UNSHIFTED,
    CAUSE_PADDING_COUNT_WRONG,
    CAUSE_PADDING_COUNT_MISSING,
    CAUSE_PADDING_COUNT_LAST,
    CAUSE_PADDING_COUNT_BYTE,
    CAUSE_MARKERS_SWAPPED,
    CAUSE_TREE_POSTORDER,
    CAUSE_LEAF_BITS_REVERSED,
    CAUSE_LEAF_7_BITS,
    CAUSE_TREE_ALIGNED,
    CAUSE_BRANCHES_SWAPPED,
    CAUSE_CODES_REVERSED,
    CAUSE_LEADING_ZEROS_LOST,
    CAUSE_CODES_CUT,

    /* No known mistake explains it. */
    CAUSE_OTHER_TEXT,
    CAUSE_UNKNOWN,

    CAUSES,
} Cause;

/* Two sentences, which are not translated yet. */
typedef struct {
    const char *effect; /* what the file does */
    const char *advice; /* where to look in the program */
} Explanation;

/* Returns the name that scripts see, such as "extra-byte", or NULL for CAUSE_NONE. */
const char *cause_name(Cause cause);

/* Returns two or three words in the user's language, for a cell of a grid. */
const char *cause_title(Cause cause);

/* CAUSE_UNKNOWN has none: its words come from the symptom. */
const Explanation *cause_explanation(Cause cause);
