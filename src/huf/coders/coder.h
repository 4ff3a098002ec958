/* A coder turns bytes into codes and back. All the coders give the same bits, and differ only in
 * speed. Start with coder-plain.c, which is there to be read and to check the others in the
 * tests. */
#pragma once

#include "huf/coders/decoding-table.h"
#include "huf/trees/bits.h"

/* A coder may touch this many bytes past the last bit that it writes. */
#define HUF_CODER_SLACK 8
_Static_assert(HUF_CODER_SLACK >= sizeof(uint64_t), "A packer stores a whole word.");

/* A cursor is a place in the bits from which a decoder reads. It decodes until it has reached
 * `end`, which it may pass by up to HUF_CURSOR_OVERRUN bits. */
typedef struct {
    size_t start;
    size_t position;
    size_t end;
    uint8_t *next; /* where its next byte goes */
} huf_cursor;

/* A fast decoder advances this many cursors together. */
#define HUF_CURSORS 6

#define HUF_CURSOR_OVERRUN 512

/* This is what one call of a coder's run_cursors() works on. */
typedef struct {
    huf_decoding_table *table;
    const uint8_t *bits;
    huf_cursor *cursors[HUF_CURSORS];
    bool counts_bytes; /* the table is to count all that the cursors write */

    /* The memory from this address on is fetched into the cache meanwhile, for the bytes to be
     * copied to. A wrong address only wastes a little time. */
    uintptr_t prefetched;
} huf_cursor_group;

typedef struct {
    const char *name;
    bool (*is_supported)(void); /* NULL if it runs anywhere */

    /* Writes the code of each byte. A byte that has no leaf writes nothing. */
    void (*encode)(const huf_codebook *book, const uint8_t *bytes, size_t size,
                   huf_bit_writer *writer);

    /* Decodes until `capacity` bytes are out or no whole code is left, and returns the number of
     * bytes. The reader stays at the start of a code. It counts nothing. */
    size_t (*decode)(huf_decoding_table *table, huf_bit_reader *reader, uint8_t *bytes,
                     size_t capacity);

    /* Advances the cursors together, but stops once one of them may have reached its end or has met
     * a long code. It is NULL for a coder that has no cursors. */
    void (*run_cursors)(huf_cursor_group *group);
} huf_coder;

/* This lists the coders from the slowest to the fastest, and ends with NULL. */
extern const huf_coder *const huf_coders[];

/* Says whether this processor has the instructions that the coder needs. */
bool huf_coder_is_supported(const huf_coder *coder);

const huf_coder *huf_fastest_coder(void);

/* These are the plain coder's encode() and decode(). They use only the tree. */
void huf_plain_encode(const huf_codebook *book, const uint8_t *bytes, size_t size,
                      huf_bit_writer *writer);
size_t huf_plain_decode(huf_decoding_table *table, huf_bit_reader *reader, uint8_t *bytes,
                        size_t capacity);

extern const huf_coder huf_plain_coder;
extern const huf_coder huf_portable_coder;
extern const huf_coder huf_bmi2_coder;
