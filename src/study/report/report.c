/* A report is a code written out as text, as `huf codes` prints it: a table, and for people the
 * figures or the sentences that go with it. */
#include "study/report/report.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/latex.h"
#include "base/text/spreadsheet.h"
#include "code/constructions/constructions.h"
#include "code/given/verdict-text.h"
#include "code/steps/reduction.h"
#include "code/working/working-figures.h"
#include "sources/figure-list.h"
#include "study/report/problem-text.h"

const char *const report_names[] = {"codes",   "nodes",     "steps", "message",
                                    "working", "reduction", NULL};

Problem *report_check(const Code *code, ReportKind kind, Format form)
{
    bool needs_weights = kind != REPORT_CODES && kind != REPORT_MESSAGE;

    if (needs_weights && !weights_are_known(code->weights))
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if ((kind == REPORT_WORKING || kind == REPORT_REDUCTION) && code->weights->distinct == 0)
        return problem_new(PROBLEM_SOURCE_EMPTY);
    if (form == FORMAT_ODS && code->listed_count > MAX_SPREADSHEET_ROWS)
        return problem_new(PROBLEM_TOO_MANY_ROWS_FOR_SPREADSHEET, .limit = MAX_SPREADSHEET_ROWS);
    return kind == REPORT_REDUCTION ? reduction_check(code) : NULL;
}

static void print_table(const Code *code, ReportKind kind, Format form, FILE *out)
{
    TextTable table = report_table(code, kind, form);

    text_table_flush(&table, form, out);
}

static void print_figures(const Code *code, FILE *out)
{
    Figures figures = list_figures(code, NULL);
    TextTable table = {.column_count = 2};

    for (size_t i = 0; i < figures.count; i++) {
        text_table_add(&table, copy_string(figures.items[i].term));
        text_table_add(&table, copy_string(figures.items[i].value));
    }
    if (comes_from(code, ORIGIN_EMBEDDED) && code->weights->block == 1 &&
        code->weights->total > 0) {
        AUTO_FREE char *comparison = figure_against_optimum(code);

        fprintf(out, "%s\n\n", comparison);
    }
    text_table_flush(&table, FORMAT_TEXT, out);
    figures_clear(&figures);
}

static void print_verdict(const Code *code, FILE *out)
{
    AUTO_SHARED Proposal *proposal = proposal_of_code(code);
    AUTO_FREE char *figures = proposal_describe_figures(proposal);
    AUTO_FREE char *verdict = proposal_describe_verdict(proposal);

    fprintf(out, "%s\n%s\n", figures, verdict);
}

/* A calculation is too long for a column of a terminal, so each takes a line of its own. */
static void print_formulas(const Code *code, FILE *out)
{
    Figures figures = {0};
    AUTO_FREE char *letters = explain_formula_letters(code);

    figures_add_working(&figures, code, WHOLE_WORKING, USUAL_TERMS);
    for (const Figure *figure = figures.items; figure < figures.items + figures.count; figure++) {
        AUTO_FREE char *working = figure_working(figure);

        fprintf(out, "%s\n  %s = %s\n", figure->term, working, figure->value);
    }
    fprintf(out, "\n%s\n", letters);
    figures_clear(&figures);
}

static void print_text(const Code *code, ReportKind kind, FILE *out)
{
    if (code->weights->distinct == 0 && !comes_from(code, ORIGIN_EMBEDDED)) {
        AUTO_FREE char *sentence = describe_problem(&(Problem){.code = PROBLEM_SOURCE_EMPTY});

        fprintf(out, "%s\n", sentence);
        return;
    }
    if (code->construction == &stored_construction && kind == REPORT_CODES)
        fprintf(out, "%s\n\n", _("This is the code that the file stores."));
    print_table(code, kind, FORMAT_TEXT, out);
    if (kind == REPORT_NODES || kind == REPORT_STEPS)
        return;
    fputc('\n', out);
    if (kind == REPORT_WORKING)
        print_formulas(code, out);
    else if (kind == REPORT_REDUCTION)
        fprintf(out, "%s\n",
                _("A star marks each new sum. The roots to join have their digits in brackets."));
    else
        (weights_are_known(code->weights) ? print_figures : print_verdict)(code, out);

    AUTO_FREE char *remark = kind == REPORT_CODES ? summary_remark(code, NULL) : NULL;
    if (remark)
        fprintf(out, "\n%s\n", remark);
}

static void print_tables(const Code *code, ReportKind kind, Format form, FILE *out)
{
    print_table(code, kind, form, out);
    if (kind == REPORT_WORKING && form != FORMAT_CSV) {
        TextTable formulas = report_formulas(code, form);

        fputc('\n', out);
        text_table_flush(&formulas, form, out);
    }
}

static void print_spreadsheet(const Code *code, ReportKind kind, FILE *out)
{
    bool is_working = kind == REPORT_WORKING;
    SpreadsheetPage pages[] = {
        {is_working ? _("Working") : _("Code table"), report_table(code, kind, FORMAT_ODS)},
        /* Translators: the name of a page in a spreadsheet. */
        {_("Formulas"), is_working ? report_formulas(code, FORMAT_ODS) : (TextTable){0}},
    };

    spreadsheet_flush(pages, is_working ? 2 : 1, out);
}

void report_print(const Code *code, ReportKind kind, Format form, FILE *out)
{
    switch (form) {
    case FORMAT_TEXT:
        print_text(code, kind, out);
        break;
    case FORMAT_JSON:
        fputc('{', out);
        report_json_members(code, kind, out);
        fputs("\n}\n", out);
        break;
    case FORMAT_DOT:
        tree_print_dot(code, out);
        break;
    case FORMAT_ODS:
        print_spreadsheet(code, kind, out);
        break;
    case FORMAT_LATEX:
        latex_begin(out);
        print_tables(code, kind, form, out);
        if (kind == REPORT_CODES && code->leaf_count <= MAX_LATEX_LEAVES) {
            fputc('\n', out);
            tree_print_latex(code, out);
        }
        latex_end(out);
        break;
    default:
        print_tables(code, kind, form, out);
    }
}
