/* Ramure and its peers in memory: bench-memory FILE [NAME...]. The file is repeated up to 32 MB.
 * Prints a line for each coder: its name, its size, and its best speed each way in MB/s. */
#include "peers.h"

#include "huf/api/buffer.h"
#include "huf/formats/formats.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#define INPUT_SIZE ((size_t)32 * 1000 * 1000)
#define ROOM (2 * INPUT_SIZE)
#define ROUNDS 40
#define SECONDS_EACH 2.5

typedef struct {
    const char *name;
    void (*peer[2])(Bytes in, Bytes *out);
    const huf_coder *coder;
    huf_options options;
    size_t size;
    double best[2];
    double spent;
} Contender;

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void time_one_way(Contender *contender, size_t way, Bytes in, Bytes *out)
{
    memset(out->data, 0, INPUT_SIZE);
    out->size = ROOM;
    contender->options.struct_size = sizeof(huf_options);
    double start = seconds_now();
    if (contender->peer[way])
        contender->peer[way](in, out);
    else
        huf_convert_into(way == 0 ? huf_run_compress : huf_run_decompress, contender->coder,
                         in.data, in.size, out->data, &out->size, &contender->options);
    double time = seconds_now() - start;
    contender->spent += time;
    if (contender->best[way] == 0 || time < contender->best[way])
        contender->best[way] = time;
}

static bool is_wanted(const char *name, int argc, char **argv)
{
    for (int i = 2; i < argc; i++)
        if (strcmp(argv[i], name) == 0)
            return true;
    return argc == 2;
}

static Bytes repeat_file(const char *path)
{
    AUTO_BYTES file = read_whole_file(path);
    Bytes plain = {malloc(INPUT_SIZE), INPUT_SIZE};
    for (size_t i = 0; i < INPUT_SIZE; i++)
        plain.data[i] = file.data[i % file.size];
    return plain;
}

int main(int argc, char **argv)
{
    huf_coder one_cursor = *huf_fastest_coder();
    one_cursor.run_cursors = NULL;
    Contender contenders[20] = {
        {"huff0", .peer = {huff0_compress, huff0_decompress}},
        {"huff0-2", .peer = {huff0_compress_halves, huff0_decompress_halves}},
        {"zlib", .peer = {zlib_compress, zlib_decompress}},
        {"classic", .options = {.threads = 1}},
        {"classic-2", .options = {.threads = 2}},
        {"no-check", .options = {.flags = HUF_SKIP_FIT}},
        {"checked", .options = {.method = HUF_METHOD_CHECKED}},
        {"adaptive", .options = {.method = HUF_METHOD_ADAPTIVE}},
        {"best", .options = {.method = HUF_METHOD_BEST}},
        {"best-2", .options = {.method = HUF_METHOD_BEST, .threads = 2}},
        {"one-cursor", .coder = &one_cursor},
    };
    size_t count = 0;
    while (contenders[count].name)
        count++;
    for (const huf_coder *const *coder = huf_coders + 1; *coder; coder++)
        if (huf_coder_is_supported(*coder))
            contenders[count++] = (Contender){(*coder)->name, .coder = *coder};

    AUTO_BYTES plain = repeat_file(argv[1]);
    AUTO_BYTES packed = {calloc(ROOM, 1), 0};
    AUTO_BYTES decoded = {calloc(ROOM, 1), 0};
    /* By turns, so that a slow moment of the machine falls on all alike. */
    for (size_t turn = 0; turn < ROUNDS * count; turn++) {
        Contender *contender = &contenders[turn % count];
        if (!is_wanted(contender->name, argc, argv) || contender->spent > SECONDS_EACH)
            continue;
        time_one_way(contender, 0, plain, &packed);
        time_one_way(contender, 1, packed, &decoded);
        contender->size = packed.size;
        if (!bytes_equal(decoded, plain)) {
            fprintf(stderr, "%s did not give its input back\n", contender->name);
            return EXIT_FAILURE;
        }
    }
    for (const Contender *each = contenders; each < contenders + count; each++)
        if (each->spent > 0)
            printf("%s %zu %.0f %.0f\n", each->name, each->size, INPUT_SIZE / each->best[0] / 1e6,
                   INPUT_SIZE / each->best[1] / 1e6);
    return EXIT_SUCCESS;
}
