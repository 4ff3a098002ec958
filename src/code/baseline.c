#include "code/baseline.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define ASCII_CHARACTERS 128

static bool is_shortest(const Code *code)
{
    return code->conventions.baseline == BASELINE_SHORTEST;
}

static unsigned chosen_length(const Code *code)
{
    return code->conventions.baseline == BASELINE_7 ? 7 : 8;
}

unsigned shortest_fixed_length(const Code *code)
{
    unsigned length = 1;

    for (uint64_t codes = code->conventions.arity; codes < code->weights->distinct;
         codes *= code->conventions.arity)
        length++;
    return length;
}

unsigned baseline_length(const Code *code)
{
    const Weights *weights = code->weights;
    unsigned shortest = shortest_fixed_length(code);
    unsigned needed = (shortest + weights->block - 1) / weights->block;

    if (is_shortest(code))
        return shortest;

    /* A byte fits in 8 bits, though a short last block or an EOF makes one symbol too many. */
    if (weights->alphabet->is_of_bytes && needed > 8)
        needed = 8;
    return needed > chosen_length(code) ? needed : chosen_length(code);
}

uint64_t baseline_count(const Code *code)
{
    const Weights *weights = code->weights;

    if (is_shortest(code) || weights->units_per_symbol == weights->block)
        return weights->total * (is_shortest(code) ? 1 : weights->block);
    return (uint64_t)llround((double)weights->total * weights->units_per_symbol);
}

unsigned baseline_length_of(const Code *code, const Symbol *symbol)
{
    const Alphabet *alphabet = code->weights->alphabet;

    if (!symbol)
        return 0;
    if (is_shortest(code))
        return baseline_length(code);
    return baseline_length(code) *
           (alphabet->count_units ? alphabet->count_units(symbol) : code->weights->block);
}

double baseline_mean_length(const Code *code)
{
    return baseline_length(code) * (is_shortest(code) ? 1 : code->weights->units_per_symbol);
}

double baseline_saving(const Code *code)
{
    return code->weights->total > 0 ? 1 - code->mean_length_per_symbol / baseline_mean_length(code)
                                    : 0;
}

const char *baseline_title(const Code *code)
{
    if (is_shortest(code) || baseline_length(code) > 8)
        /* Translators: this and the other “With…” terms stand beside a number of bits. */
        return is_shortest(code) ? _("With the shortest fixed length") : _("With a fixed length");
    return baseline_length(code) == 8 ? _("With an 8-bit code") : _("With a 7-bit code");
}

char *describe_baseline(const Code *code)
{
    AUTO_FREE char *length = format_digits(code->conventions.arity, baseline_length(code));
    bool is_of_blocks = is_shortest(code) && code->weights->block > 1;

    /* Translators: as in “3 bits per block”. */
    return format("%s %s", length,
                  is_of_blocks ? _("per block") : _(code->weights->alphabet->per_unit));
}

/* 7 bits are taken for ASCII, and 8 for Windows-1252. */
static bool can_hold(const Code *code, uint32_t character)
{
    if (character < ASCII_CHARACTERS || code->conventions.baseline == BASELINE_7)
        return character < ASCII_CHARACTERS;
    for (unsigned byte = ASCII_CHARACTERS; byte < 256; byte++)
        if (single_byte_character((uint8_t)byte) == character)
            return true;
    return false;
}

/* Returns the label of the first unit that the baseline cannot hold, or NULL. A row or a word is
 * such a unit only if it is one character. */
static char *find_misfit(const Code *code, const Symbol *symbol)
{
    const Weights *weights = code->weights;
    uint32_t character = 0;

    if (weights->alphabet->usual_baseline == BASELINE_SHORTEST &&
        (utf8_count(symbol->text) != 1 || strcmp(symbol->text, "␣") == 0))
        return NULL;
    for (size_t at = 0, size = 1; at < symbol->text_size && size > 0; at += size) {
        size = utf8_decode(symbol->text + at, symbol->text_size - at, &character);
        if (!can_hold(code, character))
            return weights->alphabet->is_of_bytes
                       ? byte_label((uint8_t)character, weights->text.content)
                       : character_label(character);
    }
    return NULL;
}

/* A row or a word that is a number, such as a pixel's value, is stored as that number. */
static const Symbol *find_large_number(const Code *code)
{
    if (code->weights->alphabet->usual_baseline != BASELINE_SHORTEST)
        return NULL;
    for (uint32_t rank = 0; rank < code->weights->distinct; rank++) {
        const char *text = code->ranked[rank]->text;

        if (!text[strspn(text, "0123456789")] && strtoull(text, NULL, 10) >> chosen_length(code))
            return code->ranked[rank];
    }
    return NULL;
}

char *describe_baseline_misfit(const Code *code)
{
    const Weights *weights = code->weights;
    AUTO_FREE char *label = NULL;

    if (is_shortest(code) || (weights->alphabet->is_of_bytes && chosen_length(code) == 8))
        return NULL;
    if (baseline_length(code) > chosen_length(code))
        return format(_("%u bits cannot tell so many symbols apart, so the fixed length is %u."),
                      chosen_length(code), baseline_length(code));

    const Symbol *number = find_large_number(code);
    if (number)
        return format(_("%u bits cannot hold the number %s. It is counted at %u all the same."),
                      chosen_length(code), number->label, chosen_length(code));
    for (uint32_t rank = 0; rank < weights->distinct && !label; rank++)
        label = find_misfit(code, code->ranked[rank]);
    if (!label)
        return NULL;

    AUTO_FREE char *name = quote_name(label);
    return format(chosen_length(code) == 7
                      /* Translators: %s is a character, in quotes. */
                      ? _("ASCII’s 7 bits cannot hold %s. It is counted at 7 all the same.")
                      /* Translators: %s is a character, in quotes. */
                      : _("Windows-1252’s 8 bits cannot hold %s. It is counted at 8 all the same."),
                  name);
}
