#include "code/given/proposal.h"

#include "base/memory.h"
#include "code/constructions/unchecked-tree.h"

#include <string.h>

static void clear_proposal(void *value)
{
    shared_unref(((Proposal *)value)->code);
    free(((Proposal *)value)->codes);
}

Proposal *proposal_new(const Code *code, Problem **problem)
{
    if (code->listed_count > MAX_PROPOSED_SYMBOLS) {
        *problem = problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, .limit = MAX_PROPOSED_SYMBOLS);
        return NULL;
    }

    Proposal *proposal = shared_new(sizeof *proposal, clear_proposal);
    proposal->code = shared_ref(code);
    proposal->count = code->listed_count;

    /* The codes follow their pointers in one block of memory. */
    proposal->codes = allocate(proposal->count, sizeof(char *) + MAX_PROPOSED_LENGTH + 1);
    for (size_t i = 0; i < proposal->count; i++)
        proposal->codes[i] =
            (char *)&proposal->codes[proposal->count] + i * (MAX_PROPOSED_LENGTH + 1);
    return proposal;
}

void proposal_set_code(Proposal *proposal, uint32_t rank, const char *word)
{
    size_t length = 0;

    for (; *word && length < MAX_PROPOSED_LENGTH; word++)
        if (is_digit_of(proposal->code->conventions, (unsigned char)*word))
            proposal->codes[rank][length++] = *word;
    proposal->codes[rank][length] = '\0';
}

void proposal_copy_codes(Proposal *proposal)
{
    for (uint32_t rank = 0; rank < proposal->count; rank++)
        proposal_set_code(proposal, rank,
                          codeword_of(proposal->code, proposal->code->ranked[rank]));
}

Proposal *proposal_of_code(const Code *code)
{
    AUTO_PROBLEM *problem = NULL;
    Proposal *proposal = check_allocation(proposal_new(code, &problem));

    proposal_copy_codes(proposal);
    proposal_judge(proposal);
    return proposal;
}

uint32_t proposal_count_bits(const Proposal *proposal)
{
    uint32_t bits = 0;

    for (uint32_t i = 0; i < proposal->count; i++)
        bits += (uint32_t)strlen(proposal->codes[i]);
    return bits;
}

static bool find_prefix_pair(Proposal *proposal)
{
    for (uint32_t i = 0; i < proposal->count; i++) {
        size_t length = strlen(proposal->codes[i]);

        for (uint32_t other = 0; length > 0 && other < proposal->count; other++) {
            if (other != i && strncmp(proposal->codes[i], proposal->codes[other], length) == 0) {
                proposal->prefix_pair[0] = i;
                proposal->prefix_pair[1] = other;
                return true;
            }
        }
    }
    return false;
}

/* As many codes of one length as there are digits count as one that is shorter. Carrying them from
 * the longest up finds the denominator exactly, which a double could not: it would round 1 - 1/2^64
 * to 1. */
static void add_up_kraft_sum(Proposal *proposal)
{
    unsigned codes_of_length[MAX_PROPOSED_LENGTH + 1] = {0};
    unsigned arity = proposal->code->conventions.arity;
    unsigned carried = 0;

    for (uint32_t i = 0; i < proposal->count; i++)
        codes_of_length[strlen(proposal->codes[i])]++;

    proposal->kraft_sum = 0;
    proposal->kraft_exponent = 0;
    for (int length = MAX_PROPOSED_LENGTH; length > 0; length--) {
        carried += codes_of_length[length];
        if (carried % arity != 0 && proposal->kraft_exponent == 0)
            proposal->kraft_exponent = length;
        carried /= arity;
        proposal->kraft_sum = (proposal->kraft_sum + codes_of_length[length]) / arity;
    }
}

/* Huffman's algorithm leaves no branch of a prefix code unused, but for the leaves of weight 0 that
 * it adds. Those are siblings on the deepest row, beside two symbols or more. */
static bool could_be_huffmans(const Proposal *proposal)
{
    unsigned arity = proposal->code->conventions.arity;
    uint32_t inner_nodes = 0;
    size_t longest = 0;
    unsigned fewest_siblings = arity; /* on the deepest row */

    for (uint32_t i = 0; i < proposal->count; i++) {
        const char *word = proposal->codes[i];
        size_t length = strlen(word);
        size_t known = 0; /* how many of the nodes on its path an earlier code has too */
        unsigned siblings = 0;

        for (uint32_t other = 0; other < proposal->count; other++) {
            size_t shared = 0;

            while (word[shared] && word[shared] == proposal->codes[other][shared])
                shared++;
            siblings += shared + 1 >= length;
            known = other < i && shared + 1 > known ? shared + 1 : known;
        }
        inner_nodes += (uint32_t)(length - known);
        if (length > longest || (length == longest && siblings < fewest_siblings))
            fewest_siblings = siblings;
        longest = length > longest ? length : longest;
    }

    uint32_t unused = inner_nodes * (arity - 1) + 1 - proposal->count;
    return unused == arity - fewest_siblings && (fewest_siblings > 1 || longest == 1);
}

void proposal_judge(Proposal *proposal)
{
    const Code *code = proposal->code;

    proposal->bits = (LargeCount){0};
    add_up_kraft_sum(proposal);
    proposal->verdict = VERDICT_OPTIMAL;

    /* The loop runs backwards, so that it ends with the heaviest symbol that has no code. */
    for (uint32_t i = proposal->count; i-- > 0;) {
        size_t length = strlen(proposal->codes[i]);

        large_count_add(&proposal->bits, code->ranked[i]->weight, (unsigned)length);
        if (length == 0 && code->ranked[i]->weight > 0) {
            proposal->verdict = VERDICT_INCOMPLETE;
            proposal->prefix_pair[0] = i;
        }
    }
    if (proposal->verdict == VERDICT_INCOMPLETE)
        return;
    if (find_prefix_pair(proposal))
        proposal->verdict = VERDICT_NOT_PREFIX;
    else if (weights_are_known(code->weights)
                 ? large_count_exceeds(proposal->bits, code->optimal_bits)
                 : !could_be_huffmans(proposal))
        proposal->verdict = VERDICT_NOT_OPTIMAL;
}

/* Adds the subtree of the codes that start with the first `depth` bits of `prefix`, and returns its
 * root. */
static uint32_t add_subtree(const Proposal *proposal, UncheckedTree *unchecked, char *prefix,
                            size_t depth)
{
    const Symbol *symbol = NULL;
    bool has_children = depth == 0;

    for (uint32_t i = proposal->count; i-- > 0;) {
        const char *word = proposal->codes[i];

        if (*word && strncmp(word, prefix, depth) == 0) {
            symbol = word[depth] ? symbol : proposal->code->ranked[i];
            has_children |= word[depth] != '\0';
        }
    }
    if (!has_children)
        return unchecked_tree_add_leaf(unchecked, symbol);

    uint32_t children[MAX_CHILDREN] = {0};
    unsigned arity = proposal->code->conventions.arity;
    for (unsigned digit = 0; digit < arity; digit++) {
        prefix[depth] = (char)('0' + digit);
        children[digit] = add_subtree(proposal, unchecked, prefix, depth + 1);
    }
    return unchecked_tree_join(unchecked, children, arity, symbol);
}

Code *proposal_to_code(const Proposal *proposal)
{
    char prefix[MAX_PROPOSED_LENGTH + 1] = "";
    Conventions conventions = proposal->code->conventions;
    UncheckedTree unchecked = unchecked_tree_begin(
        proposal->code->weights, (proposal_count_bits(proposal) + 2) * (conventions.arity - 1));

    add_subtree(proposal, &unchecked, prefix, 0);
    return unchecked_tree_finish(&unchecked, conventions);
}
