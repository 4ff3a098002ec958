#include "sources/tables/table-notice.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "sources/tables/titles.h"

#define MAX_RANGES 24
#define MAX_TITLE_CHARACTERS 40

/* Writes "2, 5–9" for the lines that have a cell of this role, and returns NULL if none has. Of the
 * cells that have no role, only numbers matter. A last range takes in all that are too many. */
static char *list_lines(const Sheet *sheet, const Reading *reading, Role role, size_t *count)
{
    size_t last_line = 0;

    for (size_t i = 0; i < sheet->cell_count; i++)
        last_line = sheet->cells[i].line > last_line ? sheet->cells[i].line : last_line;

    AUTO_FREE bool *is_listed = allocate(last_line + 2, sizeof(bool));
    size_t end = 0;
    *count = 0;
    for (const Cell *cell = sheet->cells; cell < sheet->cells + sheet->cell_count; cell++) {
        if (reading->roles[cell->number] == role && (role != ROLE_NONE || has_digit(cell->text))) {
            *count += !is_listed[cell->line];
            is_listed[cell->line] = true;
            end = cell->line > end ? cell->line : end;
        }
    }
    if (*count == 0)
        return NULL;

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    for (size_t line = 1, ranges = 0; line <= end; line++) {
        size_t first = line;

        if (!is_listed[line])
            continue;
        line = ++ranges == MAX_RANGES ? end : line;
        while (is_listed[line + 1])
            line++;
        fprintf(out, "%s%zu", ranges > 1 ? ", " : "", first);
        if (line > first)
            fprintf(out, "–%zu", line);
    }
    return string_builder_close(&builder);
}

static char *describe_role(const Sheet *sheet, const Reading *reading, Role role)
{
    size_t count = 0;
    AUTO_FREE char *lines = list_lines(sheet, reading, role, &count);

    if (!lines)
        return NULL;
    switch (role) {
    case ROLE_HEADING:
        /* Translators: here and below, %s is the number of a line, or a list such as “2, 5–9”. */
        return format(
            plural("Line %s was read as a heading.", "Lines %s were read as headings.", count),
            lines);
    case ROLE_NOTE:
        return format(plural("Line %s was read as a note.", "Lines %s were read as notes.", count),
                      lines);
    case ROLE_ROW_TITLE:
        return format(plural("The first cell of line %s was read as its title.",
                             "The first cells of lines %s were read as their titles.", count),
                      lines);
    default:
        return format(plural("Line %s has a number that is not in the table, and was left out.",
                             "Lines %s have numbers that are not in the table, and were left out.",
                             count),
                      lines);
    }
}

static char *quote_title(const char *title)
{
    AUTO_FREE char *start = utf8_shorten(title, MAX_TITLE_CHARACTERS);

    return quote_name(start);
}

/* A number such as 0.5 would not be a symbol, and "0: 5" says which is which. */
static bool could_be_swapped(const TableKind *kind, const Reading *reading)
{
    for (const Pair *pair = reading->pairs; pair < reading->pairs + reading->pair_count; pair++) {
        bool is_odd_symbol = has_decimals(pair->symbol->text);

        if (pair->symbol_cells > 1 || !kind->is_value(pair->symbol->text) ||
            (has_decimals(pair->value->text) && !is_odd_symbol) ||
            ((pair->row->is_keyed || reading->is_titled) && !is_odd_symbol))
            return false;
    }
    return reading->pair_count > 1;
}

static char *describe_choice(const TableKind *kind, const Sheet *arranged, const Reading *reading)
{
    if (reading->columns.rival) {
        AUTO_FREE char *taken = quote_title(reading->columns.title);
        AUTO_FREE char *rival = quote_title(reading->columns.rival);

        /* Translators: each %s is the title of a column or of a row, in quotes. */
        return format(_("The weights were taken from %s. To take %s instead, make it the only one "
                        "with the title “weight”."),
                      taken, rival);
    }
    if (reading->columns.header || reading->columns.is_chosen || !could_be_swapped(kind, reading))
        return NULL;

    const Pair *first = reading->pairs;
    if (arranged->is_transposed)
        return format(_("The weights were taken from line %zu. To take line %zu instead, start it "
                        "with “weight”, and the other with “symbol”."),
                      first->value->line, first->symbol->line);
    return copy_string(
        first->value < first->symbol
            ? _("The weights were taken from the first column, as uniq -c prints them. "
                "To take the second, add the header “symbol weight”.")
            : _("The weights were taken from the second column. To take the first, "
                "add the header “weight symbol”."));
}

char *describe_assumptions(const TableKind *kind, const Sheet *sheet, const Sheet *arranged,
                           const Reading *reading)
{
    static const Role roles[] = {ROLE_HEADING, ROLE_ROW_TITLE, ROLE_NOTE, ROLE_NONE};
    char *notice = NULL;

    if (reading->pair_count == 0)
        return NULL;
    for (size_t i = 0; i < LENGTH_OF(roles); i++)
        append_sentence(&notice, describe_role(sheet, reading, roles[i]));
    if (kind->is_weights)
        append_sentence(&notice, describe_choice(kind, arranged, reading));
    return notice;
}
