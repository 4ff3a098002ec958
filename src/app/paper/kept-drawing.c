#include "app/paper/kept-drawing.h"

#include "app/model/coding.h"
#include "app/model/comparer.h"
#include "app/paper/exports.h"
#include "base/i18n.h"
#include "code/message/exercise.h"
#include "draw/views/views.h"

static void keep_message(KeptDrawing *kept)
{
    RamureCoding *coding = ramure_document_get_coding(kept->document);

    if (ramure_coding_get_problem(coding)) {
        kept->problem = problem_copy(ramure_coding_get_problem(coding));
        return;
    }
    kept->drawing.message = shared_ref(ramure_coding_get_strip(coding).message);
    kept->drawing.is_decoded = ramure_coding_get_mode(coding) == DECODING;
}

static bool has_typed_message(RamureDocument *document)
{
    RamureCoding *coding = ramure_document_get_coding(document);

    return *ramure_coding_get_typed(coding, ramure_coding_get_mode(coding)) != '\0';
}

KeptDrawing *kept_drawing_of_view(RamureSession *session, const char *view_name)
{
    RamureDocument *document = ramure_session_get_document(session);
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    Drawing *drawing = &kept->drawing;

    kept->document = g_object_ref(document);
    kept->name = g_strdup(ramure_document_get_name(document));
    const View *view = view_of_export(view_name)
                           ? view_of_export(view_name)
                           : page_view(ramure_session_get_setup(session)->page);
    RamureDocument *shown =
        view->subject == SHOWS_STEPS ? ramure_document_get_build(document) : document;
    *drawing = (Drawing){view, ramure_document_get_code(shown),
                         .options = ramure_document_get_display(document)};
    if (view->subject == SHOWS_STEPS && view->paper == PAPER_SLIDES)
        kept->page = ramure_document_get_step(shown);
    if (view->subject == SHOWS_COMPARISON)
        drawing->comparison = ramure_comparer_get_result(ramure_document_get_comparer(document));
    if (view->subject == SHOWS_MESSAGE ||
        (view->subject == SHOWS_GIVEN_MESSAGE && has_typed_message(document)))
        keep_message(kept);
    return kept;
}

KeptDrawing *kept_drawing_of_exercises(RamureSession *session, uint32_t first, uint32_t count)
{
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    const Construction *rule = ramure_session_default_source(session, SOURCE_TEXT).rule;

    kept->drawing = (Drawing){&worksheet_view, .exercises = {first, count, rule}};
    /* Translators: the numbers of the first exercise and of the last, in the name of a file. */
    kept->name = count > 1 ? g_strdup_printf(_("Exercises %u-%u"), first, first + count - 1)
                           : exercise_title(first);
    return kept;
}

void kept_drawing_free(KeptDrawing *kept)
{
    shared_unref(kept->drawing.message);
    problem_free(kept->problem);
    g_clear_object(&kept->document);
    g_free(kept->name);
    g_free(kept);
}
