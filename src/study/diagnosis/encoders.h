/* An encoder here is not a program, but the description of one: what it does at each step of
 * writing a file. The first value of each step is the right one. A mistake is then an encoder that
 * differs from the right one in a step, and it explains a file if it would write that very file. */
#pragma once

#include "study/diagnosis/causes.h"

typedef enum {
    INPUT_WHOLE,
    INPUT_PLUS_FF, /* EOF is taken for a byte */
    INPUT_PLUS_LAST_AGAIN,
    INPUT_UP_TO_FF,
    INPUT_UP_TO_NUL,
    INPUT_LESS_HIGH_BYTES,
    INPUT_LESS_CR,
    INPUT_LESS_WHITESPACE,
    INPUT_NOTHING,
} InputStep;

/* Only the classic format has a padding count that could stand elsewhere. */
typedef enum {
    COUNT_FIRST,
    COUNT_NOWHERE,
    COUNT_IN_LAST_BITS,
    COUNT_IN_LAST_BYTE,
    COUNT_IN_FIRST_BYTE,
} CountStep;

/* These are the numbers of a header that follow from the rest: a padding count, or a length. */
typedef enum {
    NUMBERS_TRUE,
    NUMBERS_TRUE_OR_PLANNED, /* they may have been worked out beforehand, for the right codes */
    NUMBERS_TRUE_OR_ZERO,    /* the padding count may never have been filled in */
    NUMBERS_ANY_COUNT,
} NumbersStep;

typedef enum {
    NODES_RIGHT,
    NODES_SWAPPED_MARKERS,
    NODES_POSTORDER,
    NODES_POSTORDER_AND_END, /* one more marker of an inner node ends the tree */
    NODES_REVERSED_LEAVES,
    NODES_7_BIT_LEAVES,
    NODES_THEN_ZEROS,
} NodesStep;

typedef enum {
    CODES_RIGHT,
    CODES_EMPTY_FOR_LONE_LEAF,
    CODES_INVERTED,
    CODES_BACKWARDS,
    CODES_AS_NUMBERS,   /* 001 is written 1, and 000 is written 0 */
    CODES_FROM_FIRST_1, /* 000 is not written at all */
    CODES_FIRST_8_BITS,
    CODES_LAST_8_BITS,
    CODES_LAST_8_BITS_AFTER_ZEROS, /* the length is right, and only the value is cut */
} CodesStep;

typedef enum {
    ENDING_PADDED,
    ENDING_NOT_PADDED,
    ENDING_NOT_FLUSHED,
    ENDING_NOT_SHIFTED,
    ENDING_WITH_ZERO_BYTE, /* 8 - bits % 8 gives a padding of 8, whose count is stored as 0 */
} EndingStep;

typedef enum {
    PACKING_RIGHT,
    PACKING_REVERSED,
    PACKING_REVERSED_FROM_TREE, /* what comes before the tree is written as whole bytes */
    PACKING_AS_CHARACTERS,
    PACKING_WITH_CR,
} PackingStep;

typedef struct {
    Cause cause;
    InputStep input;
    CountStep count;
    NumbersStep numbers;
    NodesStep nodes;
    CodesStep codes;
    EndingStep ending;
    PackingStep packing;
} Encoder;

extern const Encoder right_encoder;

/* A cause has a row for each form that it takes. A row of CAUSE_NONE ends the table. */
extern const Encoder faulty_encoders[];
