#include "sources/tables/reading.h"

#include "base/memory.h"
#include "sources/tables/decisions.h"
#include "sources/tables/titles.h"

#include <string.h>
#include <strings.h>

#define MAX_WORDS 32 /* the most cells in a row whose symbol has several words */

typedef struct {
    const TableKind *kind;
    const Sheet *sheet;
    Reading result;
    size_t pair_capacity;

    const Row *header; /* the last one, which may not have placed the columns */
    Columns *columns;  /* that header's: those of the result, or else the next field */
    Columns later_columns;
    size_t first_block; /* that of the header's first pair of columns */
    bool has_inner_nodes;
    bool is_in_notes;
} Reader;

/* Keeps a copy of the problem, unless the reading has one already. */
static void reading_note_problem(Reading *reading, const Problem *problem)
{
    if (!reading->problem)
        reading->problem = problem_copy(problem);
}

void reading_clear(Reading *reading)
{
    free(reading->pairs);
    free(reading->roles);
    columns_clear(&reading->columns);
    problem_free(reading->problem);
    *reading = (Reading){0};
}

static void set_role(Reader *reader, const Row *row, Role role)
{
    if (role == ROLE_HEADING && reader->sheet->is_transposed && !row->is_note)
        role = ROLE_ROW_TITLE;
    for (size_t i = 0; i < row->count; i++)
        if (*row->cells[i].text)
            reader->result.roles[row->cells[i].number] = (uint8_t)role;
}

/* ---- Rows of data ---- */

/* Returns the problem of a symbol and its value, whose code is PROBLEM_CODES if there is none. */
static Problem check_pair(const Reader *reader, const Row *row, ColumnPair at, bool has_extra_cells)
{
    const char *symbol = row_text(row, at.symbol);
    const char *value = row_text(row, at.value);
    const Cell *cell = &row->cells[at.value < row->count ? at.value : 0];
    Problem problem = {PROBLEM_CODES, .line = cell->line, .column = cell->column, .subject = value};

    if (!*value || has_extra_cells)
        return (Problem){*value ? PROBLEM_EXTRA_CELLS : reader->kind->missing, .line = cell->line,
                         .subject = *symbol ? symbol : row->cells[0].text};
    if (!reader->kind->is_value(value))
        problem.code = reader->kind->invalid;
    else if (!*symbol)
        problem.code = PROBLEM_SYMBOL_MISSING;
    return problem;
}

/* Returns where the row's symbol starts and where its value is, for the first pair of columns. */
static ColumnPair first_pair(const Reader *reader, const Row *row)
{
    if (reader->columns->placement == VALUE_IN_PAIRS)
        return reader->columns->pairs[0];
    if (reader->columns->placement == VALUE_FIRST)
        return (ColumnPair){.symbol = 1, .value = 0};
    return (ColumnPair){.symbol = 0, .value = row->count > 1 ? row->count - 1 : 1};
}

static bool has_extra_cells(const Reader *reader, const Row *row)
{
    const Columns *columns = reader->columns;

    if (columns->placement == VALUE_IN_PAIRS)
        return row->count > columns->width;
    if (row->count <= 2)
        return false;

    /* The words of a symbol may start with a number, as in "7 Up", but hold no other. */
    Row after_first = {.cells = row->cells + 1, .count = row->count - 1};
    return !reader->sheet->is_cut_at_spaces || row->count > MAX_WORDS ||
           count_values(reader->kind, &after_first) > (columns->placement == VALUE_LAST);
}

/* Cut at spaces, the words before a row's last number are its symbol. But in "z: 1 in 8" and in
 * "k < 0.01", the value starts earlier, and is no number. Returns its first cell, or NULL. */
static const Cell *find_wordy_value(const Row *row)
{
    static const char *const signs[] = {"<", ">", "≤", "≥", "~", "≈", "±", "−"};

    for (size_t i = 1; i + 1 < row->count; i++) {
        if (row->cells[i].follows_sign && !row->cells[row->count - 1].follows_sign)
            return &row->cells[i];
        for (size_t sign = 0; sign < LENGTH_OF(signs) && i + 2 == row->count; sign++)
            if (strcmp(row->cells[i].text, signs[sign]) == 0)
                return &row->cells[i];
    }
    return NULL;
}

static Problem check_row(const Reader *reader, const Row *row)
{
    ColumnPair at = first_pair(reader, row);

    /* Between spaces a blank cell cannot be seen, and those after it slip to the left. */
    if (reader->sheet->is_cut_at_spaces && reader->columns->placement == VALUE_IN_PAIRS &&
        row->count < reader->columns->width && reader->columns->pair_count == 1 && row->count > 1 &&
        (at.symbol > 0 || at.value > 1 || reader->kind->is_value(row->cells[0].text)))
        return (Problem){PROBLEM_TOO_FEW_CELLS, .line = row->cells[0].line};

    const Cell *wordy = reader->sheet->is_cut_at_spaces && reader->columns->placement == VALUE_LAST
                            ? find_wordy_value(row)
                            : NULL;
    if (wordy && !reader->kind->is_value(wordy->text))
        return (Problem){reader->kind->invalid, .line = wordy->line, .column = wordy->column,
                         .subject = wordy->text};
    return check_pair(reader, row, at, wordy || has_extra_cells(reader, row));
}

static bool is_readable(const Reader *reader, const Row *row)
{
    if (reader->columns->question)
        return count_values(reader->kind, row) > 1;
    return check_row(reader, row).code == PROBLEM_CODES;
}

static void add_pair(Reader *reader, const Row *row, ColumnPair at, size_t symbol_cells,
                     size_t block)
{
    Reading *result = &reader->result;

    result->pairs =
        grow_array(result->pairs, &reader->pair_capacity, result->pair_count + 1, sizeof(Pair));
    result->pairs[result->pair_count++] = (Pair){
        .symbol = &row->cells[at.symbol],
        .symbol_cells = symbol_cells,
        .value = &row->cells[at.value],
        .code = reader->columns->code_title && at.code < row->count ? &row->cells[at.code] : NULL,
        .row = row,
        .block = block,
    };
    result->roles[row->cells[at.value].number] = ROLE_READ;
    for (size_t i = 0; i < symbol_cells; i++)
        result->roles[row->cells[at.symbol + i].number] = ROLE_READ;
}

static void read_pair_of_columns(Reader *reader, const Row *row, size_t index)
{
    ColumnPair at = reader->columns->pairs[index];
    Problem problem = index == 0 ? check_row(reader, row)
                                 : check_pair(reader, row, at, has_extra_cells(reader, row));

    /* The word "Total" may stand in the column of ranks. */
    if (problem.code == PROBLEM_SYMBOL_MISSING && index == 0 &&
        strcasecmp(row->cells[0].text, "total") == 0)
        add_pair(reader, row, (ColumnPair){0, at.value, at.code}, 1, reader->first_block);
    else if (problem.code == PROBLEM_CODES)
        add_pair(reader, row, at, 1, reader->first_block + index);
    else
        reading_note_problem(&reader->result, &problem);
}

/* A title sets nothing aside if it says that the column is part of the table, or if it may itself
 * be data. Across, any stray line would pass for a row with a title, so it must be a known one. */
static bool sets_aside(const Reader *reader, const char *title)
{
    if (reader->columns->is_chosen)
        return true;
    if (!reader->columns->header)
        return false;
    if (!*title || has_digit(title) || strcmp(title, reader->columns->title) == 0)
        return false;
    if (names_other_column(reader->kind, title))
        return true;
    if (reader->sheet->is_transposed)
        return !is_one_character(title) && names_values(reader->kind, title);
    return reader->columns->is_named && !names_symbols(title);
}

static void read_columns(Reader *reader, const Row *row)
{
    const Columns *columns = reader->columns;

    /* In a table of nodes, the inner ones have no symbol. */
    if (reader->has_inner_nodes && !*row_text(row, columns->pairs[0].symbol))
        return;
    bool has_pair = false;
    for (size_t i = 0; i < columns->pair_count; i++) {
        ColumnPair at = columns->pairs[i];

        if (i > 0 && at.symbol >= row->count && at.value >= row->count)
            break;
        if (*row_text(row, at.symbol) || *row_text(row, at.value)) {
            read_pair_of_columns(reader, row, i);
            has_pair = true;
        }
    }
    if (!has_pair)
        read_pair_of_columns(reader, row, 0);
    for (size_t i = 0; i < row->count; i++)
        if (reader->result.roles[row->cells[i].number] == ROLE_NONE &&
            has_digit(row->cells[i].text) && sets_aside(reader, columns_title(columns, i)))
            reader->result.roles[row->cells[i].number] = ROLE_READ;
}

/* A row of totals has a weight, but no code. */
static bool is_total_without_value(const Reader *reader, const Row *row)
{
    return !reader->kind->is_weights && !is_readable(reader, row) &&
           (names_total(row->cells[0].text) ||
            names_total(row_text(row, first_pair(reader, row).symbol)));
}

static void read_row(Reader *reader, const Row *row)
{
    if (is_total_without_value(reader, row)) {
        set_role(reader, row, ROLE_NOTE);
    } else if (reader->columns->question) {
        reading_note_problem(&reader->result, reader->columns->question);
    } else if (reader->columns->placement == VALUE_IN_PAIRS) {
        read_columns(reader, row);
    } else {
        Problem problem = check_row(reader, row);

        if (problem.code == PROBLEM_CODES)
            add_pair(reader, row, first_pair(reader, row), row->count - 1, reader->first_block);
        else
            reading_note_problem(&reader->result, &problem);
    }
}

/* ---- Headers, headings and notes ---- */

static bool rows_are_equal(const Row *a, const Row *b)
{
    for (size_t i = 0; a->count == b->count && i < a->count; i++)
        if (strcmp(a->cells[i].text, b->cells[i].text) != 0)
            return false;
    return a->count == b->count;
}

/* `header` may be NULL. `first` is the index of the row after it. */
static void find_columns(Reader *reader, const Row *header, size_t first)
{
    Reading *result = &reader->result;

    reader->first_block += reader->columns->pair_count;

    /* The result tells of the columns that gave the first pair, or else of the first in doubt. */
    Columns found = columns_find(reader->kind, reader->sheet, header, first);
    bool is_told = result->pair_count == 0 || (found.rival && !result->columns.rival);
    reader->columns = is_told ? &result->columns : &reader->later_columns;
    columns_clear(reader->columns);
    *reader->columns = found;
    reader->header = header;
    reader->has_inner_nodes = any_cell(header, names_parents);

    if (result->pair_count == 0)
        result->is_titled = false;
    result->is_titled |= reader->columns->is_named || any_cell(header, names_symbols);
}

/* A header goes without a notice only if it is surely one: it names the values, and is the first or
 * the same again. */
static void take_header(Reader *reader, size_t index)
{
    const Row *row = &reader->sheet->rows[index];
    bool is_repeat = reader->header && rows_are_equal(row, reader->header);

    if (is_repeat)
        reader->first_block += reader->columns->pair_count;
    else
        find_columns(reader, row, index + 1);
    reader->is_in_notes = false;

    bool is_known = row->is_header ||
                    (reader->columns->is_named && (is_repeat || reader->result.pair_count == 0)) ||
                    (reader->sheet->is_transposed && reader->result.is_titled);
    set_role(reader, row,
             is_known && (reader->columns->is_chosen || !any_cell(row, has_digit)) ? ROLE_READ
                                                                                   : ROLE_HEADING);
}

bool looks_like_heading(const TableKind *kind, const Sheet *sheet, const Row *row)
{
    const char *last = row_text(row, row->count > 1 ? row->count - 1 : 1);

    /* This is how many symbols follow. */
    if (row == sheet->rows && row->count == 1 && is_one_character(row->cells[0].text) &&
        strtoul(row->cells[0].text, NULL, 10) == sheet->row_count - 1)
        return true;

    /* The other titles may be numbers, such as years. */
    if (row->count > 2 && !sheet->is_cut_at_spaces && names_symbols(row->cells[0].text) &&
        count_values(kind, row) + 1 == row->count)
        return true;
    if (row->is_keyed && !sheet->is_cut_at_spaces && row->count == 2 &&
        !is_one_character(row->cells[0].text))
        return !has_digit(last);
    if (sheet->is_cut_at_spaces && is_numbered_title(row) && (row == sheet->rows || row->count > 2))
        return true;

    /* A row that starts with one character is a symbol, even if its value is mistyped. The
     * exception is a header such as "x P(x)", with f, n, p or w for the weights. */
    if (is_one_character(row->cells[0].text) && row->count <= 2 &&
        !(*last && strchr("fnpwFNPW", *last)))
        return false;

    /* This is a row that was typed with a space, among rows that have a delimiter. */
    if (row->count == 1 && row->cells[0].text[1] == ' ' && kind->is_value(row->cells[0].text + 2))
        return false;
    return !has_digit(last) || (row->count > 2 && count_values(kind, row) == 0) ||
           (starts_like_note(row) && row->count > 2 && sheet->is_cut_at_spaces);
}

/* A header may take two rows, the second of which divides one of its titles. */
static bool continues_header(const Reader *reader, const Row *row)
{
    const Row *end = reader->sheet->rows + reader->sheet->row_count;

    return reader->header && row == reader->header + 1 && row + 1 < end && row->count > 1 &&
           !any_cell(row, has_digit) && !is_one_character(row->cells[0].text) &&
           !reader->sheet->is_cut_at_spaces &&
           (row[1].count > row[-1].count || !*row->cells[0].text);
}

static bool is_note(Reader *reader, const Row *row)
{
    const Sheet *sheet = reader->sheet;
    const Columns *columns = reader->columns;
    bool is_word = !is_one_character(row->cells[0].text);

    /* Under a wide table, a blank line and a short row start a block of remarks or figures. */
    if (row->follows_gap && columns->placement == VALUE_IN_PAIRS && columns->width > 2 &&
        reader->result.pair_count > 0)
        reader->is_in_notes = !is_readable(reader, row) && (is_word || reader->is_in_notes) &&
                              (row->count != columns->width || sheet->is_cut_at_spaces);
    if (row->is_note || reader->is_in_notes || is_pandas_footer(row))
        return true;
    if (sheet->is_transposed || sheet->has_no_headings)
        return false;

    bool precedes_header = is_word && row + 1 < sheet->rows + sheet->row_count &&
                           (row->count == 1 || is_numbered_title(row)) &&
                           (is_header(reader->kind, row + 1) ||
                            (reader->header && rows_are_equal(row + 1, reader->header)));
    if (precedes_header)
        return sheet->is_cut_at_spaces || !is_readable(reader, row);
    if (starts_like_note(row))
        return !is_readable(reader, row) ? is_word || row->count != 2
                                         : sheet->is_cut_at_spaces && row->count > 2 &&
                                               columns->placement != VALUE_IN_PAIRS;
    return is_word && (row->count == 1 || (sheet->is_cut_at_spaces && !any_cell(row, has_digit))) &&
           is_prose(row);
}

/* Within a table, "count⇥unknown" is a row with a mistyped value, and no header. */
static bool is_new_header(const Reader *reader, const Row *row)
{
    const Sheet *sheet = reader->sheet;

    return !sheet->has_no_headings && !reader->is_in_notes && is_header(reader->kind, row) &&
           (row->is_header || row->follows_gap || sheet->is_transposed ||
            reader->result.pair_count == 0 || any_cell(row, names_symbols));
}

/* Returns the index of the header among the first rows, or the number of rows if there is none. Of
 * two in a row, the first is a title such as "Letter frequencies". */
static size_t find_first_header(const Reader *reader)
{
    const Sheet *sheet = reader->sheet;
    size_t found = sheet->row_count;

    for (size_t i = 0; i < sheet->row_count && i < MAX_HEADINGS; i++) {
        if (is_header(reader->kind, &sheet->rows[i]))
            found = i;
        else if (found < i && count_values(reader->kind, &sheet->rows[i]) > 0)
            break;
    }
    return found;
}

/* Above the header, "a 5" is a row of the table, but "Year 2024" is not. */
static void read_above_header(Reader *reader, const Row *row)
{
    ColumnPair at = first_pair(reader, row);

    if (row->count == reader->header->count && is_one_character(row_text(row, at.symbol)) &&
        any_cell(row, has_digit) && !is_numbered_title(row))
        read_row(reader, row);
    else if (any_cell(row, has_digit))
        set_role(reader, row, ROLE_HEADING);
}

/* Reads the top of the sheet, and returns the index of the first row after it. */
static size_t read_headings(Reader *reader)
{
    const Sheet *sheet = reader->sheet;
    size_t first = sheet->has_no_headings ? sheet->row_count : find_first_header(reader);

    if (first < sheet->row_count) {
        take_header(reader, first);
        for (size_t i = 0; i < first; i++)
            read_above_header(reader, &sheet->rows[i]);
        return first + 1;
    }

    find_columns(reader, NULL, 0);
    for (first = 0; first < MAX_HEADINGS && first + 1 < sheet->row_count; first++) {
        const Row *row = &sheet->rows[first];

        if (sheet->has_no_headings ||
            (first_pair(reader, row).value == 0 ? reader->kind->is_value(row->cells[0].text)
                                                : !looks_like_heading(reader->kind, sheet, row)))
            break;
        take_header(reader, first);
    }
    return first;
}

Reading read_down(const TableKind *kind, const Sheet *sheet)
{
    Reader reader = {.kind = kind, .sheet = sheet};
    Reading *result = &reader.result;

    reader.columns = &reader.later_columns;
    result->roles = allocate(sheet->cell_count + 1, 1);
    for (size_t i = read_headings(&reader); i < sheet->row_count; i++) {
        const Row *row = &sheet->rows[i];
        bool repeats_header = reader.header && rows_are_equal(row, reader.header);

        if (repeats_header || is_new_header(&reader, row) ||
            (continues_header(&reader, row) && row[1].count > row[-1].count))
            take_header(&reader, i);
        else if (continues_header(&reader, row))
            set_role(&reader, row, ROLE_HEADING);
        else if (is_note(&reader, row))
            set_role(&reader, row, result->pair_count > 0 ? ROLE_NOTE : ROLE_HEADING);
        else
            read_row(&reader, row);
    }
    if (sheet->row_count > 0 && result->pair_count == 0)
        reading_note_problem(result,
                             &(Problem){PROBLEM_TABLE_WITHOUT_ROWS,
                                        .line = sheet->rows[sheet->row_count - 1].cells[0].line});
    columns_clear(&reader.later_columns);
    return reader.result;
}
