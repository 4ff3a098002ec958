/* The table-driven coder against the plain one, in memory: bench-coders FILE. */
#include "samples.h"

#include "huf/buffer.h"
#include "huf/classic.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double best_time(huf_operation operation, const huf_coder *coder, Bytes in, Bytes *out)
{
    double best = 1e9;
    for (int round = 0; round < 30; round++) {
        void *data = NULL;
        free(out->data);
        double start = seconds_now();
        huf_convert_buffer(operation, coder, in.data, in.size, &data, &out->size, NULL);
        double time = seconds_now() - start;
        best = time < best ? time : best;
        out->data = data;
    }
    return best;
}

int main(int argc, char **argv)
{
    const huf_coder *const coders[] = {&huf_plain_coder, &huf_table_coder};
    Bytes plain = read_whole_file(argv[argc - 1]);
    bool is_right = true;
    for (size_t i = 0; i < 2; i++) {
        Bytes packed = {0};
        Bytes decoded = {0};
        double packing = best_time(huf_classic_compress, coders[i], plain, &packed);
        double unpacking = best_time(huf_classic_decompress, coders[i], packed, &decoded);
        printf("%s: compress %.0f MB/s, decompress %.0f MB/s\n", i ? "table" : "plain",
               (double)plain.size / packing / 1e6, (double)plain.size / unpacking / 1e6);
        is_right &= bytes_equal(plain, decoded);
        free(packed.data);
        free(decoded.data);
    }
    free(plain.data);
    return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
