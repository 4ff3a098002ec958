#include "draw/slides/result-slide.h"

#include "base/memory.h"
#include "sources/summary.h"

#include <math.h>

#define MARGIN 30.0
#define HEADLINE_SHARE 0.3
#define MAX_HEADLINE_SCALE 4.5
#define MAX_ROW_SCALE 1.6
#define ROW_UNITS 46.0 /* the height of a line of text and its bar, at scale 1 */

static double scale_to_fit(const Canvas *canvas, const char *text, Point room, double height)
{
    return fmin(room.x / text_width(canvas->typesetter, TEXT_STRONG, text), room.y / height);
}

static void paint_cost(const Canvas *canvas, const Figure *cost, double width, double share,
                       bool is_this_code)
{
    const Palette *palette = canvas->palette;

    canvas_aligned_text(canvas, is_this_code ? TEXT_STRONG : TEXT_PLAIN, cost->term, (Point){0, 9},
                        FROM_LEFT, palette->text);
    canvas_aligned_text(canvas, TEXT_STRONG, cost->value, (Point){width, 9}, FROM_RIGHT,
                        palette->text);
    canvas_fill_rounded_box(
        canvas, (Box){0, 19, share * width, 36}, 3,
        is_this_code ? palette->bar : blend_colours(palette->background, palette->outline, 0.4));
}

void result_slide_paint(const Canvas *canvas, const Code *code, Point size)
{
    AUTO_FREE char *headline = figure_bits(code);
    Figures costs = figure_costs(code);
    Point room = {fmax(1, size.x - 2 * MARGIN), size.y * HEADLINE_SHARE};
    double row_height = (size.y - room.y) / ((double)costs.count + 0.3);
    double row_scale = MAX_ROW_SCALE;
    double longest = 0;

    canvas_text(canvas, TEXT_STRONG, headline, (Point){size.x / 2, room.y / 2},
                fmin(MAX_HEADLINE_SCALE, scale_to_fit(canvas, headline, room, 2 * SMALL_FONT_SIZE)),
                canvas->palette->text);
    for (size_t i = 0; i < costs.count; i++) {
        AUTO_FREE char *line = format("%s    %s", costs.items[i].term, costs.items[i].value);

        row_scale =
            fmin(row_scale, scale_to_fit(canvas, line, (Point){room.x, row_height}, ROW_UNITS));
        longest = fmax(longest, costs.items[i].length);
    }
    for (size_t i = 0; i < costs.count; i++) {
        canvas_enter(canvas, (Point){MARGIN, room.y + (double)i * row_height}, row_scale);
        paint_cost(canvas, &costs.items[i], room.x / row_scale, costs.items[i].length / longest,
                   i + 1 == costs.count);
        cairo_restore(canvas->cr);
    }
    figures_clear(&costs);
}

SlideCaption result_slide_caption(const Code *code)
{
    AUTO_FREE char *means = figure_entropy_and_mean(code);
    AUTO_FREE char *file = weights_have_text(code->weights) ? summary_file_size(code) : NULL;

    return (SlideCaption){.sentence = file ? format("%s\n%s", means, file) : copy_string(means)};
}
