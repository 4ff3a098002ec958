/* In deflate, a symbol for a length or a distance stands for a range of values. Extra bits follow
 * its code, and say which. These are the tables of RFC 1951, section 3.2.5. */
#pragma once

#include <stdint.h>

#define END_OF_BLOCK 256
#define FIRST_LENGTH_SYMBOL 257
#define LENGTH_SYMBOLS 29
#define DISTANCE_SYMBOLS 30

/* In the tree that sends the other two, the symbols from here on repeat a length. */
#define FIRST_REPEAT_SYMBOL 16

typedef struct {
    uint16_t first;
    uint8_t extra_bits;
} ValueRange;

/* clang-format off */
static const ValueRange length_ranges[LENGTH_SYMBOLS] = {
    {3, 0}, {4, 0}, {5, 0}, {6, 0}, {7, 0}, {8, 0}, {9, 0}, {10, 0},
    {11, 1}, {13, 1}, {15, 1}, {17, 1}, {19, 2}, {23, 2}, {27, 2}, {31, 2},
    {35, 3}, {43, 3}, {51, 3}, {59, 3}, {67, 4}, {83, 4}, {99, 4}, {115, 4},
    {131, 5}, {163, 5}, {195, 5}, {227, 5}, {258, 0},
};

static const ValueRange distance_ranges[DISTANCE_SYMBOLS] = {
    {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 1}, {7, 1}, {9, 2}, {13, 2},
    {17, 3}, {25, 3}, {33, 4}, {49, 4}, {65, 5}, {97, 5}, {129, 6}, {193, 6},
    {257, 7}, {385, 7}, {513, 8}, {769, 8}, {1025, 9}, {1537, 9}, {2049, 10}, {3073, 10},
    {4097, 11}, {6145, 11}, {8193, 12}, {12289, 12}, {16385, 13}, {24577, 13},
};
/* clang-format on */

/* The first repeats the previous length, and the others the length 0. */
static const ValueRange repeat_ranges[3] = {{3, 2}, {3, 3}, {11, 7}};
