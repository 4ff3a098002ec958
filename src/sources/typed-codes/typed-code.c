#include "sources/typed-codes/typed-code.h"

#include "base/memory.h"
#include "code/alphabets/row-alphabet.h"
#include "code/constructions/constructions.h"
#include "code/given/code-alone.h"
#include "sources/tables/table-weights.h"
#include "sources/tables/titles.h"
#include "sources/typed-codes/bracket-tree.h"
#include "sources/typed-codes/table-codes.h"

#include <string.h>

/* A longer text is not looked at, since a window asks at each key. */
#define MAX_CODE_BYTES ((size_t)16 * 1024)

/* Brackets may also hold a list of codes, or Python's pairs. */
static Problem *read_entries(const char *text, Conventions conventions, Table *table)
{
    Problem *problem = table_of_codes_read(text, MAX_CHILDREN, table);

    if (problem && starts_like_bracket_tree(text)) {
        problem_free(problem);
        table_clear(table);
        problem = read_bracket_tree(text, conventions, table);
    }
    if (!problem && table->count > MAX_PROPOSED_SYMBOLS)
        return problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_TRY, .limit = MAX_PROPOSED_SYMBOLS);
    return problem;
}

Weights *typed_code_symbols(const char *text, Problem **problem)
{
    Table table;

    *problem = read_entries(text, (Conventions){.arity = MAX_CHILDREN}, &table);

    Weights *weights = *problem ? NULL : weights_new(&row_alphabet, 1, (uint32_t)table.count);
    for (uint32_t i = 0; weights && i < table.count; i++) {
        weights->symbols[i] = symbol_of_entry(&table, &table.entries[i]);
        weights->symbols[i].appearance = i;
        weights->symbols[i].weight = 1;
    }
    if (weights) {
        weights->notation = NOTATION_NONE;
        weights->notice = copy_string_or_null(table.notice);
        weights_add_up(weights);
    }
    table_clear(&table);
    return weights;
}

Code *typed_code_read(const char *text, const Weights *symbols, Conventions conventions,
                      Problem **problem)
{
    AUTO_SHARED Code *any =
        code_new(symbols, &lightest_left_rule, conventions, NULL, NULL, problem);

    if (symbols->distinct == 0)
        return shared_ref(any);

    /* The weights are equal, so the ranks are in the order of the entries. */
    AUTO_SHARED Proposal *proposal = proposal_new(any, problem);
    Table table;
    *problem = read_entries(text, conventions, &table);
    for (uint32_t rank = 0; !*problem && rank < proposal->count; rank++)
        *problem = proposal_set_entry(proposal, rank, &table.entries[rank]);
    table_clear(&table);
    return *problem ? NULL : code_alone_new(proposal, problem);
}

/* Plain brackets may hold a remark, and those with digits and quotes Python's pairs, with a fault.
 */
static bool is_clearly_a_tree(const char *text)
{
    return strpbrk(strpbrk(text, "([") + 1, "([") && (!has_digit(text) || !strpbrk(text, "'\":"));
}

bool is_typed_code(const char *text, Conventions conventions)
{
    if (strlen(text) > MAX_CODE_BYTES)
        return false;

    Table table;
    AUTO_PROBLEM *not_weights =
        table_read(&(TypedTable){.text = text}, &table_of_weights, NULL, &table);
    bool is_code = !not_weights && values_as_codes(&table, conventions) == VALUES_ARE_CODES;
    table_clear(&table);
    if (!not_weights)
        return is_code;

    /* A tree in brackets is no table of weights, and nor is a column with the title "Code". */
    AUTO_PROBLEM *not_code = read_entries(text, (Conventions){.arity = MAX_CHILDREN}, &table);
    is_code =
        !not_code && table.count > 1 &&
        (starts_like_bracket_tree(text) ? is_clearly_a_tree(text)
                                        : values_as_codes(&table, conventions) == VALUES_ARE_CODES);
    table_clear(&table);
    return is_code;
}
