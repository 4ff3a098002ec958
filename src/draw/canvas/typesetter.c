#include "draw/canvas/typesetter.h"

#define CACHE_LIMIT 8192

/* This is the distance from the middle of a capital or a digit down to the baseline, as a share of
 * the font's size. */
#define HALF_CAP_HEIGHT 0.36

struct Typesetter {
    PangoContext *context;
    PangoFontDescription *fonts[TEXT_STYLES];
    GHashTable *layouts[TEXT_STYLES]; /* a cache by text: new ones at each frame would be slow */
};

double text_size(TextStyle style)
{
    return style == TEXT_SYMBOL ? SYMBOL_FONT_SIZE : SMALL_FONT_SIZE;
}

static PangoContext *new_unhinted_context(void)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();

    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    pango_context_set_round_glyph_positions(context, FALSE);
    cairo_font_options_destroy(options);
    return context;
}

Typesetter *typesetter_new(const char *family)
{
    Typesetter *typesetter = g_new0(Typesetter, 1);

    typesetter->context = new_unhinted_context();
    for (TextStyle style = 0; style < TEXT_STYLES; style++) {
        PangoFontDescription *font = pango_font_description_new();
        bool is_symbol = style == TEXT_SYMBOL || style == TEXT_SMALL_SYMBOL;
        bool is_bold = style == TEXT_SYMBOL || style == TEXT_STRONG;

        pango_font_description_set_family(font, family ? family : "Cantarell,Sans");
        /* A monospace face keeps l, 1 and I apart. */
        if (is_symbol)
            pango_font_description_set_family(font, "Monospace");
        pango_font_description_set_weight(font, is_bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
        pango_font_description_set_absolute_size(font, text_size(style) * PANGO_SCALE);
        typesetter->fonts[style] = font;
        typesetter->layouts[style] =
            g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);
    }
    return typesetter;
}

void typesetter_free(Typesetter *typesetter)
{
    for (TextStyle style = 0; style < TEXT_STYLES; style++) {
        g_hash_table_unref(typesetter->layouts[style]);
        pango_font_description_free(typesetter->fonts[style]);
    }
    g_object_unref(typesetter->context);
    g_free(typesetter);
}

PangoLayout *paragraph_new(Typesetter *typesetter, TextStyle style, const char *text, double width)
{
    PangoLayout *layout = pango_layout_new(typesetter->context);

    pango_layout_set_font_description(layout, typesetter->fonts[style]);
    pango_layout_set_auto_dir(layout, FALSE);
    pango_layout_set_text(layout, text, -1);
    pango_layout_set_width(layout, width > 0 ? pango_units_from_double(width) : -1);
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    return layout;
}

Point paragraph_size(PangoLayout *layout, double scale)
{
    int width = 0;
    int height = 0;

    pango_layout_get_size(layout, &width, &height);
    return (Point){pango_units_to_double(width) * scale, pango_units_to_double(height) * scale};
}

static PangoLayout *cached_layout(Typesetter *typesetter, TextStyle style, const char *text)
{
    GHashTable *cache = typesetter->layouts[style];
    PangoLayout *layout = g_hash_table_lookup(cache, text);
    if (layout)
        return layout;

    if (g_hash_table_size(cache) >= CACHE_LIMIT)
        g_hash_table_remove_all(cache);
    layout = paragraph_new(typesetter, style, text, 0);

    /* A symbol stands alone, so it keeps its own direction. */
    pango_layout_set_auto_dir(layout, TRUE);
    g_hash_table_insert(cache, g_strdup(text), layout);
    return layout;
}

static double layout_width(PangoLayout *layout)
{
    int width = 0;

    pango_layout_get_size(layout, &width, NULL);
    return pango_units_to_double(width);
}

/* Returns the width of every ASCII character, or 0 if they differ. */
static double fixed_width(Typesetter *typesetter, TextStyle style)
{
    double narrow = layout_width(cached_layout(typesetter, style, "i"));

    return narrow == layout_width(cached_layout(typesetter, style, "W")) ? narrow : 0;
}

static bool is_printable_ascii(const char *text)
{
    while (g_ascii_isprint(*text))
        text++;
    return *text == '\0';
}

double text_width(Typesetter *typesetter, TextStyle style, const char *text)
{
    /* A whole tree has thousands of labels, which take Pango a tenth of a second to measure. */
    if (style == TEXT_SYMBOL && is_printable_ascii(text) && fixed_width(typesetter, style) > 0)
        return fixed_width(typesetter, style) * (double)strlen(text);
    return layout_width(cached_layout(typesetter, style, text));
}

void text_show(Typesetter *typesetter, cairo_t *cr, TextStyle style, const char *text, Point centre,
               double scale)
{
    PangoLayout *layout = cached_layout(typesetter, style, text);

    cairo_save(cr);
    cairo_translate(cr, centre.x, centre.y);
    cairo_scale(cr, scale, scale);
    cairo_move_to(cr, -layout_width(layout) / 2, HALF_CAP_HEIGHT * text_size(style));
    pango_cairo_show_layout_line(cr, pango_layout_get_line_readonly(layout, 0));
    cairo_restore(cr);
    cairo_new_path(cr);
}
