#include "code/alphabets/word-alphabet.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"

#include <string.h>

/* These are the characters that Unicode calls white space. */
bool is_white_space(uint32_t character)
{
    if (character < 0x80)
        return character == ' ' || (character >= '\t' && character <= '\r');
    return character == 0x85 || character == 0xA0 || character == 0x1680 ||
           (character >= 0x2000 && character <= 0x200A) || character == 0x2028 ||
           character == 0x2029 || character == 0x202F || character == 0x205F || character == 0x3000;
}

Symbol symbol_of_words(const char *text)
{
    Symbol symbol = {.value = HUF_NONE, .text = copy_string(text), .text_size = strlen(text)};
    AUTO_FREE char *words = copy_string(text);

    for (char *rest = words; rest;)
        append_part(&symbol.label, "·", word_label(strsep(&rest, " ")));
    return symbol;
}

static size_t digits_if_number(const char *text)
{
    size_t digits = strspn(text, "0123456789");

    return text[digits] ? SIZE_MAX : digits;
}

int compare_words(const char *first, const char *second)
{
    size_t a = digits_if_number(first);
    size_t b = digits_if_number(second);

    return a != b ? (a > b) - (a < b) : strcmp(first, second);
}

static int compare_with_symbol(const void *text, const void *symbol)
{
    return compare_words(text, ((const Symbol *)symbol)->text);
}

/* An accent may be typed in either of its spellings. */
static const Symbol *find_symbol(const Code *code, const char *text)
{
    char *(*const respell[])(const char *) = {copy_string, compose_accents, decompose_accents};
    const Symbol *found = NULL;

    for (size_t i = 0; i < LENGTH_OF(respell) && !found; i++) {
        AUTO_FREE char *spelling = respell[i](text);

        found = bsearch(spelling, code->weights->symbols, code->weights->symbol_count,
                        sizeof *found, compare_with_symbol);
    }
    return found;
}

typedef struct {
    FILE *out;
    unsigned block;
    size_t word_count;
    bool is_in_word;
} Cutter;

static void cut_at_white_space(void *context, uint32_t character)
{
    Cutter *cutter = context;
    bool starts_word = !cutter->is_in_word && !is_white_space(character);
    char bytes[UTF8_MAX + 1];

    if (starts_word && cutter->word_count++ > 0)
        fputc((cutter->word_count - 1) % cutter->block == 0 ? '\n' : ' ', cutter->out);
    cutter->is_in_word = !is_white_space(character);
    if (cutter->is_in_word)
        fwrite(bytes, 1, utf8_encode(character, bytes), cutter->out);
}

/* Returns the texts of the symbols, a line each. */
static char *list_symbols(const Code *code, Bytes bytes, Encoding encoding)
{
    StringBuilder builder;
    Cutter cutter = {string_builder_open(&builder), .block = code->weights->block};
    TextDecoder decoder = {.encoding = encoding, .take = cut_at_white_space, .context = &cutter};

    text_decoder_feed(&decoder, bytes.data, bytes.size);
    text_decoder_finish(&decoder);
    return string_builder_close(&builder);
}

/* This cuts the list up. */
static Message *encode_list(const Code *code, char *list, uint32_t max_symbols, Problem **problem)
{
    AUTO_FREE const Symbol **symbols = allocate(strlen(list), sizeof(const Symbol *));
    char *rest = *list ? list : NULL;
    uint32_t count = 0;

    for (; rest && count < max_symbols; count++) {
        const char *text = strsep(&rest, "\n");

        symbols[count] = find_symbol(code, text);
        if (!symbols[count]) {
            *problem = problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = text);
            return NULL;
        }
    }

    Message *message = message_encode(code, symbols, count);
    message->is_start_only = rest != NULL;
    return message;
}

static Message *encode(const Code *code, const char *text, Problem **problem)
{
    Bytes bytes = {(uint8_t *)text, strlen(text)};
    bool is_utf8 = utf8_valid_length(text, bytes.size) == bytes.size;
    AUTO_FREE char *list =
        list_symbols(code, bytes, is_utf8 ? ENCODING_UTF8 : ENCODING_WINDOWS_1252);

    return encode_list(code, list, UINT32_MAX, problem);
}

static Message *encode_source(const Code *code, uint32_t max_symbols)
{
    const CountedText *text = &code->weights->text;
    bool is_whole = text->start.size == text->size;
    AUTO_FREE char *list = list_symbols(code, text->start, text->encoding);
    AUTO_PROBLEM *problem = NULL;

    /* The start of a text may end inside a word. All the other symbols have a code. */
    if (!is_whole)
        *(strrchr(list, '\n') ? strrchr(list, '\n') : list) = '\0';

    Message *message = check_allocation(encode_list(code, list, max_symbols, &problem));
    message->is_start_only |= !is_whole;
    return message;
}

static char *join(const Message *message, size_t *size)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (uint32_t i = 0; i < message->word_count; i++)
        if (message->words[i].symbol)
            fprintf(out, "%s%s", ftell(out) > 0 ? " " : "", message->words[i].symbol->text);

    char *text = string_builder_close(&builder);
    *size = builder.size;
    return text;
}

static unsigned count_words(const Symbol *symbol)
{
    unsigned count = 1;

    for (const char *text = symbol->text; *text; text++)
        count += *text == ' ';
    return count;
}

const Alphabet word_alphabet = {
    /* Translators: as in “4.530 bits per word”. */
    .per_unit = N_("per word"),
    .distinct = N_PLURAL("%s distinct word", "%s distinct words"),
    .weight_title = N_("Count"),
    .weight_word = N_("weight %s"),
    .total_title = N_("Words"),
    .usual_baseline = BASELINE_SHORTEST,
    .encode = encode,
    .encode_source = encode_source,
    .join = join,
    .count_units = count_words,
};
