#include "base/streams.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

static int read_memory(void *context, void *buffer, size_t capacity, size_t *size)
{
    Bytes *rest = context;

    *size = rest->size < capacity ? rest->size : capacity;
    if (*size > 0) {
        memcpy(buffer, rest->data, *size);
        *rest = (Bytes){rest->data + *size, rest->size - *size};
    }
    return 0;
}

huf_source memory_source(Bytes *rest)
{
    return (huf_source){.read = read_memory, .context = rest, .expected_size = rest->size};
}

static int write_to_descriptor(void *descriptor, const void *data, size_t size, size_t *written)
{
    ssize_t result = write(*(int *)descriptor, data, size);

    *written = result < 0 ? 0 : (size_t)result;
    return result < 0 ? errno : 0;
}

huf_sink descriptor_sink(int *descriptor)
{
    return (huf_sink){write_to_descriptor, descriptor};
}
