/* An error, as data: what went wrong, and where. A function that can fail gives its caller a
 * Problem, which the caller passes up or frees. Only the code that shows it to the user turns it
 * into a sentence, with study/report/problem-text.h. */
#pragma once

#include <huf.h>

/* Beside each code are the fields of Problem that it fills. */
typedef enum {
    PROBLEM_STATUS, /* libhuf's: status, report, file, target, course, resembled */

    /* In the options of a command line. */
    PROBLEM_UNKNOWN_CHOICE, /* option, subject, choices */
    PROBLEM_SEVERAL_SOURCES,
    PROBLEM_CODE_WITH_OTHER_RULE,
    PROBLEM_FROM_OR_TREE,
    PROBLEM_COLUMN_WITHOUT_WEIGHTS,
    PROBLEM_NOT_A_COUNT_OF_EXERCISES, /* subject, limit */
    PROBLEM_NOT_AN_EXERCISE,          /* subject */

    /* With choices that have no meaning together. */
    PROBLEM_CUTS_ARE_BINARY,
    PROBLEM_LEFT_DIGIT_IS_BINARY,
    PROBLEM_BASELINE_IS_BINARY,
    PROBLEM_BITS_ARE_BINARY,
    PROBLEM_CODE_IS_NOT_BUILT,
    PROBLEM_CODE_HAS_NO_WEIGHTS,
    PROBLEM_NO_JOINS_TO_REDUCE,
    PROBLEM_QUESTION_HAS_NO_ANSWER, /* subject: its name */

    /* With a file or a folder. */
    PROBLEM_FILE_NOT_LOCAL,           /* file */
    PROBLEM_FILE_NOT_ORDINARY,        /* file */
    PROBLEM_FILE_NOT_TEXT,            /* file */
    PROBLEM_FILE_TOO_LARGE_FOR_TABLE, /* file, limit */
    PROBLEM_FILE_TOO_LARGE_TO_CHECK,  /* file, limit */
    PROBLEM_TOO_MANY_TO_CHECK,        /* limit */
    PROBLEM_NO_ORIGINALS,             /* file */
    PROBLEM_NOT_REMOVED,              /* file, report */
    PROBLEM_NOTHING_TO_COMPRESS,
    PROBLEM_NOTHING_TO_DECOMPRESS,
    PROBLEM_TOO_MANY_FILES,   /* limit */
    PROBLEM_TARGET_IS_SOURCE, /* file, target */
    PROBLEM_TARGET_IS_SHARED, /* file, target; subject: the source that it was written for */
    PROBLEM_NOT_SAFE_TO_OPEN, /* file */

    /* With a folder that is packed, or an archive that is unpacked. */
    PROBLEM_TOO_MANY_MEMBERS, /* file, limit */
    PROBLEM_FOLDERS_TOO_DEEP, /* file, limit */
    PROBLEM_TAR_DAMAGED,      /* file; subject: libarchive's reason */
    PROBLEM_NOT_A_TAR,        /* file */

    /* With the file of a lesson. */
    PROBLEM_NOT_A_LESSON,              /* file */
    PROBLEM_LESSON_DAMAGED,            /* file */
    PROBLEM_LESSON_KEY_INVALID,        /* file; subject: the key */
    PROBLEM_LESSON_TOO_NEW,            /* file; subject: its version */
    PROBLEM_FILE_TOO_LARGE_FOR_LESSON, /* file, limit */

    /* With the trees inside a file. */
    PROBLEM_FAULT, /* file, fault, is_warning, and what fault.h says */
    PROBLEM_TREE_UNUSED,
    PROBLEM_NOT_FOREIGN,       /* file */
    PROBLEM_NO_SUCH_TREE,      /* file; limit: how many it has */
    PROBLEM_NOT_A_TREE_NUMBER, /* subject */

    /* With a source as a whole. */
    PROBLEM_SOURCE_EMPTY,
    PROBLEM_TEXT_TOO_LONG,           /* limit */
    PROBLEM_TOO_MANY_SYMBOLS,        /* limit */
    PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, /* limit */
    PROBLEM_TOO_MANY_ROWS,           /* limit */
    PROBLEM_NOT_WORDS,               /* limit */
    PROBLEM_WEIGHTS_ALL_ZERO,
    PROBLEM_WEIGHTS_TOO_LARGE,

    /* With a given code, or a message to encode or decode. */
    PROBLEM_NO_GIVEN_CODE,
    PROBLEM_CODE_WITHOUT_SOURCE,
    PROBLEM_WEIGHTS_ARE_A_CODE,
    PROBLEM_CODE_OF_MORE_DIGITS, /* subject */
    PROBLEM_TWO_CODE_COLUMNS,    /* subject: the title of one */
    PROBLEM_CODE_NOT_PREFIX,     /* subject */
    PROBLEM_SYMBOL_HAS_NO_CODE,  /* subject */
    PROBLEM_CODE_OF_NO_SYMBOL,   /* subject */
    PROBLEM_NO_MESSAGE,
    PROBLEM_MESSAGE_TOO_LONG,      /* limit */
    PROBLEM_MESSAGE_ENDS_IN_BLOCK, /* limit: the size of a block */
    PROBLEM_NOT_A_BIT,             /* subject */
    PROBLEM_NOT_A_DIGIT,           /* subject; limit: the largest one */

    /* On one line of a table. Each has a line, and may have the choices of column. */
    PROBLEM_TABLE_WITHOUT_ROWS,
    PROBLEM_TABLE_READS_BOTH_WAYS,
    PROBLEM_BRACKET_NOT_CLOSED,
    PROBLEM_BRACKETS_TOO_DEEP, /* limit */
    PROBLEM_TOO_FEW_CELLS,
    PROBLEM_WHICH_COLUMN,        /* choices: the titles */
    PROBLEM_WHICH_ROW,           /* choices: the titles */
    PROBLEM_WHICH_COLUMN_NUMBER, /* choices: the numbers */
    PROBLEM_WHICH_LINE_NUMBER,   /* choices: the numbers */

    /* These have a subject too. */
    PROBLEM_NO_SUCH_COLUMN, /* choices */
    PROBLEM_SYNTAX,
    PROBLEM_EXTRA_CELLS,
    PROBLEM_SYMBOL_MISSING,  /* column */
    PROBLEM_SYMBOL_TOO_LONG, /* limit */
    PROBLEM_SYMBOL_REPEATED, /* earlier_line */
    PROBLEM_SYMBOL_UNKNOWN,
    PROBLEM_WEIGHT_MISSING,
    PROBLEM_WEIGHT_INVALID,         /* column */
    PROBLEM_WEIGHT_NEGATIVE,        /* column */
    PROBLEM_WEIGHT_TOO_LONG,        /* column */
    PROBLEM_WEIGHT_AMBIGUOUS_COMMA, /* column */
    PROBLEM_WEIGHT_NOT_PERCENT,     /* column */
    PROBLEM_CODE_MISSING,
    PROBLEM_CODE_INVALID,         /* column */
    PROBLEM_CODE_NOT_DIGITS,      /* column */
    PROBLEM_CODE_DIGIT_TOO_LARGE, /* column; limit: the largest one */
    PROBLEM_TOO_MANY_BRANCHES,    /* limit */
    PROBLEM_NOT_A_TREE,
    PROBLEM_CODE_REPEATED,
    PROBLEM_CODE_TOO_LONG, /* column, limit */

    /* With a drawing or an export. */
    PROBLEM_TREE_TOO_LARGE_TO_DRAW,         /* limit */
    PROBLEM_TREE_TOO_LARGE_FOR_LATEX,       /* limit */
    PROBLEM_TABLE_TOO_LARGE_TO_DRAW,        /* limit */
    PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET, /* limit */
    PROBLEM_TOO_MANY_SYMBOLS_TO_REDUCE,     /* limit */
    PROBLEM_TOO_MANY_ROWS_FOR_SPREADSHEET,  /* limit */
    PROBLEM_TOO_MANY_PAGES,                 /* limit */
    PROBLEM_TOO_LARGE_FOR_PNG,
    PROBLEM_COMPARISON_NOT_READY,
    PROBLEM_DRAWING_FAILED, /* subject: cairo's reason */

    PROBLEM_CODES,
} ProblemCode;

/* A field that the code does not fill is 0 or NULL. No string here is translated. */
typedef struct {
    ProblemCode code;

    const char *file;    /* the name to show for it; NULL is standard input */
    size_t line;         /* counted from 1 */
    size_t column;       /* the place of the cell on its line, counted from 1 */
    const char *subject; /* the user's own text that is at fault */
    size_t earlier_line;
    uint64_t limit; /* the one that was passed */

    const char *option;
    const char *choices; /* an option's values, with commas between; or a table's, a line each */

    huf_status status;
    huf_report report;
    const char *target;             /* the name of the output; NULL is standard output */
    const struct Course *course;    /* the format in which the file was read */
    const struct Course *resembled; /* another, of which it may be a damaged file */

    unsigned fault;  /* a Fault, of sources/embedded */
    uint64_t offset; /* in the file, in bytes */
    uint64_t count;
    bool is_warning; /* some trees were read all the same */
} Problem;

/* Returns a copy that has strings of its own. */
Problem *problem_copy(const Problem *problem);

/* Takes a code, then any fields: problem_new(PROBLEM_FILE_NOT_TEXT, .file = name). */
#define problem_new(...) problem_copy(&(Problem){.code = __VA_ARGS__})

/* Returns NULL for HUF_OK. */
Problem *problem_from_status(huf_status status, const huf_report *report, const char *file,
                             const char *target);

/* Takes an errno value, and the name to show for what could not be written. */
Problem *problem_from_write_error(int error, const char *target);

Problem *problem_cancelled(void);

/* This is the number that `huf` and `ramure` return to the shell. */
typedef enum {
    EXIT_OK = 0,
    EXIT_ERROR = 1,
    EXIT_WARNING = 2, /* the output is there, but something about it is doubtful */
} ExitStatus;

ExitStatus exit_status_of(huf_status status);

/* Returns the status of two pieces of work together. An error outranks a warning. */
ExitStatus worse_status(ExitStatus a, ExitStatus b);

/* These three accept NULL, which means that all went well. */
void problem_free(Problem *problem);
ExitStatus problem_exit_status(const Problem *problem);
bool problem_is_cancellation(const Problem *problem);

/* Frees the problem, and sets the variable to NULL. */
void problem_clear(Problem **problem);

/* Declares a pointer to a problem that is freed when it goes out of scope. */
#define AUTO_PROBLEM __attribute__((cleanup(problem_clear))) Problem
