/* Lays a literal out in rows:
 *
 *     {"a": 5, "b": 3}               a row for each member
 *     [("a", 5), ("b", 3)]           a row for each list
 *     [{"char": "a", "count": 5}]    a row for each record, under a header made of its keys
 *
 * Anything around these, such as the total in the JSON of `huf codes`, is in no row. */
#include "sources/tables/cells/splits.h"

#include "sources/tables/cells/literal.h"

#include <ctype.h>
#include <string.h>

#define MAX_LINES_ABOVE 6

typedef struct {
    SheetBuilder builder;
    const Literal *header; /* the record whose keys made the last header */
} Writer;

static void add_cell(Writer *writer, const char *text, size_t line)
{
    sheet_add_cell(&writer->builder, text ? text : "", text ? strlen(text) : 0, line);
}

static void leave_out(Writer *writer, const Literal *literal)
{
    const char *texts[] = {literal->key, literal->text};

    for (size_t i = 0; i < 2; i++)
        if (texts[i])
            sheet_add_outside(&writer->builder, texts[i], strlen(texts[i]), literal->line);
    for (const Literal *member = literal->first; member; member = member->next)
        leave_out(writer, member);
}

static bool has_only_scalars(const Literal *container)
{
    for (const Literal *member = container->first; member; member = member->next)
        if (member->first)
            return false;
    return true;
}

static bool same_key(const Literal *a, const Literal *b)
{
    return a && b && a->key && b->key && strcmp(a->key, b->key) == 0;
}

static bool same_keys(const Literal *a, const Literal *b)
{
    for (a = a->first, b = b->first; same_key(a, b); b = b->next)
        a = a->next;
    return !a && !b;
}

static const Literal *find_member(const Literal *container, const char *key)
{
    const Literal *member = container->first;

    while (member && !(member->key && strcmp(member->key, key) == 0))
        member = member->next;
    return member;
}

/* Records are dictionaries that share their keys. One alone is told by a value that is no number,
 * or by the key "symbol". */
static bool holds_records(const Literal *container)
{
    const Literal *first = container->first;

    if (!first || !first->first || !first->first->key || !first->first->text)
        return false;
    if (first->next)
        return find_member(first->next, first->first->key) != NULL;
    return first->first->next && strlen(first->first->key) > 1 &&
           (!strpbrk(first->first->text, "0123456789") || find_member(first, "symbol"));
}

static void add_record(Writer *writer, const Literal *record)
{
    if (!writer->header || !same_keys(writer->header, record)) {
        if (record->key)
            add_cell(writer, "symbol", record->line);
        for (const Literal *member = record->first; member; member = member->next)
            add_cell(writer, member->key, member->line);
        writer->builder.row.is_header = true;
        sheet_end_row(&writer->builder);
        writer->header = record;
    }

    if (record->key)
        add_cell(writer, record->key, record->line);
    for (const Literal *member = record->first; member; member = member->next)
        add_cell(writer, member->text, member->line);
    sheet_end_row(&writer->builder);
    for (const Literal *member = record->first; member; member = member->next)
        if (member->first)
            leave_out(writer, member);
}

/* A list is one row, which starts with the list's key, as in "weights": [5, 3]. */
static void add_scalars(Writer *writer, const Literal *container)
{
    bool is_list = !container->first->key;

    if (container->key && is_list)
        add_cell(writer, container->key, container->line);
    else if (container->key)
        sheet_add_outside(&writer->builder, container->key, strlen(container->key),
                          container->line);
    for (const Literal *member = container->first; member; member = member->next) {
        if (member->key)
            add_cell(writer, member->key, member->line);
        add_cell(writer, member->text, member->line);
        writer->builder.row.is_keyed = !is_list;
        if (!is_list || !member->next)
            sheet_end_row(&writer->builder);
    }
}

static void add_container(Writer *writer, const Literal *container, bool is_root)
{
    /* The JSON of `huf codes` has the tree's nodes beside its symbols. */
    const Literal *symbols = find_member(container, "symbols");
    bool has_symbols = symbols && holds_records(symbols);
    bool has_records =
        !has_symbols && holds_records(container) && !(is_root && !container->first->next);

    if (has_only_scalars(container) && !is_root) {
        add_scalars(writer, container);
        return;
    }
    if (container->key)
        sheet_add_outside(&writer->builder, container->key, strlen(container->key),
                          container->line);
    for (const Literal *member = container->first; member; member = member->next) {
        if (!member->first || (has_symbols && member != symbols))
            leave_out(writer, member);
        else if (has_records)
            add_record(writer, member);
        else
            add_container(writer, member, false);
    }
}

/* In "[ 24" and "(: 5", the bracket may be a symbol with its value. */
static bool may_be_symbol(const char *bracket)
{
    bracket += strspn(bracket, " \t");

    size_t gap = strspn(bracket + 1, " \t,;:=");
    return gap > 0 && isdigit((unsigned char)bracket[1 + gap]);
}

Sheet split_literal(const char *text)
{
    Writer writer = {0};
    const char *start = text;
    size_t line = 1;

    for (; !literal_starts(start); start = next_line(start), line++)
        if (!*start || line > MAX_LINES_ABOVE)
            return (Sheet){0};

    /* These may be a title, or the line of Python that printed the literal. */
    for (size_t above = 1; above < line; text = next_line(text), above++)
        sheet_add_outside(&writer.builder, text, (size_t)(end_of_line(text) - text), above);

    ParsedLiteral parsed = literal_parse(start, line);
    add_container(&writer, parsed.root, true);
    literal_free(parsed.root);
    if (parsed.fault) {
        sheet_add_outside(&writer.builder, parsed.fault,
                          (size_t)(end_of_line(parsed.fault) - parsed.fault), parsed.fault_line);
        writer.builder.sheet.syntax_error.number = writer.builder.sheet.cell_count;
    }
    Sheet sheet = sheet_finish(&writer.builder);
    if (parsed.fault && may_be_symbol(start))
        sheet_clear(&sheet);
    return sheet;
}
