#include "study/diagnosis/encoder-input.h"

#include <string.h>

static void stop_before(EncoderInput *input, const Original *original, uint8_t byte)
{
    if (original->counts[byte] == 0)
        return;

    const uint8_t *stop = memchr(input->start.data, byte, input->start.size);
    input->start.size = (size_t)(stop - input->start.data);

    Original part = original_of(input->start, original->options);
    memcpy(input->counts, part.counts, sizeof input->counts);
}

static void skip_cr_before_lf(EncoderInput *input, const Original *original)
{
    input->skips_cr_before_lf = true;
    for (size_t i = 0; original->counts['\r'] > 0 && i < input->start.size &&
                       !loop_is_cancelled(original->options, i);
         i++)
        input->counts['\r'] -= !input_takes(input, i);
}

EncoderInput encoder_input(InputStep step, const Original *original)
{
    EncoderInput input = {.start = original->bytes, .extra_byte = HUF_NONE};

    memcpy(input.counts, original->counts, sizeof input.counts);
    switch (step) {
    case INPUT_WHOLE:
        break;
    case INPUT_PLUS_FF:
        input.extra_byte = 0xFF;
        break;
    case INPUT_PLUS_LAST_AGAIN:
        input.extra_byte = input.start.size > 0 ? input.start.data[input.start.size - 1] : HUF_NONE;
        break;
    case INPUT_UP_TO_FF:
        stop_before(&input, original, 0xFF);
        break;
    case INPUT_UP_TO_NUL:
        stop_before(&input, original, 0);
        break;
    case INPUT_LESS_HIGH_BYTES:
        memset(input.skips + 128, true, 128);
        break;
    case INPUT_LESS_CR:
        skip_cr_before_lf(&input, original);
        break;
    case INPUT_LESS_WHITESPACE:
        for (const char *space = " \t\n\v\f\r"; *space; space++)
            input.skips[(uint8_t)*space] = true;
        break;
    case INPUT_NOTHING:
        input.start.size = 0;
        memset(input.skips, true, sizeof input.skips);
        break;
    }
    for (uint32_t byte = 0; byte < 256; byte++) {
        input.counts[byte] =
            input.skips[byte] ? 0 : input.counts[byte] + (byte == input.extra_byte);
        input.size += input.counts[byte];
    }
    return input;
}
