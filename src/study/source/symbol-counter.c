#include "study/source/symbol-counter.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/source/block-counter.h"
#include "study/text/encoding.h"
#include "study/text/label.h"

#include <errno.h>
#include <string.h>

struct Census {
    Unit unit;
    unsigned block;
    uint64_t counts[256];
    uint32_t appearance[256]; /* from 1; 0 for a byte that is yet to come */
    uint32_t bytes_seen;
    Collector start;

    /* A file may turn out not to be Unicode at its last byte, and a pipe cannot be read again.
     * So characters are counted both ways at once. Blocks of bytes use the first tally. */
    Tally tallies[2];
    Decoder decoders[2];
};

Census *census_new(Unit unit, unsigned block)
{
    Census *census = allocate(1, sizeof *census);
    census->unit = unit;
    census->block = block;
    census->start.limit = START_SIZE;
    for (size_t i = 0; i < 2; i++) {
        census->tallies[i].size = block;
        census->decoders[i] = (Decoder){
            .encoding = ENCODING_WINDOWS_1252, .take = tally_add, .context = &census->tallies[i]};
    }
    return census;
}

void census_free(Census *census)
{
    tally_clear(&census->tallies[0]);
    tally_clear(&census->tallies[1]);
    free(census->start.bytes.data);
    free(census);
}

static void count_bytes(Census *census, const uint8_t *bytes, size_t size)
{
    uint32_t present = 0;
    huf_count_bytes(bytes, size, census->counts);
    for (size_t byte = 0; byte < 256; byte++)
        present += census->counts[byte] > 0;
    /* Only a piece that brings a new byte is read a second time. */
    for (size_t i = 0; census->bytes_seen < present; i++)
        if (census->appearance[bytes[i]] == 0)
            census->appearance[bytes[i]] = ++census->bytes_seen;
}

static Tally *chosen_tally(Census *census)
{
    return &census->tallies[census->decoders[0].has_failed];
}

static int take(void *context, const void *data, size_t size, size_t *written)
{
    Census *census = context;
    const uint8_t *bytes = data;
    if (census->start.bytes.size == 0)
        census->decoders[0].encoding = guess_encoding(bytes, size < START_SIZE ? size : START_SIZE);
    collector_add(&census->start, bytes, size);

    count_bytes(census, bytes, size);
    for (size_t i = 0; census->unit == UNIT_CHAR && i < 2; i++)
        decoder_feed(&census->decoders[i], bytes, size);
    for (size_t i = 0; census->unit == UNIT_BYTE && census->block > 1 && i < size; i++)
        tally_add(&census->tallies[0], bytes[i]);
    *written = size;
    return chosen_tally(census)->has_overflowed ? EOVERFLOW : 0;
}

huf_sink census_sink(Census *census)
{
    return (huf_sink){take, census};
}

static void name_symbol(Symbol *symbol, const Block *block, const Census *census, Content content)
{
    char text[MAX_BLOCK * UTF8_MAX + 1] = "";
    char *parts[MAX_BLOCK];
    size_t count = 0;
    bool is_byte = census->unit == UNIT_BYTE;
    for (; count < MAX_BLOCK && block->units[count]; count++) {
        uint32_t unit = block->units[count] - 1;
        symbol->text_size += utf8_encode(unit, text + symbol->text_size);
        parts[count] = is_byte ? byte_label((uint8_t)unit, content) : character_label(unit);
    }
    symbol->text = memcpy(allocate(symbol->text_size + 1, 1), text, symbol->text_size);
    symbol->label = block_label((const char *const *)parts, count);
    symbol->value = census->block == 1 ? block->units[0] - 1 : HUF_NONE;
    if (census->block == 1)
        symbol->name =
            is_byte ? byte_name((uint8_t)symbol->value, content) : character_name(symbol->value);
    symbol->weight = block->count;
    symbol->appearance = block->appearance;
    while (count > 0)
        free(parts[--count]);
}

Analysis *census_finish(Census *census)
{
    decoder_finish(&census->decoders[0]);
    decoder_finish(&census->decoders[1]);
    Tally *tally = chosen_tally(census);
    tally_finish(tally);
    if (tally->has_overflowed)
        return NULL;

    bool of_bytes = census->unit == UNIT_BYTE && census->block == 1;
    Bytes start = bytes_copy(census->start.bytes.data, census->start.bytes.size);
    Content content = guess_content(census->counts, (const char *)start.data, start.size);
    Analysis *analysis =
        analysis_new(census->unit, census->block, of_bytes ? 256 : tally->block_count);
    uint64_t block_count = 0;
    analysis->start = start;
    analysis->content = content;
    for (uint32_t i = 0; i < analysis->symbol_count; i++) {
        Block block = of_bytes ? (Block){{i + 1}, census->counts[i], census->appearance[i]}
                               : tally->blocks[i];
        name_symbol(&analysis->symbols[i], &block, census, content);
        block_count += block.count;
    }
    if (census->decoders[0].has_failed)
        analysis->notice =
            copy_string(_("This is not Unicode text, so it is read as Windows-1252."));
    if (tally->unit_count > 0)
        analysis->span = (double)tally->unit_count / (double)block_count;

    memcpy(analysis->byte_counts, census->counts, sizeof census->counts);
    for (size_t byte = 0; byte < 256; byte++)
        analysis->plain_size += census->counts[byte];
    huf_classic_size(census->counts, &analysis->compressed_size);
    return analysis;
}
