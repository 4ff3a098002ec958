#include "peers.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

/* zstd 1.5.4 and later. */
size_t HUF_compress4X_repeat(void *out, size_t capacity, const void *in, size_t size,
                             unsigned max_symbol, unsigned table_log, void *space,
                             size_t space_size, size_t *table, int *repeat, int flags);
size_t HUF_decompress4X_hufOnly_wksp(uint32_t *table, void *out, size_t size, const void *in,
                                     size_t in_size, void *space, size_t space_size, int flags);

#define BLOCK ((size_t)128 * 1024)
#define TABLE_LOG 11
#define MAX_TABLE_LOG 12

static _Thread_local uint64_t space[4096];

static int bmi2_flag(void)
{
#ifdef __x86_64__
    return __builtin_cpu_supports("bmi2") != 0;
#else
    return 0;
#endif
}

/* Each block has its two sizes in front. 0 is a raw block, and 1 a run of one byte. */
void huff0_compress(Bytes in, Bytes *out)
{
    uint8_t *next = out->data;
    for (size_t done = 0; done < in.size; done += BLOCK) {
        size_t table[258];
        int repeat = 0;
        uint32_t sizes[2] = {(uint32_t)(in.size - done < BLOCK ? in.size - done : BLOCK)};
        uint8_t *block = next + sizeof sizes;
        sizes[1] = (uint32_t)HUF_compress4X_repeat(block, BLOCK + 1024, in.data + done, sizes[0],
                                                   255, TABLE_LOG, space, sizeof space, table,
                                                   &repeat, bmi2_flag());
        memcpy(next, sizes, sizeof sizes);
        next = sizes[1] > 0 ? block + sizes[1] : mempcpy(block, in.data + done, sizes[0]);
    }
    out->size = (size_t)(next - out->data);
}

void huff0_decompress(Bytes in, Bytes *out)
{
    static _Thread_local uint32_t table[1 + (1 << MAX_TABLE_LOG)] = {MAX_TABLE_LOG * 0x01000001U};
    out->size = 0;
    for (const uint8_t *next = in.data; next < in.data + in.size;) {
        uint32_t sizes[2];
        memcpy(sizes, next, sizeof sizes);
        next += sizeof sizes;
        if (sizes[1] == 0)
            memcpy(out->data + out->size, next, sizes[0]);
        else if (sizes[1] == 1)
            memset(out->data + out->size, *next, sizes[0]);
        else
            HUF_decompress4X_hufOnly_wksp(table, out->data + out->size, sizes[0], next, sizes[1],
                                          space, sizeof space, bmi2_flag());
        next += sizes[1] > 0 ? sizes[1] : sizes[0];
        out->size += sizes[0];
    }
}

typedef struct {
    void (*convert)(Bytes in, Bytes *out);
    Bytes in;
    Bytes out;
} Half;

static void *convert_half(void *half)
{
    Half *self = half;
    self->convert(self->in, &self->out);
    return NULL;
}

static void convert_halves(Half halves[2])
{
    pthread_t thread;
    if (pthread_create(&thread, NULL, convert_half, &halves[1]) != 0)
        abort();
    convert_half(&halves[0]);
    pthread_join(thread, NULL);
}

/* The halves are not joined. They stay far apart in the output, and are remembered here. */
static Half packed[2];

void huff0_compress_halves(Bytes in, Bytes *out)
{
    size_t middle = in.size / 2;
    packed[0] = (Half){huff0_compress, {in.data, middle}, {out->data, 0}};
    packed[1] =
        (Half){huff0_compress, {in.data + middle, in.size - middle}, {out->data + in.size, 0}};
    convert_halves(packed);
    out->size = packed[0].out.size + packed[1].out.size;
}

void huff0_decompress_halves(Bytes in, Bytes *out)
{
    Half halves[2] = {
        {huff0_decompress, packed[0].out, {out->data, 0}},
        {huff0_decompress, packed[1].out, {out->data + packed[0].in.size, 0}},
    };

    (void)in;
    convert_halves(halves);
    out->size = halves[0].out.size + halves[1].out.size;
}

static z_stream stream_between(Bytes in, const Bytes *out)
{
    return (z_stream){.next_in = in.data,
                      .avail_in = (uInt)in.size,
                      .next_out = out->data,
                      .avail_out = (uInt)out->size};
}

void zlib_compress(Bytes in, Bytes *out)
{
    z_stream stream = stream_between(in, out);
    deflateInit2(&stream, 1, Z_DEFLATED, -MAX_WBITS, MAX_MEM_LEVEL, Z_HUFFMAN_ONLY);
    deflate(&stream, Z_FINISH);
    out->size = stream.total_out;
    deflateEnd(&stream);
}

void zlib_decompress(Bytes in, Bytes *out)
{
    z_stream stream = stream_between(in, out);
    inflateInit2(&stream, -MAX_WBITS);
    inflate(&stream, Z_FINISH);
    out->size = stream.total_out;
    inflateEnd(&stream);
}
