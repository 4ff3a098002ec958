#include "draw/trees/diagram.h"

#include "base/memory.h"
#include "base/text/numbers.h"

#include <math.h>

/* A node is at least this wide, so that two siblings leave space for both their edge labels. */
#define MIN_WIDTH (2 * EDGE_LABEL_SIZE - NODE_GAP / 2)

/* This is the width of a triangle at the top of the digits that it holds, as a share of its
 * base. */
#define TRIANGLE_LABEL_SHARE 0.52

static void measure(NodeTexts *texts, bool is_leaf, Typesetter *typesetter)
{
    double weight = text_width(typesetter, TEXT_PLAIN, texts->weight);

    if (is_leaf) {
        double label = text_width(typesetter, texts->label_style, texts->label);
        texts->closed_width = fmax(MIN_WIDTH, fmax(label, weight) + 7);
    } else {
        double count = text_width(typesetter, TEXT_STRONG, texts->label);
        texts->closed_width = fmax(MIN_WIDTH + 2, fmax(count / TRIANGLE_LABEL_SHARE + 2, weight));
        texts->open_width = fmax(MIN_WIDTH, weight + 11);
    }
}

const NodeTexts *diagram_texts(const Diagram *diagram, uint32_t node)
{
    NodeTexts *texts = g_hash_table_lookup(diagram->texts, GUINT_TO_POINTER(node));
    if (texts)
        return texts;

    const Node *source = &diagram->nodes[node];
    const char *symbol =
        source->symbol != HUF_NONE ? diagram->code->weights->symbols[source->symbol].label : NULL;
    bool is_leaf = diagram_is_leaf(diagram, node);
    texts = g_new0(NodeTexts, 1);
    g_hash_table_insert(diagram->texts, GUINT_TO_POINTER(node), texts);
    texts->label = node_is_leaf(source) ? copy_string(code_leaf_label(diagram->code, source))
                   : is_leaf            ? forest_name_node(diagram->code, diagram->tree, node)
                                        : format_count(source->symbols_below);

    /* An inner node has a symbol only when a student's code starts another code. It then shows the
     * symbol in place of its weight. */
    if (is_leaf || !symbol)
        texts->weight =
            format_node_weight(diagram->code->weights, diagram->display, source->weight);
    else
        texts->weight = copy_string(symbol);

    /* Words that explain a symbol are narrower in the plain font, and differ from characters. */
    bool is_words =
        symbol && diagram->code->weights->symbols[source->symbol].label_kind == LABEL_TRANSLATED;
    texts->label_style = is_words ? TEXT_STRONG : TEXT_SYMBOL;
    measure(texts, is_leaf, diagram->typesetter);
    return texts;
}

static void free_texts(gpointer data)
{
    NodeTexts *texts = data;

    free(texts->weight);
    free(texts->label);
    g_free(texts);
}

uint32_t diagram_depth(const Diagram *diagram, uint32_t node)
{
    uint32_t depth = 0;

    while ((node = diagram_parent(diagram, node)) != HUF_NONE)
        depth++;
    return depth;
}

Diagram *diagram_of_forest(const Forest *forest, WeightDisplay display, Typesetter *typesetter)
{
    Diagram *diagram = g_new(Diagram, 1);

    *diagram = (Diagram){
        .code = shared_ref(forest->code),
        .display = display,
        .typesetter = typesetter,
        .tree = shared_ref(forest->tree),
        .nodes = forest->tree->nodes,
        .node_count = forest->node_count,
        .uncut_count = forest->uncut_count,
        .root = forest->roots[0],
        .texts = g_hash_table_new_full(NULL, NULL, NULL, free_texts),
    };

    return diagram;
}

Diagram *diagram_new(const Code *code, WeightDisplay display, Typesetter *typesetter)
{
    uint32_t root = code->tree->root;
    const Forest whole = {code, code->tree, code->tree->node_count, .roots = &root,
                          .root_count = 1};

    return diagram_of_forest(&whole, display, typesetter);
}

void diagram_free(Diagram *diagram)
{
    g_hash_table_unref(diagram->texts);
    shared_unref(diagram->code);
    shared_unref(diagram->tree);
    g_free(diagram);
}
