/* Courses differ in how they write a code, and in what they set it against. Conventions hold those
 * choices. They change what is shown, and never what a .HUF file holds. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* A baseline is the fixed length that a code is set against. */
typedef enum {
    BASELINE_USUAL, /* 8 bits for bytes and characters in a binary code, or else the shortest */
    BASELINE_8,
    BASELINE_7,
    BASELINE_SHORTEST,
} Baseline;

/* The name of each baseline in options and actions. The list ends with NULL. */
extern const char *const baseline_names[];

/* All zeros are the usual conventions. */
typedef struct {
    unsigned arity;      /* how many digits the codes are written with; 0 stands for 2 */
    unsigned left_digit; /* the one on a left branch: 0, or 1 in a binary code */
    Baseline baseline;
} Conventions;

static inline unsigned arity_of(Conventions conventions)
{
    return conventions.arity > 0 ? conventions.arity : 2;
}

static inline bool is_digit_of(Conventions conventions, uint32_t character)
{
    return character >= '0' && character < '0' + arity_of(conventions);
}

/* Says whether a text has only such digits. */
bool is_word_of(Conventions conventions, const char *text);

/* These write a length as "28 bits" and "4.530 bits", or in digits if there are more than two. */
char *format_digits(unsigned arity, uint64_t count);
char *format_mean_digits(unsigned arity, double digits, int decimals);

/* Says which digit each branch has, as in "0 to the left and 1 to the right". */
char *describe_branches(Conventions conventions);
