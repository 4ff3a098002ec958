/* The payload of one chunk of the checked format, by each method. Chunks do not depend on each
 * other. A coded payload starts with the number of padding bits, as a classic file does. */
#pragma once

#include "huf/formats/classic.h"

#define HUF_CHUNK_SIZE ((size_t)1024 * HUF_KIB)

/* Any other coding is a huf_method. */
#define HUF_CODING_RAW 0

typedef struct {
    uint8_t coding;
    const uint8_t *bytes;
    size_t size;
    uint64_t data_bits; /* of the codes alone */
} huf_payload;

typedef struct {
    huf_codebook book;
    uint8_t attempts[2][HUF_CHUNK_SIZE +
                        HUF_MAX_CLASSIC_HEADER_SIZE]; /* the best so far, and the next */
} huf_chunk_encoder;

typedef struct {
    huf_codebook book;
    huf_piece piece;
} huf_chunk_decoder;

/* The payload lies in the encoder; or it is the plain bytes, where coding would not shrink them. */
huf_status huf_chunk_encode(huf_chunk_encoder *encoder, const huf_coder *coder, huf_method method,
                            huf_input plain, huf_payload *payload);

/* Fails with HUF_ERROR_CHUNK unless the payload gives exactly `size` bytes. */
huf_status huf_chunk_decode(huf_chunk_decoder *decoder, const huf_coder *coder, huf_payload payload,
                            uint8_t *bytes, size_t size);
