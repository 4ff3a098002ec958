/* A sheet is a worksheet for one code: its questions, or the same with their answers. It is made of
 * parts, each of which stays on one page. Lengths are in points. */
#pragma once

#include "code/exercises/questions.h"
#include "code/message/message.h"
#include "draw/canvas/canvas.h"

#define SHEET_GAP 8.0
#define SHEET_TEXT_SCALE 0.88

typedef struct {
    const Code *code;
    uint32_t exercise;          /* its number, or 0 for any other source */
    QuestionSet questions;      /* all can be asked of the code */
    const Message *messages[2]; /* to encode, and to decode */
    bool has_answers;
} Sheet;

/* Things are painted from the top down, and each takes its height from the free room. With no cairo
 * context on the canvas, they are only measured. */
typedef struct {
    const Sheet *sheet;
    const Canvas *canvas;
    Box free;
    double spare_height; /* what the page has left over, which the tree takes */
} SheetPen;

/* Returns a box of this height at the top of the free room. */
Box pen_take_room(SheetPen *pen, double height);

/* There is a part for each question. That of the counts has the table of the symbols too. A part
 * with nothing to show takes no room. */
void sheet_paint_heading(SheetPen *pen);
void sheet_paint_part(SheetPen *pen, Question part);

/* Paints the table of the symbols. A row may be left out, left blank for the student, or filled. */
typedef enum {
    ROW_ABSENT,
    ROW_BLANK,
    ROW_FILLED,
} RowState;

void sheet_paint_table(SheetPen *pen, RowState weights, RowState codes);
