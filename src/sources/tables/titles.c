#include "sources/tables/titles.h"

#include "base/choice.h"
#include "base/memory.h"
#include "base/text/utf8.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#define SHORTEST_STEM 4
#define MIN_OWN_COLUMNS 5
#define MIN_WORDS_OF_PROSE 3

static bool is_letter(char byte)
{
    return (uint8_t)byte >= 0x80 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

static bool has_word(const char *title, const char *word)
{
    size_t length = strlen(word);

    for (const char *c = title; *c; c++)
        if ((*c | 0x20) == (*word | 0x20) && (c == title || !is_letter(c[-1])) &&
            strncasecmp(c, word, length) == 0 && (length >= SHORTEST_STEM || !is_letter(c[length])))
            return true;
    return false;
}

size_t find_title_word(const char *title, const char *const *words)
{
    for (size_t i = 0; words[i]; i++)
        if (has_word(title, words[i]))
            return i;
    return NO_MATCH;
}

/* "30%" and "< 0.1%" are no titles, whatever is wrong with them as numbers. */
bool names_values(const TableKind *kind, const char *title)
{
    size_t word = find_title_word(title, kind->titles);

    if (isdigit((unsigned char)*title))
        return false;
    return is_chosen_title(kind, title) ||
           (word != NO_MATCH && (is_letter(*kind->titles[word]) || !has_digit(title)));
}

bool is_chosen_title(const TableKind *kind, const char *title)
{
    return kind->column && *title && strcasecmp(title, kind->column) == 0;
}

bool names_other_column(const TableKind *kind, const char *title)
{
    return find_title_word(title, kind->other_titles) != NO_MATCH;
}

bool names_symbols(const char *title)
{
    static const char *const words[] = {"symb", "char", "carac", "lett",
                                        "word", "mot",  "mots",  NULL};

    return find_title_word(title, words) != NO_MATCH;
}

bool names_codes(const char *title)
{
    return has_word(title, "code") || has_word(title, "codage");
}

bool names_probabilities(const char *title)
{
    static const char *const words[] = {"prob", "p", "pi", "pr", NULL};

    return find_title_word(title, words) != NO_MATCH;
}

bool names_total(const char *text)
{
    static const char *const words[] = {
        "total",         "totals", "totaux", "total:", "total :", "grand total",
        "total général", "somme",  "sum",    "Σ",      "∑"};

    return is_one_of(text, words, LENGTH_OF(words));
}

bool names_size(const char *text)
{
    static const char *const words[] = {"total",  "somme",  "sum",  "nombre",   "nb",
                                        "number", "taille", "size", "alphabet", NULL};

    return strchr(text, ' ') && find_title_word(text, words) != NO_MATCH;
}

bool names_parents(const char *title)
{
    return has_word(title, "parent") || has_word(title, "père");
}

bool any_cell(const Row *row, bool (*test)(const char *text))
{
    for (size_t i = 0; row && i < row->count; i++)
        if (test(row->cells[i].text))
            return true;
    return false;
}

bool is_header(const TableKind *kind, const Row *row)
{
    bool is_named = false;

    if (row->is_header || row->is_note || row->count < 2 || is_pandas_footer(row))
        return row->is_header;
    for (size_t i = 0; i < row->count; i++)
        if (kind->is_value(row->cells[i].text))
            return false;
    for (size_t i = 0; i < row->count && !is_named; i++)
        is_named = names_values(kind, row->cells[i].text);
    return is_named;
}

bool repeats_titles(const Row *row)
{
    return row->count > 3 && strcmp(row->cells[0].text, row->cells[2].text) == 0;
}

static bool names_shares(const char *title)
{
    return strcasecmp(title, "share") == 0 || strcasecmp(title, "part") == 0;
}

bool is_own_header(const Row *row)
{
    return row->count >= MIN_OWN_COLUMNS && !any_cell(row, has_digit) &&
           any_cell(row, names_symbols) &&
           ((any_cell(row, names_codes) && any_cell(row, names_shares)) ||
            any_cell(row, names_parents)) &&
           is_header(&table_of_weights, row);
}

static bool starts_with_any(const char *text, const char *const *starts)
{
    for (; *starts; starts++)
        if (*text == **starts && strncmp(text, *starts, strlen(*starts)) == 0)
            return true;
    return false;
}

bool is_numbered_title(const Row *row)
{
    static const char *const starts[] = {"Table", "Exerci", "Example", "Exemple", "Question",
                                         "Page",  "TD",     "TP",      NULL};

    return starts_with_any(row->cells[0].text, starts) && !(row->is_keyed && row->count == 2);
}

bool starts_like_note(const Row *row)
{
    static const char *const starts[] = {"Source", "Note", "Remarque", "NB", "#", "//", NULL};

    return starts_with_any(row->cells[0].text, starts);
}

bool is_pandas_footer(const Row *row)
{
    const char *last = row->cells[row->count - 1].text;

    return strstr(last, "dtype: ") ||
           (row->count > 1 && strcmp(row->cells[row->count - 2].text, "dtype") == 0 &&
            is_letter(*last));
}

bool is_prose(const Row *row)
{
    size_t words = 0;

    for (size_t i = 0; i < row->count && words < MIN_WORDS_OF_PROSE; i++) {
        size_t letters = 0;

        for (const char *c = row->cells[i].text; *c; c++) {
            if (!is_letter(*c))
                letters = 0;
            else if ((*c & 0xC0) != 0x80)
                words += ++letters == 2;
        }
    }
    return words >= MIN_WORDS_OF_PROSE;
}

size_t count_values(const TableKind *kind, const Row *row)
{
    size_t count = 0;

    for (size_t i = 0; i < row->count; i++)
        count += kind->is_value(row->cells[i].text);
    return count;
}

bool has_digit(const char *text)
{
    return strpbrk(text, "0123456789") != NULL;
}

bool has_decimals(const char *text)
{
    return strpbrk(text, ".,/%") != NULL;
}

bool is_one_character(const char *text)
{
    uint32_t character = 0;

    return *text && !text[utf8_decode(text, strnlen(text, UTF8_MAX), &character)];
}
