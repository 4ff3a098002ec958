#include "code/steps/reduction.h"

#include "base/i18n.h"
#include "base/memory.h"

Problem *reduction_check(const Code *code)
{
    if (!weights_are_known(code->weights))
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if (code->construction->method != METHOD_JOINS)
        return problem_new(PROBLEM_NO_JOINS_TO_REDUCE);
    if (code->leaf_count > MAX_REDUCED_SYMBOLS ||
        code->joins->leaf_count > MAX_REDUCED_SYMBOLS + MAX_CHILDREN)
        return problem_new(PROBLEM_TOO_MANY_SYMBOLS_TO_REDUCE, .limit = MAX_REDUCED_SYMBOLS);
    return NULL;
}

bool has_reduction(const Code *code)
{
    AUTO_PROBLEM *problem = reduction_check(code);

    return !problem;
}

uint32_t reduction_column_count(const Code *code)
{
    return steps_last(code);
}

ReductionColumn reduction_column(const Code *code, uint32_t column)
{
    AUTO_SHARED Forest *forest = steps_forest(code, column);
    bool is_reversed = code->construction->root_order == ROOTS_INCREASING;
    ReductionColumn found = {.count = forest->root_count};

    for (uint32_t row = 0; row < found.count; row++)
        found.nodes[row] = forest->roots[is_reversed ? found.count - 1 - row : row];
    return found;
}

char *reduction_title(const Code *code, uint32_t column)
{
    /* Translators: a column title, for the roots after that many joins. Keep it short. */
    return column > 0 ? format(_("Step %u"), column)
                      : copy_string(_(code->weights->alphabet->weight_title));
}

uint32_t reduction_new_node(const Code *code, uint32_t column)
{
    return column > 0 ? code->joins->leaf_count + column - 1 : HUF_NONE;
}

char *reduction_code(const Code *code, uint32_t leaf)
{
    uint32_t symbol = code->joins->nodes[leaf].symbol;

    return copy_string(symbol != HUF_NONE ? code->words[symbol] : "");
}

bool reduction_joins(const Code *code, uint32_t column, uint32_t node)
{
    return code->joins->nodes[node].parent == reduction_new_node(code, column + 1);
}

char *reduction_describe(const Code *code, uint32_t step)
{
    if (step == 0 && code->joins->leaf_count == code->leaf_count)
        return copy_string(_("List the weights in a column, heaviest first."));
    if (step < steps_last(code) || code->construction->last_step)
        return steps_describe(code, step);

    char *text = copy_string(_("Go back from the last column to each symbol, and note the digits "
                               "on the way:"));
    append_part(&text, "\n", steps_read_codes(code, code->tree));
    return text;
}
