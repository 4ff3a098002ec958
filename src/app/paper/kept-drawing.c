#include "app/paper/kept-drawing.h"

#include "app/desktop/settings.h"
#include "app/model/coding.h"
#include "app/model/comparer.h"
#include "app/paper/exports.h"
#include "base/i18n.h"
#include "code/exercises/exercise.h"
#include "draw/views/views.h"

const char *const answer_placings[] = {"worksheet", ANSWERS_APART, "questions", "answers", NULL};

static void keep_message(KeptDrawing *kept, CodingMode mode)
{
    const Problem *problem = NULL;
    const Message *message =
        ramure_coding_get_message(ramure_document_get_coding(kept->document), mode, &problem);

    if (problem && !kept->problem)
        kept->problem = problem_copy(problem);
    *(mode == ENCODING ? &kept->drawing.encoded : &kept->drawing.decoded) = shared_ref(message);
}

/* The questions that the teacher last chose may not suit this source. */
static void keep_questions(KeptDrawing *kept)
{
    RamureCoding *coding = ramure_document_get_coding(kept->document);
    Drawing *drawing = &kept->drawing;

    drawing->questions = settings_get_questions() & possible_questions(drawing->code);
    drawing->exercises.first = ramure_document_get_source(kept->document)->exercise;
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        if (*ramure_coding_get_typed(coding, mode) &&
            has_question(drawing->questions, mode == ENCODING ? QUESTION_ENCODE : QUESTION_DECODE))
            keep_message(kept, mode);
}

/* A page that has no drawing of its own gives its tree. */
static const View *page_view(Page page)
{
    static const View *const shown[PAGES] = {
        [PAGE_OVERVIEW] = &tree_view,      [PAGE_BUILD] = &steps_view,
        [PAGE_MESSAGE] = &message_view,    [PAGE_FIGURES] = &working_view,
        [PAGE_BITS] = &tree_view,          [PAGE_TRY] = &tree_view,
        [PAGE_COMPARE] = &comparison_view,
    };

    return shown[page];
}

static const View *view_on_screen(RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);
    Page page = ramure_session_get_setup(session)->page;

    return page == PAGE_BUILD && ramure_document_get_build_mode(document) == BUILD_REDUCTION
               ? &reduction_view
               : page_view(page);
}

KeptDrawing *kept_drawing_of_view(RamureSession *session, const char *view_name)
{
    RamureDocument *document = ramure_session_get_document(session);
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    Drawing *drawing = &kept->drawing;

    kept->document = g_object_ref(document);
    kept->name = g_strdup(ramure_document_get_name(document));
    const View *view =
        view_of_export(view_name) ? view_of_export(view_name) : view_on_screen(session);
    RamureDocument *shown =
        view->subject == SHOWS_STEPS ? ramure_document_get_build(document) : document;
    *drawing = (Drawing){view, ramure_document_get_code(shown),
                         .options = ramure_document_get_display(document),
                         .sheet_size = settings_get_sheet_size()};
    if (view->subject == SHOWS_STEPS && view->paper == PAPER_SLIDES)
        kept->page = ramure_document_get_step(shown);
    if (view->subject == SHOWS_COMPARISON)
        drawing->comparison = ramure_comparer_get_result(ramure_document_get_comparer(document));
    if (view->subject == SHOWS_MESSAGE)
        keep_message(kept, ramure_coding_get_mode(ramure_document_get_coding(document)));
    for (CodingMode mode = ENCODING; mode <= DECODING && view->subject == SHOWS_LESSON; mode++)
        keep_message(kept, mode);
    if (view->subject == SHOWS_QUESTIONS)
        keep_questions(kept);
    return kept;
}

KeptDrawing *kept_drawing_of_exercises(RamureSession *session, const View *view, uint32_t first,
                                       uint32_t count)
{
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    Source model = ramure_session_exercise_choices(session, series_of_exercise(first)->form);
    QuestionSet questions = settings_get_questions();

    if (series_of_exercise(first)->form != EXERCISE_OF_TEXT)
        questions &= ~(1U << QUESTION_COUNTS);
    kept->drawing = (Drawing){view, .sheet_size = settings_get_sheet_size(), .questions = questions,
                              .exercises = {first, count, model.rule, model.conventions}};
    /* Translators: the numbers of the first exercise and of the last, in the name of a file. */
    kept->name = count > 1 ? g_strdup_printf(_("Exercises %u-%u"), first, first + count - 1)
                           : exercise_title(first);
    return kept;
}

void kept_drawing_free(KeptDrawing *kept)
{
    shared_unref(kept->drawing.encoded);
    shared_unref(kept->drawing.decoded);
    problem_free(kept->problem);
    g_clear_object(&kept->document);
    g_free(kept->name);
    g_free(kept);
}
