#include "code/figures.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"
#include "code/weight-text.h"
#include "sources/methods.h"
#include "study/convert/status-text.h"

#include <math.h>
#include <string.h>

static void add_figure(Figures *figures, const char *term, char *value)
{
    Figure *figure = &figures->items[figures->count++];

    figure->term = term;
    figure->value = value;
}

double summary_efficiency(const Analysis *analysis)
{
    double mean_length = analysis->mean_length_per_symbol;

    return mean_length > 0 ? analysis->entropy_per_symbol / mean_length : 0;
}

static char *format_ratio(uint64_t before, uint64_t after)
{
    AUTO_FREE char *numerator = format_count(before);
    AUTO_FREE char *denominator = format_count(after);
    AUTO_FREE char *quotient = format_decimal(share_of(before, after), 3);

    return format("%s / %s = %s", numerator, denominator, quotient);
}

const char *summary_per_unit(const Analysis *analysis)
{
    static const char *const phrases[] = {
        /* Translators: as in “4.530 bits per byte”. */
        N_("per byte"),
        /* Translators: as in “4.530 bits per character”. */
        N_("per character"),
        /* Translators: as in “4.530 bits per symbol”. */
        N_("per symbol"),
    };

    return _(phrases[analysis->unit]);
}

static char *format_per_unit(const Analysis *analysis, double bits)
{
    AUTO_FREE char *amount = format_mean_bits(bits, 4);

    return format("%s %s", amount, summary_per_unit(analysis));
}

/* Shannon's theorem says that an optimal code for blocks of n units has a mean length L, per unit,
 * with H ≤ L < H + 1/n. This writes that bound with the source's own numbers. */
static char *format_bound(const Analysis *analysis)
{
    double entropy = analysis_entropy(analysis);
    double mean_length = analysis_mean_length(analysis);
    double ceiling = entropy + 1 / analysis->units_per_symbol;

    if (analysis->distinct == 1)
        /* Translators: stands beside “Bound H ≤ L < H + 1”, which is its subject. */
        return copy_string(_("does not apply to a lone symbol"));
    if (mean_length >= ceiling)
        /* Translators: stands beside “Bound H ≤ L < H + 1”, which is its subject. */
        return copy_string(_("not met: this tree is not optimal"));

    AUTO_FREE char *low = format_decimal(entropy, 4);
    AUTO_FREE char *middle = format_decimal(mean_length, 4);
    AUTO_FREE char *high = format_decimal(ceiling, 4);
    return format("%s ≤ %s < %s", low, middle, high);
}

unsigned summary_fixed_length(const Analysis *analysis)
{
    unsigned length = 1;

    while (UINT64_C(1) << length < analysis->distinct)
        length++;
    return length;
}

static char *format_shortest_fixed(const Analysis *analysis)
{
    uint64_t length = summary_fixed_length(analysis);
    AUTO_FREE char *total = format_bits(length * analysis->total);
    AUTO_FREE char *each = format_bits(length);

    /* Translators: “7,324,898 bits, at 7 bits each”. */
    return format(_("%s, at %s each"), total, each);
}

/* The limit leaves room to multiply the total by a code length in 64 bits. */
bool summary_has_counts(const Analysis *analysis)
{
    return analysis->notation == NOTATION_COUNT && analysis->total <= UINT64_MAX / 32;
}

static void add_totals(Figures *figures, const Analysis *analysis)
{
    uint64_t bits = analysis->bits;

    /* Translators: this and the other “With…” terms stand beside a number of bits. */
    add_figure(figures, _("With this code"), format_bits(bits));
    if (analysis->is_foreign)
        add_figure(figures, _("With Huffman’s code"), format_bits(analysis->optimal_bits));
    if (analysis->block == 1 && analysis->distinct <= 256) {
        add_figure(figures, _("With an 8-bit code"), format_bits(8 * analysis->total));
        if (analysis->distinct <= 128)
            add_figure(figures, _("With a 7-bit code"), format_bits(7 * analysis->total));
    }
    add_figure(figures, _("With the shortest fixed length"), format_shortest_fixed(analysis));
    if (analysis->block == 1 && analysis->distinct <= 256)
        add_figure(figures, _("Ratio to the 8-bit code"), format_ratio(8 * analysis->total, bits));
}

Figures summary_figures(const Analysis *analysis)
{
    Figures figures = {0};

    if (analysis->unit != UNIT_ROW) {
        add_figure(&figures, _("Original size"), format_bytes(analysis->plain_size));
        add_figure(&figures, _("Compressed, header included"),
                   format_bytes(analysis->compressed_size));
    }
    if (analysis->total == 0)
        return figures;

    if (analysis->unit != UNIT_ROW)
        add_figure(&figures, _("Compression ratio"),
                   format_ratio(analysis->plain_size, analysis->compressed_size));
    if (analysis->unit != UNIT_ROW && !analysis_is_of_bytes(analysis))
        add_figure(&figures,
                   /* Translators: stands beside the number of blocks in the source. */
                   analysis->block > 1 ? _("Blocks")
                                       /* Translators: stands beside their number. */
                                       : _("Characters"),
                   format_count(analysis->total));
    add_figure(&figures, _("Entropy H"), format_per_unit(analysis, analysis_entropy(analysis)));
    add_figure(&figures, _("Mean length L"),
               format_per_unit(analysis, analysis_mean_length(analysis)));
    add_figure(&figures, _("Efficiency H / L"), format_percent(summary_efficiency(analysis), 1));
    add_figure(&figures,
               /* Translators: a bound is a mathematical limit, and n the size of a block. */
               analysis->block > 1 ? _("Bound H ≤ L < H + 1/n") : _("Bound H ≤ L < H + 1"),
               format_bound(analysis));
    if (summary_has_counts(analysis))
        add_totals(&figures, analysis);
    else
        add_figure(
            &figures, _("With the shortest fixed length"),
            format_per_unit(analysis, summary_fixed_length(analysis) / analysis->units_per_symbol));
    return figures;
}

void figures_clear(Figures *figures)
{
    while (figures->count > 0)
        free(figures->items[--figures->count].value);
}

char *summary_distinct_symbols(const Analysis *analysis)
{
    uint32_t n = analysis->distinct;
    AUTO_FREE char *count = format_count(n);

    if (analysis->block > 1)
        return format(plural("%s distinct block", "%s distinct blocks", n), count);
    if (analysis->unit == UNIT_CHAR)
        return format(plural("%s distinct character", "%s distinct characters", n), count);
    if (analysis->unit == UNIT_ROW)
        return format(plural("%s symbol", "%s symbols", n), count);
    return format(plural("%s distinct byte", "%s distinct bytes", n), count);
}

unsigned summary_plain_length(const Analysis *analysis)
{
    const unsigned ascii_length = 7;
    unsigned fixed = summary_fixed_length(analysis);
    unsigned per_unit = (fixed + analysis->block - 1) / analysis->block;

    if (analysis->unit == UNIT_CHAR)
        return per_unit > ascii_length ? per_unit : ascii_length;
    return analysis->unit == UNIT_BYTE ? 8 : fixed;
}

char *summary_plain_rate(const Analysis *analysis)
{
    AUTO_FREE char *bits = format_bits(summary_plain_length(analysis));
    bool is_of_blocks = analysis->unit == UNIT_ROW && analysis->block > 1;

    /* Translators: as in “3 bits per block”. */
    return format("%s %s", bits, is_of_blocks ? _("per block") : summary_per_unit(analysis));
}

/* Returns how many things take summary_plain_length() bits each. */
static uint64_t count_units(const Analysis *analysis)
{
    if (analysis->unit == UNIT_ROW || analysis->block == 1)
        return analysis->total;
    return (uint64_t)llround((double)analysis->total * analysis->units_per_symbol);
}

char *summary_bits(const Analysis *analysis)
{
    unsigned length = summary_plain_length(analysis);
    AUTO_FREE char *before = summary_has_counts(analysis)
                                 ? format_count(length * count_units(analysis))
                                 : format_decimal(length / analysis->units_per_symbol, 2);
    AUTO_FREE char *after = summary_has_counts(analysis)
                                ? format_bits(analysis->bits)
                                : format_mean_bits(analysis_mean_length(analysis), 2);

    return format("%s → %s", before, after);
}

char *summary_against_optimum(const Analysis *analysis)
{
    AUTO_FREE char *bits = format_bits(analysis->bits);
    AUTO_FREE char *optimum = format_count(analysis->optimal_bits);

    if (analysis->total == 0)
        /* Translators: said of a tree inside a file. */
        return copy_string(_("never used"));
    if (analysis->bits == analysis->optimal_bits)
        /* Translators: %s is a size, such as “4,909 bits”. Keep it short. */
        return format(_("%s, the same as Huffman’s own tree"), bits);
    /* Translators: a size such as “4,909 bits”, then a number. Keep it short. */
    return format(_("%s; Huffman’s own tree would take %s"), bits, optimum);
}

static void add_cost(Figures *figures, const Analysis *analysis, const char *term, uint64_t bits,
                     double length)
{
    add_figure(figures, term,
               summary_has_counts(analysis)
                   ? format_bits(bits)
                   : format_mean_bits(length / analysis->units_per_symbol, 2));
    figures->items[figures->count - 1].length = length;
}

Figures summary_costs(const Analysis *analysis)
{
    Figures figures = {0};
    unsigned plain = summary_plain_length(analysis);

    if (analysis->unit != UNIT_ROW && plain <= 8)
        add_cost(&figures, analysis, plain == 8 ? _("With an 8-bit code") : _("With a 7-bit code"),
                 plain * count_units(analysis), plain * analysis->units_per_symbol);
    add_cost(&figures, analysis, _("With the shortest fixed length"),
             summary_fixed_length(analysis) * analysis->total, summary_fixed_length(analysis));
    if (analysis->bits > analysis->optimal_bits)
        add_cost(&figures, analysis, _("With Huffman’s code"), analysis->optimal_bits,
                 share_of(analysis->optimal_bits, analysis->total));
    add_cost(&figures, analysis, _("With this code"), analysis->bits,
             analysis->mean_length_per_symbol);
    return figures;
}

char *summary_explain_bits(const Analysis *analysis)
{
    AUTO_FREE char *rate = summary_plain_rate(analysis);

    /* Translators: explains “63 → 24 bits”. %s is “7 bits per character” or the like. */
    return format(_("At a fixed length of %s, then with this code"), rate);
}

char *summary_file_size(const Analysis *analysis)
{
    AUTO_FREE char *sizes = describe_sizes(analysis->plain_size, analysis->compressed_size);

    return format(analysis->compressed_size > analysis->plain_size
                      /* Translators: %s is “10 → 17 bytes”. Keep it short. */
                      ? _("file: %s, as it stores the tree")
                      /* Translators: %s is “13 → 10 bytes”. Keep it short. */
                      : _("file: %s, tree included"),
                  sizes);
}

char *summary_sizes(const Analysis *analysis)
{
    if (analysis->is_compressed)
        return describe_sizes(analysis->compressed_size, analysis->plain_size);
    return describe_sizes(analysis->plain_size, analysis->compressed_size);
}

char *summary_saving(const Analysis *analysis)
{
    AUTO_FREE char *saving = describe_saving(analysis->plain_size, analysis->compressed_size);
    if (analysis->method != HUF_METHOD_CLASSIC)
        return format("%s · %s", method_title(analysis->method), saving);
    if (analysis->is_compressed && is_other_course(analysis->course))
        return format("%s · %s", course_title(analysis->course), saving);
    /* Translators: %s is “saves 43.1%” or “grows by 2 bytes”. */
    return analysis->is_compressed ? format(_("compressed, it %s"), saving) : copy_string(saving);
}

char *summary_entropy_and_mean(const Analysis *analysis)
{
    AUTO_FREE char *entropy = format_decimal(analysis_entropy(analysis), 3);
    AUTO_FREE char *mean = format_mean_bits(analysis_mean_length(analysis), 3);

    /* Translators: “entropy 4.490 · mean length 4.530 bits per byte”. The last %s is “per byte”,
     * “per character” or “per symbol”. */
    return format(_("entropy %s · mean length %s %s"), entropy, mean, summary_per_unit(analysis));
}

/* Says whether compressing the source would store the very tree that is shown. */
static bool is_tree_of_the_file(const Analysis *analysis)
{
    huf_tree *stored = NULL;
    bool is_same = analysis->block == 1 && analysis->total == analysis->plain_size &&
                   huf_tree_build(analysis->byte_counts, 256, &stored) == HUF_OK;

    for (uint32_t i = 0; is_same && i < analysis->leaf_count; i++) {
        const Symbol *symbol = analysis->ranked[i];
        char code[256] = "";

        huf_tree_code(stored, huf_tree_leaf(stored, symbol->value), code, sizeof code);
        is_same = strcmp(code, symbol->code) == 0;
    }
    huf_tree_free(stored);
    return is_same;
}

static const char *remark_on_tree(const Analysis *analysis)
{
    if (analysis->has_fault)
        return NULL;
    if (analysis->is_foreign && analysis->total == 0)
        return _("The file reads no symbol with this tree.");
    if (analysis->is_foreign && !analysis->is_stored)
        return _("This tree is built from the counts. It is not the one that the file stores.");
    if (analysis->is_foreign && analysis->bits > analysis->optimal_bits)
        return _("An encoder may use a ready-made tree, keep codes for symbols that never come, or "
                 "limit the length of its codes.");
    if (analysis->is_foreign)
        return NULL;
    if (analysis->is_damaged_huf)
        /* Translators: follows a sentence that says that a .HUF file cannot be decoded. */
        return _("The figures above are those of its own bytes.");
    if (analysis->has_ill_fitting_tree)
        return _("This file’s tree does not fit its data. It may have been cut short, damaged, or "
                 "written by a faulty encoder.");

    if (analysis->method != HUF_METHOD_CLASSIC)
        /* Translators: “its” is the .HUF file that is open. */
        return _("Its checksums are right. This tree is built from what the file holds.");
    if (analysis->is_compressed && !analysis->is_stored)
        return _(
            "This tree is built from what the file holds. It is not one that the file stores.");
    if (analysis->unit != UNIT_ROW && !analysis->is_stored && !is_tree_of_the_file(analysis))
        return _("A .HUF file would store another tree: that of the bytes, by the Lightest Left "
                 "rule.");
    if (is_other_course(analysis->course) && analysis->is_compressed)
        return NULL;
    if (analysis->distinct == 1 && analysis->leaf_count == 1)
        return _("There is only one symbol, so the tree is a lone leaf. Its code still takes one "
                 "bit.");
    if (analysis->distinct == 1)
        return _("There is only one symbol. The file stores a second, unused leaf so that its "
                 "code takes one bit.");
    if (!analysis->is_compressed && analysis_is_of_bytes(analysis) &&
        analysis->compressed_size > analysis->plain_size)
        return describe_growth(analysis->plain_size);
    return NULL;
}

char *summary_remark(const Analysis *analysis)
{
    char *text = copy_string_or_null(analysis->notice);

    /* Where there is a notice, it has named the format already. */
    if (!text && analysis->is_compressed && is_other_course(analysis->course))
        /* Translators: %s is “Duke’s format” or the like. */
        text = format(_("This file is in %s."), course_title(analysis->course));
    append_sentence(&text, copy_string_or_null(remark_on_tree(analysis)));
    return text;
}

bool summary_is_damaged(const Analysis *analysis)
{
    return analysis->has_ill_fitting_tree || analysis->is_damaged_huf || analysis->has_fault;
}

char *summary_warning(const Analysis *analysis)
{
    return summary_is_damaged(analysis) ? summary_remark(analysis)
                                        : copy_string_or_null(analysis->notice);
}

char *describe_node_title(const Analysis *analysis, uint32_t node)
{
    const Symbol *symbol = analysis_symbol_at(analysis, node);

    if (symbol) {
        AUTO_FREE char *label = isolate(symbol->label);

        return symbol->name ? format("%s (%s)", label, symbol->name) : copy_string(label);
    }

    uint32_t leaves = analysis->symbols_below[node];
    AUTO_FREE char *count = format_count(leaves);
    return format(plural("%s symbol", "%s symbols", leaves), count);
}

char *describe_node_figures(const Analysis *analysis, uint32_t node)
{
    uint64_t weight = analysis_node(analysis, node)->weight;
    const Symbol *symbol = analysis_symbol_at(analysis, node);
    AUTO_FREE char *count = format_weight(analysis, weight);
    AUTO_FREE char *share = format_percent(share_of(weight, analysis->total), 2);

    if (!symbol)
        /* Translators: a node’s weight, then its percentage of the total. */
        return format(_("weight %s · %s"), count, share);

    AUTO_FREE char *length = format_bits(symbol->length);
    if (analysis->unit == UNIT_ROW)
        /* Translators: a symbol’s weight, its percentage, then the length of its code. */
        return format(_("weight %s · %s · %s"), count, share, length);
    /* Translators: how often a symbol occurs, its percentage, then the length of its code. */
    return format(plural("%s time · %s · %s", "%s times · %s · %s", weight), count, share, length);
}

char *describe_node(const Analysis *analysis, uint32_t node)
{
    AUTO_FREE char *title = describe_node_title(analysis, node);
    AUTO_FREE char *figures = describe_node_figures(analysis, node);
    AUTO_FREE char *path = analysis_path(analysis, node);

    if (analysis_symbol_at(analysis, node))
        /* Translators: a symbol, its code, then a line of figures. */
        return format(_("Leaf %s, code %s\n%s"), title, path, figures);
    if (node == analysis_root(analysis))
        /* Translators: a count such as “14 symbols”, then a line of figures. */
        return format(_("Root, %s\n%s"), title, figures);
    /* Translators: a count such as “14 symbols”, the bits that start all their codes, then a line
     * of figures. */
    return format(_("Node with %s, prefix %s\n%s"), title, path, figures);
}
