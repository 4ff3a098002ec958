/* A setup is all that the user has chosen in one window, as one plain value. To change something,
 * copy the struct, change the copy, and assign it. */
#pragma once

#include "app/model/page-names.h"
#include "sources/source.h"

#include <gio/gio.h>

typedef enum {
    ENCODING,
    DECODING,
} CodingMode;

/* This is what the user has typed on the pages. It outlasts an edit of the source. */
typedef struct {
    CodingMode mode;
    const char *texts[2];   /* by mode: a message and some bits. Either may be NULL. */
    const Codewords *tried; /* on the page Try a Code, or NULL */
} Typed;

typedef struct {
    Source source; /* with its unit, its block, its rule and its given code */
    GFile *file;   /* takes the place of the source's path and text; NULL for what is typed */
    Typed typed;
    Page page;
} Setup;

/* Gives *setup strings and references of its own, equal to those of `value`. It drops those that it
 * had, which `value` may share. Assigning a zeroed setup frees them. */
void setup_assign(Setup *setup, const Setup *value);

/* Says whether two setups have the same weights, so that they differ at most in what is made of
 * those. */
bool setup_reads_alike(const Setup *a, const Setup *b);
