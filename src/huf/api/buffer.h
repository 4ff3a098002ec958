/* Compresses and decompresses from memory to memory. The buffer functions of huf.h call these two,
 * and so do the tests, which need to choose the coder. A NULL coder means the fastest. */
#pragma once

#include "huf/io/run.h"

/* Allocates the output, as huf_compress_buffer() does. */
huf_status huf_convert_buffer(huf_operation operation, const huf_coder *coder, const void *input,
                              size_t input_size, void **output, size_t *output_size,
                              const huf_options *options);

/* Writes into the caller's memory, as huf_compress_into() does. */
huf_status huf_convert_into(huf_operation operation, const huf_coder *coder, const void *input,
                            size_t input_size, void *output, size_t *output_size,
                            const huf_options *options);
