/* These are the worked examples that the start page offers: short texts and tables of weights. */
#pragma once

#include "sources/source.h"

typedef struct {
    const char *id;    /* the name by which actions refer to it */
    const char *title; /* not translated yet; NULL if the source's text is the title */
    Source source;
} Example;

/* The list ends with an example whose id is NULL. */
extern const Example examples[];

/* Returns the title to show, in the user's language. */
const char *example_title(const Example *example);
