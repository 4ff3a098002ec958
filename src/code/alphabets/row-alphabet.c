#include "code/alphabets/row-alphabet.h"

#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"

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
} Spellings;

typedef char *(*Respell)(const char *text);

bool names_space(const char *text)
{
    static const char *const words[] = {"␣",  "_",      "⎵",        "space", "(space)",
                                        "sp", "espace", "(espace)", "esp",   "esp."};

    return is_one_of(text, words, LENGTH_OF(words));
}

/* A table of letters often calls the space by its name. In a table of words, that is a word. */
static const char *spelling_of(const Symbol *row, bool has_words)
{
    /* An underscore is typed as it is. */
    return !has_words && names_space(row->text) && strcmp(row->text, "_") != 0 ? " " : row->text;
}

static bool needs_separators(const Weights *table)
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

static bool is_in_a_spelling(const Spellings *rows, const char *text)
{
    for (uint32_t i = 0; i < rows->count; i++)
        if (strstr(rows->spellings[i].text, text))
            return true;
    return false;
}

/* Blocks are made of the rows that have a weight. Without blocks, a symbol is a row. */
static Spellings spellings_of(const Code *code, Respell respell)
{
    const Weights *table = code->weights->rows ? code->weights->rows : code->weights;
    Spellings rows = {.spellings = allocate(table->symbol_count, sizeof(Spelling)),
                      .has_words = needs_separators(table),
                      .dot = "·"};

    for (uint32_t i = 0; i < table->symbol_count; i++) {
        if (code->weights->rows && table->symbols[i].weight == 0)
            continue;

        char *text = respell(spelling_of(&table->symbols[i], rows.has_words));
        rows.spellings[rows.count] = (Spelling){text, rows.count};
        rows.count++;
        if (strlen(text) > rows.longest)
            rows.longest = strlen(text);
    }
    for (uint32_t other = U'│'; is_in_a_spelling(&rows, rows.dot); other++)
        utf8_encode(other, rows.dot);
    return rows;
}

static void spellings_clear(Spellings *rows)
{
    for (uint32_t i = 0; i < rows->count; i++)
        free(rows->spellings[i].text);
    free(rows->spellings);
}

static int compare_spellings(const void *first, const void *second)
{
    return strcmp(((const Spelling *)first)->text, ((const Spelling *)second)->text);
}

/* Returns the longest spelling that the text starts with, or NULL. */
static const Spelling *find_longest(const Spellings *rows, const char *text)
{
    AUTO_FREE char *start = check_allocation(strndup(text, rows->longest));
    const Spelling *found = NULL;

    for (size_t length = strlen(start); length > 0 && !found; start[--length] = '\0')
        found = bsearch(&(Spelling){.text = start}, rows->spellings, rows->count, sizeof *found,
                        compare_spellings);
    return found;
}

/* Names the whole word that is at fault, or else the character. */
static Problem *has_no_row(const Spellings *rows, const char *word, const char *fault)
{
    uint32_t character = 0xFFFD;
    AUTO_FREE char *whole =
        check_allocation(strndup(word, (size_t)(fault - word) + strcspn(fault, SEPARATORS)));
    AUTO_FREE char *printable = utf8_printable(whole);

    utf8_decode(fault, strnlen(fault, UTF8_MAX), &character);

    AUTO_FREE char *label =
        rows->has_words ? utf8_shorten(printable, rows->longest + 20) : character_label(character);
    return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = label);
}

static size_t separator_size(const Spellings *rows, const char *text)
{
    size_t size = strlen(rows->dot);

    return strncmp(text, rows->dot, size) == 0 ? size
                                               : rows->has_words && strchr(SEPARATORS, *text);
}

/* A block's number has a digit for each of its rows, as code/blocks.c says. */
static Problem *read_symbols(const Code *code, const Spellings *rows, const char *text,
                             const Symbol **symbols, uint32_t *count)
{
    const char *word = text;
    uint32_t number = 0;
    unsigned digits = 0;

    while (*text) {
        const Spelling *spelling = find_longest(rows, text);

        if (!spelling && separator_size(rows, text) > 0) {
            word = text += separator_size(rows, text);
            continue;
        }
        if (!spelling)
            return has_no_row(rows, word, text);
        text += strlen(spelling->text);
        number = number * rows->count + spelling->number;
        if (++digits < code->weights->block)
            continue;
        if (leaf_of(code, &code->weights->symbols[number]) == HUF_NONE)
            return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE,
                               .subject = code->weights->symbols[number].label);
        symbols[(*count)++] = &code->weights->symbols[number];
        number = digits = 0;
    }
    return digits > 0 ? problem_new(PROBLEM_MESSAGE_ENDS_IN_BLOCK, .limit = code->weights->block)
                      : NULL;
}

/* Respells both the labels and the text, and then reads one with the other. */
static Message *encode(const Code *code, const char *typed, Respell respell, Problem **problem)
{
    Spellings rows = spellings_of(code, respell);
    AUTO_FREE char *text = respell(typed);
    AUTO_FREE const Symbol **symbols = allocate(strlen(text), sizeof(const Symbol *));
    uint32_t count = 0;

    qsort(rows.spellings, rows.count, sizeof(Spelling), compare_spellings);
    *problem = read_symbols(code, &rows, text, symbols, &count);
    spellings_clear(&rows);
    return *problem ? NULL : message_encode(code, symbols, count);
}

static Message *encode_rows(const Code *code, const char *text, Problem **problem)
{
    Message *message = encode(code, text, copy_string, problem);

    if (message || is_ascii(text))
        return message;

    AUTO_PROBLEM *other_problem = NULL;
    message = encode(code, text, decompose_accents, &other_problem);
    if (message)
        problem_clear(problem);
    return message;
}

static char *join_rows(const Message *message, const Spellings *rows, const char *separator)
{
    const Code *code = message->code;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    const char *before = "";

    for (uint32_t i = 0; i < message->word_count && rows->count > 0; i++) {
        const Symbol *symbol = message->words[i].symbol;
        uint32_t digits[MAX_BLOCK] = {0};

        if (!symbol)
            continue;
        for (uint32_t digit = code->weights->block,
                      number = (uint32_t)(symbol - code->weights->symbols);
             digit-- > 0; number /= rows->count)
            digits[digit] = number % rows->count;
        for (unsigned digit = 0; digit < code->weights->block; digit++) {
            fprintf(out, "%s%s", before, rows->spellings[digits[digit]].text);
            before = separator;
        }
    }
    return string_builder_close(&builder);
}

static bool reads_back(const Message *message, const char *text)
{
    AUTO_PROBLEM *problem = NULL;
    Message *again = encode(message->code, text, copy_string, &problem);
    uint32_t count = 0;
    bool is_same = again != NULL;

    for (uint32_t i = 0; is_same && i < message->word_count; i++)
        if (message->words[i].symbol)
            is_same = count < again->word_count &&
                      again->words[count++].symbol == message->words[i].symbol;
    is_same = is_same && count == again->word_count;
    shared_unref(again);
    return is_same;
}

/* Spaces cannot part the words where a space is itself a symbol, or joins two into a third. */
static char *join(const Message *message, size_t *size)
{
    Spellings rows = spellings_of(message->code, copy_string);
    AUTO_FREE char *plain = join_rows(message, &rows, rows.has_words ? " " : "");
    char *text =
        reads_back(message, plain) ? copy_string(plain) : join_rows(message, &rows, rows.dot);

    spellings_clear(&rows);
    *size = strlen(text);
    return text;
}

const Alphabet row_alphabet = {
    /* Translators: as in “4.530 bits per symbol”. */
    .per_unit = N_("per symbol"),
    .distinct = N_PLURAL("%s symbol", "%s symbols"),
    /* Translators: a column title, for the count or the probability of a symbol. */
    .weight_title = N_("Weight"),
    .weight_word = N_("weight %s"),
    .usual_baseline = BASELINE_SHORTEST,
    .encode = encode_rows,
    .join = join,
};

const Alphabet probability_alphabet = {
    .per_unit = N_("per symbol"),
    .distinct = N_PLURAL("%s symbol", "%s symbols"),
    .weight_title = N_("Probability"),
    .weight_word = N_("probability %s"),
    .usual_baseline = BASELINE_SHORTEST,
    .encode = encode_rows,
    .join = join,
};

const Alphabet embedded_alphabet = {
    .per_unit = N_("per symbol"),
    .distinct = N_PLURAL("%s symbol", "%s symbols"),
    .weight_title = N_("Count"),
    .weight_word = N_("weight %s"),
    .usual_baseline = BASELINE_SHORTEST,
    .has_phrases = true,
    .encode = encode_rows,
    .join = join,
};
