#include "analyses.h"

#include "code/weight-text.h"

#include <stdarg.h>
#include <string.h>

Code *analyse(Source source)
{
    Problem *problem = NULL;
    Code *code = code_of_source(&source, NULL, &problem);

    if (problem)
        check_fail(__FILE__, __LINE__, "problem %d on line %zu", (int)problem->code, problem->line);
    return code;
}

Code *analyse_table(const char *table, const Construction *rule)
{
    check_note("%s", table);
    return analyse((Source){SOURCE_WEIGHTS, .text = table, .block = 1, .rule = rule});
}

Code *analyse_text(const char *text, const Construction *rule)
{
    check_note("%s", text);
    return analyse((Source){SOURCE_TEXT, .text = text, .block = 1, .rule = rule});
}

char *random_text_with_ties(size_t distinct, uint64_t *seed)
{
    /* The sum of two of these is often another, so inner nodes tie with leaves too. */
    static const size_t counts[] = {1, 1, 1, 2, 2, 3, 4, 4, 8};
    char *text = allocate(8 * distinct + 1, 1);
    size_t size = 0;

    for (size_t letter = 0; letter < distinct; letter++) {
        for (size_t left = RANDOM_CHOICE(seed, counts); left > 0; left--) {
            size_t place = random_below(seed, size + 1);
            text[size++] = text[place];
            text[place] = (char)('a' + letter);
        }
    }
    return text;
}

char *list_codes(const Code *code)
{
    char *list = NULL;

    for (uint32_t i = 0; i < code->weights->symbol_count; i++)
        if (code_length_of(code, &code->weights->symbols[i]) > 0)
            append(&list, "%s%s %s", list ? ", " : "", code->weights->symbols[i].label,
                   codeword_of(code, &code->weights->symbols[i]));
    return list;
}

char *list_weights(const Code *code)
{
    char *list = copy_string("");

    for (uint32_t i = 0; i < code->weights->symbol_count; i++) {
        AUTO_FREE char *weight = format_weight(code->weights, code->weights->symbols[i].weight);
        append(&list, "%s%s=%s", i > 0 ? ", " : "", code->weights->symbols[i].label, weight);
    }
    return list;
}

char *write_subtree(const Code *code, const Tree *tree, uint32_t node)
{
    AUTO_FREE char *children = NULL;

    FOR_EACH_CHILD (child, tree, node)
        append_part(&children, " ", write_subtree(code, tree, child));
    return children ? format("(%s)", children)
                    : copy_string(code_leaf_label(code, &tree->nodes[node]));
}

static uint64_t take_lightest(uint64_t *weights, size_t *count)
{
    size_t lightest = 0;
    for (size_t i = 1; i < *count; i++)
        if (weights[i] < weights[lightest])
            lightest = i;

    uint64_t weight = weights[lightest];
    weights[lightest] = weights[--*count];
    return weight;
}

uint64_t optimal_cost(const uint64_t *weights, size_t count)
{
    AUTO_FREE uint64_t *roots = allocate(count, sizeof *roots);
    uint64_t cost = 0;

    memcpy(roots, weights, count * sizeof *roots);
    /* A join adds one bit to the code of everything below it. */
    while (count > 1) {
        uint64_t sum = take_lightest(roots, &count);
        sum += take_lightest(roots, &count);
        roots[count++] = sum;
        cost += sum;
    }
    return cost;
}

void append(char **text, const char *pattern, ...)
{
    va_list arguments;
    char *end = NULL;
    size_t length = *text ? strlen(*text) : 0;

    va_start(arguments, pattern);
    CHECK(vasprintf(&end, pattern, arguments) >= 0);
    va_end(arguments);

    *text = reallocate(*text, length + strlen(end) + 1, 1);
    memcpy(*text + length, end, strlen(end) + 1);
    free(end);
}

void check_problem(Problem *found, Problem wanted)
{
    CHECK(found);
    CHECK_INT(found->code, wanted.code);
    CHECK_INT(found->line, wanted.line);
    CHECK_INT(found->column, wanted.column);
    CHECK_TEXT(found->subject ? found->subject : "NULL", wanted.subject ? wanted.subject : "NULL");
    CHECK_TEXT(found->choices ? found->choices : "", wanted.choices ? wanted.choices : "");
    CHECK_INT(found->earlier_line, wanted.earlier_line);
    CHECK_INT(found->limit, wanted.limit);
    problem_free(found);
}
