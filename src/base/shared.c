#include "base/shared.h"

#include "base/memory.h"

#include <stdatomic.h>
#include <string.h>

/* This stands in memory just before the value. */
typedef struct {
    _Alignas(max_align_t) atomic_size_t references;
    void (*clear)(void *value);
} Header;

void *shared_new(size_t size, void (*clear)(void *value))
{
    Header *header = allocate(1, sizeof *header + size);

    atomic_init(&header->references, 1);
    header->clear = clear;
    return header + 1;
}

void *shared_ref(const void *value)
{
    if (value)
        atomic_fetch_add(&((Header *)value - 1)->references, 1);
    return (void *)value;
}

void shared_unref(const void *value)
{
    Header *header = value ? (Header *)value - 1 : NULL;

    if (header && atomic_fetch_sub(&header->references, 1) == 1) {
        header->clear(header + 1);
        free(header);
    }
}

void shared_set(void *slot, const void *value)
{
    const void *old = NULL;

    shared_ref(value);
    memcpy(&old, slot, sizeof old);
    memcpy(slot, &value, sizeof value);
    shared_unref(old);
}
