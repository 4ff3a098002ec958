#include "draw/paper/drawing.h"

#include "base/memory.h"
#include "code/message/exercise.h"
#include "code/message/message-text.h"
#include "draw/charts/comparison-paint.h"
#include "draw/charts/histogram-paint.h"
#include "draw/paper/step-sheets.h"
#include "draw/paper/whole-drawings.h"
#include "draw/paper/worksheet.h"
#include "draw/slides/slide-caption.h"
#include "draw/slides/tree-slide.h"
#include "study/message/message-symbols.h"
#include "study/steps/steps.h"

#define TABLE_MARGIN 12.0
#define MAX_TABLE_SCALE 2.5

const char *const view_names[] = {"tree",  "histogram", "steps",     "compare",     "table",
                                  "nodes", "message",   "worksheet", "step-sheets", NULL};

bool view_is_a4(View view)
{
    return view == VIEW_WORKSHEET || view == VIEW_STEP_SHEETS;
}

bool view_has_pages(View view)
{
    return view == VIEW_STEPS || view_is_a4(view);
}

static bool is_slide(const Drawing *drawing)
{
    return drawing->size.x > 0 || drawing->view == VIEW_STEPS;
}

static bool is_table(View view)
{
    return view == VIEW_TABLE || view == VIEW_NODES;
}

/* Says whether the page takes the size of what it shows. */
static bool is_whole(const Drawing *drawing)
{
    return !is_slide(drawing) &&
           (drawing->view == VIEW_TREE || drawing->view == VIEW_MESSAGE || is_table(drawing->view));
}

static TableContent table_of(const Drawing *drawing)
{
    const Analysis *analysis = drawing->analysis;

    return drawing->view == VIEW_TABLE
               ? full_code_table(analysis)
               : node_table(analysis, huf_tree_node_count(analysis->construction));
}

Problem *drawing_check(const Drawing *drawing)
{
    if (drawing->exercises.count > 0)
        return NULL;
    /* A tree that a file stores but never uses still has its shape and its codes. */
    bool needs_counts = !drawing->analysis->is_foreign ||
                        (drawing->view != VIEW_TREE && drawing->view != VIEW_TABLE);

    if ((needs_counts ? drawing->analysis->distinct : drawing->analysis->leaf_count) == 0)
        return problem_new(drawing->analysis->is_foreign ? PROBLEM_TREE_UNUSED
                                                         : PROBLEM_SOURCE_EMPTY);
    if (drawing->view == VIEW_TREE && is_whole(drawing) &&
        drawing->analysis->leaf_count > MAX_WHOLE_LEAVES)
        return problem_new(PROBLEM_TREE_TOO_LARGE_TO_DRAW, .limit = MAX_WHOLE_LEAVES);
    if (is_table(drawing->view) && is_whole(drawing) &&
        table_of(drawing).row_count > MAX_DRAWN_ROWS)
        return problem_new(PROBLEM_TABLE_TOO_LARGE_TO_DRAW, .limit = MAX_DRAWN_ROWS);
    if (drawing->view == VIEW_WORKSHEET && drawing->analysis->leaf_count > MAX_WORKSHEET_SYMBOLS)
        return problem_new(PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET, .limit = MAX_WORKSHEET_SYMBOLS);
    if (drawing->view == VIEW_COMPARISON && !drawing->comparison)
        return problem_new(PROBLEM_COMPARISON_NOT_READY);
    if (drawing_count_pages(drawing) > MAX_STEP_PAGES)
        return problem_new(PROBLEM_TOO_MANY_PAGES, .limit = MAX_STEP_PAGES);
    return NULL;
}

unsigned drawing_count_pages(const Drawing *drawing)
{
    if (drawing->view == VIEW_WORKSHEET)
        return 2 * MAX(1, drawing->exercises.count);
    if (drawing->view == VIEW_STEP_SHEETS)
        return step_sheets_count(drawing->analysis);
    return drawing->view == VIEW_STEPS ? steps_last(drawing->analysis) + 1 : 1;
}

/* Paints a caption and frees its texts. Returns the room that is left above it. */
static Point paint_caption(const Canvas *canvas, Point size, SlideCaption caption)
{
    double scale = slide_scale(size.x, size.y);
    double height = size.y - slide_caption_height(&caption, canvas->typesetter, size.x, scale);

    slide_caption_paint(canvas, &caption, size.x, size.y, scale);
    slide_caption_clear(&caption);
    return (Point){size.x, height};
}

/* Returns the size of the page, and paints it too if the canvas has a cairo context. */
static Point draw_message(const Drawing *drawing, const Canvas *canvas)
{
    Message *own =
        drawing->message ? NULL : message_of_source(drawing->analysis, MAX_SHOWN_SYMBOLS);
    const Message *message = drawing->message ? drawing->message : own;
    StripContent strip = {message, drawing->is_decoded ? STRIP_DECODING : STRIP_ENCODING,
                          .step = drawing->is_decoded ? message->bit_count : message->word_count};
    AUTO_FREE char *sentence = describe_encoding(message, message->word_count);
    Point size = drawing->size;

    append_sentence(&sentence, describe_stray_bits(message));
    if (is_whole(drawing)) {
        size = draw_whole_message(canvas, strip, sentence);
    } else {
        double scale = slide_scale(size.x, size.y);
        Point room =
            paint_caption(canvas, size, (SlideCaption){.sentence = g_steal_pointer(&sentence)});
        g_autoptr(TreeSlide) slide =
            tree_slide_new(tree_slide_of_message(strip, drawing->options.weights),
                           canvas->typesetter, (Point){room.x / scale, room.y / scale});

        cairo_scale(canvas->cr, scale, scale);
        tree_slide_paint(canvas, slide, 1);
    }
    message_free(own);
    return size;
}

static Point draw_whole(const Drawing *drawing, const Canvas *canvas)
{
    if (drawing->view == VIEW_TREE)
        return draw_whole_tree(canvas, drawing->analysis, drawing->options.weights);
    return drawing->view == VIEW_MESSAGE ? draw_message(drawing, canvas)
                                         : draw_whole_table(canvas, table_of(drawing));
}

Point drawing_measure(const Drawing *drawing, Typesetter *typesetter)
{
    if (view_is_a4(drawing->view))
        return (Point){A4_WIDTH, A4_HEIGHT};
    if (drawing->size.x > 0)
        return drawing->size;
    if (is_whole(drawing))
        return draw_whole(drawing, &(Canvas){.typesetter = typesetter});
    return (Point){SLIDE_WIDTH, drawing->view == VIEW_HISTOGRAM ? SLIDE_WIDTH / 2 : SLIDE_HEIGHT};
}

static void paint_folded_tree(const Drawing *drawing, const Canvas *canvas, Point size)
{
    WeightDisplay weights = drawing->options.weights;
    Point room =
        paint_caption(canvas, size, slide_caption_of_node(drawing->analysis, weights, HUF_NONE));
    g_autoptr(Diagram) diagram = diagram_new(drawing->analysis, weights, canvas->typesetter);
    g_autoptr(TreeViewport) viewport =
        tree_viewport_new(diagram, room.x, room.y, slide_scale(size.x, size.y));

    tree_paint(canvas, viewport->scene, emphasis_on(HUF_NONE));
}

static void paint_histogram(const Drawing *drawing, const Canvas *canvas, Point size)
{
    double scale = slide_scale(size.x, size.y);
    g_autoptr(Histogram) histogram = histogram_new(
        drawing->analysis, drawing->options, canvas->typesetter, size.x / scale, size.y / scale);

    cairo_scale(canvas->cr, scale, scale);
    histogram_paint(canvas, histogram, HUF_NONE, HUF_NONE);
}

static void paint_table_slide(const Drawing *drawing, const Canvas *canvas, Point size)
{
    double scale = slide_scale(size.x, size.y);
    Box area = box_grow((Box){0, 0, size.x / scale, size.y / scale}, -TABLE_MARGIN);
    g_autoptr(TableLayout) table = table_layout_new(table_of(drawing), canvas->typesetter,
                                                    box_size(area), MAX_TABLE_SCALE, HUF_NONE);
    Box place = box_around(box_centre(area), table->size.x, table->size.y);

    cairo_scale(canvas->cr, scale, scale);
    table_paint(canvas, table, (Point){place.left, place.top}, HUF_NONE);
}

static void paint_worksheet(const Drawing *drawing, const Canvas *canvas, unsigned page)
{
    const Exercises *exercises = &drawing->exercises;
    const Message *chosen[2] = {NULL, NULL};

    chosen[drawing->is_decoded] = drawing->message;

    if (exercises->count == 0) {
        worksheet_paint(canvas, drawing->analysis, 0, chosen, page > 0);
        return;
    }

    uint32_t number = exercises->first + page % exercises->count;
    AUTO_FREE char *text = exercise_text(number);
    AUTO_PROBLEM *problem = NULL;
    Analysis *analysis = source_analyse(&(Source){SOURCE_TEXT, .text = text, .unit = UNIT_CHAR,
                                                  .block = 1, .rule = exercises->rule},
                                        NULL, &problem);
    worksheet_paint(canvas, analysis, number, chosen, page >= exercises->count);
    analysis_free(analysis);
}

static void paint_fixed_size(const Drawing *drawing, const Canvas *canvas, Point size,
                             unsigned page)
{
    switch (drawing->view) {
    case VIEW_TREE:
        paint_folded_tree(drawing, canvas, size);
        break;
    case VIEW_HISTOGRAM:
        paint_histogram(drawing, canvas, size);
        break;
    case VIEW_STEPS:
        step_paint(canvas, drawing->analysis, page, drawing->options.weights, size,
                   slide_scale(size.x, size.y));
        break;
    case VIEW_COMPARISON:
        comparison_paint(canvas, drawing->comparison, size, slide_scale(size.x, size.y));
        break;
    case VIEW_TABLE:
    case VIEW_NODES:
        paint_table_slide(drawing, canvas, size);
        break;
    case VIEW_MESSAGE:
        draw_message(drawing, canvas);
        break;
    case VIEW_WORKSHEET:
        paint_worksheet(drawing, canvas, page);
        break;
    case VIEW_STEP_SHEETS:
        step_sheet_paint(canvas, drawing->analysis, drawing->options.weights, page);
        break;
    }
}

void drawing_paint(const Drawing *drawing, unsigned page, cairo_t *cr, Typesetter *typesetter)
{
    const Palette palette = is_slide(drawing) ? palette_for_projector(false) : *palette_for(false);
    const Canvas canvas = {cr, &palette, typesetter};
    Point size = drawing_measure(drawing, typesetter);

    cairo_save(cr);
    cairo_rectangle(cr, 0, 0, size.x, size.y);
    cairo_clip(cr);
    canvas_clear(&canvas);
    if (is_whole(drawing))
        draw_whole(drawing, &canvas);
    else
        paint_fixed_size(drawing, &canvas, size, page);
    cairo_restore(cr);
}
