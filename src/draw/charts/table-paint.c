#include "draw/charts/table-paint.h"

#include "base/memory.h"
#include "base/text/numbers.h"

#include <math.h>

/* These lengths are at scale 1. */
#define PADDING 5.0
#define BAND_GAP 18.0

/* A whole table takes a second band past this many rows. */
#define ROWS_IN_ONE_BAND 36

typedef struct {
    uint32_t first_row;
    uint32_t row_count;
    double edges[MAX_TABLE_COLUMNS + 1]; /* where each column starts, and where the last one ends */
} Band;

static TextStyle style_of(ColumnKind kind)
{
    return kind == KIND_NUMBER ? TEXT_PLAIN : TEXT_SYMBOL;
}

static Band measure_band(const TableContent *content, Typesetter *typesetter, uint32_t first_row,
                         uint32_t rows, double left)
{
    Band band = {first_row, MIN(rows, content->row_count - first_row), {left}};

    for (size_t column = 0; column < content->column_count; column++) {
        double width = text_width(typesetter, TEXT_STRONG, content->titles[column]);

        for (uint32_t row = first_row; row < first_row + band.row_count; row++) {
            AUTO_FREE char *text = content->cell(content, row, column);

            width = fmax(width, text_width(typesetter, style_of(content->kinds[column]), text));
        }
        band.edges[column + 1] = band.edges[column] + width + 2 * PADDING;
    }
    return band;
}

/* Takes bands of this many rows from `first_row` on, while they fit. Returns the row after them. */
static uint32_t fill_bands(TableLayout *layout, Typesetter *typesetter, uint32_t first_row,
                           uint32_t rows, double width)
{
    const TableContent *content = &layout->content;
    uint32_t row = first_row;

    g_array_set_size(layout->bands, 0);
    for (double left = 0; row < content->row_count; left = layout->size.x + BAND_GAP) {
        Band band = measure_band(content, typesetter, row, rows, left);

        if (row > first_row && band.edges[content->column_count] > width)
            break;
        g_array_append_val(layout->bands, band);
        layout->size.x = band.edges[content->column_count];
        row += band.row_count;
    }
    layout->hidden_rows = content->row_count - (row - first_row);
    layout->size.y = TABLE_LINE * (1 + MIN(rows, content->row_count) + (layout->hidden_rows > 0));
    return row;
}

/* Returns how many rows make bands of equal length, with no more than `most` in each. */
static uint32_t even_rows(uint32_t row_count, uint32_t most)
{
    uint32_t bands = MAX(1, (row_count + most - 1) / most);

    return (row_count + bands - 1) / bands;
}

static TableLayout *new_empty_layout(TableContent content)
{
    TableLayout *layout = g_new(TableLayout, 1);

    *layout = (TableLayout){content, g_array_new(FALSE, FALSE, sizeof(Band)), .scale = 1};
    return layout;
}

TableLayout *table_layout_new(TableContent content, Typesetter *typesetter, Point room,
                              double max_scale, uint32_t wanted_row)
{
    TableLayout *layout = new_empty_layout(content);
    uint32_t lines = (uint32_t)fmax(3, room.y / TABLE_LINE);

    /* One line is for the titles, and another counts the hidden rows if there are any. */
    fill_bands(layout, typesetter, 0, even_rows(content.row_count, lines - 1), room.x);
    if (layout->hidden_rows > 0) {
        uint32_t rows = lines - 2;

        if (fill_bands(layout, typesetter, 0, rows, room.x) <= wanted_row && wanted_row != HUF_NONE)
            fill_bands(layout, typesetter, wanted_row / rows * rows, rows, room.x);
    }
    layout->scale =
        fmin(room.x / layout->size.x,
             layout->hidden_rows > 0 ? 1 : CLAMP(room.y / layout->size.y, 1, max_scale));
    layout->size = (Point){layout->size.x * layout->scale, layout->size.y * layout->scale};
    return layout;
}

TableLayout *table_layout_whole(TableContent content, Typesetter *typesetter)
{
    TableLayout *layout = new_empty_layout(content);
    uint32_t most = (uint32_t)fmax(ROWS_IN_ONE_BAND, 3 * sqrt(content.row_count));

    fill_bands(layout, typesetter, 0, even_rows(content.row_count, most), INFINITY);
    return layout;
}

void table_layout_free(TableLayout *layout)
{
    g_array_unref(layout->bands);
    g_free(layout);
}

/* Line 0 holds the titles. */
static Box box_of_line(const TableLayout *layout, const Band *band, uint32_t line)
{
    return (Box){band->edges[0], line * TABLE_LINE, band->edges[layout->content.column_count],
                 (line + 1) * TABLE_LINE};
}

static void paint_cell(const Canvas *canvas, const Band *band, size_t column, ColumnKind kind,
                       bool is_title, const char *text, double y)
{
    Point left = {band->edges[column] + PADDING, y};
    Point right = {band->edges[column + 1] - PADDING, y};

    if (kind == KIND_BITS && !is_title)
        canvas_bits(canvas, text, left);
    else
        canvas_aligned_text(canvas, is_title ? TEXT_STRONG : style_of(kind), text,
                            kind == KIND_NUMBER ? right : left,
                            kind == KIND_NUMBER ? FROM_RIGHT : FROM_LEFT,
                            is_title ? canvas->palette->faint_text : canvas->palette->text);
}

static void paint_band(const Canvas *canvas, const TableLayout *layout, const Band *band,
                       uint32_t highlighted_row)
{
    const TableContent *content = &layout->content;
    const Palette *palette = canvas->palette;
    Box titles = box_of_line(layout, band, 0);

    for (size_t column = 0; column < content->column_count; column++)
        paint_cell(canvas, band, column, content->kinds[column], true, content->titles[column],
                   TABLE_LINE / 2);
    for (uint32_t i = 0; i < band->row_count; i++) {
        Box box = box_of_line(layout, band, i + 1);

        if (band->first_row + i == highlighted_row) {
            canvas_add_rounded_box(canvas, box_grow(box, -0.5), 4);
            canvas_fill_and_outline(canvas, palette->soft_highlight, palette->text, 1);
        } else if (content->ends_with_sums && band->first_row + i + 1 == content->row_count) {
            canvas_fill_rounded_box(canvas, box, 0, palette->soft_highlight);
            canvas_line(canvas, (Point){box.left, box.top}, (Point){box.right, box.top}, 0.8,
                        palette->text);
        } else if (i % 2 == 1) {
            canvas_fill_rounded_box(canvas, box, 4,
                                    blend_colours(palette->background, palette->text, 0.05));
        }
        for (size_t column = 0; column < content->column_count; column++) {
            uint32_t row = band->first_row + i;
            bool is_asked = content->is_asked && content->is_asked(content, row, column);
            AUTO_FREE char *text =
                is_asked ? copy_string("?") : content->cell(content, row, column);

            paint_cell(canvas, band, column, is_asked ? KIND_SYMBOL : content->kinds[column], false,
                       text, box_centre(box).y);
        }
    }
    canvas_line(canvas, (Point){titles.left, TABLE_LINE - 1}, (Point){titles.right, TABLE_LINE - 1},
                0.6, palette->outline);
}

void table_paint(const Canvas *canvas, const TableLayout *layout, Point corner,
                 uint32_t highlighted_row)
{
    canvas_enter(canvas, corner, layout->scale);
    for (guint i = 0; i < layout->bands->len; i++)
        paint_band(canvas, layout, &g_array_index(layout->bands, Band, i), highlighted_row);
    if (layout->hidden_rows > 0) {
        AUTO_FREE char *text = format_plural("%s more row", "%s more rows", layout->hidden_rows);

        canvas_aligned_text(canvas, TEXT_PLAIN, text,
                            (Point){PADDING, layout->size.y / layout->scale - TABLE_LINE / 2},
                            FROM_LEFT, canvas->palette->faint_text);
    }
    cairo_restore(canvas->cr);
}

uint32_t table_hit(const TableLayout *layout, Point point)
{
    point = (Point){point.x / layout->scale, point.y / layout->scale};
    for (guint i = 0; i < layout->bands->len; i++) {
        const Band *band = &g_array_index(layout->bands, Band, i);

        for (uint32_t row = 0; row < band->row_count; row++)
            if (box_contains(box_of_line(layout, band, row + 1), point))
                return band->first_row + row;
    }
    return HUF_NONE;
}
