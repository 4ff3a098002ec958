#include "buffer.h"

#include "classic.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const uint8_t *bytes;
    size_t size;
    size_t position;
} input_buffer;

typedef struct {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} output_buffer;

static int read_buffer(void *context, void *buffer, size_t capacity, size_t *size)
{
    input_buffer *in = context;
    size_t left = in->size - in->position;

    *size = left < capacity ? left : capacity;
    if (*size > 0)
        memcpy(buffer, in->bytes + in->position, *size);
    in->position += *size;
    return 0;
}

static int rewind_buffer(void *context)
{
    input_buffer *in = context;

    in->position = 0;
    return 0;
}

static int write_buffer(void *context, const void *data, size_t size, size_t *written)
{
    output_buffer *out = context;

    if (size > out->capacity - out->size) {
        size_t capacity = 0;
        if (__builtin_mul_overflow(out->size + size, 2, &capacity))
            return ENOMEM;
        uint8_t *grown = realloc(out->bytes, capacity);
        if (!grown)
            return ENOMEM;
        out->bytes = grown;
        out->capacity = capacity;
    }
    memcpy(out->bytes + out->size, data, size);
    out->size += size;
    *written = size;
    return 0;
}

huf_status huf_convert_buffer(huf_operation operation, const huf_coder *coder, const void *input,
                              size_t input_size, void **output, size_t *output_size,
                              const huf_options *options)
{
    if (!output || !output_size)
        return HUF_ERROR_ARGUMENT;
    *output = NULL;
    *output_size = 0;
    if (!input && input_size > 0)
        return HUF_ERROR_ARGUMENT;

    input_buffer in = {.bytes = input, .size = input_size};
    output_buffer out = {.bytes = malloc(input_size + 1), .capacity = input_size + 1};
    if (!out.bytes)
        return HUF_ERROR_MEMORY;

    huf_run run;
    huf_status status = huf_run_begin(&run, options, NULL);
    run.coder = coder;
    run.source = (huf_source){read_buffer, rewind_buffer, &in, input_size};
    run.sink = (huf_sink){write_buffer, &out};
    if (status == HUF_OK)
        status = operation(&run);

    if (status < 0) {
        free(out.bytes);
    } else {
        *output = out.bytes;
        *output_size = out.size;
    }
    return huf_run_end(&run, status == HUF_ERROR_WRITE ? HUF_ERROR_MEMORY : status, NULL);
}

huf_status huf_compress_buffer(const void *input, size_t input_size, void **output,
                               size_t *output_size, const huf_options *options)
{
    return huf_convert_buffer(huf_classic_compress, &huf_table_coder, input, input_size, output,
                              output_size, options);
}

huf_status huf_decompress_buffer(const void *input, size_t input_size, void **output,
                                 size_t *output_size, const huf_options *options)
{
    return huf_convert_buffer(huf_classic_decompress, &huf_table_coder, input, input_size, output,
                              output_size, options);
}
