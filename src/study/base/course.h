/* Each course has its students write files in a format of its own, often named .huf like Ramure's.
 * This module names those formats, which docs/other-formats.md describes. */
#pragma once

#include <stdbool.h>

typedef enum {
    COURSE_ANY,     /* none is chosen, or known */
    COURSE_CLASSIC, /* Ramure's own formats, the checked one included */
    COURSE_PRINCETON,
    COURSE_DUKE,
    COURSE_TEXAS,
    COURSE_STANFORD,

    /* These are recognised, but not read. */
    COURSE_SANTA_CRUZ,
    COURSE_PURDUE,
} Course;

/* These are the names of those that can be chosen, in actions and on the command line. The list
 * ends with NULL. */
extern const char *const course_names[];

/* Returns words such as "Duke’s format", in the user's language. */
const char *course_title(Course course);

static inline bool is_other_course(Course course)
{
    return course > COURSE_CLASSIC;
}

/* Says whether it is one of the other courses whose files Ramure reads. */
static inline bool course_is_read(Course course)
{
    return course >= COURSE_PRINCETON && course <= COURSE_STANFORD;
}

static inline bool course_is_only_named(Course course)
{
    return course > COURSE_STANFORD;
}

/* Says whether the codes end with that of a symbol which is no byte. */
static inline bool course_has_end_symbol(Course course)
{
    return course == COURSE_DUKE || course == COURSE_TEXAS;
}

#define END_SYMBOL 256
#define END_SYMBOL_LABEL "EOF"

/* Returns the words that explain its label. */
const char *end_symbol_name(void);
