#include "study/tables/columns.h"

#include "study/base/memory.h"
#include "study/tables/titles.h"

#include <string.h>

#define SAMPLE_ROWS 32
#define MAX_NAMES_ASKED 8
#define NO_COLUMN ((size_t)-1)

/* The first rows under a header. What most of them hold is taken for the rule, so that one mistyped
 * cell is reported as such, and does not change how the others are read. */
typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    const Row *rows[SAMPLE_ROWS];
    size_t count;
    size_t width; /* the commonest */
} Sample;

static size_t commonest_width(const Sample *sample)
{
    size_t width = 0;
    size_t most = 0;

    for (size_t i = 0; i < sample->count; i++) {
        size_t alike = 0;

        for (size_t other = 0; other < sample->count; other++)
            alike += sample->rows[other]->count == sample->rows[i]->count;
        if (alike > most || (alike == most && sample->rows[i]->count > width)) {
            most = alike;
            width = sample->rows[i]->count;
        }
    }
    return width;
}

static Sample take_sample(const TableKind *kind, const Sheet *sheet, size_t first)
{
    Sample sample = {.kind = kind, .sheet = sheet};

    for (size_t i = first; i < sheet->row_count && i < first + SAMPLE_ROWS; i++) {
        const Row *row = &sheet->rows[i];
        bool ends_block = sample.count > 0 && row->follows_gap && !sample.rows[0]->follows_gap;

        if (ends_block || is_header(kind, row))
            break;
        if (row->count > 1 && !row->is_note)
            sample.rows[sample.count++] = row;
    }
    sample.width = commonest_width(&sample);
    return sample;
}

/* Says whether at least half of the column's cells that are not blank pass the test. */
static bool column_is(const Sample *sample, size_t column, bool (*test)(const char *text))
{
    size_t filled = 0;
    size_t passed = 0;

    for (size_t i = 0; i < sample->count; i++) {
        const char *text = row_text(sample->rows[i], column);

        filled += *text != '\0';
        passed += *text && test(text);
    }
    return passed > 0 && 2 * passed >= filled;
}

static bool holds_values(const Sample *sample, size_t column)
{
    return column_is(sample, column, sample->kind->is_value);
}

static bool holds_only_values(const Sample *sample, size_t column)
{
    for (size_t i = 0; i < sample->count; i++)
        if (column < sample->rows[i]->count && *sample->rows[i]->cells[column].text &&
            !sample->kind->is_value(sample->rows[i]->cells[column].text))
            return false;
    return holds_values(sample, column);
}

static bool columns_are_equal(const Sample *sample, size_t a, size_t b)
{
    for (size_t i = 0; i < sample->count; i++)
        if (strcmp(row_text(sample->rows[i], a), row_text(sample->rows[i], b)) != 0)
            return false;
    return true;
}

/* pandas and R print the number of each row, with no title above it. */
static bool first_column_counts_rows(const Sample *sample)
{
    size_t first = strcmp(sample->rows[0]->cells[0].text, "1") == 0;

    for (size_t i = 0; i < sample->count; i++) {
        AUTO_FREE char *number = format("%zu", first + i);

        if (strcmp(sample->rows[i]->cells[0].text, number) != 0)
            return false;
    }
    return sample->count > 1;
}

const char *columns_title(const Columns *columns, size_t column)
{
    return columns->header && column >= columns->untitled
               ? row_text(columns->header, column - columns->untitled)
               : "";
}

/* Makes the question of which of these columns holds the values. */
static Problem *ask(const Sample *sample, const Columns *columns, const size_t *choices,
                    size_t count)
{
    bool is_across = sample->sheet->is_transposed;
    bool has_titles = true;
    const Row *row = sample->rows[0];
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t i = 0; i < count; i++)
        has_titles &= *columns_title(columns, choices[i]) != '\0';
    for (size_t i = 0; i < count; i++) {
        fputs(i > 0 ? "\n" : "", out);
        if (has_titles)
            fputs(columns_title(columns, choices[i]), out);
        else
            fprintf(out, "%zu",
                    is_across && choices[i] < row->count ? row->cells[choices[i]].line
                                                         : choices[i] + 1);
    }

    AUTO_FREE char *names = string_builder_close(&builder);
    ProblemCode titled = is_across ? PROBLEM_WHICH_ROW : PROBLEM_WHICH_COLUMN;
    ProblemCode untitled = is_across ? PROBLEM_WHICH_LINE_NUMBER : PROBLEM_WHICH_COLUMN_NUMBER;
    return problem_new(has_titles ? titled : untitled, .choices = names,
                       .line = (has_titles ? columns->header : row)->cells[0].line);
}

/* ---- Without a header ---- */

static void place_by_content(const Sample *sample, Columns *columns)
{
    size_t numeric[MAX_NAMES_ASKED];
    size_t count = 0;

    for (size_t i = 0; i < sample->width && count < MAX_NAMES_ASKED; i++)
        if (holds_only_values(sample, i))
            numeric[count++] = i;
    if (sample->count > 0 && sample->width > 2 && count > 1 && sample->kind->is_weights) {
        columns->question = ask(sample, columns, numeric, count);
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
}

/* ---- By the header ---- */

static bool is_set_aside(const Sample *sample, const Columns *columns, size_t column)
{
    const char *title = columns_title(columns, column);

    return !*title || strcmp(title, "#") == 0 ||
           find_title_word(title, sample->kind->other_titles) != NO_MATCH;
}

static size_t title_rank(const Sample *sample, const Columns *columns, size_t column)
{
    return find_title_word(columns_title(columns, column), sample->kind->titles);
}

/* The best title wins, but what a column holds counts for more: "Country" starts like "Count". And
 * "Number of bits" comes after any title that has no such word. */
static size_t find_named_values(const Sample *sample, const Columns *columns)
{
    const size_t step = 100;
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
        rank += (is_numeric ? 0 : 2 * step) + (is_set_aside(sample, columns, i) ? step : 0);
        if (rank < best_rank) {
            best = i;
            best_rank = rank;
        }
    }
    return best_rank >= step && has_values ? NO_COLUMN : best;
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
        columns->is_named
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
        ColumnPair next = {first.symbol + shift, first.value + shift};

        if (continues_table(sample, columns, next)) {
            columns->pairs[columns->pair_count++] = next;
            columns->width = right + shift < columns->width ? columns->width : right + shift + 1;
            shift += span;
        }
    }
}

/* Lists the columns of values that no title sets aside, up to the second pair: those after it only
 * repeat them. */
static size_t list_choices(const Sample *sample, const Columns *columns, size_t symbols,
                           bool with_set_aside, size_t choices[MAX_NAMES_ASKED])
{
    const char *symbols_title = columns_title(columns, symbols);
    size_t count = 0;

    for (size_t i = 0; i < columns->width && count < MAX_NAMES_ASKED; i++) {
        const char *title = columns_title(columns, i);
        bool repeats = count > 0 && strcmp(title, columns_title(columns, choices[0])) == 0 &&
                       i > symbols + 1 &&
                       strcmp(columns_title(columns, i - choices[0] + symbols), symbols_title) == 0;

        if (repeats)
            break;
        if (i != symbols && holds_values(sample, i) &&
            (!names_symbols(title) || names_values(sample->kind, title)) &&
            (with_set_aside || !is_set_aside(sample, columns, i)))
            choices[count++] = i;
    }
    return count;
}

static void find_rival(const Sample *sample, Columns *columns)
{
    ColumnPair first = columns->pairs[0];
    size_t choices[MAX_NAMES_ASKED];
    size_t count = list_choices(sample, columns, first.symbol, false, choices);
    size_t plain_titles = sample->kind->plain_titles;
    size_t end = columns->pair_count > 1 ? columns->pairs[1].value : columns->width;

    for (size_t i = count; i-- > 0;)
        if (choices[i] != first.value && choices[i] < end &&
            (title_rank(sample, columns, first.value) >= plain_titles ||
             title_rank(sample, columns, choices[i]) < plain_titles))
            columns->rival = columns_title(columns, choices[i]);

    /* With no title to go by, symbols that are numbers could be the values. */
    const char *symbols_title = columns_title(columns, first.symbol);
    if (!columns->is_named && holds_only_values(sample, first.symbol) && *symbols_title &&
        !names_symbols(symbols_title))
        columns->rival = symbols_title;
}

static void place_by_header(const Sample *sample, Columns *columns)
{
    size_t values = find_named_values(sample, columns);
    size_t symbols = find_symbols(sample, columns, values);

    columns->is_named = values != NO_COLUMN;
    if (!columns->is_named) {
        size_t choices[MAX_NAMES_ASKED];
        size_t count = list_choices(sample, columns, symbols, false, choices);

        count = count > 0 ? count : list_choices(sample, columns, symbols, true, choices);
        if (sample->count > 0 && count > 1 && sample->kind->is_weights) {
            columns->question = ask(sample, columns, choices, count);
            return;
        }
        values =
            count > 0 ? choices[count - 1] : columns->width - 1 - (symbols + 1 == columns->width);
    }
    find_pairs(sample, columns, (ColumnPair){symbols, values});
    find_rival(sample, columns);
    columns->title = columns_title(columns, values);
}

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

    if (sheet->has_counts_first)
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

void columns_clear(Columns *columns)
{
    free(columns->pairs);
    problem_free(columns->question);
    *columns = (Columns){0};
}
