#include "sources/tables/table-weights.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "code/alphabets/row-alphabet.h"
#include "code/weight-text.h"
#include "huf/huf-internal.h"
#include "sources/tables/cells/table-number.h"
#include "sources/tables/titles.h"

#include <math.h>
#include <string.h>

/* Under this total, the cost of any code fits in 64 bits too. */
#define LARGEST_SAFE_TOTAL 9e17
#define LARGEST_ROUNDED_TOTAL 2e15

/* One clear number, such as 0,25, settles what 1,234 means in the same table. If the numbers
 * disagree, nothing is settled. If none is clear, English titles may: counts are whole, and
 * Ramure's own tables group their thousands. */
static Comma find_meaning_of_comma(const Table *table)
{
    bool is_shown[3] = {false};

    TableNumber number;

    for (size_t i = 0; i < table->count; i++) {
        table_number_parse(table->entries[i].value, COMMA_UNKNOWN, &number);
        is_shown[number.comma_meaning] = true;
    }
    if (!is_shown[COMMA_DECIMAL] && !is_shown[COMMA_THOUSANDS]) {
        if (table->other_decimal &&
            table_number_parse(table->other_decimal, COMMA_UNKNOWN, &number) &&
            number.comma_meaning != COMMA_UNKNOWN)
            return number.comma_meaning;
        if (table->title && (strcasestr(table->title, "count") ||
                             (table->has_labels && strcmp(table->title, "Weight") == 0)))
            return COMMA_THOUSANDS;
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
    double value = 0;

    if (!table_number_parse(entry->value, comma, number))
        table_number_parse(entry->value, COMMA_THOUSANDS, number);
    if (number->is_negative)
        return value_problem(PROBLEM_WEIGHT_NEGATIVE, entry);
    if (number->is_too_long && !table_number_parse_float(entry->value, &value))
        return value_problem(PROBLEM_WEIGHT_TOO_LONG, entry);
    if (number->is_ambiguous && comma == COMMA_UNKNOWN)
        return value_problem(PROBLEM_WEIGHT_AMBIGUOUS_COMMA, entry);
    return NULL;
}

static double approximate_value(const TableEntry *entry, const TableNumber *number)
{
    double value = 0;

    return table_number_parse_float(entry->value, &value)
               ? value
               : (double)number->numerator / (double)number->denominator;
}

/* Returns the sum of the weights if some were printed by a program, with more digits than can be
 * kept exact. Otherwise it returns 0. */
static double sum_if_too_precise(const Table *table, const TableNumber *numbers)
{
    double sum = 0;
    double finest = 1;
    bool has_float = false;
    bool is_too_long = false;

    for (size_t i = 0; i < table->count; i++) {
        double value = 0;

        if (table_number_parse_float(table->entries[i].value, &value)) {
            has_float = true;
            finest = fmax(finest, pow(10, ceil(log10((double)numbers[i].denominator))));
        }
        is_too_long |= numbers[i].is_too_long;
        sum += approximate_value(&table->entries[i], &numbers[i]);
    }
    return has_float && (is_too_long || sum * finest > LARGEST_SAFE_TOTAL) ? sum : 0;
}

/* A weight that would round to zero, or that is too large, stays too long. */
static void round_numbers(const Table *table, double sum, TableNumber *numbers, Weights *weights)
{
    const int max_decimals = 18;
    uint64_t scale = 1;
    int decimals = 0;

    for (; decimals < max_decimals && 10 * sum * (double)scale <= LARGEST_ROUNDED_TOTAL; decimals++)
        scale *= 10;
    for (size_t i = 0; i < table->count; i++) {
        double value = approximate_value(&table->entries[i], &numbers[i]);

        numbers[i].is_too_long = decimals == 0 || (value > 0 && value * (double)scale < 0.5);
        numbers[i].numerator =
            numbers[i].is_too_long ? 0 : (uint64_t)llround(value * (double)scale);
        numbers[i].denominator = scale;
        numbers[i].notation =
            numbers[i].notation == NOTATION_PERCENT ? NOTATION_PERCENT : NOTATION_DECIMAL;
    }
    append_sentence(&weights->notice,
                    format(plural("The weights are rounded to %d decimal.",
                                  "The weights are rounded to %d decimals.", (uint64_t)decimals),
                           decimals));
}

/* Gives the weights their notation, and their least common denominator. */
static Problem *find_denominator(const Table *table, const TableNumber *numbers, Weights *weights)
{
    bool has_percent = false;

    for (size_t i = 0; i < table->count; i++) {
        const TableNumber *number = &numbers[i];

        if (number->is_too_long ||
            __builtin_mul_overflow(
                weights->denominator,
                number->denominator /
                    huf_greatest_common_divisor(number->denominator, weights->denominator),
                &weights->denominator))
            return value_problem(PROBLEM_WEIGHT_TOO_LONG, &table->entries[i]);
        /* Notation goes from counts to fractions, and each can write exactly all that those before
         * it can. So the greatest one in the table suits every weight. */
        if (number->notation > weights->notation)
            weights->notation = number->notation;
        has_percent |= number->notation == NOTATION_PERCENT;
    }

    /* Among percentages, a plain number above 1 has probably lost its percent sign. */
    for (size_t i = 0; has_percent && i < table->count; i++)
        if (numbers[i].notation != NOTATION_PERCENT &&
            numbers[i].numerator > numbers[i].denominator)
            return value_problem(PROBLEM_WEIGHT_NOT_PERCENT, &table->entries[i]);
    return NULL;
}

static Problem *read_numbers(const Table *table, TableNumber *numbers, Weights *weights)
{
    Comma comma = find_meaning_of_comma(table);

    for (size_t i = 0; i < table->count; i++) {
        Problem *problem = read_number(&table->entries[i], comma, &numbers[i]);

        if (problem)
            return problem;
    }

    double sum = sum_if_too_precise(table, numbers);
    if (sum > 0)
        round_numbers(table, sum, numbers, weights);
    return find_denominator(table, numbers, weights);
}

/* ---- Symbols ---- */

/* Returns the notice if the row at this index is no symbol, or else NULL. */
static char *describe_tally(const Table *table, size_t index, long double weight, bool is_sum)
{
    const TableEntry *entry = &table->entries[index];
    bool is_size = index == 0 && names_size(entry->text);

    if (is_sum && (is_size || (names_total(entry->text) && table->count > 2)))
        return format(_("Line %zu was read as a total."), entry->line);
    if (is_size && weight == table->count - 1)
        return format(_("Line %zu was read as the number of symbols."), entry->line);
    return NULL;
}

/* Returns a notice if the first or the last symbol looks like a total, or else NULL. */
static char *describe_false_total(const Table *table, size_t index, bool is_sum)
{
    const TableEntry *entry = &table->entries[index];
    bool is_last = index + 1 == table->count;

    if (table->count <= 2 || (index > 0 && !is_last))
        return NULL;
    if (is_sum && is_last && strcmp(entry->text, " ") == 0)
        return format(_("Line %zu was read as the weight of a space, but it is also the sum of the "
                        "others."),
                      entry->line);
    if (is_one_character(entry->text) ||
        !(names_total(entry->text) || (index == 0 && names_size(entry->text))))
        return NULL;

    AUTO_FREE char *name = quote_name(entry->text);
    /* Translators: %s is a word such as “Total”, in quotes. */
    return format(_("On line %zu, %s is not the sum of the other weights, so it was read as a "
                    "symbol."),
                  entry->line, name);
}

/* A table often has a row for the total, or starts with the number of its symbols. Such a row has
 * no code. Decimals may have been rounded after they were added up. Returns the row's index, or the
 * number of rows. */
static size_t find_total(const Table *table, const TableNumber *numbers, Weights *weights)
{
    const double tolerance = weights->notation == NOTATION_COUNT ? 0 : 0.02;
    long double sum = 0;

    for (size_t i = 0; i < table->count; i++)
        sum += (long double)numbers[i].numerator / numbers[i].denominator;
    for (size_t i = table->count; table->count > 1 && i-- > 0;) {
        const char *code = table->entries[i].code;
        long double weight = (long double)numbers[i].numerator / numbers[i].denominator;
        bool is_sum = fabsl(sum - 2 * weight) <= tolerance * weight;

        if (code && table_of_codes.is_value(code))
            continue;

        char *tally = describe_tally(table, i, weight, is_sum);
        append_sentence(&weights->notice, tally ? tally : describe_false_total(table, i, is_sum));
        if (tally)
            return i;
    }
    return table->count;
}

Symbol symbol_of_entry(const Table *table, const TableEntry *entry)
{
    Symbol symbol = {.value = HUF_NONE, .label = copy_string(entry->label)};
    uint32_t character = 0;

    if (table->has_labels && character_of_label(entry->text, &character)) {
        symbol.text = allocate(UTF8_MAX + 1, 1);
        symbol.text_size = utf8_encode(character, symbol.text);
    } else {
        symbol.text = copy_string(entry->text);
        symbol.text_size = strlen(entry->text);
    }
    return symbol;
}

static Problem *add_symbols(const Table *table, const TableNumber *numbers, Weights *weights)
{
    size_t total_row = find_total(table, numbers, weights);
    uint64_t total = 0;

    weights->symbol_count = 0;
    for (size_t i = 0; i < table->count; i++) {
        Symbol *symbol = &weights->symbols[weights->symbol_count];

        if (i == total_row)
            continue;
        *symbol = symbol_of_entry(table, &table->entries[i]);
        symbol->appearance = weights->symbol_count++;
        if (__builtin_mul_overflow(numbers[i].numerator,
                                   weights->denominator / numbers[i].denominator,
                                   &symbol->weight) ||
            __builtin_add_overflow(total, symbol->weight, &total))
            return value_problem(PROBLEM_WEIGHT_TOO_LONG, &table->entries[i]);
    }
    if (table->count > 0 && total == 0)
        return problem_new(PROBLEM_WEIGHTS_ALL_ZERO);
    if (weights->notation != NOTATION_COUNT && total != weights->denominator) {
        AUTO_FREE char *sum = format_weight(weights, total);

        append_sentence(
            &weights->notice,
            /* Translators: %s is a number, such as 0.9 or 110%. */
            format(_("The weights add up to %s, so they are normalised by that sum."), sum));
    }
    return NULL;
}

/* Nobody writes a weight as 010. But 0, 10 and 11 could be either. */
ValuesAsCodes values_as_codes(const Table *table, Conventions conventions)
{
    bool has_sign = table->title && names_codes(table->title);
    size_t zeros = 0;
    size_t longest = 0;

    for (size_t i = 0; i < table->count; i++) {
        const char *value = table->entries[i].value;

        if (!is_word_of(conventions, value))
            return VALUES_ARE_WEIGHTS;
        has_sign |= value[0] == '0' && value[1] != '\0';
        zeros += value[0] == '0';
        longest = strlen(value) > longest ? strlen(value) : longest;
    }
    if (has_sign)
        return VALUES_ARE_CODES;
    return zeros == 1 && longest > 1 && !table->is_named ? VALUES_MAY_BE_CODES : VALUES_ARE_WEIGHTS;
}

/* With no title, numbers that add up to 1 are probabilities too. */
static bool are_probabilities(const Table *table, const Weights *weights)
{
    if (table->title)
        return names_probabilities(table->title);
    return weights->notation != NOTATION_COUNT && weights->notation != NOTATION_PERCENT &&
           weights->total == weights->denominator;
}

Weights *table_weights_read(const TypedTable *typed, const huf_options *options,
                            TableDoubts *doubts, Problem **problem)
{
    Table table;

    *problem = table_read(typed, &table_of_weights, options, &table);

    Weights *weights = weights_new(&row_alphabet, 1, (uint32_t)table.count);
    AUTO_FREE TableNumber *numbers = allocate(table.count, sizeof *numbers);
    append_sentence(&weights->notice, copy_string_or_null(table.notice));

    bool may_be_codes =
        !*problem && values_as_codes(&table, (Conventions){0}) != VALUES_ARE_WEIGHTS;
    if (may_be_codes)
        append_sentence(&weights->notice,
                        copy_string(_("These values look like codes, but were read as weights.")));
    if (!*problem)
        *problem = read_numbers(&table, numbers, weights);
    if (!*problem)
        *problem = add_symbols(&table, numbers, weights);

    /* Another column may do, so a window must be able to offer them. */
    if (*problem && !(*problem)->choices) {
        AUTO_PROBLEM *bare = *problem;
        Problem with_choices = *bare;

        with_choices.choices = table.choices;
        *problem = problem_copy(&with_choices);
    }
    if (doubts && !*problem)
        *doubts = (TableDoubts){copy_string_or_null(table.choices),
                                copy_string_or_null(table.choice), may_be_codes};
    weights_add_up(weights);
    if (are_probabilities(&table, weights))
        weights->alphabet = &probability_alphabet;
    table_clear(&table);
    if (!*problem)
        return weights;
    shared_unref(weights);
    return NULL;
}
