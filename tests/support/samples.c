#include "samples.h"

#include "base/memory.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

static void require(bool holds, const char *subject)
{
    if (!holds) {
        perror(subject);
        abort();
    }
}

/* SplitMix64. */
uint64_t random_next(uint64_t *seed)
{
    uint64_t mix = *seed += 0x9E3779B97F4A7C15;
    mix = (mix ^ mix >> 30) * 0xBF58476D1CE4E5B9;
    mix = (mix ^ mix >> 27) * 0x94D049BB133111EB;
    return mix ^ mix >> 31;
}

size_t random_below(uint64_t *seed, size_t bound)
{
    return (size_t)(random_next(seed) % bound);
}

static size_t next_byte(SampleKind kind, size_t alphabet, size_t previous, uint64_t *seed)
{
    switch (kind) {
    case SAMPLE_NOISE:
        return random_below(seed, 256);
    case SAMPLE_FLAT:
        return random_below(seed, (size_t)2 << alphabet % 7);
    case SAMPLE_SKEWED:
        return random_below(seed, 1 + random_below(seed, 1 + random_below(seed, alphabet)));
    case SAMPLE_GEOMETRIC:
        return (size_t)__builtin_ctzll(random_next(seed) | UINT64_C(1) << 63);
    case SAMPLE_RUNS:
        return random_below(seed, 3000) == 0 ? random_below(seed, alphabet) : previous;
    default:
        return 0;
    }
}

Bytes sample_bytes(SampleKind kind, size_t size, uint64_t *seed)
{
    Bytes sample = {malloc(size + 1), size};
    size_t alphabet = 2 + random_below(seed, 255);
    size_t offset = random_below(seed, 256);
    size_t byte = 0;
    require(sample.data, "sample");
    for (size_t i = 0; i < size; i++) {
        byte = next_byte(kind, alphabet, byte, seed);
        sample.data[i] = (uint8_t)(byte + offset);
    }
    return sample;
}

Bytes read_whole_file(const char *path)
{
    FILE *file = fopen(path, "rb");
    require(file && fseek(file, 0, SEEK_END) == 0, path);
    size_t size = (size_t)ftell(file);
    Bytes content = {calloc(size + 1, 1), size};
    rewind(file);
    require(content.data && fread(content.data, 1, size, file) == size, path);
    fclose(file);
    return content;
}

char *read_text_file(const char *path)
{
    return (char *)read_whole_file(path).data;
}

void write_whole_file(const char *path, const void *data, size_t size)
{
    FILE *file = fopen(path, "wb");
    require(file && fwrite(data, 1, size, file) == size && fclose(file) == 0, path);
}

void write_text_file(const char *path, const char *text)
{
    write_whole_file(path, text, strlen(text));
}

int take_lease(const char *path)
{
    int fd = open(path, O_RDWR);
    signal(SIGIO, SIG_IGN); /* which asks for the lease back, and would end the program */
    require(fd >= 0 && fcntl(fd, F_SETLEASE, F_WRLCK) == 0, path);
    return fd;
}

char *list_folder(void)
{
    struct dirent **entries = NULL;
    char *list = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&list, &size);
    int count = scandir(".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        const char *name = entries[i]->d_name;
        if (strcmp(name, ".") != 0 && strcmp(name, "..") != 0)
            fprintf(out, "%s%s", ftell(out) > 0 ? " " : "", name);
        free(entries[i]);
    }
    free(entries);
    fclose(out);
    return list;
}

Bytes gzip_bytes(Bytes data, int level, int strategy)
{
    z_stream stream = {.next_in = data.data, .avail_in = (uInt)data.size};

    require(deflateInit2(&stream, level, Z_DEFLATED, 16 + MAX_WBITS, 8, strategy) == Z_OK, "gzip");
    stream.avail_out = (uInt)(2 * data.size + 100);

    Bytes file = {allocate(stream.avail_out, 1), 0};
    stream.next_out = file.data;
    require(deflate(&stream, Z_FINISH) == Z_STREAM_END, "gzip");
    file.size = stream.total_out;
    deflateEnd(&stream);
    return file;
}

char *sample_table(const char *prefix, unsigned rows)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (unsigned i = 0; i < rows; i++)
        fprintf(out, "%s%06u %u\n", prefix, i, 1 + i * 7919 % 100003);
    return string_builder_close(&builder);
}
