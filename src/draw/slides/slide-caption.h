/* A slide's caption is the strip along its bottom. It shows a sentence, and may also show a node's
 * title and its code in large type. */
#pragma once

#include "code/message/message.h"
#include "code/weight-text.h"
#include "draw/canvas/canvas.h"

/* A slide of this size is drawn at SLIDE_SCALE or more, so its smallest text has 18 pixels. */
#define SLIDE_WIDTH 1024.0
#define SLIDE_HEIGHT 768.0
#define SLIDE_SCALE 1.5

/* Any of the strings may be NULL. The caption owns them, and slide_caption_clear() frees
 * them. */
typedef struct {
    char *title;
    char *code;
    char *sentence;
    char *counter;  /* the place in the lesson */
    unsigned lines; /* kept free for the sentence, so that the drawing above does not move */
} SlideCaption;

/* Returns the smallest scale at which to draw on a slide of this size. */
double slide_scale(double width, double height);

/* Returns a caption with a node's code and figures, or the figures of the whole source for
 * HUF_NONE. */
SlideCaption slide_caption_of_node(const Code *code, WeightDisplay weights, uint32_t node);

/* Returns a caption that describes a step of building the tree. */
SlideCaption slide_caption_of_step(const Code *code, uint32_t step);

/* Returns a caption for a step of encoding or decoding, as message-text.h describes it. */
SlideCaption slide_caption_of_message(const Message *message, const Message *sent, bool is_decoding,
                                      uint32_t step);

/* Returns all that a caption says, on one line. */
char *slide_caption_to_text(const SlideCaption *caption);

void slide_caption_clear(SlideCaption *caption);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlideCaption, slide_caption_clear)

double slide_caption_height(const SlideCaption *caption, Typesetter *typesetter, double width,
                            double scale);

/* Returns the scale of a caption on a slide that the user has enlarged. It shrinks back as far as
 * it must to leave `kept_height` to the rest. */
double slide_caption_scale(const SlideCaption *caption, Typesetter *typesetter, Point size,
                           double magnification, double kept_height);

/* Paints the caption along the bottom of a slide of this size. */
void slide_caption_paint(const Canvas *canvas, const SlideCaption *caption, double width,
                         double height, double scale);

/* Does the same at the slide's own scale, and frees its texts. Returns the room left above. */
Point slide_caption_paint_and_clear(const Canvas *canvas, Point size, SlideCaption caption);
