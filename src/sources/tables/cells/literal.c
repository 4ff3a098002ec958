#include "sources/tables/cells/literal.h"

#include "base/memory.h"
#include "base/text/utf8.h"
#include "sources/tables/cells/sheet.h"

#include <ctype.h>
#include <string.h>

#define MAX_DEPTH 16

static const char openings[] = "([{";
static const char closings[] = ")]}";

typedef struct {
    const char *next;
    size_t line;
    bool has_failed;
    char *scratch; /* room for any string of the text */
} Parser;

static bool is_one_of(char character, const char *set)
{
    return character && strchr(set, character);
}

static size_t name_length(const char *text)
{
    size_t length = 0;

    while (isalpha((unsigned char)text[length]) || text[length] == '_' ||
           (length > 0 && (isdigit((unsigned char)text[length]) || text[length] == '.')))
        length++;
    return length;
}

/* Returns the opening bracket of a container that starts the text, or NULL. A name of one or two
 * letters before it is not a type such as Counter, but a symbol or a function, as in "P(a)". */
static const char *find_opening(const char *text)
{
    size_t length = name_length(text);

    if (length > 2 && text[length] == '(')
        return text + length;
    return is_one_of(*text, openings) ? text : NULL;
}

bool literal_starts(const char *line)
{
    line += strspn(line, " \t");

    const char *sign = line + name_length(line) + strspn(line + name_length(line), " ");
    if (sign > line && is_one_of(*sign, "=:"))
        line = sign + 1 + strspn(sign + 1, " ");

    /* "rain(5)" is a symbol with its value. */
    const char *opening = find_opening(line);
    return opening && (opening == line || !isdigit((unsigned char)opening[1]));
}

/* Returns whether it went past the end of a line. The ``` of Markdown counts as a blank. */
static bool skip_blanks(Parser *parser)
{
    size_t line = parser->line;

    for (;;) {
        parser->next += strspn(parser->next, " \t");
        if (strncmp(parser->next, "\u00A0", 2) == 0 || strncmp(parser->next, "```", 3) == 0) {
            parser->next += *parser->next == '`' ? 3 : 2;
        } else if (is_one_of(*parser->next, "\r\n")) {
            parser->next = next_line(parser->next);
            parser->line++;
        } else {
            /* A text that ends too soon does so on its last line that is not blank. */
            parser->line = *parser->next ? parser->line : line;
            return parser->line > line;
        }
    }
}

static bool read_hexadecimal(const char **text, size_t digits, uint32_t *value)
{
    char copy[9] = "";

    for (size_t i = 0; i < digits; i++)
        if (!isxdigit((unsigned char)(copy[i] = (*text)[i])))
            return false;
    *value = (uint32_t)strtoul(copy, NULL, 16);
    *text += digits;
    return true;
}

/* Reads what follows a backslash. Returns false if that makes no character. */
static bool read_escape(const char **text, uint32_t *character)
{
    static const char letters[] = "ntrbfva0\\/'\"";
    static const char meanings[] = "\n\t\r\b\f\v\a\0\\/'\"";
    char letter = *(*text)++;

    if (is_one_of(letter, letters)) {
        *character = (uint32_t)meanings[strchr(letters, letter) - letters];
        return true;
    }
    if (!is_one_of(letter, "xuU") || !read_hexadecimal(text,
                                                       letter == 'x'   ? 2
                                                       : letter == 'u' ? 4
                                                                       : 8,
                                                       character))
        return false;

    /* JSON writes a character above U+FFFF as two escapes: a surrogate pair of UTF-16. */
    uint32_t low = 0;
    if (*character >> 10 == 0xD800 >> 10 && strncmp(*text, "\\u", 2) == 0) {
        *text += 2;
        if (read_hexadecimal(text, 4, &low) && low >> 10 == 0xDC00 >> 10)
            *character = 0x10000 + ((*character & 0x3FF) << 10 | (low & 0x3FF));
    }
    return *character <= 0x10FFFF && *character >> 11 != 0xD800 >> 11;
}

/* A cell cannot hold the character NUL, so that is written as its label. */
static char *parse_string(Parser *parser, const char *quote)
{
    char *out = parser->scratch;
    const char *next = quote + 1;

    while (*next != *quote) {
        uint32_t character = 0;

        if (!*next || is_one_of(*next, "\r\n"))
            return NULL;
        if (*next++ != '\\')
            *out++ = next[-1];
        else if (!read_escape(&next, &character))
            return NULL;
        else if (character == 0)
            out = stpcpy(out, "NUL");
        else
            out += utf8_encode(character, out);
    }
    *out = '\0';
    parser->next = next + 1;
    return copy_string(parser->scratch);
}

/* Returns NULL if no string, number or word comes next. */
static char *parse_scalar(Parser *parser)
{
    const char *start = parser->next;

    /* Python writes b'a' for bytes. */
    const char *quote = start + (is_one_of(*start, "bu") && is_one_of(start[1], "'\""));
    if (is_one_of(*quote, "'\""))
        return parse_string(parser, quote);

    /* Python prints a type as <class 'int'>. */
    size_t size = strcspn(start, *start == '<' ? ",:)}\r\n" : ",;:=()[]{}\"'\r\n");
    parser->next += size;
    while (size > 0 && is_one_of(start[size - 1], " \t"))
        size--;
    return size > 0 ? check_allocation(strndup(start, size)) : NULL;
}

/* Turns np.int64(5) into 5, and Fraction(1, 3) into 1/3. */
static void unwrap_scalar(Literal *call, const char *name)
{
    Literal *first = call->first;

    if (!first || !first->text || first->key)
        return;
    if (!first->next)
        call->text = copy_string(first->text);
    else if (strncmp(name, "Fraction(", 9) == 0 && first->next->text && !first->next->next)
        call->text = format("%s/%s", first->text, first->next->text);
    if (call->text) {
        literal_free(first);
        call->first = NULL;
    }
}

static void parse_members(Parser *parser, Literal *container, char closing, unsigned depth);

static void parse_value(Parser *parser, Literal *value, unsigned depth)
{
    const char *start = parser->next;
    const char *opening = find_opening(start);

    value->line = parser->line;
    if (opening && depth < MAX_DEPTH) {
        parser->next = opening + 1;
        parse_members(parser, value, closings[strchr(openings, *opening) - openings], depth + 1);
        if (opening > start)
            unwrap_scalar(value, start);
    } else {
        value->text = parse_scalar(parser);
        parser->has_failed = !value->text;
    }
}

/* Returns whether the end of a line follows the member. */
static bool parse_member(Parser *parser, Literal *member, unsigned depth)
{
    parse_value(parser, member, depth);

    bool ends_line = !parser->has_failed && skip_blanks(parser);
    if (parser->has_failed || !member->text || !is_one_of(*parser->next, ":="))
        return ends_line;

    parser->next += strncmp(parser->next, "=>", 2) == 0 ? 2 : 1;
    member->key = member->text;
    member->text = NULL;
    skip_blanks(parser);
    parse_value(parser, member, depth);
    return !parser->has_failed && skip_blanks(parser);
}

/* The whole text is a container too, whose closing character is the final NUL. There, the end of a
 * line also separates two members. */
static void parse_members(Parser *parser, Literal *container, char closing, unsigned depth)
{
    Literal **end = &container->first;

    skip_blanks(parser);
    while (*parser->next != closing && !parser->has_failed) {
        *end = allocate(1, sizeof(Literal));

        bool ends_line = parse_member(parser, *end, depth);
        bool is_separated =
            depth == 0 && (ends_line || (!(*end)->text && find_opening(parser->next)));
        end = &(*end)->next;
        if (!parser->has_failed && is_one_of(*parser->next, ",;")) {
            parser->next++;
            skip_blanks(parser);
        } else if (*parser->next != closing && !is_separated) {
            parser->has_failed = true;
        }
    }
    parser->next += closing && !parser->has_failed;
}

ParsedLiteral literal_parse(const char *text, size_t line)
{
    AUTO_FREE char *scratch = allocate(2 * strlen(text) + UTF8_MAX + 1, 1);
    Parser parser = {text, line, false, scratch};
    Literal *root = allocate(1, sizeof *root);

    root->line = line;
    parse_members(&parser, root, '\0', 0);
    return (ParsedLiteral){root, parser.has_failed ? parser.next : NULL, parser.line};
}

void literal_free(Literal *literal)
{
    while (literal) {
        Literal *next = literal->next;

        literal_free(literal->first);
        free(literal->key);
        free(literal->text);
        free(literal);
        literal = next;
    }
}
