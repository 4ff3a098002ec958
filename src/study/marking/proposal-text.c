#include "study/marking/proposal-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/latex.h"
#include "code/code-columns.h"
#include "code/given/verdict-text.h"
#include "code/weight-text.h"
#include "study/report/report.h"

static void print_table(const Proposal *proposal, Format form, FILE *out)
{
    const char *const titles[][4] = {{_("Symbol"), code_column_title(proposal->code, COLUMN_COUNT),
                                      _("Your code"), _("Ramure’s code")},
                                     {"symbol", "weight", "proposed", "code"}};
    TextTable table = {.column_count = 4, .is_numeric = {false, true}};

    text_table_add_titles(&table, titles[form == FORMAT_CSV]);
    for (uint32_t i = 0; i < proposal->count; i++) {
        const Symbol *symbol = proposal->code->ranked[i];

        text_table_add(&table, copy_string(symbol->label));
        text_table_add(&table, (form == FORMAT_CSV ? format_plain_weight : format_weight)(
                                   proposal->code->weights, symbol->weight));
        text_table_add(&table, copy_string(proposal->codes[i]));
        text_table_add(&table, copy_string(codeword_of(proposal->code, symbol)));
    }
    text_table_flush(&table, form, out);
}

void proposal_print(const Proposal *proposal, Format form, FILE *out)
{
    if (form == FORMAT_JSON) {
        fputc('{', out);
        report_json_members(proposal->code, REPORT_CODES, out);
        verdict_print_json_members(proposal, out);
        fputs("\n}\n", out);
    } else if (form == FORMAT_DOT) {
        AUTO_SHARED const Code *drawn = proposal_to_code(proposal);

        tree_print_dot(drawn, out);
    } else if (form == FORMAT_LATEX) {
        latex_begin(out);
        print_table(proposal, form, out);
        latex_end(out);
    } else {
        print_table(proposal, form, out);
    }
    if (form == FORMAT_TEXT || form == FORMAT_MARKDOWN) {
        AUTO_FREE char *figures = proposal_describe_figures(proposal);
        AUTO_FREE char *verdict = proposal_describe_verdict(proposal);
        AUTO_FREE char *explanation = explain_kraft_sum(proposal);

        if (form == FORMAT_TEXT)
            fprintf(out, "\n%s\n", explanation);
        fprintf(out, "\n%s\n", figures);
        if (form == FORMAT_TEXT)
            fprintf(out, "%s\n", verdict);
    }
}
