/* A word counter cuts a stream of characters at white space, and counts how often each word occurs,
 * or each block of words. It finds them again in a hash table. */
#include "sources/counting/units.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/sort.h"
#include "base/text/label.h"
#include "code/alphabets/word-alphabet.h"

#include <string.h>

typedef struct {
    char *text;
    uint64_t count;
    uint32_t appearance;
} Entry;

typedef struct {
    unsigned block;
    Entry *slots; /* the hash table, in which a free slot has no text */
    uint32_t slot_count;
    uint32_t entry_count;
    uint64_t word_count;
    CountingFault fault;

    char current[MAX_BLOCK * (MAX_WORD_CHARACTERS * UTF8_MAX + 1)]; /* the block so far */
    size_t size;
    unsigned word_length; /* in characters; 0 between two words */
} WordCounter;

static void *word_counter_new(unsigned block)
{
    WordCounter *counter = allocate(1, sizeof *counter);

    counter->block = block;
    return counter;
}

static CountingFault word_counter_fault(const void *counter)
{
    return ((const WordCounter *)counter)->fault;
}

static void word_counter_free(void *counter)
{
    WordCounter *self = counter;

    for (uint32_t i = 0; i < self->slot_count; i++)
        free(self->slots[i].text);
    free(self->slots);
    free(self);
}

/* Returns the slot that holds a text, or the free one where it belongs. The hash is FNV-1a. */
static Entry *find_slot(const WordCounter *counter, const char *text)
{
    uint64_t hash = 0xCBF29CE484222325;

    for (const char *byte = text; *byte; byte++)
        hash = (hash ^ (uint8_t)*byte) * 0x100000001B3;
    for (hash ^= hash >> 32;; hash++) {
        Entry *slot = &counter->slots[hash & (counter->slot_count - 1)];

        if (!slot->text || strcmp(slot->text, text) == 0)
            return slot;
    }
}

static void grow(WordCounter *counter)
{
    AUTO_FREE Entry *old = counter->slots;
    uint32_t old_count = counter->slot_count;

    counter->slot_count = old_count > 0 ? 2 * old_count : 1024;
    counter->slots = allocate(counter->slot_count, sizeof *old);
    for (uint32_t i = 0; i < old_count; i++)
        if (old[i].text)
            *find_slot(counter, old[i].text) = old[i];
}

static void count_current_block(WordCounter *counter)
{
    if (counter->slot_count == 0 || counter->entry_count > counter->slot_count / 2)
        grow(counter);

    Entry *slot = find_slot(counter, counter->current);
    if (!slot->text && counter->entry_count == MAX_DISTINCT_SYMBOLS)
        counter->fault = COUNTING_TOO_MANY_SYMBOLS;
    else if (!slot->text)
        *slot = (Entry){copy_string(counter->current), 1, counter->entry_count++};
    else
        slot->count++;
    counter->size = 0;
}

static void word_counter_add(void *counter, uint32_t character)
{
    WordCounter *self = counter;

    if (is_white_space(character)) {
        if (self->size > 0 && self->word_count % self->block == 0)
            count_current_block(self);
        self->word_length = 0;
    } else if (character == 0 || self->word_length == MAX_WORD_CHARACTERS) {
        self->fault = COUNTING_NOT_WORDS;
    } else {
        if (self->word_length == 0 && self->size > 0)
            self->current[self->size++] = ' ';
        self->word_count += self->word_length++ == 0;
        self->size += utf8_encode(character, self->current + self->size);
    }
}

static int by_text(const void *first, const void *second, void *unused)
{
    (void)unused;
    return compare_words(((const Entry *)first)->text, ((const Entry *)second)->text);
}

/* A matrix is often typed with commas or brackets, which then cling to its numbers. */
static char *describe_punctuation(const Weights *weights)
{
    const char *clinging = NULL;

    for (const Symbol *symbol = weights->symbols; symbol < weights->symbols + weights->symbol_count;
         symbol++) {
        if (symbol->text[strspn(symbol->text, "0123456789-. ,;|[](){}")] != '\0')
            return NULL;
        if (!clinging && strpbrk(symbol->text, ",;|[](){}"))
            clinging = symbol->label;
    }

    AUTO_FREE char *name = clinging ? quote_name(clinging) : NULL;
    /* Translators: %s is a symbol such as “12,”, in quotes. */
    return name ? format(_("Words are cut at white space alone, so %s is one symbol."), name)
                : NULL;
}

static Weights *word_counter_finish(void *counter, const Alphabet *alphabet, Content content,
                                    const huf_options *options)
{
    WordCounter *self = counter;

    (void)content;
    if (self->size > 0)
        count_current_block(self);

    AUTO_FREE Entry *sorted = allocate(self->entry_count, sizeof *sorted);
    for (uint32_t i = 0, count = 0; i < self->slot_count; i++)
        if (self->slots[i].text)
            sorted[count++] = self->slots[i];
    if (self->fault ||
        !sort_array(sorted, self->entry_count, sizeof *sorted, by_text, NULL, options))
        return NULL;

    AUTO_SHARED Weights *weights = weights_new(alphabet, self->block, self->entry_count);
    for (uint32_t i = 0; i < self->entry_count; i++) {
        weights->symbols[i] = symbol_of_words(sorted[i].text);
        weights->symbols[i].weight = sorted[i].count;
        weights->symbols[i].appearance = sorted[i].appearance;
        if (loop_is_cancelled(options, i))
            return NULL;
    }
    weights_add_up(weights);
    if (self->word_count > 0)
        weights->units_per_symbol = (double)self->word_count / (double)weights->total;
    weights->notice = describe_punctuation(weights);
    return shared_ref(weights);
}

const Counter word_counter = {word_counter_new, word_counter_add, word_counter_fault,
                              word_counter_free, word_counter_finish};
