/* JSON values. They are pure ASCII, so they read the same under any locale. */
#pragma once

#include <stdio.h>

/* Both take UTF-8. The first allows NUL. */
void json_print_bytes(const char *bytes, size_t size, FILE *out);
void json_print_string(const char *text, FILE *out);

void json_print_number(double value, FILE *out);
