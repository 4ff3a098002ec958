/* The user does not say how the table is written. So the reader makes three decisions, in this
 * order, and never goes back on one: how the text is cut into cells (separator.h), which way the
 * table runs (direction.h), and which columns hold what (columns.h). A cell that then does not fit
 * is an error, and what is still in doubt is a question. */
#include "sources/tables/table-reader.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "sources/tables/bare-list.h"
#include "sources/tables/decisions.h"
#include "sources/tables/table-notice.h"
#include "sources/tables/titles.h"

#include <string.h>

/* ---- From a reading to a table ---- */

static char *join_symbol(const Pair *pair)
{
    char *text = copy_string(pair->symbol->text);

    for (size_t i = 1; i < pair->symbol_cells; i++)
        append_part(&text, " ", copy_string(pair->symbol[i].text));
    return text;
}

static int by_block(const void *first, const void *second)
{
    const Pair *a = first;
    const Pair *b = second;

    return a->block != b->block ? (a->block > b->block) - (a->block < b->block)
                                : (a->row > b->row) - (a->row < b->row);
}

static char *find_other_decimal(const TableKind *kind, const Pair *pair)
{
    for (const Cell *cell = pair->row->cells; cell < pair->row->cells + pair->row->count; cell++)
        if (cell != pair->symbol && cell != pair->value && strpbrk(cell->text, ".,") &&
            kind->is_value(cell->text))
            return copy_string(cell->text);
    return NULL;
}

static TableEntry make_entry(const Pair *pair)
{
    return (TableEntry){
        .text = join_symbol(pair),
        .value = copy_string(pair->value->text),
        .line = pair->value->line,
        .column = pair->value->column,
        .code = pair->code ? copy_string(pair->code->text) : NULL,
        .code_line = (pair->code ? pair->code : pair->value)->line,
        .code_column = pair->code ? pair->code->column : 0,
    };
}

static Table make_table(const TableKind *kind, const Sheet *sheet, const Sheet *arranged,
                        Reading *reading)
{
    const Columns *columns = &reading->columns;
    Table table = {
        .entries = allocate(reading->pair_count, sizeof(TableEntry)),
        .count = reading->pair_count,
        .notice = describe_assumptions(kind, sheet, arranged, reading),
        .title = copy_string_or_null(columns->title),
        .rival = copy_string_or_null(columns->rival),
        .code_title = copy_string_or_null(columns->code_title),
        .code_rival = copy_string_or_null(columns->code_rival),
        .choices = copy_string_or_null(columns->choices),
        .choice = copy_string_or_null(columns->choice),
        .is_named = columns->is_named,
        .has_labels =
            any_cell(columns->header, names_codes) || any_cell(columns->header, names_parents),
    };

    if (table.count > 0) {
        table.other_decimal = find_other_decimal(kind, reading->pairs);
        qsort(reading->pairs, reading->pair_count, sizeof(Pair), by_block);
    }
    for (size_t i = 0; i < table.count; i++)
        table.entries[i] = make_entry(&reading->pairs[i]);
    return table;
}

/* ---- From a sheet to a reading ---- */

/* In "1 2" above "3 4", the symbols could be 1 and 3, or 1 and 2. A number such as 0.5 at the top
 * right would not be a symbol, and so settles it. */
static bool reads_both_ways(const TableKind *kind, const Sheet *sheet, const Reading *reading)
{
    if (!kind->is_weights || kind->column || reading->pair_count != 2 || reading->columns.header ||
        reading->is_titled || sheet->has_no_headings || sheet->is_transposed)
        return false;

    const Row *top = reading->pairs[0].row;
    return !top->is_keyed && top->count == 2 && count_values(kind, top) == 2 &&
           count_values(kind, reading->pairs[1].row) == 2 && !has_decimals(top->cells[1].text);
}

static Problem *find_problem(const TableKind *kind, const Sheet *sheet, const Sheet *arranged,
                             const Reading *reading)
{
    const Cell *fault = &sheet->syntax_error;

    if (fault->line > 0)
        return problem_new(*fault->text ? PROBLEM_SYNTAX : PROBLEM_BRACKET_NOT_CLOSED,
                           .line = fault->line, .subject = *fault->text ? fault->text : NULL);
    if (reading->problem)
        return problem_copy(reading->problem);
    if (reading->pair_count > MAX_TABLE_ROWS)
        return problem_new(PROBLEM_TOO_MANY_ROWS, .limit = MAX_TABLE_ROWS);
    if (reads_both_ways(kind, arranged, reading))
        return problem_new(PROBLEM_TABLE_READS_BOTH_WAYS, .line = reading->pairs[0].value->line);
    return NULL;
}

static Problem *read_sheet(const TableKind *kind, const Sheet *sheet, Table *table)
{
    size_t headings = 0;
    Sheet turned = turn_downwards(kind, sheet, &headings);
    const Sheet *arranged = turned.row_count > 0 ? &turned : sheet;
    Reading reading = read_down(kind, arranged);

    for (const Row *row = sheet->rows; row < sheet->rows + headings; row++)
        for (size_t i = 0; i < row->count; i++)
            reading.roles[row->cells[i].number] = ROLE_HEADING;

    Problem *problem = find_problem(kind, sheet, arranged, &reading);
    if (problem)
        table->choices = copy_string_or_null(reading.columns.choices);
    else
        *table = make_table(kind, sheet, arranged, &reading);
    reading_clear(&reading);
    sheet_clear(&turned);
    return problem;
}

/* ---- Labels ---- */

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

Problem *table_label_entries(Table *table)
{
    size_t limit = table->has_labels ? MAX_OWN_LABEL_CHARACTERS : MAX_LABEL_CHARACTERS;

    for (size_t i = 0; i < table->count; i++) {
        TableEntry *entry = &table->entries[i];

        if (utf8_count(entry->text) > limit)
            return problem_new(PROBLEM_SYMBOL_TOO_LONG, .line = entry->line, .subject = entry->text,
                               .limit = limit);
        uint32_t character = 0;

        entry->label = table->has_labels && character_of_label(entry->text, &character)
                           ? character_label(character)
                           : word_label(entry->text);
    }
    return find_duplicate(table);
}

Problem *table_read(const TypedTable *typed, const TableKind *kind, const huf_options *options,
                    Table *table)
{
    AUTO_PROBLEM *fault_in_list = NULL;

    *table = (Table){0};
    if (!typed->column && read_bare_list(typed->text, kind, table, &fault_in_list))
        return table->count > MAX_TABLE_ROWS
                   ? problem_new(PROBLEM_TOO_MANY_ROWS, .limit = MAX_TABLE_ROWS)
                   : table_label_entries(table);
    table_clear(table);

    TableKind wanted = *kind;
    wanted.column = typed->column;

    Sheet sheet = cut_at_separator(&wanted, typed->text, options);
    Problem *problem = NULL;

    if (work_is_cancelled(options))
        problem = problem_cancelled();
    else if (sheet.row_count > 0)
        problem = read_sheet(&wanted, &sheet, table);
    sheet_clear(&sheet);

    /* Read as a table, a list with a mistyped value is faulted for what it never meant to have. */
    if (problem && fault_in_list && !work_is_cancelled(options)) {
        problem_free(problem);
        table_clear(table);
        return problem_copy(fault_in_list);
    }
    return problem ? problem : table_label_entries(table);
}

void table_clear(Table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        free(table->entries[i].text);
        free(table->entries[i].label);
        free(table->entries[i].value);
        free(table->entries[i].code);
    }
    free(table->entries);
    free(table->notice);
    free(table->title);
    free(table->rival);
    free(table->code_title);
    free(table->code_rival);
    free(table->choices);
    free(table->choice);
    free(table->other_decimal);
    *table = (Table){0};
}
