#include "study/diagnosis/file-bits.h"

#include "base/memory.h"

static FileBits bits_of_copy(uint8_t *copy, uint64_t count)
{
    return (FileBits){{copy, (size_t)((count + 7) / 8)}, count, .copy = copy};
}

/* White space may stand between the characters. */
static FileBits pack_characters(Bytes file, const huf_options *options)
{
    uint8_t *copy = allocate(file.size / 8 + 1, 1);
    uint64_t count = 0;

    for (size_t i = 0; i < file.size; i++) {
        uint8_t character = file.data[i];
        bool is_bit = character == '0' || character == '1';

        if ((!is_bit && !(character && strchr(" \t\r\n", character))) ||
            loop_is_cancelled(options, i))
            return bits_of_copy(copy, 0);
        copy[count / 8] |= (uint8_t)((character == '1') << (7 - count % 8));
        count += is_bit;
    }
    return bits_of_copy(copy, count);
}

/* A file that was not written in text mode soon shows an LF with no CR, so little is copied. */
static FileBits remove_cr_before_lf(Bytes file, const huf_options *options)
{
    if (file.size == 0 || !memchr(file.data, '\n', file.size))
        return (FileBits){0};

    uint8_t *copy = reallocate(NULL, file.size, 1);
    size_t size = 0;

    for (size_t i = 0; i < file.size; i++) {
        bool is_lf = file.data[i] == '\n';

        if ((is_lf && (i == 0 || file.data[i - 1] != '\r')) || loop_is_cancelled(options, i))
            return bits_of_copy(copy, 0);
        size -= is_lf;
        copy[size++] = file.data[i];
    }
    return bits_of_copy(copy, 8 * (uint64_t)size);
}

FileBits file_bits(Bytes file, PackingStep packing, const huf_options *options)
{
    if (packing == PACKING_AS_CHARACTERS)
        return pack_characters(file, options);
    if (packing == PACKING_WITH_CR)
        return remove_cr_before_lf(file, options);
    return (FileBits){file, 8 * (uint64_t)file.size, .is_reversed = packing == PACKING_REVERSED};
}

uint8_t file_bits_byte(const FileBits *bits, size_t index)
{
    unsigned byte = index < bits->bytes.size ? bits->bytes.data[index] : 0;
    unsigned rotation = index + 1 == bits->bytes.size ? bits->last_rotation : 0;

    byte = bits->is_reversed ? (unsigned)reverse_bits_of_bytes(byte) : byte;
    return (uint8_t)(byte << rotation | byte >> (8 - rotation));
}
