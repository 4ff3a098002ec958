#include "huf/api/buffer.h"

#include "huf/formats/formats.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint8_t *bytes;
    size_t size;
    size_t capacity;
} growing_buffer;

static int write_to_buffer(void *context, const void *data, size_t size, size_t *written)
{
    growing_buffer *out = context;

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

static huf_status begin_run(huf_run *run, const huf_coder *coder, const void *input, size_t size,
                            const huf_options *options)
{
    huf_status status = huf_run_begin(run, options, NULL);

    run->coder = coder ? coder : run->coder;
    run->memory = input;
    run->source.expected_size = run->memory_size = size;
    return !input && size > 0 ? HUF_ERROR_ARGUMENT : status;
}

huf_status huf_convert_buffer(huf_operation operation, const huf_coder *coder, const void *input,
                              size_t input_size, void **output, size_t *output_size,
                              const huf_options *options)
{
    if (!output || !output_size)
        return HUF_ERROR_ARGUMENT;

    huf_run run;
    growing_buffer out = {.bytes = malloc(input_size + 1), .capacity = input_size + 1};
    huf_status status = begin_run(&run, coder, input, input_size, options);
    run.sink = (huf_sink){write_to_buffer, &out};
    if (status == HUF_OK)
        status = out.bytes ? operation(&run) : HUF_ERROR_MEMORY;
    if (status < 0) {
        free(out.bytes);
        out = (growing_buffer){0};
    }
    *output = out.bytes;
    *output_size = out.size;
    return status == HUF_ERROR_WRITE ? HUF_ERROR_MEMORY : status;
}

huf_status huf_convert_into(huf_operation operation, const huf_coder *coder, const void *input,
                            size_t input_size, void *output, size_t *output_size,
                            const huf_options *options)
{
    if (!output || !output_size)
        return HUF_ERROR_ARGUMENT;

    huf_run run;
    huf_status status = begin_run(&run, coder, input, input_size, options);
    run.output = output;
    run.output_capacity = *output_size;
    if (status == HUF_OK)
        status = operation(&run);
    *output_size = status < 0 ? 0 : (size_t)run.report.output_size;
    return status;
}

huf_status huf_compress_buffer(const void *input, size_t input_size, void **output,
                               size_t *output_size, const huf_options *options)
{
    return huf_convert_buffer(huf_run_compress, NULL, input, input_size, output, output_size,
                              options);
}

huf_status huf_decompress_buffer(const void *input, size_t input_size, void **output,
                                 size_t *output_size, const huf_options *options)
{
    return huf_convert_buffer(huf_run_decompress, NULL, input, input_size, output, output_size,
                              options);
}

huf_status huf_compress_into(const void *input, size_t input_size, void *output,
                             size_t *output_size, const huf_options *options)
{
    return huf_convert_into(huf_run_compress, NULL, input, input_size, output, output_size,
                            options);
}

huf_status huf_decompress_into(const void *input, size_t input_size, void *output,
                               size_t *output_size, const huf_options *options)
{
    return huf_convert_into(huf_run_decompress, NULL, input, input_size, output, output_size,
                            options);
}
