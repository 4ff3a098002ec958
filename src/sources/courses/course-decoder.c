#include "sources/courses/course-decoder.h"

#include "base/cancel.h"
#include "base/memory.h"
#include "huf/huf-internal.h"

#include <endian.h>
#include <string.h>

#define INPUT_SIZE ((size_t)64 * 1024)
#define TABLE_BITS 12
#define SMALL_FILE_SIZE 256

/* A word that is loaded at any bit holds 57 bits or more, which is enough for this many. */
#define LOOKUPS_PER_WORD 4

/* This is what TABLE_BITS bits decode to. It is empty if they start with a longer code, or with
 * that of END_SYMBOL. */
typedef struct {
    uint8_t bytes[6];
    uint8_t byte_count;
    uint8_t bit_count;
} Entry;

typedef struct {
    Entry table[1 << TABLE_BITS]; /* first, so that a look-up needs no addition */

    const CourseHeader *header;
    const huf_node *nodes;
    const huf_node *root;
    uint64_t codes_left; /* as good as endless, unless the header gives the length */
    uint64_t counts[END_SYMBOL + 1];

    size_t input_size;
    size_t position; /* of the next code, in bits */
    size_t end;      /* no code may pass this bit */
    bool is_last;    /* the file ends where the input does */
    size_t output_size;

    uint8_t input[INPUT_SIZE + sizeof(uint64_t)];
    uint8_t output[8 * INPUT_SIZE + sizeof(Entry)];
} Decoder;

static Entry make_entry(const Decoder *decoder, unsigned bits)
{
    Entry entry = {0};
    const huf_node *node = decoder->root;

    for (unsigned used = 1; used <= TABLE_BITS && entry.byte_count < sizeof entry.bytes; used++) {
        node = &decoder->nodes[node->child[bits >> (TABLE_BITS - used) & 1]];
        if (node->symbol == END_SYMBOL)
            break;
        if (huf_is_leaf(node)) {
            entry.bytes[entry.byte_count++] = (uint8_t)node->symbol;
            entry.bit_count = (uint8_t)used;
            node = decoder->root;
        }
    }
    return entry;
}

/* Reverses the bits of each byte, eight bytes at a time. It may touch seven bytes past the end. */
static void reverse_bits(uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i += sizeof(uint64_t)) {
        uint64_t word;

        memcpy(&word, bytes + i, sizeof word);
        word = reverse_bits_of_bytes(word);
        memcpy(bytes + i, &word, sizeof word);
    }
}

/* Drops the bytes that have been decoded, and reads more after the rest. */
static huf_status refill(Decoder *decoder, const huf_source *source, const huf_options *options,
                         huf_report *report)
{
    size_t dropped = decoder->input_size > 0 ? decoder->position / 8 : 0;
    size_t kept = decoder->input_size - dropped;
    size_t got = 0;

    memmove(decoder->input, decoder->input + dropped, kept);
    decoder->position -= 8 * dropped;

    huf_status status =
        huf_read_fully(source, decoder->input + kept, INPUT_SIZE - kept, &got, options, report);
    decoder->input_size = kept + got;
    decoder->is_last = decoder->input_size < INPUT_SIZE;

    /* Until the file has ended, any byte may be its last, which has padding. */
    decoder->end = 8 * decoder->input_size - (decoder->is_last ? 0 : 8);
    if (decoder->is_last && decoder->end > 0)
        decoder->end -= 8 - decoder->header->last_bits;
    if (decoder->header->first_reversed_byte != SIZE_MAX)
        reverse_bits(decoder->input + kept, got);
    report->input_size += got;
    if (options && options->progress)
        options->progress(options->context, report->input_size, source->expected_size);
    return status;
}

static unsigned bit_at(const Decoder *decoder, size_t position)
{
    return (unsigned)decoder->input[position / 8] >> (7 - position % 8) & 1;
}

/* Follows one code along the tree. Returns false if the input ends inside it. */
static bool decode_one(Decoder *decoder)
{
    const huf_node *node = decoder->root;
    size_t position = decoder->position;

    while (!huf_is_leaf(node) && position < decoder->end)
        node = &decoder->nodes[node->child[bit_at(decoder, position++)]];
    if (!huf_is_leaf(node))
        return false;

    decoder->position = position;
    decoder->codes_left = node->symbol == END_SYMBOL ? 0 : decoder->codes_left - 1;
    if (node->symbol != END_SYMBOL)
        decoder->output[decoder->output_size++] = (uint8_t)node->symbol;
    return true;
}

/* Decodes by the table, until it has no answer or an end is near. */
static void decode_by_table(Decoder *decoder)
{
    const Entry *entry = NULL;
    uint8_t *first = decoder->output + decoder->output_size;
    uint8_t *next = first;
    size_t position = decoder->position;

    while (position + 64 <= decoder->end && (!entry || entry->bit_count > 0) &&
           (size_t)(next - first) + LOOKUPS_PER_WORD * sizeof entry->bytes <= decoder->codes_left) {
        uint64_t word;

        memcpy(&word, &decoder->input[position / 8], sizeof word);
        word = be64toh(word) << position % 8;
#pragma GCC unroll 4
        for (int i = 0; i < LOOKUPS_PER_WORD; i++) {
            entry = &decoder->table[word >> (64 - TABLE_BITS)];
            word <<= entry->bit_count;
            position += entry->bit_count;
            memcpy(next, entry, sizeof *entry);
            next += entry->byte_count;
        }
    }
    decoder->position = position;
    decoder->output_size += (size_t)(next - first);
    decoder->codes_left -= (size_t)(next - first);
}

/* The code of a lone leaf has no bits, so then the output can fill before the input is used. */
static void decode_input(Decoder *decoder)
{
    decoder->output_size = 0;
    do {
        decode_by_table(decoder);
    } while (decoder->codes_left > 0 && decoder->output_size < 8 * INPUT_SIZE &&
             decode_one(decoder));
}

static bool has_ended(const Decoder *decoder)
{
    return decoder->codes_left == 0 || (decoder->is_last && !huf_is_leaf(decoder->root));
}

static huf_status check_end(const Decoder *decoder)
{
    bool ends_with_file = decoder->header->course->end == END_WITH_FILE;

    if (ends_with_file && decoder->position != decoder->end)
        return HUF_ERROR_CODE_CUT;
    if (!ends_with_file && decoder->codes_left > 0)
        return HUF_ERROR_CUT;
    if (8 * decoder->input_size - decoder->position >= 8)
        return HUF_ERROR_TRAILING;
    for (size_t bit = decoder->position; bit < 8 * decoder->input_size; bit++)
        if (bit_at(decoder, bit))
            return HUF_ERROR_PADDING;
    return HUF_OK;
}

/* The tree must fit as a classic file's does. Stored counts must also be those that came out. */
static huf_status check_fit(const CourseHeader *header, const uint64_t counts[END_SYMBOL + 1],
                            uint64_t *excess_bits)
{
    bool has_its_counts = true;

    for (uint32_t i = 0; header->has_counts && i < huf_tree_node_count(header->tree); i++) {
        const huf_node *node = huf_tree_node(header->tree, i);

        has_its_counts &= !huf_is_leaf(node) || node->weight == counts[node->symbol];
    }

    huf_status status = huf_tree_check_fit(header->tree, counts, excess_bits);
    return status == HUF_OK && !has_its_counts ? HUF_WARNING_TREE_MISFIT : status;
}

static Decoder *decoder_new(const CourseHeader *header, uint64_t file_size)
{
    Decoder *decoder = allocate(1, sizeof *decoder);

    decoder->header = header;
    decoder->nodes = huf_tree_node(header->tree, 0);
    decoder->root = huf_tree_node(header->tree, huf_tree_node_count(header->tree) - 1);
    decoder->codes_left = header->course->end == END_BY_LENGTH ? header->length : UINT64_MAX;
    decoder->counts[END_SYMBOL] = course_has_end_symbol(header->course);
    decoder->position = header->position;

    /* An empty table leaves every code to the tree, which is quicker for a small file. */
    bool needs_table =
        !huf_is_leaf(decoder->root) && (file_size == 0 || file_size > SMALL_FILE_SIZE);
    for (unsigned bits = 0; needs_table && bits < 1 << TABLE_BITS; bits++)
        decoder->table[bits] = make_entry(decoder, bits);
    return decoder;
}

huf_status course_decode(const CourseHeader *header, const huf_source *source, const huf_sink *sink,
                         const huf_options *options, huf_report *report, uint64_t *excess_bits)
{
    AUTO_FREE Decoder *decoder = decoder_new(header, source->expected_size);
    bool checks_fit = !options || !(options->flags & HUF_SKIP_FIT);
    bool reads_to_the_cut = options && options->flags & HUF_READ_TO_THE_CUT;
    huf_status status = HUF_OK;

    report->input_size = report->output_size = 0;
    do {
        if (!decoder->is_last)
            status = refill(decoder, source, options, report);
        if (status != HUF_OK)
            return status;

        /* The source has shrunk since its header was read. */
        if (decoder->position > 8 * decoder->input_size)
            return HUF_ERROR_SOURCE_CHANGED;
        decode_input(decoder);

        /* The end is checked before the last write, so that a small damaged file prints nothing. */
        huf_status end_status = has_ended(decoder) ? check_end(decoder) : HUF_OK;
        if (end_status != HUF_OK && !reads_to_the_cut)
            return end_status;
        if (checks_fit)
            huf_count_bytes(decoder->output, decoder->output_size, decoder->counts);
        report->output_size += decoder->output_size;

        status = huf_write_fully(sink, decoder->output, decoder->output_size, options, report);
        status = status == HUF_OK ? end_status : status;
        status = work_is_cancelled(options) ? HUF_ERROR_CANCELLED : status;
    } while (status == HUF_OK && !has_ended(decoder));
    return status == HUF_OK && checks_fit ? check_fit(header, decoder->counts, excess_bits)
                                          : status;
}
