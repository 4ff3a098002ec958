#include "study/analysis.h"

#include "study/label.h"
#include "study/memory.h"

static int heaviest_first(const void *first, const void *second)
{
    const Symbol *a = *(const Symbol *const *)first;
    const Symbol *b = *(const Symbol *const *)second;

    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    return a < b ? -1 : 1;
}

static void read_symbols_off_tree(Analysis *analysis, uint32_t symbol_count)
{
    analysis->symbol_count = symbol_count;
    analysis->symbols = allocate(symbol_count, sizeof(Symbol));
    analysis->ranked = allocate(symbol_count, sizeof(const Symbol *));

    for (uint32_t i = 0; i < symbol_count; i++) {
        Symbol *symbol = &analysis->symbols[i];
        symbol->leaf = huf_tree_leaf(analysis->tree, i);
        symbol->code = analysis_path(analysis, symbol->leaf);
        if (symbol->leaf == HUF_NONE)
            continue;

        symbol->weight = analysis_node(analysis, symbol->leaf)->weight;
        symbol->length = (uint32_t)huf_tree_code(analysis->tree, symbol->leaf, NULL, 0);
        analysis->ranked[analysis->leaf_count++] = symbol;
        analysis->distinct += symbol->weight > 0;
        analysis->total += symbol->weight;
    }
    qsort(analysis->ranked, analysis->leaf_count, sizeof(const Symbol *), heaviest_first);
}

Analysis *analysis_of_byte_tree(huf_tree *tree, const char *start, size_t start_size)
{
    Analysis *analysis = allocate(1, sizeof *analysis);
    uint64_t counts[256];

    analysis->tree = tree;
    read_symbols_off_tree(analysis, 256);
    for (size_t byte = 0; byte < 256; byte++)
        counts[byte] = analysis->symbols[byte].weight;

    analysis->content = guess_content(counts, start, start_size);
    for (uint32_t byte = 0; byte < 256; byte++) {
        Symbol *symbol = &analysis->symbols[byte];
        symbol->value = byte;
        symbol->label = byte_label((uint8_t)byte, analysis->content);
        symbol->name = byte_name((uint8_t)byte, analysis->content);
    }
    analysis->plain_size = analysis->total;
    huf_classic_size(counts, &analysis->compressed_size);
    return analysis;
}

void analysis_free(Analysis *analysis)
{
    if (!analysis)
        return;
    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        free(analysis->symbols[i].label);
        free(analysis->symbols[i].code);
    }
    free(analysis->symbols);
    free(analysis->ranked);
    huf_tree_free(analysis->tree);
    free(analysis);
}

uint32_t analysis_root(const Analysis *analysis)
{
    uint32_t node_count = huf_tree_node_count(analysis->tree);

    return node_count > 0 ? node_count - 1 : HUF_NONE;
}

const huf_node *analysis_node(const Analysis *analysis, uint32_t node)
{
    return huf_tree_node(analysis->tree, node);
}

const Symbol *analysis_symbol_at(const Analysis *analysis, uint32_t node)
{
    const huf_node *found = analysis_node(analysis, node);

    return found && found->symbol != HUF_NONE ? &analysis->symbols[found->symbol] : NULL;
}

char *analysis_path(const Analysis *analysis, uint32_t node)
{
    size_t capacity = huf_tree_code(analysis->tree, node, NULL, 0) + 1;
    char *path = allocate(capacity, 1);

    huf_tree_code(analysis->tree, node, path, capacity);
    return path;
}

bool analysis_descends(const Analysis *analysis, uint32_t node, uint32_t ancestor)
{
    if (ancestor == HUF_NONE)
        return false;
    while (node < ancestor) /* a parent's number is above its children's */
        node = analysis_node(analysis, node)->parent;
    return node == ancestor;
}

uint32_t analysis_leaves_below(const Analysis *analysis, uint32_t node)
{
    const huf_node *top = analysis_node(analysis, node);

    if (top->symbol != HUF_NONE)
        return 1;
    return analysis_leaves_below(analysis, top->child[0]) +
           analysis_leaves_below(analysis, top->child[1]);
}
