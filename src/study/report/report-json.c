#include "study/report/report-json.h"

#include "base/memory.h"
#include "base/text/json.h"
#include "code/weight-text.h"

#include <inttypes.h>

static void print_weight(const char *key, const Analysis *analysis, uint64_t weight, FILE *out)
{
    AUTO_FREE char *number = format_plain_weight(analysis, weight);

    fprintf(out, "\"%s\": %s", key, number);
}

static void print_symbol(const Analysis *analysis, uint32_t rank, FILE *out)
{
    const Symbol *symbol = analysis->ranked[rank];

    fputs("\"symbol\": ", out);
    json_print_bytes(symbol->text, symbol->text_size, out);
    fputs(", \"label\": ", out);
    json_print_string(symbol_plain_label(symbol), out);
    if (analysis->is_foreign && symbol->value != HUF_NONE)
        fprintf(out, ", \"value\": %u", symbol->value);
    fputs(", ", out);
    print_weight("weight", analysis, symbol->weight, out);
    if (symbol->leaf == HUF_NONE)
        fputs(", \"code\": null", out);
    else
        fprintf(out, ", \"code\": \"%s\"", symbol->code);
}

static void print_node_number(const char *key, uint32_t node, FILE *out)
{
    if (node == HUF_NONE)
        fprintf(out, ", \"%s\": null", key);
    else
        fprintf(out, ", \"%s\": %u", key, node);
}

static void print_node(const Analysis *analysis, uint32_t index, FILE *out)
{
    const huf_node *node = huf_tree_node(analysis->construction, index);
    const Symbol *symbol = node->symbol != HUF_NONE ? &analysis->symbols[node->symbol] : NULL;

    fprintf(out, "\"index\": %u, \"symbol\": ", index);
    if (symbol)
        json_print_bytes(symbol->text, symbol->text_size, out);
    fputs(symbol ? ", " : "null, ", out);
    print_weight("weight", analysis, node->weight, out);
    print_node_number("parent", node->parent, out);
    print_node_number("left", node->child[0], out);
    print_node_number("right", node->child[1], out);
}

static void print_join(const Analysis *analysis, uint32_t join, FILE *out)
{
    uint32_t index = count_leaves(analysis->construction) + join;
    const huf_node *parent = huf_tree_node(analysis->construction, index);

    print_weight("weight", analysis, parent->weight, out);
    print_node_number("parent", index, out);
    print_node_number("left", parent->child[0], out);
    print_node_number("right", parent->child[1], out);
}

static void print_list(const char *key, const Analysis *analysis, uint32_t count,
                       void (*print)(const Analysis *analysis, uint32_t index, FILE *out),
                       FILE *out)
{
    fprintf(out, ",\n  \"%s\": [", key);
    for (uint32_t i = 0; i < count; i++) {
        fputs(i > 0 ? ",\n    {" : "\n    {", out);
        print(analysis, i, out);
        fputc('}', out);
    }
    fputs(count > 0 ? "\n  ]" : "]", out);
}

void report_json_members(const Analysis *analysis, ReportKind kind, FILE *out)
{
    uint32_t node_count = huf_tree_node_count(analysis->construction);

    fputs("\n  ", out);
    print_weight("total", analysis, analysis->total, out);
    fputs(",\n  ", out);
    print_weight("bits", analysis, analysis->bits, out);
    if (analysis->is_foreign) {
        fputs(",\n  ", out);
        print_weight("optimal_bits", analysis, analysis->optimal_bits, out);
    }
    fputs(",\n  \"entropy\": ", out);
    json_print_number(analysis_entropy(analysis), out);
    fputs(",\n  \"mean_length\": ", out);
    json_print_number(analysis_mean_length(analysis), out);
    if (analysis->unit != UNIT_ROW)
        fprintf(out, ",\n  \"compressed_bytes\": %" PRIu64, analysis->compressed_size);
    print_list("symbols", analysis, analysis->listed_count, print_symbol, out);
    if (kind == REPORT_NODES || kind == REPORT_STEPS)
        print_list("nodes", analysis, node_count, print_node, out);
    if (kind == REPORT_STEPS)
        print_list("steps", analysis, node_count / 2, print_join, out);
}
