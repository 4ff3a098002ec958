#include "sources/embedded/walk/input.h"

void input_begin(Input *input, Fetch fetch, void *context)
{
    input->fetch = fetch;
    input->context = context;
    input->position = input->end = 0;
    input->dropped = 0;
    input->has_ended = false;
}

void input_refill(Input *input, size_t size)
{
    size_t used = input->position / 8;
    size_t held = input->end / 8 - used;

    memmove(input->buffer, input->buffer + used, held);
    input->dropped += used;
    input->position %= 8;
    while (8 * held < input->position + 8 * size && !input->has_ended) {
        size_t got = input->fetch(input->context, input->buffer + held, INPUT_CAPACITY - held);

        input->has_ended = got == 0;
        held += got;
    }
    input->end = 8 * held;
    memset(input->buffer + held, 0, INPUT_SLACK);
}

uint64_t input_bits_read(const Input *input)
{
    return 8 * input->dropped + (input_is_cut(input) ? input->end : input->position);
}

Bytes input_peek(Input *input, size_t size)
{
    input_want(input, size);
    if (input_is_cut(input))
        return (Bytes){input->buffer, 0};
    return (Bytes){input->buffer + input->position / 8, (input->end - input->position) / 8};
}

Bytes input_take(Input *input, size_t size)
{
    Bytes bytes = input_peek(input, size);

    if (bytes.size < size) {
        input->position = input->end + 8;
        return (Bytes){bytes.data, 0};
    }
    input->position += 8 * size;
    return (Bytes){bytes.data, size};
}

Bytes input_take_some(Input *input, uint64_t size)
{
    size_t at_hand = input_peek(input, 1).size;

    return input_take(input, at_hand == 0 ? 1 : at_hand < size ? at_hand : (size_t)size);
}

void input_skip(Input *input, uint64_t size)
{
    while (size > 0 && !input_is_cut(input))
        size -= input_take_some(input, size).size;
}

void input_skip_zeros(Input *input)
{
    for (Bytes ahead; (ahead = input_peek(input, 1)).size > 0 && ahead.data[0] == 0;) {
        size_t zeros = 1;

        while (zeros < ahead.size && ahead.data[zeros] == 0)
            zeros++;
        input_skip(input, zeros);
    }
}

void input_drain(Input *input)
{
    input_align(input);
    while (input_peek(input, 1).size > 0)
        input->position = input->end;
}

uint64_t input_little_endian(Input *input, size_t size)
{
    Bytes bytes = input_take(input, size);

    return bytes_little_endian(bytes, 0, bytes.size);
}

uint64_t input_big_endian(Input *input, size_t size)
{
    Bytes bytes = input_take(input, size);

    return bytes_big_endian(bytes, 0, bytes.size);
}
