#include "code/given/proposal.h"

#include "base/memory.h"
#include "base/text/text-table.h"
#include "sources/tables/titles.h"
#include "study/analysis/given-tree.h"

#include <string.h>

Proposal *proposal_new(const Analysis *analysis, Problem **problem)
{
    if (analysis->listed_count > MAX_PROPOSED_SYMBOLS) {
        *problem = problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, .limit = MAX_PROPOSED_SYMBOLS);
        return NULL;
    }

    Proposal *proposal = allocate(1, sizeof *proposal);
    proposal->analysis = analysis;
    proposal->count = analysis->listed_count;
    proposal->codes = allocate(proposal->count, sizeof(char *));
    for (uint32_t i = 0; i < proposal->count; i++)
        proposal->codes[i] = allocate(MAX_PROPOSED_LENGTH + 1, 1);
    return proposal;
}

void proposal_free(Proposal *proposal)
{
    if (!proposal)
        return;
    for (uint32_t i = 0; i < proposal->count; i++)
        free(proposal->codes[i]);
    free(proposal->codes);
    free(proposal);
}

void proposal_set_code(Proposal *proposal, uint32_t rank, const char *code)
{
    size_t length = 0;

    for (; *code && length < MAX_PROPOSED_LENGTH; code++)
        if (*code == '0' || *code == '1')
            proposal->codes[rank][length++] = *code;
    proposal->codes[rank][length] = '\0';
}

/* Returns the rank of the entry's symbol, or HUF_NONE.  */
static uint32_t find_rank(const Proposal *proposal, const TableEntry *entry)
{
    const Analysis *analysis = proposal->analysis;
    const Symbol *symbol = analysis_find(analysis, entry->label);

    if (!symbol && names_space(entry->text))
        symbol = analysis_find(analysis, " ");
    for (uint32_t i = 0; i < proposal->count; i++)
        if (analysis->ranked[i] == symbol)
            return i;
    return HUF_NONE;
}

static Problem *set_code_from_entry(Proposal *proposal, const TableEntry *entry)
{
    uint32_t rank = find_rank(proposal, entry);

    if (rank == HUF_NONE && names_total(entry->text))
        return NULL;
    if (rank == HUF_NONE)
        return problem_new(PROBLEM_SYMBOL_UNKNOWN, .line = entry->line, .subject = entry->label);
    if (*proposal->codes[rank])
        return problem_new(PROBLEM_CODE_REPEATED, .line = entry->line, .subject = entry->label);
    if (strlen(entry->value) > MAX_PROPOSED_LENGTH)
        return problem_new(PROBLEM_CODE_TOO_LONG, .line = entry->line, .column = entry->column,
                           .subject = entry->label, .limit = MAX_PROPOSED_LENGTH);
    proposal_set_code(proposal, rank, entry->value);
    return NULL;
}

/* A row of totals needs no code, and nor does a symbol that never occurs. */
static bool needs_code(const Proposal *proposal, const TableEntry *entry)
{
    uint32_t rank = find_rank(proposal, entry);

    return rank != HUF_NONE && proposal->analysis->ranked[rank]->weight > 0;
}

/* Takes the codes of a table that was read as one of weights. */
static Problem *set_codes_beside_weights(Proposal *proposal, const Table *table)
{
    Problem *problem = NULL;

    if (table->code_rival)
        return problem_new(PROBLEM_TWO_CODE_COLUMNS, .subject = table->code_rival);
    for (size_t i = 0; i < table->count && !problem; i++) {
        TableEntry entry = table->entries[i];

        entry.value = entry.code;
        entry.line = entry.code_line;
        entry.column = entry.code_column;
        if (entry.code && table_of_codes.is_value(entry.code))
            problem = set_code_from_entry(proposal, &entry);
        else if (needs_code(proposal, &entry) && entry.code && *entry.code)
            problem = problem_new(PROBLEM_CODE_INVALID, .line = entry.line, .column = entry.column,
                                  .subject = entry.code);
        else if (needs_code(proposal, &entry))
            problem = problem_new(PROBLEM_CODE_MISSING, .line = entry.line, .subject = entry.text);
    }
    return problem;
}

static Problem *read_codes_alone(Proposal *proposal, const char *text)
{
    const char *const *titles = table_of_codes.titles;
    Table table;
    Problem *problem = table_read(&(TypedTable){.text = text}, &table_of_codes, NULL, &table);
    size_t rank = table.title ? find_title_word(table.title, titles) : NO_MATCH;

    if (!problem && rank != NO_MATCH && table.rival && find_title_word(table.rival, titles) == rank)
        problem = problem_new(PROBLEM_TWO_CODE_COLUMNS, .subject = table.rival);
    for (size_t i = 0; i < table.count && !problem; i++)
        problem = set_code_from_entry(proposal, &table.entries[i]);
    table_clear(&table);
    return problem;
}

/* A header that names the weights has settled where the symbols are, for the codes too. */
Problem *proposal_read(Proposal *proposal, const char *text)
{
    Table table;
    AUTO_PROBLEM *not_weights =
        table_read(&(TypedTable){.text = text}, &table_of_weights, NULL, &table);
    Problem *problem = !not_weights && table.is_named && table.code_title
                           ? set_codes_beside_weights(proposal, &table)
                           : read_codes_alone(proposal, text);

    table_clear(&table);
    return problem;
}

Problem *proposal_read_column(Proposal *proposal, const TypedTable *weights)
{
    Table table;
    Problem *problem = table_read(weights, &table_of_weights, NULL, &table);

    if (!problem)
        problem = table.code_title ? set_codes_beside_weights(proposal, &table)
                                   : problem_new(PROBLEM_NO_GIVEN_CODE);
    table_clear(&table);
    return problem;
}

void proposal_copy_codes(Proposal *proposal)
{
    for (uint32_t rank = 0; rank < proposal->count; rank++)
        proposal_set_code(proposal, rank, proposal->analysis->ranked[rank]->code);
}

char *proposal_write(const Proposal *proposal)
{
    StringBuilder builder;
    TextTable table = {.column_count = 2};

    text_table_add_titles(&table, (const char *const[]){"symbol", "code"});
    for (uint32_t rank = 0; rank < proposal->count; rank++) {
        if (*proposal->codes[rank]) {
            text_table_add(&table, copy_string(proposal->analysis->ranked[rank]->label));
            text_table_add(&table, copy_string(proposal->codes[rank]));
        }
    }
    text_table_flush(&table, FORMAT_CSV, string_builder_open(&builder));
    return string_builder_close(&builder);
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

/* Two codes of one length count as one that is a bit shorter. Pairing them from the longest up
 * finds the denominator exactly, which a double could not: it would round 1 - 1/2^64 to 1. */
static void add_up_kraft_sum(Proposal *proposal)
{
    unsigned codes_of_length[MAX_PROPOSED_LENGTH + 1] = {0};
    unsigned pairs = 0;

    for (uint32_t i = 0; i < proposal->count; i++)
        codes_of_length[strlen(proposal->codes[i])]++;

    proposal->kraft_sum = 0;
    proposal->kraft_exponent = 0;
    for (int length = MAX_PROPOSED_LENGTH; length > 0; length--) {
        pairs += codes_of_length[length];
        if (pairs % 2 == 1 && proposal->kraft_exponent == 0)
            proposal->kraft_exponent = length;
        pairs /= 2;
        proposal->kraft_sum = (proposal->kraft_sum + codes_of_length[length]) / 2;
    }
}

void proposal_judge(Proposal *proposal)
{
    const Analysis *analysis = proposal->analysis;

    proposal->bits = (LargeCount){0};
    add_up_kraft_sum(proposal);
    proposal->verdict = VERDICT_OPTIMAL;

    /* The loop runs backwards, so that it ends with the heaviest symbol that has no code. */
    for (uint32_t i = proposal->count; i-- > 0;) {
        size_t length = strlen(proposal->codes[i]);

        large_count_add(&proposal->bits, analysis->ranked[i]->weight, (unsigned)length);
        if (length == 0 && analysis->ranked[i]->weight > 0) {
            proposal->verdict = VERDICT_INCOMPLETE;
            proposal->prefix_pair[0] = i;
        }
    }
    if (proposal->verdict == VERDICT_INCOMPLETE)
        return;
    if (find_prefix_pair(proposal))
        proposal->verdict = VERDICT_NOT_PREFIX;
    else if (large_count_exceeds(proposal->bits, analysis->optimal_bits))
        proposal->verdict = VERDICT_NOT_OPTIMAL;
}

/* Adds the subtree of the codes that start with the first `depth` bits of `prefix`, and returns its
 * root. */
static uint32_t add_subtree(const Proposal *proposal, GivenTree *given, char *prefix, size_t depth)
{
    const Symbol *symbol = NULL;
    bool has_children = depth == 0;

    for (uint32_t i = proposal->count; i-- > 0;) {
        const char *code = proposal->codes[i];

        if (*code && strncmp(code, prefix, depth) == 0) {
            symbol = code[depth] ? symbol : proposal->analysis->ranked[i];
            has_children |= code[depth] != '\0';
        }
    }
    if (!has_children)
        return given_tree_add_leaf(given, symbol);
    prefix[depth] = '0';

    uint32_t left = add_subtree(proposal, given, prefix, depth + 1);
    prefix[depth] = '1';
    return given_tree_join(given, left, add_subtree(proposal, given, prefix, depth + 1), symbol);
}

Analysis *proposal_to_analysis(const Proposal *proposal)
{
    char prefix[MAX_PROPOSED_LENGTH + 1] = "";
    uint32_t bits = 0;

    for (uint32_t i = 0; i < proposal->count; i++)
        bits += (uint32_t)strlen(proposal->codes[i]);

    GivenTree given = given_tree_begin(proposal->analysis, bits + 2);
    add_subtree(proposal, &given, prefix, 0);
    return given_tree_finish(&given);
}
