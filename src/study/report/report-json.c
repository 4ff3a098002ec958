/* This module writes a code as JSON, for other programs. docs/scripting.md lists the keys. */
#include "study/report/report.h"

#include "base/memory.h"
#include "base/text/json.h"
#include "code/weight-text.h"
#include "sources/origin.h"

#include <inttypes.h>

static void print_weight(const char *key, const Code *code, uint64_t weight, FILE *out)
{
    AUTO_FREE char *number = format_plain_weight(code->weights, weight);

    fprintf(out, "\"%s\": %s", key, number);
}

static void print_symbol(const Code *code, uint32_t rank, FILE *out)
{
    const Symbol *symbol = code->ranked[rank];
    AUTO_FREE char *label = symbol_plain_label(symbol);

    fputs("\"symbol\": ", out);
    json_print_bytes(symbol->text, symbol->text_size, out);
    fputs(", \"label\": ", out);
    json_print_string(label, out);
    if (comes_from(code, ORIGIN_EMBEDDED) && symbol->value != HUF_NONE)
        fprintf(out, ", \"value\": %u", symbol->value);
    fputs(", ", out);
    print_weight("weight", code, symbol->weight, out);
    if (leaf_of(code, symbol) == HUF_NONE)
        fputs(", \"code\": null", out);
    else
        fprintf(out, ", \"code\": \"%s\"", codeword_of(code, symbol));
}

static void print_node_number(const char *key, uint32_t node, FILE *out)
{
    if (node == HUF_NONE)
        fprintf(out, ", \"%s\": null", key);
    else
        fprintf(out, ", \"%s\": %u", key, node);
}

static void print_node(const Code *code, uint32_t index, FILE *out)
{
    const Node *node = &code->joins->nodes[index];
    const Symbol *symbol = node->symbol != HUF_NONE ? &code->weights->symbols[node->symbol] : NULL;

    fprintf(out, "\"index\": %u, \"symbol\": ", index);
    if (symbol)
        json_print_bytes(symbol->text, symbol->text_size, out);
    fputs(symbol ? ", " : "null, ", out);
    print_weight("weight", code, node->weight, out);
    print_node_number("parent", node->parent, out);
    print_node_number("left", node->first_child, out);
    print_node_number("right", tree_last_child(code->joins, index), out);
}

static void print_join(const Code *code, uint32_t join, FILE *out)
{
    uint32_t index = code->joins->leaf_count + join;
    const Node *parent = &code->joins->nodes[index];

    print_weight("weight", code, parent->weight, out);
    print_node_number("parent", index, out);
    print_node_number("left", parent->first_child, out);
    print_node_number("right", tree_last_child(code->joins, index), out);
}

static void print_list(const char *key, const Code *code, uint32_t count,
                       void (*print)(const Code *code, uint32_t index, FILE *out), FILE *out)
{
    fprintf(out, ",\n  \"%s\": [", key);
    for (uint32_t i = 0; i < count; i++) {
        fputs(i > 0 ? ",\n    {" : "\n    {", out);
        print(code, i, out);
        fputc('}', out);
    }
    fputs(count > 0 ? "\n  ]" : "]", out);
}

void report_json_members(const Code *code, ReportKind kind, FILE *out)
{
    uint32_t node_count = code->joins->node_count;

    fputs("\n  ", out);
    print_weight("total", code, code->weights->total, out);
    fputs(",\n  ", out);
    print_weight("bits", code, code->bits, out);
    if (comes_from(code, ORIGIN_EMBEDDED)) {
        fputs(",\n  ", out);
        print_weight("optimal_bits", code, code->optimal_bits, out);
    }
    fputs(",\n  \"entropy\": ", out);
    json_print_number(code_entropy(code), out);
    fputs(",\n  \"mean_length\": ", out);
    json_print_number(code_mean_length(code), out);
    if (weights_have_text(code->weights))
        fprintf(out, ",\n  \"compressed_bytes\": %" PRIu64, file_of(code)->compressed_size);
    print_list("symbols", code, code->listed_count, print_symbol, out);
    if (kind == REPORT_NODES || kind == REPORT_STEPS)
        print_list("nodes", code, node_count, print_node, out);
    if (kind == REPORT_STEPS)
        print_list("steps", code, node_count - code->joins->leaf_count, print_join, out);
}
