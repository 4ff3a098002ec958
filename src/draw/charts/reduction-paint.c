#include "draw/charts/reduction-paint.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/weight-text.h"

#include <math.h>

#define LINE 21.0
#define PADDING 5.0
#define DIGIT_WIDTH 13.0
#define LINK_WIDTH 22.0
#define MAX_SCALE 2.2

typedef struct {
    const Code *code;
    double symbol_width;
    double code_width;
    double weight_width;

    /* These are the part that shows. */
    uint32_t first_column;
    uint32_t last_column;
    uint32_t first_row;
} Layout;

static Layout measure(const Code *code, Typesetter *typesetter)
{
    const Tree *tree = code->joins;
    AUTO_FREE char *first_title = reduction_title(code, 0);
    AUTO_FREE char *last_title = reduction_title(code, reduction_column_count(code) - 1);
    Layout layout = {code, text_width(typesetter, TEXT_STRONG, _("Symbol")),
                     text_width(typesetter, TEXT_STRONG, _("Code")),
                     .weight_width = fmax(text_width(typesetter, TEXT_STRONG, first_title),
                                          text_width(typesetter, TEXT_STRONG, last_title)) -
                                     DIGIT_WIDTH - LINK_WIDTH};

    for (uint32_t node = 0; node < tree->node_count; node++) {
        AUTO_FREE char *weight = format_weight(code->weights, tree->nodes[node].weight);
        AUTO_FREE char *word = reduction_code(code, node);
        const char *label = code_leaf_label(code, &tree->nodes[node]);

        layout.symbol_width = fmax(layout.symbol_width, text_width(typesetter, TEXT_SYMBOL, label));
        layout.code_width = fmax(layout.code_width, text_width(typesetter, TEXT_SYMBOL, word));
        layout.weight_width =
            fmax(layout.weight_width, text_width(typesetter, TEXT_STRONG, weight));
    }
    layout.symbol_width += 2 * PADDING;
    layout.code_width += 2 * PADDING;
    layout.weight_width += 2 * PADDING;
    return layout;
}

static double left_of(const Layout *layout, uint32_t column)
{
    return (layout->first_column == 0 ? layout->symbol_width + layout->code_width : LINK_WIDTH) +
           (column - layout->first_column) * (layout->weight_width + DIGIT_WIDTH + LINK_WIDTH);
}

static uint32_t count_rows(const Code *code, uint32_t column)
{
    return code->joins->leaf_count - column * (code->joins->arity - 1);
}

/* The titles take the first line, and the rows that are left out share the next. */
static double middle_of(const Layout *layout, uint32_t row)
{
    double line =
        row < layout->first_row ? 1 : (layout->first_row > 0 ? 2 : 1) + row - layout->first_row;

    return (line + 0.5) * LINE;
}

static Point size_of(const Layout *layout)
{
    return (Point){left_of(layout, layout->last_column + 1),
                   middle_of(layout, count_rows(layout->code, layout->first_column) - 1) +
                       LINE / 2};
}

Point reduction_size(const Code *code, Typesetter *typesetter)
{
    Layout layout = measure(code, typesetter);

    layout.last_column = reduction_column_count(code) - 1;
    return size_of(&layout);
}

/* Keeps as many of the last columns as fit, with the end of each, where the joins are. */
static void crop(Layout *layout, Point room)
{
    uint32_t lines = (uint32_t)fmax(3, room.y / LINE) - 1;

    for (;; layout->first_column++) {
        uint32_t rows = count_rows(layout->code, layout->first_column);

        layout->first_row = rows > lines ? rows - lines + 1 : 0;
        if (layout->first_column == layout->last_column ||
            (size_of(layout).x <= room.x &&
             layout->first_row + layout->code->joins->arity <=
                 MAX(layout->code->joins->arity, count_rows(layout->code, layout->last_column))))
            return;
    }
}

static void paint_symbols(const Canvas *canvas, const Layout *layout, bool has_codes)
{
    const Code *code = layout->code;
    ReductionColumn leaves = reduction_column(code, 0);

    canvas_aligned_text(canvas, TEXT_STRONG, _("Symbol"), (Point){PADDING, LINE / 2}, FROM_LEFT,
                        canvas->palette->faint_text);
    canvas_aligned_text(canvas, TEXT_STRONG, _("Code"),
                        (Point){layout->symbol_width + PADDING, LINE / 2}, FROM_LEFT,
                        canvas->palette->faint_text);
    for (uint32_t row = layout->first_row; row < leaves.count; row++) {
        AUTO_FREE char *word = reduction_code(code, leaves.nodes[row]);

        canvas_aligned_text(
            canvas, TEXT_SYMBOL, code_leaf_label(code, &code->joins->nodes[leaves.nodes[row]]),
            (Point){PADDING, middle_of(layout, row)}, FROM_LEFT, canvas->palette->text);
        canvas_bits(canvas, has_codes ? word : "",
                    (Point){layout->symbol_width + PADDING, middle_of(layout, row)});
    }
}

static void paint_weights(const Canvas *canvas, const Layout *layout, uint32_t number)
{
    const Code *code = layout->code;
    const Palette *palette = canvas->palette;
    ReductionColumn column = reduction_column(code, number);
    AUTO_FREE char *title = reduction_title(code, number);
    double left = left_of(layout, number);

    canvas_aligned_text(canvas, TEXT_STRONG, title, (Point){left + PADDING, LINE / 2}, FROM_LEFT,
                        palette->faint_text);
    if (layout->first_row > 0)
        canvas_aligned_text(canvas, TEXT_STRONG, "…", (Point){left + PADDING, middle_of(layout, 0)},
                            FROM_LEFT, palette->faint_text);
    for (uint32_t row = layout->first_row; row < column.count; row++) {
        AUTO_FREE char *weight =
            format_weight(code->weights, code->joins->nodes[column.nodes[row]].weight);
        bool is_new = column.nodes[row] == reduction_new_node(code, number);
        double y = middle_of(layout, row);

        if (is_new) {
            canvas_add_rounded_box(
                canvas,
                (Box){left, y - LINE / 2 + 1, left + layout->weight_width - 1, y + LINE / 2 - 1},
                4);
            canvas_fill_and_outline(canvas, palette->soft_highlight, palette->outline, 0.8);
        }
        canvas_aligned_text(canvas, is_new ? TEXT_STRONG : TEXT_PLAIN, weight,
                            (Point){left + PADDING, y}, FROM_LEFT, palette->text);
    }
}

static void paint_join(const Canvas *canvas, const Layout *layout, uint32_t number)
{
    const Code *code = layout->code;
    ReductionColumn column = reduction_column(code, number);
    ReductionColumn next = reduction_column(code, number + 1);
    double bracket = left_of(layout, number + 1) - LINK_WIDTH + 3;
    double top = INFINITY;
    double bottom = 0;
    uint32_t new_row = 0;

    for (uint32_t row = 0; row < column.count; row++) {
        const char digit[] = {(char)('0' + code->joins->nodes[column.nodes[row]].digit), '\0'};

        if (!reduction_joins(code, number, column.nodes[row]))
            continue;
        top = fmin(top, middle_of(layout, row));
        bottom = middle_of(layout, row);
        if (row >= layout->first_row)
            canvas_bits(canvas, digit, (Point){bracket - DIGIT_WIDTH - 2, bottom});
    }
    while (next.nodes[new_row] != reduction_new_node(code, number + 1))
        new_row++;

    cairo_t *cr = canvas->cr;
    cairo_move_to(cr, bracket - 4, top);
    cairo_line_to(cr, bracket, top);
    cairo_line_to(cr, bracket, bottom);
    cairo_line_to(cr, bracket - 4, bottom);
    cairo_move_to(cr, bracket, (top + bottom) / 2);
    cairo_rel_line_to(cr, LINK_WIDTH / 3, 0);
    cairo_line_to(cr, bracket + LINK_WIDTH / 3, middle_of(layout, new_row));
    cairo_line_to(cr, left_of(layout, number + 1), middle_of(layout, new_row));
    canvas_set_colour(canvas, canvas->palette->faint_text);
    cairo_set_line_width(cr, canvas->palette->line_width);
    cairo_stroke(cr);
}

void reduction_paint(const Canvas *canvas, const Code *code, uint32_t step, Box area)
{
    Layout layout = measure(code, canvas->typesetter);
    Point room = box_size(area);
    uint32_t last = MIN(step, reduction_column_count(code) - 1);

    /* The finished table gives the scale and the place, so that nothing moves as it grows. */
    layout.last_column = reduction_column_count(code) - 1;

    Point whole = size_of(&layout);
    double scale = CLAMP(fmin(room.x / whole.x, room.y / whole.y), 1, MAX_SCALE);
    Point corner = {area.left + fmax(0, room.x - scale * whole.x) / 2,
                    area.top + fmax(0, room.y - scale * whole.y) / 2};

    /* The last step is about the codes, so it goes back to the first columns. */
    while (step > last && last > 0 && left_of(&layout, last + 1) > room.x)
        last--;
    layout.last_column = last;
    crop(&layout, room);
    canvas_enter(canvas, corner, scale);
    if (layout.first_column == 0)
        paint_symbols(canvas, &layout, step == steps_last(code));
    else
        canvas_aligned_text(canvas, TEXT_STRONG, "…", (Point){PADDING, LINE / 2}, FROM_LEFT,
                            canvas->palette->faint_text);
    for (uint32_t column = layout.first_column; column <= last; column++) {
        paint_weights(canvas, &layout, column);
        if (column < last)
            paint_join(canvas, &layout, column);
    }
    if (step > last && last + 1 < reduction_column_count(code))
        canvas_aligned_text(canvas, TEXT_STRONG, "…", (Point){size_of(&layout).x, 1.5 * LINE},
                            FROM_RIGHT, canvas->palette->faint_text);
    canvas_line(canvas, (Point){0, LINE - 1}, (Point){size_of(&layout).x, LINE - 1}, 0.6,
                canvas->palette->outline);
    cairo_restore(canvas->cr);
}
