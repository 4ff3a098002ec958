/* The first slide of a lesson shows the text, and under it a bar for each symbol with its count.
 * The symbols are counted in turn, heaviest first. Lengths are at scale 1. */
#pragma once

#include "draw/charts/message-strip.h"
#include "draw/slides/slide-caption.h"

typedef struct {
    const Code *code;
    uint32_t counted; /* how many symbols show their counts */
    uint32_t rank;    /* of the symbol that is highlighted, and shows its count too; or HUF_NONE */
    Message *text;    /* NULL for a table, and so is the strip */
    MessageStrip *strip;

    Box bars;
    double scale; /* of their texts */
    double column_width;
    uint32_t first_rank;
    uint32_t column_count;
} CountSlide;

/* Says whether the source is a text so short that it all shows. Otherwise every count shows at
 * once. */
bool class_can_count(const Code *code);

CountSlide *count_slide_new(const Code *code, uint32_t counted, uint32_t rank,
                            Typesetter *typesetter, Point size);
void count_slide_free(CountSlide *slide);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(CountSlide, count_slide_free)

void count_slide_paint(const Canvas *canvas, const CountSlide *slide);

/* Returns the leaf of the symbol whose label is under a point, or HUF_NONE. */
uint32_t count_slide_hit(const CountSlide *slide, Point point);

SlideCaption count_slide_caption(const Code *code, uint32_t rank);
