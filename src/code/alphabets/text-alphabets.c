#include "study/message/message-symbols.h"

#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"
#include "code/alphabets/row-alphabet.h"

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

static Units read_units(Unit unit, Encoding encoding, Bytes bytes, bool is_whole)
{
    Units units = {allocate(bytes.size, sizeof(uint32_t)), 0};
    TextDecoder decoder = {.encoding = encoding, .take = add_unit, .context = &units};

    for (size_t i = 0; unit == UNIT_BYTE && i < bytes.size; i++)
        add_unit(&units, bytes.data[i]);
    if (unit == UNIT_CHAR)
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
static const Symbol *find_symbol(const Analysis *analysis, Units block)
{
    char text[MAX_BLOCK * UTF8_MAX + 1] = "";
    Symbol wanted = {.text = text};

    for (size_t i = 0; i < block.count; i++)
        wanted.text_size += utf8_encode(block.values[i], text + wanted.text_size);

    const Symbol *found =
        bsearch(&wanted, analysis->symbols, analysis->symbol_count, sizeof wanted, compare_texts);
    return found && found->length > 0 ? found : NULL;
}

static Problem *has_no_code(const Analysis *analysis, Units block)
{
    char *parts[MAX_BLOCK];

    for (size_t i = 0; i < block.count; i++)
        parts[i] = analysis->unit == UNIT_BYTE
                       ? byte_label((uint8_t)block.values[i], analysis->content)
                       : character_label(block.values[i]);

    AUTO_FREE char *label = block_label((const char *const *)parts, block.count);
    for (size_t i = 0; i < block.count; i++)
        free(parts[i]);
    return problem_new(PROBLEM_SYMBOL_HAS_NO_CODE, .subject = label);
}

/* As in the source, the last block may be short. This frees the units, and does so before the
 * message is made, so that a long one does not hold both at once. */
static Message *encode_units(const Analysis *analysis, Units units, Problem **problem)
{
    AUTO_FREE const Symbol **symbols = allocate(units.count, sizeof(const Symbol *));
    uint32_t count = 0;

    for (size_t i = 0; i < units.count && !*problem; i += analysis->block) {
        Units block = {units.values + i,
                       units.count - i < analysis->block ? units.count - i : analysis->block};

        symbols[count] = find_symbol(analysis, block);
        if (!symbols[count++])
            *problem = has_no_code(analysis, block);
    }
    free(units.values);
    return *problem ? NULL : message_encode(analysis, symbols, count);
}

static bool has_single_byte_characters(const Analysis *analysis)
{
    return analysis->unit == UNIT_BYTE && analysis->content == CONTENT_SINGLE_BYTE_TEXT;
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
static Units read_typed(const Analysis *analysis, const char *text, Problem **problem)
{
    Bytes bytes = {(uint8_t *)text, strlen(text)};
    bool is_utf8 = utf8_valid_length(text, bytes.size) == bytes.size;
    bool needs_single_bytes = is_utf8 && has_single_byte_characters(analysis);
    Units units = read_units(needs_single_bytes ? UNIT_CHAR : analysis->unit,
                             is_utf8 ? ENCODING_UTF8 : ENCODING_WINDOWS_1252, bytes, true);

    *problem = needs_single_bytes ? to_single_bytes(units) : NULL;
    return units;
}

static Message *encode_typed(const Analysis *analysis, const char *text, Problem **problem)
{
    Units units = read_typed(analysis, text, problem);

    if (!*problem)
        return encode_units(analysis, units, problem);
    free(units.values);
    return NULL;
}

/* Returns, for each byte or character, whether a symbol that has a code holds it. */
static bool *find_known_units(const Analysis *analysis)
{
    bool *is_known = allocate(CHARACTERS, sizeof *is_known);

    for (uint32_t rank = 0; rank < analysis->leaf_count; rank++) {
        const Symbol *symbol = analysis->ranked[rank];
        uint32_t value = 0;

        for (size_t at = 0; at < symbol->text_size; is_known[value] = true)
            at += utf8_decode(symbol->text + at, symbol->text_size - at, &value);
    }
    return is_known;
}

static bool has_known_units(const Analysis *analysis, const bool *is_known, const char *text)
{
    AUTO_PROBLEM *problem = NULL;
    Units units = read_typed(analysis, text, &problem);
    bool are_known = !problem;

    for (size_t i = 0; i < units.count; i++)
        are_known &= is_known[units.values[i]];
    free(units.values);
    return are_known;
}

/* Gives each accented letter the spelling that the source has for it. */
static char *respell_accents(const Analysis *analysis, const char *text)
{
    AUTO_FREE bool *is_known = find_known_units(analysis);
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t size = 0; *text; text += size) {
        size = accented_letter_size(text);

        AUTO_FREE char *typed = check_allocation(strndup(text, size));
        AUTO_FREE char *apart = decompose_accents(typed);
        AUTO_FREE char *together = compose_accents(typed);
        const char *other = strcmp(typed, together) == 0 ? apart : together;
        bool needs_other = strcmp(typed, other) != 0 &&
                           !has_known_units(analysis, is_known, typed) &&
                           has_known_units(analysis, is_known, other);
        fputs(needs_other ? other : typed, out);
    }
    return string_builder_close(&builder);
}

Message *message_of_text(const Analysis *analysis, const char *text, Problem **problem)
{
    if (analysis->unit == UNIT_ROW)
        return table_message_encode(analysis, text, problem);

    Message *message = encode_typed(analysis, text, problem);
    if (message || is_ascii(text))
        return message;

    AUTO_FREE char *respelt = respell_accents(analysis, text);
    problem_clear(problem);
    return encode_typed(analysis, respelt, problem);
}

Message *message_of_source(const Analysis *analysis, uint32_t max_symbols)
{
    if (analysis->unit == UNIT_ROW)
        return message_typical(analysis);

    bool is_whole = analysis->start.size == analysis->plain_size;
    Units units = read_units(analysis->unit, analysis->encoding, analysis->start, is_whole);
    if (!is_whole || units.count > (uint64_t)max_symbols * analysis->block) {
        size_t blocks = units.count / analysis->block;

        units.count = (blocks < max_symbols ? blocks : max_symbols) * analysis->block;
        is_whole = false;
    }

    /* Every symbol of the source has a code, so there can be no problem. */
    AUTO_PROBLEM *problem = NULL;
    Message *message = check_allocation(encode_units(analysis, units, &problem));
    message->is_start_only = !is_whole;
    return message;
}

/* In the texts of their symbols, bytes stand as the characters of the same numbers. This gives the
 * text that the bytes themselves spell, if they spell one. */
static char *spell_bytes(const Analysis *analysis, const char *characters, size_t *size)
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
    if (has_single_byte_characters(analysis)) {
        for (size_t i = 0; i < count; i++) {
            char text[UTF8_MAX + 1];

            fwrite(text, 1, utf8_encode(single_byte_character((uint8_t)bytes[i]), text), out);
        }
    } else if (analysis->content == CONTENT_UTF8_TEXT && utf8_valid_length(bytes, count) == count) {
        fwrite(bytes, 1, count, out);
    } else {
        fwrite(characters, 1, *size, out);
    }

    char *text = string_builder_close(&builder);
    *size = builder.size;
    return text;
}

char *message_to_text(const Message *message, size_t *size)
{
    const Analysis *analysis = message->analysis;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    if (analysis->unit == UNIT_ROW)
        table_message_print(message, out);
    for (uint32_t i = 0; analysis->unit != UNIT_ROW && i < message->word_count; i++)
        if (message->words[i].symbol)
            fwrite(message->words[i].symbol->text, 1, message->words[i].symbol->text_size, out);

    char *text = string_builder_close(&builder);
    *size = builder.size;
    if (analysis->unit != UNIT_BYTE)
        return text;

    char *spelt = spell_bytes(analysis, text, size);
    free(text);
    return spelt;
}
