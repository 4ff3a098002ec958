/* Numbers and units as the user's locale writes them. */
#pragma once

#include <stdint.h>

/* 1,046,414 */
char *format_count(uint64_t count);

/* 4.530 */
char *format_decimal(double value, int decimals);

/* 0.25, in every locale. */
char *format_plain_number(double value);

/* 43.1%, from 0.431. A share too small to show gives "< 0.1%", never zero. */
char *format_percent(double share, int decimals);

/* The number of that percentage alone, in as few figures as tell shares apart: 43, 9.7, 0.04. */
char *format_short_share(double share);

/* 595,725 bytes */
char *format_bytes(uint64_t count);

/* 28 bits */
char *format_bits(uint64_t count);

/* 4.530 bits */
char *format_mean_bits(double bits, int decimals);

/* part / whole, or 0 if there is no whole. */
double share_of(uint64_t part, uint64_t whole);
