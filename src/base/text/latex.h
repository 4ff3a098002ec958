/* This module writes LaTeX that pdflatex can compile, whatever characters the symbols hold. It also
 * reads those characters back. */
#pragma once

#include "base/text/utf8.h"

#include <stdio.h>

/* These two print the start of a document, with the packages that it needs, and its end. */
void latex_begin(FILE *out);
void latex_end(FILE *out);

/* Prints UTF-8 text, and escapes what is special to LaTeX. A character that pdflatex's fonts lack
 * is written as its number, such as U+03B1. */
void latex_print_text(const char *text, FILE *out);

/* Reads a command that prints one character, such as \%, \'e or \textvisiblespace. The text starts
 * at its backslash. Returns its length, or 0 if it is another kind of command. */
size_t latex_read_character(const char *text, char character[UTF8_MAX + 1]);

/* Does the same for a character that latex_print_text() has written as its number. */
size_t latex_read_numbered(const char *text, char character[UTF8_MAX + 1]);
