/* An input is a buffer over a stream of bytes, which the walkers read by bytes or by bits. One
 * input may feed another, as a PNG's chunks feed the deflate stream that is cut among them.
 *
 * Reading past the end is safe. It gives zeros, and input_is_cut() says so from then on. */
#pragma once

#include "base/bytes.h"

#include <endian.h>
#include <string.h>

/* This holds the largest segment of a JPEG, or name in a ZIP. */
#define INPUT_CAPACITY ((size_t)64 * 1024)

/* This many zeros follow the last byte, so that a word can be loaded even a little past it. */
#define INPUT_SLACK 32

/* Gives up to `capacity` more bytes, and returns their number, which is 0 only at the end. */
typedef size_t (*Fetch)(void *context, uint8_t *buffer, size_t capacity);

typedef struct {
    Fetch fetch;
    void *context;
    size_t position;  /* in bits, from the start of the buffer */
    size_t end;       /* likewise */
    uint64_t dropped; /* how many bytes came before the buffer */
    bool has_ended;   /* there is nothing more to fetch */
    uint8_t buffer[INPUT_CAPACITY + INPUT_SLACK];
} Input;

/* Starts an input, or starts it again on a new stream. */
void input_begin(Input *input, Fetch fetch, void *context);

/* Does the work of input_want(). */
void input_refill(Input *input, size_t size);

/* Has the next `size` bytes in the buffer, or all that the stream still has. */
static inline void input_want(Input *input, size_t size)
{
    if (input->position + 8 * size > input->end && !input->has_ended)
        input_refill(input, size);
}

static inline bool input_is_cut(const Input *input)
{
    return input->position > input->end;
}

/* Returns how many bits of the stream have been read. */
uint64_t input_bits_read(const Input *input);

static inline uint64_t input_offset(const Input *input)
{
    return input_bits_read(input) / 8;
}

/* ---- By bits. These give the next 57 or more, once input_want() has asked for them. ---- */

/* The next bit is the word's lowest, as in deflate. */
static inline uint64_t input_peek_low_first(const Input *input)
{
    uint64_t word;

    memcpy(&word, &input->buffer[input->position / 8], sizeof word);
    return le64toh(word) >> input->position % 8;
}

/* The next bit is the word's highest, as in JPEG. */
static inline uint64_t input_peek_high_first(const Input *input)
{
    uint64_t word;

    memcpy(&word, &input->buffer[input->position / 8], sizeof word);
    return be64toh(word) << input->position % 8;
}

/* Skips the rest of a byte that has been started. */
static inline void input_align(Input *input)
{
    input->position = (input->position + 7) / 8 * 8;
}

/* ---- By bytes. The bytes that these return last until the next call. ---- */

/* Returns all the bytes that are at hand, without reading them: at least `size`, unless the stream
 * ends sooner. */
Bytes input_peek(Input *input, size_t size);

/* Reads exactly `size` bytes, up to INPUT_CAPACITY; or none, if the stream is cut. */
Bytes input_take(Input *input, size_t size);

/* Reads from 1 to `size` bytes; or none, if the stream is cut. */
Bytes input_take_some(Input *input, uint64_t size);

void input_skip(Input *input, uint64_t size);

/* Reads up to the next byte that is not 0, or to the end. */
void input_skip_zeros(Input *input);

/* Reads all that is left. */
void input_drain(Input *input);

/* These read a number of up to 8 bytes. */
uint64_t input_little_endian(Input *input, size_t size);
uint64_t input_big_endian(Input *input, size_t size);
