#include "study/report/problem-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "sources/courses/course-text.h"
#include "sources/embedded/fault-text.h"

#include <string.h>

/* A faulty cell may be a whole paragraph. Its start is enough to find it by. */
#define MAX_QUOTED_CHARACTERS 40

/* Turns the lines of a problem's choices into "“a”, “b” or “c”". */
static char *list_choices(const Problem *problem)
{
    bool are_titles =
        problem->code != PROBLEM_WHICH_COLUMN_NUMBER && problem->code != PROBLEM_WHICH_LINE_NUMBER;
    AUTO_FREE char *lines = copy_string(problem->choices ? problem->choices : "");
    char *list = NULL;

    for (char *rest = lines; rest;) {
        AUTO_FREE char *start = utf8_shorten(strsep(&rest, "\n"), MAX_QUOTED_CHARACTERS);
        AUTO_FREE char *choice = are_titles ? quote_name(start) : copy_string(start);
        AUTO_FREE char *before = list;

        if (!before)
            list = copy_string(choice);
        else
            /* Translators: joins a list of choices to the last of them. */
            list = format(rest ? "%s, %s" : _("%s or %s"), before, choice);
    }
    return list;
}

/* Returns what follows "Line 3: ", or NULL if the problem is not about a line of a table. */
static char *describe_line(const Problem *problem)
{
    AUTO_FREE char *start =
        utf8_shorten(problem->subject ? problem->subject : "", MAX_QUOTED_CHARACTERS);
    AUTO_FREE char *cell = quote_name(start);
    AUTO_FREE char *choices = list_choices(problem);

    switch (problem->code) {
    case PROBLEM_TABLE_WITHOUT_ROWS:
        /* Translators: follows “Line 3: ”. */
        return copy_string(_("no symbol follows this heading."));
    case PROBLEM_TABLE_READS_BOTH_WAYS:
        /* Translators: follows “Line 3: ”. */
        return copy_string(_("the symbols could run down or across. Add a header."));
    case PROBLEM_BRACKET_NOT_CLOSED:
        /* Translators: follows “Line 3: ”. */
        return copy_string(_("the text ends before its brackets are closed."));
    case PROBLEM_TOO_FEW_CELLS:
        /* Translators: follows “Line 3: ”. */
        return copy_string(
            _("there are fewer cells than the header has titles. Write a space as \" \"."));
    case PROBLEM_WHICH_COLUMN:
        /* Translators: follows “Line 3: ”. %s is a list of titles. */
        return format(_("which column holds the weights? It could be %s."), choices);
    case PROBLEM_WHICH_ROW:
        /* Translators: follows “Line 3: ”. %s is a list of titles. */
        return format(_("which row holds the weights? It could be %s."), choices);
    case PROBLEM_WHICH_COLUMN_NUMBER:
        /* Translators: follows “Line 3: ”. %s is a list such as “2 or 3”. */
        return format(_("which column holds the weights? It could be column %s. A number that has "
                        "a comma needs quotes around it."),
                      choices);
    case PROBLEM_WHICH_LINE_NUMBER:
        /* Translators: follows “Line 3: ”. %s is a list such as “2 or 3”. */
        return format(_("which row holds the weights? It could be line %s."), choices);
    case PROBLEM_NO_SUCH_COLUMN:
        /* Translators: follows “Line 3: ”. %s is a title or a number, in quotes. */
        return format(_("the table has no column of numbers called %s."), cell);
    case PROBLEM_SYNTAX:
        /* Translators: follows “Line 3: ”. %s is the rest of the line, in quotes. */
        return format(
            _("this stops being JSON or Python at %s. Check its quotes, commas and brackets."),
            cell);
    case PROBLEM_EXTRA_CELLS:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("there is more than a symbol and a value after %s. Give the columns a "
                        "header, or put quotes around a number that has a comma."),
                      cell);
    case PROBLEM_SYMBOL_MISSING:
        /* Translators: follows “Line 3: ”. %s is a weight or a code, in quotes. */
        return format(_("%s has no symbol. Write a space as \" \"."), cell);
    case PROBLEM_SYMBOL_TOO_LONG:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("%s is longer than %d characters."), cell, (int)problem->limit);
    case PROBLEM_SYMBOL_REPEATED:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("%s is already on line %zu."), cell, problem->earlier_line);
    case PROBLEM_SYMBOL_UNKNOWN:
        /* Translators: follows “Line 3: ”. */
        return format(_("the source has no symbol %s."), cell);
    case PROBLEM_WEIGHT_MISSING:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("%s has no weight."), cell);
    case PROBLEM_WEIGHT_INVALID:
        /* Translators: follows “Line 3: ”. */
        return format(_("%s is not a number, a percentage or a fraction."), cell);
    case PROBLEM_WEIGHT_NEGATIVE:
        /* Translators: follows “Line 3: ”. */
        return format(_("the weight %s is negative."), cell);
    case PROBLEM_WEIGHT_TOO_LONG:
        /* Translators: follows “Line 3: ”. %s is a weight, in quotes. */
        return format(_("%s has too many digits to be kept exact."), cell);
    case PROBLEM_WEIGHT_AMBIGUOUS_COMMA:
        return format(
            /* Translators: follows “Line 3: ”. %s is a weight such as “1,234”. */
            _("the comma in %s could mark decimals or thousands. Write a point, or no comma."),
            cell);
    case PROBLEM_WEIGHT_NOT_PERCENT:
        /* Translators: follows “Line 3: ”. %s is a weight, in quotes. */
        return format(_("%s has no percent sign, where other weights have one."), cell);
    case PROBLEM_CODE_MISSING:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("%s has no code."), cell);
    case PROBLEM_CODE_INVALID:
        /* Translators: follows “Line 3: ”. %s is a code, in quotes. */
        return format(_("%s is not made of 0s and 1s."), cell);
    case PROBLEM_CODE_REPEATED:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("%s already has a code."), cell);
    case PROBLEM_CODE_TOO_LONG:
        /* Translators: follows “Line 3: ”. %s is a symbol, in quotes. */
        return format(_("the code of %s is longer than %d bits."), cell, (int)problem->limit);
    default:
        return NULL;
    }
}

char *describe_problem(const Problem *problem)
{
    AUTO_FREE char *file = quote_name(name_or_standard_input(problem->file));
    AUTO_FREE char *subject = quote_name(problem->subject ? problem->subject : "");
    AUTO_FREE char *target = quote_name(name_or_standard_output(problem->target));
    AUTO_FREE char *count = format_count(problem->limit);
    AUTO_FREE char *size = format_bytes(problem->limit);

    switch (problem->code) {
    case PROBLEM_STATUS:
        return describe_status_problem(problem);
    case PROBLEM_UNKNOWN_CHOICE:
        /* Translators: a value in quotes, an option such as --rule, then a list of values. */
        return format(_("%s is not a value of %s. Choose among: %s."), subject, problem->option,
                      problem->choices);
    case PROBLEM_SEVERAL_SOURCES:
        return copy_string(_("Choose one source: a file, --text or --weights."));
    case PROBLEM_FILE_NOT_LOCAL:
        return format(_("%s is not a file on this computer’s disks. Copy it to a "
                        "folder here first."),
                      file);
    case PROBLEM_FILE_NOT_ORDINARY:
        return format(_("%s is a device, a pipe or a socket, not an ordinary file."), file);
    case PROBLEM_FILE_NOT_TEXT:
        return format(_("%s is not a text file. From a spreadsheet, save it as CSV."), file);
    case PROBLEM_FILE_TOO_LARGE_FOR_TABLE:
        /* Translators: a file’s name in quotes, then a size such as “2,097,152 bytes”. */
        return format(_("%s is too large for a table: the limit is %s."), file, size);
    case PROBLEM_FILE_TOO_LARGE_TO_CHECK:
        /* Translators: a file’s name in quotes, then a size in bytes. */
        return format(_("%s is too large to check against an original: the limit is %s."), file,
                      size);
    case PROBLEM_FOLDER_NOT_WRITABLE:
        /* Translators: stands under the name of a file. */
        return copy_string(_("Its folder cannot be written to."));
    case PROBLEM_NOTHING_TO_COMPRESS:
        return copy_string(_("This folder holds no file to compress."));
    case PROBLEM_NOTHING_TO_DECOMPRESS:
        return copy_string(_("This folder holds no .HUF file."));
    case PROBLEM_TOO_MANY_FILES:
        return format(_("Ramure takes at most %s files at a time. Nothing was written."), count);
    case PROBLEM_TARGET_IS_SOURCE:
        /* Translators: the names of the output and of its input, in quotes. */
        return format(_("Cannot write %s for %s: it is itself one of the files to convert."),
                      target, file);
    case PROBLEM_TARGET_IS_SHARED:
        /* Translators: the names of the output, of its input and of another input, in quotes. */
        return format(_("Cannot write %s for %s: it is the output of %s."), target, file, subject);
    case PROBLEM_SOURCE_EMPTY:
        return copy_string(_("The source is empty: it has no symbols, so no tree and no codes."));
    case PROBLEM_TEXT_TOO_LONG:
        /* Translators: %s is a size, such as “131,072 bytes”. */
        return format(_("This text is longer than %s. Open it as a file instead."), size);
    case PROBLEM_TOO_MANY_SYMBOLS:
        return format(_("That makes more than %s distinct symbols. Choose smaller blocks."), count);
    case PROBLEM_TOO_MANY_SYMBOLS_TO_TRY:
        return format(_("A code can be tried for at most %d symbols."), (int)problem->limit);
    case PROBLEM_TOO_MANY_ROWS:
        return format(_("A table may have at most %s symbols."), count);
    case PROBLEM_WEIGHTS_ALL_ZERO:
        return copy_string(_("Every weight is zero, so there is nothing to code."));
    case PROBLEM_WEIGHTS_TOO_LARGE:
        return copy_string(_("These weights have too many digits to be kept exact."));
    case PROBLEM_NO_GIVEN_CODE:
        return copy_string(_("No code is given. It takes a table of codes, or a column “code” in "
                             "the table of weights."));
    case PROBLEM_CODE_NOT_PREFIX:
        return format(_("This is not a prefix code: the code of %s starts another."), subject);
    case PROBLEM_SYMBOL_HAS_NO_CODE:
        /* Translators: %s is a symbol, in quotes. */
        return format(_("The symbol %s has no code."), subject);
    case PROBLEM_NO_MESSAGE:
        return copy_string(
            _("A table of weights has no text of its own. Give one with --message."));
    case PROBLEM_MESSAGE_TOO_LONG:
        /* Translators: %s is a size, such as “4,096 bytes”. */
        return format(_("A message may have at most %s."), size);
    case PROBLEM_MESSAGE_ENDS_IN_BLOCK:
        return format(_("The symbols are coded %d at a time, and the message ends inside a block."),
                      (int)problem->limit);
    case PROBLEM_NOT_A_BIT:
        /* Translators: %s is a character, in quotes. */
        return format(_("%s is not a bit. Type 0s and 1s."), subject);
    case PROBLEM_CODE_WITH_OTHER_RULE:
        return copy_string(
            _("The code in --code gives the tree, so the rule can only be “given”."));
    case PROBLEM_TABLE_TOO_LARGE_TO_DRAW:
        return format(_("A table of more than %s rows is too large to draw whole."), count);
    case PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET:
        return format(_("A worksheet has room for at most %s symbols. Choose a shorter source."),
                      count);
    case PROBLEM_TWO_CODE_COLUMNS:
        /* Translators: %s is the title of a column, in quotes. */
        return format(
            _("The table has several codes, such as %s. Give the one to use the title “Huffman”."),
            subject);
    case PROBLEM_COLUMN_WITHOUT_WEIGHTS:
        return copy_string(_("The option --column goes with --weights."));
    case PROBLEM_FROM_OR_TREE:
        return copy_string(
            _("The options --from and --tree go with a file, and not with each other."));
    case PROBLEM_FAULT:
        return describe_fault(problem);
    case PROBLEM_NOT_FOREIGN:
        return format(_("Ramure looks for trees only in gzip, ZIP, PNG and JPEG files, and %s is "
                        "none of these."),
                      file);
    case PROBLEM_NO_SUCH_TREE:
        return format(plural("There is no such tree: %s has %s tree.",
                             "There is no such tree: %s has %s trees.", problem->limit),
                      file, count);
    case PROBLEM_NOT_A_TREE_NUMBER:
        return format(
            _("%s is not the number of a tree. They start at 1, and huf trees lists them."),
            subject);
    case PROBLEM_TREE_UNUSED:
        return copy_string(_("The file reads no symbol with this tree."));
    case PROBLEM_TREE_TOO_LARGE_TO_DRAW:
        return format(_("A tree of more than %s leaves is too large to draw whole."), count);
    case PROBLEM_TREE_TOO_LARGE_FOR_LATEX:
        return format(_("LaTeX cannot draw a tree of more than %d leaves."), (int)problem->limit);
    case PROBLEM_TOO_MANY_PAGES:
        return format(_("The steps would take more than %s pages."), count);
    case PROBLEM_TOO_LARGE_FOR_PNG:
        return copy_string(_("This drawing is too large for a PNG. Choose SVG or PDF."));
    case PROBLEM_COMPARISON_NOT_READY:
        return copy_string(
            _("The comparison is not ready. Open the Compare page, and let it finish."));
    case PROBLEM_DRAWING_FAILED:
        /* Translators: %s is the reason that the graphics library gives, in English. */
        return format(_("The drawing failed: %s."), problem->subject);
    default:
        break;
    }

    AUTO_FREE char *on_line = describe_line(problem);
    /* Translators: %s says what is wrong on that line of a table. */
    return format(_("Line %zu: %s"), problem->line, on_line);
}

char *describe_problem_in_terminal(const Problem *problem)
{
    char *text = describe_problem(problem);
    AUTO_FREE char *choices = list_choices(problem);

    if (problem->code == PROBLEM_NO_SUCH_COLUMN && problem->choices)
        /* Translators: %s is a list such as “2 or 3”. */
        append_sentence(&text, format(_("Choose %s."), choices));
    else if (problem->code >= PROBLEM_WHICH_COLUMN && problem->code <= PROBLEM_WHICH_LINE_NUMBER &&
             problem->choices)
        append_sentence(&text, copy_string(_("Choose one with --column.")));
    return text;
}
