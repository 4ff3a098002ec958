#include "code/alphabets/text-alphabets.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"

#include <string.h>

#define CHARACTERS 0x110000 /* in Unicode */

/* These are the bytes or the characters of a text, by their numbers. */
typedef struct {
    uint32_t *values;
    size_t count;
} Units;

static void add_unit(void *context, uint32_t value)
{
    Units *units = context;

    units->values[units->count++] = value;
}

static Units read_units(const Alphabet *alphabet, Encoding encoding, Bytes bytes, bool is_whole)
{
    Units units = {allocate(bytes.size, sizeof(uint32_t)), 0};
    TextDecoder decoder = {.encoding = encoding, .take = add_unit, .context = &units};

    for (size_t i = 0; alphabet->is_of_bytes && i < bytes.size; i++)
        add_unit(&units, bytes.data[i]);
    if (!alphabet->is_of_bytes)
        text_decoder_feed(&decoder, bytes.data, bytes.size);
    if (is_whole)
        text_decoder_finish(&decoder);
    return units;
}

/* The symbols of a text are in the order of their units, which is also that of their UTF-8. */
static int compare_texts(const void *first, const void *second)
{
    const Symbol *a = first;
    const Symbol *b = second;
    int order = memcmp(a->text, b->text, a->text_size < b->text_size ? a->text_size : b->text_size);

    return order != 0 ? order : (int)a->text_size - (int)b->text_size;
}

/* Returns NULL unless these units make a symbol that has a code. */
static const Symbol *find_symbol(const Code *code, Units block)
{
    char text[MAX_BLOCK * UTF8_MAX + 1] = "";
    Symbol wanted = {.text = text};

    for (size_t i = 0; i < block.count; i++)
        wanted.text_size += utf8_encode(block.values[i], text + wanted.text_size);

    const Symbol *found = bsearch(&wanted, code->weights->symbols, code->weights->symbol_count,
                                  sizeof wanted, compare_texts);
    return found && leaf_of(code, found) != HUF_NONE ? found : NULL;
}

Symbol symbol_of_units(const Weights *weights, Content content, const uint32_t *values,
                       size_t count)
{
    bool is_of_bytes = weights->alphabet->is_of_bytes;
    Symbol symbol = {.value = HUF_NONE};
    char text[MAX_BLOCK * UTF8_MAX + 1] = "";
    char *parts[MAX_BLOCK];

    for (size_t i = 0; i < count; i++) {
        symbol.text_size += utf8_encode(values[i], text + symbol.text_size);
        parts[i] =
            is_of_bytes ? byte_label((uint8_t)values[i], content) : character_label(values[i]);
    }
    symbol.text = (char *)bytes_copy(text, symbol.text_size).data;
    symbol.label = block_label((const char *const *)parts, count);
    symbol.label_kind = is_of_bytes && content == CONTENT_BINARY ? LABEL_HEXADECIMAL : LABEL_TEXT;
    if (weights->block == 1) {
        symbol.value = values[0];
        symbol.name =
            is_of_bytes ? byte_name((uint8_t)values[0], content) : character_name(values[0]);
    }
    while (count > 0)
        free(parts[--count]);
    return symbol;
}

static Problem *has_no_code(const Weights *weights, Units block)
{
    Symbol symbol = symbol_of_units(weights, weights->text.content, block.values, block.count);
    AUTO_FREE char *label = symbol.label;

    free(symbol.text);
    return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = label);
}

/* As in the source, the last block may be short. This frees the units, and does so before the
 * message is made, so that a long one does not hold both at once. */
static Message *encode_units(const Code *code, Units units, Problem **problem)
{
    AUTO_FREE const Symbol **symbols = allocate(units.count, sizeof(const Symbol *));
    uint32_t count = 0;

    for (size_t i = 0; i < units.count && !*problem; i += code->weights->block) {
        Units block = {units.values + i, units.count - i < code->weights->block
                                             ? units.count - i
                                             : code->weights->block};

        symbols[count] = find_symbol(code, block);
        if (!symbols[count++])
            *problem = has_no_code(code->weights, block);
    }
    free(units.values);
    return *problem ? NULL : message_encode(code, symbols, count);
}

static bool has_single_byte_characters(const Code *code)
{
    return code->weights->alphabet->is_of_bytes &&
           code->weights->text.content == CONTENT_SINGLE_BYTE_TEXT;
}

/* Turns typed characters into the bytes that they are in a file of Windows-1252. */
static Problem *to_single_bytes(Units units)
{
    for (size_t i = 0; i < units.count; i++) {
        uint32_t byte = 0;

        while (byte < 256 && single_byte_character((uint8_t)byte) != units.values[i])
            byte++;
        if (byte == 256) {
            AUTO_FREE char *label = character_label(units.values[i]);

            return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = label);
        }
        units.values[i] = byte;
    }
    return NULL;
}

/* Reads a typed text as the source was read. The units are there even after a problem. */
static Units read_typed(const Code *code, const char *text, Problem **problem)
{
    Bytes bytes = {(uint8_t *)text, strlen(text)};
    bool is_utf8 = utf8_valid_length(text, bytes.size) == bytes.size;
    bool needs_single_bytes = is_utf8 && has_single_byte_characters(code);
    Units units = read_units(needs_single_bytes ? &character_alphabet : code->weights->alphabet,
                             is_utf8 ? ENCODING_UTF8 : ENCODING_WINDOWS_1252, bytes, true);

    *problem = needs_single_bytes ? to_single_bytes(units) : NULL;
    return units;
}

static Message *encode_typed(const Code *code, const char *text, Problem **problem)
{
    Units units = read_typed(code, text, problem);

    if (!*problem)
        return encode_units(code, units, problem);
    free(units.values);
    return NULL;
}

/* Returns, for each byte or character, whether a symbol that has a code holds it. */
static bool *find_known_units(const Code *code)
{
    bool *is_known = allocate(CHARACTERS, sizeof *is_known);

    for (uint32_t rank = 0; rank < code->leaf_count; rank++) {
        const Symbol *symbol = code->ranked[rank];
        uint32_t value = 0;

        for (size_t at = 0; at < symbol->text_size; is_known[value] = true)
            at += utf8_decode(symbol->text + at, symbol->text_size - at, &value);
    }
    return is_known;
}

static bool has_known_units(const Code *code, const bool *is_known, const char *text)
{
    AUTO_PROBLEM *problem = NULL;
    Units units = read_typed(code, text, &problem);
    bool are_known = !problem;

    for (size_t i = 0; i < units.count; i++)
        are_known &= is_known[units.values[i]];
    free(units.values);
    return are_known;
}

/* Gives each accented letter the spelling that the source has for it. */
static char *respell_accents(const Code *code, const char *text)
{
    AUTO_FREE bool *is_known = find_known_units(code);
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t size = 0; *text; text += size) {
        size = accented_letter_size(text);

        AUTO_FREE char *typed = check_allocation(strndup(text, size));
        AUTO_FREE char *apart = decompose_accents(typed);
        AUTO_FREE char *together = compose_accents(typed);
        const char *other = strcmp(typed, together) == 0 ? apart : together;
        bool needs_other = strcmp(typed, other) != 0 && !has_known_units(code, is_known, typed) &&
                           has_known_units(code, is_known, other);
        fputs(needs_other ? other : typed, out);
    }
    return string_builder_close(&builder);
}

static Message *encode(const Code *code, const char *text, Problem **problem)
{
    Message *message = encode_typed(code, text, problem);
    if (message || is_ascii(text))
        return message;

    AUTO_FREE char *respelt = respell_accents(code, text);
    problem_clear(problem);
    return encode_typed(code, respelt, problem);
}

static Message *encode_source(const Code *code, uint32_t max_symbols)
{
    const Weights *weights = code->weights;

    bool is_whole = weights->text.start.size == weights->text.size;
    Units units =
        read_units(weights->alphabet, weights->text.encoding, weights->text.start, is_whole);
    if (!is_whole || units.count > (uint64_t)max_symbols * weights->block) {
        size_t blocks = units.count / weights->block;

        units.count = (blocks < max_symbols ? blocks : max_symbols) * weights->block;
        is_whole = false;
    }

    /* Every symbol of the source has a code, so there can be no problem. */
    AUTO_PROBLEM *problem = NULL;
    Message *message = check_allocation(encode_units(code, units, &problem));
    message->is_start_only = !is_whole;
    return message;
}

/* In the texts of their symbols, bytes stand as the characters of the same numbers. This gives the
 * text that the bytes themselves spell, if they spell one. */
static char *spell_bytes(const Code *code, const char *characters, size_t *size)
{
    AUTO_FREE char *bytes = allocate(*size, 1);
    size_t count = 0;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t i = 0; i < *size; count++) {
        uint32_t value = 0;

        i += utf8_decode(characters + i, *size - i, &value);
        bytes[count] = (char)value;
    }
    if (has_single_byte_characters(code)) {
        for (size_t i = 0; i < count; i++) {
            char text[UTF8_MAX + 1];

            fwrite(text, 1, utf8_encode(single_byte_character((uint8_t)bytes[i]), text), out);
        }
    } else if (code->weights->text.content == CONTENT_UTF8_TEXT &&
               utf8_valid_length(bytes, count) == count) {
        fwrite(bytes, 1, count, out);
    } else {
        fwrite(characters, 1, *size, out);
    }

    char *text = string_builder_close(&builder);
    *size = builder.size;
    return text;
}

static char *join(const Message *message, size_t *size)
{
    const Code *code = message->code;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (uint32_t i = 0; i < message->word_count; i++)
        if (message->words[i].symbol)
            fwrite(message->words[i].symbol->text, 1, message->words[i].symbol->text_size, out);

    char *text = string_builder_close(&builder);
    *size = builder.size;
    if (!code->weights->alphabet->is_of_bytes)
        return text;

    char *spelt = spell_bytes(code, text, size);
    free(text);
    return spelt;
}

/* In UTF-8, every byte of a character but the first starts with the bits 10. */
static unsigned count_units(const Symbol *symbol)
{
    unsigned units = 0;

    for (size_t i = 0; i < symbol->text_size; i++)
        units += ((uint8_t)symbol->text[i] & 0xC0) != 0x80;
    return units;
}

const Alphabet byte_alphabet = {
    /* Translators: as in “4.530 bits per byte”. */
    .per_unit = N_("per byte"),
    .distinct = N_PLURAL("%s distinct byte", "%s distinct bytes"),
    /* Translators: a column title, for the number of times that a symbol occurs. */
    .weight_title = N_("Count"),
    /* Translators: as in “weight 12”, for a node of the tree. */
    .weight_word = N_("weight %s"),
    .usual_baseline = BASELINE_8,
    .is_of_bytes = true,
    .encode = encode,
    .encode_source = encode_source,
    .join = join,
    .count_units = count_units,
};

const Alphabet character_alphabet = {
    /* Translators: as in “4.530 bits per character”. */
    .per_unit = N_("per character"),
    .distinct = N_PLURAL("%s distinct character", "%s distinct characters"),
    .weight_title = N_("Count"),
    /* Translators: stands beside their number. */
    .total_title = N_("Characters"),
    .weight_word = N_("weight %s"),
    .usual_baseline = BASELINE_8,
    .encode = encode,
    .encode_source = encode_source,
    .join = join,
    .count_units = count_units,
};
