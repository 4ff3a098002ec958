/* Reads and writes bits in memory, from the most significant bit of each byte down. Every position
 * counts bits, not bytes. */
#pragma once

#include <stddef.h>
#include <stdint.h>

/* The caller makes sure that `bytes` is large enough. The unwritten bits of a byte that has been
 * started are zero. */
typedef struct {
    uint8_t *bytes;
    size_t position;
} huf_bit_writer;

typedef struct {
    const uint8_t *bytes;
    size_t position;
    size_t end; /* the position just after the last bit */
} huf_bit_reader;

static inline void huf_put_bit(huf_bit_writer *writer, unsigned bit)
{
    uint8_t *byte = &writer->bytes[writer->position / 8];
    unsigned used = writer->position % 8;

    *byte = (uint8_t)((used > 0 ? *byte : 0U) | bit << (7 - used));
    writer->position++;
}

_Static_assert(sizeof(unsigned) >= 4, "A block of four bytes is read and written as one number.");

/* Writes the `count` low bits of `value`, the highest first. */
static inline void huf_put_bits(huf_bit_writer *writer, unsigned value, unsigned count)
{
    while (count-- > 0)
        huf_put_bit(writer, value >> count & 1);
}

static inline size_t huf_bits_left(const huf_bit_reader *reader)
{
    return reader->position < reader->end ? reader->end - reader->position : 0;
}

/* Reads one bit. It does not look at `end`, so the caller must know that the bit is there. */
static inline unsigned huf_get_bit(huf_bit_reader *reader)
{
    unsigned byte = reader->bytes[reader->position / 8];
    unsigned used = reader->position % 8;

    reader->position++;
    return byte >> (7 - used) & 1;
}

/* Reads `count` bits as a number, the highest first. They too must be there. */
static inline unsigned huf_get_bits(huf_bit_reader *reader, unsigned count)
{
    unsigned value = 0;

    while (count-- > 0)
        value = value << 1 | huf_get_bit(reader);
    return value;
}
