/* The steps of the construction show one to a slide, or several to a sheet, each with its
 * sentence. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/steps/steps.h"
#include "draw/slides/slide-caption.h"
#include "draw/trees/forest-view.h"

#define ROWS 3
#define GAP 8.0

/* This makes the smallest text 7 points high. */
#define PAPER_SCALE 0.6

/* More leaves than this need the whole width of the page. */
#define MAX_LEAVES_IN_TWO_COLUMNS 10

static unsigned count_columns(const Code *code)
{
    return code->leaf_count <= MAX_LEAVES_IN_TWO_COLUMNS ? 2 : 1;
}

static unsigned count_sheets(const Drawing *drawing)
{
    return steps_last(drawing->code) / (ROWS * count_columns(drawing->code)) + 1;
}

static unsigned count_slides(const Drawing *drawing)
{
    return steps_last(drawing->code) + 1;
}

/* Paints one step and its caption from (0, 0), at this scale or a larger one. */
static void paint_step(const Drawing *drawing, const Canvas *canvas, Point size, uint32_t step,
                       double scale)
{
    const Code *code = drawing->code;
    g_auto(SlideCaption) caption = slide_caption_of_step(code, step);
    ForestFrame frame = {drawing->options.weights, size.x,
                         size.y - slide_caption_height(&caption, canvas->typesetter, size.x, scale),
                         scale, scale > 1 ? MAX_SLIDE_ENLARGEMENT : MAX_ENLARGEMENT};
    AUTO_SHARED Forest *forest = steps_forest(code, step);
    g_autoptr(ForestView) view = forest_view_new(forest, HUF_NONE, frame, canvas->typesetter);

    slide_caption_paint(canvas, &caption, size.x, size.y, scale);
    forest_view_paint(canvas, view);
}

static void paint_slide(const Drawing *drawing, const Canvas *canvas, Point size, unsigned page)
{
    paint_step(drawing, canvas, size, page, slide_scale(size.x, size.y));
}

static void paint_sheet(const Drawing *drawing, const Canvas *canvas, Point paper, unsigned page)
{
    const Code *code = drawing->code;
    unsigned columns = count_columns(code);
    Point pitch = {(paper.x - 2 * SHEET_MARGIN + GAP) / columns,
                   (paper.y - 2 * SHEET_MARGIN + GAP) / ROWS};
    Point size = {(pitch.x - GAP) / PAPER_SCALE, (pitch.y - GAP) / PAPER_SCALE};
    uint32_t step = page * ROWS * columns;

    for (unsigned row = 0; row < ROWS; row++) {
        for (unsigned column = 0; column < columns && step <= steps_last(code); column++, step++) {
            AUTO_FREE char *number = format("%u / %u", step, steps_last(code));

            canvas_enter(canvas,
                         (Point){SHEET_MARGIN + column * pitch.x, SHEET_MARGIN + row * pitch.y},
                         PAPER_SCALE);
            canvas_add_rounded_box(canvas, box_at((Point){0, 0}, size), GAP);
            canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline,
                                    0.8);
            canvas_aligned_text(canvas, TEXT_STRONG, number, (Point){GAP, 1.5 * GAP}, FROM_LEFT,
                                canvas->palette->faint_text);
            cairo_translate(canvas->cr, 0, 2 * GAP);
            paint_step(drawing, canvas, (Point){size.x, size.y - 3 * GAP}, step, 1);
            cairo_restore(canvas->cr);
        }
    }
}

const View steps_view = {
    .name = "steps",
    /* Translators: those of the construction of the tree. */
    .menu_label = N_("_Steps"),
    .paper = PAPER_SLIDES,
    .subject = SHOWS_STEPS,
    .printed_as = &step_sheets_view,
    .paint = paint_slide,
    .count_pages = count_slides,
};

/* It has no menu of its own: it stands in that of the steps. */
const View step_sheets_view = {
    .name = "step-sheets",
    .paper = PAPER_SHEETS,
    .subject = SHOWS_STEPS,
    .paint = paint_sheet,
    .count_pages = count_sheets,
};
