#include "study/report/problem-sentences.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/problem.h"

#include <errno.h>
#include <string.h>

/* xgettext knows both, and tells translators that the second follows a line's number. */
/* clang-format off */
#define SENTENCE(code, pattern, ...) {code, {__VA_ARGS__}, pattern}
#define ON_A_LINE SENTENCE
/* clang-format on */

const Sentence status_sentences[] = {
    SENTENCE(
        HUF_WARNING_TREE_MISFIT,
        "%s decodes, but its tree does not fit its data. It may have been cut short, damaged, or "
        "written by a faulty encoder.",
        SOURCE),
    /* Translators: a file’s name in quotes, then a number. */
    SENTENCE(
        HUF_ERROR_VERSION,
        "%s is in version %s of the format, which this Ramure does not know. It needs a later one, "
        "or is damaged.",
        SOURCE, FOUND),
    /* Translators: a file’s name in quotes, then a number. */
    SENTENCE(
        HUF_ERROR_METHOD,
        "%s uses method %s, which this Ramure does not know. It needs a later one, or is damaged.",
        SOURCE, FOUND),
    /* Translators: a file’s name in quotes, then a format such as gzip. */
    SENTENCE(HUF_ERROR_OTHER_FORMAT, "%s is a %s file, not a .HUF file.", SOURCE, FOUND),
    SENTENCE(HUF_ERROR_MEMORY, "There is not enough memory to process %s.", SOURCE),
    SENTENCE(HUF_ERROR_CANCELLED, "The work on %s was cancelled.", SOURCE),
    SENTENCE(HUF_ERROR_TOO_LARGE, "%s is too large: its totals do not fit in 64 bits.", SOURCE),
    /* Translators: a file’s name in quotes, then a cause such as “it is a folder”. */
    SENTENCE(HUF_ERROR_READ, "Cannot read %s: %s.", SOURCE, CAUSE),
    /* Translators: a file’s name in quotes, then a cause such as “the disk is full”. */
    SENTENCE(HUF_ERROR_WRITE, "Cannot write %s: %s.", TARGET, CAUSE),
    /* Translators: a file’s name in quotes, then a cause. Do not translate TMPDIR. */
    SENTENCE(HUF_ERROR_SPOOL,
             "Cannot keep a temporary copy of %s: %s. Set TMPDIR to another folder.", SOURCE,
             CAUSE),
    SENTENCE(HUF_ERROR_SOURCE_CHANGED, "%s changed while it was being read.", SOURCE),
    SENTENCE(HUF_ERROR_TARGET_EXISTS, "%s already exists.", TARGET),
    /* Translators: the names of the output and of the input, in quotes. */
    SENTENCE(HUF_ERROR_SAME_FILE, "Cannot write %s: it is the same file as %s.", TARGET, SOURCE),
    {0},
};

const Sentence problem_sentences[] = {
    /* Translators: a value in quotes, an option such as --rule, then a list of values. */
    SENTENCE(PROBLEM_UNKNOWN_CHOICE, "%s is not a value of %s. Choose among: %s.", SUBJECT, OPTION,
             VALUES),
    SENTENCE(PROBLEM_SEVERAL_SOURCES,
             "Choose one source: a file, --text, --weights, --code-alone or --exercise.", NO_BLANK),
    SENTENCE(PROBLEM_FILE_NOT_LOCAL,
             "%s is not a file on this computer’s disks. Copy it to a folder here first.", SOURCE),
    SENTENCE(PROBLEM_FILE_NOT_ORDINARY, "%s is a device, a pipe or a socket, not an ordinary file.",
             SOURCE),
    SENTENCE(PROBLEM_FILE_NOT_TEXT, "%s is not a text file. From a spreadsheet, save it as CSV.",
             SOURCE),
    /* Translators: a file’s name in quotes, then a size such as “2,097,152 bytes”. */
    SENTENCE(PROBLEM_FILE_TOO_LARGE_FOR_TABLE, "%s is too large for a table: the limit is %s.",
             SOURCE, SIZE),
    /* Translators: a file’s name in quotes, then a size in bytes. */
    SENTENCE(PROBLEM_FILE_TOO_LARGE_FOR_LESSON,
             "%s is too large to go inside a lesson: the limit is %s.", SOURCE, SIZE),
    /* Translators: %s is a file’s name in quotes. */
    SENTENCE(PROBLEM_NOT_A_LESSON, "%s is not a lesson of Ramure, or its start is damaged.",
             SOURCE),
    /* Translators: %s is a file’s name in quotes. */
    SENTENCE(PROBLEM_LESSON_DAMAGED,
             "%s is damaged: it was cut short or changed after it was saved.", SOURCE),
    /* Translators: a file’s name, then a word of the file, both in quotes. */
    SENTENCE(PROBLEM_LESSON_KEY_INVALID, "%s is damaged: its entry %s is wrong or missing.", SOURCE,
             SUBJECT),
    /* Translators: a file’s name, then a number, both in quotes. */
    SENTENCE(PROBLEM_LESSON_TOO_NEW, "%s is a lesson of version %s, which needs a later Ramure.",
             SOURCE, SUBJECT),
    /* Translators: a file’s name in quotes, then a size in bytes. */
    SENTENCE(PROBLEM_FILE_TOO_LARGE_TO_CHECK,
             "%s is too large to check against an original: the limit is %s.", SOURCE, SIZE),
    SENTENCE(PROBLEM_TOO_MANY_TO_CHECK,
             "Ramure checks at most %s files at a time, the missing ones included. Choose smaller "
             "folders.",
             COUNT),
    /* Translators: %s is the name of a folder, in quotes. */
    SENTENCE(PROBLEM_NO_ORIGINALS, "The folder %s holds no original.", SOURCE),
    /* Translators: a file’s name in quotes, then a cause such as “permission is denied”. */
    SENTENCE(PROBLEM_NOT_REMOVED, "Cannot remove %s: %s.", SOURCE, CAUSE),
    SENTENCE(PROBLEM_NOTHING_TO_COMPRESS, "This folder holds no file to compress.", NO_BLANK),
    SENTENCE(PROBLEM_NOTHING_TO_DECOMPRESS, "This folder holds no .HUF file.", NO_BLANK),
    SENTENCE(PROBLEM_TOO_MANY_FILES,
             "Ramure takes at most %s files at a time. Nothing was written.", COUNT),
    /* Translators: the names of the output and of its input, in quotes. */
    SENTENCE(PROBLEM_TARGET_IS_SOURCE,
             "Cannot write %s for %s: it is itself one of the files to convert.", TARGET, SOURCE),
    /* Translators: the names of the output, of its input and of another input, in quotes. */
    SENTENCE(PROBLEM_TARGET_IS_SHARED, "Cannot write %s for %s: it is the output of %s.", TARGET,
             SOURCE, SUBJECT),
    SENTENCE(PROBLEM_NOT_SAFE_TO_OPEN,
             "%s is a program, or of a kind that could be one, so Ramure does not open it.",
             SOURCE),
    /* Translators: the name of a folder or of an archive in quotes, then a number. */
    SENTENCE(PROBLEM_TOO_MANY_MEMBERS, "%s holds more than %s files and folders.", SOURCE, COUNT),
    /* Translators: the name of a folder or of an archive in quotes, then a number. */
    SENTENCE(PROBLEM_FOLDERS_TOO_DEEP, "%s holds folders more than %s levels deep.", SOURCE, COUNT),
    /* Translators: a file’s name in quotes, then a reason, which is in English. */
    SENTENCE(PROBLEM_TAR_DAMAGED, "The tar archive in %s is damaged (%s).", SOURCE, REASON),
    SENTENCE(PROBLEM_NOT_A_TAR, "%s does not hold a tar archive.", SOURCE),
    SENTENCE(PROBLEM_SOURCE_EMPTY,
             "The source is empty: it has no symbols, so no tree and no codes.", NO_BLANK),
    /* Translators: %s is a size, such as “131,072 bytes”. */
    SENTENCE(PROBLEM_TEXT_TOO_LONG, "This text is longer than %s. Open it as a file instead.",
             SIZE),
    SENTENCE(PROBLEM_TOO_MANY_SYMBOLS,
             "That makes more than %s distinct symbols. Choose smaller blocks.", COUNT),
    SENTENCE(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, "A code can be tried for at most %s symbols.",
             NUMBER),
    SENTENCE(PROBLEM_TOO_MANY_ROWS, "A table may have at most %s symbols.", COUNT),
    SENTENCE(PROBLEM_WEIGHTS_ALL_ZERO, "Every weight is zero, so there is nothing to code.",
             NO_BLANK),
    SENTENCE(PROBLEM_WEIGHTS_TOO_LARGE, "These weights have too many digits to be kept exact.",
             NO_BLANK),
    SENTENCE(PROBLEM_NO_GIVEN_CODE,
             "No code is given. It takes a table of codes, or a "
             "column “code” in the table of weights.",
             NO_BLANK),
    SENTENCE(PROBLEM_CODE_NOT_PREFIX, "This is not a prefix code: the code of %s starts another.",
             SUBJECT),
    /* Translators: %s is a symbol, in quotes. */
    SENTENCE(PROBLEM_SYMBOL_HAS_NO_CODE, "The symbol %s has no code.", SUBJECT),
    SENTENCE(PROBLEM_NO_MESSAGE,
             "A table of weights has no text of its own. Give one with --message.", NO_BLANK),
    /* Translators: %s is a size, such as “4,096 bytes”. */
    SENTENCE(PROBLEM_MESSAGE_TOO_LONG, "A message may have at most %s.", SIZE),
    SENTENCE(PROBLEM_MESSAGE_ENDS_IN_BLOCK,
             "The symbols are coded %s at a time, and the message ends inside a block.", NUMBER),
    /* Translators: %s is a character, in quotes. */
    SENTENCE(PROBLEM_NOT_A_BIT, "%s is not a bit. Type 0s and 1s.", SUBJECT),
    SENTENCE(PROBLEM_CODE_WITH_OTHER_RULE,
             "The code in --code gives the tree, so the rule can only be “given”.", NO_BLANK),
    SENTENCE(PROBLEM_TABLE_TOO_LARGE_TO_DRAW,
             "A table of more than %s rows is too large to draw whole.", COUNT),
    SENTENCE(PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET,
             "A worksheet has room for at most %s symbols. Choose a shorter source.", COUNT),
    /* Translators: %s is the title of a column, in quotes. */
    SENTENCE(PROBLEM_TWO_CODE_COLUMNS,
             "The table has several codes, such as %s. Give the one to use the title “Huffman”.",
             SUBJECT),
    SENTENCE(PROBLEM_COLUMN_WITHOUT_WEIGHTS, "The option --column goes with --weights.", NO_BLANK),
    SENTENCE(PROBLEM_FROM_OR_TREE,
             "The options --from and --tree go with a file, and not with each other.", NO_BLANK),
    SENTENCE(
        PROBLEM_NOT_FOREIGN,
        "Ramure looks for trees only in gzip, ZIP, PNG and JPEG files, and %s is none of these.",
        SOURCE),
    SENTENCE(PROBLEM_NOT_A_TREE_NUMBER,
             "%s is not the number of a tree. They start at 1, and huf trees lists them.", SUBJECT),
    SENTENCE(PROBLEM_TREE_UNUSED, "The file reads no symbol with this tree.", NO_BLANK),
    SENTENCE(PROBLEM_TREE_TOO_LARGE_TO_DRAW,
             "A tree of more than %s leaves is too large to draw whole.", COUNT),
    SENTENCE(PROBLEM_TREE_TOO_LARGE_FOR_LATEX, "LaTeX cannot draw a tree of more than %s leaves.",
             NUMBER),
    SENTENCE(PROBLEM_TOO_MANY_PAGES, "The steps would take more than %s pages.", COUNT),
    SENTENCE(PROBLEM_TOO_LARGE_FOR_PNG, "This drawing is too large for a PNG. Choose SVG or PDF.",
             NO_BLANK),
    SENTENCE(PROBLEM_COMPARISON_NOT_READY,
             "The comparison is not ready. Open the Compare page, and let it finish.", NO_BLANK),
    /* Translators: %s is the reason that the graphics library gives, in English. */
    SENTENCE(PROBLEM_DRAWING_FAILED, "The drawing failed: %s.", REASON),
    SENTENCE(PROBLEM_CODE_OF_NO_SYMBOL, "The source has no symbol %s.", SUBJECT),
    SENTENCE(PROBLEM_NOT_A_COUNT_OF_EXERCISES, "%s is not a number of exercises from 1 to %s.",
             SUBJECT, NUMBER),
    SENTENCE(PROBLEM_NOT_AN_EXERCISE, "%s is not the number of an exercise.", SUBJECT),
    SENTENCE(PROBLEM_CUTS_ARE_BINARY,
             "Shannon–Fano cuts a list in two, so its code cannot have more than two digits.",
             NO_BLANK),
    SENTENCE(PROBLEM_LEFT_DIGIT_IS_BINARY,
             "Only a binary code can have 1 on the left. More digits go from 0 up.", NO_BLANK),
    SENTENCE(PROBLEM_BASELINE_IS_BINARY,
             "Only a binary code can be set against 7 or 8 bits. With more digits, the baseline is "
             "the shortest fixed length.",
             NO_BLANK),
    SENTENCE(PROBLEM_BITS_ARE_BINARY, "A file holds bits, and this code has more than two digits.",
             NO_BLANK),
    SENTENCE(
        PROBLEM_CODE_IS_NOT_BUILT,
        "A code alone is not built from a source, so it takes no rule, unit, block or other code.",
        NO_BLANK),
    SENTENCE(
        PROBLEM_CODE_HAS_NO_WEIGHTS,
        "That needs weights, and this code has none. See its tree and its table, or encode and "
        "decode with it.",
        NO_BLANK),
    SENTENCE(PROBLEM_NO_JOINS_TO_REDUCE,
             "The reduction table shows Huffman’s joins, and this construction has other steps.",
             NO_BLANK),
    /* Translators: %s is the name of a question, such as “counts”. */
    SENTENCE(PROBLEM_QUESTION_HAS_NO_ANSWER, "The question %s cannot be asked of this source.",
             SUBJECT),
    /* Translators: NUL is the name of a character. */
    SENTENCE(PROBLEM_NOT_WORDS,
             "This is not a text of words: it holds a NUL, or more than %s characters with no "
             "white space.",
             NUMBER),
    SENTENCE(PROBLEM_CODE_WITHOUT_SOURCE,
             "The option --code needs a source to go with. For a code with no weights, use "
             "--code-alone FILE.",
             NO_BLANK),
    SENTENCE(PROBLEM_WEIGHTS_ARE_A_CODE, "This is a code, with no weights. Use --code-alone FILE.",
             NO_BLANK),
    SENTENCE(PROBLEM_CODE_OF_MORE_DIGITS, "The code of %s is written with more digits.", SUBJECT),
    /* Translators: a character in quotes, then a digit. */
    SENTENCE(PROBLEM_NOT_A_DIGIT, "%s is not a digit of this code. Type those from 0 to %s.",
             SUBJECT, NUMBER),
    SENTENCE(PROBLEM_TOO_MANY_SYMBOLS_TO_REDUCE,
             "A reduction table has room for at most %s symbols.", COUNT),
    SENTENCE(PROBLEM_TOO_MANY_ROWS_FOR_SPREADSHEET,
             "A spreadsheet takes at most %s symbols. Choose CSV.", COUNT),
    {0},
};

const Sentence line_sentences[] = {
    ON_A_LINE(PROBLEM_TABLE_WITHOUT_ROWS, "no symbol follows this heading.", NO_BLANK),
    ON_A_LINE(PROBLEM_TABLE_READS_BOTH_WAYS, "the symbols could run down or across. Add a header.",
              NO_BLANK),
    ON_A_LINE(PROBLEM_BRACKET_NOT_CLOSED, "the text ends before its brackets are closed.",
              NO_BLANK),
    ON_A_LINE(PROBLEM_TOO_FEW_CELLS,
              "there are fewer cells than the header has titles. Write a space as \" \".",
              NO_BLANK),
    /* Translators: %s is a list of titles. */
    ON_A_LINE(PROBLEM_WHICH_COLUMN, "which column holds the weights? It could be %s.", CHOICES),
    /* Translators: %s is a list of titles. */
    ON_A_LINE(PROBLEM_WHICH_ROW, "which row holds the weights? It could be %s.", CHOICES),
    /* Translators: %s is a list such as “2 or 3”. */
    ON_A_LINE(
        PROBLEM_WHICH_COLUMN_NUMBER,
        "which column holds the weights? It could be column %s. A number that has a comma needs "
        "quotes around it.",
        CHOICES),
    /* Translators: %s is a list such as “2 or 3”. */
    ON_A_LINE(PROBLEM_WHICH_LINE_NUMBER, "which row holds the weights? It could be line %s.",
              CHOICES),
    /* Translators: %s is a title or a number, in quotes. */
    ON_A_LINE(PROBLEM_NO_SUCH_COLUMN, "the table has no column of numbers called %s.", CELL),
    /* Translators: %s is the rest of the line, in quotes. */
    ON_A_LINE(PROBLEM_SYNTAX,
              "this stops being JSON or Python at %s. Check its quotes, commas and brackets.",
              CELL),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_EXTRA_CELLS,
              "there is more than a symbol and a value after %s. Give the columns a header, or put "
              "quotes around a number that has a comma.",
              CELL),
    /* Translators: %s is a weight or a code, in quotes. */
    ON_A_LINE(PROBLEM_SYMBOL_MISSING, "%s has no symbol. Write a space as \" \".", CELL),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_SYMBOL_TOO_LONG, "%s is longer than %s characters.", CELL, NUMBER),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_SYMBOL_REPEATED, "%s is already on line %s.", CELL, EARLIER_LINE),
    ON_A_LINE(PROBLEM_SYMBOL_UNKNOWN, "the source has no symbol %s.", CELL),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_WEIGHT_MISSING, "%s has no weight.", CELL),
    ON_A_LINE(PROBLEM_WEIGHT_INVALID, "%s is not a number, a percentage or a fraction.", CELL),
    ON_A_LINE(PROBLEM_WEIGHT_NEGATIVE, "the weight %s is negative.", CELL),
    /* Translators: %s is a weight, in quotes. */
    ON_A_LINE(PROBLEM_WEIGHT_TOO_LONG, "%s has too many digits to be kept exact.", CELL),
    /* Translators: %s is a weight such as “1,234”. */
    ON_A_LINE(PROBLEM_WEIGHT_AMBIGUOUS_COMMA,
              "the comma in %s could mark decimals or thousands. Write a point, or no comma.",
              CELL),
    /* Translators: %s is a weight, in quotes. */
    ON_A_LINE(PROBLEM_WEIGHT_NOT_PERCENT, "%s has no percent sign, where other weights have one.",
              CELL),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_CODE_MISSING, "%s has no code.", CELL),
    /* Translators: %s is a code, in quotes. */
    ON_A_LINE(PROBLEM_CODE_INVALID, "%s is not made of 0s and 1s.", CELL),
    /* Translators: %s is a code, in quotes. */
    ON_A_LINE(PROBLEM_CODE_NOT_DIGITS, "%s is not made of digits.", CELL),
    /* Translators: a code in quotes, then a digit. */
    ON_A_LINE(PROBLEM_CODE_DIGIT_TOO_LARGE,
              "%s has a digit above %s. Choose more digits for the code.", CELL, NUMBER),
    /* Translators: the rest of the line in quotes, then a number. */
    ON_A_LINE(PROBLEM_TOO_MANY_BRANCHES,
              "at %s, a node has more than %s branches. Choose more digits for the code.", CELL,
              NUMBER),
    /* Translators: %s is the rest of the line, in quotes. */
    ON_A_LINE(PROBLEM_NOT_A_TREE,
              "this stops being a tree at %s. Each pair of brackets holds two branches or more.",
              CELL),
    ON_A_LINE(PROBLEM_BRACKETS_TOO_DEEP, "the brackets are more than %s deep.", NUMBER),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_CODE_REPEATED, "%s already has a code.", CELL),
    /* Translators: %s is a symbol, in quotes. */
    ON_A_LINE(PROBLEM_CODE_TOO_LONG, "the code of %s is longer than %s bits.", CELL, NUMBER),
    {0},
};

/* Ramure words the common errors itself: the C library's translations are often not installed. */
static const struct {
    int error;
    const char *cause;
} system_causes[] = {
    /* Translators: this and the other causes follow a colon, as in “Cannot read “a.txt”: ”. */
    {EACCES, N_("permission is denied")},
    {EDQUOT, N_("the disk quota is used up")},
    {EFBIG, N_("the file is larger than this disk or account allows")},
    {EIO, N_("the device reported an input/output error")},
    /* Translators: follows “Cannot read “a.txt”: ”. “It” is that file. */
    {EISDIR, N_("it is a folder")},
    /* Translators: follows “Cannot read “a.txt”: ”. The links are symbolic links. */
    {ELOOP, N_("its links go round in a loop")},
    {EMFILE, N_("too many files are open")},
    {ENAMETOOLONG, N_("the name is too long")},
    {ENOENT, N_("there is no such file or folder")},
    {ENOMEM, N_("there is not enough memory")},
    {ENOSPC, N_("the disk is full")},
    {ENOTDIR, N_("a part of its path is not a folder")},
    {EPERM, N_("the operation is not permitted")},
    /* Translators: follows “Cannot write “standard output”: ”. */
    {EPIPE, N_("the program that was reading it has stopped")},
    {EROFS, N_("the disk is read-only")},
};

const char *describe_system_error(int error)
{
    for (size_t i = 0; i < LENGTH_OF(system_causes); i++)
        if (system_causes[i].error == error)
            return _(system_causes[i].cause);
    return strerror(error);
}
