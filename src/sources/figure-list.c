#include "sources/figure-list.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "code/working/working-figures.h"
#include "sources/methods.h"

/* Shannon's theorem says that an optimal code for blocks of n units has a mean length L, per unit,
 * with H ≤ L < H + 1/n. This writes that bound with the source's own numbers. */
static char *format_bound(const Code *code)
{
    double entropy = code_entropy_in_digits(code);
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

static void add_bound(Figures *figures, const Code *code)
{
    const char *entropy = code->conventions.arity > 2 ? "H′" : "H";

    figures_add(
        figures,
        /* Translators: a bound is a mathematical limit. */
        (Figure){_("Shannon’s bound"), format_bound(code),
                 .formula = format("%s ≤ L < %s + 1%s", entropy, entropy,
                                   code->weights->block > 1 ? "/n" : ""),
                 .meaning = _("An optimal code wastes less than one digit on each symbol that it "
                              "codes.")});
}

static void add_counts(Figures *figures, const Code *code)
{
    const Weights *weights = code->weights;
    const char *title = weights->alphabet->total_title;
    /* Translators: each stands beside a number: of the blocks, or of the symbols, in the source. */
    const char *term = weights->block > 1 ? _("Blocks") : title ? _(title) : _("Symbols in all");

    figures_add(
        figures,
        (Figure){_("Distinct symbols"), format_count(weights->distinct),
                 .formula = copy_string("k"),
                 .meaning = _("How many different symbols occur. Each is a leaf of the tree.")});
    if (figure_has_counts(code))
        figures_add(
            figures,
            (Figure){term, format_count(weights->total), .formula = copy_string("N = Σ w"),
                     .meaning = _("How many symbols there are to code, repeats included.")});
}

/* An exercise may ask for several fixed lengths. The working has the chosen one. */
static void add_other_baselines(Figures *figures, const Code *code)
{
    Code other = *code;

    for (Baseline baseline = BASELINE_8; baseline <= BASELINE_SHORTEST; baseline++) {
        bool is_plain = code->conventions.arity == 2 && code->weights->block == 1 &&
                        figure_has_counts(code) &&
                        code->weights->distinct <= (baseline == BASELINE_7 ? 128 : 256);

        other.conventions.baseline = baseline;
        if (baseline == code->conventions.baseline || (baseline != BASELINE_SHORTEST && !is_plain))
            continue;

        /* Handouts count any text at 7 bits, accents and all, but not so a pixel of 200. */
        AUTO_FREE char *misfit = describe_baseline_misfit(&other);
        if (misfit && code->weights->alphabet->usual_baseline == BASELINE_SHORTEST)
            continue;

        Figure figure = figure_of_baseline(&other, "");
        figure.meaning = _("Another fixed length, which some courses take for their baseline.");
        figures_add(figures, figure);
    }
}

static void add_file_sizes(Figures *figures, const Code *code, CompressedSize file)
{
    uint64_t size = code->weights->text.size;
    bool is_other = comes_from(code, ORIGIN_COMPRESSED) && is_other_course(file_of(code)->course);
    AUTO_FREE char *before = format_count(size);
    AUTO_FREE char *after = format_count(file.size);
    AUTO_FREE char *bytes = format_bytes(file.size);

    figures_add(figures,
                (Figure){_("Original size"), format_bytes(size), .formula = copy_string("S"),
                         .meaning = _("The bytes before compression.")});
    if (file.size == UNKNOWN_SIZE)
        return;
    figures_add(
        figures,
        (Figure){_("Compressed, header included"),
                 format("%s (%s)", bytes,
                        is_other ? course_title(file_of(code)->course) : method_title(file.method)),
                 /* Translators: a formula, in which C is the size of a compressed file. */
                 .formula = copy_string(_("C = header + codes")),
                 .meaning =
                     _("The whole file: the codes, and a header that says how to read them.")});
    if (size > 0)
        figures_add(figures,
                    (Figure){_("Ratio of the file"), format_decimal(share_of(size, file.size), 3),
                             .formula = copy_string("S / C"), format("%s / %s", before, after),
                             _("How many times smaller the file is. Under 1, it is larger.")});
    if (file.size < size)
        figures_add(figures, (Figure){_("Saving on the file"),
                                      format_percent(share_of(size - file.size, size), 1),
                                      .formula = copy_string("1 − C / S"),
                                      format("1 − %s / %s", after, before),
                                      _("The share of the room that compression gains.")});
}

Figures list_figures(const Code *code, const CompressedSize *compressed)
{
    Figures figures = {0};

    if (code->weights->total > 0) {
        figures_add_working(&figures, code, WHOLE_WORKING, USUAL_TERMS);
        add_other_baselines(&figures, code);
        add_bound(&figures, code);
        add_counts(&figures, code);
    }
    if (weights_have_text(code->weights))
        add_file_sizes(&figures, code, size_or_usual(code, compressed));
    return figures;
}
