#include "code/working/working-table.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/weight-text.h"

#include <math.h>

#define DECIMALS 4

static bool adds_up_to_one(const Code *code)
{
    return code->weights->notation != NOTATION_COUNT &&
           code->weights->total == code->weights->denominator;
}

Working working_of(const Code *code, uint32_t max_rows)
{
    uint32_t distinct = code->weights->distinct;
    Working working = {code, distinct < max_rows ? distinct : max_rows - 2,
                       .row_count = distinct < max_rows ? distinct + 1 : max_rows};

    for (WorkingColumn column = 0; column < WORKING_COLUMNS; column++)
        working.columns[working.column_count++] = column;
    if (adds_up_to_one(code))
        working_drop_column(&working, WORKING_WEIGHT);
    return working;
}

bool working_has_column(const Working *working, WorkingColumn column)
{
    Working copy = *working;

    return working_drop_column(&copy, column);
}

bool working_drop_column(Working *working, WorkingColumn column)
{
    size_t count = working->column_count;

    working->column_count = 0;
    for (size_t i = 0; i < count; i++)
        if (working->columns[i] != column)
            working->columns[working->column_count++] = working->columns[i];
    return working->column_count < count;
}

const char *working_title(const Code *code, WorkingColumn column)
{
    const char *const titles[WORKING_COLUMNS] = {
        _("Symbol"), _(code->weights->alphabet->weight_title),
        "p",         "−log₂ p",
        "−p·log₂ p", _("Code"),
        "ℓ",         "p·ℓ"};

    return titles[column];
}

bool working_column_is_numeric(WorkingColumn column)
{
    return column != WORKING_SYMBOL && column != WORKING_CODE;
}

/* Turning the fraction over saves a minus sign, which would make a certain symbol's −0. */
double information_of(const Code *code, const Symbol *symbol)
{
    return log2(share_of(code->weights->total, symbol->weight));
}

static double number_of_symbol(const Code *code, const Symbol *symbol, WorkingColumn column)
{
    double probability = share_of(symbol->weight, code->weights->total);

    switch (column) {
    case WORKING_WEIGHT:
        return weight_value(code->weights, symbol->weight);
    case WORKING_PROBABILITY:
        return probability;
    case WORKING_INFORMATION:
        return information_of(code, symbol);
    case WORKING_ENTROPY_TERM:
        return probability * information_of(code, symbol);
    case WORKING_LENGTH:
        return code_length_of(code, symbol);
    case WORKING_LENGTH_TERM:
        return probability * code_length_of(code, symbol);
    default:
        return NAN;
    }
}

static double sum_of(const Code *code, WorkingColumn column)
{
    switch (column) {
    case WORKING_WEIGHT:
        return weight_value(code->weights, code->weights->total);
    case WORKING_PROBABILITY:
        return 1;
    case WORKING_ENTROPY_TERM:
        return code->entropy_per_symbol;
    case WORKING_LENGTH_TERM:
        return code->mean_length_per_symbol;
    default:
        return NAN;
    }
}

static bool is_row_of_others(const Working *working, uint32_t row)
{
    return row == working->symbol_rows && row + 1 < working->row_count;
}

double working_number(const Working *working, uint32_t row, WorkingColumn column)
{
    const Code *code = working->code;

    if (row < working->symbol_rows)
        return number_of_symbol(code, code->ranked[row], column);

    double sum = sum_of(code, column);
    for (uint32_t rank = 0; is_row_of_others(working, row) && rank < row; rank++)
        sum -= number_of_symbol(code, code->ranked[rank], column);
    return sum;
}

static uint64_t weight_of_row(const Working *working, uint32_t row)
{
    const Code *code = working->code;
    uint64_t weight = row < working->symbol_rows ? code->ranked[row]->weight : code->weights->total;

    for (uint32_t rank = 0; is_row_of_others(working, row) && rank < row; rank++)
        weight -= code->ranked[rank]->weight;
    return weight;
}

char *format_probability(const Code *code, uint64_t weight)
{
    double probability = share_of(weight, code->weights->total);

    return adds_up_to_one(code) ? format_weight(code->weights, weight)
                                : format_rounded(probability, decimals_for(probability, DECIMALS));
}

static char *title_of_row(const Working *working, uint32_t row)
{
    if (is_row_of_others(working, row))
        /* Translators: a row of a table, for the symbols that it leaves out. Keep it short. */
        return format_plural("%s other", "%s others", working->code->weights->distinct - row);
    return copy_string(row < working->symbol_rows ? working->code->ranked[row]->label : "Σ");
}

char *working_cell(const Working *working, uint32_t row, WorkingColumn column)
{
    const Code *code = working->code;
    double number = working_number(working, row, column);

    if (column == WORKING_SYMBOL)
        return title_of_row(working, row);
    if (column == WORKING_CODE && row < working->symbol_rows)
        return copy_string(codeword_of(code, code->ranked[row]));
    if (isnan(number))
        return copy_string("");
    if (column == WORKING_WEIGHT || (column == WORKING_PROBABILITY && adds_up_to_one(code)))
        return format_weight(code->weights, weight_of_row(working, row));
    return format_decimal(number, column == WORKING_LENGTH ? 0 : decimals_for(number, DECIMALS));
}
