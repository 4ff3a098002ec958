/* This module writes a tree as text from which another program draws it: Graphviz, whose language
 * is DOT, or LaTeX. */
#include "study/report/report.h"

#include "base/memory.h"
#include "base/text/latex.h"
#include "code/weight-text.h"

static void print_dot_text(const char *text, FILE *out)
{
    for (; *text; text++) {
        if (*text == '&') /* Graphviz reads entities even in a plain label */
            fputs("&amp;", out);
        else
            fprintf(out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    }
}

void tree_print_dot(const Code *code, FILE *out)
{
    fputs("digraph huffman {\n  ordering=out;\n  edge [arrowhead=none];\n", out);
    for (uint32_t i = code->tree->node_count; i-- > 0;) {
        const Node *node = &code->tree->nodes[i];
        bool has_label = node->symbol != HUF_NONE || node_is_leaf(node);
        AUTO_FREE char *weight = format_weight(code->weights, node->weight);

        fprintf(out, "  n%u [%slabel=\"", i, has_label ? "shape=box, " : "");
        print_dot_text(has_label ? code_leaf_label(code, node) : "", out);
        fprintf(out, "%s%s\"];\n", has_label && *weight ? "\\n" : "", weight);
        FOR_EACH_CHILD (child, code->tree, i)
            fprintf(out, "  n%u -> n%u [label=\"%u\"];\n", i, child,
                    code->tree->nodes[child].digit);
    }
    fputs("}\n", out);
}

static void print_latex_subtree(const Code *code, uint32_t index, FILE *out)
{
    const Node *node = &code->tree->nodes[index];
    bool has_label = node->symbol != HUF_NONE || node_is_leaf(node);
    AUTO_FREE char *weight = format_weight(code->weights, node->weight);

    fprintf(out, "\n%*s[{", (int)node->depth, "");
    if (has_label) {
        fputs("\\texttt{", out);
        latex_print_text(code_leaf_label(code, node), out);
        fputs(*weight ? "}\\\\" : "}", out);
    }
    latex_print_text(weight, out);
    fputs(has_label ? "}, leaf" : "}", out);
    if (node->parent != HUF_NONE)
        fprintf(out, ", bit=%u", node->digit);
    FOR_EACH_CHILD (child, code->tree, index)
        print_latex_subtree(code, child, out);
    fputc(']', out);
}

void tree_print_latex(const Code *code, FILE *out)
{
    if (code->leaf_count == 0)
        return;
    fputs("\\forestset{leaf/.style={rounded corners=2pt, align=center},\n"
          "  bit/.style={edge label={node[midway, fill=white, inner sep=1pt, font=\\small]{#1}}}}\n"
          "\\begin{center}\n"
          "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{\\begin{forest}\n"
          "for tree={draw, rounded corners=6pt, l sep=6mm, s sep=3mm}",
          out);
    print_latex_subtree(code, code->tree->root, out);
    fputs("\n\\end{forest}}\n\\end{center}\n", out);
}
