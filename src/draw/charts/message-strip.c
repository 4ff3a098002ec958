#include "draw/charts/message-strip.h"

#include "base/memory.h"
#include "code/alphabets/word-alphabet.h"

#include <math.h>

/* These lengths are at scale 1. */
#define LINE (CODED_ROW_HEIGHT / 2)
#define STRIP_ROW_GAP 5.0
#define MARGIN 14.0 /* holds the ellipsis of hidden rows */

/* A bit is wide enough to tap, and codes stand well apart, unless that takes too many rows. */
#define USUAL_BIT_WIDTH 14.0
#define CROWDED_BIT_WIDTH 9.5
#define USUAL_CODE_GAP 8.0
#define CROWDED_CODE_GAP 5.0

#define SCALE_STEP 0.1

typedef struct {
    uint32_t index; /* of its word; one more than the last holds the bits that are left over */
    uint32_t row;
    bool ends_word; /* of the text, so that a row may end after it */
    Box box;
} Cell;

static CodeWord word_at(const Message *message, uint32_t index)
{
    if (index < message->word_count)
        return message->words[index];
    return (CodeWord){NULL, message->bit_count - message_leftover(message), message->bit_count};
}

static double row_height(const MessageStrip *strip)
{
    return strip->content.mode == STRIP_TEXT ? LINE : CODED_ROW_HEIGHT;
}

static bool is_crowded(const StripContent *content, Point room)
{
    return content->message->bit_count * USUAL_BIT_WIDTH * CODED_ROW_HEIGHT > room.x * room.y * 0.6;
}

/* In decoding, gaps would give away where the codes end. So all bits are equally wide, and wide
 * enough for any symbol to fit under its code. */
static double measure_bit(const StripContent *content, Typesetter *typesetter, Point room)
{
    const Message *message = content->message;
    double width = is_crowded(content, room) ? CROWDED_BIT_WIDTH : USUAL_BIT_WIDTH;

    if (content->mode != STRIP_DECODING)
        return text_width(typesetter, TEXT_SYMBOL, "0");
    for (const CodeWord *word = message->words; word < message->words + message->word_count; word++)
        width = fmax(width, (text_width(typesetter, TEXT_SYMBOL, code_word_label(word)) + 5) /
                                (word->end - word->start));
    return width;
}

static bool ends_word(const Message *message, const CodeWord *word)
{
    const Symbol *symbol = word->symbol;
    const Alphabet *alphabet = message->code->weights->alphabet;

    return !symbol || alphabet == &word_alphabet ||
           (symbol->text_size > 0 && g_ascii_isspace(symbol->text[symbol->text_size - 1]));
}

static GArray *measure_cells(const MessageStrip *strip, Typesetter *typesetter, Point room)
{
    double gap = is_crowded(&strip->content, room) ? CROWDED_CODE_GAP : USUAL_CODE_GAP;
    const Message *message = strip->content.message;
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(Cell));

    for (uint32_t i = 0; i < message->word_count + (message_leftover(message) > 0); i++) {
        CodeWord word = word_at(message, i);
        double label = text_width(typesetter, TEXT_SYMBOL, code_word_label(&word));
        double bits = (word.end - word.start) * strip->bit_width;
        const double widths[] = {[STRIP_TEXT] = label + 4,
                                 [STRIP_ENCODING] = fmax(label, bits) + gap,
                                 [STRIP_DECODING] = bits};
        Cell cell = {.index = i,
                     .ends_word = ends_word(message, &word),
                     .box.right = widths[strip->content.mode]};

        g_array_append_val(cells, cell);
    }
    return cells;
}

static double width_of(const GArray *cells, guint index)
{
    return box_size(g_array_index(cells, Cell, index).box).x;
}

/* Returns the width of the cells from one to the end of its word. */
static double word_width(const GArray *cells, guint first)
{
    double width = 0;

    for (guint i = first; i < cells->len; i++) {
        width += width_of(cells, i);
        if (g_array_index(cells, Cell, i).ends_word)
            break;
    }
    return width;
}

static bool starts_word(const GArray *cells, guint index)
{
    return index == 0 || g_array_index(cells, Cell, index - 1).ends_word;
}

/* Sets the cells from left to right in rows of this width, and returns how many rows that takes.
 * Only a word that is longer than a row is cut. */
static uint32_t wrap(GArray *cells, double width)
{
    uint32_t row = 0;
    double x = 0;

    for (guint i = 0; i < cells->len; i++) {
        Cell *cell = &g_array_index(cells, Cell, i);
        double cell_width = box_size(cell->box).x;
        double needed = starts_word(cells, i) ? word_width(cells, i) : cell_width;

        if (x > 0 && x + (needed <= width ? needed : cell_width) > width + 1e-6) {
            row++;
            x = 0;
        }
        cell->row = row;
        cell->box.left = x;
        cell->box.right = x += cell_width;
    }
    return row + 1;
}

/* Returns the largest scale at which each cell fits in a row, and each word too if it can. */
static double scale_to_fit_words(const GArray *cells, double width, double min_scale)
{
    double scale = INFINITY;

    for (guint i = 0; i < cells->len; i++) {
        double of_word = starts_word(cells, i) ? width / (word_width(cells, i) + 2 * MARGIN) : 0;

        scale = fmin(scale, of_word >= min_scale
                                ? of_word
                                : width / (g_array_index(cells, Cell, i).box.right + 2 * MARGIN));
    }
    return scale * (1 - 1e-9);
}

static uint32_t current_word(const StripContent *content)
{
    if (content->step == 0)
        return 0;
    return content->mode == STRIP_DECODING
               ? message_words_within(content->message, content->step - 1)
               : content->step - 1;
}

/* Where one row shows at a time, it takes cells from the next one, or else from the one before,
 * until it is full. */
static void fill_row(GArray *cells, uint32_t row, double width)
{
    guint first = 0;
    double x = 0;

    while (g_array_index(cells, Cell, first).row < row)
        first++;

    guint end = first;
    while (end < cells->len && (end == first || x + width_of(cells, end) <= width + 1e-6))
        x += width_of(cells, end++);
    while (end == cells->len && first > 0 && x + width_of(cells, first - 1) <= width)
        x += width_of(cells, --first);
    for (x = 0; first < end; first++) {
        Cell *cell = &g_array_index(cells, Cell, first);

        *cell = (Cell){cell->index, row, .box = {x, 0, x + width_of(cells, first), 0}};
        x = cell->box.right;
    }
}

/* Keeps the cells of the page of rows that holds the current step, and centres them. */
static void keep_page(MessageStrip *strip, GArray *cells, uint32_t row_count, uint32_t page_rows)
{
    uint32_t row = g_array_index(cells, Cell, current_word(&strip->content)).row;
    uint32_t first_row = MIN(row / page_rows * page_rows, row_count - page_rows);
    double widest = 0;

    if (page_rows == 1)
        fill_row(cells, row, strip->size.x / strip->scale - 2 * MARGIN);
    for (guint i = 0; i < cells->len; i++)
        widest = fmax(widest, g_array_index(cells, Cell, i).box.right);
    for (guint i = 0; i < cells->len; i++) {
        Cell cell = g_array_index(cells, Cell, i);

        if (cell.row < first_row || cell.row >= first_row + page_rows)
            continue;

        Point corner = {cell.box.left + (strip->size.x / strip->scale - widest) / 2,
                        (cell.row - first_row) * (row_height(strip) + STRIP_ROW_GAP)};
        cell.box = box_at(corner, (Point){box_size(cell.box).x, row_height(strip)});
        g_array_append_val(strip->cells, cell);
    }
    strip->has_hidden_rows[0] = g_array_index(strip->cells, Cell, 0).index > 0;
    strip->has_hidden_rows[1] =
        g_array_index(strip->cells, Cell, strip->cells->len - 1).index + 1 < cells->len;
}

MessageStrip *message_strip_new(StripContent content, Typesetter *typesetter, Point room,
                                double min_scale, double max_scale)
{
    MessageStrip *strip = g_new(MessageStrip, 1);

    shared_ref(content.message);
    shared_ref(content.sent);
    *strip = (MessageStrip){content, g_array_new(FALSE, FALSE, sizeof(Cell)),
                            measure_bit(&content, typesetter, room), .scale = max_scale};

    g_autoptr(GArray) cells = measure_cells(strip, typesetter, room);
    strip->scale = fmin(max_scale, scale_to_fit_words(cells, room.x, min_scale));

    double pitch = row_height(strip) + STRIP_ROW_GAP;
    uint32_t row_count = wrap(cells, room.x / strip->scale - 2 * MARGIN);
    while (strip->scale > min_scale &&
           (row_count * pitch - STRIP_ROW_GAP) * strip->scale > room.y) {
        strip->scale = fmax(min_scale, strip->scale - SCALE_STEP);
        row_count = wrap(cells, room.x / strip->scale - 2 * MARGIN);
    }

    uint32_t page_rows =
        (uint32_t)fmax(1, fmin(row_count, (room.y / strip->scale + STRIP_ROW_GAP) / pitch + 1e-6));
    strip->size = (Point){room.x, (page_rows * pitch - STRIP_ROW_GAP) * strip->scale};
    if (cells->len > 0)
        keep_page(strip, cells, row_count, page_rows);
    return strip;
}

void message_strip_free(MessageStrip *strip)
{
    shared_unref(strip->content.message);
    shared_unref(strip->content.sent);
    g_array_unref(strip->cells);
    g_free(strip);
}

static Box top_line(Box box)
{
    return (Box){box.left, box.top, box.right, box.top + LINE};
}

static Box bottom_line(Box box)
{
    return (Box){box.left, box.bottom - LINE, box.right, box.bottom};
}

static void paint_mark(const Canvas *canvas, Box box, Colour fill, Colour outline)
{
    canvas_add_rounded_box(canvas, box_grow(box, -0.6), 4);
    canvas_fill_and_outline(canvas, fill, outline, 1);
}

/* What lands comes down from the line above, and fades in. This returns a canvas for painting it
 * until cairo_restore(), which borrows the palette. */
static Canvas begin_landing(const Canvas *canvas, Palette *faded, double landing)
{
    *faded = *canvas->palette;
    faded->text = blend_colours(faded->soft_highlight, faded->text, landing);
    for (size_t bit = 0; bit < 2; bit++)
        faded->bit[bit] = blend_colours(faded->soft_highlight, faded->bit[bit], landing);
    canvas_enter(canvas, (Point){0, (landing - 1) * LINE / 3}, 1);
    return (Canvas){canvas->cr, faded, canvas->typesetter};
}

static void paint_symbol_cell(const Canvas *canvas, const MessageStrip *strip, const Cell *cell,
                              double landing)
{
    const StripContent *content = &strip->content;
    const Palette *palette = canvas->palette;
    CodeWord word = word_at(content->message, cell->index);
    bool is_current = content->marks_step && cell->index + 1 == content->step;
    bool is_to_come = content->marks_step && content->step > 0 && cell->index >= content->step;

    if (is_current || (content->marked && word.symbol == content->marked))
        paint_mark(canvas, cell->box, palette->soft_highlight, palette->text);
    canvas_text(canvas, TEXT_SYMBOL, code_word_label(&word), box_centre(top_line(cell->box)), 1,
                is_to_come ? blend_colours(palette->background, palette->text, 0.6)
                           : palette->text);
    if (content->mode == STRIP_TEXT || cell->index >= content->step)
        return;

    AUTO_FREE char *bits = message_bits_of(content->message, word.start, word.end);
    Point centre = box_centre(bottom_line(cell->box));
    Palette faded;
    Canvas falling = begin_landing(canvas, &faded, is_current ? landing : 1);
    canvas_bits(&falling, bits,
                (Point){centre.x - (word.end - word.start) * strip->bit_width / 2, centre.y});
    cairo_restore(canvas->cr);
}

static void paint_bit(const Canvas *canvas, const StripContent *content, uint32_t position, Box box)
{
    const Palette *palette = canvas->palette;
    char bit = content->message->bits[position];
    bool is_flipped = content->sent && content->sent->bits[position] != bit;
    bool is_current = content->marks_step && position + 1 == content->step;

    if (is_current || is_flipped)
        paint_mark(canvas, box, is_current ? palette->soft_highlight : palette->background,
                   is_flipped ? palette->fault : palette->text);
    canvas_text(canvas, TEXT_SYMBOL, (char[]){bit, '\0'}, box_centre(box), 1,
                is_flipped ? palette->fault : colour_of_digit(palette->bit, bit));
}

static void paint_bits_cell(const Canvas *canvas, const MessageStrip *strip, const Cell *cell,
                            double landing)
{
    const StripContent *content = &strip->content;
    CodeWord word = word_at(content->message, cell->index);

    for (uint32_t i = word.start; i < word.end; i++)
        paint_bit(
            canvas, content, i,
            box_at((Point){cell->box.left + (i - word.start) * strip->bit_width, cell->box.top},
                   (Point){strip->bit_width, LINE}));
    if (word.start >= content->step)
        return;

    /* A line under the bits grows as they are read, and so groups them by code. */
    Box below = bottom_line(cell->box);
    double read = (MIN(word.end, content->step) - word.start) * strip->bit_width;
    canvas_line(canvas, (Point){below.left + 2, below.top + 1},
                (Point){below.left + read - 2, below.top + 1}, 1.2, canvas->palette->outline);
    if (word.end > content->step)
        return;

    bool is_leftover = cell->index == content->message->word_count;
    bool is_wrong =
        !word.symbol ||
        (content->sent && !message_shares_word(content->message, cell->index, content->sent));
    below.top += 2;
    if (is_wrong)
        paint_mark(canvas, below, canvas->palette->background, canvas->palette->fault);

    Palette faded;
    Canvas falling = begin_landing(canvas, &faded, word.end == content->step ? landing : 1);
    canvas_text(&falling, TEXT_SYMBOL, is_leftover ? "?" : code_word_label(&word),
                box_centre(below), 1, is_wrong ? faded.fault : faded.text);
    cairo_restore(canvas->cr);
}

void message_strip_paint(const Canvas *canvas, const MessageStrip *strip, Point corner,
                         double landing)
{
    canvas_enter(canvas, corner, strip->scale);
    for (guint i = 0; i < strip->cells->len; i++) {
        const Cell *cell = &g_array_index(strip->cells, Cell, i);
        Box line = top_line(cell->box);

        (strip->content.mode == STRIP_DECODING ? paint_bits_cell
                                               : paint_symbol_cell)(canvas, strip, cell, landing);
        if (i == 0 && strip->has_hidden_rows[0])
            canvas_text(canvas, TEXT_SYMBOL, "…",
                        (Point){line.left - MARGIN / 2, box_centre(line).y}, 1,
                        canvas->palette->faint_text);
        if (i + 1 == strip->cells->len && strip->has_hidden_rows[1])
            canvas_text(canvas, TEXT_SYMBOL, "…",
                        (Point){line.right + MARGIN / 2, box_centre(line).y}, 1,
                        canvas->palette->faint_text);
    }
    cairo_restore(canvas->cr);
}

uint32_t message_strip_hit(const MessageStrip *strip, Point point)
{
    point = (Point){point.x / strip->scale, point.y / strip->scale};
    for (guint i = 0; i < strip->cells->len; i++) {
        const Cell *cell = &g_array_index(strip->cells, Cell, i);
        CodeWord word = word_at(strip->content.message, cell->index);

        if (!box_contains(cell->box, point))
            continue;
        if (strip->content.mode != STRIP_DECODING)
            return cell->index;
        return MIN(word.end - 1,
                   word.start + (uint32_t)((point.x - cell->box.left) / strip->bit_width));
    }
    return HUF_NONE;
}
