#include "huf/formats/chunk.h"

#include "huf/formats/adaptive.h"
#include "huf/formats/blocks.h"
#include "huf/formats/static-tables.h"
#include "huf/huf-internal.h"
#include "huf/trees/notation.h"
#include "huf/trees/tree.h"

#include <stdlib.h>
#include <string.h>

/* A code of n bits takes weights that total the Fibonacci number F(n + 2), and F(35) is this. */
#define MIN_SIZE_FOR_33_BITS 9227465

_Static_assert(HUF_CHUNK_SIZE < MIN_SIZE_FOR_33_BITS,
               "The codes of blocks are kept in 32 bits, and an adaptive code is packed at once.");
_Static_assert(2 * HUF_CHUNK_SIZE + 1 < UINT32_MAX, "The rank of an adaptive node has 32 bits.");

static bool is_static(huf_method coding)
{
    return coding == HUF_METHOD_STATIC_FR || coding == HUF_METHOD_STATIC_EN;
}

static huf_status build_static_tree(huf_method coding, huf_tree **tree)
{
    return huf_tree_build(coding == HUF_METHOD_STATIC_FR ? huf_french_weights : huf_english_weights,
                          256, tree);
}

static unsigned block_size(huf_method coding)
{
    _Static_assert(HUF_METHOD_BLOCKS_3 == HUF_METHOD_BLOCKS_2 + 1 &&
                       HUF_METHOD_BLOCKS_4 == HUF_METHOD_BLOCKS_2 + 2 &&
                       HUF_METHOD_BEST == HUF_METHOD_BLOCKS_4 + 1,
                   "The methods of blocks are the last codings, in the order of their sizes.");
    return 2 + (unsigned)(coding - HUF_METHOD_BLOCKS_2);
}

/* Codes single bytes, with a built-in tree or with the chunk's own. Like the adaptive and the block
 * encoders, it returns HUF_ERROR_NO_ROOM if the output would pass `limit` bits. */
static huf_status encode_bytes(huf_chunk_encoder *encoder, const huf_coder *coder,
                               huf_method coding, huf_input plain, size_t limit,
                               huf_bit_writer *writer, uint64_t *data_bits)
{
    const uint64_t *counts = encoder->counts;
    huf_tree *tree = NULL;
    huf_status status =
        is_static(coding) ? build_static_tree(coding, &tree) : huf_classic_tree(counts, &tree);
    if (status != HUF_OK)
        return status;
    huf_tree_set_weights(tree, counts);
    if (!is_static(coding))
        huf_notation_write(tree, HUF_BYTE_ALPHABET, writer);
    *data_bits = huf_tree_bits(tree);

    bool fits = writer->position + *data_bits <= limit;
    if (fits) {
        huf_codebook book;
        huf_prepare_encoding(tree, huf_counter_stream_size(&encoder->counter), &book,
                             &encoder->pairs);
        coder->encode(&book, plain.bytes, plain.size, writer);
    }
    huf_tree_free(tree);
    return fits ? HUF_OK : HUF_ERROR_NO_ROOM;
}

/* Replaces the payload if this coding gives a shorter one. */
static huf_status try_coding(huf_chunk_encoder *encoder, const huf_coder *coder, huf_method coding,
                             huf_input plain, huf_payload *payload)
{
    huf_bit_writer writer = {encoder->attempts[payload->bytes == encoder->attempts[0]], 0};
    size_t limit = 8 * (payload->size - 1);
    uint64_t data_bits = 0;
    huf_status status = HUF_OK;

    huf_put_bits(&writer, 0, HUF_PADDING_COUNT_BITS);
    if (coding == HUF_METHOD_ADAPTIVE) {
        status = huf_adaptive_encode(plain.bytes, plain.size, limit, &writer);
        data_bits = writer.position - HUF_PADDING_COUNT_BITS;
    } else if (coding >= HUF_METHOD_BLOCKS_2) {
        status = huf_blocks_encode(block_size(coding), plain.bytes, plain.size, limit, &writer,
                                   &data_bits);
    } else {
        status = encode_bytes(encoder, coder, coding, plain, limit, &writer, &data_bits);
    }
    HUF_ASSERT_MARGIN(writer.position / 8 + HUF_CODER_SLACK <= sizeof encoder->attempts[0]);
    if (status != HUF_OK)
        return status == HUF_ERROR_NO_ROOM ? HUF_OK : status;
    writer.bytes[0] |= (uint8_t)(-writer.position % 8 << (8 - HUF_PADDING_COUNT_BITS));
    *payload = (huf_payload){(uint8_t)coding, writer.bytes, (writer.position + 7) / 8, data_bits};
    return HUF_OK;
}

void huf_chunk_encoder_start(huf_chunk_encoder *encoder, uint64_t expected_size)
{
    huf_counter_start(&encoder->counter, expected_size);
}

static void count_bytes(huf_chunk_encoder *encoder, huf_input plain)
{
    memset(encoder->counts, 0, sizeof encoder->counts);
    huf_counter_add(&encoder->counter, plain.bytes, plain.size);
    huf_counter_move_counts(&encoder->counter, encoder->counts);
}

/* The adaptive coder is by far the slowest. So HUF_METHOD_BEST, which has tried HUF_METHOD_CHECKED
 * before it, leaves it out where it could not save a thousandth of the payload. */
static bool is_to_be_tried(huf_method method, huf_method coding, const huf_payload *shortest)
{
    if (method != HUF_METHOD_BEST)
        return coding == method;
    return coding != HUF_METHOD_ADAPTIVE || shortest->size / 1000 < HUF_MAX_ADAPTIVE_GAIN;
}

huf_status huf_chunk_encode(huf_chunk_encoder *encoder, const huf_coder *coder, huf_method method,
                            huf_input plain, huf_payload *payload)
{
    huf_status status = HUF_OK;

    *payload = (huf_payload){HUF_CODING_RAW, plain.bytes, plain.size, 8 * plain.size};
    count_bytes(encoder, plain);
    for (huf_method coding = HUF_METHOD_CHECKED; coding < HUF_METHOD_BEST && status == HUF_OK;
         coding++)
        if (plain.size > 0 && is_to_be_tried(method, coding, payload))
            status = try_coding(encoder, coder, coding, plain, payload);
    return status;
}

huf_status huf_measure_method(huf_method method, const uint8_t *bytes, size_t size,
                              uint64_t *tree_bits, uint64_t *code_bits)
{
    huf_chunk_encoder *encoder = malloc(sizeof *encoder);
    if (!encoder)
        return HUF_ERROR_MEMORY;

    huf_chunk_encoder_start(encoder, size);
    count_bytes(encoder, (huf_input){bytes, size});

    /* Any coding is shorter than this. It stays only for bytes that do not fill one block. */
    huf_payload payload = {HUF_CODING_RAW, bytes, HUF_CHUNK_SIZE, 8 * size};
    huf_status status =
        try_coding(encoder, &huf_portable_coder, method, (huf_input){bytes, size}, &payload);
    *code_bits = payload.data_bits;
    *tree_bits = payload.bytes == bytes
                     ? 0
                     : 8 * payload.size - HUF_PADDING_COUNT_BITS -
                           huf_classic_padding(payload.bytes) - payload.data_bits;
    free(encoder);
    return status;
}

/* Decodes the payload piece by piece with multi-cursor.h, as classic-read.c does a file. */
static huf_status decode_pieces(huf_piece *piece, huf_bit_reader *reader, uint8_t *bytes,
                                size_t size, size_t *decoded)
{
    unsigned pieces_to_skip = 0;

    for (piece->is_last = false; !piece->is_last;) {
        size_t start = reader->position / 8 * 8;
        size_t position = piece->first = reader->position - start;
        piece->bits = reader->bytes + start / 8;
        piece->is_last = reader->end - start < 8 * (HUF_PIECE_SIZE + HUF_LOOKAHEAD);
        piece->end = piece->is_last ? reader->end - start : 8 * HUF_PIECE_SIZE;
        piece->destination = bytes + *decoded;
        huf_piece_guess(piece, pieces_to_skip == 0);
        size_t piece_size = huf_piece_join(piece, &position);
        pieces_to_skip = huf_piece_count_to_skip(piece, pieces_to_skip);
        if (piece_size > size - *decoded)
            return HUF_ERROR_CHUNK;
        huf_piece_copy(piece, bytes + *decoded);
        *decoded += piece_size;
        reader->position = start + position;
    }
    return HUF_OK;
}

static huf_status decode_bytes(huf_chunk_decoder *decoder, const huf_coder *coder,
                               huf_method coding, huf_bit_reader *reader, uint8_t *bytes,
                               size_t size, size_t *decoded)
{
    huf_tree *tree = NULL;
    huf_status status = is_static(coding)
                            ? build_static_tree(coding, &tree)
                            : huf_notation_read(reader, HUF_BYTE_ALPHABET, NULL, &tree);

    if (status == HUF_OK && tree->node_count == 1)
        status = HUF_ERROR_CHUNK;
    if (status == HUF_OK) {
        huf_decoding_table_fill(&decoder->table, tree, huf_bits_left(reader) / 8);
        decoder->piece.coder = coder;
        decoder->piece.table = &decoder->table;
        decoder->piece.counts_bytes = false;
        status = decode_pieces(&decoder->piece, reader, bytes, size, decoded);
    }
    huf_tree_free(tree);
    return status;
}

huf_status huf_chunk_decode(huf_chunk_decoder *decoder, const huf_coder *coder, huf_payload payload,
                            uint8_t *bytes, size_t size, size_t *decoded)
{
    *decoded = payload.coding == HUF_CODING_RAW ? payload.size : 0;
    if (payload.coding == HUF_CODING_RAW) {
        memcpy(bytes, payload.bytes, payload.size);
        return *decoded == size ? HUF_OK : HUF_ERROR_CHUNK;
    }

    huf_bit_reader reader = {payload.bytes, 0, 0};
    unsigned padding = huf_get_bits(&reader, HUF_PADDING_COUNT_BITS);
    reader.end = 8 * payload.size - padding;

    huf_status status = HUF_OK;
    if (reader.end < reader.position)
        status = HUF_ERROR_CHUNK;
    else if (payload.coding == HUF_METHOD_ADAPTIVE)
        *decoded = huf_adaptive_decode(&reader, bytes, size);
    else if (payload.coding >= HUF_METHOD_BLOCKS_2)
        status = huf_blocks_decode(block_size(payload.coding), &reader, bytes, size, decoded);
    else
        status = decode_bytes(decoder, coder, payload.coding, &reader, bytes, size, decoded);
    if (status == HUF_ERROR_MEMORY)
        return status;

    bool is_whole = status == HUF_OK && *decoded == size && reader.position == reader.end;
    return is_whole && huf_get_bits(&reader, padding) == 0 ? HUF_OK : HUF_ERROR_CHUNK;
}
