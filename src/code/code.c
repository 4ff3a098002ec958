#include "code/code.h"

#include "base/memory.h"
#include "base/sort.h"
#include "base/text/accents.h"
#include "base/text/numbers.h"
#include "code/huffman.h"

#include <math.h>
#include <string.h>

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

static void clear_code(void *value)
{
    Code *code = value;

    shared_unref(code->weights);
    shared_unref(code->tree);
    shared_unref(code->joins);
    free(code->words);
    free(code->ranked);
    free(code->notice);
}

/* The codewords follow their pointers in one block of memory, since there may be a million. */
static bool read_codewords(Code *code, const huf_options *options)
{
    const Weights *weights = code->weights;
    size_t size = 0;

    for (uint32_t i = 0; i < weights->symbol_count; i++)
        size += sizeof(char *) + code_length_of(code, &weights->symbols[i]) + 1;
    code->words = allocate(size, 1);
    code->ranked = allocate(weights->symbol_count, sizeof(const Symbol *));

    char *next = (char *)(code->words + weights->symbol_count);
    for (uint32_t i = 0; i < weights->symbol_count; i++) {
        uint32_t leaf = code->tree->leaves[i];

        code->words[i] = next;
        next = tree_write_path(code->tree, leaf, next);
        code->leaf_count += leaf != HUF_NONE;
        if (leaf != HUF_NONE || !weights_have_text(weights))
            code->ranked[code->listed_count++] = &weights->symbols[i];
        if (loop_is_cancelled(options, i))
            return false;
    }
    return sort_array(code->ranked, code->listed_count, sizeof(const Symbol *), heaviest_first,
                      NULL, options);
}

static void measure(Code *code)
{
    const Tree *tree = code->tree;

    code->bits = tree->bits;
    code->mean_length_per_symbol = share_of(tree->bits, code->weights->total);
    for (uint32_t i = 0; i < tree->node_count; i++) {
        double probability = share_of(tree->nodes[i].weight, code->weights->total);
        double deviation = tree_code_length(tree, i) - code->mean_length_per_symbol;

        if (node_is_leaf(&tree->nodes[i]) && probability > 0) {
            code->entropy_per_symbol -= probability * log2(probability);
            code->variance += probability * deviation * deviation;
        }
    }
}

/* A tree from outside has codes of its own, which must stay. This takes over the reference. */
static Tree *put_digit_on_left(const Code *code, Tree *tree, const Tree *outside)
{
    if (!tree || code->conventions.left_digit == 0)
        return tree;

    Tree *copy = tree == outside ? tree_mirrored(tree) : tree_with_digits_exchanged(tree);
    shared_unref(tree);
    return copy;
}

static bool make_trees(Code *code, const ConstructionInput *input)
{
    const Construction *construction = code->construction;

    if (construction->make_joins)
        code->joins = put_digit_on_left(code, construction->make_joins(input), input->outside);
    code->tree = construction->make_tree
                     ? put_digit_on_left(code, construction->make_tree(input), input->outside)
                     : shared_ref(code->joins);
    return code->tree != NULL;
}

static Conventions fill_in(Conventions conventions, const Weights *weights)
{
    conventions.arity = arity_of(conventions);
    if (conventions.baseline == BASELINE_USUAL)
        conventions.baseline =
            conventions.arity > 2 ? BASELINE_SHORTEST : weights->alphabet->usual_baseline;
    return conventions;
}

Code *code_new(const Weights *weights, const Construction *construction, Conventions conventions,
               const Tree *outside, const huf_options *options, Problem **problem)
{
    AUTO_SHARED const Tree *huffman = huffman_tree(weights, arity_of(conventions), options);
    AUTO_SHARED Code *code = shared_new(sizeof *code, clear_code);

    code->weights = shared_ref(weights);
    code->construction = construction;
    code->conventions = fill_in(conventions, weights);
    code->notice = copy_string_or_null(weights->notice);
    if (!huffman || !make_trees(code, &(ConstructionInput){weights, huffman, outside, options}) ||
        !read_codewords(code, options) || work_is_cancelled(options)) {
        *problem = problem_cancelled();
        return NULL;
    }

    /* A tree from outside is shown whatever it costs. */
    if ((outside ? huffman : code->tree)->bits == UINT64_MAX) {
        *problem = problem_new(PROBLEM_WEIGHTS_TOO_LARGE);
        return NULL;
    }
    code->optimal_bits = huffman->bits;
    measure(code);
    return shared_ref(code);
}

double code_entropy(const Code *code)
{
    return code->entropy_per_symbol / code->weights->units_per_symbol;
}

double code_mean_length(const Code *code)
{
    return code->mean_length_per_symbol / code->weights->units_per_symbol;
}

double code_entropy_in_digits(const Code *code)
{
    return code_entropy(code) / log2(code->conventions.arity);
}

/* Rounding may take the entropy just past a mean length that equals it. */
double code_redundancy(const Code *code)
{
    double redundancy = code_mean_length(code) - code_entropy_in_digits(code);

    return redundancy > 1e-12 ? redundancy : 0;
}

double code_efficiency(const Code *code)
{
    return code->bits > 0 ? 1 - code_redundancy(code) / code_mean_length(code) : 0;
}

const Symbol *code_symbol_at(const Code *code, uint32_t node)
{
    uint32_t symbol = node < code->tree->node_count ? code->tree->nodes[node].symbol : HUF_NONE;

    return symbol != HUF_NONE ? &code->weights->symbols[symbol] : NULL;
}

uint32_t code_rank_at(const Code *code, uint32_t node)
{
    return code_rank_of(code, code_symbol_at(code, node));
}

uint32_t code_rank_of(const Code *code, const Symbol *symbol)
{
    for (uint32_t rank = 0; symbol && rank < code->listed_count; rank++)
        if (code->ranked[rank] == symbol)
            return rank;
    return HUF_NONE;
}

const char *code_leaf_label(const Code *code, const Node *leaf)
{
    return leaf->symbol != HUF_NONE ? code->weights->symbols[leaf->symbol].label : "∅";
}

static bool has_other_label(const Symbol *symbol, const char *label)
{
    AUTO_FREE char *plain =
        symbol->label_kind == LABEL_HEXADECIMAL ? symbol_plain_label(symbol) : NULL;

    return plain ? strcmp(plain, label) == 0
                 : !is_ascii(label) && are_spellings_of_one_text(symbol->label, label);
}

const Symbol *code_find(const Code *code, const char *label)
{
    const Symbol *found = NULL;

    for (uint32_t i = 0; i < code->listed_count; i++) {
        const Symbol *symbol = code->ranked[i];

        if (strcmp(symbol->label, label) == 0)
            return symbol;
        if (strcmp(symbol->text, label) == 0 && symbol->text_size == strlen(label))
            found = symbol;
    }
    for (uint32_t i = 0; !found && i < code->listed_count; i++)
        if (has_other_label(code->ranked[i], label))
            found = code->ranked[i];
    return found;
}
