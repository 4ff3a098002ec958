/* Counting bytes. */

#include <huf.h>
#include <string.h>

/* Two increments of one counter must wait for each other. With a table per lane, a run of equal
 * bytes spreads over several counters, and the processor advances them all at once. */
enum {
    LANES = 8,
    /* A little over 256, so that the lanes do not compete for the same lines of the cache. */
    LANE_SIZE = 256 + 8,
    STRIDE = 32,
    MAX_AT_ONCE = 1 << 30,
};

static void count_some(const uint8_t *bytes, size_t size, uint64_t counts[256])
{
    uint32_t lanes[LANES][LANE_SIZE] = {{0}};
    const uint8_t *end = bytes + size;
    for (; end - bytes >= STRIDE; bytes += STRIDE) {
        uint64_t words[STRIDE / 8];
        memcpy(words, bytes, sizeof words);
        uint64_t run = *bytes * UINT64_C(0x0101010101010101);
        if (((words[0] ^ run) | (words[1] ^ run) | (words[2] ^ run) | (words[3] ^ run)) == 0) {
            lanes[0][*bytes] += STRIDE;
            continue;
        }
#pragma GCC unroll 8
        for (size_t i = 0; i < STRIDE; i += 4) {
            uint32_t four;
            memcpy(&four, bytes + i, sizeof four);
            lanes[i % LANES][four & 0xFF]++;
            lanes[i % LANES + 1][four >> 8 & 0xFF]++;
            lanes[i % LANES + 2][four >> 16 & 0xFF]++;
            lanes[i % LANES + 3][four >> 24]++;
        }
    }
    for (; bytes < end; bytes++)
        lanes[0][*bytes]++;
    for (size_t lane = 0; lane < LANES; lane++)
        for (size_t byte = 0; byte < 256; byte++)
            counts[byte] += lanes[lane][byte];
}

void huf_count_bytes(const void *data, size_t size, uint64_t counts[256])
{
    for (size_t done = 0; done < size; done += MAX_AT_ONCE)
        count_some((const uint8_t *)data + done,
                   size - done < MAX_AT_ONCE ? size - done : MAX_AT_ONCE, counts);
}
