/* Counts how often each byte occurs. The result is that of count_plainly(), and all the rest is
 * there for speed. */
#include "huf/trees/count.h"

#include <string.h>
#include <sys/param.h>

enum {
    BYTES_PER_STEP = 32,

    /* Two increments of one counter must wait for each other. With several tables, equal bytes
     * spread over several counters, and the processor advances them all at once. */
    TABLES = 8,
    /* This is a little over 256, so that the tables do not compete for the same cache lines. */
    TABLE_SIZE = 256 + 8,
    MIN_SIZE_FOR_TABLES = 1024,
    MAX_SIZE_FOR_TABLES = 1 << 30,

    /* The pairs of very varied data do not stay in the cache, so its bytes are counted singly. */
    SAMPLE_SIZE = 256,
    MAX_DISTINCT_IN_SAMPLE = 100,
};

static void count_plainly(const uint8_t *bytes, size_t size, uint64_t counts[256])
{
    for (size_t i = 0; i < size; i++)
        counts[bytes[i]]++;
}

/* Says whether the bytes of a step are all equal, so that one addition can count them. The first
 * comparison settles nearly every other step. */
static inline bool is_run(const uint8_t *step)
{
    _Static_assert(BYTES_PER_STEP == 4 * 8, "The comparisons cover four words.");
    return memcmp(step, step + BYTES_PER_STEP - 8, 8) == 0 && memcmp(step, step + 1, 8) == 0 &&
           memcmp(step, step + 8, 8) == 0 && memcmp(step, step + 16, 8) == 0;
}

static void count_with_tables(const uint8_t *bytes, size_t size, uint64_t counts[256])
{
    _Static_assert(TABLES % sizeof(uint32_t) == 0 && BYTES_PER_STEP % sizeof(uint32_t) == 0,
                   "Bytes are loaded four at a time, for four neighbouring tables.");
    _Static_assert(MAX_SIZE_FOR_TABLES <= UINT32_MAX, "A counter has 32 bits.");
    uint32_t tables[TABLES][TABLE_SIZE] = {{0}};

    for (; size >= BYTES_PER_STEP; bytes += BYTES_PER_STEP, size -= BYTES_PER_STEP) {
        if (is_run(bytes)) {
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
    count_plainly(bytes, size, counts);

    for (size_t table = 0; table < TABLES; table++)
        for (size_t byte = 0; byte < 256; byte++)
            counts[byte] += tables[table][byte];
}

void huf_count_bytes(const void *data, size_t size, uint64_t counts[256])
{
    if (size < MIN_SIZE_FOR_TABLES) {
        count_plainly(data, size, counts);
        return;
    }
    for (size_t done = 0; done < size; done += MAX_SIZE_FOR_TABLES)
        count_with_tables((const uint8_t *)data + done, MIN(size - done, MAX_SIZE_FOR_TABLES),
                          counts);
}

/* The machine's byte order does not matter, since both bytes of a pair are counted in the end. */
static void count_pairs(huf_counter *counter, const uint8_t *bytes, size_t size)
{
    _Static_assert(HUF_BYTE_PAIRS == UINT16_MAX + 1, "Two bytes index a table of pairs.");
    if (!counter->uses_pairs)
        memset(counter->pair_counts, 0, sizeof counter->pair_counts);
    counter->uses_pairs = true;

    for (; size >= BYTES_PER_STEP; bytes += BYTES_PER_STEP, size -= BYTES_PER_STEP) {
        if (is_run(bytes)) {
            counter->counts[*bytes] += BYTES_PER_STEP;
            continue;
        }
#pragma GCC unroll 8
        for (size_t i = 0; i < BYTES_PER_STEP; i += 4) {
            uint32_t two_pairs;
            memcpy(&two_pairs, bytes + i, sizeof two_pairs);
            counter->pair_counts[0][two_pairs & 0xFFFF]++;
            counter->pair_counts[1][two_pairs >> 16]++;
        }
    }
    count_plainly(bytes, size, counter->counts);
}

/* Judges from bytes that are taken at even intervals. The interval is odd, so that it does not fall
 * on the same field of every record. */
static bool is_very_varied(const uint8_t *bytes, size_t size)
{
    bool is_seen[256] = {false};
    unsigned distinct = 0;

    for (size_t i = 0; i < size; i += size / SAMPLE_SIZE | 1) {
        distinct += !is_seen[bytes[i]];
        is_seen[bytes[i]] = true;
    }
    return distinct > MAX_DISTINCT_IN_SAMPLE;
}

void huf_counter_start(huf_counter *counter, uint64_t expected_size)
{
    _Static_assert(sizeof *counter - offsetof(huf_counter, pair_counts) -
                           sizeof counter->pair_counts <
                       _Alignof(huf_counter),
                   "Only padding may follow `pair_counts`, or it would not be cleared.");
    memset(counter, 0, offsetof(huf_counter, pair_counts));
    counter->expected_size = expected_size;
}

uint64_t huf_counter_stream_size(const huf_counter *counter)
{
    return MAX(counter->size, counter->expected_size);
}

void huf_counter_add(huf_counter *counter, const uint8_t *bytes, size_t size)
{
    counter->size += size;
    if (huf_counter_stream_size(counter) < HUF_MIN_SIZE_TO_COUNT_PAIRS ||
        is_very_varied(bytes, size))
        huf_count_bytes(bytes, size, counter->counts);
    else
        count_pairs(counter, bytes, size);
}

/* The pairs form a square, with a row for one byte and a column for the other. So a byte occurs as
 * often as the sums of its row and of its column together. */
static void move_pair_counts(uint32_t *pair_counts, uint64_t counts[256])
{
    uint32_t column_sums[256] = {0};

    for (size_t row = 0; row < 256; row++, pair_counts += 256) {
        uint32_t row_sum = 0;
#pragma GCC unroll 4
        for (size_t column = 0; column < 256; column++) {
            row_sum += pair_counts[column];
            column_sums[column] += pair_counts[column];
        }
        counts[row] += row_sum;
        if (row_sum > 0)
            memset(pair_counts, 0, 256 * sizeof *pair_counts);
    }
    for (size_t column = 0; column < 256; column++)
        counts[column] += column_sums[column];
}

void huf_counter_move_counts(huf_counter *counter, uint64_t totals[256])
{
    for (size_t table = 0; counter->uses_pairs && table < 2; table++)
        move_pair_counts(counter->pair_counts[table], totals);
    for (size_t byte = 0; byte < 256; byte++)
        totals[byte] += counter->counts[byte];
    memset(counter->counts, 0, sizeof counter->counts);
}
