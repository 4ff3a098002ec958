#include "base/text/accents.h"

#include "base/memory.h"
#include "base/text/decompositions.h"
#include "base/text/utf8.h"

#include <string.h>

#define FIRST_ACCENT 0x300

enum {
    WHOLE,
    LETTER,
    ACCENT
};

static size_t decode(const char *text, uint32_t *character)
{
    return utf8_decode(text, strnlen(text, UTF8_MAX), character);
}

static void put(uint32_t character, FILE *out)
{
    char bytes[UTF8_MAX + 1];

    fwrite(bytes, 1, utf8_encode(character, bytes), out);
}

static int compare_with_row(const void *character, const void *row)
{
    return (int)*(const uint32_t *)character - ((const uint16_t *)row)[WHOLE];
}

/* A letter may have an accent of its own, as the "ê" of "ế" has. */
static void put_decomposed(uint32_t character, FILE *out)
{
    const uint16_t *row = bsearch(&character, decompositions, LENGTH_OF(decompositions),
                                  sizeof *decompositions, compare_with_row);

    if (row)
        put_decomposed(row[LETTER], out);
    if (!row || row[ACCENT])
        put(row ? row[ACCENT] : character, out);
}

/* Returns 0 if no character is this letter with this accent. */
static uint32_t compose(uint32_t letter, uint32_t accent)
{
    for (size_t i = 0; accent >= FIRST_ACCENT && i < LENGTH_OF(decompositions); i++)
        if (decompositions[i][LETTER] == letter && decompositions[i][ACCENT] == accent)
            return decompositions[i][WHOLE];
    return 0;
}

/* Reads a letter and the accents that can join it. Returns their size, or 0 if it is invalid. */
static size_t read_composed(const char *text, uint32_t *letter)
{
    size_t size = decode(text, letter);
    uint32_t accent = 0;

    for (size_t more; size > 0 && (more = decode(text + size, &accent)) > 0; size += more) {
        uint32_t whole = compose(*letter, accent);

        if (whole == 0)
            break;
        *letter = whole;
    }
    return size;
}

/* Copies a text letter by letter. `read` returns the size of a letter, or 0 if it is invalid. */
static char *respell(const char *text, size_t (*read)(const char *text, uint32_t *letter),
                     void (*write)(uint32_t letter, FILE *out))
{
    if (is_ascii(text))
        return copy_string(text);

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    while (*text) {
        uint32_t letter = 0;
        size_t size = read(text, &letter);

        if (size > 0)
            write(letter, out);
        else
            fputc(*text, out);
        text += size > 0 ? size : 1;
    }
    return string_builder_close(&builder);
}

char *decompose_accents(const char *text)
{
    return respell(text, decode, put_decomposed);
}

char *compose_accents(const char *text)
{
    return respell(text, read_composed, put);
}

bool are_spellings_of_one_text(const char *first, const char *second)
{
    if (is_ascii(first) || is_ascii(second))
        return strcmp(first, second) == 0;

    AUTO_FREE char *a = decompose_accents(first);
    AUTO_FREE char *b = decompose_accents(second);
    return strcmp(a, b) == 0;
}

size_t accented_letter_size(const char *text)
{
    size_t size = read_composed(text, &(uint32_t){0});

    return size > 0 ? size : 1;
}

bool is_ascii(const char *text)
{
    while (*text && (uint8_t)*text < 0x80)
        text++;
    return !*text;
}
