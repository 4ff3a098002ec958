/* The sentence of each problem and of each status. */
#include "analyses.h"

#include "huf/huf-internal.h"
#include "sources/courses/course-text.h"
#include "sources/size-text.h"
#include "study/report/problem-text.h"

#include <errno.h>
#include <string.h>

enum {
    HAS_FILE = 1 << 0,
    HAS_LINE = 1 << 1,
    HAS_SUBJECT = 1 << 2,
    HAS_EARLIER_LINE = 1 << 3,
    HAS_LIMIT = 1 << 4,
    HAS_OPTION = 1 << 5,
    HAS_CHOICES = 1 << 6,
    HAS_CELL = HAS_LINE | HAS_SUBJECT,
};

/* The fields that base/problem.h gives to each code, and a few words that tell its sentence. */
static const struct {
    unsigned fields;
    const char *words;
} codes[PROBLEM_CODES] = {
    [PROBLEM_STATUS] = {HAS_FILE, "damaged"},
    [PROBLEM_UNKNOWN_CHOICE] = {HAS_OPTION | HAS_SUBJECT, "not a value"},
    [PROBLEM_SEVERAL_SOURCES] = {0, "one source"},
    [PROBLEM_NOT_A_COUNT_OF_EXERCISES] = {HAS_SUBJECT | HAS_LIMIT, "number of exercises"},
    [PROBLEM_NOT_AN_EXERCISE] = {HAS_SUBJECT, "number of an exercise"},
    [PROBLEM_CUTS_ARE_BINARY] = {0, "Shannon–Fano"},
    [PROBLEM_LEFT_DIGIT_IS_BINARY] = {0, "on the left"},
    [PROBLEM_BASELINE_IS_BINARY] = {0, "baseline"},
    [PROBLEM_BITS_ARE_BINARY] = {0, "holds bits"},
    [PROBLEM_CODE_IS_NOT_BUILT] = {0, "no rule"},
    [PROBLEM_CODE_HAS_NO_WEIGHTS] = {0, "needs weights"},
    [PROBLEM_NO_JOINS_TO_REDUCE] = {0, "other steps"},
    [PROBLEM_QUESTION_HAS_NO_ANSWER] = {HAS_SUBJECT, "cannot be asked"},
    [PROBLEM_NOT_WORDS] = {HAS_LIMIT, "text of words"},
    [PROBLEM_FILE_NOT_LOCAL] = {HAS_FILE, "this computer"},
    [PROBLEM_FILE_NOT_ORDINARY] = {HAS_FILE, "ordinary file"},
    [PROBLEM_FILE_NOT_TEXT] = {HAS_FILE, "text file"},
    [PROBLEM_FILE_TOO_LARGE_FOR_TABLE] = {HAS_FILE | HAS_LIMIT, "for a table"},
    [PROBLEM_FILE_TOO_LARGE_TO_CHECK] = {HAS_FILE | HAS_LIMIT, "to check"},
    [PROBLEM_TOO_MANY_TO_CHECK] = {HAS_LIMIT, "missing ones"},
    [PROBLEM_NO_ORIGINALS] = {HAS_FILE, "no original"},
    [PROBLEM_FILE_TOO_LARGE_FOR_LESSON] = {HAS_FILE | HAS_LIMIT, "inside a lesson"},
    [PROBLEM_NOT_A_LESSON] = {HAS_FILE, "not a lesson"},
    [PROBLEM_LESSON_DAMAGED] = {HAS_FILE, "cut short"},
    [PROBLEM_LESSON_KEY_INVALID] = {HAS_FILE | HAS_SUBJECT, "wrong or missing"},
    [PROBLEM_LESSON_TOO_NEW] = {HAS_FILE | HAS_SUBJECT, "later Ramure"},
    [PROBLEM_NOT_REMOVED] = {HAS_FILE, "Cannot remove"},
    [PROBLEM_NOTHING_TO_COMPRESS] = {0, "to compress"},
    [PROBLEM_NOTHING_TO_DECOMPRESS] = {0, "no .HUF"},
    [PROBLEM_TOO_MANY_FILES] = {HAS_LIMIT, "files"},
    [PROBLEM_TARGET_IS_SOURCE] = {HAS_FILE, "one of the files"},
    [PROBLEM_TARGET_IS_SHARED] = {HAS_FILE | HAS_SUBJECT, "the output of"},
    [PROBLEM_NOT_SAFE_TO_OPEN] = {HAS_FILE, "a program"},
    [PROBLEM_TOO_MANY_MEMBERS] = {HAS_FILE | HAS_LIMIT, "files and folders"},
    [PROBLEM_FOLDERS_TOO_DEEP] = {HAS_FILE | HAS_LIMIT, "levels deep"},
    [PROBLEM_TAR_DAMAGED] = {HAS_FILE | HAS_SUBJECT, "tar archive in"},
    [PROBLEM_NOT_A_TAR] = {HAS_FILE, "not hold a tar"},
    [PROBLEM_SOURCE_EMPTY] = {0, "empty"},
    [PROBLEM_TEXT_TOO_LONG] = {HAS_LIMIT, "text"},
    [PROBLEM_TOO_MANY_SYMBOLS] = {HAS_LIMIT, "distinct symbols"},
    [PROBLEM_TOO_MANY_SYMBOLS_TO_TRY] = {HAS_LIMIT, "tried"},
    [PROBLEM_TOO_MANY_ROWS] = {HAS_LIMIT, "table"},
    [PROBLEM_WEIGHTS_ALL_ZERO] = {0, "zero"},
    [PROBLEM_WEIGHTS_TOO_LARGE] = {0, "digits"},
    [PROBLEM_NO_GIVEN_CODE] = {0, "No code is given"},
    [PROBLEM_CODE_WITHOUT_SOURCE] = {0, "--code-alone"},
    [PROBLEM_WEIGHTS_ARE_A_CODE] = {0, "This is a code"},
    [PROBLEM_CODE_OF_MORE_DIGITS] = {HAS_SUBJECT, "more digits"},
    [PROBLEM_CODE_NOT_PREFIX] = {HAS_SUBJECT, "prefix code"},
    [PROBLEM_SYMBOL_HAS_NO_CODE] = {HAS_SUBJECT, "has no code"},
    [PROBLEM_CODE_OF_NO_SYMBOL] = {HAS_SUBJECT, "has no symbol"},
    [PROBLEM_NO_MESSAGE] = {0, "--message"},
    [PROBLEM_MESSAGE_TOO_LONG] = {HAS_LIMIT, "message"},
    [PROBLEM_MESSAGE_ENDS_IN_BLOCK] = {HAS_LIMIT, "a block"},
    [PROBLEM_NOT_A_BIT] = {HAS_SUBJECT, "not a bit"},
    [PROBLEM_NOT_A_DIGIT] = {HAS_SUBJECT | HAS_LIMIT, "not a digit"},
    [PROBLEM_CODE_WITH_OTHER_RULE] = {0, "--code"},
    [PROBLEM_TABLE_TOO_LARGE_TO_DRAW] = {HAS_LIMIT, "rows"},
    [PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET] = {HAS_LIMIT, "worksheet"},
    [PROBLEM_TWO_CODE_COLUMNS] = {HAS_SUBJECT, "several codes"},
    [PROBLEM_FROM_OR_TREE] = {0, "--from"},
    [PROBLEM_COLUMN_WITHOUT_WEIGHTS] = {0, "--column"},
    [PROBLEM_NO_SUCH_COLUMN] = {HAS_CELL, "no column"},
    [PROBLEM_FAULT] = {HAS_FILE, "cut short"},
    [PROBLEM_NOT_FOREIGN] = {HAS_FILE, "JPEG"},
    [PROBLEM_NO_SUCH_TREE] = {HAS_FILE | HAS_LIMIT, "no such tree"},
    [PROBLEM_NOT_A_TREE_NUMBER] = {HAS_SUBJECT, "number of a tree"},
    [PROBLEM_TREE_UNUSED] = {0, "reads no symbol"},
    [PROBLEM_TABLE_WITHOUT_ROWS] = {HAS_LINE, "heading"},
    [PROBLEM_TABLE_READS_BOTH_WAYS] = {HAS_LINE, "down or across"},
    [PROBLEM_BRACKET_NOT_CLOSED] = {HAS_LINE, "brackets"},
    [PROBLEM_TOO_FEW_CELLS] = {HAS_LINE, "fewer cells"},
    [PROBLEM_WHICH_COLUMN] = {HAS_LINE | HAS_CHOICES,
                              "column holds the weights? It could be “2”, “3” or “5”."},
    [PROBLEM_WHICH_ROW] = {HAS_LINE | HAS_CHOICES,
                           "row holds the weights? It could be “2”, “3” or “5”."},
    [PROBLEM_WHICH_COLUMN_NUMBER] = {HAS_LINE | HAS_CHOICES, "column 2, 3 or 5."},
    [PROBLEM_WHICH_LINE_NUMBER] = {HAS_LINE | HAS_CHOICES, "line 2, 3 or 5."},
    [PROBLEM_SYNTAX] = {HAS_CELL, "JSON or Python"},
    [PROBLEM_EXTRA_CELLS] = {HAS_CELL, "more than"},
    [PROBLEM_SYMBOL_MISSING] = {HAS_CELL, "no symbol"},
    [PROBLEM_SYMBOL_TOO_LONG] = {HAS_CELL | HAS_LIMIT, "characters"},
    [PROBLEM_SYMBOL_REPEATED] = {HAS_CELL | HAS_EARLIER_LINE, "already"},
    [PROBLEM_SYMBOL_UNKNOWN] = {HAS_CELL, "the source"},
    [PROBLEM_WEIGHT_MISSING] = {HAS_CELL, "no weight"},
    [PROBLEM_WEIGHT_INVALID] = {HAS_CELL, "not a number"},
    [PROBLEM_WEIGHT_NEGATIVE] = {HAS_CELL, "negative"},
    [PROBLEM_WEIGHT_TOO_LONG] = {HAS_CELL, "digits"},
    [PROBLEM_WEIGHT_AMBIGUOUS_COMMA] = {HAS_CELL, "comma"},
    [PROBLEM_WEIGHT_NOT_PERCENT] = {HAS_CELL, "percent sign"},
    [PROBLEM_CODE_MISSING] = {HAS_CELL, "no code"},
    [PROBLEM_CODE_INVALID] = {HAS_CELL, "0s and 1s"},
    [PROBLEM_CODE_NOT_DIGITS] = {HAS_CELL, "made of digits"},
    [PROBLEM_CODE_DIGIT_TOO_LARGE] = {HAS_CELL | HAS_LIMIT, "a digit above"},
    [PROBLEM_TOO_MANY_BRANCHES] = {HAS_CELL | HAS_LIMIT, "branches"},
    [PROBLEM_NOT_A_TREE] = {HAS_CELL, "being a tree"},
    [PROBLEM_BRACKETS_TOO_DEEP] = {HAS_LINE | HAS_LIMIT, "deep"},
    [PROBLEM_CODE_REPEATED] = {HAS_CELL, "already"},
    [PROBLEM_CODE_TOO_LONG] = {HAS_CELL | HAS_LIMIT, "bits"},
    [PROBLEM_TREE_TOO_LARGE_TO_DRAW] = {HAS_LIMIT, "whole"},
    [PROBLEM_TREE_TOO_LARGE_FOR_LATEX] = {HAS_LIMIT, "LaTeX"},
    [PROBLEM_TOO_MANY_SYMBOLS_TO_REDUCE] = {HAS_LIMIT, "reduction table"},
    [PROBLEM_TOO_MANY_ROWS_FOR_SPREADSHEET] = {HAS_LIMIT, "spreadsheet"},
    [PROBLEM_TOO_MANY_PAGES] = {HAS_LIMIT, "pages"},
    [PROBLEM_TOO_LARGE_FOR_PNG] = {0, "PNG"},
    [PROBLEM_COMPARISON_NOT_READY] = {0, "not ready"},
    [PROBLEM_DRAWING_FAILED] = {HAS_SUBJECT, "drawing"},
};

static bool holds(const char *sentence, const char *words)
{
    return strstr(sentence, words) != NULL;
}

/* Also checks that no earlier sentence of the list is the same. */
static void check_sentence(char *const *sentences, size_t place)
{
    const char *sentence = sentences[place];

    CHECK(sentence);
    check_note("%s", sentence);
    CHECK(strlen(sentence) > 10 && sentence[strlen(sentence) - 1] == '.');
    CHECK(!holds(sentence, "(null)") && !holds(sentence, "“”"));
    for (size_t other = 0; other < place; other++)
        CHECK(strcmp(sentence, sentences[other]) != 0);
}

TEST(each_problem_has_its_own_sentence_which_holds_its_fields_and_no_others)
{
    char *sentences[PROBLEM_CODES];

    for (ProblemCode code = 0; code < PROBLEM_CODES; code++) {
        unsigned fields = codes[code].fields;
        check_note("code %d", (int)code);
        CHECK(codes[code].words);

        /* The sentence is made from a copy, as it is in the programs. */
        AUTO_PROBLEM *problem = problem_new(
            code, .file = fields & HAS_FILE ? "notes.txt" : NULL,
            .line = fields & HAS_LINE ? 321 : 0, .subject = fields & HAS_SUBJECT ? "zebra" : NULL,
            .earlier_line = fields & HAS_EARLIER_LINE ? 123 : 0,
            .limit = fields & HAS_LIMIT ? 987 : 0, .option = fields & HAS_OPTION ? "--pet" : NULL,
            .choices = fields & HAS_OPTION    ? "cat, dog"
                       : fields & HAS_CHOICES ? "2\n3\n5"
                                              : NULL,
            .fault = FAULT_CUT, .status = code == PROBLEM_STATUS ? HUF_ERROR_CHECKSUM : HUF_OK);
        const char *sentence = sentences[code] = describe_problem(problem);

        check_sentence(sentences, code);
        CHECK(holds(sentence, codes[code].words));
        CHECK_INT(holds(sentence, "“notes.txt”"), problem->file != NULL);
        CHECK_INT(holds(sentence, "Line 321: "), problem->line > 0);
        CHECK_INT(holds(sentence, "Line "), problem->line > 0);
        CHECK_INT(holds(sentence, "zebra"), problem->subject != NULL);
        CHECK_INT(holds(sentence, "line 123"), problem->earlier_line > 0);
        CHECK_INT(holds(sentence, " 987"), problem->limit > 0);
        CHECK_INT(holds(sentence, "--pet. Choose among: cat, dog"), problem->option != NULL);
        CHECK(!holds(sentence, "standard input"));
    }
    for (size_t code = 0; code < PROBLEM_CODES; code++)
        free(sentences[code]);
}

TEST(what_the_user_wrote_is_quoted_short_and_printable)
{
    AUTO_FREE char *cell = format("\033%060d", 0);
    AUTO_FREE char *wanted = format("Line 2: “\uFFFD%038d…” has no weight.", 0);

    CHECK_TAKEN(describe_problem(&(Problem){PROBLEM_WEIGHT_MISSING, .line = 2, .subject = cell}),
                wanted);
}

TEST(a_failure_to_read_or_write_names_its_own_file_or_the_standard_stream)
{
    Problem problem = {PROBLEM_STATUS, .status = HUF_ERROR_READ, .report.system_error = EISDIR};

    CHECK_TAKEN(describe_problem(&problem), "Cannot read “standard input”: it is a folder.");
    problem.status = HUF_ERROR_WRITE;
    problem.report.system_error = ENOSPC;
    CHECK_TAKEN(describe_problem(&problem), "Cannot write “standard output”: the disk is full.");
    problem.file = "in";
    problem.target = "out";
    CHECK_TAKEN(describe_problem(&problem), "Cannot write “out”: the disk is full.");
}

/* This range holds every status, with room for later ones. */
#define LOWEST_STATUS (-63)
#define HIGHEST_STATUS 15

static bool is_status(huf_status status)
{
    return strcmp(huf_status_name(status), "HUF_UNKNOWN_STATUS") != 0;
}

TEST(damage_has_a_description_exactly_where_the_library_sees_damage)
{
    for (int status = LOWEST_STATUS; status <= HIGHEST_STATUS; status++) {
        /* huf.h numbers the kinds of fault by tens. */
        huf_damage damage = !is_status(status) || status > -20 ? HUF_DAMAGE_NONE
                            : status > -30                     ? HUF_DAMAGE_CLASSIC
                            : status > -40                     ? HUF_DAMAGE_CHECKED
                                                               : HUF_DAMAGE_UNKNOWN_FORMAT;
        check_note("status %d", status);
        CHECK_INT(huf_status_damage(status), damage);
        CHECK_INT(describe_damage(status) != NULL,
                  damage == HUF_DAMAGE_CLASSIC || damage == HUF_DAMAGE_CHECKED);
    }
}

TEST(each_status_has_its_own_sentence_and_exit_status)
{
    const huf_report report = {.system_error = EIO, .found = "xyz"};
    char *sentences[HIGHEST_STATUS - LOWEST_STATUS + 1];
    size_t count = 0;

    CHECK(!problem_from_status(HUF_OK, &report, "in", "out"));
    for (int status = LOWEST_STATUS; status <= HIGHEST_STATUS; status++) {
        if (status == HUF_OK || !is_status(status))
            continue;
        AUTO_PROBLEM *problem = problem_from_status(status, &report, "in", "out");
        const char *sentence = sentences[count] = describe_problem(problem);
        huf_damage damage = huf_status_damage(status);

        check_sentence(sentences, count++);
        CHECK(holds(sentence, "“in”") || holds(sentence, "“out”"));
        CHECK(!describe_damage(status) || holds(sentence, describe_damage(status)));
        CHECK_INT(holds(sentence, "not in a format that Ramure knows, or damaged"),
                  damage == HUF_DAMAGE_CLASSIC);
        CHECK_INT(holds(sentence, "xyz"), damage == HUF_DAMAGE_UNKNOWN_FORMAT);
        /* Only a faulty caller meets these two. */
        CHECK_INT(holds(sentence, "Internal error"),
                  status == HUF_ERROR_ARGUMENT || status == HUF_ERROR_NO_ROOM);
        CHECK_INT(problem_exit_status(problem), status < 0 ? EXIT_ERROR : EXIT_WARNING);
        CHECK_INT(problem_is_cancellation(problem), status == HUF_ERROR_CANCELLED);
    }
    CHECK(count >= 26);
    while (count > 0)
        free(sentences[--count]);
}
