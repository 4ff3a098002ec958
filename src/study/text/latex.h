/* This module writes LaTeX that pdflatex can compile, whatever characters the symbols hold. */
#pragma once

#include <stdio.h>

/* These two print the start of a document, with the packages that it needs, and its end. */
void latex_begin(FILE *out);
void latex_end(FILE *out);

/* Prints UTF-8 text, and escapes what is special to LaTeX. A character that pdflatex's fonts lack
 * is written as its number, such as U+03B1. */
void latex_print_text(const char *text, FILE *out);
