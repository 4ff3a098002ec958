#include "code/alphabets/row-alphabet.h"

#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"
#include "sources/tables/titles.h"

#include <string.h>

#define SEPARATORS " \t\r\n,;"

/* A spelling is what one types for a row. */
typedef struct {
    char *text;
    uint32_t number; /* of the row among those that count, from 0 */
} Spelling;

typedef struct {
    Spelling *spellings; /* in the order of the rows, until they are sorted */
    uint32_t count;
    size_t longest; /* in bytes */
    bool has_words;
    char dot[UTF8_MAX + 1]; /* no spelling holds this, so it always parts two of them */
} Alphabet;

typedef char *(*Respell)(const char *text);

/* A table of letters often calls the space by its name. In a table of words, that is one more word.
 */
static const char *spelling_of(const Symbol *row, bool has_words)
{
    /* An underscore is typed as it is. */
    return !has_words && names_space(row->text) && strcmp(row->text, "_") != 0 ? " " : row->text;
}

static bool needs_separators(const Analysis *table)
{
    size_t spaces = 0;

    for (uint32_t i = 0; i < table->symbol_count; i++) {
        const char *text = spelling_of(&table->symbols[i], false);

        spaces += strcmp(text, " ") == 0;
        if (spaces > 1 || (*text && text[accented_letter_size(text)]))
            return true;
    }
    return false;
}

static bool is_in_a_spelling(const Alphabet *alphabet, const char *text)
{
    for (uint32_t i = 0; i < alphabet->count; i++)
        if (strstr(alphabet->spellings[i].text, text))
            return true;
    return false;
}

/* Blocks are made of the rows that have a weight. Without blocks, a symbol is a row. */
static Alphabet alphabet_of(const Analysis *analysis, Respell respell)
{
    const Analysis *table = analysis->rows ? analysis->rows : analysis;
    Alphabet alphabet = {.spellings = allocate(table->symbol_count, sizeof(Spelling)),
                         .has_words = needs_separators(table),
                         .dot = "·"};

    for (uint32_t i = 0; i < table->symbol_count; i++) {
        if (analysis->rows && table->symbols[i].weight == 0)
            continue;

        char *text = respell(spelling_of(&table->symbols[i], alphabet.has_words));
        alphabet.spellings[alphabet.count] = (Spelling){text, alphabet.count};
        alphabet.count++;
        if (strlen(text) > alphabet.longest)
            alphabet.longest = strlen(text);
    }
    for (uint32_t other = U'│'; is_in_a_spelling(&alphabet, alphabet.dot); other++)
        utf8_encode(other, alphabet.dot);
    return alphabet;
}

static void alphabet_clear(Alphabet *alphabet)
{
    for (uint32_t i = 0; i < alphabet->count; i++)
        free(alphabet->spellings[i].text);
    free(alphabet->spellings);
}

static int compare_spellings(const void *first, const void *second)
{
    return strcmp(((const Spelling *)first)->text, ((const Spelling *)second)->text);
}

/* Returns the longest spelling that the text starts with, or NULL. */
static const Spelling *find_longest(const Alphabet *alphabet, const char *text)
{
    AUTO_FREE char *start = check_allocation(strndup(text, alphabet->longest));
    const Spelling *found = NULL;

    for (size_t length = strlen(start); length > 0 && !found; start[--length] = '\0')
        found = bsearch(&(Spelling){.text = start}, alphabet->spellings, alphabet->count,
                        sizeof *found, compare_spellings);
    return found;
}

/* Names the whole word that is at fault, or else the character. */
static Problem *has_no_row(const Alphabet *alphabet, const char *word, const char *fault)
{
    uint32_t character = 0xFFFD;
    AUTO_FREE char *whole =
        check_allocation(strndup(word, (size_t)(fault - word) + strcspn(fault, SEPARATORS)));
    AUTO_FREE char *printable = utf8_printable(whole);

    utf8_decode(fault, strnlen(fault, UTF8_MAX), &character);

    AUTO_FREE char *label = alphabet->has_words ? utf8_shorten(printable, alphabet->longest + 20)
                                                : character_label(character);
    return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = label);
}

static size_t separator_size(const Alphabet *alphabet, const char *text)
{
    size_t size = strlen(alphabet->dot);

    return strncmp(text, alphabet->dot, size) == 0
               ? size
               : alphabet->has_words && strchr(SEPARATORS, *text);
}

/* A block's number has a digit for each of its rows, as source/table-blocks.c says. */
static Problem *read_symbols(const Analysis *analysis, const Alphabet *alphabet, const char *text,
                             const Symbol **symbols, uint32_t *count)
{
    const char *word = text;
    uint32_t number = 0;
    unsigned digits = 0;

    while (*text) {
        const Spelling *spelling = find_longest(alphabet, text);

        if (!spelling && separator_size(alphabet, text) > 0) {
            word = text += separator_size(alphabet, text);
            continue;
        }
        if (!spelling)
            return has_no_row(alphabet, word, text);
        text += strlen(spelling->text);
        number = number * alphabet->count + spelling->number;
        if (++digits < analysis->block)
            continue;
        if (analysis->symbols[number].length == 0)
            return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE,
                               .subject = analysis->symbols[number].label);
        symbols[(*count)++] = &analysis->symbols[number];
        number = digits = 0;
    }
    return digits > 0 ? problem_new(PROBLEM_MESSAGE_ENDS_IN_BLOCK, .limit = analysis->block) : NULL;
}

/* Respells both the labels and the text, and then reads one with the other. */
static Message *encode(const Analysis *analysis, const char *typed, Respell respell,
                       Problem **problem)
{
    Alphabet alphabet = alphabet_of(analysis, respell);
    AUTO_FREE char *text = respell(typed);
    AUTO_FREE const Symbol **symbols = allocate(strlen(text), sizeof(const Symbol *));
    uint32_t count = 0;

    qsort(alphabet.spellings, alphabet.count, sizeof(Spelling), compare_spellings);
    *problem = read_symbols(analysis, &alphabet, text, symbols, &count);
    alphabet_clear(&alphabet);
    return *problem ? NULL : message_encode(analysis, symbols, count);
}

Message *table_message_encode(const Analysis *analysis, const char *text, Problem **problem)
{
    Message *message = encode(analysis, text, copy_string, problem);

    if (message || is_ascii(text))
        return message;

    AUTO_PROBLEM *other_problem = NULL;
    message = encode(analysis, text, decompose_accents, &other_problem);
    if (message)
        problem_clear(problem);
    return message;
}

static char *join_rows(const Message *message, const Alphabet *alphabet, const char *separator)
{
    const Analysis *analysis = message->analysis;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    const char *before = "";

    for (uint32_t i = 0; i < message->word_count && alphabet->count > 0; i++) {
        const Symbol *symbol = message->words[i].symbol;
        uint32_t digits[MAX_BLOCK] = {0};

        if (!symbol)
            continue;
        for (uint32_t digit = analysis->block, number = (uint32_t)(symbol - analysis->symbols);
             digit-- > 0; number /= alphabet->count)
            digits[digit] = number % alphabet->count;
        for (unsigned digit = 0; digit < analysis->block; digit++) {
            fprintf(out, "%s%s", before, alphabet->spellings[digits[digit]].text);
            before = separator;
        }
    }
    return string_builder_close(&builder);
}

static bool reads_back(const Message *message, const char *text)
{
    AUTO_PROBLEM *problem = NULL;
    Message *again = encode(message->analysis, text, copy_string, &problem);
    uint32_t count = 0;
    bool is_same = again != NULL;

    for (uint32_t i = 0; is_same && i < message->word_count; i++)
        if (message->words[i].symbol)
            is_same = count < again->word_count &&
                      again->words[count++].symbol == message->words[i].symbol;
    is_same = is_same && count == again->word_count;
    message_free(again);
    return is_same;
}

/* Spaces cannot part the words where a space is itself a symbol, or joins two into a third. */
void table_message_print(const Message *message, FILE *out)
{
    Alphabet alphabet = alphabet_of(message->analysis, copy_string);
    AUTO_FREE char *plain = join_rows(message, &alphabet, alphabet.has_words ? " " : "");
    AUTO_FREE char *dotted =
        reads_back(message, plain) ? NULL : join_rows(message, &alphabet, alphabet.dot);

    fputs(dotted ? dotted : plain, out);
    alphabet_clear(&alphabet);
}
