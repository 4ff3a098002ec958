#include "code/given/codewords.h"

#include "base/memory.h"

#include <string.h>

typedef struct {
    char *label;
    uint32_t rank; /* tells apart two symbols that have one label, such as LF and the block "LF" */
    char *word;
} Entry;

struct Codewords {
    uint32_t count;
    Entry entries[];
};

static void clear_codewords(void *value)
{
    Codewords *codewords = value;

    for (uint32_t i = 0; i < codewords->count; i++) {
        free(codewords->entries[i].label);
        free(codewords->entries[i].word);
    }
}

static uint32_t find_rank(const Code *code, const Entry *entry)
{
    if (entry->rank < code->listed_count &&
        strcmp(code->ranked[entry->rank]->label, entry->label) == 0)
        return entry->rank;
    for (uint32_t rank = 0; rank < code->listed_count; rank++)
        if (strcmp(code->ranked[rank]->label, entry->label) == 0)
            return rank;
    return HUF_NONE;
}

static void add_entry(Codewords *codewords, const char *label, uint32_t rank, const char *word)
{
    if (*word)
        codewords->entries[codewords->count++] =
            (Entry){copy_string(label), rank, copy_string(word)};
}

Codewords *codewords_of_proposal(const Proposal *proposal, const Codewords *earlier)
{
    uint32_t earlier_count = earlier ? earlier->count : 0;
    Codewords *codewords = shared_new(
        sizeof *codewords + (proposal->count + earlier_count) * sizeof(Entry), clear_codewords);

    for (uint32_t rank = 0; rank < proposal->count; rank++)
        add_entry(codewords, proposal->code->ranked[rank]->label, rank, proposal->codes[rank]);
    for (uint32_t i = 0; i < earlier_count; i++)
        if (find_rank(proposal->code, &earlier->entries[i]) == HUF_NONE)
            add_entry(codewords, earlier->entries[i].label, HUF_NONE, earlier->entries[i].word);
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

Problem *proposal_set_codewords(Proposal *proposal, const Codewords *codewords)
{
    Problem *problem = NULL;

    for (const Entry *entry = codewords->entries; entry < codewords->entries + codewords->count;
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
