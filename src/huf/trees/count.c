/* Counts how often each byte occurs. The result is that of a loop of counts[byte]++, and all the
 * rest is there for speed. */
#include <huf.h>
#include <string.h>

/* Two increments of one counter must wait for each other. With several tables, a run of equal bytes
 * spreads over several counters, and the processor advances them all at once. */
enum {
    TABLES = 8,
    /* This is a little over 256, so that the tables do not compete for the same cache lines. */
    TABLE_SIZE = 256 + 8,
    BYTES_PER_STEP = 32,
    MAX_PART_SIZE = 1 << 30, /* so that a 32-bit counter cannot overflow */
};

static void count_part(const uint8_t *bytes, size_t size, uint64_t counts[256])
{
    uint32_t tables[TABLES][TABLE_SIZE] = {{0}};
    const uint8_t *end = bytes + size;

    for (; end - bytes >= BYTES_PER_STEP; bytes += BYTES_PER_STEP) {
        uint64_t words[BYTES_PER_STEP / 8];
        memcpy(words, bytes, sizeof words);

        /* If all the bytes of this step are equal, one addition counts them. */
        uint64_t repeated = *bytes * UINT64_C(0x0101010101010101);
        if (((words[0] ^ repeated) | (words[1] ^ repeated) | (words[2] ^ repeated) |
             (words[3] ^ repeated)) == 0) {
            tables[0][*bytes] += BYTES_PER_STEP;
            continue;
        }

#pragma GCC unroll 8
        for (size_t i = 0; i < BYTES_PER_STEP; i += 4) {
            uint32_t four_bytes;
            memcpy(&four_bytes, bytes + i, sizeof four_bytes);
            tables[i % TABLES][four_bytes & 0xFF]++;
            tables[i % TABLES + 1][four_bytes >> 8 & 0xFF]++;
            tables[i % TABLES + 2][four_bytes >> 16 & 0xFF]++;
            tables[i % TABLES + 3][four_bytes >> 24]++;
        }
    }
    for (; bytes < end; bytes++)
        tables[0][*bytes]++;

    for (size_t table = 0; table < TABLES; table++)
        for (size_t byte = 0; byte < 256; byte++)
            counts[byte] += tables[table][byte];
}

void huf_count_bytes(const void *data, size_t size, uint64_t counts[256])
{
    for (size_t done = 0; done < size; done += MAX_PART_SIZE)
        count_part((const uint8_t *)data + done,
                   size - done < MAX_PART_SIZE ? size - done : MAX_PART_SIZE, counts);
}
