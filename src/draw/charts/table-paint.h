/* Lays out and paints a table of texts, for a slide or for paper. A table that is too long for its
 * room goes on in further bands to the right. If those are not enough, it shows the part that holds
 * a chosen row. */
#pragma once

#include "draw/canvas/canvas.h"

#include <huf.h>

#define MAX_TABLE_COLUMNS 8
#define TABLE_LINE 21.0 /* the height of a row, at scale 1 */

typedef enum {
    KIND_NUMBER,
    KIND_SYMBOL,
    KIND_BITS,
} ColumnKind;

typedef struct TableContent {
    uint32_t row_count;
    size_t column_count;
    const char *titles[MAX_TABLE_COLUMNS];
    ColumnKind kinds[MAX_TABLE_COLUMNS];

    bool ends_with_sums; /* its last row is set apart */

    /* Returns the text of a cell, for the table to free. */
    char *(*cell)(const struct TableContent *content, uint32_t row, size_t column);

    /* Says whether a cell shows a question mark, in the room of its text. It may be NULL. */
    bool (*is_asked)(const struct TableContent *content, uint32_t row, size_t column);

    /* These are for those two alone. */
    const void *source;
    unsigned columns[MAX_TABLE_COLUMNS];
    uint32_t progress;  /* how far a table that fills has got */
    uint32_t early_row; /* one that is filled out of turn */
} TableContent;

typedef struct {
    TableContent content;
    GArray *bands;
    uint32_t hidden_rows;
    double scale;
    Point size; /* at that scale */
} TableLayout;

/* Fits the table in its room, at up to `max_scale`. It goes below scale 1 only if a single band is
 * too wide. `wanted_row` always shows, and may be HUF_NONE. */
TableLayout *table_layout_new(TableContent content, Typesetter *typesetter, Point room,
                              double max_scale, uint32_t wanted_row);

/* Lays out every row at scale 1, in as many bands as give a page a good shape. */
TableLayout *table_layout_whole(TableContent content, Typesetter *typesetter);

void table_layout_free(TableLayout *layout);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(TableLayout, table_layout_free)

void table_paint(const Canvas *canvas, const TableLayout *layout, Point corner,
                 uint32_t highlighted_row);

/* Returns the row under a point, which is measured from the table's corner, or HUF_NONE. */
uint32_t table_hit(const TableLayout *layout, Point point);
