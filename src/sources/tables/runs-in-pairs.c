#include "sources/tables/runs-in-pairs.h"

#include "sources/tables/layouts.h"
#include "sources/tables/titles.h"

/* In "z: 1 in 8", only the first number has the sign, so "in" is no symbol. */
static bool has_signs_alike(const Row *pairs)
{
    return pairs->count < 4 || pairs->cells[1].follows_sign == pairs->cells[3].follows_sign ||
           (is_one_character(pairs->cells[0].text) && is_one_character(pairs->cells[2].text));
}

bool has_several_pairs(const Rows *rows, const Row *row)
{
    size_t title = starts_with_title(rows->kind, row);
    Row pairs = {.cells = row->cells + title, .count = row->count - title};
    bool lacks_last_value = pairs.count == 3 && row->is_keyed && !has_digit(pairs.cells[2].text);
    size_t values = 0; /* a mistyped one counts, if it has a digit */
    size_t numbers_as_symbols = 0;

    if ((pairs.count < 4 && !lacks_last_value) || !has_signs_alike(&pairs) || is_pandas_footer(row))
        return false;
    for (size_t i = 0; i < pairs.count; i += 2) {
        const char *value = row_text(&pairs, i + 1);

        values += rows->kind->is_value(value) || has_digit(value);
        numbers_as_symbols += rows->kind->is_value(pairs.cells[i].text);
    }

    /* Signs show that numbers are symbols, as in "0: 3, 1: 5". */
    if (row->is_keyed && !pairs.cells[2].follows_sign)
        return values > 0;

    bool is_only_row = rows->top + 1 == rows->end;
    return values >= 3 * numbers_as_symbols && values >= (is_only_row ? 1 : 2);
}

/* Says whether a row's pairs are beyond doubt: its symbols are single, or signs mark them. */
static bool has_plain_pairs(const Row *row)
{
    bool has_characters = true;

    for (size_t i = 0; i < row->count; i += 2)
        has_characters &= is_one_character(row->cells[i].text);
    return has_characters || row->is_keyed;
}

/* "Counts: a 5" is a title and a pair, where "New York: 5" is a symbol and its value. */
static bool has_title_and_one_pair(const Rows *rows, const Row *row)
{
    return row->count == 3 && starts_with_title(rows->kind, row) && !row->cells[2].follows_sign &&
           (row->cells[1].follows_sign || !rows->sheet->is_cut_at_spaces);
}

/* One long line among short ones is more likely a value in words, such as "z 1 in 8". The last line
 * may be short in any case. */
bool runs_in_pairs(const Rows *rows)
{
    size_t long_rows = has_title_and_one_pair(rows, rows->top);
    size_t short_rows = 0;
    bool are_plain = true;

    for (const Row *row = rows->top; row < rows->end; row++) {
        if (has_several_pairs(rows, row)) {
            long_rows++;
            are_plain &= has_plain_pairs(row);
        } else if (row->count == 2 && has_digit(row->cells[1].text)) {
            short_rows += row + 1 < rows->end;
        }
    }

    bool starts_short = rows->top->count == 2;
    return long_rows > 0 && (are_plain || long_rows >= short_rows + starts_short);
}
