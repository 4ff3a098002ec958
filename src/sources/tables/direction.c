/* This module makes the reader's second decision: whether a table runs down, across, or in pairs
 * along its lines. A header that names the values settles that it runs down. */
#include "sources/tables/decisions.h"

#include "sources/tables/layouts.h"
#include "sources/tables/reading.h"
#include "sources/tables/runs-across.h"
#include "sources/tables/runs-in-pairs.h"
#include "sources/tables/titles.h"

/* Says whether the rows from the second on run across, with titles of their own. */
static bool heads_titled_lines(const Rows *rows)
{
    Rows below = rows_below_top(rows);

    return below.top + 1 < below.end && below.top->count > 2 && has_line_titles(&below) &&
           (below.top->count > rows->top->count ||
            (names_symbols(below.top->cells[0].text) && stands_alone(rows, below.top + 1)));
}

/* Says whether the top row has a title for each column of the next. One that numbers the rows
 * may lack it. */
static bool places_columns(const Rows *rows, bool is_titled)
{
    const Row *top = rows->top;
    const Row *next = top + 1;
    Rows below = rows_below_top(rows);

    if (next == rows->end || count_values(rows->kind, top) > 0 ||
        count_values(rows->kind, next) == 0 || heads_titled_lines(rows))
        return false;
    if (repeats_titles(top) && is_titled)
        return true;
    if (is_titled && next->count == top->count + 1 &&
        count_values(rows->kind, next) < next->count && !has_several_pairs(rows, next))
        return true;
    if (next->count != top->count)
        return is_titled && !runs_across(&below) && !runs_in_pairs(&below);
    return is_titled ||
           (top->count > 2 &&
            (any_cell(top, names_symbols) ||
             (!has_several_pairs(rows, next) && count_values(rows->kind, next) < next->count)));
}

static bool is_heading(const Rows *rows)
{
    return looks_like_heading(rows->kind, rows->sheet, rows->top) ||
           is_header(rows->kind, rows->top + 1) || heads_titled_lines(rows);
}

Sheet turn_downwards(const TableKind *kind, const Sheet *sheet, size_t *headings)
{
    Rows rows = {kind, sheet, sheet->rows, sheet->rows + sheet->row_count};
    Sheet turned = {0};

    for (size_t first = 0; !sheet->has_counts_first; first++, rows.top++) {
        if (rows.top->is_header || is_own_header(rows.top))
            break;

        bool has_header = starts_with_header(&rows);
        bool is_last_try = rows.top + 1 == rows.end || first == MAX_HEADINGS || !is_heading(&rows);

        if (!has_header && runs_across(&rows))
            turned = layout_across(kind, sheet, first);
        if (turned.row_count == 0 && places_columns(&rows, has_header))
            break;
        if (turned.row_count == 0 && is_last_try && runs_in_pairs(&rows))
            turned = layout_in_pairs(kind, sheet, first);
        *headings = turned.row_count > 0 ? first : 0;
        if (turned.row_count > 0 || is_last_try)
            break;
    }
    return turned;
}
