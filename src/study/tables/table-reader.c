/* The user does not say how the table is written. So the text is cut by each split of
 * sheets/splits.h in turn, and each sheet is read down, across and in pairs. The reading with the
 * best Score wins. If the winner met a problem on the way, that problem is reported. */
#include "study/tables/table-reader.h"

#include "study/base/cancel.h"
#include "study/base/memory.h"
#include "study/sheets/splits.h"
#include "study/tables/layouts.h"
#include "study/tables/table-notice.h"
#include "study/tables/titles.h"
#include "study/text/label.h"
#include "study/text/utf8.h"

#include <string.h>

/* This says when a split has done well enough that the others need not be tried. */
typedef enum {
    TRUST_ANY_ROW,  /* its notation cannot be there by chance */
    TRUST_NO_FAULT, /* its delimiter is seldom there by chance */
    TRUST_HEADER,   /* it counts only under a header */
    TRUST_SCORE,
} Trust;

/* If several splits read a text equally well, the first of them wins. */
static const struct {
    Sheet (*cut)(const char *text);
    Trust trust;
} splits[] = {
    {split_uniq_counts, TRUST_ANY_ROW}, {split_literal, TRUST_ANY_ROW},
    {split_tabular, TRUST_ANY_ROW},     {split_at_tabs, TRUST_NO_FAULT},
    {split_at_bars, TRUST_NO_FAULT},    {split_at_semicolons, TRUST_NO_FAULT},
    {split_aligned, TRUST_HEADER},      {split_brackets, TRUST_SCORE},
    {split_loosely, TRUST_SCORE},       {split_at_spaces, TRUST_SCORE},
    {split_at_commas, TRUST_SCORE},
};

/* Each field only breaks the ties of those above it. */
typedef struct {
    bool is_sure; /* a header names the values, and every row under it fits */
    size_t fitting_rows;
    HeaderKind header;
    bool has_columns; /* with no row that fits, this gives the most helpful problem */
    bool is_cut;      /* no cell such as "b,1/0" was left whole */
} Score;

typedef struct {
    const TableKind *kind;
    const huf_options *options;
    size_t split; /* the one that is being tried */
    const Sheet *sheet;
    bool is_cut;

    /* The best reading so far. */
    Score score;
    size_t best_split; /* LENGTH_OF(splits) before the first */
    Table table;
    Problem *problem;
} Search;

/* ---- From a reading to a table ---- */

static char *join_symbol(const Pair *pair)
{
    char *text = copy_string(pair->symbol->text);

    for (size_t i = 1; i < pair->symbol_cells; i++) {
        AUTO_FREE char *start = text;

        text = format("%s %s", start, pair->symbol[i].text);
    }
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

static Table make_table(const Search *search, const Sheet *arranged, Reading *reading)
{
    Table table = {
        .entries = allocate(reading->pair_count, sizeof(TableEntry)),
        .count = reading->pair_count,
        .notice = describe_assumptions(search->kind, search->sheet, arranged, reading),
        .title = copy_string_or_null(reading->title),
        .rival = copy_string_or_null(reading->rival),
        .has_labels =
            any_cell(reading->titles, names_codes) || any_cell(reading->titles, names_parents),
    };

    if (table.count > 0) {
        table.other_decimal = find_other_decimal(search->kind, reading->pairs);
        qsort(reading->pairs, reading->pair_count, sizeof(Pair), by_block);
    }
    for (size_t i = 0; i < table.count; i++) {
        const Cell *value = reading->pairs[i].value;

        table.entries[i] = (TableEntry){.text = join_symbol(&reading->pairs[i]),
                                        .value = copy_string(value->text),
                                        .line = value->line,
                                        .column = value->column};
    }
    return table;
}

/* ---- Choosing among readings ---- */

static bool has_digit_in_symbol(const Reading *reading)
{
    for (size_t i = 0; i < reading->pair_count; i++)
        if (has_digit(reading->pairs[i].symbol->text) &&
            strchr(reading->pairs[i].symbol->text, ' '))
            return true;
    return false;
}

static bool is_better(const Search *search, Score score, const Reading *reading)
{
    Score best = search->score;

    if (search->best_split == LENGTH_OF(splits))
        return true;
    if (score.is_sure != best.is_sure)
        return score.is_sure;
    if (score.fitting_rows != best.fitting_rows)
        return score.fitting_rows > best.fitting_rows;
    if (score.header != best.header)
        return score.header > best.header;
    if (score.has_columns != best.has_columns)
        return score.has_columns;

    if (score.is_cut != best.is_cut)
        return score.is_cut;

    /* Another split must not win merely because it hides a mistyped value in a symbol. Nor
     * may another layout win by passing over a question. */
    bool may_hide_value = search->sheet->is_cut_at_spaces || has_digit_in_symbol(reading);
    return search->problem && !search->problem->choices && !reading->problem &&
           (search->split == search->best_split || !may_hide_value);
}

/* Keeps the reading if it is the best so far, then clears it. */
static void consider(Search *search, const Sheet *arranged, Reading *reading)
{
    const Cell *fault = &search->sheet->syntax_error;

    if (fault->line > 0) {
        problem_clear(&reading->problem);
        reading->problem =
            problem_new(*fault->text ? PROBLEM_SYNTAX : PROBLEM_BRACKET_NOT_CLOSED,
                        .line = fault->line, .subject = *fault->text ? fault->text : NULL);
    }

    Score score = {
        .is_sure = reading->header == HEADER_OF_VALUES && !reading->problem && search->is_cut &&
                   (reading->fitting_rows > 1 || any_cell(reading->titles, names_symbols)),
        .fitting_rows = reading->fitting_rows,
        .header = reading->header,
        .has_columns = reading->fitting_rows == 0 && fault->line == 0 &&
                       arranged->rows[arranged->row_count - 1].count > 1,
        .is_cut = search->is_cut,
    };
    bool lacks_header = splits[search->split].trust == TRUST_HEADER && score.header == HEADER_NONE;
    if (!lacks_header && is_better(search, score, reading)) {
        if (reading->pair_count > MAX_TABLE_ROWS)
            reading_note_problem(reading,
                                 &(Problem){PROBLEM_TOO_MANY_ROWS, .limit = MAX_TABLE_ROWS});
        table_clear(&search->table);
        problem_clear(&search->problem);
        if (reading->problem)
            search->problem = problem_copy(reading->problem);
        else
            search->table = make_table(search, arranged, reading);
        search->score = score;
        search->best_split = search->split;
    }
    reading_clear(reading);
}

/* In "1 2" above "3 4", the symbols could be 1 and 3, or 1 and 2. A number such as 0.5 at the top
 * right would not be a symbol, and so settles it. */
static bool reads_both_ways(const TableKind *kind, const Sheet *sheet, const Reading *down)
{
    if (!kind->is_weights || down->pair_count != 2 || down->problem || down->titles ||
        down->header != HEADER_NONE || sheet->has_counts_first)
        return false;

    const Row *top = down->pairs[0].row;
    return !top->is_keyed && top->count == 2 && count_values(kind, top) == 2 &&
           count_values(kind, down->pairs[1].row) == 2 && !strpbrk(top->cells[1].text, ".,/%");
}

static void try_down(Search *search)
{
    Reading down = read_down(search->kind, search->sheet);

    if (splits[search->split].trust != TRUST_ANY_ROW &&
        reads_both_ways(search->kind, search->sheet, &down))
        down.problem =
            problem_new(PROBLEM_TABLE_READS_BOTH_WAYS, .line = down.pairs[0].value->line);
    consider(search, search->sheet, &down);
}

/* Says whether the row from which a table was read across rather starts one that runs down. It does
 * if it is a header, or a symbol with a value beside it. */
static bool runs_down(const Search *search, const Row *top, const Reading *across)
{
    const TableKind *kind = search->kind;

    if (is_header(kind, top))
        return !is_one_character(top->cells[1].text) &&
               (names_symbols(top->cells[0].text) || search->sheet->row_count > 2);
    if (!kind->is_value(top->cells[1].text))
        return top->count == 2 && across->header != HEADER_NONE &&
               !names_symbols(top->cells[0].text) && search->sheet->row_count > 2;
    return top->count == 2 ||
           (across->header == HEADER_NONE && !kind->is_value(top->cells[0].text));
}

/* Reads a rearranged sheet, which lacks the headings above `first_row`, then clears it. */
static void try_layout(Search *search, Sheet arranged, size_t first_row)
{
    if (arranged.row_count > 0 && !work_is_cancelled(search->options)) {
        Reading reading = read_down(search->kind, &arranged);
        const Row *top = &search->sheet->rows[first_row];

        for (const Row *row = search->sheet->rows; row < top; row++)
            for (size_t i = 0; i < row->count; i++)
                reading.roles[row->cells[i].number] = ROLE_HEADING;

        if (arranged.is_transposed && runs_down(search, top, &reading))
            reading_clear(&reading);
        else
            consider(search, &arranged, &reading);
    }
    sheet_clear(&arranged);
}

static bool is_cut_at_commas(const TableKind *kind, const Sheet *sheet)
{
    for (size_t i = 0; sheet->is_cut_at_spaces && i < sheet->cell_count; i++)
        if (holds_uncut_number(sheet->cells[i].text) && !kind->is_value(sheet->cells[i].text))
            return false;
    return true;
}

/* The layouts across and in pairs are tried again after each row that may be a heading. */
static void try_sheet(Search *search)
{
    const Sheet *sheet = search->sheet;

    search->is_cut = is_cut_at_commas(search->kind, sheet);
    try_down(search);
    for (size_t first = 0; first < sheet->row_count && first < MAX_HEADINGS; first++) {
        if (sheet->has_counts_first || work_is_cancelled(search->options))
            break;
        try_layout(search, layout_across(search->kind, sheet, first), first);
        if (!search->score.is_sure)
            try_layout(search, layout_in_pairs(search->kind, sheet, first), first);
        if (!looks_like_heading(search->kind, sheet, &sheet->rows[first]))
            break;
    }
}

static bool is_settled(const Search *search)
{
    Trust trust = splits[search->split].trust;
    bool is_faultless = !search->problem || search->problem->code == PROBLEM_TOO_MANY_ROWS;

    if (search->best_split != search->split)
        return false;
    if (trust == TRUST_ANY_ROW)
        return search->score.fitting_rows > 0;
    return trust != TRUST_SCORE && is_faultless && search->score.fitting_rows > 1;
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

static Problem *label_entries(Table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        TableEntry *entry = &table->entries[i];

        if (utf8_count(entry->text) > MAX_LABEL_CHARACTERS)
            return problem_new(PROBLEM_SYMBOL_TOO_LONG, .line = entry->line, .subject = entry->text,
                               .limit = MAX_LABEL_CHARACTERS);
        uint32_t character = 0;

        entry->label = table->has_labels && character_of_label(entry->text, &character)
                           ? character_label(character)
                           : word_label(entry->text);
    }
    return find_duplicate(table);
}

Problem *table_read(const char *text, const TableKind *kind, const huf_options *options,
                    Table *table)
{
    Search search = {.kind = kind, .options = options, .best_split = LENGTH_OF(splits)};

    for (; search.split < LENGTH_OF(splits) && !work_is_cancelled(options); search.split++) {
        Sheet sheet = splits[search.split].cut(text);

        search.sheet = &sheet;
        if (sheet.row_count > 0 && !work_is_cancelled(options))
            try_sheet(&search);
        sheet_clear(&sheet);
        if (is_settled(&search))
            break;
    }
    *table = search.table;
    if (work_is_cancelled(options)) {
        problem_free(search.problem);
        return problem_cancelled();
    }
    return search.problem ? search.problem : label_entries(table);
}

void table_clear(Table *table)
{
    for (size_t i = 0; i < table->count; i++) {
        free(table->entries[i].text);
        free(table->entries[i].label);
        free(table->entries[i].value);
    }
    free(table->entries);
    free(table->notice);
    free(table->title);
    free(table->rival);
    free(table->other_decimal);
    *table = (Table){0};
}
