/* Format notes (ITU-T T.81, annexes F and G):
 *
 * - A block's first coefficient, DC, is its mean. The others, AC, go from coarse detail to fine,
 * and are mostly zeros.
 * - Only the size in bits of a value is coded by Huffman's method. Its bits follow as they are.
 * - For DC, that value is the difference from the previous block's.
 * - An AC symbol is a run of zeros in its high half, and the size of the value after them in its
 *   low half. With the size 0, the longest run is ZRL: sixteen zeros. Any other is EOB, which ends
 *   the block.
 * - A progressive file has several scans. Each gives a band of coefficients, or refines by one bit
 *   those that it has given. There an EOB with the run r ends 2^r blocks or more. */
#include "sources/embedded/formats/jpeg-scan.h"

#include "base/cancel.h"
#include "sources/embedded/walk/fault.h"

#define FIRST_RESTART_MARKER 0xFFD0
#define RESTART_MARKERS 8
#define MAX_ROWS 8192 /* of blocks, in the tallest image */

/* The 64 codes of a block, with their extra bits, take fewer bytes than this. */
#define BLOCK_ROOM 512

#define ZRL_RUN 15
#define MAX_DC_SIZE 15

typedef struct {
    Walk *walk;
    const JpegFrame *frame;
    const JpegScan *scan;
    Input *data;
    uint64_t band;         /* a bit for each coefficient that the scan gives */
    uint32_t blocks_ended; /* progressive: one EOB has ended this many more blocks */
    Fault fault;
} Reader;

static uint64_t smaller(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* ---- From bytes to symbols ---- */

/* The data ends at a marker, which starts with FF. So a true FF has a 0 after it, to drop. */
static size_t fetch_scan_data(void *file, uint8_t *buffer, size_t capacity)
{
    size_t size = 0;

    while (size < capacity) {
        Bytes ahead = input_peek(file, 2);
        size_t most = ahead.size < capacity - size ? ahead.size : capacity - size;
        const uint8_t *ff = memchr(ahead.data, MARKER_PREFIX, most);
        size_t plain = ff ? (size_t)(ff - ahead.data) : most;
        bool is_stuffed = ff && plain + 1 < ahead.size && ff[1] == 0;

        if (plain == 0 && !is_stuffed)
            break;
        memcpy(buffer + size, ahead.data, plain + is_stuffed);
        size += plain + is_stuffed;
        input_skip(file, plain + (is_stuffed ? 2 : 0));
    }
    return size;
}

/* Returns where in the file the next bit of the data is. */
static uint64_t offset_in_file(const Reader *reader)
{
    const Input *data = reader->data;
    uint64_t offset = input_offset(&reader->walk->file);

    for (size_t i = data->position / 8; i < data->end / 8; i++)
        offset -= data->buffer[i] == MARKER_PREFIX ? 2 : 1;
    return offset;
}

/* Reads and counts one symbol. Returns -1 after a fault. */
static inline int read_symbol(Reader *reader, CanonicalCode *code)
{
    Input *data = reader->data;
    CodeMatch match = canonical_code_match(code, input_peek_high_first(data), HIGH_BIT_FIRST);

    if (match.length == 0 || data->position + match.length > data->end) {
        bool is_at_end = data->position + MAX_CODE_LENGTH > data->end;

        reader->fault = is_at_end ? FAULT_IMAGE_TOO_SHORT : FAULT_CODE;
        return -1;
    }
    data->position += match.length;
    code->leaves[match.leaf].count++;
    return match.symbol;
}

/* ---- One block ---- */

static void read_dc(Reader *reader, CanonicalCode *code)
{
    int size = read_symbol(reader, code);

    if (size > MAX_DC_SIZE)
        reader->fault = FAULT_SYMBOL;
    else if (size > 0)
        reader->data->position += (unsigned)size;
}

/* In a progressive scan, EOB ends this block and some of the next. */
static void read_end_of_band(Reader *reader, unsigned run)
{
    Input *data = reader->data;

    reader->blocks_ended = (1U << run) - 1;
    if (run > 0)
        reader->blocks_ended += (uint32_t)(input_peek_high_first(data) >> (64 - run));
    data->position += run;
}

/* Reads coefficients for the first time, and returns a bit for each that is not zero. */
static uint64_t read_new_ac(Reader *reader, CanonicalCode *code, unsigned first, unsigned last)
{
    uint64_t nonzero = 0;

    for (unsigned next = first; next <= last; next++) {
        int symbol = read_symbol(reader, code);
        if (symbol < 0)
            break;

        unsigned run = HIGH_HALF(symbol);
        unsigned size = LOW_HALF(symbol);
        if (size == 0 && run != ZRL_RUN) {
            if (reader->frame->is_progressive)
                read_end_of_band(reader, run);
            break;
        }
        next += run;
        if (next > last && size > 0) {
            reader->fault = FAULT_SYMBOL;
            break;
        }
        nonzero |= (uint64_t)(size > 0) << next % COEFFICIENTS;
        reader->data->position += size;
    }
    return nonzero;
}

/* A refinement's runs count only the coefficients that are still zero. Each of the others that it
 * passes gets one more bit, which is not coded. Returns the part of the band that is left. */
static uint64_t refine_ac(Reader *reader, CanonicalCode *code, uint64_t band, uint64_t *nonzero)
{
    while (band != 0) {
        int symbol = read_symbol(reader, code);
        if (symbol < 0)
            return 0;

        unsigned run = HIGH_HALF(symbol);
        unsigned size = LOW_HALF(symbol);
        if (size == 0 && run != ZRL_RUN) {
            read_end_of_band(reader, run);
            break;
        }

        /* Clearing the lowest bit drops one zero. */
        uint64_t zeros = band & ~*nonzero;
        for (unsigned i = 0; i < run; i++)
            zeros &= zeros - 1;
        if (size > 1 || (size > 0 && zeros == 0)) {
            reader->fault = FAULT_SYMBOL;
            return 0;
        }

        uint64_t reached = zeros & -zeros;
        uint64_t passed = band & (reached - 1);
        reader->data->position += size + (unsigned)__builtin_popcountll(passed & *nonzero);
        *nonzero |= size > 0 ? reached : 0;
        band &= ~(passed | reached);
    }
    return band;
}

static void read_progressive_ac(Reader *reader, uint64_t block)
{
    const JpegScan *scan = reader->scan;
    CanonicalCode *code = scan->parts[0].ac;
    NonzeroMap *map = &scan->parts[0].component->nonzero;
    uint64_t before = nonzero_map_get(map, block);
    uint64_t nonzero = before;

    if (scan->is_refinement) {
        uint64_t left = refine_ac(reader, code, reader->band, &nonzero);

        reader->data->position += (unsigned)__builtin_popcountll(left & nonzero);
    } else {
        nonzero |= read_new_ac(reader, code, scan->first, scan->last);
    }
    if (nonzero != before)
        nonzero_map_add(map, block, nonzero);
}

static void read_block(Reader *reader, unsigned part, uint64_t unit)
{
    const JpegScan *scan = reader->scan;

    input_want(reader->data, BLOCK_ROOM);
    if (scan->parts[part].dc)
        read_dc(reader, scan->parts[part].dc);
    else if (scan->first == 0)
        reader->data->position++; /* refining a DC takes one bit, which is not coded */

    if (scan->first > 0)
        read_progressive_ac(reader, unit);
    else if (scan->parts[part].ac && reader->fault == FAULT_NONE)
        read_new_ac(reader, scan->parts[part].ac, 1, LAST_COEFFICIENT);
    if (input_is_cut(reader->data))
        reader->fault = FAULT_IMAGE_TOO_SHORT;
}

/* ---- The whole scan ---- */

/* A unit is a few blocks of each component, or one block if the scan has only one component. */
static void read_unit(Reader *reader, uint64_t unit)
{
    const JpegScan *scan = reader->scan;

    for (unsigned part = 0; part < scan->component_count; part++) {
        const JpegComponent *component = scan->parts[part].component;
        int blocks = scan->component_count > 1 ? component->across * component->down : 1;

        while (blocks-- > 0 && reader->fault == FAULT_NONE)
            read_block(reader, part, unit);
    }
}

/* Blocks that an earlier EOB has ended have no symbol. Only in a refinement do they take any bits:
 * one for each coefficient that is not zero. This passes at once over as many as it can, short of
 * the block `limit`, so that the work follows the size of the file. Returns the next block. */
static uint64_t pass_ended_blocks(Reader *reader, uint64_t block, uint64_t limit)
{
    const NonzeroMap *map = &reader->scan->parts[0].component->nonzero;
    uint64_t next = smaller(block + reader->blocks_ended, limit);

    if (reader->scan->is_refinement) {
        next = smaller(next, nonzero_map_next(map, block, reader->band));
        input_want(reader->data, BLOCK_ROOM);
        reader->data->position +=
            (unsigned)__builtin_popcountll(nonzero_map_get(map, block) & reader->band);
        if (input_is_cut(reader->data))
            reader->fault = FAULT_IMAGE_TOO_SHORT;
    }
    reader->blocks_ended -= (uint32_t)(next - block);
    return next;
}

/* Returns how many units cover this many pixels, for a component with `share` blocks in `most`. */
static uint32_t units_over(uint32_t pixels, unsigned share, unsigned most)
{
    return (pixels * share + BLOCK_SIDE * most - 1) / (BLOCK_SIDE * most);
}

uint64_t jpeg_count_blocks(const JpegFrame *frame, const JpegComponent *component)
{
    return (uint64_t)units_over(frame->width, component->across, frame->most_across) *
           units_over(frame->height, component->down, frame->most_down);
}

/* An interval ends with bits of 1 up to a whole byte, and some webcams add zeros. More than that,
 * and the symbols have gone wrong somewhere. So have they if they ran into those zeros. */
static void end_interval(Reader *reader)
{
    Input *data = reader->data;

    reader->walk->symbol_bits += input_bits_read(data);
    if (reader->fault != FAULT_NONE)
        return;
    input_align(data);
    if (data->position > 0 && data->buffer[data->position / 8 - 1] != 0)
        input_skip_zeros(data);
    if (input_peek(data, 1).size > 0)
        walk_note_damage(reader->walk, FAULT_STRAY_BYTES, offset_in_file(reader));
    input_drain(data);
}

/* Returns the marker that the data has stopped at, without reading it. Any number of FFs may come
 * before one. */
static uint64_t peek_marker(Input *file)
{
    while (bytes_big_endian(input_peek(file, 2), 0, 2) == 0xFFFF)
        input_skip(file, 1);
    return bytes_big_endian(input_peek(file, 2), 0, 2);
}

/* Restart markers are numbered from 0 to 7, round and round. */
static void restart(Reader *reader, uint64_t number)
{
    Input *file = &reader->walk->file;

    end_interval(reader);
    input_begin(reader->data, fetch_scan_data, file);
    reader->blocks_ended = 0;
    if (peek_marker(file) == FIRST_RESTART_MARKER + number % RESTART_MARKERS)
        input_skip(file, 2);
    else
        reader->fault = FAULT_RESTART;
}

/* Without a height, the rows end with the data. No code is all ones, as the padding is. */
static bool has_more_rows(Reader *reader)
{
    Input *data = reader->data;

    input_want(data, 2);

    size_t left = data->end - data->position;
    return left >= 8 || (left > 0 && ~input_peek_high_first(data) >> (64 - left) != 0) ||
           (peek_marker(&reader->walk->file) & ~(RESTART_MARKERS - 1U)) == FIRST_RESTART_MARKER;
}

void jpeg_scan_walk(Walk *walk, const JpegFrame *frame, const JpegScan *scan, Input *data)
{
    uint64_t band = UINT64_MAX << scan->first & UINT64_MAX >> (LAST_COEFFICIENT - scan->last);
    Reader reader = {.walk = walk, .frame = frame, .scan = scan, .data = data, .band = band};
    const JpegComponent *alone = scan->component_count == 1 ? scan->parts[0].component : NULL;
    uint32_t columns = units_over(frame->width, alone ? alone->across : 1, frame->most_across);
    uint32_t rows = units_over(frame->height, alone ? alone->down : 1, frame->most_down);
    uint64_t units = (uint64_t)columns * (rows > 0 ? rows : MAX_ROWS);
    uint64_t interval = frame->restart_interval > 0 ? frame->restart_interval : UINT64_MAX;
    uint64_t next_restart = interval;
    uint64_t unit = 0;

    input_begin(data, fetch_scan_data, &walk->file);
    for (size_t step = 0; unit < units && reader.fault == FAULT_NONE; step++) {
        if (loop_is_cancelled(walk->options, step) ||
            (rows == 0 && unit % columns == 0 && !has_more_rows(&reader)))
            break;
        if (unit == next_restart) {
            restart(&reader, unit / interval - 1);
            next_restart += interval;
        }
        if (reader.blocks_ended > 0)
            unit = pass_ended_blocks(&reader, unit, smaller(next_restart, units));
        else
            read_unit(&reader, unit++);
    }
    end_interval(&reader);

    bool wants_more = reader.fault == FAULT_IMAGE_TOO_SHORT || reader.fault == FAULT_RESTART;
    uint64_t offset = offset_in_file(&reader);
    walk_fail(walk, wants_more && input_peek(&walk->file, 2).size < 2 ? FAULT_CUT : reader.fault,
              offset);
}
