/* This module works out which bytes of the original an encoder takes. It copies none of them. */
#pragma once

#include "study/diagnosis/encoders.h"
#include "study/diagnosis/original.h"

typedef struct {
    Bytes start; /* the part of the original that is read */
    bool skips[256];
    bool skips_cr_before_lf;
    uint32_t extra_byte; /* comes after the rest; HUF_NONE if there is none */

    uint64_t counts[256]; /* of all that is taken */
    uint64_t size;
} EncoderInput;

EncoderInput encoder_input(InputStep step, const Original *original);

/* Says whether the encoder takes the original's byte at this index. */
static inline bool input_takes(const EncoderInput *input, size_t index)
{
    const uint8_t *bytes = input->start.data;

    return index < input->start.size && !input->skips[bytes[index]] &&
           !(input->skips_cr_before_lf && bytes[index] == '\r' && index + 1 < input->start.size &&
             bytes[index + 1] == '\n');
}
