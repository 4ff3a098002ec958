/* Each course has its students write files in a format of its own, often named .huf like Ramure's.
 * This is the table of those formats, which docs/other-formats.md describes. Wherever a format may
 * be unknown or left to Ramure, it is NULL. */
#pragma once

#include "base/bytes.h"

#define END_SYMBOL 256
#define END_SYMBOL_LABEL "EOF"

/* This is how a decoder knows that it has read the last code. */
typedef enum {
    END_WITH_FILE, /* the header says how many bits of the last byte are used */
    END_BY_LENGTH, /* the header says how many codes there are */
    END_BY_SYMBOL, /* the last code is that of END_SYMBOL, which is no byte */
} DataEnd;

/* This is how a tree is written, from its root and from left to right. */
typedef enum {
    TREE_WITH_SYMBOLS,  /* 0 for an inner node; 1 for a leaf, and its symbol */
    TREE_AFTER_SYMBOLS, /* 1 for an inner node and 0 for a leaf, whose symbols are listed before */
} TreeForm;

typedef enum {
    UNLIKE,
    SOMEWHAT_LIKE,
    SURELY_LIKE, /* more of the header agrees than a classic file's could */
} Likeness;

struct HeaderReader;

typedef struct Course {
    const char *name;  /* in actions and on the command line, if it can be chosen */
    const char *label; /* in the menu Read As; like the title, it is not translated yet */
    const char *title; /* such as "Duke’s format" */

    /* A format that Ramure reads has these. Its files start with either signature, if any. */
    uint32_t signatures[2];
    void (*read_header)(struct HeaderReader *reader); /* reads all that follows the signature */
    TreeForm tree_form;
    DataEnd end;

    /* One that Ramure only names has this instead. A size of 0 is one that is not known. */
    Likeness (*recognise)(Bytes start, uint64_t size);
} Course;

/* The first stands for NULL in actions and on the command line. The second is Ramure's own formats,
 * the checked one included. */
/* clang-format off */
#define COURSES(ROW)       \
    ROW(any_course)        \
    ROW(classic_course)    \
    ROW(princeton_course)  \
    ROW(duke_course)       \
    ROW(texas_course)      \
    ROW(stanford_course)   \
    ROW(santa_cruz_course) \
    ROW(purdue_course)
/* clang-format on */

#define DECLARE_COURSE(course) extern const Course course;
COURSES(DECLARE_COURSE)

#define NUMBER_COURSE(course) number_of_##course,
enum {
    COURSES(NUMBER_COURSE) COURSE_COUNT
};

extern const Course *const all_courses[];

/* Takes a row that the user chose, and returns it or NULL. */
static inline const Course *course_if_chosen(const Course *course)
{
    return course == &any_course ? NULL : course;
}

/* Returns the course whose signature starts the file, or NULL. */
const Course *course_of_signature(Bytes start);

/* All these accept NULL. */
const char *course_title(const Course *course);

static inline bool is_other_course(const Course *course)
{
    return course && course != &classic_course;
}

static inline bool course_is_read(const Course *course)
{
    return course && course->read_header;
}

static inline bool course_is_only_named(const Course *course)
{
    return course && course->recognise;
}

/* Says whether only a trial can tell its files, since they have no signature. */
static inline bool course_is_guessed(const Course *course)
{
    return course_is_read(course) && !course->signatures[0];
}

static inline bool course_has_end_symbol(const Course *course)
{
    return course && course->end == END_BY_SYMBOL;
}

/* Returns the words that explain the label of END_SYMBOL. */
const char *end_symbol_name(void);

/* The first says whether the path ends in .HUF, in any letter case. The second also accepts the
 * .hf and .huff of other courses. */
bool has_huf_extension(const char *path);
bool has_compressed_extension(const char *path);
