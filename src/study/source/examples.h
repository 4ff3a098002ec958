/* The worked examples of the start page. */
#pragma once

#include "study/source/source.h"

typedef struct {
    const char *id;
    const char *title; /* NULL if the text will do */
    Source source;
} Example;

/* The list ends with one whose id is NULL. */
extern const Example examples[];

const char *example_title(const Example *example);
