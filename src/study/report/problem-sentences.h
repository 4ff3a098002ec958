/* These tables hold the sentence for each kind of problem. Only problem-text.c reads them. */
#pragma once

/* A blank is a value of the problem that takes the place of a %s. */
typedef enum {
    NO_BLANK,
    SOURCE,  /* the name of the file, in quotes */
    TARGET,  /* that of the output */
    SUBJECT, /* in quotes */
    CELL,    /* the start of the subject, in quotes */
    REASON,  /* the subject as it is */
    OPTION,
    VALUES,  /* of that option */
    CHOICES, /* as in “a”, “b” or “c” */
    NUMBER,  /* the limit, with no separators */
    COUNT,   /* the limit, with them */
    SIZE,    /* the limit, in bytes */
    EARLIER_LINE,
    FOUND, /* the version, method or format that libhuf found */
    CAUSE, /* the system's error */
    BLANKS,
} Blank;

typedef struct {
    int code;
    Blank blanks[3];
    const char *pattern; /* not translated yet; NULL ends a table */
} Sentence;

/* The first goes by huf_status, and the others by ProblemCode. The last follow "Line 3: ". */
extern const Sentence status_sentences[];
extern const Sentence problem_sentences[];
extern const Sentence line_sentences[];

/* Returns the cause behind an errno value, in words that can follow a colon. */
const char *describe_system_error(int error);
