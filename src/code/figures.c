#include "code/figures.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/baseline.h"

void figures_add(Figures *figures, Figure figure)
{
    figures->items[figures->count++] = figure;
}

void figures_clear(Figures *figures)
{
    for (size_t i = 0; i < figures->count; i++) {
        free(figures->items[i].value);
        free(figures->items[i].formula);
        free(figures->items[i].calculation);
    }
    *figures = (Figures){0};
}

char *figure_working(const Figure *figure)
{
    return figure->calculation ? format("%s = %s", figure->formula, figure->calculation)
                               : copy_string_or_null(figure->formula);
}

char *format_per_unit(const Code *code, unsigned arity, double digits)
{
    AUTO_FREE char *amount = format_mean_digits(arity, digits, 4);

    return format("%s %s", amount, _(code->weights->alphabet->per_unit));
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

char *figure_plain_bits(const Code *code)
{
    return figure_has_counts(code)
               ? format_count(baseline_length(code) * baseline_count(code))
               : format_decimal(baseline_mean_length(code) / code->weights->units_per_symbol, 2);
}

/* The mean length is that of a symbol, which may be a block. */
static char *format_cost(const Code *code, uint64_t total, double mean_length)
{
    unsigned arity = code->conventions.arity;

    return figure_has_counts(code)
               ? format_digits(arity, total)
               : format_mean_digits(arity, mean_length / code->weights->units_per_symbol, 2);
}

char *figure_coded_bits(const Code *code)
{
    return format_cost(code, code->bits, code->mean_length_per_symbol);
}

char *figure_bits(const Code *code)
{
    AUTO_FREE char *before = figure_plain_bits(code);
    AUTO_FREE char *after = figure_coded_bits(code);

    return format("%s → %s", before, after);
}

static double optimal_mean_length(const Code *code)
{
    return share_of(code->optimal_bits, code->weights->total);
}

char *figure_optimal_bits(const Code *code)
{
    return format_cost(code, code->optimal_bits, optimal_mean_length(code));
}

char *figure_against_optimum(const Code *code)
{
    bool has_counts = figure_has_counts(code);
    AUTO_FREE char *bits =
        has_counts ? figure_coded_bits(code)
                   : format_per_unit(code, code->conventions.arity, code_mean_length(code));
    AUTO_FREE char *optimum =
        has_counts ? format_count(code->optimal_bits)
                   : format_decimal(optimal_mean_length(code) / code->weights->units_per_symbol, 4);

    if (code->bits == code->optimal_bits)
        /* Translators: %s is a size, such as “4,909 bits”. Keep it short. */
        return format(_("%s, the same as Huffman’s own tree"), bits);
    /* Translators: a size such as “4,909 bits”, then a number. Keep it short. */
    return format(_("%s; Huffman’s own tree would take %s"), bits, optimum);
}

bool figure_needs_optimum(const Code *code)
{
    return code->bits > code->optimal_bits || code->construction->method == METHOD_CUTS;
}

static void add_cost(Figures *figures, const Code *code, const char *term, uint64_t total,
                     double mean_length)
{
    figures_add(figures,
                (Figure){term, format_cost(code, total, mean_length), .number = mean_length});
}

Figures figure_costs(const Code *code)
{
    Figures figures = {0};
    unsigned shortest = shortest_fixed_length(code);

    if (code->conventions.baseline != BASELINE_SHORTEST)
        add_cost(&figures, code, baseline_title(code), baseline_length(code) * baseline_count(code),
                 baseline_mean_length(code));
    add_cost(&figures, code, _("With the shortest fixed length"), shortest * code->weights->total,
             shortest);
    if (figure_needs_optimum(code))
        add_cost(&figures, code, _("With Huffman’s code"), code->optimal_bits,
                 optimal_mean_length(code));
    add_cost(&figures, code, _("With this code"), code->bits, code->mean_length_per_symbol);
    return figures;
}

char *figure_entropy_and_mean(const Code *code)
{
    unsigned arity = code->conventions.arity;
    AUTO_FREE char *entropy =
        arity > 2 ? format_mean_bits(code_entropy(code), 3) : format_decimal(code_entropy(code), 3);
    AUTO_FREE char *mean = format_mean_digits(arity, code_mean_length(code), 3);

    if (arity > 2)
        append_part(&entropy, " = ", format_mean_digits(arity, code_entropy_in_digits(code), 3));

    /* Translators: “entropy 4.490 · mean length 4.530 bits per byte”. The last %s is “per byte”,
     * “per character” or “per symbol”. */
    return format(_("entropy %s · mean length %s %s"), entropy, mean,
                  _(code->weights->alphabet->per_unit));
}
