#include "base/bytes.h"

#include "base/memory.h"

#include <errno.h>
#include <string.h>

Bytes bytes_copy(const void *data, size_t size)
{
    Bytes copy = {allocate(size + 1, 1), size};

    if (size > 0)
        memcpy(copy.data, data, size);
    return copy;
}

bool bytes_equal(Bytes a, Bytes b)
{
    return a.size == b.size && (a.size == 0 || memcmp(a.data, b.data, a.size) == 0);
}

void bytes_clear(Bytes *bytes)
{
    free(bytes->data);
    *bytes = (Bytes){0};
}

unsigned bytes_get_bit(Bytes bytes, size_t position)
{
    return (unsigned)bytes.data[position / 8] >> (7 - position % 8) & 1;
}

void bytes_flip_bit(Bytes bytes, size_t position)
{
    bytes.data[position / 8] ^= (uint8_t)(0x80 >> position % 8);
}

static uint8_t byte_or_zero(Bytes bytes, size_t offset)
{
    return offset < bytes.size ? bytes.data[offset] : 0;
}

uint64_t bytes_little_endian(Bytes bytes, size_t offset, size_t size)
{
    uint64_t value = 0;

    while (size-- > 0)
        value = value << 8 | byte_or_zero(bytes, offset + size);
    return value;
}

uint64_t bytes_big_endian(Bytes bytes, size_t offset, size_t size)
{
    uint64_t value = 0;

    for (size_t i = 0; i < size; i++)
        value = value << 8 | byte_or_zero(bytes, offset + i);
    return value;
}

Bytes bytes_from_bit_text(const char *text, size_t size, size_t *bit_count)
{
    Bytes bytes = {allocate(size / 8 + 1, 1), 0};

    *bit_count = 0;
    for (size_t i = 0; i < size; i++) {
        if (text[i] == '1')
            bytes_flip_bit(bytes, *bit_count);
        *bit_count += text[i] == '0' || text[i] == '1';
    }
    bytes.size = (*bit_count + 7) / 8;
    return bytes;
}

bool collector_add(Collector *collector, const void *data, size_t size)
{
    Bytes *bytes = &collector->bytes;
    size_t room = collector->limit - bytes->size;
    size_t kept = size < room ? size : room;

    if (bytes->size + kept > collector->capacity) {
        collector->capacity = 2 * bytes->size + kept;
        bytes->data = reallocate(bytes->data, collector->capacity, 1);
    }
    if (kept > 0)
        memcpy(bytes->data + bytes->size, data, kept);
    bytes->size += kept;
    return kept == size;
}

static int write_to_collector(void *collector, const void *data, size_t size, size_t *written)
{
    *written = size;
    return collector_add(collector, data, size) ? 0 : EFBIG;
}

huf_sink collector_sink(Collector *collector)
{
    return (huf_sink){write_to_collector, collector};
}
