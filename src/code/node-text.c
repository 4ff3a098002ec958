#include "code/node-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/numbers.h"
#include "code/weight-text.h"

char *describe_node_title(const Code *code, uint32_t node)
{
    const Symbol *symbol = code_symbol_at(code, node);

    if (symbol) {
        AUTO_FREE char *label = isolate(symbol->label);

        return symbol->name ? format("%s (%s)", label, symbol->name) : copy_string(label);
    }

    uint32_t leaves = code->tree->nodes[node].symbols_below;
    if (node_is_leaf(&code->tree->nodes[node]))
        /* Translators: describes a leaf of the tree that no symbol uses. */
        return format("∅ (%s)", _("no symbol"));
    return format_plural("%s symbol", "%s symbols", leaves);
}

char *describe_node_figures(const Code *code, uint32_t node)
{
    uint64_t weight = code->tree->nodes[node].weight;
    const Symbol *symbol = code_symbol_at(code, node);
    AUTO_FREE char *count = format_weight(code->weights, weight);
    AUTO_FREE char *named = format_unchecked(_(code->weights->alphabet->weight_word), count);
    AUTO_FREE char *share = format_percent(share_of(weight, code->weights->total), 2);
    AUTO_FREE char *length =
        format_digits(code->conventions.arity, tree_code_length(code->tree, node));

    if (!weights_are_known(code->weights))
        return copy_string(length);
    if (!symbol)
        return format("%s · %s", named, share);
    if (!weights_have_text(code->weights))
        return format("%s · %s · %s", named, share, length);
    /* Translators: how often a symbol occurs, its percentage, then the length of its code. */
    return format(plural("%s time · %s · %s", "%s times · %s · %s", weight), count, share, length);
}

char *describe_node(const Code *code, uint32_t node)
{
    AUTO_FREE char *title = describe_node_title(code, node);
    AUTO_FREE char *figures = describe_node_figures(code, node);
    AUTO_FREE char *path = tree_path(code->tree, node);

    if (code_symbol_at(code, node))
        /* Translators: a symbol, its code, then a line of figures. */
        return format(_("Leaf %s, code %s\n%s"), title, path, figures);
    if (node == code->tree->root)
        /* Translators: a count such as “14 symbols”, then a line of figures. */
        return format(_("Root, %s\n%s"), title, figures);
    /* Translators: a count such as “14 symbols”, the bits that start all their codes, then a line
     * of figures. */
    return format(_("Node with %s, prefix %s\n%s"), title, path, figures);
}
