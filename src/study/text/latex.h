/* LaTeX that pdflatex takes, whatever the symbols. */
#pragma once

#include <stdio.h>

/* A whole document goes between these two. */
void latex_begin(FILE *out);
void latex_end(FILE *out);

/* A character that pdflatex's fonts lack is written as its number, such as U+03B1. */
void latex_print_text(const char *text, FILE *out);
