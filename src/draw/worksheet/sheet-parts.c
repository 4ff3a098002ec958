/* These are the parts of a worksheet. What a question needs and no earlier one asks for is given.
 */
#include "draw/worksheet/sheet.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/exercises/exercise.h"
#include "code/message/message-text.h"
#include "draw/charts/formula-list.h"
#include "draw/charts/message-strip.h"
#include "draw/charts/table-contents.h"
#include "draw/trees/tree-paint.h"

#include <math.h>

#define WRITING_LINE 20.0
#define MESSAGE_HEIGHT 52.0
#define ANSWERED_MESSAGE_HEIGHT 42.0
#define ANSWER_SCALE 0.8
#define WORKING_TABLE_SCALE 0.7
#define BLANK_TREE_HEIGHT 120.0
#define HEIGHT_FOR_A_LEAF 10.0
#define MAX_TREE_HEIGHT 420.0

static bool asks(const Sheet *sheet, Question question)
{
    QuestionSet set = sheet->questions;

    /* No rule leads a student to a given code. Its table gives the tree, or its tree the table. */
    if (question == QUESTION_CODES && !sheet->code->construction->instructions &&
        has_question(set, QUESTION_TREE))
        return false;
    return has_question(set, question);
}

Box pen_take_room(SheetPen *pen, double height)
{
    Box box = {pen->free.left, pen->free.top, pen->free.right, pen->free.top + height};

    pen->free.top += height + SHEET_GAP;
    return box;
}

void sheet_paint_heading(SheetPen *pen)
{
    const Canvas *canvas = pen->canvas;
    const double scale = 1.35;
    Box box = pen_take_room(pen, 26);
    AUTO_FREE char *title =
        copy_string(pen->sheet->code->construction->method == METHOD_CUTS ? _("Shannon–Fano coding")
                                                                          : _("Huffman coding"));

    if (!canvas->cr)
        return;
    append_part(&title, " · ", pen->sheet->exercise ? exercise_title(pen->sheet->exercise) : NULL);

    /* Translators: the second stands on a worksheet, before a line for the student’s name. */
    const char *corner_text = pen->sheet->has_answers ? _("Answers") : _("Name:");
    double line_width = pen->sheet->has_answers ? 0 : box_size(box).x / 5;
    double title_room = box_size(box).x - line_width - 3 * SHEET_GAP -
                        scale * text_width(canvas->typesetter, TEXT_STRONG, corner_text);
    double width = text_width(canvas->typesetter, TEXT_STRONG, title);
    double fitting = fmin(scale, title_room / width);

    canvas_text(canvas, TEXT_STRONG, title, (Point){box.left + fitting * width / 2, box.top + 11},
                fitting, canvas->palette->text);
    canvas_enter(canvas, (Point){box.right - line_width, box.top + 11},
                 pen->sheet->has_answers ? scale : 1);
    if (pen->sheet->has_answers) {
        canvas_aligned_text(canvas, TEXT_STRONG, corner_text, (Point){0, 0}, FROM_RIGHT,
                            canvas->palette->fault);
    } else {
        canvas_aligned_text(canvas, TEXT_PLAIN, corner_text, (Point){-4, 1}, FROM_RIGHT,
                            canvas->palette->text);
        canvas_line(canvas, (Point){0, 6}, (Point){line_width, 6}, 0.5, canvas->palette->outline);
    }
    cairo_restore(canvas->cr);
}

static void write_paragraph(SheetPen *pen, const char *text)
{
    g_autoptr(PangoLayout) layout = paragraph_new(pen->canvas->typesetter, TEXT_PLAIN, text,
                                                  box_size(pen->free).x / SHEET_TEXT_SCALE);
    Box box = pen_take_room(pen, paragraph_size(layout, SHEET_TEXT_SCALE).y - SHEET_GAP / 2);

    if (pen->canvas->cr)
        canvas_paragraph(pen->canvas, layout, (Point){box.left, box.top}, SHEET_TEXT_SCALE);
}

static void ask(SheetPen *pen, Question question)
{
    unsigned number = 1;

    for (Question earlier = 0; earlier < question; earlier++)
        number += asks(pen->sheet, earlier);

    AUTO_FREE char *wording = ask_question(question, pen->sheet->questions, pen->sheet->code);
    AUTO_FREE char *text = format("%u. %s", number, wording);
    write_paragraph(pen, text);
}

static void rule_lines(SheetPen *pen, unsigned count)
{
    Box box = pen_take_room(pen, count * WRITING_LINE);

    for (unsigned line = 1; pen->canvas->cr && line <= count; line++)
        canvas_line(pen->canvas, (Point){box.left, box.top + line * WRITING_LINE},
                    (Point){box.right, box.top + line * WRITING_LINE}, 0.5,
                    pen->canvas->palette->outline);
}

static void paint_strip(SheetPen *pen, StripContent content, double height)
{
    Box box = pen_take_room(pen, height);
    g_autoptr(MessageStrip) strip =
        pen->canvas->cr
            ? message_strip_new(content, pen->canvas->typesetter, box_size(box), 0.1, 1.3)
            : NULL;

    if (strip)
        message_strip_paint(pen->canvas, strip, (Point){box.left, box.top}, 1);
}

static RowState state_of_codes(const Sheet *sheet)
{
    bool are_needed = sheet->questions >> QUESTION_TREE != 0;
    bool follow_from_tree = asks(sheet, QUESTION_TREE) && sheet->code->construction->instructions;

    if (asks(sheet, QUESTION_CODES))
        return sheet->has_answers ? ROW_FILLED : ROW_BLANK;
    return are_needed && !follow_from_tree ? ROW_FILLED : ROW_ABSENT;
}

static void paint_counts(SheetPen *pen)
{
    const Sheet *sheet = pen->sheet;
    const Weights *weights = sheet->code->weights;
    RowState state = weights_are_known(weights) ? ROW_FILLED : ROW_ABSENT;

    if (asks(sheet, QUESTION_COUNTS)) {
        AUTO_SHARED Message *text = message_of_source(sheet->code, MAX_COUNTED_SYMBOLS);

        ask(pen, QUESTION_COUNTS);
        paint_strip(pen, (StripContent){text, STRIP_TEXT, .step = 0},
                    weights->text.size > 80   ? 66
                    : weights->text.size > 40 ? 44
                                              : 26);
        state = sheet->has_answers ? ROW_FILLED : ROW_BLANK;
    }
    sheet_paint_table(pen, state, state_of_codes(sheet));
}

static void paint_tree(SheetPen *pen)
{
    const Sheet *sheet = pen->sheet;
    const Canvas *canvas = pen->canvas;
    bool is_drawn = sheet->has_answers || !asks(sheet, QUESTION_TREE);
    double least = is_drawn ? 0.5 * height_of_rows(sheet->code->tree->height + 1) + 2 * SHEET_GAP
                            : BLANK_TREE_HEIGHT + HEIGHT_FOR_A_LEAF * sheet->code->leaf_count;

    if (asks(sheet, QUESTION_TREE))
        ask(pen, QUESTION_TREE);

    Box frame = pen_take_room(pen, fmin(MAX_TREE_HEIGHT, least + pen->spare_height));
    if (!canvas->cr)
        return;
    canvas_add_rounded_box(canvas, frame, 6);
    canvas_fill_and_outline(canvas, canvas->palette->background, canvas->palette->outline, 0.5);
    if (is_drawn)
        tree_paint_whole(canvas, sheet->code, box_grow(frame, -SHEET_GAP), 1.3);
}

static void paint_formulas(SheetPen *pen, unsigned groups)
{
    g_autoptr(FormulaList) list = formula_list_new(
        pen->sheet->code, groups, pen->canvas->typesetter, box_size(pen->free).x / ANSWER_SCALE, 1);
    Box box = pen_take_room(pen, list->size.y * ANSWER_SCALE);

    if (pen->canvas->cr)
        formula_list_paint(pen->canvas, list, (Point){box.left, box.top}, ANSWER_SCALE);
}

static void paint_working_table(SheetPen *pen)
{
    Working working = working_of(pen->sheet->code, UINT32_MAX);
    g_autoptr(TableLayout) table =
        table_layout_whole(working_table(&working), pen->canvas->typesetter);
    double scale = fmin(WORKING_TABLE_SCALE, fmin(box_size(pen->free).x / table->size.x,
                                                  MAX_TREE_HEIGHT / table->size.y));
    Box box = pen_take_room(pen, table->size.y * scale);

    if (!pen->canvas->cr)
        return;
    canvas_enter(pen->canvas, (Point){box.left, box.top}, scale);
    table_paint(pen->canvas, table, (Point){0, 0}, HUF_NONE);
    cairo_restore(pen->canvas->cr);
}

static void paint_size(SheetPen *pen)
{
    if (!pen->sheet->has_answers)
        rule_lines(pen, 2);
    else if (figure_has_counts(pen->sheet->code))
        paint_formulas(pen, WORKING_OF_SIZE);
    else
        paint_formulas(pen, WORKING_OF_MEAN_LENGTH | WORKING_OF_SIZE);
}

static void paint_entropy(SheetPen *pen)
{
    if (!pen->sheet->has_answers) {
        rule_lines(pen, 4);
        return;
    }
    paint_working_table(pen);
    paint_formulas(pen, WORKING_OF_ENTROPY | WORKING_OF_EFFICIENCY |
                            (size_asks_for_mean_length(pen->sheet->questions, pen->sheet->code)
                                 ? 0
                                 : WORKING_OF_MEAN_LENGTH));
}

/* On the blank page, the room for each code would give away its length. So the word is a plain
 * text. */
static void paint_message(SheetPen *pen, Question question)
{
    bool has_answers = pen->sheet->has_answers;
    const Message *message = pen->sheet->messages[question == QUESTION_DECODE];
    StripContent encoding = {message, has_answers ? STRIP_ENCODING : STRIP_TEXT,
                             .step = message->word_count};
    StripContent decoding = {message, STRIP_DECODING, .step = has_answers ? message->bit_count : 0};

    paint_strip(pen, question == QUESTION_DECODE ? decoding : encoding,
                has_answers ? ANSWERED_MESSAGE_HEIGHT : MESSAGE_HEIGHT);

    AUTO_FREE char *fault = has_answers ? describe_stray_bits(message) : NULL;
    if (fault)
        write_paragraph(pen, fault);
    if (!has_answers && pen->canvas->cr)
        canvas_line(pen->canvas, (Point){pen->free.left, pen->free.top - SHEET_GAP},
                    (Point){pen->free.right, pen->free.top - SHEET_GAP}, 0.5,
                    pen->canvas->palette->outline);
}

void sheet_paint_part(SheetPen *pen, Question part)
{
    bool is_asked = asks(pen->sheet, part);

    if (part == QUESTION_COUNTS)
        paint_counts(pen);
    else if (part == QUESTION_TREE && (is_asked || asks(pen->sheet, QUESTION_CODES)))
        paint_tree(pen);
    if (part <= QUESTION_TREE || !is_asked)
        return;
    ask(pen, part);
    if (part == QUESTION_SIZE)
        paint_size(pen);
    else if (part == QUESTION_ENTROPY)
        paint_entropy(pen);
    else if (part != QUESTION_CODES)
        paint_message(pen, part);
}
