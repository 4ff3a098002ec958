#include "code/look-alikes.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/accents.h"
#include "base/text/label.h"
#include "base/text/utf8.h"

#include <string.h>
#include <uchar.h>

/* Nobody compares more symbols than this by eye. */
#define MAX_SYMBOLS_COMPARED 4096

typedef struct {
    char *look; /* the same for texts that look the same */
    const Symbol *symbol;
} Look;

static uint32_t latin_twin(uint32_t character)
{
    /* The Cyrillic letters come first, and then the Greek ones. */
    static const char32_t others[] = U"АВЕКМНОРСТХаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    static const char latin[LENGTH_OF(others)] = "ABEKMHOPCTXaeopcyxijsABEZHIKMNOPTYXo";

    for (size_t i = 0; others[i]; i++)
        if (others[i] == character)
            return (uint32_t)latin[i];
    return character;
}

static char *look_of(const char *text)
{
    char *look = decompose_accents(text);
    char *out = look;
    uint32_t character = 0;

    /* A twin is never longer, so it is written in place. */
    for (size_t at = 0, size; look[at]; at += size) {
        char bytes[UTF8_MAX + 1];

        size = utf8_decode(look + at, strnlen(look + at, UTF8_MAX), &character);
        if (size == 0)
            break;
        out = mempcpy(out, bytes, utf8_encode(latin_twin(character), bytes));
    }
    *out = '\0';
    return look;
}

static int by_look(const void *first, const void *second)
{
    const Look *a = first;
    const Look *b = second;
    int order = strcmp(a->look, b->look);

    return order != 0 ? order : (a->symbol > b->symbol) - (a->symbol < b->symbol);
}

/* Returns a text such as "U+0065 U+0301". */
static char *list_numbers(const char *text)
{
    char *list = NULL;
    uint32_t character = 0;

    for (size_t size; *text && (size = utf8_decode(text, strnlen(text, UTF8_MAX), &character));
         text += size)
        append_sentence(&list, format("U+%04X", character));
    return list;
}

static char *describe_pair(const char *first, const char *second)
{
    AUTO_FREE char *name = quote_name(first);
    AUTO_FREE char *one = list_numbers(first);
    AUTO_FREE char *other = list_numbers(second);

    /* Translators: a symbol in quotes, then the Unicode numbers of its two spellings. */
    return format(_("%s is written in two ways that look alike, %s and %s. They are coded apart."),
                  name, one, other);
}

static char *compare_symbols(const Weights *weights)
{
    AUTO_FREE Look *looks = allocate(weights->symbol_count, sizeof *looks);
    char *notice = NULL;

    for (uint32_t i = 0; i < weights->symbol_count; i++)
        looks[i] = (Look){look_of(weights->symbols[i].text), &weights->symbols[i]};
    qsort(looks, weights->symbol_count, sizeof *looks, by_look);
    for (uint32_t i = 1; i < weights->symbol_count && !notice; i++) {
        const char *first = looks[i - 1].symbol->text;
        const char *second = looks[i].symbol->text;

        if (strcmp(looks[i - 1].look, looks[i].look) == 0 && strcmp(first, second) != 0)
            notice = describe_pair(first, second);
    }
    for (uint32_t i = 0; i < weights->symbol_count; i++)
        free(looks[i].look);
    return notice;
}

/* In a text, the other spelling of "é" is two symbols, so it is sought in the text's start. */
static char *compare_with_text(const Weights *weights)
{
    for (uint32_t i = 0; i < weights->symbol_count && weights->text.start.size > 0; i++) {
        const char *text = weights->symbols[i].text;
        AUTO_FREE char *other = decompose_accents(text);

        if (strcmp(text, other) != 0 && !is_ascii(other) &&
            memmem(weights->text.start.data, weights->text.start.size, other, strlen(other)))
            return describe_pair(text, other);
    }
    return NULL;
}

void note_look_alikes(Weights *weights)
{
    if (weights->alphabet->is_of_bytes || weights->symbol_count > MAX_SYMBOLS_COMPARED)
        return;

    char *notice = compare_symbols(weights);
    append_sentence(&weights->notice, notice ? notice : compare_with_text(weights));
}
