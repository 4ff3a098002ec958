#include "sources/typed-codes/bracket-tree.h"

#include "base/memory.h"
#include "code/given/proposal.h"

#include <string.h>

#define BLANKS " \t\r\n"
#define SEPARATORS BLANKS ",;"
#define OPENINGS "(["
#define CLOSINGS ")]"

typedef struct {
    const char *next;
    size_t line;
    Conventions conventions;
    char path[MAX_PROPOSED_LENGTH + 1];
    Table *table;
    size_t capacity;
} Parser;

static bool is_among(char character, const char *set)
{
    return character && strchr(set, character);
}

bool starts_like_bracket_tree(const char *text)
{
    return is_among(text[strspn(text, BLANKS)], OPENINGS);
}

static void skip(Parser *parser, const char *set)
{
    for (; is_among(*parser->next, set); parser->next++)
        parser->line += *parser->next == '\n';
}

static Problem *fail_here(const Parser *parser, ProblemCode code)
{
    AUTO_FREE char *rest = format("%.*s", (int)strcspn(parser->next, "\r\n"), parser->next);

    return problem_new(code, .line = parser->line, .subject = rest,
                       .limit = arity_of(parser->conventions));
}

static void read_leaf(Parser *parser, size_t depth)
{
    const char *start = parser->next;
    const char *closing = is_among(*start, "\"'") ? strchr(start + 1, *start) : NULL;
    bool is_quoted = closing && closing > start + 1;
    size_t size =
        is_quoted ? (size_t)(closing - start - 1) : strcspn(start, SEPARATORS OPENINGS CLOSINGS);
    Table *table = parser->table;

    parser->next = is_quoted ? closing + 1 : start + size;
    if (!is_quoted && size == strlen("∅") && memcmp(start, "∅", size) == 0)
        return;
    table->entries =
        grow_array(table->entries, &parser->capacity, table->count + 1, sizeof(TableEntry));
    table->entries[table->count++] =
        (TableEntry){.text = format("%.*s", (int)size, start + is_quoted),
                     .value = format("%.*s", (int)depth, parser->path),
                     .line = parser->line};
}

/* Reads from an opening bracket to past its closing one. */
static Problem *read_node(Parser *parser, size_t depth)
{
    char closing = *parser->next++ == '(' ? ')' : ']';
    unsigned branch = 0;

    if (depth == MAX_PROPOSED_LENGTH)
        return problem_new(PROBLEM_BRACKETS_TOO_DEEP, .line = parser->line, .limit = depth);
    for (skip(parser, SEPARATORS); *parser->next && !is_among(*parser->next, CLOSINGS);
         skip(parser, SEPARATORS)) {
        Problem *problem = NULL;

        if (branch == arity_of(parser->conventions))
            return fail_here(parser, PROBLEM_TOO_MANY_BRANCHES);
        parser->path[depth] = (char)('0' + (branch++ ^ parser->conventions.left_digit));
        if (is_among(*parser->next, OPENINGS))
            problem = read_node(parser, depth + 1);
        else
            read_leaf(parser, depth + 1);
        if (problem)
            return problem;
    }
    if (!*parser->next)
        return problem_new(PROBLEM_BRACKET_NOT_CLOSED, .line = parser->line);
    if (*parser->next != closing || (branch < 2 && depth > 0))
        return fail_here(parser, PROBLEM_NOT_A_TREE);
    parser->next++;
    return NULL;
}

Problem *read_bracket_tree(const char *text, Conventions conventions, Table *table)
{
    Parser parser = {text, 1, conventions, .table = table};

    *table = (Table){0};
    skip(&parser, BLANKS);

    Problem *problem = read_node(&parser, 0);
    skip(&parser, SEPARATORS ".");
    if (!problem && *parser.next)
        return fail_here(&parser, PROBLEM_NOT_A_TREE);
    return problem ? problem : table_label_entries(table);
}
