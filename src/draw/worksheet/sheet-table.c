/* The table of a worksheet runs across, as on a blackboard, and goes on in further bands. */
#include "draw/worksheet/sheet.h"

#include "base/memory.h"
#include "code/code-columns.h"

#include <math.h>

#define CELL_HEIGHT 22.0
#define MIN_CELL_WIDTH 38.0
#define MAX_ROWS 3

/* The table never takes more than this, so that the tree keeps some room. */
#define MAX_TABLE_HEIGHT 230.0

typedef struct {
    const Code *code;
    CodeColumn rows[MAX_ROWS];
    RowState states[MAX_ROWS];
    size_t row_count;

    /* These are at scale 1. */
    double title_width;
    double cell_width;
    double band_height;
    uint32_t column_count;
    double scale;
} Table;

static TextStyle style_of(CodeColumn row)
{
    return row == COLUMN_COUNT ? TEXT_PLAIN : TEXT_SYMBOL;
}

static void add_row(Table *table, CodeColumn row, RowState state, Typesetter *typesetter)
{
    const Code *code = table->code;

    if (state == ROW_ABSENT)
        return;
    table->rows[table->row_count] = row;
    table->states[table->row_count++] = state;
    table->band_height += CELL_HEIGHT;
    table->title_width =
        fmax(table->title_width,
             SHEET_GAP + text_width(typesetter, TEXT_PLAIN, code_column_title(code, row)));
    for (uint32_t rank = 0; rank < code->leaf_count; rank++) {
        AUTO_FREE char *text = code_cell(code, code->ranked[rank], row);

        table->cell_width =
            fmax(table->cell_width, SHEET_GAP + text_width(typesetter, style_of(row), text));
    }
}

/* Each further band allows larger texts, until the height is what limits them. */
static void fit_to_width(Table *table, double width)
{
    uint32_t symbols = table->code->leaf_count;

    for (uint32_t bands = 1; bands <= symbols; bands++) {
        uint32_t count = (symbols + bands - 1) / bands;
        double fitting =
            fmin(SHEET_TEXT_SCALE, fmin(width / (table->title_width + count * table->cell_width),
                                        MAX_TABLE_HEIGHT / (bands * table->band_height)));

        table->column_count = fitting > table->scale ? count : table->column_count;
        table->scale = fmax(table->scale, fitting);
    }
    table->cell_width = (width / table->scale - table->title_width) / table->column_count;
}

static void paint_cell(const Canvas *canvas, Box box, TextStyle style, const char *text)
{
    canvas_add_rounded_box(canvas, box, 0);
    canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline, 0.5);
    canvas_text(canvas, style, text, box_centre(box), 1, canvas->palette->text);
}

static void paint_column(const Canvas *canvas, const Table *table, const Symbol *symbol,
                         uint32_t place)
{
    uint32_t band = place / table->column_count;
    uint32_t column = place % table->column_count;

    for (size_t row = 0; row < table->row_count; row++) {
        AUTO_FREE char *text = code_cell(table->code, symbol, table->rows[row]);
        double y = band * table->band_height + (double)row * CELL_HEIGHT;

        if (column == 0)
            paint_cell(canvas, box_at((Point){0, y}, (Point){table->title_width, CELL_HEIGHT}),
                       TEXT_PLAIN, code_column_title(table->code, table->rows[row]));
        paint_cell(canvas,
                   box_at((Point){table->title_width + column * table->cell_width, y},
                          (Point){table->cell_width, CELL_HEIGHT}),
                   style_of(table->rows[row]), table->states[row] == ROW_FILLED ? text : "");
    }
}

/* The symbols are in their own order, since the order of weight is part of the answer. */
void sheet_paint_table(SheetPen *pen, RowState weights, RowState codes)
{
    const Canvas *canvas = pen->canvas;
    const Code *code = pen->sheet->code;
    Table table = {code, .cell_width = MIN_CELL_WIDTH, .band_height = SHEET_GAP / 2,
                   .column_count = 1};

    add_row(&table, COLUMN_SYMBOL, ROW_FILLED, canvas->typesetter);
    add_row(&table, COLUMN_COUNT, weights, canvas->typesetter);
    add_row(&table, COLUMN_CODE, codes, canvas->typesetter);
    fit_to_width(&table, box_size(pen->free).x);

    Box box = pen_take_room(pen, ceil((double)code->leaf_count / table.column_count) *
                                     table.band_height * table.scale);
    if (!canvas->cr)
        return;
    canvas_enter(canvas, (Point){box.left, box.top}, table.scale);
    for (uint32_t i = 0, place = 0; i < code->weights->symbol_count; i++)
        if (leaf_of(code, &code->weights->symbols[i]) != HUF_NONE)
            paint_column(canvas, &table, &code->weights->symbols[i], place++);
    cairo_restore(canvas->cr);
}
