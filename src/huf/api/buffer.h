/* From memory to memory. */
#pragma once

#include "huf/io/run.h"

/* What the public buffer functions do, with a choice of coder; NULL is the fastest. */
huf_status huf_convert_buffer(huf_operation operation, const huf_coder *coder, const void *input,
                              size_t input_size, void **output, size_t *output_size,
                              const huf_options *options);
huf_status huf_convert_into(huf_operation operation, const huf_coder *coder, const void *input,
                            size_t input_size, void *output, size_t *output_size,
                            const huf_options *options);
