#include "code/given/verdict-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/constructions/constructions.h"
#include "code/given/ambiguity.h"
#include "code/given/given-code.h"
#include "huf/huf-internal.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#define MAX_READABLE_DENOMINATOR 1.1e9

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

/* With more than two digits, Huffman's own code may leave branches unused. */
static char *describe_prefix_code_alone(const Proposal *proposal)
{
    return format("%s %s", _("This is a prefix code, so no message has two readings."),
                  proposal->verdict == VERDICT_OPTIMAL ? _("It could be Huffman’s.")
                  : proposal->code->conventions.arity > 2
                      ? _("It could not be Huffman’s.")
                      : _("It could not be Huffman’s, since it leaves a branch unused."));
}

char *proposal_describe_verdict(const Proposal *proposal)
{
    const uint32_t *prefix_pair = proposal->prefix_pair;

    if (proposal->verdict <= VERDICT_NOT_OPTIMAL && !weights_are_known(proposal->code->weights))
        return describe_prefix_code_alone(proposal);
    if (proposal->verdict == VERDICT_NOT_OPTIMAL)
        return copy_string(_("This is a prefix code, but it is not optimal."));
    if (proposal->verdict == VERDICT_OPTIMAL)
        return copy_string(describe_optimal(proposal));

    AUTO_FREE char *first = isolate(label_of_rank(proposal, prefix_pair[0]));
    if (proposal->verdict == VERDICT_INCOMPLETE)
        return format(_("“%s” has no code yet."), first);

    AUTO_FREE char *second = isolate(label_of_rank(proposal, prefix_pair[1]));
    AUTO_FREE char *ambiguity = describe_ambiguity(proposal);
    if (!weights_are_known(proposal->code->weights))
        append_sentence(&ambiguity, copy_string(_("It could not be Huffman’s.")));
    return format(strcmp(proposal->codes[prefix_pair[0]], proposal->codes[prefix_pair[1]]) == 0
                      /* Translators: two symbols, then a further sentence. */
                      ? _("This is not a prefix code: “%s” and “%s” have the same code. %s")
                      /* Translators: two symbols, then a further sentence. */
                      : _("This is not a prefix code: the code of “%s” starts that of “%s”. %s"),
                  first, second, ambiguity);
}

/* A Kraft sum is a fraction over a power of the arity, such as 7/8. It is written as one unless
 * that power is too large to read. */
static char *format_kraft_sum(const Proposal *proposal)
{
    double power = pow(proposal->code->conventions.arity, proposal->kraft_exponent);

    if (power > MAX_READABLE_DENOMINATOR) {
        AUTO_FREE char *rounded = format_decimal(proposal->kraft_sum, 12);

        return format("≈ %s", rounded);
    }

    uint64_t numerator = (uint64_t)llround(proposal->kraft_sum * power);
    uint64_t denominator = (uint64_t)llround(power);
    if (numerator == 0)
        return copy_string("0");

    uint64_t divisor = huf_greatest_common_divisor(numerator, denominator);
    return denominator == divisor
               ? format("%" PRIu64, numerator / divisor)
               : format("%" PRIu64 "/%" PRIu64, numerator / divisor, denominator / divisor);
}

static char *format_cost(const Code *code, LargeCount bits)
{
    unsigned arity = code->conventions.arity;

    if (code->weights->notation == NOTATION_COUNT)
        return arity > 2 ? format_large_plural("%s digit", "%s digits", bits)
                         : format_large_plural("%s bit", "%s bits", bits);
    return format_mean_digits(
        arity,
        code->weights->total > 0 ? large_count_value(bits) / (double)code->weights->total : 0, 4);
}

char *proposal_describe_figures(const Proposal *proposal)
{
    const Code *code = proposal->code;
    AUTO_FREE char *kraft = format_kraft_sum(proposal);

    if (!weights_are_known(code->weights))
        /* Translators: %s is a fraction. */
        return format(_("Kraft sum %s"), kraft);

    AUTO_FREE char *cost = format_cost(code, proposal->bits);
    AUTO_FREE char *optimum = format_cost(code, large_count_of(code->optimal_bits));
    /* Translators: a fraction, then the bits that the user’s code and an optimal code take. */
    AUTO_FREE char *figures =
        format(_("Kraft sum %s · cost %s · optimum %s"), kraft, cost, optimum);
    bool is_mean_of_blocks = code->weights->notation != NOTATION_COUNT && code->weights->block > 1;
    return is_mean_of_blocks ? format("%s %s", figures, _("per block")) : copy_string(figures);
}

char *explain_kraft_sum(const Proposal *proposal)
{
    unsigned arity = proposal->code->conventions.arity;
    AUTO_FREE char *one = format_digits(arity, 1);
    AUTO_FREE char *two = format_digits(arity, 2);

    /* Translators: the first two %s are “1 bit” and “2 bits”, or the same in digits. */
    return format(_("The Kraft sum adds 1/%u for each code of %s, 1/%u for each of %s, and so on. "
                    "Under 1, some branches are unused; over 1, it cannot be a prefix code."),
                  arity, one, arity * arity, two);
}
