#include "draw/charts/comparison-paint.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "draw/charts/axis.h"

#include <math.h>

#define MARGIN 12.0
#define LINE_HEIGHT 18.0
#define BARS_SHARE 0.6

/* The drawing needs this much space at scale 1. */
#define MIN_WIDTH 660.0
#define MIN_HEIGHT 330.0

static void fill_box(const Canvas *canvas, Box box, Colour colour)
{
    cairo_rectangle(canvas->cr, box.left, box.top, box.right - box.left, box.bottom - box.top);
    canvas_fill(canvas, colour);
}

static void paint_bar_legend(const Canvas *canvas, const Comparison *comparison, Box area)
{
    const Palette *palette = canvas->palette;
    const char *const names[] = {size_part_name(comparison, SIZE_DATA),
                                 size_part_name(comparison, SIZE_HEADER)};
    const Colour colours[] = {palette->bar, palette->text};
    Point at = {area.right, area.top + LINE_HEIGHT / 2};

    canvas_aligned_text(canvas, TEXT_STRONG,
                        comparison->is_short ? _("Bits (bytes of the file)") : _("Size in bytes"),
                        (Point){area.left, at.y}, FROM_LEFT, palette->text);
    for (size_t i = 0; i < LENGTH_OF(colours); i++) {
        at.x -=
            canvas_aligned_text(canvas, TEXT_PLAIN, names[i], at, FROM_RIGHT, palette->faint_text) +
            9;
        fill_box(canvas, box_around(at, 9, 9), colours[i]);
        at.x -= LINE_HEIGHT;
    }
}

void comparison_paint_bar(const Canvas *canvas, SizeParts parts, bool is_method, Box bar)
{
    const Palette *palette = canvas->palette;

    fill_box(canvas, bar,
             is_method ? palette->bar : blend_colours(palette->background, palette->outline, 0.55));
    bar.right = blend(bar.left, bar.right, share_of(parts.header, parts.header + parts.data));
    fill_box(canvas, bar, palette->text);
}

static char *figure_of_row(const Comparison *comparison, size_t row)
{
    const MethodSize *size = &comparison->sizes[row];
    AUTO_FREE char *total = size_cell(comparison, row, SIZE_TOTAL);
    AUTO_FREE char *bytes = format_count(size->header + size->data);

    return comparison->is_short ? format("%s (%s)", total, bytes) : copy_string(total);
}

static void paint_bars(const Canvas *canvas, const Comparison *comparison, Box area)
{
    const Palette *palette = canvas->palette;
    double title_width = 0;
    double figure_width = 0;

    for (size_t i = 0; i < comparison->size_count; i++) {
        AUTO_FREE char *title = size_cell(comparison, i, SIZE_TITLE);
        AUTO_FREE char *figure = figure_of_row(comparison, i);

        title_width = fmax(title_width, text_width(canvas->typesetter, TEXT_STRONG, title));
        figure_width = fmax(figure_width, text_width(canvas->typesetter, TEXT_STRONG, figure));
    }

    double left = area.left + title_width + MARGIN / 2;
    double pixels_per_unit =
        fmax(1, area.right - left - figure_width - MARGIN / 2) / (double)largest_size(comparison);
    double row_height =
        (area.bottom - area.top - LINE_HEIGHT) / (double)(comparison->size_count + 1);
    paint_bar_legend(canvas, comparison, area);

    /* Translators: a heading above the sizes that are not those of Ramure's own methods. */
    canvas_aligned_text(canvas, TEXT_PLAIN, _("for reference"),
                        (Point){left, area.top + LINE_HEIGHT + (METHODS + 0.6) * row_height},
                        FROM_LEFT, palette->faint_text);

    for (size_t i = 0; i < comparison->size_count; i++) {
        SizeParts parts = size_parts(comparison, i);
        AUTO_FREE char *title = size_cell(comparison, i, SIZE_TITLE);
        AUTO_FREE char *figure = figure_of_row(comparison, i);
        TextStyle style = size_is_smallest(comparison, i) ? TEXT_STRONG : TEXT_PLAIN;
        double y = area.top + LINE_HEIGHT + ((double)i + (i < METHODS ? 0.5 : 1.5)) * row_height;
        Box bar = {left, y - 0.36 * row_height,
                   left + (double)(parts.header + parts.data) * pixels_per_unit,
                   y + 0.36 * row_height};

        comparison_paint_bar(canvas, parts, i < METHODS, bar);
        canvas_aligned_text(canvas, style, title, (Point){left - MARGIN / 2, y}, FROM_RIGHT,
                            palette->text);
        canvas_aligned_text(canvas, style, figure, (Point){bar.right + MARGIN / 2, y}, FROM_LEFT,
                            palette->text);
    }
}

typedef struct {
    const Canvas *canvas;
    Box box;
    Axis axis;
} Plot;

static Point point_at(const Plot *plot, double block, double bits)
{
    return (Point){blend(plot->box.left, plot->box.right, (block - 0.5) / MAX_BLOCK),
                   blend(plot->box.bottom, plot->box.top, axis_position(&plot->axis, bits))};
}

static void paint_axes(const Plot *plot)
{
    const Canvas *canvas = plot->canvas;
    Colour faint = canvas->palette->faint_text;

    for (size_t i = 0; i < plot->axis.tick_count; i++) {
        AUTO_FREE char *tick = format_decimal(plot->axis.ticks[i], plot->axis.decimals);
        double y = point_at(plot, 1, plot->axis.ticks[i]).y;
        canvas_line(canvas, (Point){plot->box.left, y}, (Point){plot->box.right, y}, 1,
                    canvas->palette->grid);
        canvas_aligned_text(canvas, TEXT_PLAIN, tick, (Point){plot->box.left - 4, y}, FROM_RIGHT,
                            faint);
    }
    for (unsigned block = 1; block <= MAX_BLOCK; block++) {
        AUTO_FREE char *tick = format("%u", block);
        canvas_aligned_text(
            canvas, TEXT_PLAIN, tick,
            (Point){point_at(plot, block, 0).x, plot->box.bottom + LINE_HEIGHT * 0.6}, CENTRED,
            faint);
    }

    /* Translators: the title of an axis. n is the number of symbols that are coded together. */
    canvas_aligned_text(canvas, TEXT_PLAIN, _("Block size n"),
                        (Point){box_centre(plot->box).x, plot->box.bottom + LINE_HEIGHT * 2.6},
                        CENTRED, faint);
}

/* Strokes the current path as the mean length (0), the entropy (1) or the bound (2). The three
 * differ by their dashes as well as by their colours. */
static void stroke_series(const Canvas *canvas, size_t series)
{
    static const double dashes[][2] = {{0, 0}, {7, 4}, {2, 3}};
    const Colour colours[] = {canvas->palette->bit[0], canvas->palette->text,
                              canvas->palette->bit[1]};

    canvas_set_colour(canvas, colours[series]);
    cairo_set_dash(canvas->cr, dashes[series], series == 0 ? 0 : 2, 0);
    cairo_set_line_width(canvas->cr, series == 0 ? 2.5 : 1.6);
    cairo_stroke(canvas->cr);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
}

static void add_point(const Plot *plot, double block, double bits)
{
    Point point = point_at(plot, block, bits);
    cairo_line_to(plot->canvas->cr, point.x, point.y);
}

static void paint_plot(const Canvas *canvas, const Comparison *comparison, Box area)
{
    const Plot plot = {canvas,
                       {area.left + 2 * MARGIN, area.top + 4.6 * LINE_HEIGHT, area.right,
                        area.bottom - 3.2 * LINE_HEIGHT},
                       axis_linear(fmax(comparison->entropy, 0.001) + 1, 0, 6)};
    AUTO_FREE char *entropy = format_decimal(comparison->entropy, 3);
    /* Translators: in a legend, before "= 4.123". H is the symbol of entropy. */
    AUTO_FREE char *entropy_name = format("%s = %s", _("Entropy H"), entropy);
    /* Translators: in a legend, the mean length of the codes and its upper bound. */
    const char *const names[] = {_("Mean length"), entropy_name, _("Bound H + 1/n")};

    canvas_aligned_text(canvas, TEXT_STRONG, _("Bits per symbol"),
                        (Point){area.left, area.top + LINE_HEIGHT / 2}, FROM_LEFT,
                        canvas->palette->text);
    for (size_t i = 0; i < LENGTH_OF(names); i++) {
        double y = area.top + LINE_HEIGHT * ((double)i + 1.5);
        cairo_move_to(canvas->cr, area.left, y);
        cairo_rel_line_to(canvas->cr, LINE_HEIGHT, 0);
        stroke_series(canvas, i);
        canvas_aligned_text(canvas, TEXT_PLAIN, names[i], (Point){area.left + 2 * MARGIN, y},
                            FROM_LEFT, canvas->palette->text);
    }
    paint_axes(&plot);
    add_point(&plot, 0.5, comparison->entropy);
    add_point(&plot, MAX_BLOCK + 0.5, comparison->entropy);
    stroke_series(canvas, 1);
    for (unsigned tenths = 10; tenths <= 10 * MAX_BLOCK; tenths++)
        add_point(&plot, tenths / 10.0, comparison->entropy + 10.0 / tenths);
    stroke_series(canvas, 2);
    for (unsigned i = 0; i < comparison->block_count; i++)
        add_point(&plot, i + 1, comparison->block_means[i]);
    stroke_series(canvas, 0);

    /* The values stand under the axis, where no line can cross them. */
    for (unsigned i = 0; i < comparison->block_count; i++) {
        Point point = point_at(&plot, i + 1, comparison->block_means[i]);
        AUTO_FREE char *value = format_decimal(comparison->block_means[i], 3);
        cairo_arc(canvas->cr, point.x, point.y, 4, 0, 2 * G_PI);
        canvas_fill(canvas, canvas->palette->bit[0]);
        canvas_aligned_text(canvas, TEXT_STRONG, value,
                            (Point){point.x, plot.box.bottom + LINE_HEIGHT * 1.5}, CENTRED,
                            canvas->palette->bit[0]);
    }
}

void comparison_paint(const Canvas *canvas, const Comparison *comparison, Point size, double scale)
{
    scale = fmin(scale, fmin(size.x / MIN_WIDTH, size.y / MIN_HEIGHT));
    cairo_scale(canvas->cr, scale, scale);

    double width = size.x / scale;
    double height = size.y / scale;
    double split = comparison->size_count > 0 ? width * BARS_SHARE : 0;
    if (comparison->size_count > 0)
        paint_bars(canvas, comparison, (Box){MARGIN, MARGIN, split - MARGIN, height - MARGIN});
    paint_plot(canvas, comparison, (Box){split + MARGIN, MARGIN, width - MARGIN, height - MARGIN});
}

void comparison_paint_plot(const Canvas *canvas, const Comparison *comparison, Point size,
                           double scale)
{
    cairo_scale(canvas->cr, scale, scale);
    paint_plot(canvas, comparison,
               (Box){MARGIN, MARGIN, size.x / scale - MARGIN, size.y / scale - MARGIN});
}
