#include "sources/counting/symbol-counter.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/encoding.h"
#include "base/text/label.h"
#include "study/source/block-counter.h"

#include <errno.h>
#include <string.h>

struct SymbolCounter {
    Unit unit;
    unsigned block;
    uint64_t counts[256];
    uint32_t appearance[256]; /* the order in which the bytes first came, from 1; 0 if not yet */
    uint32_t distinct_seen;   /* how many bytes have a place in that order */
    Collector start;

    /* A file may turn out not to be Unicode at its last byte, and a pipe cannot be read again. So
     * characters are counted both ways at once: the first counter and decoder are for Unicode, and
     * the second for Windows-1252. Blocks of bytes use the first counter. */
    BlockCounter block_counters[2];
    TextDecoder decoders[2];
};

SymbolCounter *symbol_counter_new(Unit unit, unsigned block, size_t kept_size)
{
    SymbolCounter *counter = allocate(1, sizeof *counter);

    counter->unit = unit;
    counter->block = block;
    counter->start.limit = kept_size > START_SIZE ? kept_size : START_SIZE;
    for (size_t i = 0; i < 2; i++) {
        counter->block_counters[i].size = block;
        counter->decoders[i] = (TextDecoder){.encoding = ENCODING_WINDOWS_1252,
                                             .take = block_counter_add,
                                             .context = &counter->block_counters[i]};
    }
    return counter;
}

void symbol_counter_free(SymbolCounter *counter)
{
    block_counter_clear(&counter->block_counters[0]);
    block_counter_clear(&counter->block_counters[1]);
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
static BlockCounter *chosen_counter(SymbolCounter *counter)
{
    return &counter->block_counters[counter->decoders[0].has_failed];
}

static int count_piece(void *context, const void *data, size_t size, size_t *written)
{
    SymbolCounter *counter = context;
    const uint8_t *bytes = data;

    if (counter->unit != UNIT_BYTE || counter->block > 1)
        size = size < SLOW_SINK_PIECE ? size : SLOW_SINK_PIECE;
    if (counter->start.bytes.size == 0)
        counter->decoders[0].encoding =
            guess_encoding(bytes, size < START_SIZE ? size : START_SIZE);
    collector_add(&counter->start, bytes, size);

    count_bytes(counter, bytes, size);
    for (size_t i = 0; counter->unit == UNIT_CHAR && i < 2; i++)
        text_decoder_feed(&counter->decoders[i], bytes, size);
    for (size_t i = 0; counter->unit == UNIT_BYTE && counter->block > 1 && i < size; i++)
        block_counter_add(&counter->block_counters[0], bytes[i]);
    *written = size;
    return chosen_counter(counter)->has_overflowed ? EOVERFLOW : 0;
}

huf_sink symbol_counter_sink(SymbolCounter *counter)
{
    return (huf_sink){count_piece, counter};
}

/* Gives a symbol the text, label, name and weight of a block. */
static void fill_symbol(Symbol *symbol, const Block *block, const SymbolCounter *counter,
                        Content content)
{
    char text[MAX_BLOCK * UTF8_MAX + 1] = "";
    char *parts[MAX_BLOCK];
    size_t count = 0;
    bool is_byte = counter->unit == UNIT_BYTE;

    for (; count < MAX_BLOCK && block->units[count]; count++) {
        uint32_t unit = block->units[count] - 1;

        symbol->text_size += utf8_encode(unit, text + symbol->text_size);
        parts[count] = is_byte ? byte_label((uint8_t)unit, content) : character_label(unit);
    }
    symbol->text = memcpy(allocate(symbol->text_size + 1, 1), text, symbol->text_size);
    symbol->label = block_label((const char *const *)parts, count);
    symbol->value = counter->block == 1 ? block->units[0] - 1 : HUF_NONE;
    if (counter->block == 1)
        symbol->name =
            is_byte ? byte_name((uint8_t)symbol->value, content) : character_name(symbol->value);
    symbol->weight = block->count;
    symbol->appearance = block->appearance;
    while (count > 0)
        free(parts[--count]);
}

Analysis *symbol_counter_finish(SymbolCounter *counter, const huf_options *options)
{
    text_decoder_finish(&counter->decoders[0]);
    text_decoder_finish(&counter->decoders[1]);

    BlockCounter *blocks = chosen_counter(counter);
    if (!block_counter_finish(blocks, options))
        return NULL;

    bool is_of_bytes = counter->unit == UNIT_BYTE && counter->block == 1;
    Bytes start = bytes_copy(counter->start.bytes.data, counter->start.bytes.size);
    Content content = guess_content(counter->counts, (const char *)start.data,
                                    start.size < START_SIZE ? start.size : START_SIZE);
    Analysis *analysis =
        analysis_new(counter->unit, counter->block, is_of_bytes ? 256 : blocks->block_count);
    uint64_t block_count = 0;
    analysis->start = start;
    analysis->content = content;
    analysis->encoding = counter->decoders[counter->decoders[0].has_failed].encoding;
    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        Block block = is_of_bytes ? (Block){{i + 1}, counter->counts[i], counter->appearance[i]}
                                  : blocks->blocks[i];

        fill_symbol(&analysis->symbols[i], &block, counter, content);
        block_count += block.count;
        if (loop_is_cancelled(options, i)) {
            analysis_free(analysis);
            return NULL;
        }
    }
    if (counter->decoders[0].has_failed)
        analysis->notice =
            copy_string(_("This is not Unicode text, so it is read as Windows-1252."));
    if (blocks->unit_count > 0)
        analysis->units_per_symbol = (double)blocks->unit_count / (double)block_count;

    memcpy(analysis->byte_counts, counter->counts, sizeof counter->counts);
    for (size_t byte = 0; byte < 256; byte++)
        analysis->plain_size += counter->counts[byte];
    huf_classic_size(counter->counts, &analysis->compressed_size);
    return analysis;
}
