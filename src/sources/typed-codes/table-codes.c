#include "sources/typed-codes/table-codes.h"

#include "code/alphabets/row-alphabet.h"
#include "sources/tables/titles.h"

#include <string.h>

/* Returns the rank of the entry's symbol, or HUF_NONE. */
static uint32_t find_rank(const Proposal *proposal, const TableEntry *entry)
{
    const Code *code = proposal->code;
    const Symbol *symbol = code_find(code, entry->label);

    if (!symbol && names_space(entry->text))
        symbol = code_find(code, " ");
    return code_rank_of(code, symbol);
}

Problem *proposal_set_entry(Proposal *proposal, uint32_t rank, const TableEntry *entry)
{
    if (strlen(entry->value) > MAX_PROPOSED_LENGTH)
        return problem_new(PROBLEM_CODE_TOO_LONG, .line = entry->line, .column = entry->column,
                           .subject = entry->label, .limit = MAX_PROPOSED_LENGTH);
    if (!is_word_of(proposal->code->conventions, entry->value))
        return problem_new(PROBLEM_CODE_DIGIT_TOO_LARGE, .line = entry->line,
                           .column = entry->column, .subject = entry->value,
                           .limit = proposal->code->conventions.arity - 1);
    proposal_set_code(proposal, rank, entry->value);
    return NULL;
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
    return proposal_set_entry(proposal, rank, entry);
}

/* A row of totals needs no code, and nor does a symbol that never occurs. */
static bool needs_code(const Proposal *proposal, const TableEntry *entry)
{
    uint32_t rank = find_rank(proposal, entry);

    return rank != HUF_NONE && proposal->code->ranked[rank]->weight > 0;
}

/* Returns the entry of a table of weights, with its code for its value. */
static TableEntry entry_of_code(const TableEntry *entry)
{
    return (TableEntry){entry->text, entry->label, entry->code, entry->code_line,
                        .column = entry->code_column};
}

/* Takes the codes of a table that was read as one of weights. */
static Problem *set_codes_beside_weights(Proposal *proposal, const Table *table)
{
    TableKind codes = table_of_codes_with(proposal->code->conventions.arity);
    Problem *problem = NULL;

    if (table->code_rival)
        return problem_new(PROBLEM_TWO_CODE_COLUMNS, .subject = table->code_rival);
    for (size_t i = 0; i < table->count && !problem; i++) {
        TableEntry entry = entry_of_code(&table->entries[i]);

        if (entry.value && codes.is_value(entry.value))
            problem = set_code_from_entry(proposal, &entry);
        else if (needs_code(proposal, &entry) && entry.value && *entry.value)
            problem = problem_new(codes.invalid, .line = entry.line, .column = entry.column,
                                  .subject = entry.value);
        else if (needs_code(proposal, &entry))
            problem = problem_new(PROBLEM_CODE_MISSING, .line = entry.line, .subject = entry.text);
    }
    return problem;
}

Problem *table_of_codes_read(const char *text, unsigned arity, Table *table)
{
    TableKind kind = table_of_codes_with(arity);
    Problem *problem = table_read(&(TypedTable){.text = text}, &kind, NULL, table);
    size_t rank = table->title ? find_title_word(table->title, kind.titles) : NO_MATCH;

    if (!problem && rank != NO_MATCH && table->rival &&
        find_title_word(table->rival, kind.titles) == rank)
        return problem_new(PROBLEM_TWO_CODE_COLUMNS, .subject = table->rival);
    return problem;
}

static Problem *read_codes_alone(Proposal *proposal, const char *text)
{
    Table table;
    Problem *problem = table_of_codes_read(text, proposal->code->conventions.arity, &table);

    for (size_t i = 0; i < table.count && !problem; i++)
        problem = set_code_from_entry(proposal, &table.entries[i]);
    table_clear(&table);
    return problem;
}

static Problem *read_weights_and_codes(const Proposal *proposal, const TypedTable *typed,
                                       Table *table)
{
    TableKind codes = table_of_codes_with(proposal->code->conventions.arity);
    TableKind kind = table_of_weights;

    kind.codes = &codes;
    return table_read(typed, &kind, NULL, table);
}

/* A header that names the weights has settled where the symbols are, for the codes too. */
Problem *proposal_read(Proposal *proposal, const char *text)
{
    Table table;
    AUTO_PROBLEM *not_weights =
        read_weights_and_codes(proposal, &(TypedTable){.text = text}, &table);
    Problem *problem = !not_weights && table.is_named && table.code_title
                           ? set_codes_beside_weights(proposal, &table)
                           : read_codes_alone(proposal, text);

    table_clear(&table);
    return problem;
}

Problem *proposal_read_column(Proposal *proposal, const TypedTable *weights)
{
    Table table;
    Problem *problem = read_weights_and_codes(proposal, weights, &table);

    if (!problem)
        problem = table.code_title ? set_codes_beside_weights(proposal, &table)
                                   : problem_new(PROBLEM_NO_GIVEN_CODE);
    table_clear(&table);
    return problem;
}
