/* Format notes (RFC 1951):
 *
 * - A stream is a row of blocks. Each starts with a bit that says whether it is the last, and two
 *   for its type: stored as it is, coded with the fixed trees, or coded with trees of its own.
 * - Each byte is read from its lowest bit up. A number comes lowest bit first, but a Huffman code
 *   comes from the root of its tree down.
 * - A coded block has two trees. A symbol of the first is a byte, which is called a literal; or the
 *   end of the block; or the length of a match. A length is followed by a symbol of the second, a
 *   distance: the match copies that many bytes from that far back in the data.
 * - The codes are canonical, so the length of each symbol's code is enough to describe a tree. */
#include "sources/embedded/formats/deflate.h"

#include "base/memory.h"
#include "sources/embedded/formats/deflate-symbols.h"

#include <zlib.h>

#define MAX_DISTANCE ((size_t)32 * 1024)

/* Once the window holds this much, all but its last MAX_DISTANCE bytes are dropped. */
#define FULL_WINDOW (8 * MAX_DISTANCE)

/* A match is copied in steps of this size, so it may write a little past its end. */
#define COPY_STEP 16

/* The fixed tree gives 8 bits to the symbols below the first of these, then 9, 7 and 8 again. */
#define FIRST_OF_9_BITS 144
#define FIRST_OF_7_BITS END_OF_BLOCK
#define FIRST_OF_8_BITS_AGAIN 280

/* The fixed tree of distances is complete, so two of its symbols have no meaning. */
#define FIXED_DISTANCE_BITS 5
#define FIXED_DISTANCES 32

/* These are the widths of the fields in a block's header. */
enum {
    TYPE_BITS = 2,
    LITERAL_COUNT_BITS = 5,
    DISTANCE_COUNT_BITS = 5,
    LENGTH_COUNT_BITS = 4,
    CODE_LENGTH_BITS = 3
};

#define FEWEST_CODE_LENGTHS 4

enum {
    BLOCK_STORED,
    BLOCK_FIXED,
    BLOCK_DYNAMIC,
};

struct Deflate {
    Walk *walk;
    Input *input;
    ChecksumKind checksum_kind;
    Inflated result;
    uint32_t block;

    CanonicalCode lengths;
    CanonicalCode literals;
    CanonicalCode distances;

    size_t size;    /* of what the window holds */
    size_t checked; /* how much of that is in the checksum */
    uint8_t window[FULL_WINDOW + INPUT_CAPACITY];
};

Deflate *deflate_new(Walk *walk, ChecksumKind checksum)
{
    Deflate *deflate = allocate(1, sizeof *deflate);

    deflate->walk = walk;
    deflate->checksum_kind = checksum;
    return deflate;
}

/* ---- The data ---- */

static void update_checksum(Deflate *deflate)
{
    uInt size = (uInt)(deflate->size - deflate->checked);

    deflate->result.checksum =
        (uint32_t)(deflate->checksum_kind == CHECKSUM_CRC32 ? crc32 : adler32)(
            deflate->result.checksum, deflate->window + deflate->checked, size);
    deflate->result.size += size;
    deflate->checked = deflate->size;
}

static void make_room(Deflate *deflate)
{
    if (deflate->size < FULL_WINDOW)
        return;
    update_checksum(deflate);
    memcpy(deflate->window, deflate->window + deflate->size - MAX_DISTANCE, MAX_DISTANCE);
    deflate->size = deflate->checked = MAX_DISTANCE;
}

/* A match may overlap itself, and then repeats its first `distance` bytes. */
static void copy_match(uint8_t *to, size_t distance, size_t length)
{
    const uint8_t *from = to - distance;

    if (distance >= COPY_STEP)
        for (size_t i = 0; i < length; i += COPY_STEP)
            memcpy(to + i, from + i, COPY_STEP);
    else if (distance == 1)
        memset(to, *from, length);
    else
        for (size_t i = 0; i < length; i++)
            to[i] = from[i];
}

/* ---- The symbols ---- */

static inline uint32_t low_bits(uint64_t word, unsigned count)
{
    return (uint32_t)word & ((1U << count) - 1);
}

static uint32_t read_bits(Input *input, unsigned count)
{
    input_want(input, sizeof(uint64_t));
    if (input_is_cut(input))
        return 0;

    uint32_t value = low_bits(input_peek_low_first(input), count);
    input->position += count;
    return value;
}

/* Near the end, the zeros past it may be what looks wrong. */
static Fault unless_cut(const Input *input, size_t bits_needed, Fault fault)
{
    return input->position + bits_needed > input->end ? FAULT_CUT : fault;
}

/* Reads a length and its distance from the word that starts with them, and copies that match. */
static inline Fault read_match(Deflate *deflate, uint64_t word, CodeMatch first)
{
    if (first.length == 0 || first.symbol >= FIRST_LENGTH_SYMBOL + LENGTH_SYMBOLS)
        return unless_cut(deflate->input, first.length, first.length ? FAULT_SYMBOL : FAULT_CODE);

    ValueRange range = length_ranges[first.symbol - FIRST_LENGTH_SYMBOL];
    size_t length = range.first + low_bits(word >> first.length, range.extra_bits);
    unsigned used = (unsigned)first.length + range.extra_bits;

    CodeMatch second = canonical_code_match(&deflate->distances, word >> used, LOW_BIT_FIRST);
    used += second.length;
    if (second.length == 0 || second.symbol >= DISTANCE_SYMBOLS)
        return unless_cut(deflate->input, used + 1, second.length ? FAULT_SYMBOL : FAULT_CODE);

    range = distance_ranges[second.symbol];

    size_t distance = range.first + low_bits(word >> used, range.extra_bits);
    used += range.extra_bits;

    Fault fault =
        unless_cut(deflate->input, used, distance > deflate->size ? FAULT_DISTANCE : FAULT_NONE);
    if (fault != FAULT_NONE)
        return fault;

    deflate->input->position += used;
    deflate->literals.leaves[first.leaf].count++;
    deflate->distances.leaves[second.leaf].count++;
    copy_match(deflate->window + deflate->size, distance, length);
    deflate->size += length;
    return FAULT_NONE;
}

static Fault read_symbols(Deflate *deflate)
{
    Input *input = deflate->input;

    for (;;) {
        input_want(input, sizeof(uint64_t));
        make_room(deflate);

        uint64_t word = input_peek_low_first(input);
        CodeMatch match = canonical_code_match(&deflate->literals, word, LOW_BIT_FIRST);
        if (match.length == 0 || match.symbol > END_OF_BLOCK) {
            Fault fault = read_match(deflate, word, match);

            if (fault != FAULT_NONE)
                return fault;
            continue;
        }
        if (input->position + match.length > input->end)
            return FAULT_CUT;
        input->position += match.length;
        deflate->literals.leaves[match.leaf].count++;
        if (match.symbol == END_OF_BLOCK)
            return FAULT_NONE;
        deflate->window[deflate->size++] = (uint8_t)match.symbol;
    }
}

/* ---- The tables ---- */

static uint64_t add_tree(Deflate *deflate, TreeKind kind, bool is_fixed, const CanonicalCode *code,
                         Fault fault)
{
    ForeignTree tree = {.kind = kind, .is_fixed = is_fixed, .block = deflate->block};

    return walk_end_tree(deflate->walk, walk_begin_tree(deflate->walk, tree), code,
                         fault != FAULT_NONE);
}

/* As zlib does, this accepts an incomplete code only if it has no leaf, or one of one bit. */
static bool prepare(CanonicalCode *code, const uint8_t *lengths, size_t count)
{
    canonical_code_set_lengths(code, lengths, count);

    CodeShape shape = canonical_code_prepare(code, LOW_BIT_FIRST);
    return shape == CODE_COMPLETE || code->leaf_count == 0 ||
           (code->leaf_count == 1 && code->leaves[0].length == 1);
}

static void use_fixed_tables(Deflate *deflate)
{
    uint8_t lengths[MAX_CODE_LEAVES];

    for (size_t symbol = 0; symbol < sizeof lengths; symbol++)
        lengths[symbol] = symbol < FIRST_OF_9_BITS         ? 8
                          : symbol < FIRST_OF_7_BITS       ? 9
                          : symbol < FIRST_OF_8_BITS_AGAIN ? 7
                                                           : 8;
    prepare(&deflate->literals, lengths, sizeof lengths);
    memset(lengths, FIXED_DISTANCE_BITS, FIXED_DISTANCES);
    prepare(&deflate->distances, lengths, FIXED_DISTANCES);
}

/* Format notes: the lengths of both trees' codes come in one list, itself coded by a third tree.
 * Its symbols 0 to 15 are lengths, 16 repeats the last length, and 17 and 18 are runs of zeros. */
static Fault read_lengths(Deflate *deflate, uint8_t *lengths, size_t count)
{
    Input *input = deflate->input;

    for (size_t done = 0; done < count;) {
        input_want(input, sizeof(uint64_t));

        CodeMatch match =
            canonical_code_match(&deflate->lengths, input_peek_low_first(input), LOW_BIT_FIRST);
        uint8_t length = (uint8_t)match.symbol;
        size_t times = 1;

        input->position += match.length;
        if (match.symbol >= FIRST_REPEAT_SYMBOL) {
            ValueRange range = repeat_ranges[match.symbol - FIRST_REPEAT_SYMBOL];

            times = range.first + read_bits(input, range.extra_bits);
            length = match.symbol == FIRST_REPEAT_SYMBOL && done > 0 ? lengths[done - 1] : 0;
        }
        if (input_is_cut(input))
            return FAULT_CUT;
        if (done + times > count || (match.symbol == FIRST_REPEAT_SYMBOL && done == 0))
            return FAULT_TABLE;
        deflate->lengths.leaves[match.leaf].count++;
        memset(lengths + done, length, times);
        done += times;
    }
    return FAULT_NONE;
}

/* Format notes: the header says how many lengths each of the three trees has. Those of the third
 * follow, in an order that puts the seldom used last, so that the list can stop before them. */
static Fault read_dynamic_tables(Deflate *deflate)
{
    static const uint8_t order[] = {16, 17, 18, 0, 8,  7, 9,  6, 10, 5,
                                    11, 4,  12, 3, 13, 2, 14, 1, 15};
    Input *input = deflate->input;
    size_t literal_count = read_bits(input, LITERAL_COUNT_BITS) + FIRST_LENGTH_SYMBOL;
    size_t distance_count = read_bits(input, DISTANCE_COUNT_BITS) + 1;
    size_t length_count = read_bits(input, LENGTH_COUNT_BITS) + FEWEST_CODE_LENGTHS;
    uint8_t lengths[MAX_CODE_LEAVES + FIXED_DISTANCES] = {0};

    for (size_t i = 0; i < length_count; i++)
        lengths[order[i]] = (uint8_t)read_bits(input, CODE_LENGTH_BITS);
    if (input_is_cut(input))
        return FAULT_CUT;
    if (literal_count > FIRST_LENGTH_SYMBOL + LENGTH_SYMBOLS || distance_count > DISTANCE_SYMBOLS ||
        !prepare(&deflate->lengths, lengths, sizeof order) || deflate->lengths.leaf_count < 2)
        return FAULT_TABLE;

    Fault fault = read_lengths(deflate, lengths, literal_count + distance_count);
    add_tree(deflate, TREE_CODE_LENGTH, false, &deflate->lengths, fault);
    if (fault != FAULT_NONE)
        return fault;
    return lengths[END_OF_BLOCK] > 0 && prepare(&deflate->literals, lengths, literal_count) &&
                   prepare(&deflate->distances, lengths + literal_count, distance_count)
               ? FAULT_NONE
               : FAULT_TABLE;
}

/* ---- The blocks ---- */

/* Format notes: from the next whole byte come the size in 16 bits, the same with every bit flipped,
 * and then the bytes. */
static Fault read_stored_block(Deflate *deflate)
{
    Input *input = deflate->input;

    input_align(input);

    uint64_t left = input_little_endian(input, 2);
    if (input_little_endian(input, 2) != (left ^ UINT16_MAX))
        return unless_cut(input, 0, FAULT_BLOCK_HEADER);
    while (left > 0 && !input_is_cut(input)) {
        Bytes bytes = input_take_some(input, left);

        make_room(deflate);
        memcpy(deflate->window + deflate->size, bytes.data, bytes.size);
        deflate->size += bytes.size;
        left -= bytes.size;
    }
    return unless_cut(input, 0, FAULT_NONE);
}

static Fault read_coded_block(Deflate *deflate, bool is_fixed)
{
    Walk *walk = deflate->walk;
    uint64_t *bits = walk->result->bits;
    uint64_t start = input_bits_read(deflate->input);
    Fault fault = FAULT_NONE;

    if (is_fixed)
        use_fixed_tables(deflate);
    else
        fault = read_dynamic_tables(deflate);

    uint64_t first_symbol = input_bits_read(deflate->input);
    bits[BITS_FOR_TABLES] += first_symbol - start;
    if (fault != FAULT_NONE)
        return fault;

    fault = read_symbols(deflate);
    walk->symbol_bits += input_bits_read(deflate->input) - first_symbol;
    bits[BITS_FOR_CODES] +=
        add_tree(deflate, TREE_LITERAL_LENGTH, is_fixed, &deflate->literals, fault);
    bits[BITS_FOR_CODES] += add_tree(deflate, TREE_DISTANCE, is_fixed, &deflate->distances, fault);
    return fault;
}

Inflated deflate_walk(Deflate *deflate, Input *input)
{
    Inflated *result = &deflate->result;
    bool is_last = false;

    deflate->input = input;
    deflate->size = deflate->checked = 0;
    *result = (Inflated){.checksum = deflate->checksum_kind == CHECKSUM_ADLER32};
    for (deflate->block = 1; !is_last && result->fault == FAULT_NONE && !deflate->walk->has_stopped;
         deflate->block++) {
        is_last = read_bits(input, 1);

        uint32_t type = read_bits(input, TYPE_BITS);
        if (input_is_cut(input) || type > BLOCK_DYNAMIC)
            result->fault = unless_cut(input, 0, FAULT_BLOCK_HEADER);
        else if (type == BLOCK_STORED)
            result->fault = read_stored_block(deflate);
        else
            result->fault = read_coded_block(deflate, type == BLOCK_FIXED);
    }
    if (result->fault == FAULT_NONE)
        input_align(input);
    update_checksum(deflate);
    return *result;
}
