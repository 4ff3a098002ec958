/* This module finds which columns of a sheet hold the symbols and their values. It goes by the
 * header if there is one, and by what the first rows hold. */
#include "sources/tables/decisions.h"

#include "base/memory.h"
#include "sources/tables/titles.h"

#include <string.h>

#define RANK_STEP ((size_t)100) /* more than any list of titles has */

/* ---- By the header ---- */

static bool is_set_aside(const Sample *sample, const Columns *columns, size_t column)
{
    const char *title = columns_title(columns, column);

    return !*title || strcmp(title, "#") == 0 || names_other_column(sample->kind, title);
}

static size_t title_rank(const Sample *sample, const Columns *columns, size_t column)
{
    return find_title_word(columns_title(columns, column), sample->kind->titles);
}

/* The best title wins, but what a column holds counts for more: "Country" starts like "Count". And
 * "Number of bits" comes after any title that has no such word. */
static size_t find_named_values(const Sample *sample, const Columns *columns)
{
    size_t best = NO_COLUMN;
    size_t best_rank = NO_MATCH;
    bool has_values = false;

    for (size_t i = 0; i < columns->width; i++) {
        size_t rank = title_rank(sample, columns, i);
        bool is_numeric = holds_values(sample, i);

        has_values |= is_numeric && !is_set_aside(sample, columns, i) &&
                      !names_symbols(columns_title(columns, i));
        if (rank == NO_MATCH)
            continue;
        rank +=
            (is_numeric ? 0 : 2 * RANK_STEP) + (is_set_aside(sample, columns, i) ? RANK_STEP : 0);
        if (rank < best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best_rank >= RANK_STEP && has_values ? NO_COLUMN : best;
}

/* That is the column with such a title, or else the first that holds no numbers, or else the first
 * that no title sets aside. */
static size_t find_symbols(const Sample *sample, const Columns *columns, size_t values)
{
    size_t best = values == 0;
    unsigned best_merit = 0;

    for (size_t i = 0; i < columns->width; i++) {
        bool is_text = !holds_values(sample, i);
        unsigned merit = (names_symbols(columns_title(columns, i)) ? 4U : 0) + (is_text ? 2U : 0) +
                         (!is_text && !is_set_aside(sample, columns, i));

        if (i != values && merit > best_merit) {
            best = i;
            best_merit = merit;
        }
    }
    return best;
}

/* Says whether `next` is the same two columns again, further to the right, for other symbols. */
static bool continues_table(const Sample *sample, const Columns *columns, ColumnPair next)
{
    ColumnPair first = columns->pairs[0];
    const char *symbols_title = columns_title(columns, next.symbol);
    bool is_titled_alike =
        columns->is_named && !columns->is_chosen
            ? title_rank(sample, columns, next.value) == title_rank(sample, columns, first.value)
            : strcmp(columns_title(columns, next.value), columns_title(columns, first.value)) == 0;

    if (columns_are_equal(sample, first.symbol, next.symbol))
        return false;
    if (is_titled_alike)
        return names_symbols(symbols_title) || column_is(sample, next.symbol, is_one_character) ||
               strcmp(symbols_title, columns_title(columns, first.symbol)) == 0;

    /* The titles may differ, or be only the words of a heading. */
    return next.value == columns->pairs[columns->pair_count - 1].value + 2 &&
           holds_values(sample, next.value) && !holds_values(sample, next.symbol) &&
           column_is(sample, first.symbol, is_one_character) &&
           column_is(sample, next.symbol, is_one_character) &&
           (!is_set_aside(sample, columns, next.value) || !*columns_title(columns, next.value));
}

static void find_pairs(const Sample *sample, Columns *columns, ColumnPair first)
{
    size_t span =
        first.value > first.symbol ? first.value - first.symbol : first.symbol - first.value;
    size_t right = first.value > first.symbol ? first.value : first.symbol;
    size_t width = sample->width > columns->width ? sample->width : columns->width;

    columns->placement = VALUE_IN_PAIRS;
    columns->pairs = allocate(width, sizeof(ColumnPair));
    columns->pairs[columns->pair_count++] = first;
    for (size_t shift = span + 1; right + shift < width; shift++) {
        ColumnPair next = {first.symbol + shift, first.value + shift, first.code + shift};

        if (continues_table(sample, columns, next)) {
            columns->pairs[columns->pair_count++] = next;
            columns->width = right + shift < columns->width ? columns->width : right + shift + 1;
            shift += span;
        }
    }
}

/* Lists the columns of values that no title sets aside, up to the second pair: those after it only
 * repeat them. */
static Choices list_choices(const Sample *sample, const Columns *columns, size_t symbols,
                            bool with_set_aside)
{
    const char *symbols_title = columns_title(columns, symbols);
    Choices choices = {0};

    for (size_t i = 0; i < columns->width && choices.count < MAX_CHOICES; i++) {
        const char *title = columns_title(columns, i);
        size_t first = choices.columns[0];
        bool repeats = choices.count > 0 && strcmp(title, columns_title(columns, first)) == 0 &&
                       i > symbols + 1 &&
                       strcmp(columns_title(columns, i - first + symbols), symbols_title) == 0;

        if (repeats)
            break;
        if (i != symbols && holds_values(sample, i) &&
            (!names_symbols(title) || names_values(sample->kind, title)) &&
            (with_set_aside || !is_set_aside(sample, columns, i)))
            choices.columns[choices.count++] = i;
    }
    return choices;
}

static void find_rival(const Sample *sample, Columns *columns, const Choices *choices)
{
    ColumnPair first = columns->pairs[0];
    size_t plain_titles = sample->kind->plain_titles;
    size_t end = columns->pair_count > 1 ? columns->pairs[1].value : columns->width;

    for (size_t i = choices->count; i-- > 0;) {
        size_t other = choices->columns[i];

        if (other != first.value && other < end &&
            (title_rank(sample, columns, first.value) >= plain_titles ||
             title_rank(sample, columns, other) < plain_titles))
            columns->rival = columns_title(columns, other);
    }

    /* With no title to go by, symbols that are numbers could be the values. */
    const char *symbols_title = columns_title(columns, first.symbol);
    if (!columns->is_named && holds_only_values(sample, first.symbol) && *symbols_title &&
        !names_symbols(symbols_title))
        columns->rival = symbols_title;
}

/* Finds the column of codes that goes with the first pair, by its title alone: weights such as 10
 * and 11 could pass for codes. */
static void find_codes(const Sample *weights, Columns *columns)
{
    Sample sample = *weights;
    ColumnPair *first = columns->pairs;
    size_t end = columns->pair_count > 1 ? first[1].symbol : columns->width;
    size_t best_rank = NO_MATCH;

    sample.kind = weights->kind->codes;
    for (size_t i = 0; sample.kind && i < end; i++) {
        size_t rank = title_rank(&sample, columns, i);

        if (i == first->symbol || i == first->value || rank == NO_MATCH)
            continue;
        rank += is_set_aside(&sample, columns, i) ? RANK_STEP : 0;
        rank += holds_values(&sample, i) ? 0 : 2 * RANK_STEP;
        if (rank == best_rank) {
            columns->code_rival = columns_title(columns, i);
        } else if (rank < best_rank) {
            best_rank = rank;
            columns->code_title = columns_title(columns, i);
            columns->code_rival = NULL;
            for (size_t pair = columns->pair_count; pair-- > 0;)
                first[pair].code = i + first[pair].symbol - first->symbol;
        }
    }
}

/* The columns that a title sets aside are choices only for want of others. */
static Choices find_choices(const Sample *sample, const Columns *columns, size_t symbols)
{
    Choices choices = list_choices(sample, columns, symbols, false);

    return choices.count > 0 ? choices : list_choices(sample, columns, symbols, true);
}

static void place_by_header(const Sample *sample, Columns *columns)
{
    size_t chosen = sample->count > 0 ? find_chosen_column(sample, columns) : NO_COLUMN;
    size_t values = chosen != NO_COLUMN ? chosen : find_named_values(sample, columns);
    size_t symbols = find_symbols(sample, columns, values);
    Choices choices = find_choices(sample, columns, symbols);
    bool is_in_doubt = sample->kind->column
                           ? chosen == NO_COLUMN
                           : values == NO_COLUMN && choices.count > 1 && sample->kind->is_weights;

    columns->is_chosen = chosen != NO_COLUMN;
    columns->is_named = values != NO_COLUMN;
    if (is_in_doubt && sample->count > 0) {
        ask_which_column(sample, columns, &choices);
        return;
    }
    if (values == NO_COLUMN)
        values = choices.count > 0 ? choices.columns[choices.count - 1]
                                   : columns->width - 1 - (symbols + 1 == columns->width);
    find_pairs(sample, columns, (ColumnPair){.symbol = symbols, .value = values});
    find_codes(sample, columns);
    columns->title = columns_title(columns, values);
    if (!columns->is_chosen) {
        Choices rivals = list_choices(sample, columns, symbols, false);

        find_rival(sample, columns, &rivals);
    }
    if (columns->is_chosen || columns->rival)
        offer_choices(sample, columns, &choices, values);
}

/* ---- Without a header ---- */

/* With one column of numbers, the others are the symbol's words. */
static void place_by_choice(const Sample *sample, Columns *columns, const Choices *numeric,
                            size_t values)
{
    columns->is_chosen = true;
    offer_choices(sample, columns, numeric, values);
    if (numeric->count < 2 || sample->width == 2) {
        columns->placement = values == 0 ? VALUE_FIRST : VALUE_LAST;
        return;
    }
    columns->placement = VALUE_IN_PAIRS;
    columns->width = sample->width;
    columns->pairs = allocate(1, sizeof(ColumnPair));
    columns->pairs[columns->pair_count++] =
        (ColumnPair){.symbol = find_symbols(sample, columns, values), .value = values};
}

static void place_by_content(const Sample *sample, Columns *columns)
{
    Choices numeric = {0};

    if (sample->count == 0)
        return;
    for (size_t i = 0; i < sample->width && numeric.count < MAX_CHOICES; i++)
        if (sample->kind->column ? holds_values(sample, i) : holds_only_values(sample, i))
            numeric.columns[numeric.count++] = i;

    size_t chosen = find_chosen_column(sample, columns);
    if (chosen != NO_COLUMN && holds_values(sample, chosen)) {
        place_by_choice(sample, columns, &numeric, chosen);
        return;
    }
    if (sample->kind->column ||
        (sample->width > 2 && numeric.count > 1 && sample->kind->is_weights)) {
        ask_which_column(sample, columns, &numeric);
        return;
    }

    size_t first_only = 0;
    size_t not_first = 0;
    for (size_t i = 0; i < sample->count; i++) {
        const Row *row = sample->rows[i];
        bool first_is_value = sample->kind->is_value(row->cells[0].text) && !row->is_keyed;

        first_only += first_is_value && !sample->kind->is_value(row->cells[row->count - 1].text);
        not_first += !first_is_value;
    }

    /* One such row among numbers is more likely a mistyped value. */
    if (first_only > not_first && 2 * first_only > sample->count)
        columns->placement = VALUE_FIRST;
    if (sample->width == 2 && !sample->rows[0]->is_keyed)
        offer_choices(sample, columns, &numeric, columns->placement == VALUE_LAST);
}

/* ---- The decision ---- */

/* Cut at spaces, a title of several words makes several cells. So a header is trusted to place the
 * columns only if the rows have as many cells. */
static bool header_fits(const Sample *sample, const Columns *columns)
{
    if (sample->count == 0 || sample->width == columns->width)
        return true;

    /* Of pairs side by side, the last may have only a few rows. */
    if (columns->width > 3 &&
        strcmp(row_text(columns->header, 0), row_text(columns->header, 2)) == 0)
        return true;
    return !sample->sheet->is_cut_at_spaces &&
           (sample->width > columns->width || is_header(sample->kind, columns->header) ||
            names_symbols(columns->header->cells[0].text));
}

Columns columns_find(const TableKind *kind, const Sheet *sheet, const Row *header, size_t first)
{
    Sample sample = take_sample(kind, sheet, first);
    Columns columns = {.header = header && header->count > 1 ? header : NULL};

    if (sheet->has_counts_first && !kind->column)
        return (Columns){.placement = VALUE_FIRST};
    if (columns.header) {
        columns.untitled = sample.width == header->count + 1 && sample.count > 0 &&
                           (first_column_counts_rows(&sample) ||
                            (!sheet->is_cut_at_spaces && !holds_values(&sample, 0) &&
                             !names_symbols(header->cells[0].text) && !is_header(kind, header)));
        columns.width = header->count + columns.untitled;
    }
    if (!columns.header || !header_fits(&sample, &columns)) {
        columns = (Columns){.is_named = header && is_header(kind, header)};
        place_by_content(&sample, &columns);
        return columns;
    }

    place_by_header(&sample, &columns);

    /* Of two columns that are cut at spaces, the symbols' may still take several cells. */
    if (sheet->is_cut_at_spaces && columns.width == 2 && !columns.question)
        columns.placement = columns.pairs[0].value == 0 ? VALUE_FIRST : VALUE_LAST;
    return columns;
}
