/* The user does not say how the table is laid out, so every split of the text is tried with every
 * layout: down, across and in pairs. Each attempt gives a candidate, and the one with the best
 * score() wins. If the winner met a problem on the way, that problem is reported. */
#include "study/source/table-reader.h"

#include "study/base/memory.h"
#include "study/source/table-cells.h"
#include "study/text/label.h"
#include "study/text/utf8.h"

#include <string.h>
#include <strings.h>

#define MAX_HEADINGS 4    /* the most rows of title and header above a table */
#define MAX_ROWS_ACROSS 4 /* the most rows in a table that runs across */
#define MAX_WORDS 32      /* the most cells in a row whose label has several words */
#define NO_COLUMN ((size_t)-1)

typedef struct {
    Table table;
    Problem *problem; /* the first one that was met, or NULL */
    bool has_header;
    bool has_columns;  /* its last row has more than one cell */
    bool is_ruled_out; /* its layout is implausible, however many rows it read */
    bool is_final;     /* no other candidate may replace it */
} Candidate;

typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    bool joins_words; /* the text was cut at spaces, so a label may take several cells */
    size_t header_width;
    size_t label_column;
    size_t value_column; /* NO_COLUMN if the value is the last cell of each row */
    Candidate result;
} Reader;

static void note_problem(Candidate *result, Problem problem)
{
    if (!result->problem)
        result->problem = problem_copy(&problem);
}

/* Returns the column whose title starts with one of the headers, tried in order, or NO_COLUMN. */
static size_t find_column(const Row *row, const char *const *headers)
{
    for (; *headers; headers++)
        for (size_t i = 0; i < row->count; i++)
            if (strncasecmp(row->cells[i].text, *headers, strlen(*headers)) == 0)
                return i;
    return NO_COLUMN;
}

static size_t count_values(const Reader *reader, const Row *row, size_t from)
{
    size_t count = 0;

    for (size_t i = from; i < row->count; i++)
        count += reader->kind->is_value(row->cells[i].text);
    return count;
}

/* Looks for a header that names the column of values, and sets the reader's columns from it.
 * Returns the index of the row after it, or 0 if there is none. */
static size_t find_header(Reader *reader)
{
    static const char *const symbol_headers[] = {"symb", "char", "carac", "lett",
                                                 "word", "mot",  NULL};
    size_t first_data_row = 0;

    for (size_t i = 0; i < reader->sheet->row_count && i < MAX_HEADINGS; i++) {
        const Row *row = &reader->sheet->rows[i];
        size_t values = find_column(row, reader->kind->headers);
        size_t labels = find_column(row, symbol_headers);

        if (row->count < 2 || values == NO_COLUMN || count_values(reader, row, 0) > 0)
            continue;

        /* Cut at spaces, a title of several words makes several cells. Such a header is trusted to
         * place the columns only if the next row has as many cells. */
        bool names_columns =
            !reader->joins_words || (i + 1 < reader->sheet->row_count &&
                                     row[1].count == row->count && (row->count > 2 || values == 0));
        reader->header_width = row->count;
        reader->value_column = names_columns ? values : NO_COLUMN;
        /* If no title names the labels, they are in the first column that is not the values'. */
        reader->label_column = !names_columns ? 0 : labels != NO_COLUMN ? labels : values == 0;
        reader->result.has_header = true;
        first_data_row = i + 1;
    }
    return first_data_row;
}

static size_t value_column_of(const Reader *reader, const Row *row)
{
    if (reader->value_column != NO_COLUMN)
        return reader->value_column;
    return row->count > 1 ? row->count - 1 : 1;
}

/* A title such as "Exercise 3" would otherwise read as a symbol and its weight. */
static bool is_numbered_title(const Row *row)
{
    static const char *const words[] = {"Table",    "Exerci", "Example", "Exemple",
                                        "Question", "TD",     "TP"};

    for (size_t i = 0; i < LENGTH_OF(words); i++)
        if (strncmp(row->cells[0].text, words[i], strlen(words[i])) == 0)
            return true;
    return false;
}

/* Guesses whether a row is a title or a header: mostly, whether it lacks a number. */
static bool is_heading(const Reader *reader, const Row *row)
{
    const char *value = row_text(row, value_column_of(reader, row));

    if (row == reader->sheet->rows && reader->joins_words && is_numbered_title(row))
        return true;

    /* A row that starts with one character is a symbol, even if its value is mistyped. The
     * exception is a header such as "x P(x)", with f, n, p or w for the weights. */
    if (utf8_count(row->cells[0].text) == 1 && row->count <= 2 &&
        !(*value && strchr("fnpwFNPW", *value)))
        return false;
    return !strpbrk(value, "0123456789") || (row->count > 2 && count_values(reader, row, 0) == 0);
}

/* Returns the index of the first row after the headings. */
static size_t skip_headings(Reader *reader)
{
    size_t first = find_header(reader);

    if (first > 0)
        return first;
    while (first < MAX_HEADINGS && first + 1 < reader->sheet->row_count &&
           is_heading(reader, &reader->sheet->rows[first]))
        reader->result.table.guessed_heading_line = reader->sheet->rows[first++].cells[0].line;
    return first;
}

/* Returns a row's label. Unless a header places the columns, that is all the cells but the last. */
static char *join_label(const Reader *reader, const Row *row)
{
    char *text = copy_string(row_text(row, reader->label_column));

    for (size_t i = 1; reader->value_column == NO_COLUMN && i + 1 < row->count; i++) {
        AUTO_FREE char *start = text;

        text = format("%s %s", start, row->cells[i].text);
    }
    return text;
}

static void read_row(Reader *reader, const Row *row)
{
    Candidate *result = &reader->result;
    size_t column = value_column_of(reader, row);
    const Cell *cell = &row->cells[column < row->count ? column : 0];
    const char *label = row_text(row, reader->label_column);
    const char *value = row_text(row, column);
    bool has_extra_cells =
        reader->value_column == NO_COLUMN && row->count > 2 &&
        (!reader->joins_words || row->count > MAX_WORDS || count_values(reader, row, 1) > 1);

    has_extra_cells |= reader->value_column != NO_COLUMN && row->count > reader->header_width;

    Problem about_label = {.line = cell->line, .subject = label};
    Problem about_value = {.line = cell->line, .column = cell->column, .subject = value};
    if (!*value || has_extra_cells) {
        about_label.code = *value ? PROBLEM_EXTRA_CELLS : reader->kind->missing;
        note_problem(result, about_label);
    } else if (!reader->kind->is_value(value)) {
        about_value.code = reader->kind->invalid;
        note_problem(result, about_value);
    } else if (!*label) {
        about_value.code = PROBLEM_SYMBOL_MISSING;
        note_problem(result, about_value);
    } else {
        result->table.entries[result->table.count++] = (TableEntry){.text = join_label(reader, row),
                                                                    .value = copy_string(value),
                                                                    .line = cell->line,
                                                                    .column = cell->column};
    }
}

/* Reads a sheet downwards, one symbol to a row. Other layouts are first turned into this one. */
static Candidate read_sheet(const Sheet *sheet, const TableKind *kind, bool joins_words,
                            bool has_headings)
{
    Reader reader = {kind, sheet, joins_words, .value_column = NO_COLUMN};

    reader.result.table.entries = allocate(sheet->row_count, sizeof(TableEntry));
    reader.result.has_columns = sheet->row_count > 0 && sheet->rows[sheet->row_count - 1].count > 1;
    for (size_t i = has_headings ? skip_headings(&reader) : 0; i < sheet->row_count; i++)
        read_row(&reader, &sheet->rows[i]);
    if (sheet->row_count > 0 && reader.result.table.count == 0)
        note_problem(&reader.result,
                     (Problem){PROBLEM_TABLE_WITHOUT_ROWS,
                               .line = sheet->rows[sheet->row_count - 1].cells[0].line});
    return reader.result;
}

/* Ranks a candidate. Each criterion is worth more than all those below it together, so they only
 * break its ties:
 *   8 for each symbol that was read;
 *   4 for having met no problem;
 *   2 for having read symbols under a header;
 *   1 for having columns or a header but no symbol, which gives the most helpful problem. */
static size_t score(const Candidate *result)
{
    size_t count = result->table.count;

    if (result->is_ruled_out)
        return 0;
    return 8 * count + (result->problem ? 0 : 4) + (count > 0 && result->has_header ? 2 : 0) +
           (count == 0 && (result->has_columns || result->has_header));
}

/* Keeps the better of the two in *best, and frees the other. On a tie, the earlier one stays. */
static void keep_better(Candidate *best, Candidate candidate)
{
    bool is_better = !best->table.entries || (!best->is_final && score(&candidate) > score(best));
    Candidate worse = is_better ? *best : candidate;

    if (is_better)
        *best = candidate;
    table_clear(&worse.table);
    problem_free(worse.problem);
}

/* Tries the layout with the symbols along one row, and their values in a row below. */
static void try_across(Candidate *best, const Sheet *sheet, size_t first_row, const TableKind *kind)
{
    size_t rows = sheet->row_count - first_row;
    const Row *labels = &sheet->rows[first_row];

    if (rows < 2 || rows > MAX_ROWS_ACROSS || labels->count < 2)
        return;

    Sheet transposed = sheet_transpose(sheet, first_row);
    Candidate across = read_sheet(&transposed, kind, false, true);

    /* In "1 2" above "3 4", the symbols could be 1 and 3, or 1 and 2. A number such as 0.5 at the
     * top right would not be a symbol, and so settles it. */
    bool reads_both_ways = rows == 2 && across.table.count == 2 && best->table.count == 2 &&
                           !best->has_header && kind->is_value(labels->cells[1].text) &&
                           !strpbrk(labels->cells[1].text, ".,/%");

    /* A symbol with a value beside it starts a table that runs down. */
    if (!across.has_header && !kind->is_value(labels->cells[0].text) &&
        kind->is_value(labels->cells[1].text))
        across.is_ruled_out = true;
    if (reads_both_ways && labels->count == 2 && kind->refuses_square) {
        note_problem(best, (Problem){PROBLEM_TABLE_READS_BOTH_WAYS, .line = labels->cells[0].line});
        best->is_final = true;
    }
    keep_better(best, across);
    sheet_clear(&transposed);
}

/* Tries the layout with several pairs on a line, as in "a 10, b 8". A symbol may look like a value
 * only if `allows_numbers` is set, or any row of numbers would pass for pairs. */
static void try_pairs(Candidate *best, const Sheet *sheet, size_t first_row, const TableKind *kind,
                      bool allows_numbers)
{
    Sheet pairs = sheet_pair_up(sheet, first_row);
    bool is_plausible = pairs.row_count > sheet->row_count - first_row;

    for (size_t i = 0; i < pairs.row_count && !allows_numbers; i++)
        is_plausible &= !kind->is_value(pairs.rows[i].cells[0].text);
    if (is_plausible)
        keep_better(best, read_sheet(&pairs, kind, false, false));
    sheet_clear(&pairs);
}

/* Tries each layout under one split. The layouts across and in pairs are tried again after each row
 * that may be a heading. */
static void try_split(Candidate *best, const char *text, Split split, const TableKind *kind)
{
    Sheet sheet = sheet_split(text, split);
    const Reader reader = {kind, &sheet, split == SPLIT_LOOSE || split == SPLIT_SPACE,
                           .value_column = NO_COLUMN};

    keep_better(best, read_sheet(&sheet, kind, reader.joins_words, true));
    for (size_t first = 0; first < sheet.row_count && first < MAX_HEADINGS; first++) {
        if (best->has_header && best->table.count > 0 && !best->problem)
            break;
        try_across(best, &sheet, first, kind);
        try_pairs(best, &sheet, first, kind, strpbrk(text, ":=") != NULL);
        if (!is_heading(&reader, &sheet.rows[first]))
            break;
    }
    sheet_clear(&sheet);
}

static int by_label(const void *first, const void *second)
{
    const TableEntry *a = *(const TableEntry *const *)first;
    const TableEntry *b = *(const TableEntry *const *)second;
    int order = strcmp(a->label, b->label);

    return order != 0 ? order : (a > b) - (a < b);
}

static Problem *find_duplicate(const Table *table)
{
    AUTO_FREE const TableEntry **sorted = allocate(table->count, sizeof(const TableEntry *));

    for (size_t i = 0; i < table->count; i++)
        sorted[i] = &table->entries[i];
    qsort(sorted, table->count, sizeof(const TableEntry *), by_label);
    for (size_t i = 1; i < table->count; i++)
        if (strcmp(sorted[i - 1]->label, sorted[i]->label) == 0)
            return problem_new(PROBLEM_SYMBOL_REPEATED, .line = sorted[i]->line,
                               .subject = sorted[i]->label, .earlier_line = sorted[i - 1]->line);
    return NULL;
}

static Problem *label_entries(Table *table)
{
    if (table->count > MAX_TABLE_ROWS)
        return problem_new(PROBLEM_TOO_MANY_ROWS, .limit = MAX_TABLE_ROWS);

    for (TableEntry *entry = table->entries; entry < table->entries + table->count; entry++) {
        if (utf8_count(entry->text) > MAX_LABEL_CHARACTERS)
            return problem_new(PROBLEM_SYMBOL_TOO_LONG, .line = entry->line, .subject = entry->text,
                               .limit = MAX_LABEL_CHARACTERS);
        entry->label = word_label(entry->text);
    }
    return find_duplicate(table);
}

Problem *table_read(const char *text, const TableKind *kind, Table *table)
{
    Candidate best = {0};

    for (Split split = 0; split < SPLITS && !best.is_final; split++)
        if (split_is_possible(text, split))
            try_split(&best, text, split, kind);
    *table = best.table;
    return best.problem ? best.problem : label_entries(table);
}

void table_clear(Table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        free(table->entries[i].text);
        free(table->entries[i].label);
        free(table->entries[i].value);
    }
    free(table->entries);
    *table = (Table){0};
}
