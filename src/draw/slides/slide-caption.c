#include "draw/slides/slide-caption.h"

#include "study/analysis/summary.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/steps/steps.h"

#include <math.h>

/* At scale 1. */
#define PADDING 6.0
#define INDENT 16.0
#define LINE 20.0
#define MIN_HEIGHT 44.0
#define SENTENCE_SCALE 1.25
#define CODE_SCALE 2.0

double slide_scale(double width, double height)
{
    return SLIDE_SCALE * fmax(1, fmin(width / SLIDE_WIDTH, height / SLIDE_HEIGHT));
}

SlideCaption slide_caption_of_node(const Analysis *analysis, WeightDisplay weights, uint32_t node)
{
    if (node == HUF_NONE) {
        AUTO_FREE char *means = summary_means(analysis);
        bool in_percent = weights_are_percent(analysis, weights);
        return (SlideCaption){.sentence = in_percent ? format("%s · %s", _("Weights in %"), means)
                                                     : copy_string(means)};
    }
    const Symbol *symbol = analysis_symbol_at(analysis, node);
    return (SlideCaption){
        .title = symbol ? copy_string(symbol->label) : describe_node_title(analysis, node),
        .code = analysis_path(analysis, node),
        .sentence = describe_node_figures(analysis, node),
    };
}

SlideCaption slide_caption_of_step(const Analysis *analysis, uint32_t step)
{
    return (SlideCaption){.sentence = steps_describe(analysis, step), .lines = 2};
}

void slide_caption_clear(SlideCaption *caption)
{
    free(caption->title);
    free(caption->code);
    free(caption->sentence);
    *caption = (SlideCaption){0};
}

typedef struct {
    PangoLayout *code; /* with its title; or NULL */
    PangoLayout *sentence;
    double code_scale;
    Point code_size;
    Point sentence_size;
    double height;
} CaptionLayout;

static Point size_of(PangoLayout *layout, double scale)
{
    int width = 0;
    int height = 0;
    pango_layout_get_size(layout, &width, &height);
    return (Point){pango_units_to_double(width) * scale, pango_units_to_double(height) * scale};
}

/* The code takes up to two thirds of the width. A long one shrinks, then wraps. */
static CaptionLayout lay_out_caption(const SlideCaption *caption, Typesetter *typesetter,
                                     double width)
{
    CaptionLayout parts = {0};
    double room = width - 2 * INDENT;
    if (caption->title) {
        bool has_code = caption->code && *caption->code;
        AUTO_FREE char *text =
            format("%s%s%s", caption->title, has_code ? " → " : "", has_code ? caption->code : "");
        double fit = room * 2 / 3 / (text_width(typesetter, TEXT_SYMBOL, text) + 1);
        parts.code_scale = CLAMP(fit, 1, CODE_SCALE);
        parts.code = paragraph_new(typesetter, TEXT_SYMBOL, text, fit < 1 ? room * 2 / 3 : 0);
        parts.code_size = size_of(parts.code, parts.code_scale);
        room -= parts.code_size.x + INDENT;
    }
    parts.sentence =
        paragraph_new(typesetter, TEXT_PLAIN, caption->sentence ? caption->sentence : "",
                      fmax(room, LINE) / SENTENCE_SCALE);
    pango_layout_set_alignment(parts.sentence,
                               caption->title ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_CENTER);
    parts.sentence_size = (Point){room, size_of(parts.sentence, SENTENCE_SCALE).y};
    double content = fmax(caption->lines * LINE, fmax(parts.code_size.y, parts.sentence_size.y));
    parts.height = content <= MIN_HEIGHT ? MIN_HEIGHT : content + 2 * PADDING;
    return parts;
}

static void clear_caption_layout(CaptionLayout *parts)
{
    g_clear_object(&parts->code);
    g_clear_object(&parts->sentence);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CaptionLayout, clear_caption_layout)

double slide_caption_height(const SlideCaption *caption, Typesetter *typesetter, double width,
                            double scale)
{
    g_auto(CaptionLayout) parts = lay_out_caption(caption, typesetter, width / scale);
    return parts.height * scale;
}

static void show(const Canvas *canvas, PangoLayout *layout, Point corner, double scale)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, corner.x, corner.y);
    cairo_scale(canvas->cr, scale, scale);
    canvas_set_colour(canvas, canvas->palette->text);
    cairo_move_to(canvas->cr, 0, 0);
    pango_cairo_show_layout(canvas->cr, layout);
    cairo_new_path(canvas->cr);
    cairo_restore(canvas->cr);
}

void slide_caption_paint(const Canvas *canvas, const SlideCaption *caption, double width,
                         double height, double scale)
{
    g_auto(CaptionLayout) parts = lay_out_caption(caption, canvas->typesetter, width / scale);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, 0, height - parts.height * scale);
    cairo_scale(canvas->cr, scale, scale);
    cairo_rectangle(canvas->cr, 0, 0, width / scale, parts.height);
    canvas_fill(canvas, blend_colours(canvas->palette->background, canvas->palette->text, 0.07));
    if (parts.code) {
        const char *text = pango_layout_get_text(parts.code);
        size_t start = strlen(text) - (caption->code ? strlen(caption->code) : 0);
        g_autoptr(PangoAttrList) colours = colour_bits(text, start, canvas->palette->bit);
        pango_layout_set_attributes(parts.code, colours);
        show(canvas, parts.code, (Point){INDENT, (parts.height - parts.code_size.y) / 2},
             parts.code_scale);
    }
    show(canvas, parts.sentence,
         (Point){width / scale - INDENT - parts.sentence_size.x,
                 (parts.height - parts.sentence_size.y) / 2},
         SENTENCE_SCALE);
    cairo_restore(canvas->cr);
}
