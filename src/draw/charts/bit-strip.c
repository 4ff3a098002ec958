#include "draw/charts/bit-strip.h"

#include "base/memory.h"
#include "study/bits/bit-fields-text.h"

#include <math.h>

#define MARGIN 12.0
#define MIN_CELL_WIDTH 14.0
#define MAX_CELL_WIDTH 26.0
#define MAX_SYMBOLS_MEASURED 256

/* These are measured down from the top of a row. */
#define HEX_Y 16.0
#define BITS_TOP 28.0
#define BITS_BOTTOM 52.0
#define LABEL_Y 64.0
#define SECTION_Y 83.0

BitStrip bit_strip_new(const BitFields *bit_fields, Typesetter *typesetter, double width)
{
    const Code *code = bit_fields->code;
    AUTO_FREE char *last_offset = format("%zu", bit_fields->bytes.size);
    double left = 1.5 * MARGIN + text_width(typesetter, TEXT_PLAIN, last_offset);
    double available_width = fmax(1, width - left - MARGIN);

    /* A cell is widened until each symbol's label fits under its code. */
    double cell_width = MIN_CELL_WIDTH;
    for (uint32_t i = 0; i < MIN(code->leaf_count, MAX_SYMBOLS_MEASURED); i++)
        cell_width =
            fmax(cell_width, (text_width(typesetter, TEXT_SYMBOL, code->ranked[i]->label) + 3) /
                                 MAX(code_length_of(code, code->ranked[i]), 1));

    uint32_t bits_per_row = 8 * (uint32_t)fmax(1, floor(available_width / 8 / cell_width));
    return (BitStrip){bit_fields, left,
                      fmin(available_width / bits_per_row, fmax(cell_width, MAX_CELL_WIDTH)),
                      bits_per_row, (bit_fields->bit_count + bits_per_row - 1) / bits_per_row};
}

uint32_t bit_strip_hit(const BitStrip *strip, Point point)
{
    double column = floor((point.x - strip->left) / strip->bit_width);
    double bit = floor(point.y / STRIP_ROW_HEIGHT) * strip->bits_per_row + column;
    if (column < 0 || column >= strip->bits_per_row || bit < 0 ||
        bit >= strip->bit_fields->bit_count)
        return HUF_NONE;

    const Field *field = bit_fields_field_at(strip->bit_fields, (uint32_t)bit);
    return fmod(point.y, STRIP_ROW_HEIGHT) > BITS_BOTTOM ? field->start + field->length - 1
                                                         : (uint32_t)bit;
}

typedef struct {
    const Canvas *canvas;
    const BitStrip *strip;
    const BitFields *bit_fields;
    uint32_t first; /* the row's first bit */
    uint32_t end;   /* the bit after its last */
    double top;
} Row;

/* Returns the left edge of a bit, or the nearer end of the row for a bit outside it. */
static double x_of(const Row *row, uint32_t bit)
{
    return row->strip->left +
           (CLAMP(bit, row->first, row->end) - row->first) * row->strip->bit_width;
}

static void paint_text(const Row *row, TextStyle style, const char *text, double x, double y,
                       Colour colour)
{
    canvas_text(row->canvas, style, text, (Point){x, row->top + y}, 1, colour);
}

static void paint_bytes(const Row *row)
{
    const Palette *palette = row->canvas->palette;
    AUTO_FREE char *offset = format("%u", row->first / 8);
    double half_width = text_width(row->canvas->typesetter, TEXT_PLAIN, offset) / 2;

    paint_text(row, TEXT_PLAIN, offset, row->strip->left - MARGIN / 2 - half_width, HEX_Y,
               palette->faint_text);
    for (uint32_t bit = row->first; bit < row->end; bit += 8) {
        AUTO_FREE char *hex = format("%02x", row->bit_fields->bytes.data[bit / 8]);
        Box box = {x_of(row, bit) + 1, row->top + HEX_Y - 8, x_of(row, bit + 8) - 1,
                   row->top + HEX_Y + 8};
        canvas_fill_rounded_box(row->canvas, box, 3,
                                blend_colours(palette->background, palette->text, 0.08));
        paint_text(row, TEXT_SMALL_SYMBOL, hex, box_centre(box).x, HEX_Y, palette->faint_text);
    }
}

static Colour field_colour(const Palette *palette, const Field *field)
{
    if (field->is_changed || field->kind == FIELD_UNREAD)
        return blend_colours(palette->background, palette->fault, 0.15);
    if (field->kind == FIELD_INNER || field->kind == FIELD_LEAF)
        return field->kind == FIELD_LEAF ? palette->leaf : palette->inner;
    return field->kind == FIELD_CODE ? palette->background : palette->triangle;
}

static void paint_field(const Row *row, const Field *field, bool is_current)
{
    const Palette *palette = row->canvas->palette;
    uint32_t end = field->start + field->length;
    Box box = {x_of(row, field->start) + 1, row->top + BITS_TOP, x_of(row, end) - 1,
               row->top + BITS_BOTTOM};
    Colour outline = field->kind == FIELD_LEAF ? palette->leaf_outline : palette->outline;

    /* A field that runs on into another row is cut open on that side. */
    Box whole = box;
    whole.left -= field->start < row->first ? MARGIN : 0;
    whole.right += end > row->end ? MARGIN : 0;
    cairo_save(row->canvas->cr);
    cairo_rectangle(row->canvas->cr, box.left - 1, box.top - 2, box.right - box.left + 2,
                    box.bottom - box.top + 4);
    cairo_clip(row->canvas->cr);
    canvas_add_rounded_box(row->canvas, whole, 4);
    canvas_fill_and_outline(row->canvas,
                            is_current ? palette->soft_highlight : field_colour(palette, field),
                            is_current ? palette->text : outline, palette->line_width);
    cairo_restore(row->canvas->cr);
    if (field->kind == FIELD_LEAF && field->length > 1 && field->start >= row->first)
        canvas_line(row->canvas, (Point){x_of(row, field->start + 1), box.top},
                    (Point){x_of(row, field->start + 1), box.bottom}, palette->line_width / 2,
                    outline);

    AUTO_FREE char *label = field_label(row->bit_fields, field);
    double width = text_width(row->canvas->typesetter, TEXT_SYMBOL, label);
    uint32_t middle = field->start + field->length / 2;
    if (middle < row->first || middle >= row->end)
        return;

    bool fits = width <= box.right - box.left + 1;
    paint_text(row, TEXT_SYMBOL, fits ? label : "…", box_centre(box).x, LABEL_Y,
               field->is_changed ? palette->fault : palette->text);
    if (field->is_changed)
        canvas_line(row->canvas, (Point){box.left, row->top + LABEL_Y + 9},
                    (Point){box.right, row->top + LABEL_Y + 9}, 2, palette->fault);
}

static void paint_bit(const Row *row, uint32_t bit, const BitFields *original, uint32_t cursor)
{
    const Palette *palette = row->canvas->palette;
    unsigned value = bit_fields_bit(row->bit_fields, bit);
    bool is_code = bit_fields_field_at(row->bit_fields, bit)->kind == FIELD_CODE;
    bool is_marked = value != bit_fields_bit(original, bit) ||
                     (row->bit_fields->damage != HUF_OK &&
                      bit == MIN(row->bit_fields->fault, row->bit_fields->bit_count - 1));
    Box cell = {x_of(row, bit) + 1, row->top + BITS_TOP, x_of(row, bit + 1) - 1,
                row->top + BITS_BOTTOM};
    Colour text_colour = is_code ? palette->bit[value] : palette->text;

    if (bit == cursor || is_marked) {
        canvas_add_rounded_box(row->canvas, cell, 3);
        canvas_fill_and_outline(row->canvas, is_marked ? palette->fault : palette->highlight,
                                palette->text, bit == cursor ? 2 : 1);
        text_colour = is_marked ? palette->background : palette->on_highlight;
    }
    paint_text(row, TEXT_SYMBOL, value ? "1" : "0", box_centre(cell).x,
               (BITS_TOP + BITS_BOTTOM) / 2, text_colour);
}

/* Paints the name of the section that starts at `first`, with a bracket if there is space. Returns
 * the first field after the section, or `past_row`. */
static const Field *paint_section(const Row *row, const Field *first, const Field *past_row)
{
    const char *name = field_section(first->kind);
    const Field *next = first;

    while (next < past_row && g_str_equal(field_section(next->kind), name))
        next++;

    double left = x_of(row, first->start) + 2;
    double right = x_of(row, next[-1].start + next[-1].length) - 2;
    double half_width = text_width(row->canvas->typesetter, TEXT_PLAIN, name) / 2;
    double middle = (left + right) / 2;
    double y = row->top + SECTION_Y;
    Colour colour = row->canvas->palette->faint_text;
    /* A short row's last section may spill to the right, and a file's first to the left. */
    if (2 * half_width > right - left && next == past_row &&
        left + 2 * half_width < row->strip->left + row->strip->bits_per_row * row->strip->bit_width)
        middle = left + half_width;
    else if (2 * half_width > right - left && first->start == 0 && 2 * half_width < right)
        middle = right - half_width;
    else if (2 * half_width > right - left + 2)
        return next;
    paint_text(row, TEXT_PLAIN, name, middle, SECTION_Y, colour);
    for (int side = -1; side <= 1 && right - left > 2 * half_width + MARGIN; side += 2) {
        double edge = side < 0 ? left : right;
        canvas_line(row->canvas, (Point){edge, y}, (Point){middle + side * (half_width + 4), y}, 1,
                    row->canvas->palette->outline);
        canvas_line(row->canvas, (Point){edge, y}, (Point){edge, y - 5}, 1,
                    row->canvas->palette->outline);
    }
    return next;
}

void bit_strip_paint(const Canvas *canvas, const BitStrip *strip, const BitFields *original,
                     uint32_t cursor)
{
    const BitFields *bit_fields = strip->bit_fields;
    Box visible = canvas_visible_area(canvas);

    for (uint32_t i = (uint32_t)fmax(0, visible.top / STRIP_ROW_HEIGHT);
         i < strip->row_count && i * STRIP_ROW_HEIGHT < visible.bottom; i++) {
        uint32_t start = i * strip->bits_per_row;
        const Row row = {canvas,
                         strip,
                         bit_fields,
                         start,
                         MIN(start + strip->bits_per_row, bit_fields->bit_count),
                         i * STRIP_ROW_HEIGHT};
        const Field *first = bit_fields_field_at(bit_fields, row.first);
        const Field *past_row = bit_fields_field_at(bit_fields, row.end - 1) + 1;
        if (bit_fields->file_size > 0)
            paint_bytes(&row);
        for (const Field *field = first; field < past_row; field++)
            paint_field(&row, field, field == bit_fields_field_at(bit_fields, cursor));
        for (uint32_t bit = row.first; bit < row.end; bit++)
            paint_bit(&row, bit, original, cursor);
        for (const Field *field = first; field < past_row && bit_fields->file_size > 0;)
            field = paint_section(&row, field, past_row);
    }
}
