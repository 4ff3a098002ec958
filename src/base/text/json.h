/* This module prints JSON strings and numbers. Its output is pure ASCII, so it reads the same in
 * any locale. */
#pragma once

#include <stdio.h>

/* Prints `size` bytes of UTF-8, which may include NUL, as a JSON string. A byte that is not valid
 * UTF-8 becomes the replacement character, U+FFFD. */
void json_print_bytes(const char *bytes, size_t size, FILE *out);

/* Does the same for UTF-8 text that ends with a NUL. */
void json_print_string(const char *text, FILE *out);

void json_print_number(double value, FILE *out);
