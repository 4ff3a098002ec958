#include "draw/trees/diagram.h"

#include "study/base/memory.h"
#include "study/text/numbers.h"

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
        double label = text_width(typesetter, TEXT_SYMBOL, texts->label);
        texts->closed_width = fmax(MIN_WIDTH, fmax(label, weight) + 7);
    } else {
        double count = text_width(typesetter, TEXT_STRONG, texts->label);
        texts->closed_width = fmax(MIN_WIDTH + 2, fmax(count / TRIANGLE_LABEL_SHARE + 2, weight));
        texts->open_width = fmax(MIN_WIDTH, weight + 11);
    }
}

const NodeTexts *diagram_texts(const Diagram *diagram, uint32_t node)
{
    if (diagram->texts[node])
        return diagram->texts[node];

    const DiagramNode *source = &diagram->nodes[node];
    const char *symbol =
        source->symbol != HUF_NONE ? diagram->analysis->symbols[source->symbol].label : NULL;
    bool is_leaf = diagram_is_leaf(diagram, node);
    NodeTexts *texts = diagram->texts[node] = g_new0(NodeTexts, 1);
    texts->label = is_leaf ? copy_string(symbol ? symbol : "") : format_count(source->leaves);

    /* An inner node has a symbol only when a student's code starts another code. It then shows the
     * symbol in place of its weight. */
    if (is_leaf || !symbol)
        texts->weight = format_node_weight(diagram->analysis, diagram->display, source->weight);
    else
        texts->weight = copy_string(symbol);
    measure(texts, is_leaf, diagram->typesetter);
    return texts;
}

/* Copies a subtree into the diagram, and returns the number of symbols in it. */
static uint32_t add_subtree(Diagram *diagram, const huf_node *nodes, uint32_t index, uint32_t depth)
{
    const huf_node *source = &nodes[index];
    DiagramNode *node = &diagram->nodes[index];

    *node = (DiagramNode){
        .parent = source->parent,
        .child = {source->child[0], source->child[1]},
        .symbol = source->symbol,
        .depth = depth,
        .leaves = source->symbol != HUF_NONE,
        .weight = source->weight,
    };
    for (size_t side = 0; side < 2 && node->child[side] != HUF_NONE; side++)
        node->leaves += add_subtree(diagram, nodes, node->child[side], depth + 1);
    return node->leaves;
}

Diagram *diagram_of_forest(const Forest *forest, WeightDisplay display, Typesetter *typesetter)
{
    Diagram *diagram = g_new(Diagram, 1);

    *diagram = (Diagram){
        .analysis = forest->analysis,
        .display = display,
        .typesetter = typesetter,
        .nodes = g_new0(DiagramNode, forest->node_count),
        .texts = g_new0(NodeTexts *, forest->node_count),
        .node_count = forest->node_count,
        .root = forest->roots[0],
    };
    for (uint32_t i = 0; i < forest->root_count; i++)
        add_subtree(diagram, forest->nodes, forest->roots[i], 0);
    return diagram;
}

Diagram *diagram_new(const Analysis *analysis, WeightDisplay display, Typesetter *typesetter)
{
    uint32_t root = analysis_root(analysis);
    const Forest whole = {analysis, (huf_node *)analysis_node(analysis, 0), root + 1, &root,
                          .root_count = 1};

    return diagram_of_forest(&whole, display, typesetter);
}

void diagram_free(Diagram *diagram)
{
    for (uint32_t i = 0; i < diagram->node_count; i++) {
        if (diagram->texts[i]) {
            free(diagram->texts[i]->weight);
            free(diagram->texts[i]->label);
            g_free(diagram->texts[i]);
        }
    }
    g_free(diagram->texts);
    g_free(diagram->nodes);
    g_free(diagram);
}
