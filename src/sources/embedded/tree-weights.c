#include "sources/embedded/tree-weights.h"

#include "base/memory.h"
#include "code/alphabets/row-alphabet.h"
#include "sources/embedded/symbol-labels.h"

/* Matches stand for most of a text's bytes, so its literals need not add up to valid UTF-8. But
 * unlike a single-byte text, they have about a continuation byte for each accented letter. */
static Content content_of_literals(const ForeignFile *file, const ForeignTree *tree)
{
    uint64_t counts[256] = {0};
    uint64_t continuations = 0;
    uint64_t others = 0;

    for (const CodeLeaf *leaf = tree->leaves; leaf < tree->leaves + tree->leaf_count; leaf++) {
        if (leaf->symbol >= 256)
            continue;
        counts[leaf->symbol] = leaf->count;
        continuations += leaf->symbol >= 0x80 && leaf->symbol < 0xC0 ? leaf->count : 0;
        others += leaf->symbol >= 0xC0 ? leaf->count : 0;
    }
    if (file->format == FOREIGN_PNG || guess_content(counts, "", 0) == CONTENT_BINARY)
        return CONTENT_BINARY;
    return 2 * continuations < others ? CONTENT_SINGLE_BYTE_TEXT : CONTENT_UTF8_TEXT;
}

/* The symbols go by their value. Returns the place among them of one leaf's. */
static uint32_t place_of(const ForeignTree *tree, uint32_t leaf)
{
    uint32_t place = 0;

    for (uint32_t other = 0; other < tree->leaf_count; other++)
        place += tree->leaves[other].symbol < tree->leaves[leaf].symbol ||
                 (tree->leaves[other].symbol == tree->leaves[leaf].symbol && other < leaf);
    return place;
}

/* Canonical codes fill a tree from left to right. If they run out, each branch that is left ends
 * in a leaf with no symbol. */
static uint32_t add_subtree(Tree *stored, const ForeignTree *tree, uint32_t *next, unsigned depth)
{
    if (*next == tree->leaf_count)
        return tree_add_leaf(stored, HUF_NONE, 0);
    if (tree->leaves[*next].length == depth) {
        uint32_t leaf = (*next)++;

        return tree_add_leaf(stored, place_of(tree, leaf), tree->leaves[leaf].count);
    }

    uint32_t left = add_subtree(stored, tree, next, depth + 1);
    return tree_join_two(stored, left, add_subtree(stored, tree, next, depth + 1));
}

Weights *embedded_weights(const ForeignFile *file, const ForeignTree *tree)
{
    Weights *weights = weights_new(&embedded_alphabet, 1, tree->leaf_count);
    Content content = content_of_literals(file, tree);

    for (uint32_t leaf = 0; leaf < tree->leaf_count; leaf++) {
        uint32_t place = place_of(tree, leaf);
        Symbol *symbol = &weights->symbols[place];

        *symbol = (Symbol){.value = tree->leaves[leaf].symbol,
                           .appearance = place,
                           .weight = tree->leaves[leaf].count};
        label_foreign_symbol(symbol, tree->kind, file->is_progressive, content);
    }
    weights_add_up(weights);
    return weights;
}

Tree *embedded_tree(const ForeignTree *tree)
{
    Tree *stored = tree_new(tree->leaf_count, (uint32_t)tree->leaf_count + MAX_CODE_LENGTH);

    if (tree->leaf_count > 0)
        add_subtree(stored, tree, &(uint32_t){0}, 0);
    return tree_finish(stored);
}
