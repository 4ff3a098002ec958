#include "draw/diagram.h"

#include "study/memory.h"
#include "study/numbers.h"

#include <math.h>

/* Wide enough that two siblings leave room for both their edge labels. */
#define MIN_WIDTH (2 * BIT_SIZE - NODE_GAP / 2)

/* The width of a triangle at the top of the digits that it holds, as a share of its base. */
#define TRIANGLE_WAIST 0.52

static void measure(DiagramNode *node, Typesetter *typesetter)
{
    double weight = text_width(typesetter, TEXT_PLAIN, node->weight);

    if (node->leaves == 1) {
        double label = text_width(typesetter, TEXT_SYMBOL, node->label);
        node->closed_width = fmax(MIN_WIDTH, fmax(label, weight) + 7);
    } else {
        double count = text_width(typesetter, TEXT_STRONG, node->label);
        node->closed_width = fmax(MIN_WIDTH + 2, fmax(count / TRIANGLE_WAIST + 2, weight));
        node->open_width = fmax(MIN_WIDTH, weight + 11);
    }
}

Diagram *diagram_new(const Analysis *analysis, WeightDisplay display, Typesetter *typesetter)
{
    Diagram *diagram = g_new0(Diagram, 1);

    diagram->node_count = huf_tree_node_count(analysis->tree);
    diagram->root = analysis_root(analysis);
    diagram->nodes = g_new0(DiagramNode, diagram->node_count);

    for (uint32_t i = 0; i < diagram->node_count; i++) {
        const huf_node *source = analysis_node(analysis, i);
        const Symbol *symbol = analysis_symbol_at(analysis, i);
        DiagramNode *node = &diagram->nodes[i];

        *node = (DiagramNode){
            .parent = source->parent,
            .child = {source->child[0], source->child[1]},
            .depth = source->depth,
            .leaves = 1,
            .share = share_of(source->weight, analysis->total),
            .weight = format_node_weight(analysis, display, source->weight),
        };
        if (!symbol)
            node->leaves =
                diagram->nodes[node->child[0]].leaves + diagram->nodes[node->child[1]].leaves;
        node->label = symbol ? copy_string(symbol->label) : format_count(node->leaves);
        measure(node, typesetter);
    }
    return diagram;
}

void diagram_free(Diagram *diagram)
{
    for (uint32_t i = 0; i < diagram->node_count; i++) {
        free(diagram->nodes[i].weight);
        free(diagram->nodes[i].label);
    }
    g_free(diagram->nodes);
    g_free(diagram);
}
