#include "code/figures.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

#include <math.h>

Figure *figures_add(Figures *figures, const char *term, char *value)
{
    Figure *figure = &figures->items[figures->count++];

    figure->term = term;
    figure->value = value;
    return figure;
}

void figures_clear(Figures *figures)
{
    for (size_t i = 0; i < figures->count; i++) {
        free(figures->items[i].value);
        free(figures->items[i].meaning);
    }
    *figures = (Figures){0};
}

double figure_efficiency(const Code *code)
{
    double mean_length = code->mean_length_per_symbol;

    return mean_length > 0 ? code->entropy_per_symbol / mean_length : 0;
}

const char *figure_per_unit(const Code *code)
{
    return _(code->weights->alphabet->per_unit);
}

unsigned figure_fixed_length(const Code *code)
{
    unsigned length = 1;

    while (UINT64_C(1) << length < code->weights->distinct)
        length++;
    return length;
}

/* The limit leaves room to multiply the total by a code length in 64 bits. */
bool figure_has_counts(const Code *code)
{
    return code->weights->notation == NOTATION_COUNT && code->weights->total <= UINT64_MAX / 32;
}

char *figure_distinct_symbols(const Code *code)
{
    const char *const *forms = code->weights->alphabet->distinct;
    uint32_t n = code->weights->distinct;

    if (code->weights->block > 1)
        return format_plural("%s distinct block", "%s distinct blocks", n);
    return format_plural(forms[0], forms[1], n);
}

unsigned figure_plain_length(const Code *code)
{
    const Alphabet *alphabet = code->weights->alphabet;
    unsigned fixed = figure_fixed_length(code);
    unsigned per_unit = (fixed + code->weights->block - 1) / code->weights->block;

    if (alphabet->plain_length == 0)
        return fixed;
    return per_unit > alphabet->plain_length && !alphabet->is_of_bytes ? per_unit
                                                                       : alphabet->plain_length;
}

char *figure_plain_rate(const Code *code)
{
    AUTO_FREE char *bits = format_bits(figure_plain_length(code));
    bool is_of_blocks = code->weights->alphabet->plain_length == 0 && code->weights->block > 1;

    /* Translators: as in “3 bits per block”. */
    return format("%s %s", bits, is_of_blocks ? _("per block") : figure_per_unit(code));
}

/* Returns how many things take figure_plain_length() bits each. */
static uint64_t count_units(const Code *code)
{
    if (code->weights->alphabet->plain_length == 0 || code->weights->block == 1)
        return code->weights->total;
    return (uint64_t)llround((double)code->weights->total * code->weights->units_per_symbol);
}

char *figure_plain_bits(const Code *code)
{
    unsigned length = figure_plain_length(code);

    return figure_has_counts(code) ? format_count(length * count_units(code))
                                   : format_decimal(length / code->weights->units_per_symbol, 2);
}

char *figure_coded_bits(const Code *code)
{
    return figure_has_counts(code) ? format_bits(code->bits)
                                   : format_mean_bits(code_mean_length(code), 2);
}

char *figure_bits(const Code *code)
{
    AUTO_FREE char *before = figure_plain_bits(code);
    AUTO_FREE char *after = figure_coded_bits(code);

    return format("%s → %s", before, after);
}

char *figure_against_optimum(const Code *code)
{
    AUTO_FREE char *bits = format_bits(code->bits);
    AUTO_FREE char *optimum = format_count(code->optimal_bits);

    if (code->bits == code->optimal_bits)
        /* Translators: %s is a size, such as “4,909 bits”. Keep it short. */
        return format(_("%s, the same as Huffman’s own tree"), bits);
    /* Translators: a size such as “4,909 bits”, then a number. Keep it short. */
    return format(_("%s; Huffman’s own tree would take %s"), bits, optimum);
}

static void add_cost(Figures *figures, const Code *code, const char *term, uint64_t bits,
                     double length)
{
    figures_add(figures, term,
                figure_has_counts(code)
                    ? format_bits(bits)
                    : format_mean_bits(length / code->weights->units_per_symbol, 2))
        ->length = length;
}

Figures figure_costs(const Code *code)
{
    Figures figures = {0};
    unsigned plain = figure_plain_length(code);

    if (code->weights->alphabet->plain_length > 0 && plain <= 8)
        add_cost(&figures, code, plain == 8 ? _("With an 8-bit code") : _("With a 7-bit code"),
                 plain * count_units(code), plain * code->weights->units_per_symbol);
    add_cost(&figures, code, _("With the shortest fixed length"),
             figure_fixed_length(code) * code->weights->total, figure_fixed_length(code));
    if (code->bits > code->optimal_bits)
        add_cost(&figures, code, _("With Huffman’s code"), code->optimal_bits,
                 share_of(code->optimal_bits, code->weights->total));
    add_cost(&figures, code, _("With this code"), code->bits, code->mean_length_per_symbol);
    return figures;
}

char *figure_entropy_and_mean(const Code *code)
{
    AUTO_FREE char *entropy = format_decimal(code_entropy(code), 3);
    AUTO_FREE char *mean = format_mean_bits(code_mean_length(code), 3);

    /* Translators: “entropy 4.490 · mean length 4.530 bits per byte”. The last %s is “per byte”,
     * “per character” or “per symbol”. */
    return format(_("entropy %s · mean length %s %s"), entropy, mean, figure_per_unit(code));
}
