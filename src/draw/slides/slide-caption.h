/* The strip under a slide: a symbol and its code in large type, and a sentence. */
#pragma once

#include "draw/canvas/canvas.h"
#include "study/analysis/weight-text.h"

/* At this size, a slide's smallest text has 18 pixels. */
#define SLIDE_WIDTH 1024.0
#define SLIDE_HEIGHT 768.0
#define SLIDE_SCALE 1.5

/* Any of the three may be NULL. The band owns them. */
typedef struct {
    char *title;
    char *code;
    char *sentence;
    unsigned lines; /* kept free for the sentence, so that the slide above holds still */
} SlideCaption;

/* The smallest scale for a slide of this size. */
double slide_scale(double width, double height);

/* A node's code and figures; for HUF_NONE, those of the whole source. */
SlideCaption slide_caption_of_node(const Analysis *analysis, WeightDisplay weights, uint32_t node);
SlideCaption slide_caption_of_step(const Analysis *analysis, uint32_t step);

void slide_caption_clear(SlideCaption *caption);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SlideCaption, slide_caption_clear)

double slide_caption_height(const SlideCaption *caption, Typesetter *typesetter, double width,
                            double scale);

/* Along the bottom of a slide of this size. */
void slide_caption_paint(const Canvas *canvas, const SlideCaption *caption, double width,
                         double height, double scale);
