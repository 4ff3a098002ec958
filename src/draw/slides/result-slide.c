#include "draw/slides/result-slide.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "sources/summary.h"

#include <math.h>

#define MARGIN 30.0
#define HEADLINE_SHARE 0.34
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

static void paint_headline(const Canvas *canvas, const Code *code, Box area)
{
    AUTO_FREE char *sizes = figure_bits(code);
    AUTO_FREE char *share = format_percent(baseline_saving(code), 1);
    /* Translators: %s is a percentage. */
    AUTO_FREE char *saving = format(_("Saving: %s"), share);
    Point room = box_size(area);
    double lower = fmax(0.3 * room.y, 1.5 * SMALL_FONT_SIZE);

    room.y -= lower;
    canvas_text(canvas, TEXT_STRONG, sizes, (Point){box_centre(area).x, room.y / 2},
                fmin(MAX_HEADLINE_SCALE, scale_to_fit(canvas, sizes, room, 1.6 * SMALL_FONT_SIZE)),
                canvas->palette->text);
    canvas_text(canvas, TEXT_STRONG, saving, (Point){box_centre(area).x, room.y + lower / 3},
                fmin(MAX_HEADLINE_SCALE / 2, lower / (1.5 * SMALL_FONT_SIZE)),
                canvas->palette->text);
}

void result_slide_paint(const Canvas *canvas, const Code *code, Point size)
{
    Figures costs = figure_costs(code);
    Point room = {fmax(1, size.x - 2 * MARGIN), size.y * HEADLINE_SHARE};
    double row_height = (size.y - room.y) / ((double)costs.count + 0.3);
    double row_scale = MAX_ROW_SCALE;
    double longest = 0;

    paint_headline(canvas, code, box_at((Point){MARGIN, 0}, room));
    for (size_t i = 0; i < costs.count; i++) {
        AUTO_FREE char *line = format("%s    %s", costs.items[i].term, costs.items[i].value);

        row_scale =
            fmin(row_scale, scale_to_fit(canvas, line, (Point){room.x, row_height}, ROW_UNITS));
        longest = fmax(longest, costs.items[i].number);
    }
    for (size_t i = 0; i < costs.count; i++) {
        canvas_enter(canvas, (Point){MARGIN, room.y + (double)i * row_height}, row_scale);
        paint_cost(canvas, &costs.items[i], room.x / row_scale, costs.items[i].number / longest,
                   i + 1 == costs.count);
        cairo_restore(canvas->cr);
    }
    figures_clear(&costs);
}

SlideCaption result_slide_caption(const Code *code)
{
    char *text = figure_entropy_and_mean(code);

    /* No file holds a code that is for study only. */
    if (weights_have_text(code->weights) && !is_code_for_study_only(code))
        append_part(&text, "\n", summary_file_size(code));
    append_part(&text, "\n", describe_baseline_misfit(code));
    return (SlideCaption){.sentence = text};
}
