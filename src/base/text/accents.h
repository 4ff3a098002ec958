/* Unicode has two spellings of "é": one character, as keyboards type it, or "e" and then an accent,
 * as macOS saves it. This module goes from either to the other. Its texts are in UTF-8. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Each returns a copy, in which any invalid byte stays as it is. */
char *decompose_accents(const char *text);
char *compose_accents(const char *text);

/* Says whether two texts differ in that spelling at most. */
bool are_spellings_of_one_text(const char *first, const char *second);

/* Returns the size in bytes of the first character, with any accents that follow it. */
size_t accented_letter_size(const char *text);

bool is_ascii(const char *text);
