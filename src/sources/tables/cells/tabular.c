/* Cuts LaTeX's tables: & ends a cell, and \\ a row. A cell gets the text that LaTeX would print for
 * it. The numbers of the markup, such as the 2 of p{2cm}, are no data and go into no cell. */
#include "sources/tables/cells/splits.h"

#include "base/memory.h"
#include "base/text/latex.h"

#include <ctype.h>
#include <string.h>

#define MAX_SPAN 8

typedef struct {
    SheetBuilder builder;
    const char *next;
    size_t line;
    bool is_inside; /* of a table */

    char *cell; /* the text so far, with room for any */
    size_t size;
    size_t cell_line;
    bool has_digit;
    unsigned long span;

    size_t depth;          /* of braces */
    size_t fraction_depth; /* the depth of the numerator that is being read, or 0 */
} Scanner;

/* These commands print nothing, and nor do that many of their arguments. */
static const struct {
    const char *name;
    unsigned arguments;
} layout_commands[] = {
    {"hline", 0},        {"toprule", 0},  {"midrule", 0},   {"bottomrule", 0},
    {"cline", 1},        {"cmidrule", 1}, {"hhline", 1},    {"noalign", 1},
    {"addlinespace", 0}, {"endhead", 0},  {"endfoot", 0},   {"endfirsthead", 0},
    {"endlastfoot", 0},  {"rowcolor", 1}, {"cellcolor", 1}, {"color", 1},
    {"textcolor", 1},    {"multirow", 2}, {"rule", 2},      {"hspace", 1},
    {"vspace", 1},       {"phantom", 1},  {"label", 1},     {"centering", 0},
    {"displaystyle", 0}, {"bf", 0},       {"it", 0},        {"tt", 0},
    {"rm", 0},           {"bfseries", 0}, {"itshape", 0},   {"ttfamily", 0},
    {"small", 0},        {"large", 0},    {"quad", 0},      {"documentclass", 1},
    {"usepackage", 1},
};

static bool starts_with(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

static void advance(Scanner *scanner)
{
    bool ends_line = *scanner->next == '\n' || *scanner->next == '\r';

    scanner->line += ends_line;
    scanner->next = ends_line ? next_line(scanner->next) : scanner->next + (*scanner->next != '\0');
}

static void end_cell(Scanner *scanner)
{
    size_t line = scanner->size > 0 ? scanner->cell_line : scanner->line;

    scanner->size -= scanner->size > 0 && scanner->cell[scanner->size - 1] == ' ';
    if (scanner->is_inside)
        sheet_add_cell(&scanner->builder, scanner->cell, scanner->size, line);
    else
        sheet_add_outside(&scanner->builder, scanner->cell, scanner->size, line);
    for (; scanner->span > 1; scanner->span--)
        sheet_add_cell(&scanner->builder, "", 0, line);
    scanner->size = 0;
    scanner->has_digit = false;
}

static void put(Scanner *scanner, const char *text, size_t size)
{
    bool is_space = *text == ' ';
    bool is_digit = isdigit((unsigned char)*text);

    if (is_space && (scanner->size == 0 || scanner->cell[scanner->size - 1] == ' '))
        return;
    /* A cell may run over several lines, but a number must keep its own. */
    if (is_digit && scanner->has_digit && scanner->cell_line != scanner->line)
        end_cell(scanner);
    if (scanner->size == 0 || is_digit)
        scanner->cell_line = scanner->line;
    scanner->has_digit |= is_digit;
    memcpy(scanner->cell + scanner->size, text, size);
    scanner->size += size;
}

static void end_row(Scanner *scanner)
{
    end_cell(scanner);
    sheet_end_row(&scanner->builder);
}

static void skip_group(Scanner *scanner, char opening, char closing)
{
    size_t depth = 0;

    if (*scanner->next != opening)
        return;
    do {
        depth += *scanner->next == opening;
        depth -= *scanner->next == closing;
        advance(scanner);
    } while (depth > 0 && *scanner->next);
}

static void skip_arguments(Scanner *scanner, unsigned count)
{
    skip_group(scanner, '[', ']');
    for (; count > 0; count--) {
        scanner->next += strspn(scanner->next, " ");
        skip_group(scanner, '(', ')');
        skip_group(scanner, '[', ']');
        skip_group(scanner, '{', '}');
    }
}

/* Takes the text after \begin or \end. */
static bool names_table(const char *text)
{
    return starts_with(text, "{tabular") || starts_with(text, "{longtable") ||
           starts_with(text, "{array") || starts_with(text, "{tblr");
}

static void begin_or_end(Scanner *scanner, bool is_begin)
{
    bool is_table = names_table(scanner->next);
    bool has_width =
        starts_with(scanner->next, "{tabularx") || starts_with(scanner->next, "{tabular*");

    if (is_table) {
        end_row(scanner);
        scanner->is_inside = is_begin;
    }
    skip_arguments(scanner, is_table && is_begin ? 2U + has_width : 1);
}

/* \frac12 is short for \frac{1}{2}. */
static void begin_fraction(Scanner *scanner)
{
    scanner->next += strspn(scanner->next, " ");
    if (isdigit((unsigned char)*scanner->next)) {
        put(scanner, scanner->next++, 1);
        put(scanner, "/", 1);
    } else {
        scanner->fraction_depth = scanner->depth + 1;
    }
}

static void read_verbatim(Scanner *scanner)
{
    const char *start = scanner->next + (*scanner->next != '\0');
    size_t size = strcspn(start, (char[]){*scanner->next, '\r', '\n', '\0'});

    if (size == 1 && *start == ' ')
        put(scanner, "␣", strlen("␣"));
    else if (size > 0)
        put(scanner, start, size);
    scanner->next = start + size + (start[size] && start[size] == *scanner->next);
}

static void run_named_command(Scanner *scanner, const char *name)
{
    for (size_t i = 0; i < LENGTH_OF(layout_commands); i++) {
        if (strcmp(name, layout_commands[i].name) == 0) {
            skip_arguments(scanner, layout_commands[i].arguments);
            return;
        }
    }

    if (strcmp(name, "begin") == 0 || strcmp(name, "end") == 0) {
        begin_or_end(scanner, *name == 'b');
    } else if (strcmp(name, "tabularnewline") == 0) {
        end_row(scanner);
    } else if (strcmp(name, "multicolumn") == 0) {
        unsigned long span = strtoul(scanner->next + (*scanner->next == '{'), NULL, 10);

        scanner->span = scanner->is_inside && span <= MAX_SPAN ? span : 0;
        skip_arguments(scanner, 2);
    } else if (strstr(name, "frac")) {
        begin_fraction(scanner);
    } else if (strcmp(name, "verb") == 0) {
        read_verbatim(scanner);
    } else if (*scanner->next != '{' || scanner->next[1] == '}') {
        /* A symbol such as \alpha keeps its name. A style such as \textbf{a} leaves its text. */
        put(scanner, "\\", 1);
        put(scanner, name, strlen(name));
    }
}

static bool read_special_character(Scanner *scanner)
{
    char character[UTF8_MAX + 1];
    size_t length = *scanner->next == '\\' ? latex_read_character(scanner->next, character)
                                           : latex_read_numbered(scanner->next, character);

    if (length > 0)
        put(scanner, character, strlen(character));
    scanner->next += length;
    return length > 0;
}

static void read_command(Scanner *scanner)
{
    const char *name = ++scanner->next;
    while (isalpha((unsigned char)*scanner->next))
        scanner->next++;
    if (scanner->next > name) {
        AUTO_FREE char *copy = check_allocation(strndup(name, (size_t)(scanner->next - name)));

        run_named_command(scanner, copy);
    } else if (*name == '\\') {
        scanner->next += 1 + (name[1] == '*');
        end_row(scanner);
        skip_group(scanner, '[', ']');
    } else if (*name && strchr("()[]!;: ", *name)) {
        scanner->next++;
    }
}

/* A comment goes into the sheet once the row that it interrupts is whole. */
static void add_comments(SheetBuilder *builder, const char *text)
{
    for (size_t line = 1; *text; text = next_line(text), line++) {
        const char *end = end_of_line(text);

        for (; text < end && *text != '%'; text++)
            text += *text == '\\' && text + 1 < end;
        if (text < end)
            sheet_add_outside(builder, text, (size_t)(end - text), line);
    }
}

static void read_character(Scanner *scanner)
{
    char character = *scanner->next;

    if (character == '&' || (!scanner->is_inside && strchr("\r\n", character)))
        end_cell(scanner);
    else if (strchr(" \t\r\n~", character))
        put(scanner, " ", 1);
    else if (!strchr("${}", character))
        put(scanner, scanner->next, 1);

    if (character == '}' && scanner->depth > 0 && scanner->depth-- == scanner->fraction_depth) {
        put(scanner, "/", 1);
        scanner->fraction_depth = 0;
    }
    scanner->depth += character == '{';
    advance(scanner);
}

static bool has_environment(const char *text)
{
    while ((text = strstr(text, "\\begin")))
        if (names_table(text += strlen("\\begin")))
            return true;
    return false;
}

Sheet split_tabular(const char *text)
{
    bool is_bare = !has_environment(text);

    /* The rows may have been copied without their environment. */
    if (is_bare && !(strstr(text, " & ") && strstr(text, "\\\\") && !strchr(text, '|')))
        return (Sheet){0};

    /* No command prints more than twice its own length. */
    AUTO_FREE char *cell = allocate(2 * strlen(text) + 1, 1);
    Scanner scanner = {.next = text, .line = 1, .is_inside = is_bare, .cell = cell};
    while (*scanner.next) {
        if (read_special_character(&scanner))
            continue;
        if (*scanner.next == '\\')
            read_command(&scanner);
        else if (*scanner.next == '%')
            scanner.next = end_of_line(scanner.next);
        else
            read_character(&scanner);
    }
    end_row(&scanner);
    add_comments(&scanner.builder, text);
    return sheet_finish(&scanner.builder);
}
