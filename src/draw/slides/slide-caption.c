#include "draw/slides/slide-caption.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "code/constructions/constructions.h"
#include "code/given/code-alone.h"
#include "code/message/message-text.h"
#include "code/node-text.h"
#include "code/steps/steps.h"
#include "sources/summary.h"

#include <math.h>

/* These lengths are at scale 1. */
#define PADDING 6.0
#define INDENT 16.0
#define LINE 20.0
#define MIN_HEIGHT 44.0
#define SENTENCE_SCALE 1.25
#define CODE_SCALE 2.0

/* A larger caption would leave no room for the drawing. */
#define MAX_MAGNIFICATION 1.5

double slide_scale(double width, double height)
{
    return SLIDE_SCALE * fmax(1, fmin(width / SLIDE_WIDTH, height / SLIDE_HEIGHT));
}

SlideCaption slide_caption_of_node(const Code *code, WeightDisplay weights, uint32_t node)
{
    if (node == HUF_NONE && code->construction == &code_alone_construction)
        return (SlideCaption){.sentence = describe_code_alone(code)};
    if (node == HUF_NONE) {
        AUTO_FREE char *means =
            (comes_from(code, ORIGIN_EMBEDDED) && code->construction == &stored_construction) ||
                    code->construction->method == METHOD_CUTS
                ? figure_against_optimum(code)
                : figure_entropy_and_mean(code);
        bool in_percent = weights_are_percent(code->weights, weights);
        return (SlideCaption){.sentence = in_percent ? format("%s · %s", _("Weights in %"), means)
                                                     : copy_string(means)};
    }

    const Symbol *symbol = code_symbol_at(code, node);
    return (SlideCaption){
        .title = symbol ? isolate(symbol->label) : describe_node_title(code, node),
        .code = tree_path(code->tree, node),
        .sentence = describe_node_figures(code, node),
    };
}

SlideCaption slide_caption_of_step(const Code *code, uint32_t step)
{
    return (SlideCaption){.sentence = steps_describe(code, step), .lines = 2};
}

SlideCaption slide_caption_of_message(const Message *message, const Message *sent, bool is_decoding,
                                      uint32_t step)
{
    const Symbol *symbol = !is_decoding && step > 0 ? message->words[step - 1].symbol : NULL;

    return (SlideCaption){
        .title = symbol ? isolate(symbol->label) : NULL,
        .code = symbol ? copy_string(codeword_of(message->code, symbol)) : NULL,
        .sentence =
            is_decoding ? describe_decoding(message, sent, step) : describe_encoding(message, step),
        .lines = 2,
    };
}

/* The title must not be NULL. */
static char *title_and_code(const SlideCaption *caption)
{
    return caption->code && *caption->code ? format("%s → %s", caption->title, caption->code)
                                           : copy_string(caption->title);
}

char *slide_caption_to_text(const SlideCaption *caption)
{
    const char *sentence = caption->sentence ? caption->sentence : "";
    char *text = caption->title ? title_and_code(caption) : NULL;

    append_part(&text, " · ", copy_string(sentence));
    append_part(&text, " · ", copy_string_or_null(caption->counter));
    return text;
}

void slide_caption_clear(SlideCaption *caption)
{
    free(caption->title);
    free(caption->code);
    free(caption->sentence);
    free(caption->counter);
    *caption = (SlideCaption){0};
}

typedef struct {
    PangoLayout *code; /* the title and the code, or NULL if there is no title */
    PangoLayout *sentence;
    double counter_width; /* with the space before it */
    double code_scale;
    Point code_size;
    Point sentence_size;
    double height;
} CaptionLayout;

/* The code takes up to two thirds of the width. A long one shrinks, then wraps. */
static CaptionLayout lay_out_caption(const SlideCaption *caption, Typesetter *typesetter,
                                     double width)
{
    CaptionLayout layout = {
        .counter_width =
            caption->counter ? text_width(typesetter, TEXT_STRONG, caption->counter) + INDENT : 0};
    double free_width = width - 2 * INDENT - layout.counter_width;

    if (caption->title) {
        AUTO_FREE char *text = title_and_code(caption);
        double fitting_scale = free_width * 2 / 3 / (text_width(typesetter, TEXT_SYMBOL, text) + 1);
        layout.code_scale = CLAMP(fitting_scale, 1, CODE_SCALE);
        layout.code = paragraph_new(typesetter, TEXT_SYMBOL, text,
                                    fitting_scale < 1 ? free_width * 2 / 3 : 0);
        layout.code_size = paragraph_size(layout.code, layout.code_scale);
        free_width -= layout.code_size.x + INDENT;
    }

    /* A result alone on the last line would be hard to read. */
    g_autoptr(GString) sentence = g_string_new(caption->sentence);
    g_string_replace(sentence, " = ", "\u00A0=\u00A0", 0);
    layout.sentence = paragraph_new(typesetter, TEXT_PLAIN, sentence->str,
                                    fmax(free_width, LINE) / SENTENCE_SCALE);
    pango_layout_set_alignment(layout.sentence,
                               caption->title ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_CENTER);
    layout.sentence_size = (Point){free_width, paragraph_size(layout.sentence, SENTENCE_SCALE).y};

    double content_height =
        fmax(caption->lines * LINE, fmax(layout.code_size.y, layout.sentence_size.y));
    layout.height = content_height <= MIN_HEIGHT ? MIN_HEIGHT : content_height + 2 * PADDING;
    return layout;
}

static void clear_caption_layout(CaptionLayout *layout)
{
    g_clear_object(&layout->code);
    g_clear_object(&layout->sentence);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(CaptionLayout, clear_caption_layout)

double slide_caption_height(const SlideCaption *caption, Typesetter *typesetter, double width,
                            double scale)
{
    g_auto(CaptionLayout) layout = lay_out_caption(caption, typesetter, width / scale);
    return layout.height * scale;
}

double slide_caption_scale(const SlideCaption *caption, Typesetter *typesetter, Point size,
                           double magnification, double kept_height)
{
    double usual = slide_scale(size.x, size.y);
    double scale = usual * fmin(magnification, MAX_MAGNIFICATION);

    while (scale > usual &&
           slide_caption_height(caption, typesetter, size.x, scale) > size.y - kept_height)
        scale = fmax(usual, scale * 0.95);
    return scale;
}

void slide_caption_paint(const Canvas *canvas, const SlideCaption *caption, double width,
                         double height, double scale)
{
    g_auto(CaptionLayout) layout = lay_out_caption(caption, canvas->typesetter, width / scale);

    canvas_enter(canvas, (Point){0, height - layout.height * scale}, scale);
    canvas_fill_rounded_box(
        canvas, (Box){PADDING, 0, width / scale - PADDING, layout.height}, PADDING,
        blend_colours(canvas->palette->background, canvas->palette->text, 0.07));
    if (layout.code) {
        const char *text = pango_layout_get_text(layout.code);
        size_t start = strlen(text) - (caption->code ? strlen(caption->code) : 0);
        g_autoptr(PangoAttrList) colours = colour_bits(text, start, canvas->palette->bit);
        pango_layout_set_attributes(layout.code, colours);
        canvas_paragraph(canvas, layout.code,
                         (Point){INDENT, (layout.height - layout.code_size.y) / 2},
                         layout.code_scale);
    }
    if (caption->counter)
        canvas_aligned_text(canvas, TEXT_STRONG, caption->counter,
                            (Point){width / scale - INDENT, layout.height / 2}, FROM_RIGHT,
                            canvas->palette->faint_text);
    canvas_paragraph(canvas, layout.sentence,
                     (Point){width / scale - INDENT - layout.counter_width - layout.sentence_size.x,
                             (layout.height - layout.sentence_size.y) / 2},
                     SENTENCE_SCALE);
    cairo_restore(canvas->cr);
}

Point slide_caption_paint_and_clear(const Canvas *canvas, Point size, SlideCaption caption)
{
    double scale = slide_scale(size.x, size.y);
    double height = size.y - slide_caption_height(&caption, canvas->typesetter, size.x, scale);

    slide_caption_paint(canvas, &caption, size.x, size.y, scale);
    slide_caption_clear(&caption);
    return (Point){size.x, height};
}
