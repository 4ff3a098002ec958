/* The checked format cuts the data into chunks of up to HUF_CHUNK_SIZE bytes, which do not depend
 * on each other. This module turns a chunk into its payload, the bytes that the file stores for it,
 * and back. A coded payload starts with the number of padding bits, as a classic file does. */
#pragma once

#include "huf/formats/classic.h"

#define HUF_CHUNK_SIZE ((size_t)1024 * HUF_KIB)

/* A chunk's coding is the huf_method that made its payload, or this if its bytes are stored as they
 * are. */
#define HUF_CODING_RAW 0
_Static_assert(HUF_CODING_RAW == HUF_METHOD_CLASSIC,
               "It takes the number of the one method that no chunk has.");

/* The adaptive coding saves at most this many bytes on that of HUF_METHOD_CHECKED. One more byte
 * lengthens an optimal coding by no more than its own code, plus a bit if it is new. So the
 * adaptive codes take at least as much as the final tree's, less a bit a leaf. A new byte takes 8
 * bits where a stored leaf takes 10, which makes 3 bits a leaf. */
#define HUF_MAX_ADAPTIVE_GAIN (3 * 256 / 8)

typedef struct {
    uint8_t coding;
    const uint8_t *bytes;
    size_t size;
    uint64_t data_bits; /* of the codes alone */
} huf_payload;

typedef struct {
    huf_counter counter;
    uint64_t counts[256]; /* of the chunk's bytes */
    huf_pair_codes pairs;

    /* One holds the shortest payload so far, while the next coding is tried in the other. */
    uint8_t attempts[2][HUF_CHUNK_SIZE + HUF_MAX_CLASSIC_HEADER_SIZE];
} huf_chunk_encoder;

typedef struct {
    huf_decoding_table table;
    huf_piece piece;
} huf_chunk_decoder;

/* Sets up an encoder, once for all its chunks. `expected_size` is that of the whole input, or 0. */
void huf_chunk_encoder_start(huf_chunk_encoder *encoder, uint64_t expected_size);

/* Codes a chunk. The payload points into the encoder until its next use, or to the plain bytes if
 * coding would not shrink them. */
huf_status huf_chunk_encode(huf_chunk_encoder *encoder, const huf_coder *coder, huf_method method,
                            huf_input plain, huf_payload *payload);

/* Decodes a payload. Fails with HUF_ERROR_CHUNK unless it gives exactly `size` bytes, and even then
 * says how many it gave. The caller must have checked that the coding is known, and that the
 * payload has from 1 to `size` bytes. */
huf_status huf_chunk_decode(huf_chunk_decoder *decoder, const huf_coder *coder, huf_payload payload,
                            uint8_t *bytes, size_t size, size_t *decoded);
