/* This module writes numbers and units as the user's locale does. Each string is the caller's to
 * free. The examples are in English. */
#pragma once

#include <stdint.h>

/* Writes a whole number with its thousands grouped, as in "1,046,414". */
char *format_count(uint64_t count);

/* Writes a number with a fixed count of decimals, as in "4.530". */
char *format_decimal(double value, int decimals);

/* Does the same without the zeros at the end, as in "4.53". */
char *format_rounded(double value, int decimals);

/* Returns the usual count of decimals, or more if a small value needs them to show two figures. */
int decimals_for(double value, int usual);

/* Writes a number for other programs to read: "0.25" is the same in every locale. */
char *format_plain_number(double value);

/* Writes the share 0.431 as "43.1%". A share too small to show gives "< 0.1%", never zero. */
char *format_percent(double share, int decimals);

/* Writes a percentage short enough to fit in a node, with no sign: "43", "9.7" or "0.04". */
char *format_short_share(double share);

/* These three write a number with its unit: "595,725 bytes", "28 bits" and "4.530 bits". */
char *format_bytes(uint64_t count);
char *format_bits(uint64_t count);
char *format_mean_bits(double bits, int decimals);

/* Writes a size as file managers do, in powers of 1,000: "5.8 kB", or "13 bytes". */
char *format_short_size(uint64_t bytes);

/* Returns part / whole, or 0 if the whole is 0. */
double share_of(uint64_t part, uint64_t whole);

/* Translates `one` or `many`, and writes the count in place of its %s. */
char *format_plural(const char *one, const char *many, uint64_t count);
