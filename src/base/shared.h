/* A shared value counts the references to it, and is freed with the last. Its maker fills it in,
 * and it never changes once it has a second reference. So any thread may read it, and no holder
 * depends on how long another keeps it. */
#pragma once

#include <stddef.h>

/* Returns a zeroed value with one reference. `clear` frees what it holds. */
__attribute__((returns_nonnull)) void *shared_new(size_t size, void (*clear)(void *value));

/* These accept NULL. The first returns the value. */
void *shared_ref(const void *value);
void shared_unref(const void *value);

/* `slot` is the address of a pointer. It drops its reference, and takes one to the value. */
void shared_set(void *slot, const void *value);

/* Declares a pointer whose reference is dropped when it goes out of scope. */
#define AUTO_SHARED __attribute__((cleanup(shared_clear)))

static inline void shared_clear(void *slot)
{
    shared_set(slot, NULL);
}
