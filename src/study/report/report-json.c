/* This module writes a code as JSON, for other programs. docs/scripting.md lists the keys. */
#include "study/report/report.h"

#include "base/memory.h"
#include "base/text/json.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "code/constructions/constructions.h"
#include "code/figures.h"
#include "code/given/ambiguity.h"
#include "code/given/code-alone.h"
#include "code/given/given-code.h"
#include "code/steps/reduction.h"
#include "code/weight-text.h"
#include "code/working/working-table.h"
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
    if (weights_are_known(code->weights)) {
        fputs(", ", out);
        print_weight("weight", code, symbol->weight, out);
        fputs(symbol->weight > 0 ? ", \"information\": " : ", \"information\": null", out);
        if (symbol->weight > 0)
            json_print_number(information_of(code, symbol), out);
    }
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

static void print_children(const Tree *tree, uint32_t node, FILE *out)
{
    print_node_number("left", tree->nodes[node].first_child, out);
    print_node_number("right", tree_last_child(tree, node), out);
    fputs(", \"children\": [", out);
    FOR_EACH_CHILD (child, tree, node)
        fprintf(out, "%s%u", child != tree->nodes[node].first_child ? ", " : "", child);
    fputc(']', out);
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
    print_children(code->joins, index, out);
}

static void print_join(const Code *code, uint32_t join, FILE *out)
{
    uint32_t index = code->construction->method == METHOD_CUTS ? code->joins->root - join
                                                               : code->joins->leaf_count + join;

    print_weight("weight", code, code->joins->nodes[index].weight, out);
    print_node_number("parent", index, out);
    print_children(code->joins, index, out);
}

static void print_reduced_column(const Code *code, uint32_t number, FILE *out)
{
    ReductionColumn column = reduction_column(code, number);

    fputs("\"weights\": [", out);
    for (uint32_t row = 0; row < column.count; row++) {
        AUTO_FREE char *weight =
            format_plain_weight(code->weights, code->joins->nodes[column.nodes[row]].weight);

        fprintf(out, "%s%s", row > 0 ? ", " : "", weight);
    }
    fputc(']', out);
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

static void print_figure(const char *key, double number, FILE *out)
{
    fprintf(out, ",\n  \"%s\": ", key);
    json_print_number(number, out);
}

static void print_total(const char *key, const Code *code, uint64_t weight, FILE *out)
{
    fputs(",\n  ", out);
    print_weight(key, code, weight, out);
}

static void print_figures(const Code *code, FILE *out)
{
    const Weights *weights = code->weights;

    print_total("total", code, weights->total, out);
    print_total("bits", code, code->bits, out);
    if (comes_from(code, ORIGIN_EMBEDDED) || figure_needs_optimum(code))
        print_total("optimal_bits", code, code->optimal_bits, out);
    print_figure("entropy", code_entropy(code), out);
    print_figure("mean_length", code_mean_length(code), out);
    print_figure("efficiency", code_efficiency(code), out);
    print_figure("redundancy", code_redundancy(code), out);
    print_figure("variance", code->variance, out);
    if (figure_has_counts(code))
        print_total("baseline_bits", code, baseline_length(code) * baseline_count(code), out);
    else
        print_figure("baseline_bits",
                     weight_value(weights, weights->total) * baseline_mean_length(code), out);
    print_figure("saving", baseline_saving(code), out);
    if (weights_have_text(weights))
        fprintf(out, ",\n  \"compressed_bytes\": %" PRIu64, file_of(code)->compressed_size);
}

void report_json_members(const Code *code, ReportKind kind, FILE *out)
{
    uint32_t node_count = code->joins->node_count;

    fprintf(out, "\n  \"arity\": %u", code->conventions.arity);
    if (weights_are_known(code->weights))
        print_figures(code, out);
    print_list("symbols", code, code->listed_count, print_symbol, out);
    if (kind == REPORT_NODES || kind == REPORT_STEPS)
        print_list("nodes", code, node_count, print_node, out);
    if (kind == REPORT_STEPS)
        print_list("steps", code, node_count - code->joins->leaf_count, print_join, out);
    if (kind == REPORT_REDUCTION)
        print_list("reduction", code, reduction_column_count(code), print_reduced_column, out);
    if (code->construction == &given_rule || code->construction == &code_alone_construction) {
        AUTO_SHARED Proposal *proposal = proposal_of_code(code);

        verdict_print_json_members(proposal, out);
    }
}

void verdict_print_json_members(const Proposal *proposal, FILE *out)
{
    static const char *const verdicts[] = {"optimal", "not-optimal", "not-prefix"};
    const Weights *weights = proposal->code->weights;
    AUTO_FREE char *bits =
        weights->denominator == 1
            ? format_plain_large_count(proposal->bits)
            : format_plain_number(large_count_value(proposal->bits) / (double)weights->denominator);
    Ambiguity ambiguity;

    if (weights_are_known(weights))
        fprintf(out, ",\n  \"verdict\": \"%s\",\n  \"proposed_bits\": %s",
                verdicts[proposal->verdict], bits);
    print_figure("kraft_sum", proposal->kraft_sum, out);
    fprintf(out, ",\n  \"is_prefix\": %s,\n  \"is_huffman\": %s",
            proposal->verdict != VERDICT_NOT_PREFIX ? "true" : "false",
            huffman_can_build(proposal) ? "true" : "false");
    if (proposal->verdict == VERDICT_NOT_PREFIX &&
        find_ambiguity((const char *const *)proposal->codes, proposal->count, &ambiguity)) {
        fprintf(out, ",\n  \"ambiguous\": \"%s\"", ambiguity.bits);
        ambiguity_clear(&ambiguity);
    }
}
