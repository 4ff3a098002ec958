#include "sources/figure-list.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "sources/methods.h"

typedef enum {
    FIGURE_ORIGINAL_SIZE,
    FIGURE_COMPRESSED_SIZE,
    FIGURE_RATIO,
    FIGURE_SAVING,
    FIGURE_ENTROPY,
    FIGURE_MEAN_LENGTH,
    FIGURE_EFFICIENCY,
    FIGURE_BOUND,
    FIGURE_DISTINCT,
    FIGURE_TOTAL,
    FIGURE_BITS,
    FIGURE_OPTIMAL_BITS,
    FIGURE_8_BITS,
    FIGURE_7_BITS,
    FIGURE_FIXED_BITS,
    FIGURE_FIXED_LENGTH,
    FIGURE_RATIO_OF_BITS,
} FigureKind;

static const struct {
    const char *term;
    const char *meaning;
    const char *formula;
    const char *formula_for_blocks; /* or NULL if it is the same */
} definitions[] = {
    [FIGURE_ORIGINAL_SIZE] = {N_("Original size"), N_("The bytes before compression."),
                              .formula = "S"},
    [FIGURE_COMPRESSED_SIZE] =
        {N_("Compressed, header included"),
         N_("The whole file: the codes, and a header that says how to read them."),
         /* Translators: a formula, in which C is the size of a compressed file. */
         .formula = N_("C = header + codes")},
    [FIGURE_RATIO] = {N_("Compression ratio"),
                      N_("How many times smaller the file is. Under 1, it is larger."),
                      .formula = "S / C"},
    /* Translators: stands beside the percentage of room that compression gains. */
    [FIGURE_SAVING] = {N_("Saving"), N_("The share of the room that compression gains."),
                       .formula = "1 − C / S"},
    [FIGURE_ENTROPY] =
        {N_("Entropy H"),
         N_("The mean information in a symbol. No code of these symbols can go under it."),
         .formula = "H = −Σ p · log₂ p", .formula_for_blocks = "H = −Σ p · log₂ p / n"},
    [FIGURE_MEAN_LENGTH] = {N_("Mean length L"),
                            N_("The bits that a symbol takes with this code, on average."),
                            .formula = "L = Σ p · ℓ", .formula_for_blocks = "L = Σ p · ℓ / n"},
    [FIGURE_EFFICIENCY] =
        {N_("Efficiency"),
         N_("How near this code comes to the entropy. At best, it wastes no bit."),
         .formula = "H / L"},
    /* Translators: a bound is a mathematical limit. */
    [FIGURE_BOUND] = {N_("Shannon’s bound"),
                      N_("An optimal code wastes less than one bit on each symbol that it codes."),
                      .formula = "H ≤ L < H + 1", .formula_for_blocks = "H ≤ L < H + 1/n"},
    [FIGURE_DISTINCT] = {N_("Distinct symbols"),
                         N_("How many different symbols occur. Each is a leaf of the tree."),
                         .formula = "k"},
    /* Translators: stands beside the number of symbols in the source. */
    [FIGURE_TOTAL] = {N_("Symbols in all"),
                      N_("How many symbols there are to code, repeats included."),
                      .formula = "N = Σ w"},
    /* Translators: this and the other “With…” terms stand beside a number of bits. */
    [FIGURE_BITS] = {N_("With this code"),
                     N_("The codes of all the symbols, end to end, without the tree."),
                     .formula = "B = Σ w · ℓ"},
    [FIGURE_OPTIMAL_BITS] = {N_("With Huffman’s code"),
                             N_("The fewest bits that any tree would take for these counts."),
                             .formula = "min Σ w · ℓ"},
    [FIGURE_8_BITS] = {N_("With an 8-bit code"),
                       N_("One byte for each symbol, as in a plain file."), .formula = "8 · N"},
    [FIGURE_7_BITS] = {N_("With a 7-bit code"), N_("Seven bits for each symbol, as in ASCII."),
                       .formula = "7 · N"},
    [FIGURE_FIXED_BITS] = {N_("With the shortest fixed length"),
                           N_("The fewest bits that are enough if every code has the same length."),
                           .formula = "N · ⌈log₂ k⌉"},
    [FIGURE_FIXED_LENGTH] =
        {N_("With the shortest fixed length"),
         N_("The fewest bits that are enough if every code has the same length."),
         .formula = "⌈log₂ k⌉", .formula_for_blocks = "⌈log₂ k⌉ / n"},
    [FIGURE_RATIO_OF_BITS] = {N_("Ratio to the 8-bit code"),
                              N_("How many times shorter this code is, without its tree."),
                              .formula = "8 · N / B"},
};

static Figure *add(Figures *figures, const Code *code, FigureKind kind, char *value)
{
    Figure *figure = figures_add(figures, _(definitions[kind].term), value);
    const char *for_blocks = code->weights->block > 1 ? definitions[kind].formula_for_blocks : NULL;

    figure->formula = _(for_blocks ? for_blocks : definitions[kind].formula);
    figure->meaning = copy_string(_(definitions[kind].meaning));
    return figure;
}

static char *format_ratio(uint64_t before, uint64_t after)
{
    AUTO_FREE char *numerator = format_count(before);
    AUTO_FREE char *denominator = format_count(after);
    AUTO_FREE char *quotient = format_decimal(share_of(before, after), 3);

    return format("%s / %s = %s", numerator, denominator, quotient);
}

static char *format_per_unit(const Code *code, double bits)
{
    AUTO_FREE char *amount = format_mean_bits(bits, 4);

    return format("%s %s", amount, figure_per_unit(code));
}

/* Shannon's theorem says that an optimal code for blocks of n units has a mean length L, per unit,
 * with H ≤ L < H + 1/n. This writes that bound with the source's own numbers. */
static char *format_bound(const Code *code)
{
    double entropy = code_entropy(code);
    double mean_length = code_mean_length(code);
    double ceiling = entropy + 1 / code->weights->units_per_symbol;

    if (code->weights->distinct == 1)
        /* Translators: stands beside “Shannon’s bound”, which is its subject. */
        return copy_string(_("does not apply to a lone symbol"));
    if (mean_length >= ceiling)
        /* Translators: stands beside “Shannon’s bound”, which is its subject. */
        return copy_string(_("not met: this tree is not optimal"));

    AUTO_FREE char *low = format_decimal(entropy, 4);
    AUTO_FREE char *middle = format_decimal(mean_length, 4);
    AUTO_FREE char *high = format_decimal(ceiling, 4);
    return format("%s ≤ %s < %s", low, middle, high);
}

static char *format_shortest_fixed(const Code *code)
{
    uint64_t length = figure_fixed_length(code);
    AUTO_FREE char *total = format_bits(length * code->weights->total);
    AUTO_FREE char *each = format_bits(length);

    /* Translators: “7,324,898 bits, at 7 bits each”. */
    return format(_("%s, at %s each"), total, each);
}

static char *name_format(const Code *code, huf_method method)
{
    if (comes_from(code, ORIGIN_COMPRESSED) && is_other_course(file_of(code)->course))
        return format(_("This file is in %s."), course_title(file_of(code)->course));
    /* Translators: %s is the name of a method, such as “Classic”. */
    return format(_("The method is %s."), method_title(method));
}

static void add_sizes(Figures *figures, const Code *code, CompressedSize file)
{
    uint64_t size = code->weights->text.size;

    add(figures, code, FIGURE_ORIGINAL_SIZE, format_bytes(size));
    if (file.size == UNKNOWN_SIZE)
        return;
    append_sentence(&add(figures, code, FIGURE_COMPRESSED_SIZE, format_bytes(file.size))->meaning,
                    name_format(code, file.method));
    if (code->weights->total > 0)
        add(figures, code, FIGURE_RATIO, format_ratio(size, file.size));
    if (file.size < size)
        add(figures, code, FIGURE_SAVING, format_percent(share_of(size - file.size, size), 1));
}

static void add_count(Figures *figures, const Code *code)
{
    const Weights *weights = code->weights;
    Figure *figure = add(figures, code, FIGURE_TOTAL, format_count(weights->total));

    if (weights->block > 1)
        /* Translators: stands beside the number of blocks in the source. */
        figure->term = _("Blocks");
    else if (weights->alphabet->total_title)
        figure->term = _(weights->alphabet->total_title);
}

static void add_totals(Figures *figures, const Code *code)
{
    const Weights *weights = code->weights;
    bool fits_in_a_byte = weights->block == 1 && weights->distinct <= 256;

    add_count(figures, code);
    add(figures, code, FIGURE_BITS, format_bits(code->bits));
    if (comes_from(code, ORIGIN_EMBEDDED))
        add(figures, code, FIGURE_OPTIMAL_BITS, format_bits(code->optimal_bits));
    if (fits_in_a_byte)
        add(figures, code, FIGURE_8_BITS, format_bits(8 * weights->total));
    if (fits_in_a_byte && weights->distinct <= 128)
        add(figures, code, FIGURE_7_BITS, format_bits(7 * weights->total));
    add(figures, code, FIGURE_FIXED_BITS, format_shortest_fixed(code));
    if (fits_in_a_byte)
        add(figures, code, FIGURE_RATIO_OF_BITS, format_ratio(8 * weights->total, code->bits));
}

Figures list_figures(const Code *code, const CompressedSize *compressed)
{
    const Weights *weights = code->weights;
    Figures figures = {0};

    if (weights_have_text(weights))
        add_sizes(&figures, code, size_or_usual(code, compressed));
    if (weights->total == 0)
        return figures;

    add(&figures, code, FIGURE_ENTROPY, format_per_unit(code, code_entropy(code)));
    add(&figures, code, FIGURE_MEAN_LENGTH, format_per_unit(code, code_mean_length(code)));
    add(&figures, code, FIGURE_EFFICIENCY, format_percent(figure_efficiency(code), 1));
    add(&figures, code, FIGURE_BOUND, format_bound(code));
    add(&figures, code, FIGURE_DISTINCT, format_count(weights->distinct));
    if (figure_has_counts(code))
        add_totals(&figures, code);
    else
        add(&figures, code, FIGURE_FIXED_LENGTH,
            format_per_unit(code, figure_fixed_length(code) / weights->units_per_symbol));
    return figures;
}

char *explain_formula_letters(const Code *code)
{
    char *text = copy_string(
        _("In the formulas, w is a symbol’s weight, p is its share of the total, and ℓ is "
          "the length of its code. Σ adds up over the distinct symbols, and ⌈ ⌉ rounds up."));

    if (code->weights->block > 1)
        append_sentence(
            &text,
            format(_("Here a block of n = %u is coded at a time, so H and L are divided by n."),
                   code->weights->block));
    return text;
}
