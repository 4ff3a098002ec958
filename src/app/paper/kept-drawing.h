/* An export or a print goes on after the window has moved to something else. A kept drawing holds
 * all that its drawing points to, and none of that changes, so any thread may paint it. */
#pragma once

#include "app/session/session.h"
#include "draw/paper/drawing.h"

/* These say where the answers of some homework go. Each is the name of a view, but for the one that
 * stands for a file of questions and another of answers. The list ends with NULL. */
#define ANSWERS_APART "apart"
extern const char *const answer_placings[];

typedef struct {
    Drawing drawing;
    unsigned page;            /* the one on screen */
    char *name;               /* of what it shows */
    Problem *problem;         /* why it cannot be drawn, or NULL */
    RamureDocument *document; /* NULL for exercises */
} KeptDrawing;

/* The session must have a tree. A name that is no view's, such as "", means the one on screen. */
KeptDrawing *kept_drawing_of_view(RamureSession *session, const char *view_name);

/* The exercises follow the session's rule and conventions. */
KeptDrawing *kept_drawing_of_exercises(RamureSession *session, const View *view, uint32_t first,
                                       uint32_t count);

/* Call it on the main thread. */
void kept_drawing_free(KeptDrawing *kept);
