#include "code/given/codewords.h"

#include "base/memory.h"

#include <string.h>

static void clear_codewords(void *value)
{
    Codewords *codewords = value;

    for (uint32_t i = 0; i < codewords->count; i++) {
        free(codewords->entries[i].label);
        free(codewords->entries[i].word);
    }
}

/* A lesson may be opened in another language than it was saved in. */
static const char *lasting_label(const Symbol *symbol)
{
    return symbol->label_kind == LABEL_TRANSLATED ? symbol->text : symbol->label;
}

static uint32_t find_rank(const Code *code, const Codeword *entry)
{
    if (entry->rank < code->listed_count &&
        strcmp(lasting_label(code->ranked[entry->rank]), entry->label) == 0)
        return entry->rank;
    for (uint32_t rank = 0; rank < code->listed_count; rank++)
        if (strcmp(lasting_label(code->ranked[rank]), entry->label) == 0)
            return rank;
    return HUF_NONE;
}

Codewords *codewords_new(uint32_t capacity)
{
    return shared_new(sizeof(Codewords) + capacity * sizeof(Codeword), clear_codewords);
}

void codewords_add(Codewords *codewords, const char *label, uint32_t rank, const char *word)
{
    if (*word)
        codewords->entries[codewords->count++] =
            (Codeword){copy_string(label), rank, copy_string(word)};
}

Codewords *codewords_of_proposal(const Proposal *proposal, const Codewords *earlier)
{
    uint32_t earlier_count = earlier ? earlier->count : 0;
    Codewords *codewords = codewords_new(proposal->count + earlier_count);

    for (uint32_t rank = 0; rank < proposal->count; rank++)
        codewords_add(codewords, lasting_label(proposal->code->ranked[rank]), rank,
                      proposal->codes[rank]);
    for (uint32_t i = 0; i < earlier_count && codewords->count < MAX_CODEWORDS; i++)
        if (find_rank(proposal->code, &earlier->entries[i]) == HUF_NONE)
            codewords_add(codewords, earlier->entries[i].label, HUF_NONE, earlier->entries[i].word);
    return codewords;
}

Codewords *codewords_with_swap(const Code *code, uint32_t node)
{
    AUTO_SHARED Proposal *proposal = proposal_of_code(code);

    for (uint32_t rank = 0; rank < proposal->count; rank++) {
        char *bit = &proposal->codes[rank][code->tree->nodes[node].depth];

        if (tree_is_below(code->tree, leaf_of(code, code->ranked[rank]), node))
            *bit = (char)('0' + (unsigned)(*bit - '0' + 1) % code->conventions.arity);
    }

    return codewords_of_proposal(proposal, NULL);
}

bool codewords_equal(const Codewords *a, const Codewords *b)
{
    uint32_t count = a ? a->count : 0;

    if (count != (b ? b->count : 0))
        return false;
    for (uint32_t i = 0; a != b && i < count; i++)
        if (strcmp(a->entries[i].label, b->entries[i].label) != 0 ||
            strcmp(a->entries[i].word, b->entries[i].word) != 0)
            return false;
    return true;
}

Problem *proposal_set_codewords(Proposal *proposal, const Codewords *codewords)
{
    Problem *problem = NULL;

    for (const Codeword *entry = codewords->entries; entry < codewords->entries + codewords->count;
         entry++) {
        uint32_t rank = find_rank(proposal->code, entry);

        if (rank != HUF_NONE && is_word_of(proposal->code->conventions, entry->word))
            proposal_set_code(proposal, rank, entry->word);
        else if (!problem)
            problem = problem_new(rank == HUF_NONE ? PROBLEM_CODE_OF_NO_SYMBOL
                                                   : PROBLEM_CODE_OF_MORE_DIGITS,
                                  .subject = entry->label);
    }
    return problem;
}
