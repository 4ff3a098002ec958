#include "draw/paper/step-sheets.h"

#include "base/memory.h"
#include "draw/paper/worksheet.h"
#include "draw/slides/slide-caption.h"
#include "draw/trees/forest-view.h"
#include "study/steps/steps.h"

#define ROWS 3
#define GAP 8.0

/* This makes the smallest text 7 points high. */
#define PAPER_SCALE 0.6

/* More leaves than this need the whole width of the page. */
#define MAX_LEAVES_IN_TWO_COLUMNS 10

static unsigned count_columns(const Analysis *analysis)
{
    return analysis->leaf_count <= MAX_LEAVES_IN_TWO_COLUMNS ? 2 : 1;
}

unsigned step_sheets_count(const Analysis *analysis)
{
    return steps_last(analysis) / (ROWS * count_columns(analysis)) + 1;
}

void step_paint(const Canvas *canvas, const Analysis *analysis, uint32_t step,
                WeightDisplay weights, Point size, double scale)
{
    g_auto(SlideCaption) caption = slide_caption_of_step(analysis, step);
    ForestFrame frame = {weights, size.x,
                         size.y - slide_caption_height(&caption, canvas->typesetter, size.x, scale),
                         scale};
    Forest *forest = steps_forest(analysis, step);
    g_autoptr(ForestView) view = forest_view_new(forest, HUF_NONE, frame, canvas->typesetter);

    slide_caption_paint(canvas, &caption, size.x, size.y, scale);
    forest_view_paint(canvas, view);
    forest_free(forest);
}

void step_sheet_paint(const Canvas *canvas, const Analysis *analysis, WeightDisplay weights,
                      unsigned page)
{
    unsigned columns = count_columns(analysis);
    Point pitch = {(A4_WIDTH - 2 * A4_MARGIN + GAP) / columns,
                   (A4_HEIGHT - 2 * A4_MARGIN + GAP) / ROWS};
    Point size = {(pitch.x - GAP) / PAPER_SCALE, (pitch.y - GAP) / PAPER_SCALE};
    uint32_t step = page * ROWS * columns;

    for (unsigned row = 0; row < ROWS; row++) {
        for (unsigned column = 0; column < columns && step <= steps_last(analysis);
             column++, step++) {
            AUTO_FREE char *number = format("%u / %u", step, steps_last(analysis));

            canvas_enter(canvas, (Point){A4_MARGIN + column * pitch.x, A4_MARGIN + row * pitch.y},
                         PAPER_SCALE);
            canvas_add_rounded_box(canvas, box_at((Point){0, 0}, size), GAP);
            canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline,
                                    0.8);
            canvas_aligned_text(canvas, TEXT_STRONG, number, (Point){GAP, 1.5 * GAP}, FROM_LEFT,
                                canvas->palette->faint_text);
            cairo_translate(canvas->cr, 0, 2 * GAP);
            step_paint(canvas, analysis, step, weights, (Point){size.x, size.y - 3 * GAP}, 1);
            cairo_restore(canvas->cr);
        }
    }
}
