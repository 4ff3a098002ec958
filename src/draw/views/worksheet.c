/* A worksheet is an A4 page for a student to fill in: the counts, the tree, the codes, a word to
 * encode and bits to decode. Its page of answers is the same page, filled in. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/code-columns.h"
#include "code/figures.h"
#include "code/message/exercise.h"
#include "draw/charts/message-strip.h"
#include "draw/trees/tree-paint.h"

#include <math.h>

#define WIDTH (A4_WIDTH - 2 * A4_MARGIN)
#define GAP 8.0
#define MAX_WORKSHEET_SYMBOLS 32
#define QUESTION_SCALE 0.88
#define CELL_HEIGHT 22.0
#define MIN_CELL_WIDTH 38.0
#define MESSAGE_HEIGHT 52.0
#define ANSWER_HEIGHT 18.0

/* The table never takes more than this, so that the tree keeps some room. */
#define MAX_TABLE_HEIGHT 230.0

/* A longer text is too tedious to count, so its counts are given. */
#define MAX_COUNTED_SYMBOLS 120

/* The parts are painted from the top down, and each takes its height from the free room. */
typedef struct {
    const Canvas *canvas;
    const Code *code;
    bool has_answers;
    unsigned question; /* the number of the last one */
    Box free;
} Sheet;

static Point take_top(Sheet *sheet, double height)
{
    Point corner = {sheet->free.left, sheet->free.top};

    sheet->free.top += height + GAP;
    return corner;
}

static void paint_heading(Sheet *sheet, uint32_t exercise)
{
    const Canvas *canvas = sheet->canvas;
    const double scale = 1.35;
    AUTO_FREE char *number = exercise_title(exercise);
    AUTO_FREE char *title =
        format("%s%s%s", _("Huffman coding"), exercise ? " · " : "", exercise ? number : "");
    Point corner = take_top(sheet, 26);

    canvas_enter(canvas, corner, scale);
    canvas_aligned_text(canvas, TEXT_STRONG, title, (Point){0, 8}, FROM_LEFT,
                        canvas->palette->text);
    if (sheet->has_answers)
        canvas_aligned_text(canvas, TEXT_STRONG, _("Answers"), (Point){WIDTH / scale, 8},
                            FROM_RIGHT, canvas->palette->fault);
    cairo_restore(canvas->cr);
    if (sheet->has_answers)
        return;

    Point line = {sheet->free.right - WIDTH / 4, corner.y + 17};
    /* Translators: on a worksheet, before a line for the student’s name. */
    canvas_aligned_text(canvas, TEXT_PLAIN, _("Name:"), (Point){line.x - 4, corner.y + 12},
                        FROM_RIGHT, canvas->palette->text);
    canvas_line(canvas, line, (Point){sheet->free.right, line.y}, 0.5, canvas->palette->outline);
}

/* `more` may be NULL. */
static void ask(Sheet *sheet, const char *question, const char *more)
{
    AUTO_FREE char *text = format("%u. %s %s", ++sheet->question, question, more ? more : "");
    g_autoptr(PangoLayout) layout =
        paragraph_new(sheet->canvas->typesetter, TEXT_PLAIN, text, WIDTH / QUESTION_SCALE);

    canvas_paragraph(sheet->canvas, layout,
                     take_top(sheet, paragraph_size(layout, QUESTION_SCALE).y - GAP / 2),
                     QUESTION_SCALE);
}

static void paint_strip(Sheet *sheet, StripContent content, double height)
{
    g_autoptr(MessageStrip) strip =
        message_strip_new(content, sheet->canvas->typesetter, (Point){WIDTH, height}, 0.1, 1.3);

    message_strip_paint(sheet->canvas, strip, take_top(sheet, height), 1);
}

/* The table runs across, as on a blackboard, with a row for each of these. */
static const CodeColumn table_rows[] = {COLUMN_SYMBOL, COLUMN_COUNT, COLUMN_CODE};

#define BAND_HEIGHT (3 * CELL_HEIGHT + GAP / 2)

static TextStyle style_of(CodeColumn row)
{
    return row == COLUMN_COUNT ? TEXT_PLAIN : TEXT_SYMBOL;
}

static void paint_cell(const Sheet *sheet, Box box, TextStyle style, const char *text)
{
    const Canvas *canvas = sheet->canvas;

    canvas_add_rounded_box(canvas, box, 0);
    canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline, 0.5);
    canvas_text(canvas, style, text, box_centre(box), 1, canvas->palette->text);
}

/* The symbols are in their own order, since the order of weight is part of the answer. */
static void paint_table(Sheet *sheet, bool gives_counts, bool gives_codes)
{
    const Code *code = sheet->code;
    Typesetter *typesetter = sheet->canvas->typesetter;
    const bool is_given[] = {true, gives_counts, gives_codes};
    double title_width = 0;
    double width = MIN_CELL_WIDTH;

    for (size_t row = 0; row < LENGTH_OF(table_rows); row++) {
        title_width = fmax(title_width, GAP + text_width(typesetter, TEXT_PLAIN,
                                                         code_column_title(code, table_rows[row])));
        for (uint32_t rank = 0; rank < code->leaf_count; rank++) {
            AUTO_FREE char *text = code_cell(code, code->ranked[rank], table_rows[row]);

            width = fmax(width, GAP + text_width(typesetter, style_of(table_rows[row]), text));
        }
    }

    /* Each further band allows larger texts, until the height is what limits them. */
    double scale = 0;
    uint32_t columns = 1;
    for (uint32_t bands = 1; bands <= code->leaf_count; bands++) {
        uint32_t count = (code->leaf_count + bands - 1) / bands;
        double fitting = fmin(QUESTION_SCALE, fmin(WIDTH / (title_width + count * width),
                                                   MAX_TABLE_HEIGHT / (bands * BAND_HEIGHT)));

        columns = fitting > scale ? count : columns;
        scale = fmax(scale, fitting);
    }
    width = (WIDTH / scale - title_width) / columns;

    uint32_t place = 0;
    canvas_enter(sheet->canvas,
                 take_top(sheet, ceil((double)code->leaf_count / columns) * BAND_HEIGHT * scale),
                 scale);
    for (const Symbol *symbol = code->weights->symbols;
         symbol < code->weights->symbols + code->weights->symbol_count; symbol++) {
        for (size_t row = 0; leaf_of(code, symbol) != HUF_NONE && row < LENGTH_OF(table_rows);
             row++) {
            AUTO_FREE char *text = code_cell(code, symbol, table_rows[row]);
            double y = floor((double)place / columns) * BAND_HEIGHT + (double)row * CELL_HEIGHT;

            if (place % columns == 0)
                paint_cell(sheet, box_at((Point){0, y}, (Point){title_width, CELL_HEIGHT}),
                           TEXT_PLAIN, code_column_title(code, table_rows[row]));
            paint_cell(sheet,
                       box_at((Point){title_width + place % columns * width, y},
                              (Point){width, CELL_HEIGHT}),
                       style_of(table_rows[row]), is_given[row] || sheet->has_answers ? text : "");
        }
        place += leaf_of(code, symbol) != HUF_NONE;
    }
    cairo_restore(sheet->canvas->cr);
}

static void paint_tree(Sheet *sheet, double height)
{
    const Canvas *canvas = sheet->canvas;
    Box frame = box_at(take_top(sheet, height), (Point){WIDTH, height});

    canvas_add_rounded_box(canvas, frame, 6);
    canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline, 0.5);
    if (sheet->has_answers)
        tree_paint_whole(canvas, sheet->code, box_grow(frame, -GAP), 1.3);
}

static void paint_answer_line(const Sheet *sheet)
{
    double y = sheet->free.top - GAP;

    if (!sheet->has_answers)
        canvas_line(sheet->canvas, (Point){sheet->free.left, y}, (Point){sheet->free.right, y}, 0.5,
                    sheet->canvas->palette->outline);
}

/* On the blank page, the room for each code would give away its length. So the word is a plain
 * text. */
static void paint_messages(Sheet *sheet, uint32_t exercise, const Message *const chosen[2])
{
    Message *made_up[2];

    exercise_messages(sheet->code, exercise, made_up);

    const Message *messages[] = {chosen[0] ? chosen[0] : made_up[0],
                                 chosen[1] ? chosen[1] : made_up[1]};
    ask(sheet, _("Encode this word."), NULL);
    paint_strip(sheet,
                (StripContent){messages[0], sheet->has_answers ? STRIP_ENCODING : STRIP_TEXT,
                               .step = messages[0]->word_count},
                MESSAGE_HEIGHT);
    paint_answer_line(sheet);
    ask(sheet, _("Decode these bits."), NULL);
    paint_strip(sheet,
                (StripContent){messages[1], STRIP_DECODING,
                               .step = sheet->has_answers ? messages[1]->bit_count : 0},
                MESSAGE_HEIGHT);
    paint_answer_line(sheet);
    shared_unref(made_up[0]);
    shared_unref(made_up[1]);
}

static void ask_for_codes(Sheet *sheet)
{
    AUTO_FREE char *rate = figure_plain_rate(sheet->code);
    AUTO_FREE char *answer = figure_bits(sheet->code);
    /* Translators: %s is “7 bits per character” or the like. */
    AUTO_FREE char *question = format(figure_has_counts(sheet->code)
                                          ? _("How many bits does the whole source take at a fixed "
                                              "length of %s, and with this code?")
                                          /* Translators: %s is “3 bits per symbol” or the like. */
                                          : _("How many bits does a symbol take on average at a "
                                              "fixed length of %s, and with this code?"),
                                      rate);

    if (!sheet->code->construction->instructions)
        ask(sheet, question, NULL);
    else
        ask(sheet, _("Write each code in the table."), question);

    Point corner = take_top(sheet, ANSWER_HEIGHT);
    if (sheet->has_answers)
        canvas_text(sheet->canvas, TEXT_STRONG, answer,
                    (Point){A4_WIDTH / 2, corner.y + ANSWER_HEIGHT / 2}, 1.1,
                    sheet->canvas->palette->text);
    paint_answer_line(sheet);
}

/* `exercise` is the number of the exercise, or 0 for any other source. `chosen` has the message to
 * encode and the one to decode, each of which is made up if it is NULL. */
static void paint_sheet(const Canvas *canvas, const Code *code, uint32_t exercise,
                        const Message *const chosen[2], bool has_answers)
{
    /* This is the room for the last three questions. */
    const double end_height = 2 * MESSAGE_HEIGHT + ANSWER_HEIGHT + 92;
    Sheet sheet = {canvas, code, has_answers, 0,
                   box_grow((Box){0, 0, A4_WIDTH, A4_HEIGHT}, -A4_MARGIN)};
    bool is_counted =
        weights_have_text(code->weights) && code->weights->total <= MAX_COUNTED_SYMBOLS;
    bool is_given = !code->construction->instructions;

    paint_heading(&sheet, exercise);
    if (is_counted) {
        Message *text = message_of_source(code, MAX_COUNTED_SYMBOLS);

        ask(&sheet, _("Count each symbol of this text."), NULL);
        paint_strip(&sheet, (StripContent){text, STRIP_TEXT, .step = 0},
                    code->weights->total > 40 ? 66 : 26);
        shared_unref(text);
    }

    /* No rule leads a student to a given code, so the sheet gives it. */
    paint_table(&sheet, !is_counted, is_given);
    ask(&sheet,
        is_given ? _("Draw the tree of this code, with 0 to the left and 1 to the right.")
                 : _("Build Huffman’s tree, with 0 to the left and 1 to the right."),
        is_given ? NULL : _(code->construction->instructions));
    paint_tree(&sheet, box_size(sheet.free).y - end_height);
    ask_for_codes(&sheet);
    paint_messages(&sheet, exercise, chosen);
}

static void paint(const Drawing *drawing, const Canvas *canvas, G_GNUC_UNUSED Point size,
                  unsigned page)
{
    const Exercises *exercises = &drawing->exercises;
    const Message *chosen[2] = {NULL, NULL};

    chosen[drawing->is_decoded] = drawing->message;
    if (exercises->count == 0) {
        paint_sheet(canvas, drawing->code, 0, chosen, page > 0);
        return;
    }

    uint32_t number = exercises->first + page % exercises->count;
    AUTO_FREE char *text = exercise_text(number);
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED const Code *code =
        code_of_source(&(Source){SOURCE_TEXT, .text = text, .unit = &character_unit, .block = 1,
                                 .rule = exercises->rule},
                       NULL, &problem);
    paint_sheet(canvas, code, number, chosen, page >= exercises->count);
}

static Problem *check(const Drawing *drawing)
{
    if (drawing->code->leaf_count > MAX_WORKSHEET_SYMBOLS)
        return problem_new(PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET, .limit = MAX_WORKSHEET_SYMBOLS);
    return NULL;
}

/* The worksheets come first, and then all their answers. */
static unsigned count_pages(const Drawing *drawing)
{
    return 2 * MAX(1, drawing->exercises.count);
}

const View worksheet_view = {
    .name = "worksheet",
    .menu_label = N_("_Worksheet"),
    .paper = PAPER_A4,
    .subject = SHOWS_GIVEN_MESSAGE,
    .paint = paint,
    .check = check,
    .count_pages = count_pages,
};
