/* Sources, sinks, progress and cancelling. */
#include "base/memory.h"
#include "check.h"
#include "samples.h"

#include <errno.h>
#include <huf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A source that gives a few bytes at a time, is often interrupted, and may change. */
typedef struct {
    Bytes bytes;
    size_t position;
    uint64_t seed;
    void (*on_rewind)(Bytes *bytes);
} Trickle;

static int read_trickle(void *context, void *buffer, size_t capacity, size_t *size)
{
    Trickle *in = context;
    size_t left = in->bytes.size - in->position;
    if (random_below(&in->seed, 4) == 0)
        return EINTR;
    *size = 1 + random_below(&in->seed, capacity < 5000 ? capacity : 5000);
    *size = *size < left ? *size : left;
    memcpy(buffer, in->bytes.data + in->position, *size);
    in->position += *size;
    return 0;
}

static int rewind_trickle(void *context)
{
    Trickle *in = context;
    in->position = 0;
    if (in->on_rewind)
        in->on_rewind(&in->bytes);
    return 0;
}

static huf_source source_of(Trickle *in)
{
    return (huf_source){read_trickle, rewind_trickle, in, in->bytes.size};
}

static int write_some(void *context, const void *data, size_t size, size_t *written)
{
    static unsigned calls;
    if (calls++ % 3 == 0)
        return EAGAIN;
    *written = fwrite(data, 1, size < 999 ? size : 999, context);
    return 0;
}

static Trickle new_trickle(size_t size)
{
    uint64_t seed = 4;
    return (Trickle){.bytes = sample_bytes(SAMPLE_SKEWED, size, &seed)};
}

TEST(short_reads_and_writes_give_the_same_file_with_or_without_rewind)
{
    for (int can_rewind = 0; can_rewind < 2; can_rewind++) {
        Trickle in = new_trickle(3000000);
        huf_source source = source_of(&in);
        FILE *file = fopen("out", "wb");
        huf_report report = HUF_REPORT_INIT;
        source.rewind = can_rewind ? source.rewind : NULL;
        CHECK_INT(huf_compress(&source, &(huf_sink){write_some, file}, NULL, &report), HUF_OK);
        fclose(file);

        Bytes streamed = read_whole_file("out");
        void *data = NULL;
        size_t size = 0;
        CHECK_INT(huf_compress_buffer(in.bytes.data, in.bytes.size, &data, &size, NULL), HUF_OK);
        CHECK(bytes_equal(streamed, (Bytes){data, size}));
        CHECK_INT(report.input_size, in.bytes.size);
        CHECK_INT(report.output_size, size);
        free(data);
        free(streamed.data);
        free(in.bytes.data);
    }
}

static void shrink(Bytes *bytes)
{
    bytes->size--;
}

static void grow(Bytes *bytes)
{
    bytes->data[bytes->size++] = 0;
}

/* The counts stay the same. */
static void swap_two_bytes(Bytes *bytes)
{
    uint8_t first = bytes->data[0];
    size_t other = 1;
    while (bytes->data[other] == first)
        other++;
    bytes->data[0] = bytes->data[other];
    bytes->data[other] = first;
}

TEST(a_source_that_changes_between_the_passes_is_an_error)
{
    void (*const changes[])(Bytes *) = {shrink, grow, swap_two_bytes};
    for (size_t i = 0; i < 3; i++) {
        Trickle in = new_trickle(3000000);
        huf_source source = source_of(&in);
        in.on_rewind = changes[i];
        CHECK_INT(huf_compress(&source, NULL, NULL, NULL), HUF_ERROR_SOURCE_CHANGED);
        free(in.bytes.data);
    }
}

typedef struct {
    double fraction;
    double cancel_at;
} Watch;

static void watch_progress(void *context, uint64_t done, uint64_t total)
{
    Watch *watch = context;
    double fraction = (double)done / (double)total;
    CHECK(fraction >= watch->fraction && fraction <= 1);
    watch->fraction = fraction;
}

static bool is_past_the_mark(void *context)
{
    const Watch *watch = context;
    return watch->fraction > watch->cancel_at;
}

TEST(progress_climbs_to_the_end_and_a_cancel_stops_it)
{
    static const double marks[] = {0.1, 0.6, 2};
    for (size_t i = 0; i < 3; i++) {
        Trickle in = new_trickle(12000000);
        huf_source source = source_of(&in);
        Watch watch = {.cancel_at = marks[i]};
        huf_options options = HUF_OPTIONS_INIT;
        options.progress = watch_progress;
        options.cancelled = is_past_the_mark;
        options.context = &watch;
        CHECK_INT(huf_compress(&source, NULL, &options, NULL),
                  marks[i] < 1 ? HUF_ERROR_CANCELLED : HUF_OK);
        CHECK_NEAR(watch.fraction, marks[i] < 1 ? marks[i] : 1, marks[i] < 1 ? 0.1 : 0);
        free(in.bytes.data);
    }
}

TEST(wrong_arguments_are_named)
{
    huf_options unsized = {0};
    void *data = NULL;
    size_t size = 0;
    CHECK_INT(huf_compress(NULL, NULL, NULL, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_compress_buffer(NULL, 1, &data, &size, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_compress_buffer("a", 1, &data, &size, &unsized), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_compress_buffer("a", 1, NULL, &size, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_compress_into("a", 1, &size, NULL, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(
        huf_compress_buffer("a", 1, &data, &size, &(huf_options){sizeof unsized, .method = 99}),
        HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_classic_size(NULL, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_tree_build(NULL, 0, NULL), HUF_ERROR_ARGUMENT);
    CHECK_INT(huf_tree_stored_in(NULL, NULL, NULL, NULL, NULL), HUF_ERROR_ARGUMENT);
}

TEST(every_status_has_the_name_that_the_header_gives_it)
{
    AUTO_BYTES header = read_whole_file(VECTORS "/../../src/huf/huf.h");
    const char *text = (const char *)header.data;
    for (int status = -99; status < 9; status++) {
        AUTO_FREE char *value = format(" = %d,", status);
        AUTO_FREE char *line = format("%s%s", huf_status_name(status), value);
        const char *found = strstr(text, value);
        bool is_declared = found && found < strstr(text, "} huf_status;");
        CHECK(is_declared == (strstr(text, line) != NULL));
    }
}
