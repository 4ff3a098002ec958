#include "study/analysis/analysis.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/text/accents.h"
#include "huf/huf-internal.h"

#include <string.h>

const char *const unit_names[] = {"byte", "char", "weights", NULL};

/* Equal weights are ordered by their place in the array of symbols. */
static int heaviest_first(const void *first, const void *second, void *unused)
{
    (void)unused;

    const Symbol *a = *(const Symbol *const *)first;
    const Symbol *b = *(const Symbol *const *)second;

    if (a->weight != b->weight)
        return a->weight > b->weight ? -1 : 1;
    return a < b ? -1 : 1;
}

Analysis *analysis_new(Unit unit, unsigned block, uint32_t symbol_count)
{
    Analysis *analysis = allocate(1, sizeof *analysis);

    analysis->symbols = allocate(symbol_count, sizeof(Symbol));
    analysis->symbol_count = symbol_count;
    analysis->unit = unit;
    analysis->block = block;
    analysis->units_per_symbol = block;
    analysis->denominator = 1;
    return analysis;
}

void analysis_add_notice(Analysis *analysis, char *sentence)
{
    append_sentence(&analysis->notice, sentence);
}

static void measure_tree(Analysis *analysis)
{
    uint32_t node_count = huf_tree_node_count(analysis->tree);
    uint32_t *below = allocate(node_count, sizeof *below);

    /* A parent's number is above its children's. */
    for (uint32_t i = 0; i < node_count; i++) {
        const huf_node *node = analysis_node(analysis, i);

        below[i] += node->symbol != HUF_NONE;
        if (node->parent != HUF_NONE)
            below[node->parent] += below[i];
    }
    analysis->symbols_below = below;
    analysis->height = huf_tree_height(analysis->tree);
    analysis->bits = huf_tree_bits(analysis->tree);
    analysis->entropy_per_symbol = huf_tree_entropy(analysis->tree);
    analysis->mean_length_per_symbol = huf_tree_mean_length(analysis->tree);
}

static huf_status read_codes_off_tree(Analysis *analysis, const huf_options *options)
{
    analysis->ranked = allocate(analysis->symbol_count, sizeof(const Symbol *));
    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        Symbol *symbol = &analysis->symbols[i];

        symbol->leaf = huf_tree_leaf(analysis->tree, i);
        symbol->code = analysis_path(analysis, symbol->leaf);
        symbol->length = (uint32_t)strlen(symbol->code);
        if (symbol->leaf != HUF_NONE || analysis->unit == UNIT_ROW)
            analysis->ranked[analysis->listed_count++] = symbol;
        analysis->leaf_count += symbol->leaf != HUF_NONE;
        analysis->distinct += symbol->weight > 0;
        analysis->total += symbol->weight;
        if (loop_is_cancelled(options, i))
            return HUF_ERROR_CANCELLED;
    }

    measure_tree(analysis);

    bool is_sorted = sort_array(analysis->ranked, analysis->listed_count, sizeof(const Symbol *),
                                heaviest_first, NULL, options);
    return is_sorted ? HUF_OK : HUF_ERROR_CANCELLED;
}

huf_status analysis_finish(Analysis *analysis, Rule rule, huf_tree *stored,
                           const huf_options *options)
{
    AUTO_FREE uint64_t *weights = allocate(analysis->symbol_count, sizeof *weights);
    AUTO_FREE uint32_t *appearance = allocate(analysis->symbol_count, sizeof *appearance);

    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        weights[i] = analysis->symbols[i].weight;
        appearance[i] = analysis->symbols[i].appearance;
    }

    huf_tree *lightest_left = NULL;
    huf_status status =
        rule_lightest_left(weights, analysis->symbol_count, options, &lightest_left);
    analysis->tree = stored;
    if (status != HUF_OK)
        return status;

    analysis->rule = stored || rule == RULE_GIVEN ? RULE_LIGHTEST_LEFT : rule;
    analysis->is_stored = stored != NULL;
    analysis->joins_lightest = true;
    analysis->optimal_bits = huf_tree_bits(lightest_left);
    analysis->construction = lightest_left;
    if (rule_is_heaviest_first(analysis->rule))
        analysis->construction =
            rule_heaviest_first(rule, lightest_left, analysis->symbol_count, appearance, options);
    else if (analysis->rule == RULE_HEAP)
        analysis->construction = rule_heap(lightest_left, analysis->symbol_count, options);
    if (analysis->construction != lightest_left)
        huf_tree_free(lightest_left);
    if (!stored)
        analysis->tree = rule == RULE_CANONICAL
                             ? rule_canonical(lightest_left, analysis->symbol_count, options)
                             : analysis->construction;
    return analysis->tree ? read_codes_off_tree(analysis, options) : HUF_ERROR_CANCELLED;
}

/* Frees the trees, and all that was read off them. */
static void clear_trees(Analysis *analysis)
{
    for (uint32_t i = 0; i < analysis->symbol_count; i++)
        free(analysis->symbols[i].code);
    free(analysis->ranked);
    free(analysis->symbols_below);
    if (analysis->construction != analysis->tree)
        huf_tree_free(analysis->construction);
    huf_tree_free(analysis->tree);
}

void analysis_use_given_tree(Analysis *analysis, huf_tree *tree, bool joins_lightest)
{
    clear_trees(analysis);
    analysis->rule = RULE_GIVEN;
    analysis->is_stored = false;
    analysis->joins_lightest = joins_lightest;
    analysis->tree = analysis->construction = tree;
    analysis->leaf_count = analysis->listed_count = analysis->distinct = 0;
    analysis->total = 0;
    read_codes_off_tree(analysis, NULL);
}

void analysis_free(Analysis *analysis)
{
    if (!analysis)
        return;
    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        free(analysis->symbols[i].text);
        free(analysis->symbols[i].label);
    }
    clear_trees(analysis);
    analysis_free(analysis->rows);
    free(analysis->symbols);
    free(analysis->notice);
    free(analysis->columns);
    free(analysis->column);
    free(analysis->start.data);
    free(analysis->compressed_start.data);
    free(analysis);
}

bool analysis_is_of_bytes(const Analysis *analysis)
{
    return analysis->unit == UNIT_BYTE && analysis->block == 1;
}

double analysis_entropy(const Analysis *analysis)
{
    return analysis->entropy_per_symbol / analysis->units_per_symbol;
}

double analysis_mean_length(const Analysis *analysis)
{
    return analysis->mean_length_per_symbol / analysis->units_per_symbol;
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

uint32_t analysis_rank_at(const Analysis *analysis, uint32_t node)
{
    const Symbol *symbol = analysis_symbol_at(analysis, node);

    for (uint32_t rank = 0; symbol && rank < analysis->listed_count; rank++)
        if (analysis->ranked[rank] == symbol)
            return rank;
    return HUF_NONE;
}

const char *analysis_leaf_label(const Analysis *analysis, const huf_node *leaf)
{
    return leaf->symbol != HUF_NONE ? analysis->symbols[leaf->symbol].label : "∅";
}

const Symbol *analysis_find(const Analysis *analysis, const char *label)
{
    const Symbol *by_text = NULL;
    const Symbol *by_other_spelling = NULL;
    bool may_have_accents = !is_ascii(label);

    for (uint32_t i = 0; i < analysis->listed_count; i++) {
        const Symbol *symbol = analysis->ranked[i];

        if (strcmp(symbol->label, label) == 0)
            return symbol;
        if (strcmp(symbol->text, label) == 0 && symbol->text_size == strlen(label))
            by_text = symbol;
    }
    for (uint32_t i = 0;
         may_have_accents && !by_text && !by_other_spelling && i < analysis->listed_count; i++)
        if (are_spellings_of_one_text(analysis->ranked[i]->label, label))
            by_other_spelling = analysis->ranked[i];
    return by_text ? by_text : by_other_spelling;
}

char *analysis_path(const Analysis *analysis, uint32_t node)
{
    size_t capacity = huf_tree_code(analysis->tree, node, NULL, 0) + 1;
    char *path = allocate(capacity, 1);

    huf_tree_code(analysis->tree, node, path, capacity);
    return path;
}

bool analysis_is_in_subtree(const Analysis *analysis, uint32_t node, uint32_t ancestor)
{
    if (ancestor == HUF_NONE)
        return false;
    while (node < ancestor) /* a parent's number is above its children's */
        node = analysis_node(analysis, node)->parent;
    return node == ancestor;
}
