/* These views put worksheets on pages: the questions, their answers, or all the questions and then
 * all the answers. The sheets are those of the drawing's code, or of numbered exercises. */
#include "draw/views/views.h"

#include "base/memory.h"
#include "draw/worksheet/sheet.h"
#include "sources/examples.h"

#define MAX_WORKSHEET_SYMBOLS 32

static void sheet_clear(Sheet *sheet)
{
    shared_unref(sheet->code);
    shared_unref(sheet->messages[0]);
    shared_unref(sheet->messages[1]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Sheet, sheet_clear)

static Code *code_of_exercise(const Exercises *exercises, uint32_t number)
{
    char text[EXERCISE_TEXT_SIZE];
    Source source = exercise_source(number, text);
    AUTO_PROBLEM *problem = NULL;

    source.rule = exercises->rule;
    source.conventions = exercises->conventions;
    return code_of_source(&source, NULL, &problem);
}

/* The first sheet is of the drawing's own code, if it has one. */
static Sheet make_sheet(const Drawing *drawing, uint32_t index, bool has_answers)
{
    const Exercises *exercises = &drawing->exercises;
    uint32_t number = exercises->first + index;
    bool is_own = index == 0 && drawing->code;
    Sheet sheet = {is_own ? shared_ref(drawing->code) : code_of_exercise(exercises, number), number,
                   .has_answers = has_answers};
    const Message *const given[] = {drawing->encoded, drawing->decoded};
    Message *made_up[2];

    sheet.questions = (drawing->questions ? drawing->questions : USUAL_QUESTIONS) &
                      possible_questions(sheet.code);
    exercise_messages(sheet.code, number, made_up);
    for (size_t i = 0; i < LENGTH_OF(given); i++) {
        sheet.messages[i] = shared_ref(is_own && given[i] ? given[i] : made_up[i]);
        shared_unref(made_up[i]);
    }
    return sheet;
}

static SheetPen start_page(const Drawing *drawing, const Sheet *sheet, const Canvas *canvas)
{
    SheetPen pen = {
        sheet, canvas,
        .free = box_grow(box_at((Point){0, 0}, drawing_sheet_size(drawing)), -SHEET_MARGIN)};

    sheet_paint_heading(&pen);
    return pen;
}

/* Every exercise has its parts on the same pages as the first, so that pages are easy to find. */
typedef struct {
    unsigned page_of[QUESTIONS];
    unsigned count;
} Pages;

static Pages share_out_parts(const Drawing *drawing, bool has_answers, Typesetter *typesetter)
{
    g_auto(Sheet) sheet = make_sheet(drawing, 0, has_answers);
    const Canvas measuring = {.typesetter = typesetter};
    const SheetPen fresh = start_page(drawing, &sheet, &measuring);
    SheetPen pen = fresh;
    Pages pages = {.count = 1};

    for (Question part = 0; part < QUESTIONS; part++) {
        double top = pen.free.top;

        sheet_paint_part(&pen, part);
        if (pen.free.top - SHEET_GAP > pen.free.bottom && pen.free.top > top &&
            top > fresh.free.top) {
            pen.free.top += fresh.free.top - top;
            pages.count++;
        }
        pages.page_of[part] = pages.count - 1;
    }
    return pages;
}

static void paint_parts(SheetPen *pen, const Pages *pages, unsigned page)
{
    for (Question part = 0; part < QUESTIONS; part++)
        if (pages->page_of[part] == page)
            sheet_paint_part(pen, part);
}

static uint32_t count_sheets(const Drawing *drawing)
{
    return MAX(1, drawing->exercises.count);
}

static void paint(const Drawing *drawing, const Canvas *canvas, G_GNUC_UNUSED Point size,
                  unsigned page)
{
    bool has_answers = drawing->view == &answers_view;
    Pages pages = share_out_parts(drawing, has_answers, canvas->typesetter);

    if (page >= pages.count * count_sheets(drawing)) {
        page -= pages.count * count_sheets(drawing);
        has_answers = true;
        pages = share_out_parts(drawing, has_answers, canvas->typesetter);
    }

    g_auto(Sheet) sheet = make_sheet(drawing, page / pages.count, has_answers);
    const Canvas measuring = {.typesetter = canvas->typesetter};
    SheetPen trial = start_page(drawing, &sheet, &measuring);
    SheetPen pen = start_page(drawing, &sheet, canvas);
    paint_parts(&trial, &pages, page % pages.count);
    pen.spare_height = trial.free.bottom - trial.free.top + SHEET_GAP;
    paint_parts(&pen, &pages, page % pages.count);
}

static Problem *check(const Drawing *drawing)
{
    AUTO_SHARED const Code *code =
        drawing->code ? shared_ref(drawing->code)
                      : code_of_exercise(&drawing->exercises, drawing->exercises.first);

    if (code->leaf_count > MAX_WORKSHEET_SYMBOLS)
        return problem_new(PROBLEM_TOO_MANY_SYMBOLS_FOR_WORKSHEET, .limit = MAX_WORKSHEET_SYMBOLS);
    return questions_check(drawing->questions, code);
}

static unsigned count_pages(const Drawing *drawing)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    unsigned count = 0;

    if (drawing->view != &answers_view)
        count += share_out_parts(drawing, false, typesetter).count;
    if (drawing->view != &questions_view)
        count += share_out_parts(drawing, true, typesetter).count;
    return count * count_sheets(drawing);
}

/* They have no menu of their own: a dialog asks what goes on them. */
#define WORKSHEET_VIEW(view_name)                                                                  \
    {                                                                                              \
        .name = (view_name), .paper = PAPER_SHEETS, .subject = SHOWS_QUESTIONS,                    \
        .needs = NEEDS_SYMBOLS, .paint = paint, .check = check, .count_pages = count_pages         \
    }

const View worksheet_view = WORKSHEET_VIEW("worksheet");
const View questions_view = WORKSHEET_VIEW("questions");
const View answers_view = WORKSHEET_VIEW("answers");
