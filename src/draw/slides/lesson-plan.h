/* A lesson's plan is the order of its chapters, and the steps that Next stops at in each. The
 * presentation and the PDF of a lesson both follow it. */
#pragma once

#include "code/message/message.h"

typedef enum {
    /* These are the chapters, in order. */
    SLIDE_COUNT,
    SLIDE_BUILD,
    SLIDE_CODES,
    SLIDE_ENCODE,
    SLIDE_DECODE,
    SLIDE_ENTROPY,
    SLIDE_RESULT,

    /* These stand beside the lesson. Past the end of any of them, Next goes into it. */
    SLIDE_WORKING,
    SLIDE_FORMULAS,
    SLIDE_REDUCTION,
    SLIDE_TREE,
    SLIDE_HISTOGRAM,
    SLIDE_NODES,
    SLIDE_BITS,
    SLIDE_TRY,
    SLIDE_COMPARE,
    SLIDES,
} Slide;

/* The name of each slide in an action. The list ends with NULL. */
extern const char *const slide_names[];

const char *chapter_title(Slide chapter);

/* Returns why a code has no such slide, or NULL if it has one. */
Problem *slide_check(Slide slide, const Code *code);
bool has_slide(Slide slide, const Code *code);

/* Says whether the lesson of a code goes through this slide. */
bool is_chapter(Slide slide, const Code *code);

/* A lesson borrows all three. */
typedef struct {
    const Code *code;
    const Message *encoded;
    const Message *decoded;
} Lesson;

typedef enum {
    PACE_USUAL, /* a few steps one by one, then larger ones, then the rest at once */
    PACE_EVERY_STEP,
} Pace;

typedef struct {
    Slide slide;
    uint32_t step;   /* in Count and Codes, how many symbols have their answer */
    uint32_t stride; /* how many steps the slide before it is behind */
} LessonPlace;

/* These return the nearest stop of a chapter after a step and before it, or that step if there is
 * none. */
uint32_t next_stop(const Lesson *lesson, Slide chapter, uint32_t step, Pace pace);
uint32_t previous_stop(const Lesson *lesson, Slide chapter, uint32_t step, Pace pace);

/* Each stop is a slide, and they are numbered from 1. Whatever its source, a lesson has fewer than
 * 60 at the usual pace. */
uint32_t lesson_count_slides(const Lesson *lesson, Pace pace);
LessonPlace lesson_place_of_slide(const Lesson *lesson, uint32_t number);

/* Returns a counter such as "12 / 48", for the last stop at or before a place in a chapter. */
char *lesson_describe_place(const Lesson *lesson, LessonPlace place, Pace pace);
