/* Cuts a text at a delimiter, as in CSV, or at spaces. */
#include "sources/tables/cells/splits.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    SheetBuilder builder;
    const char *next; /* the next character to read */
    char *cell;       /* the text of the cell so far */
    char *out;        /* where its next character is written */
    size_t line;
    char delimiter;     /* '\0' when cutting at spaces */
    const char *quotes; /* the characters that may enclose a cell */
    bool is_loose;
    bool follows_comma; /* or a semicolon */
    bool follows_sign;  /* as in Cell */
} Scanner;

static bool ends_line(const char *text)
{
    return *text == '\0' || *text == '\n' || *text == '\r';
}

/* Returns the length in bytes of the space, tab or no-break space that starts the text, or 0. */
static size_t blank_length(const Scanner *scanner, const char *text)
{
    if (*text == ' ' || (*text == '\t' && scanner->delimiter != '\t'))
        return 1;
    return strncmp(text, "\u00A0", 2) == 0 ? 2 : 0;
}

static const char *past_blanks(const Scanner *scanner, const char *text)
{
    while (blank_length(scanner, text))
        text += blank_length(scanner, text);
    return text;
}

/* A space does not end the cell in "30 %" or in "1 / 3", nor does a no-break space in "1 024". */
static bool space_is_inside_number(const Scanner *scanner, const char *text)
{
    const char *after = past_blanks(scanner, text);
    bool follows_digit = isdigit((unsigned char)text[-1]);

    /* In "a 30 % 5" the sign is a symbol that weighs 5, but not in "30 % 70 %". */
    if (follows_digit && *after == '%') {
        const char *next = past_blanks(scanner, after + 1);

        return !isdigit((unsigned char)*next) ||
               *past_blanks(scanner, next + strspn(next, "0123456789.,")) == '%';
    }
    if (follows_digit && *after == '/')
        return isdigit((unsigned char)*past_blanks(scanner, after + 1));
    if (text[-1] == '/')
        return scanner->out - scanner->cell > 1 && scanner->out[-2] == ' ';
    return follows_digit && blank_length(scanner, text) == 2 && strspn(after, "0123456789") == 3;
}

/* Returns the length in bytes of the sign between a symbol and its value that starts the text. */
static size_t pairing_sign_length(const char *text)
{
    static const char *const signs[] = {"=>", "->", "→", ":", "="};

    for (size_t i = 0; i < LENGTH_OF(signs); i++)
        if (*text == *signs[i] && strncmp(text, signs[i], strlen(signs[i])) == 0)
            return strlen(signs[i]);
    return 0;
}

/* A comma before a digit may be a decimal one, and one between two letters is part of a symbol. */
static bool is_loose_separator(const char *text)
{
    return pairing_sign_length(text) || *text == ';' ||
           (*text == ',' && !isdigit((unsigned char)text[1]) &&
            !(isalpha((unsigned char)text[-1]) && isalpha((unsigned char)text[1])));
}

static bool ends_cell(const Scanner *scanner, const char *text)
{
    if (scanner->delimiter)
        return ends_line(text) || *text == scanner->delimiter;
    return ends_line(text) ||
           (blank_length(scanner, text) && !space_is_inside_number(scanner, text)) ||
           (scanner->is_loose && is_loose_separator(text));
}

/* A spreadsheet puts an apostrophe before =, +, - or @ to show that no formula starts there. */
static bool guards_formula(const char *text)
{
    const char *first = text + strspn(text, "'");

    return first > text && *first && strchr("=+-@", *first);
}

/* A cell may go on to a second line if its first has no delimiter, or is empty. Otherwise a lone "
 * would swallow the rows below it. Returns the size of that line with its break, or 0. */
static size_t size_of_broken_line(const Scanner *scanner, const char *quote)
{
    const char stops[] = {'\n', *quote, scanner->delimiter, '\0'};
    size_t size = *quote == '"' && scanner->delimiter ? strcspn(quote + 1, stops) : 0;

    return quote[1 + size] == '\n' ? size + 1 : 0;
}

/* Reads a cell in quotes, within which a doubled quote stands for one. If the quote does not close
 * at the end of a cell, it is an ordinary character, and this returns false with nothing read. */
static bool scan_quoted(Scanner *scanner, const char *start)
{
    char quote = *start;
    const char *end = start + 1;

    if (!strchr(scanner->quotes, quote) || strncmp(start, "```", 3) == 0)
        return false;

    size_t first_line = size_of_broken_line(scanner, start);
    for (end += first_line; *end != quote || end[1] == quote; end += *end == quote ? 2 : 1)
        if (ends_line(end))
            return false;

    const char *after = past_blanks(scanner, end + 1);
    if (!ends_cell(scanner, scanner->delimiter ? after : end + 1))
        return false;
    scanner->line += first_line > 0;
    for (const char *c = start + 1 + (quote == '"' && guards_formula(start + 1)); c < end;
         c += *c == quote ? 2 : 1)
        *scanner->out++ = *c;
    scanner->next = scanner->delimiter ? after : end + 1;
    return true;
}

static void scan_unquoted(Scanner *scanner, const char *start)
{
    char *cell = scanner->cell;
    const char *end = start;

    /* When cutting at spaces, the first character always belongs to the cell, so that a separator
     * such as : can be a symbol. */
    if (!scanner->delimiter)
        *scanner->out++ = *end++;

    end += end == start && *scanner->quotes && guards_formula(end);
    while (!ends_cell(scanner, end)) {
        /* Markdown escapes punctuation with a backslash. */
        end += scanner->delimiter == '|' && *end == '\\' && ispunct((unsigned char)end[1]);
        *scanner->out++ = *end++;
    }

    /* Blanks at the end are not part of the cell. */
    while (scanner->out > cell && blank_length(scanner, scanner->out - 1) == 1)
        scanner->out--;
    if (scanner->out - cell > 2 && memcmp(scanner->out - 2, "\u00A0", 2) == 0)
        scanner->out -= 2;

    /* Markdown's **bold** is not part of it either. */
    size_t size = (size_t)(scanner->out - cell);
    if (scanner->delimiter == '|' && size > 4 && strncmp(start, "**", 2) == 0 &&
        memcmp(scanner->out - 2, "**", 2) == 0)
        scanner->out = (char *)memmove(cell, cell + 2, size - 4) + size - 4;

    /* A single space between two delimiters is the space symbol. */
    if (scanner->out == cell && start == scanner->next + 1 && scanner->delimiter != '|' &&
        !ends_line(end))
        *scanner->out++ = ' ';
    scanner->next = end;
}

/* Returns the length of a dash that stands between a symbol and its number: "a - 5". */
static size_t dash_length(const Scanner *scanner)
{
    const char *text = scanner->next;
    size_t length = *text == '-' ? 1 : strncmp(text, "–", strlen("–")) == 0 ? strlen("–") : 0;
    bool follows_number = scanner->builder.row.count > 1 && strpbrk(scanner->cell, "0123456789");

    return length > 0 && !follows_number && text[length] == ' ' ? length : 0;
}

static void skip_separator(Scanner *scanner)
{
    if (scanner->delimiter) {
        scanner->next++;
    } else if (scanner->is_loose) {
        size_t sign = pairing_sign_length(scanner->next) + dash_length(scanner);

        bool is_comma = sign == 0 && is_loose_separator(scanner->next);

        /* In "0 3, 1 5", a space within the pairs and a comma between them say which is which. */
        scanner->builder.row.is_keyed |=
            sign > 0 || (is_comma && scanner->builder.row.count == 2 && !scanner->follows_comma);
        scanner->follows_comma = is_comma;
        scanner->follows_sign |= sign > 0;
        scanner->next += sign > 0 ? sign : is_comma;
    }
}

/* After a number, either of these stands between two pairs, and not within one. */
static bool precedes_tab_or_semicolon(const Scanner *scanner)
{
    char next = scanner->next[strspn(scanner->next, " ")];

    return (next == '\t' || next == ';') && !isdigit((unsigned char)*scanner->cell);
}

/* Adds the next cell to the row, and returns whether another follows on the same line. */
static bool scan_cell(Scanner *scanner)
{
    const char *start = past_blanks(scanner, scanner->next);
    size_t line = scanner->line;

    scanner->out = scanner->cell;
    if (ends_line(start))
        scanner->next = start;
    else if (!scan_quoted(scanner, start))
        scan_unquoted(scanner, start);
    *scanner->out = '\0';
    sheet_add_cell(&scanner->builder, scanner->cell, (size_t)(scanner->out - scanner->cell), line);

    Sheet *sheet = &scanner->builder.sheet;
    sheet->cells[sheet->cell_count - 1].follows_sign = scanner->follows_sign;
    scanner->follows_sign = !scanner->delimiter && precedes_tab_or_semicolon(scanner);
    if (!scanner->delimiter)
        scanner->next = past_blanks(scanner, scanner->next);
    if (ends_line(scanner->next))
        return false;
    skip_separator(scanner);
    return true;
}

/* Returns the length of the bullet of a list that starts the line, as in "- a: 5", or 0. */
static size_t bullet_length(const char *line)
{
    const char *bullet = line + strspn(line, " \t");
    size_t length =
        strncmp(bullet, "•", strlen("•")) == 0 ? strlen("•") : *bullet == '-' || *bullet == '*';

    if (length == 0 || !isblank((unsigned char)bullet[length]))
        return 0;

    /* In "- 7" and "- : 7", the sign is a symbol. So a symbol and then a number must follow. */
    const char *symbol = bullet + length + strspn(bullet + length, " \t");
    const char *after = symbol + strcspn(symbol, " \t:=\r\n");
    bool has_number = after[strcspn(after, "0123456789\r\n")] > '\r';
    return after > symbol && has_number ? (size_t)(symbol - line) : 0;
}

/* One line that starts with a dash is more likely the row of that symbol. */
static bool is_bulleted_list(const char *text)
{
    size_t bullets = 0;

    for (; *text && bullets < 2; text = next_line(text))
        bullets += bullet_length(text) > 0;
    return bullets == 2;
}

static Sheet split_quoted(const char *text, char delimiter, const char *quotes, bool is_loose)
{
    if (delimiter && !strchr(text, delimiter))
        return (Sheet){0};

    AUTO_FREE char *cell = allocate(strlen(text) + 2, 1);
    Scanner scanner = {.builder.sheet.is_cut_at_spaces = !delimiter,
                       .next = text,
                       .cell = cell,
                       .line = 1,
                       .delimiter = delimiter,
                       .quotes = quotes,
                       .is_loose = is_loose};
    bool has_bullets = is_loose && is_bulleted_list(text);
    for (; *scanner.next; scanner.next = next_line(scanner.next), scanner.line++) {
        scanner.follows_sign = false;
        scanner.next += has_bullets ? bullet_length(scanner.next) : 0;
        while (scan_cell(&scanner))
            continue;
        sheet_end_row(&scanner.builder);
    }
    return sheet_finish(&scanner.builder);
}

static Sheet split(const char *text, char delimiter, bool is_loose)
{
    return split_quoted(text, delimiter, "\"'`", is_loose);
}

Sheet split_own_csv(const char *text)
{
    return split_quoted(text, ',', "\"", false);
}

Sheet split_own_markdown(const char *text)
{
    return split_quoted(text, '|', "", false);
}

static bool has_column_of_signs(const Sheet *sheet)
{
    for (size_t i = 0; i < sheet->row_count; i++) {
        const Row *row = &sheet->rows[i];
        const char *cell = row_text(row, 1);

        if (row->count > 1 && (row->count != 3 || !*cell || cell[pairing_sign_length(cell)]))
            return false;
    }
    return true;
}

Sheet split_at_tabs(const char *text)
{
    Sheet sheet = split(text, '\t', false);
    bool has_signs = has_column_of_signs(&sheet);

    /* A tab that only indents a line separates nothing, and those of "a⇥=⇥5" go with the sign. */
    for (size_t i = 0; i < sheet.row_count; i++) {
        Row *row = &sheet.rows[i];

        row->has_separator &= row->count > 1 || row->cells[0].column == 1;
        if (has_signs && row->count == 3) {
            row->cells[1] = row->cells[--row->count];
            row->is_keyed = true;
        }
    }
    sheet_close_gaps(&sheet);
    return sheet;
}

Sheet split_at_bars(const char *text)
{
    return split(text, '|', false);
}

Sheet split_at_semicolons(const char *text)
{
    return split(text, ';', false);
}

static Sheet split_at_sign(const char *text, char sign)
{
    Sheet sheet = is_bulleted_list(text) ? (Sheet){0} : split(text, sign, false);

    for (size_t i = 0; i < sheet.row_count; i++)
        sheet.rows[i].is_keyed = sheet.rows[i].has_separator;
    return sheet;
}

Sheet split_at_colons(const char *text)
{
    return split_at_sign(text, ':');
}

Sheet split_at_equals_signs(const char *text)
{
    return split_at_sign(text, '=');
}

Sheet split_at_commas(const char *text)
{
    return split(text, ',', false);
}

Sheet split_at_spaces(const char *text)
{
    return split(text, '\0', false);
}

Sheet split_loosely(const char *text)
{
    return split(text, '\0', true);
}
