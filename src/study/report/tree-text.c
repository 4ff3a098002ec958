#include "study/report/tree-text.h"

#include "base/memory.h"
#include "base/text/latex.h"
#include "code/weight-text.h"
#include "huf/huf-internal.h"

static void print_dot_text(const char *text, FILE *out)
{
    for (; *text; text++) {
        if (*text == '&') /* Graphviz reads entities even in a plain label */
            fputs("&amp;", out);
        else
            fprintf(out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
    }
}

void tree_print_dot(const Analysis *analysis, FILE *out)
{
    fputs("digraph huffman {\n  ordering=out;\n  edge [arrowhead=none];\n", out);
    for (uint32_t i = huf_tree_node_count(analysis->tree); i-- > 0;) {
        const huf_node *node = analysis_node(analysis, i);
        const Symbol *symbol = analysis_symbol_at(analysis, i);
        AUTO_FREE char *weight = format_weight(analysis, node->weight);

        fprintf(out, "  n%u [%slabel=\"", i, symbol ? "shape=box, " : "");
        print_dot_text(symbol ? symbol->label : "", out);
        fprintf(out, "%s%s\"];\n", symbol ? "\\n" : "", weight);
        for (unsigned bit = 0; node->child[0] != HUF_NONE && bit < 2; bit++)
            fprintf(out, "  n%u -> n%u [label=\"%u\"];\n", i, node->child[bit], bit);
    }
    fputs("}\n", out);
}

static void print_latex_subtree(const Analysis *analysis, uint32_t index, const char *edge,
                                FILE *out)
{
    const huf_node *node = analysis_node(analysis, index);
    const Symbol *symbol = analysis_symbol_at(analysis, index);
    AUTO_FREE char *weight = format_weight(analysis, node->weight);

    fprintf(out, "\n%*s[{", (int)node->depth, "");
    if (symbol) {
        fputs("\\texttt{", out);
        latex_print_text(symbol->label, out);
        fputs("}\\\\", out);
    }
    latex_print_text(weight, out);
    fprintf(out, "}%s%s", symbol ? ", leaf" : "", edge);
    if (!huf_is_leaf(node)) {
        print_latex_subtree(analysis, node->child[0], ", bit=0", out);
        print_latex_subtree(analysis, node->child[1], ", bit=1", out);
    }
    fputc(']', out);
}

void tree_print_latex(const Analysis *analysis, FILE *out)
{
    if (analysis->leaf_count == 0)
        return;
    fputs("\\forestset{leaf/.style={rounded corners=2pt, align=center},\n"
          "  bit/.style={edge label={node[midway, fill=white, inner sep=1pt, font=\\small]{#1}}}}\n"
          "\\begin{center}\n"
          "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{\\begin{forest}\n"
          "for tree={draw, rounded corners=6pt, l sep=6mm, s sep=3mm}",
          out);
    print_latex_subtree(analysis, analysis_root(analysis), "", out);
    fputs("\n\\end{forest}}\n\\end{center}\n", out);
}
