/* A sort of a million elements takes longer than the user should wait after a cancel, and qsort()
 * cannot be stopped. This one can. */
#pragma once

#include "base/cancel.h"

/* Orders two elements, as for qsort_r(). */
typedef int (*Comparator)(const void *first, const void *second, void *context);

/* Sorts an array of `count` elements of `size` bytes. No two of them may compare equal. After a
 * cancel it returns false, and leaves them in no useful order. */
bool sort_array(void *array, size_t count, size_t size, Comparator compare, void *context,
                const huf_options *options);
