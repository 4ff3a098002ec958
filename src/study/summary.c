#include "study/summary.h"

#include "study/i18n.h"
#include "study/memory.h"
#include "study/messages.h"
#include "study/numbers.h"

static void add(Figures *figures, const char *term, char *value)
{
    Figure *figure = &figures->items[figures->count++];

    figure->term = term;
    figure->value = value;
}

double summary_efficiency(const Analysis *analysis)
{
    double mean_length = huf_tree_mean_length(analysis->tree);

    return mean_length > 0 ? huf_tree_entropy(analysis->tree) / mean_length : 0;
}

static char *format_ratio(uint64_t before, uint64_t after)
{
    AUTO_FREE char *numerator = format_count(before);
    AUTO_FREE char *denominator = format_count(after);
    AUTO_FREE char *quotient = format_decimal(share_of(before, after), 3);

    return format("%s / %s = %s", numerator, denominator, quotient);
}

static char *format_bound(const Analysis *analysis)
{
    double entropy = huf_tree_entropy(analysis->tree);
    double mean_length = huf_tree_mean_length(analysis->tree);

    if (analysis->distinct == 1)
        return copy_string(_("does not apply to a lone symbol"));
    if (mean_length >= entropy + 1)
        return copy_string(_("not met: this tree is not optimal"));

    AUTO_FREE char *low = format_decimal(entropy, 4);
    AUTO_FREE char *middle = format_decimal(mean_length, 4);
    AUTO_FREE char *high = format_decimal(entropy + 1, 4);
    return format("%s ≤ %s < %s", low, middle, high);
}

static char *format_shortest_fixed(const Analysis *analysis)
{
    uint64_t length = 1;
    while (UINT64_C(1) << length < analysis->distinct)
        length++;

    AUTO_FREE char *total = format_bits(length * analysis->total);
    AUTO_FREE char *each = format_bits(length);
    /* Translators: “7,324,898 bits, at 7 bits each”. */
    return format(_("%s, at %s each"), total, each);
}

Figures summary_figures(const Analysis *analysis)
{
    Figures figures = {0};
    uint64_t bits = huf_tree_bits(analysis->tree);

    add(&figures, _("Original size"), format_bytes(analysis->plain_size));
    add(&figures, _("Compressed, header included"), format_bytes(analysis->compressed_size));
    if (analysis->total == 0)
        return figures;

    add(&figures, _("Compression ratio"),
        format_ratio(analysis->plain_size, analysis->compressed_size));
    add(&figures, _("Entropy H"), format_mean_bits(huf_tree_entropy(analysis->tree), 4));
    add(&figures, _("Mean length L"), format_mean_bits(huf_tree_mean_length(analysis->tree), 4));
    add(&figures, _("Efficiency H / L"), format_percent(summary_efficiency(analysis), 1));
    add(&figures, _("Bound H ≤ L < H + 1"), format_bound(analysis));
    add(&figures, _("With this code"), format_bits(bits));
    add(&figures, _("With an 8-bit code"), format_bits(8 * analysis->total));
    if (analysis->distinct <= 128)
        add(&figures, _("With a 7-bit code"), format_bits(7 * analysis->total));
    add(&figures, _("With the shortest fixed length"), format_shortest_fixed(analysis));
    add(&figures, _("Ratio without the header"), format_ratio(8 * analysis->total, bits));
    return figures;
}

void figures_clear(Figures *figures)
{
    while (figures->count > 0)
        free(figures->items[--figures->count].value);
}

char *summary_alphabet(const Analysis *analysis)
{
    AUTO_FREE char *count = format_count(analysis->distinct);

    return format(plural("%s distinct byte", "%s distinct bytes", analysis->distinct), count);
}

char *summary_saving(const Analysis *analysis)
{
    AUTO_FREE char *saving = describe_saving(analysis->plain_size, analysis->compressed_size);

    /* Translators: %s is “saves 43.1%” or “grows by 2 bytes”. */
    return analysis->is_stored ? format(_("compressed, it %s"), saving) : copy_string(saving);
}

const char *summary_remark(const Analysis *analysis)
{
    if (analysis->is_misfit)
        return _("This tree does not fit the data. The file may have been cut short, damaged, or "
                 "written by a faulty encoder.");
    if (analysis->distinct == 1 && analysis->leaf_count == 1)
        return _("There is only one symbol, so the tree is a lone leaf. Its code still takes one "
                 "bit.");
    if (analysis->distinct == 1)
        return _("There is only one symbol. The file stores a second, unused leaf so that its "
                 "code takes one bit.");
    if (!analysis->is_stored && analysis->compressed_size > analysis->plain_size)
        return describe_growth(analysis->plain_size);
    return NULL;
}

char *describe_node_title(const Analysis *analysis, uint32_t node)
{
    const Symbol *symbol = analysis_symbol_at(analysis, node);
    if (symbol)
        return symbol->name ? format("%s (%s)", symbol->label, symbol->name)
                            : copy_string(symbol->label);

    uint32_t leaves = analysis_leaves_below(analysis, node);
    AUTO_FREE char *count = format_count(leaves);
    return format(plural("%s symbol", "%s symbols", leaves), count);
}

char *describe_node_figures(const Analysis *analysis, uint32_t node)
{
    uint64_t weight = analysis_node(analysis, node)->weight;
    const Symbol *symbol = analysis_symbol_at(analysis, node);
    AUTO_FREE char *count = format_count(weight);
    AUTO_FREE char *share = format_percent(share_of(weight, analysis->total), 2);

    if (!symbol)
        return format(_("weight %s · %s"), count, share);

    AUTO_FREE char *length = format_bits(symbol->length);
    return format(plural("%s time · %s · %s", "%s times · %s · %s", weight), count, share, length);
}

char *describe_node(const Analysis *analysis, uint32_t node)
{
    AUTO_FREE char *title = describe_node_title(analysis, node);
    AUTO_FREE char *figures = describe_node_figures(analysis, node);
    AUTO_FREE char *path = analysis_path(analysis, node);

    if (analysis_symbol_at(analysis, node))
        return format(_("Leaf %s, code %s\n%s"), title, path, figures);
    if (node == analysis_root(analysis))
        return format(_("Root, %s\n%s"), title, figures);
    return format(_("Node with %s, prefix %s\n%s"), title, path, figures);
}
