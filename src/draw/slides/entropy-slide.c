#include "draw/slides/entropy-slide.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/working/working-figures.h"

#include <math.h>

#define MARGIN 16.0
#define MAX_WHOLE_TERMS 5
#define TERMS_OF_A_CUT_SUM 4
#define MAX_SCALE 1.8
#define MAX_VALUE_SCALE 2.7

/* These are the heights of the parts of a panel, as shares of its own. */
#define BAR_SHARE 0.3
#define TERM_SHARE 0.14
#define VALUE_SHARE 0.18

/* Centres a text in a box, as large as it fits there. */
static void paint_text(const Canvas *canvas, TextStyle style, const char *text, Box box,
                       double scale)
{
    Point room = box_size(box);
    g_autoptr(PangoLayout) layout = paragraph_new(canvas->typesetter, style, text, room.x / scale);

    while (scale > 1 && paragraph_size(layout, scale).y > room.y) {
        scale = fmax(1, scale - 0.1);
        pango_layout_set_width(layout, pango_units_from_double(room.x / scale));
    }
    pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    canvas_paragraph(canvas, layout,
                     (Point){box.left, box_centre(box).y - paragraph_size(layout, scale).y / 2},
                     scale);
}

static Box cut_top(Box *box, double height)
{
    box->top += height;
    return (Box){box->left, box->top - height, box->right, box->top};
}

static void paint_panel(const Canvas *canvas, const Figure *figure, const char *working, Box box,
                        double share, Colour colour)
{
    Point size = box_size(box);

    paint_text(canvas, TEXT_STRONG, figure->term, cut_top(&box, TERM_SHARE * size.y), MAX_SCALE);

    Box bar = cut_top(&box, BAR_SHARE * size.y);
    canvas_fill_rounded_box(canvas,
                            (Box){bar.left + size.x / 3, blend(bar.bottom, bar.top, share) - 1,
                                  bar.right - size.x / 3, bar.bottom},
                            4, colour);
    paint_text(canvas, TEXT_STRONG, figure->value, cut_top(&box, VALUE_SHARE * size.y),
               CLAMP(size.x / (text_width(canvas->typesetter, TEXT_STRONG, figure->value) + MARGIN),
                     1, MAX_VALUE_SCALE));
    paint_text(canvas, TEXT_PLAIN, working, box, MAX_SCALE);
}

static char *write_working(const Figure *figure)
{
    return format("%s\n= %s", figure->formula, figure->calculation);
}

void entropy_slide_paint(const Canvas *canvas, const Code *code, Point size)
{
    Figures figures = {0};

    /* With more than two digits, the entropy in bits comes first, and then that in digits. */
    figures_add_working(&figures, code, WORKING_OF_ENTROPY | WORKING_OF_MEAN_LENGTH,
                        code->weights->distinct <= MAX_WHOLE_TERMS ? MAX_WHOLE_TERMS
                                                                   : TERMS_OF_A_CUT_SUM);

    const Figure *entropy = &figures.items[figures.count - 2];
    const Figure *mean = &figures.items[figures.count - 1];
    double longest = fmax(entropy->number, mean->number);
    char *of_entropy = NULL;
    AUTO_FREE char *of_mean = write_working(mean);

    for (const Figure *figure = figures.items; figure <= entropy; figure++)
        append_part(&of_entropy, "\n", write_working(figure));
    paint_panel(canvas, entropy, of_entropy, box_grow((Box){0, 0, size.x / 2, size.y}, -MARGIN),
                entropy->number / longest,
                blend_colours(canvas->palette->background, canvas->palette->outline, 0.4));
    paint_panel(canvas, mean, of_mean, box_grow((Box){size.x / 2, 0, size.x, size.y}, -MARGIN),
                mean->number / longest, canvas->palette->bar);
    free(of_entropy);
    figures_clear(&figures);
}

SlideCaption entropy_slide_caption(const Code *code)
{
    AUTO_FREE char *efficiency = format_percent(code_efficiency(code), 2);

    return (SlideCaption){
        /* Translators: %s is a percentage. */
        .sentence = format(_("No code of these symbols has a mean length under the entropy. The "
                             "efficiency of this one is %s."),
                           efficiency)};
}
