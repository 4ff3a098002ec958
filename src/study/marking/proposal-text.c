#include "study/marking/proposal-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/json.h"
#include "base/text/label.h"
#include "base/text/latex.h"
#include "base/text/numbers.h"
#include "code/constructions/constructions.h"
#include "code/given/given-code.h"
#include "code/weight-text.h"
#include "study/marking/ambiguity.h"
#include "study/report/report.h"

#include <math.h>
#include <string.h>

#define MAX_READABLE_EXPONENT 30

static const char *label_of_rank(const Proposal *proposal, uint32_t rank)
{
    return proposal->code->ranked[rank]->label;
}

static char *format_reading(const Proposal *proposal, const Ambiguity *ambiguity, size_t side)
{
    AUTO_FREE const char **labels = allocate(ambiguity->lengths[side], sizeof(const char *));

    for (size_t i = 0; i < ambiguity->lengths[side]; i++)
        labels[i] = label_of_rank(proposal, ambiguity->readings[side][i]);

    AUTO_FREE char *message = block_label(labels, ambiguity->lengths[side]);
    return isolate(message);
}

static char *describe_ambiguity(const Proposal *proposal)
{
    Ambiguity ambiguity;

    if (!find_ambiguity((const char *const *)proposal->codes, proposal->count, &ambiguity))
        return copy_string(_("No message has two readings, but a decoder must look ahead."));

    size_t longer = ambiguity.lengths[1] > ambiguity.lengths[0];
    AUTO_FREE char *first = format_reading(proposal, &ambiguity, longer);
    AUTO_FREE char *second = format_reading(proposal, &ambiguity, !longer);
    /* Translators: some bits, then the two messages that they could stand for. */
    char *sentence = format(_("%s reads as “%s” or as “%s”."), ambiguity.bits, first, second);
    ambiguity_clear(&ambiguity);
    return sentence;
}

static bool is_the_built_code(const Proposal *proposal)
{
    for (uint32_t i = 0; i < proposal->count; i++)
        if (strcmp(proposal->codes[i], codeword_of(proposal->code, proposal->code->ranked[i])) != 0)
            return false;
    return true;
}

static const char *describe_optimal(const Proposal *proposal)
{
    if (!huffman_can_build(proposal))
        return _("This code is optimal, but Huffman’s algorithm cannot build it, whatever it does "
                 "with ties.");
    if (is_the_built_code(proposal) && proposal->code->construction != &given_rule)
        return _("This code is optimal. It is the one that Ramure builds.");
    return _("This code is optimal, and Huffman’s algorithm can build it.");
}

char *proposal_describe_verdict(const Proposal *proposal)
{
    const uint32_t *prefix_pair = proposal->prefix_pair;

    if (proposal->verdict == VERDICT_NOT_OPTIMAL)
        return copy_string(_("This is a prefix code, but it is not optimal."));
    if (proposal->verdict == VERDICT_OPTIMAL)
        return copy_string(describe_optimal(proposal));

    AUTO_FREE char *first = isolate(label_of_rank(proposal, prefix_pair[0]));
    if (proposal->verdict == VERDICT_INCOMPLETE)
        return format(_("“%s” has no code yet."), first);

    AUTO_FREE char *second = isolate(label_of_rank(proposal, prefix_pair[1]));
    AUTO_FREE char *ambiguity = describe_ambiguity(proposal);
    return format(strcmp(proposal->codes[prefix_pair[0]], proposal->codes[prefix_pair[1]]) == 0
                      /* Translators: two symbols, then a further sentence. */
                      ? _("This is not a prefix code: “%s” and “%s” have the same code. %s")
                      /* Translators: two symbols, then a further sentence. */
                      : _("This is not a prefix code: the code of “%s” starts that of “%s”. %s"),
                  first, second, ambiguity);
}

/* A Kraft sum is a fraction over a power of two, such as 7/8. It is written as one unless that
 * power is too large to read. */
static char *format_kraft_sum(const Proposal *proposal)
{
    double sum = proposal->kraft_sum;
    int exponent = proposal->kraft_exponent;

    if (exponent == 0)
        return format("%.0f", sum);
    if (exponent <= MAX_READABLE_EXPONENT)
        return format("%.0f/%.0f", ldexp(sum, exponent), ldexp(1, exponent));

    AUTO_FREE char *rounded = format_decimal(sum, 12);
    return format("≈ %s", rounded);
}

static char *format_cost(const Code *code, LargeCount bits)
{
    if (code->weights->notation == NOTATION_COUNT)
        return format_large_bits(bits);
    return format_mean_bits(
        code->weights->total > 0 ? large_count_value(bits) / (double)code->weights->total : 0, 4);
}

char *proposal_describe_figures(const Proposal *proposal)
{
    const Code *code = proposal->code;
    AUTO_FREE char *kraft = format_kraft_sum(proposal);
    AUTO_FREE char *cost = format_cost(code, proposal->bits);
    AUTO_FREE char *optimum = format_cost(code, large_count_of(code->optimal_bits));

    /* Translators: a fraction, then the bits that the user’s code and an optimal code take. */
    AUTO_FREE char *figures =
        format(_("Kraft sum %s · cost %s · optimum %s"), kraft, cost, optimum);
    bool is_mean_of_blocks = code->weights->notation != NOTATION_COUNT && code->weights->block > 1;
    return is_mean_of_blocks ? format("%s %s", figures, _("per block")) : copy_string(figures);
}

const char *explain_kraft_sum(void)
{
    return _("The Kraft sum adds 1/2 for each code of 1 bit, 1/4 for each of 2 bits, and so on. "
             "Under 1, some branches are unused; over 1, it cannot be a prefix code.");
}

void proposal_print_json_members(const Proposal *proposal, FILE *out)
{
    static const char *const verdicts[] = {"optimal", "not-optimal", "not-prefix"};
    uint64_t denominator = proposal->code->weights->denominator;
    AUTO_FREE char *bits =
        denominator == 1
            ? format_plain_large_count(proposal->bits)
            : format_plain_number(large_count_value(proposal->bits) / (double)denominator);
    Ambiguity ambiguity;

    fprintf(out, ",\n  \"verdict\": \"%s\",\n  \"proposed_bits\": %s,\n  \"kraft_sum\": ",
            verdicts[proposal->verdict], bits);
    json_print_number(proposal->kraft_sum, out);
    fprintf(out, ",\n  \"is_huffman\": %s", huffman_can_build(proposal) ? "true" : "false");
    if (proposal->verdict == VERDICT_NOT_PREFIX &&
        find_ambiguity((const char *const *)proposal->codes, proposal->count, &ambiguity)) {
        fprintf(out, ",\n  \"ambiguous\": \"%s\"", ambiguity.bits);
        ambiguity_clear(&ambiguity);
    }
}

static void print_table(const Proposal *proposal, Format form, FILE *out)
{
    const char *const titles[][4] = {{_("Symbol"), _("Weight"), _("Your code"), _("Ramure’s code")},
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
        proposal_print_json_members(proposal, out);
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

        if (form == FORMAT_TEXT)
            fprintf(out, "\n%s\n", explain_kraft_sum());
        fprintf(out, "\n%s\n", figures);
        if (form == FORMAT_TEXT)
            fprintf(out, "%s\n", verdict);
    }
}
