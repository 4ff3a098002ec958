/* Counting bytes. */
#include "huf.h"

/* Two increments of one counter must wait for each other. With a table per lane, a run of equal
 * bytes spreads over several counters, and the processor advances them all at once. */
enum {
    LANES = 4
};

void huf_count_bytes(const void *data, size_t size, uint64_t counts[256])
{
    const uint8_t *bytes = data;
    uint64_t lanes[LANES][256] = {{0}};
    size_t i = 0;

    for (; i + LANES <= size; i += LANES) {
        lanes[0][bytes[i]]++;
        lanes[1][bytes[i + 1]]++;
        lanes[2][bytes[i + 2]]++;
        lanes[3][bytes[i + 3]]++;
    }
    for (; i < size; i++)
        lanes[0][bytes[i]]++;

    for (size_t byte = 0; byte < 256; byte++)
        counts[byte] += lanes[0][byte] + lanes[1][byte] + lanes[2][byte] + lanes[3][byte];
}
