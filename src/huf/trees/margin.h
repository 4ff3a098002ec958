/* The fast coders touch a few bytes past their data, so their buffers end in margins. Most of those
 * buffers are fields of one struct, and AddressSanitizer cannot see an overflow from one field into
 * the next. So a build with that sanitizer also asserts that each margin is wide enough. In any
 * other build the condition is compiled, but never evaluated. */
#pragma once

#include <assert.h>

/* GCC and Clang announce the sanitizer in different ways. */
#if defined(__SANITIZE_ADDRESS__)
#define HUF_ASSERT_MARGIN(condition) assert(condition)
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define HUF_ASSERT_MARGIN(condition) assert(condition)
#endif
#endif

#ifndef HUF_ASSERT_MARGIN
#define HUF_ASSERT_MARGIN(condition) ((void)(0 && (condition)))
#endif
