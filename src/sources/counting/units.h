/* This is the table of units: the ways to cut a text or a file into things that can be counted. */
#pragma once

#include "code/weights.h"

#define MAX_WORD_CHARACTERS 256

typedef enum {
    COUNTING_SOUND,
    COUNTING_TOO_MANY_SYMBOLS, /* more than MAX_DISTINCT_SYMBOLS */
    COUNTING_NOT_WORDS,        /* a word has a NUL, or more than MAX_WORD_CHARACTERS */
} CountingFault;

/* A counter is given a text's bytes or its characters one by one, as the alphabet asks. */
typedef struct {
    void *(*make)(unsigned block);
    void (*add)(void *counts, uint32_t value);
    CountingFault (*fault)(const void *counts);
    void (*destroy)(void *counts);

    /* Returns the symbols that were counted, or NULL after a fault or a cancel. */
    Weights *(*finish)(void *counts, const Alphabet *alphabet, Content content,
                       const huf_options *options);
} Counter;

/* These count blocks of a fixed number of bytes or characters, and of words. The last may be short.
 */
extern const Counter block_counter;
extern const Counter word_counter;

typedef struct {
    const char *name;  /* in actions and on the command line */
    const char *title; /* on the window's button; like the next, it is not translated yet */
    const char *menu_label;
    const Alphabet *alphabet;
    const Counter *counter;
} Unit;

/* clang-format off */
#define UNITS(ROW)      \
    ROW(byte_unit)      \
    ROW(character_unit) \
    ROW(word_unit)
/* clang-format on */

#define DECLARE_UNIT(unit) extern const Unit unit;
UNITS(DECLARE_UNIT)

extern const Unit *const all_units[];
