/* This is how Next and Previous go through the slides of a document. Most slides stand where the
 * page that shows the same thing does, so it only moves the document's state. */
#pragma once

#include "app/model/document.h"
#include "app/model/page-names.h"

typedef enum {
    PRESENT_PAGE,
    PRESENT_LESSON, /* from its start */

    /* Where it was left, if that was from this page. Otherwise it is the page that shows, but a
     * lesson's file does not start with its finished tree. */
    PRESENT_WHERE_LEFT,
} PresentationStart;

/* Returns the slide that a presentation starts on, while the window shows this page. */
Slide lesson_begin(RamureDocument *document, Page page, PresentationStart start);

/* Returns why a code has no such page, or NULL if it has one. */
Problem *page_check(Page page, const Code *code);

/* Returns this slide if Tab stops at it. Otherwise it returns the nearest at which it does, going
 * forward (1) or back (-1) round them all. */
Slide nearest_slide(Slide slide, int direction, const Code *code);

/* Returns the slide that the document presents, with its step. */
LessonPlace lesson_place(RamureDocument *document);

/* Returns the counter of that place, or NULL if it is outside the lesson. */
char *lesson_counter(RamureDocument *document);

/* The first presents a slide as it stands, and the second from its first step. */
void lesson_show(RamureDocument *document, Slide slide);
void lesson_enter(RamureDocument *document, Slide slide);

/* Goes one stop forward (1) or back (-1), and returns whether there was one. Any other count goes
 * to an end of the slide. */
bool lesson_step(RamureDocument *document, int count, Pace pace);

/* Moves an adjustment by whole steps, and returns whether it moved. */
bool steps_move(GtkAdjustment *steps, int count);
