#include "code/working/working-figures.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "code/weight-text.h"
#include "code/working/working-table.h"

#include <math.h>

#define DECIMALS 4
#define TERMS_OF_A_LONG_SUM 4

/* Returns what one symbol adds to a sum, such as "0.5×1". */
typedef char *(*WriteTerm)(const Code *code, const Symbol *symbol);

static char *write_number(double number)
{
    return format_rounded(number, decimals_for(number, DECIMALS));
}

/* The pattern has a %s for each number. */
static char *write_two(const char *pattern, double first, double second)
{
    AUTO_FREE char *one = write_number(first);
    AUTO_FREE char *other = write_number(second);

    return format_unchecked(pattern, one, other);
}

static char *write_entropy_term(const Code *code, const Symbol *symbol)
{
    AUTO_FREE char *probability = format_probability(code, symbol->weight);
    AUTO_FREE char *information = write_number(information_of(code, symbol));

    return format("%s×%s", probability, information);
}

static char *write_length_term(const Code *code, const Symbol *symbol)
{
    AUTO_FREE char *probability = format_probability(code, symbol->weight);

    return format("%s×%u", probability, code_length_of(code, symbol));
}

static char *write_variance_term(const Code *code, const Symbol *symbol)
{
    AUTO_FREE char *probability = format_probability(code, symbol->weight);
    AUTO_FREE char *mean = write_number(code->mean_length_per_symbol);

    return format("%s×(%u\u00A0−\u00A0%s)²", probability, code_length_of(code, symbol), mean);
}

static char *write_bits_term(const Code *code, const Symbol *symbol)
{
    AUTO_FREE char *weight = format_weight(code->weights, symbol->weight);

    return format("%s×%u", weight, code_length_of(code, symbol));
}

/* A sum that can never be whole needs only enough terms to show its pattern. */
static char *write_sum(const Code *code, WriteTerm write_term, uint32_t max_terms)
{
    char *sum = NULL;

    if (code->weights->distinct > USUAL_TERMS && max_terms > TERMS_OF_A_LONG_SUM)
        max_terms = TERMS_OF_A_LONG_SUM;
    for (uint32_t rank = 0; rank < code->weights->distinct && rank <= max_terms; rank++)
        append_part(&sum, " + ",
                    rank < max_terms ? write_term(code, code->ranked[rank]) : copy_string("…"));
    return sum;
}

/* The table is that of the blocks, where H and L are for a unit. */
static char *write_mean(const Code *code, WriteTerm write_term, uint32_t max_terms)
{
    AUTO_FREE char *sum = write_sum(code, write_term, max_terms);
    AUTO_FREE char *units = write_number(code->weights->units_per_symbol);

    return code->weights->block > 1 ? format("(%s) / %s", sum, units) : copy_string(sum);
}

static const char *per_block(const Code *code)
{
    return code->weights->block > 1 ? " / n" : "";
}

/* With more than two digits, the entropy is set against L in digits too. */
static const char *entropy_letter(const Code *code)
{
    return code->conventions.arity > 2 ? "H′" : "H";
}

static void add_entropy(Figures *figures, const Code *code, uint32_t max_terms)
{
    unsigned arity = code->conventions.arity;
    double entropy = code_entropy_in_digits(code);
    AUTO_FREE char *in_bits = write_number(code_entropy(code));

    figures_add(
        figures,
        (Figure){_("Entropy H"), format_per_unit(code, 2, code_entropy(code)), code_entropy(code),
                 format("H = −Σ p · log₂ p%s", per_block(code)),
                 write_mean(code, write_entropy_term, max_terms),
                 _("The mean information in a symbol. No code of these symbols can go under it.")});
    if (arity > 2)
        figures_add(figures,
                    (Figure){_("Entropy in digits"), format_per_unit(code, arity, entropy), entropy,
                             copy_string("H′ = H / log₂ D"), format("%s / log₂ %u", in_bits, arity),
                             _("The same information, in the digits of this code.")});
}

static void add_mean_length(Figures *figures, const Code *code, uint32_t max_terms)
{
    double mean = code_mean_length(code);

    figures_add(figures,
                (Figure){_("Mean length L"), format_per_unit(code, code->conventions.arity, mean),
                         mean, format("L = Σ p · ℓ%s", per_block(code)),
                         write_mean(code, write_length_term, max_terms),
                         _("What a symbol takes with this code, on average.")});
}

static void add_efficiency(Figures *figures, const Code *code)
{
    double entropy = code_entropy_in_digits(code);
    double mean = code_mean_length(code);

    figures_add(
        figures,
        (Figure){_("Efficiency"), format_percent(code_efficiency(code), 2), code_efficiency(code),
                 format("%s / L", entropy_letter(code)), write_two("%s / %s", entropy, mean),
                 _("How near this code comes to the entropy. At best, it wastes nothing.")});
}

static void add_spread(Figures *figures, const Code *code, uint32_t max_terms)
{
    double entropy = code_entropy_in_digits(code);
    double mean = code_mean_length(code);
    double wasted_share = code_redundancy(code) / mean;

    figures_add(figures,
                (Figure){_("Redundancy"),
                         format_per_unit(code, code->conventions.arity, code_redundancy(code)),
                         code_redundancy(code), format("L − %s", entropy_letter(code)),
                         write_two("%s − %s", mean, entropy),
                         _("What a symbol takes beyond its information.")});
    figures_add(figures, (Figure){_("Relative redundancy"), format_percent(wasted_share, 2),
                                  wasted_share, format("1 − %s / L", entropy_letter(code)),
                                  write_two("1 − %s / %s", entropy, mean),
                                  _("The same as a share of the length. Some courses call this one "
                                    "the redundancy.")});
    figures_add(figures,
                (Figure){_("Variance"), format_decimal(code->variance, DECIMALS), code->variance,
                         format("Σ p · (ℓ − %s)²", code->weights->block > 1 ? "n·L" : "L"),
                         write_sum(code, write_variance_term, max_terms),
                         _("How much the lengths differ. Optimal codes may differ in this.")});
}

static char *write_fixed_formula(const Code *code, const char *start)
{
    const char *logarithm = code->conventions.arity > 2 ? "⌈log₂ k / log₂ D⌉" : "⌈log₂ k⌉";
    bool has_counts = figure_has_counts(code);

    if (code->conventions.baseline == BASELINE_SHORTEST)
        return format("%s%s%s", start, logarithm, has_counts ? " · N" : per_block(code));
    return format("%s%u%s%s", start, baseline_length(code),
                  has_counts && code->weights->block > 1 ? " · n" : "", has_counts ? " · N" : "");
}

static char *write_fixed_numbers(const Code *code)
{
    unsigned arity = code->conventions.arity;
    AUTO_FREE char *count = format_count(baseline_count(code));
    AUTO_FREE char *distinct = format_count(code->weights->distinct);
    AUTO_FREE char *base = arity > 2 ? format(" / log₂ %u", arity) : copy_string("");

    if (figure_has_counts(code))
        return format("%u × %s", baseline_length(code), count);
    if (code->conventions.baseline != BASELINE_SHORTEST)
        return NULL;
    return code->weights->block > 1
               ? format("⌈log₂ %s%s⌉ / %u", distinct, base, code->weights->block)
               : format("⌈log₂ %s%s⌉", distinct, base);
}

/* Counts give a size in all, and probabilities a size for each unit. */
static double size_at(const Code *code, double mean_length_per_symbol)
{
    return figure_has_counts(code) ? round(mean_length_per_symbol * (double)code->weights->total)
                                   : mean_length_per_symbol / code->weights->units_per_symbol;
}

static char *format_size(const Code *code, uint64_t total, double per_unit)
{
    return figure_has_counts(code) ? format_digits(code->conventions.arity, total)
                                   : format_per_unit(code, code->conventions.arity, per_unit);
}

Figure figure_of_baseline(const Code *code, const char *start)
{
    double fixed = size_at(code, baseline_mean_length(code));

    return (Figure){baseline_title(code),
                    format_size(code, baseline_length(code) * baseline_count(code), fixed),
                    fixed,
                    write_fixed_formula(code, start),
                    write_fixed_numbers(code),
                    _("The baseline: every code has the same length.")};
}

static void add_sizes(Figures *figures, const Code *code, uint32_t max_terms)
{
    bool has_counts = figure_has_counts(code);
    const char *letter = has_counts ? "B" : "L";
    double coded = size_at(code, code->mean_length_per_symbol);
    double fixed = size_at(code, baseline_mean_length(code));
    double optimal = size_at(code, share_of(code->optimal_bits, code->weights->total));

    if (has_counts)
        figures_add(figures,
                    (Figure){_("With this code"), format_size(code, code->bits, coded), coded,
                             copy_string("B = Σ w · ℓ"),
                             write_sum(code, write_bits_term, max_terms),
                             _("The codes of all the symbols, end to end, without the tree.")});
    if (figure_needs_optimum(code))
        figures_add(figures,
                    (Figure){_("With Huffman’s code"),
                             format_size(code, code->optimal_bits, optimal), optimal,
                             format("min %s", letter), NULL,
                             _("The least that any prefix code would take for this source.")});
    figures_add(figures, figure_of_baseline(code, "F = "));
    figures_add(figures,
                (Figure){_("Compression ratio"), format_decimal(fixed / coded, 3), fixed / coded,
                         format("F / %s", letter), write_two("%s / %s", fixed, coded),
                         _("How many times shorter this code is than the baseline.")});
    figures_add(figures,
                /* Translators: stands beside the percentage of room that a code gains. */
                (Figure){_("Saving"), format_percent(baseline_saving(code), 2),
                         baseline_saving(code), format("1 − %s / F", letter),
                         write_two("1 − %s / %s", coded, fixed),
                         _("The share of the baseline that this code saves.")});
}

void figures_add_working(Figures *figures, const Code *code, unsigned groups, uint32_t max_terms)
{
    if (groups & WORKING_OF_ENTROPY)
        add_entropy(figures, code, max_terms);
    if (groups & WORKING_OF_MEAN_LENGTH)
        add_mean_length(figures, code, max_terms);
    if (groups & WORKING_OF_EFFICIENCY)
        add_efficiency(figures, code);
    if (groups & WORKING_OF_SPREAD)
        add_spread(figures, code, max_terms);
    if (groups & WORKING_OF_SIZE)
        add_sizes(figures, code, max_terms);
}

char *explain_formula_letters(const Code *code)
{
    char *text =
        copy_string(figure_has_counts(code)
                        ? _("A symbol occurs w times out of N, so its probability is p = w / N.")
                        : _("A symbol has the probability p."));

    append_sentence(&text, copy_string(_("Its code has the length ℓ. Σ adds up over the k distinct "
                                         "symbols, and ⌈ ⌉ rounds up.")));
    if (code->conventions.arity > 2)
        append_sentence(&text,
                        format(_("D is the number of digits, here %u."), code->conventions.arity));
    if (code->weights->block > 1)
        append_sentence(
            &text,
            format(_("Here a block of n = %u is coded at a time, so H and L are divided by n."),
                   code->weights->block));
    if (code->weights->units_per_symbol != code->weights->block)
        append_sentence(&text,
                        copy_string(_("The last block is short, so the mean size stands for n.")));
    return text;
}
