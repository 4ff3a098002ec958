#include "sources/counting/symbol-counter.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/encoding.h"
#include "base/text/label.h"
#include "code/alphabets/text-alphabets.h"

#include <errno.h>

struct SymbolCounter {
    const Unit *unit;
    bool is_of_single_bytes; /* the next field is then all that there is to count */

    uint64_t counts[256];
    uint32_t appearance[256]; /* the order in which the bytes first came, from 1; 0 if not yet */
    uint32_t distinct_seen;   /* how many bytes have a place in that order */
    Collector start;

    /* A file may turn out not to be Unicode at its last byte, and a pipe cannot be read again. So
     * characters are counted both ways at once: the first counter and decoder are for Unicode, and
     * the second for Windows-1252. Blocks of bytes use the first counter. */
    void *unit_counters[2];
    TextDecoder decoders[2];
};

SymbolCounter *symbol_counter_new(const Unit *unit, unsigned block, size_t kept_size)
{
    SymbolCounter *counter = allocate(1, sizeof *counter);

    counter->unit = unit;
    counter->is_of_single_bytes = unit == &byte_unit && block == 1;
    counter->start.limit = kept_size > START_SIZE ? kept_size : START_SIZE;
    for (size_t i = 0; i < 2; i++) {
        counter->unit_counters[i] = unit->counter->make(block);
        counter->decoders[i] = (TextDecoder){.encoding = ENCODING_WINDOWS_1252,
                                             .take = unit->counter->add,
                                             .context = counter->unit_counters[i]};
    }
    return counter;
}

void symbol_counter_free(SymbolCounter *counter)
{
    counter->unit->counter->destroy(counter->unit_counters[0]);
    counter->unit->counter->destroy(counter->unit_counters[1]);
    free(counter->start.bytes.data);
    free(counter);
}

static void count_bytes(SymbolCounter *counter, const uint8_t *bytes, size_t size)
{
    uint32_t distinct = 0;

    huf_count_bytes(bytes, size, counter->counts);
    for (size_t byte = 0; byte < 256; byte++)
        distinct += counter->counts[byte] > 0;

    /* The piece is read a second time only if it brings new bytes, to note their order. */
    for (size_t i = 0; counter->distinct_seen < distinct; i++)
        if (counter->appearance[bytes[i]] == 0)
            counter->appearance[bytes[i]] = ++counter->distinct_seen;
}

/* Returns the Unicode counts, unless the bytes have turned out not to be Unicode. */
static void *chosen_counter(SymbolCounter *counter)
{
    return counter->unit_counters[counter->decoders[0].has_failed];
}

CountingFault symbol_counter_fault(SymbolCounter *counter)
{
    return counter->unit->counter->fault(chosen_counter(counter));
}

static int count_piece(void *context, const void *data, size_t size, size_t *written)
{
    SymbolCounter *counter = context;
    const uint8_t *bytes = data;

    bool is_of_bytes = counter->unit->alphabet->is_of_bytes;

    if (!counter->is_of_single_bytes)
        size = size < SLOW_SINK_PIECE ? size : SLOW_SINK_PIECE;
    if (counter->start.bytes.size == 0)
        counter->decoders[0].encoding =
            guess_encoding(bytes, size < START_SIZE ? size : START_SIZE);
    collector_add(&counter->start, bytes, size);

    count_bytes(counter, bytes, size);
    for (size_t i = 0; !is_of_bytes && i < 2; i++)
        text_decoder_feed(&counter->decoders[i], bytes, size);
    for (size_t i = 0; is_of_bytes && !counter->is_of_single_bytes && i < size; i++)
        counter->unit->counter->add(counter->unit_counters[0], bytes[i]);
    *written = size;
    return symbol_counter_fault(counter) ? EOVERFLOW : 0;
}

huf_sink symbol_counter_sink(SymbolCounter *counter)
{
    return (huf_sink){count_piece, counter};
}

static Weights *weights_of_bytes(const SymbolCounter *counter, Content content)
{
    Weights *weights = weights_new(&byte_alphabet, 1, 256);

    for (uint32_t byte = 0; byte < 256; byte++) {
        weights->symbols[byte] = symbol_of_units(weights, content, &byte, 1);
        weights->symbols[byte].weight = counter->counts[byte];
        weights->symbols[byte].appearance = counter->appearance[byte];
    }
    weights_add_up(weights);
    return weights;
}

Weights *symbol_counter_finish(SymbolCounter *counter, const huf_options *options)
{
    const Unit *unit = counter->unit;
    Bytes start = counter->start.bytes;
    Content guessed = guess_content(counter->counts, start.size > 0 ? (const char *)start.data : "",
                                    start.size < START_SIZE ? start.size : START_SIZE);
    Content content = content_for_labels(guessed, counter->counts);

    text_decoder_finish(&counter->decoders[0]);
    text_decoder_finish(&counter->decoders[1]);

    Weights *weights =
        counter->is_of_single_bytes
            ? weights_of_bytes(counter, content)
            : unit->counter->finish(chosen_counter(counter), unit->alphabet, content, options);
    if (!weights)
        return NULL;

    bool is_unicode = !counter->decoders[0].has_failed;
    weights->text = (CountedText){.start = bytes_copy(start.data, start.size),
                                  content,
                                  counter->decoders[!is_unicode].encoding};
    for (size_t byte = 0; byte < 256; byte++)
        weights->text.size += weights->text.byte_counts[byte] = counter->counts[byte];
    if (!is_unicode)
        append_sentence(&weights->notice,
                        copy_string(_("This is not Unicode text, so it is read as Windows-1252.")));
    return weights;
}
