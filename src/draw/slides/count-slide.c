#include "draw/slides/count-slide.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/node-text.h"
#include "sources/summary.h"

#include <math.h>

#define MARGIN 14.0
#define LINE 20.0
#define STRIP_SHARE 0.3
#define MAX_STRIP_SCALE 3.0
#define MAX_BAR_SCALE 2.0

/* No more columns than this are ever on one slide. */
#define MAX_COLUMNS 64

#define MAX_COUNTED_BYTES 200

bool class_can_count(const Code *code)
{
    return weights_have_text(code->weights) && code->weights->text.size <= MAX_COUNTED_BYTES;
}

static bool is_counted(const CountSlide *slide, uint32_t rank)
{
    return !class_can_count(slide->code) || rank < slide->counted || rank == slide->rank;
}

static double column_width(const Code *code, uint32_t rank, Typesetter *typesetter)
{
    const Symbol *symbol = code->ranked[rank];
    AUTO_FREE char *weight = format_weight(code->weights, symbol->weight);

    /* Labels that have spaces of their own need a wider one between them. */
    return (code->weights->alphabet->has_phrases ? 24 : 8) +
           fmax(text_width(typesetter, TEXT_SYMBOL, symbol->label),
                text_width(typesetter, TEXT_STRONG, weight));
}

/* Takes as many columns of one width as fit, from a rank on. */
static void fit_columns(CountSlide *slide, uint32_t first_rank, Typesetter *typesetter)
{
    slide->first_rank = first_rank;
    slide->column_width = LINE;
    for (slide->column_count = 0;
         slide->column_count < MIN(MAX_COLUMNS, slide->code->weights->distinct - first_rank);
         slide->column_count++) {
        double width =
            fmax(slide->column_width,
                 column_width(slide->code, first_rank + slide->column_count, typesetter));

        if (slide->column_count > 0 && width * (slide->column_count + 1) > box_size(slide->bars).x)
            break;
        slide->column_width = width;
    }
}

CountSlide *count_slide_new(const Code *code, uint32_t counted, uint32_t rank,
                            Typesetter *typesetter, Point size)
{
    CountSlide *slide = g_new(CountSlide, 1);

    *slide =
        (CountSlide){code, counted, rank, .bars = box_grow(box_at((Point){0, 0}, size), -MARGIN)};
    if (weights_have_text(code->weights)) {
        slide->text = message_of_source(code, MAX_SHOWN_SYMBOLS);
        slide->strip = message_strip_new(
            (StripContent){slide->text, STRIP_TEXT,
                           .marked = rank != HUF_NONE ? code->ranked[rank] : NULL},
            typesetter, (Point){size.x, size.y * STRIP_SHARE}, 1, MAX_STRIP_SCALE);
        slide->bars.top += slide->strip->size.y + MARGIN;
    }
    fit_columns(slide, 0, typesetter);
    if (rank < code->weights->distinct && rank >= slide->column_count)
        fit_columns(slide, rank, typesetter);

    double spread = fmax(1, box_size(slide->bars).x) / slide->column_count;
    slide->scale = fmin(MAX_BAR_SCALE, spread / slide->column_width);
    slide->column_width = fmin(spread, 2 * slide->scale * slide->column_width);
    return slide;
}

void count_slide_free(CountSlide *slide)
{
    g_clear_pointer(&slide->strip, message_strip_free);
    shared_unref(slide->text);
    g_free(slide);
}

static Box label_box(const CountSlide *slide, uint32_t column)
{
    double left =
        box_centre(slide->bars).x + (column - slide->column_count / 2.0) * slide->column_width;

    return (Box){left, slide->bars.bottom - LINE * slide->scale, left + slide->column_width,
                 slide->bars.bottom};
}

static void paint_column(const Canvas *canvas, const CountSlide *slide, uint32_t column)
{
    const Palette *palette = canvas->palette;
    uint32_t rank = slide->first_rank + column;
    const Symbol *symbol = slide->code->ranked[rank];
    Box label = label_box(slide, column);
    double x = box_centre(label).x;
    double line = LINE * slide->scale;
    double share =
        is_counted(slide, rank) ? share_of(symbol->weight, slide->code->ranked[0]->weight) : 0;
    double top = label.top - share * fmax(0, label.top - slide->bars.top - line);
    AUTO_FREE char *weight = is_counted(slide, rank)
                                 ? format_weight(slide->code->weights, symbol->weight)
                                 : copy_string("?");

    canvas_add_rounded_box(
        canvas,
        (Box){x - 0.36 * slide->column_width, top - 1, x + 0.36 * slide->column_width, label.top},
        3);
    if (rank == slide->rank)
        canvas_fill_and_outline(canvas, palette->highlight, palette->text, 1);
    else
        canvas_fill(canvas, palette->bar);
    canvas_text(canvas, TEXT_STRONG, weight, (Point){x, top - line / 2}, slide->scale,
                palette->text);
    canvas_text(canvas, TEXT_SYMBOL, symbol->label, box_centre(label), slide->scale, palette->text);
}

void count_slide_paint(const Canvas *canvas, const CountSlide *slide)
{
    if (slide->strip)
        message_strip_paint(canvas, slide->strip, (Point){0, MARGIN}, 1);
    for (uint32_t column = 0; column < slide->column_count; column++)
        paint_column(canvas, slide, column);
    if (slide->first_rank + slide->column_count < slide->code->weights->distinct)
        canvas_text(canvas, TEXT_SYMBOL, "…",
                    (Point){slide->bars.right + MARGIN / 2, slide->bars.bottom - LINE / 2}, 1,
                    canvas->palette->faint_text);
}

uint32_t count_slide_hit(const CountSlide *slide, Point point)
{
    for (uint32_t column = 0; column < slide->column_count; column++)
        if (box_contains(label_box(slide, column), point))
            return leaf_of(slide->code, slide->code->ranked[slide->first_rank + column]);
    return HUF_NONE;
}

SlideCaption count_slide_caption(const Code *code, uint32_t rank)
{
    const Weights *weights = code->weights;
    if (rank == HUF_NONE) {
        AUTO_FREE char *symbols = figure_distinct_symbols(code);

        if (weights->distinct == 1)
            return (SlideCaption){.sentence = copy_string(symbols)};
        return (SlideCaption){.sentence =
                                  format(!class_can_count(code)
                                             /* Translators: %s is “5 symbols”. */
                                             ? _("%s. The heaviest should get the shortest codes.")
                                             /* Translators: %s is “5 distinct characters”. */
                                             : _("%s. How often does each one occur?"),
                                         symbols)};
    }

    const Symbol *symbol = code->ranked[rank];
    AUTO_FREE char *weight = format_weight(weights, symbol->weight);
    AUTO_FREE char *total = format_weight(weights, weights->total);
    AUTO_FREE char *share = format_percent(share_of(symbol->weight, weights->total), 1);
    return (SlideCaption){
        .title = describe_node_title(code, leaf_of(code, symbol)),
        .sentence =
            !weights_have_text(weights)
                ? format(_("weight %s · %s"), weight, share)
                /* Translators: how often a symbol occurs, the total, then its percentage. */
                : format(
                      plural("%s time out of %s · %s", "%s times out of %s · %s", symbol->weight),
                      weight, total, share),
    };
}
