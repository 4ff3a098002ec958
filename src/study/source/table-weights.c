#include "study/source/table-weights.h"

#include "huf/huf-internal.h"
#include "study/analysis/weight-text.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/source/table-number.h"
#include "study/source/table-reader.h"

#include <string.h>
#include <strings.h>

static bool is_number(const char *text)
{
    TableNumber number;

    return table_number_parse(text, COMMA_UNKNOWN, &number) ||
           table_number_parse(text, COMMA_THOUSANDS, &number);
}

/* One clear number, such as 0,25, settles what 1,234 means in the same table. If the numbers
 * disagree, nothing is settled. */
static Comma find_meaning_of_comma(const Table *table)
{
    bool is_shown[3] = {false};

    for (size_t i = 0; i < table->count; i++) {
        TableNumber number;

        table_number_parse(table->entries[i].value, COMMA_UNKNOWN, &number);
        is_shown[number.comma_meaning] = true;
    }
    if (is_shown[COMMA_DECIMAL] == is_shown[COMMA_THOUSANDS])
        return COMMA_UNKNOWN;
    return is_shown[COMMA_DECIMAL] ? COMMA_DECIMAL : COMMA_THOUSANDS;
}

static Problem *value_problem(ProblemCode code, const TableEntry *entry)
{
    return problem_new(code, .line = entry->line, .column = entry->column, .subject = entry->value);
}

static Problem *read_number(const TableEntry *entry, Comma comma, TableNumber *number)
{
    if (!table_number_parse(entry->value, comma, number))
        table_number_parse(entry->value, COMMA_THOUSANDS, number);
    if (number->is_negative)
        return value_problem(PROBLEM_WEIGHT_NEGATIVE, entry);
    if (number->is_too_long)
        return value_problem(PROBLEM_WEIGHT_TOO_LONG, entry);
    if (number->is_ambiguous && comma == COMMA_UNKNOWN)
        return value_problem(PROBLEM_WEIGHT_AMBIGUOUS_COMMA, entry);
    return NULL;
}

/* Reads every weight, and gives the analysis their notation and their least common denominator. */
static Problem *read_numbers(const Table *table, TableNumber *numbers, Analysis *analysis)
{
    Comma comma = find_meaning_of_comma(table);
    bool has_percent = false;

    for (size_t i = 0; i < table->count; i++) {
        const TableEntry *entry = &table->entries[i];
        TableNumber *number = &numbers[i];
        Problem *problem = read_number(entry, comma, number);

        if (problem)
            return problem;

        uint64_t factor = number->denominator /
                          huf_greatest_common_divisor(number->denominator, analysis->denominator);
        if (__builtin_mul_overflow(analysis->denominator, factor, &analysis->denominator))
            return value_problem(PROBLEM_WEIGHT_TOO_LONG, entry);
        /* Notation goes from counts to fractions, and each can write exactly all that those before
         * it can. So the greatest one in the table suits every weight. */
        if (number->notation > analysis->notation)
            analysis->notation = number->notation;
        has_percent |= number->notation == NOTATION_PERCENT;
    }

    /* Among percentages, a plain number above 1 has probably lost its percent sign. */
    for (size_t i = 0; has_percent && i < table->count; i++)
        if (numbers[i].notation != NOTATION_PERCENT &&
            numbers[i].numerator > numbers[i].denominator)
            return value_problem(PROBLEM_WEIGHT_NOT_PERCENT, &table->entries[i]);
    return NULL;
}

static Problem *add_symbols(Table *table, const TableNumber *numbers, Analysis *analysis)
{
    uint64_t total = 0;

    for (uint32_t i = 0; i < table->count; i++) {
        TableEntry *entry = &table->entries[i];
        uint64_t weight = 0;
        bool overflows = __builtin_mul_overflow(
            numbers[i].numerator, analysis->denominator / numbers[i].denominator, &weight);

        /* A spreadsheet often ends with a row for the total, which is not a symbol. */
        if (i > 1 && i + 1 == table->count && weight == total &&
            (strcasecmp(entry->text, "total") == 0 || strcasecmp(entry->text, "somme") == 0 ||
             strcasecmp(entry->text, "sum") == 0)) {
            analysis_add_notice(analysis, format(_("Line %zu was read as a total."), entry->line));
            analysis->symbol_count--;
            break;
        }
        if (overflows || __builtin_add_overflow(total, weight, &total))
            return value_problem(PROBLEM_WEIGHT_TOO_LONG, entry);
        analysis->symbols[i] = (Symbol){
            .value = HUF_NONE,
            .appearance = i,
            .weight = weight,
            .text = copy_string(entry->text),
            .text_size = strlen(entry->text),
            .label = copy_string(entry->label),
        };
    }
    if (table->count > 0 && total == 0)
        return problem_new(PROBLEM_WEIGHTS_ALL_ZERO);
    if (analysis->notation != NOTATION_COUNT && total != analysis->denominator) {
        AUTO_FREE char *sum = format_weight(analysis, total);

        analysis_add_notice(
            analysis,
            /* Translators: %s is a number, such as 0.9 or 110%. */
            format(_("The weights add up to %s, so they are normalised by that sum."), sum));
    }
    return NULL;
}

Analysis *table_weights_read(const char *text, Problem **problem)
{
    static const char *const headers[] = {"weight",  "poids",    "count", "effectif", "occur",
                                          "nombre",  "freq",     "fréq",  "FRÉQ",     "prob",
                                          "percent", "pourcent", "%",     NULL};
    const TableKind kind = {
        .is_value = is_number,
        .headers = headers,
        .refuses_square = true,
        .missing = PROBLEM_WEIGHT_MISSING,
        .invalid = PROBLEM_WEIGHT_INVALID,
    };
    Table table;

    *problem = table_read(text, &kind, &table);

    Analysis *analysis = analysis_new(UNIT_ROW, 1, (uint32_t)table.count);
    AUTO_FREE TableNumber *numbers = allocate(table.count, sizeof *numbers);
    if (table.guessed_heading_line)
        analysis_add_notice(
            analysis, format(_("Line %zu was read as a heading."), table.guessed_heading_line));
    if (!*problem)
        *problem = read_numbers(&table, numbers, analysis);
    if (!*problem)
        *problem = add_symbols(&table, numbers, analysis);
    table_clear(&table);
    if (!*problem)
        return analysis;
    analysis_free(analysis);
    return NULL;
}
