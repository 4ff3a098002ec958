#include "sources/tables/bare-list.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "sources/tables/titles.h"

#include <string.h>

#define BLANKS " \t\r\n"
#define LETTERS 26
#define MAX_FAULTS 3

typedef struct {
    const char *start;
    const char *end;
    size_t line; /* of the start */
    bool is_bracketed;
} Span;

static Span trim(Span span)
{
    for (; span.start < span.end && strchr(BLANKS, *span.start); span.start++)
        span.line += *span.start == '\n' || (*span.start == '\r' && span.start[1] != '\n');
    while (span.end > span.start && strchr(BLANKS, span.end[-1]))
        span.end--;
    return span;
}

/* A spreadsheet may put a cell in quotes, and end each line with a separator. */
static char *copy_cell(Span cell)
{
    cell = trim(cell);
    cell.end -= cell.end > cell.start && strchr(",;", cell.end[-1]);
    if (cell.end - cell.start > 1 && *cell.start == '"' && cell.end[-1] == '"')
        cell = (Span){cell.start + 1, .end = cell.end - 1};
    return format("%.*s", (int)(cell.end - cell.start), cell.start);
}

/* Moves past a title such as "Probability" above the list, or "P =" before it, and returns that. */
static char *take_title(Span *span, const TableKind *kind)
{
    size_t size = strcspn(span->start, ":=\r\n");
    char *title = copy_cell((Span){span->start, .end = span->start + size});
    bool has_columns = strpbrk(title, "\t,;|") || strstr(title, "  ");

    if (span->start + size < span->end && !has_digit(title) && !has_columns &&
        (names_values(kind, title) || names_probabilities(title))) {
        span->start += size + (strchr(":=", span->start[size]) != NULL);
        *span = trim(*span);
        return title;
    }
    free(title);
    return NULL;
}

/* Leaves out a full stop, and the brackets around the list with any name such as "C =". */
static Span strip_brackets(Span span)
{
    const char *opening = span.start + strcspn(span.start, "([{\n");
    const char *name_end = trim((Span){span.start, .end = opening}).end;

    span.end -= span.end > span.start && span.end[-1] == '.';
    if (opening + 1 < span.end && *opening != '\n' && strchr(")]}", span.end[-1]) &&
        (opening == span.start || name_end[-1] == '='))
        return trim((Span){opening + 1, span.end - 1, span.line, true});
    return span;
}

static bool holds(Span span, const char *text)
{
    return memmem(span.start, (size_t)(span.end - span.start), text, strlen(text)) != NULL;
}

/* With blanks beside it, a comma parts two values only where a blank follows. Otherwise it marks
 * their decimals. A blank before a percent sign parts nothing. */
static const char *find_separator(Span span)
{
    static const char *const separators[] = {"\n", "\r", ";", "\t", ", ", " ", ","};

    for (size_t i = 0; i < LENGTH_OF(separators); i++)
        if (holds(span, separators[i]))
            return separators[i];
    return NULL;
}

static const char *end_of_value(const char *start, const char *end, const char *separator)
{
    const char *found = memmem(start, (size_t)(end - start), separator, strlen(separator));

    if (found && *separator == ' ' && found[1] == '%')
        return end_of_value(found + 1, end, separator);
    return found ? found : end;
}

/* After z come aa, ab and so on, as in a spreadsheet. */
static char *name_symbol(size_t index)
{
    AUTO_FREE char *start = index >= LETTERS ? name_symbol(index / LETTERS - 1) : NULL;

    return format("%s%c", start ? start : "", (char)('a' + index % LETTERS));
}

static bool is_line_end(const char *separator)
{
    return *separator == '\n' || *separator == '\r';
}

/* Returns how many cells are no values. It stops once those are many, as in any other table. */
static size_t add_cells(Span span, const char *separator, const TableKind *kind, Table *table)
{
    size_t capacity = 0;
    size_t faults = 0;

    while (span.start < span.end && table->count <= MAX_TABLE_ROWS && faults <= MAX_FAULTS) {
        const char *end = end_of_value(span.start, span.end, separator);

        table->entries =
            grow_array(table->entries, &capacity, table->count + 1, sizeof(TableEntry));
        table->entries[table->count] =
            (TableEntry){.text = name_symbol(table->count),
                         .value = copy_cell((Span){span.start, .end = end}),
                         .line = span.line,
                         .column = is_line_end(separator) ? 1 : table->count + 1};
        faults += !kind->is_value(table->entries[table->count++].value);
        span.line += is_line_end(separator);
        span.start = end < span.end ? end + strlen(separator) : end;
        span = trim(span);
    }
    return faults;
}

/* A value such as "1 200" or "3,12" may be a number for a symbol, and then its weight. */
static bool could_be_pair(const char *value)
{
    size_t digits = strspn(value, "0123456789");

    return digits > 0 && value[digits] && strchr(" ,", value[digits]) && value[digits + 1] != '%' &&
           !strchr(value, '%');
}

/* Some tables of numbered symbols, and some single numbers, can be cut up in the same way. */
static bool reads_otherwise(const Table *table, Span span, const char *separator)
{
    size_t pairs = 0;
    size_t below_one = 0;

    for (size_t i = 0; i < table->count; i++) {
        const char *value = table->entries[i].value;

        pairs += could_be_pair(value);
        below_one += strncmp(value, "0,", 2) == 0;

        /* Among other lines, "1 200" may be one weight, two, or a symbol and its weight. */
        if (is_line_end(separator) && could_be_pair(value) && strchr(value, ' '))
            return true;

        /* These may be the thousands in "1 024", or the decimals in "0,5,0,25". */
        if (strchr(" ,", *separator) && !separator[1] && value[0] == '0' &&
            (*separator == ',' ? !value[1] : strspn(value, "0123456789") == 3))
            return true;
    }
    if (span.is_bracketed)
        return false;
    if (table->count == 2 && !is_line_end(separator) && !has_decimals(table->entries[0].value))
        return true;
    return *separator != ' ' && pairs == table->count && below_one < table->count;
}

/* Beside more values than faults, a cell is taken to be mistyped. But the first of a line may be a
 * symbol. */
static Problem *find_fault(const Table *table, size_t faults, const TableKind *kind)
{
    const TableEntry *entry = table->entries;

    if (faults > MAX_FAULTS || 2 * faults >= table->count)
        return NULL;
    while (kind->is_value(entry->value))
        entry++;
    if (!*entry->value || (entry == table->entries && entry[1].line == entry->line))
        return NULL;
    return problem_new(kind->invalid, .line = entry->line, .column = entry->column,
                       .subject = entry->value);
}

bool read_bare_list(const char *text, const TableKind *kind, Table *table, Problem **fault)
{
    Span span = trim((Span){text, text + strlen(text), .line = 1});

    *table = (Table){.title = take_title(&span, kind)};
    span = strip_brackets(span);

    const char *separator = find_separator(span);
    size_t faults = separator ? add_cells(span, separator, kind, table) : 0;
    *fault = faults > 0 ? find_fault(table, faults, kind) : NULL;
    if (faults > 0 || table->count < 2 ||
        (kind->is_weights && reads_otherwise(table, span, separator)))
        return false;
    /* Translators: %s is the last of the letters that stand for the symbols. */
    table->notice = format(_("The list has no symbols, so they are named “a” to “%s”."),
                           table->entries[table->count - 1].text);
    return true;
}
