/* These are the sources that Ramure brings: the start page's worked examples, and the exercises. */
#pragma once

#include "code/exercises/exercise.h"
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

/* Returns the source of an exercise that exists. It writes its text, and borrows that. */
Source exercise_source(uint32_t number, char text[EXERCISE_TEXT_SIZE]);
