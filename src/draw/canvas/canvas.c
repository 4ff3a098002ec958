#include "draw/canvas/canvas.h"

#include <math.h>

/* Returns the red (shift 16), green (8) or blue (0) of a colour, from 0 to 1. */
static double channel(Colour colour, unsigned shift)
{
    return (colour >> shift & 0xFF) / 255.0;
}

void canvas_set_colour(const Canvas *canvas, Colour colour)
{
    cairo_set_source_rgb(canvas->cr, channel(colour, 16), channel(colour, 8), channel(colour, 0));
}

Colour blend_colours(Colour from, Colour to, double progress)
{
    Colour mix = 0;

    for (unsigned shift = 0; shift < 24; shift += 8)
        mix |= (Colour)lround(255 * blend(channel(from, shift), channel(to, shift), progress))
               << shift;
    return mix;
}

void canvas_clear(const Canvas *canvas)
{
    canvas_set_colour(canvas, canvas->palette->background);
    cairo_paint(canvas->cr);
}

void canvas_line(const Canvas *canvas, Point from, Point to, double width, Colour colour)
{
    canvas_set_colour(canvas, colour);
    cairo_set_line_width(canvas->cr, width);
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
    cairo_stroke(canvas->cr);
}

void canvas_text(const Canvas *canvas, TextStyle style, const char *text, Point centre,
                 double scale, Colour colour)
{
    canvas_set_colour(canvas, colour);
    text_show(canvas->typesetter, canvas->cr, style, text, centre, scale);
}

double canvas_aligned_text(const Canvas *canvas, TextStyle style, const char *text, Point at,
                           Alignment alignment, Colour colour)
{
    double width = text_width(canvas->typesetter, style, text);

    canvas_text(canvas, style, text, (Point){at.x + alignment * width / 2, at.y}, 1, colour);
    return width;
}

void canvas_bits(const Canvas *canvas, const char *bits, Point left)
{
    for (; *bits; bits++)
        left.x += canvas_aligned_text(canvas, TEXT_SYMBOL, (char[]){*bits, '\0'}, left, FROM_LEFT,
                                      colour_of_digit(canvas->palette->bit, *bits));
}

void canvas_enter(const Canvas *canvas, Point corner, double scale)
{
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr, corner.x, corner.y);
    cairo_scale(canvas->cr, scale, scale);
}

void canvas_paragraph(const Canvas *canvas, PangoLayout *layout, Point corner, double scale)
{
    canvas_enter(canvas, corner, scale);
    canvas_set_colour(canvas, canvas->palette->text);
    cairo_move_to(canvas->cr, 0, 0);
    pango_cairo_show_layout(canvas->cr, layout);
    cairo_new_path(canvas->cr);
    cairo_restore(canvas->cr);
}

void canvas_fill_rounded_box(const Canvas *canvas, Box box, double radius, Colour fill)
{
    canvas_add_rounded_box(canvas, box, radius);
    canvas_fill(canvas, fill);
}

void canvas_add_rounded_box(const Canvas *canvas, Box box, double radius)
{
    cairo_t *cr = canvas->cr;
    radius = fmin(radius, fmin(box.right - box.left, box.bottom - box.top) / 2);
    Box centres = box_grow(box, -radius);

    cairo_new_sub_path(cr);
    cairo_arc(cr, centres.right, centres.top, radius, -G_PI_2, 0);
    cairo_arc(cr, centres.right, centres.bottom, radius, 0, G_PI_2);
    cairo_arc(cr, centres.left, centres.bottom, radius, G_PI_2, G_PI);
    cairo_arc(cr, centres.left, centres.top, radius, G_PI, 3 * G_PI_2);
    cairo_close_path(cr);
}

void canvas_fill(const Canvas *canvas, Colour fill)
{
    canvas_set_colour(canvas, fill);
    cairo_fill(canvas->cr);
}

void canvas_fill_and_outline(const Canvas *canvas, Colour fill, Colour outline, double width)
{
    canvas_set_colour(canvas, fill);
    cairo_fill_preserve(canvas->cr);
    canvas_set_colour(canvas, outline);
    cairo_set_line_width(canvas->cr, width);
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_ROUND);
    cairo_stroke(canvas->cr);
}

Box canvas_visible_area(const Canvas *canvas)
{
    Box area;

    cairo_clip_extents(canvas->cr, &area.left, &area.top, &area.right, &area.bottom);
    return area;
}

static guint16 pango_channel(Colour colour, unsigned shift)
{
    return (guint16)(channel(colour, shift) * G_MAXUINT16);
}

PangoAttribute *colour_attribute(PangoAttribute *(*make)(guint16, guint16, guint16), Colour colour)
{
    return make(pango_channel(colour, 16), pango_channel(colour, 8), pango_channel(colour, 0));
}

PangoAttrList *colour_bits(const char *text, size_t start, const Colour colours[DIGIT_COLOURS])
{
    PangoAttrList *attributes = pango_attr_list_new();

    /* A hyphen would read as part of the code. */
    pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
    for (guint i = (guint)start; g_ascii_isdigit(text[i]); i++) {
        Colour colour = colour_of_digit(colours, text[i]);
        PangoAttribute *attribute = colour_attribute(pango_attr_foreground_new, colour);
        attribute->start_index = i;
        attribute->end_index = i + 1;
        pango_attr_list_insert(attributes, attribute);
    }
    return attributes;
}
