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

Band band_of_node(const Analysis *analysis, WeightDisplay weights, uint32_t node)
{
    if (node == HUF_NONE) {
        AUTO_FREE char *means = summary_means(analysis);
        bool in_percent = weights_are_percent(analysis, weights);
        return (Band){.sentence = in_percent ? format("%s · %s", _("Weights in %"), means)
                                             : copy_string(means)};
    }
    const Symbol *symbol = analysis_symbol_at(analysis, node);
    return (Band){
        .title = symbol ? copy_string(symbol->label) : describe_node_title(analysis, node),
        .code = analysis_path(analysis, node),
        .sentence = describe_node_figures(analysis, node),
    };
}

Band band_of_step(const Analysis *analysis, uint32_t step)
{
    return (Band){.sentence = steps_describe(analysis, step), .lines = 2};
}

void band_clear(Band *band)
{
    free(band->title);
    free(band->code);
    free(band->sentence);
    *band = (Band){0};
}

typedef struct {
    PangoLayout *code; /* with its title; or NULL */
    PangoLayout *sentence;
    double code_scale;
    Point code_size;
    Point sentence_size;
    double height;
} Setting;

static Point size_of(PangoLayout *layout, double scale)
{
    int width = 0;
    int height = 0;
    pango_layout_get_size(layout, &width, &height);
    return (Point){pango_units_to_double(width) * scale, pango_units_to_double(height) * scale};
}

/* The code takes up to two thirds of the width. A long one shrinks, then wraps. */
static Setting set_band(const Band *band, Typesetter *typesetter, double width)
{
    Setting setting = {0};
    double room = width - 2 * INDENT;
    if (band->title) {
        bool has_code = band->code && *band->code;
        AUTO_FREE char *text =
            format("%s%s%s", band->title, has_code ? " → " : "", has_code ? band->code : "");
        double fit = room * 2 / 3 / (text_width(typesetter, TEXT_SYMBOL, text) + 1);
        setting.code_scale = CLAMP(fit, 1, CODE_SCALE);
        setting.code = paragraph_new(typesetter, TEXT_SYMBOL, text, fit < 1 ? room * 2 / 3 : 0);
        setting.code_size = size_of(setting.code, setting.code_scale);
        room -= setting.code_size.x + INDENT;
    }
    setting.sentence = paragraph_new(typesetter, TEXT_PLAIN, band->sentence ? band->sentence : "",
                                     fmax(room, LINE) / SENTENCE_SCALE);
    pango_layout_set_alignment(setting.sentence,
                               band->title ? PANGO_ALIGN_RIGHT : PANGO_ALIGN_CENTER);
    setting.sentence_size = (Point){room, size_of(setting.sentence, SENTENCE_SCALE).y};
    double content = fmax(band->lines * LINE, fmax(setting.code_size.y, setting.sentence_size.y));
    setting.height = content <= MIN_HEIGHT ? MIN_HEIGHT : content + 2 * PADDING;
    return setting;
}

static void clear_setting(Setting *setting)
{
    g_clear_object(&setting->code);
    g_clear_object(&setting->sentence);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Setting, clear_setting)

double band_height(const Band *band, Typesetter *typesetter, double width, double scale)
{
    g_auto(Setting) setting = set_band(band, typesetter, width / scale);
    return setting.height * scale;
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

void band_paint(const Canvas *canvas, const Band *band, double width, double height, double scale)
{
    g_auto(Setting) setting = set_band(band, canvas->typesetter, width / scale);
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, 0, height - setting.height * scale);
    cairo_scale(canvas->cr, scale, scale);
    cairo_rectangle(canvas->cr, 0, 0, width / scale, setting.height);
    canvas_fill(canvas, blend_colours(canvas->palette->background, canvas->palette->text, 0.07));
    if (setting.code) {
        const char *text = pango_layout_get_text(setting.code);
        size_t start = strlen(text) - (band->code ? strlen(band->code) : 0);
        g_autoptr(PangoAttrList) colours = colour_bits(text, start, canvas->palette->bit);
        pango_layout_set_attributes(setting.code, colours);
        show(canvas, setting.code, (Point){INDENT, (setting.height - setting.code_size.y) / 2},
             setting.code_scale);
    }
    show(canvas, setting.sentence,
         (Point){width / scale - INDENT - setting.sentence_size.x,
                 (setting.height - setting.sentence_size.y) / 2},
         SENTENCE_SCALE);
    cairo_restore(canvas->cr);
}
