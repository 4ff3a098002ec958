#include "app/paper/kept-drawing.h"

#include "app/model/coding.h"
#include "app/model/comparer.h"
#include "app/paper/exports.h"
#include "base/i18n.h"
#include "code/message/exercise.h"

/* Decoding its bits makes a copy of a message. */
static void keep_message(KeptDrawing *kept)
{
    RamureCoding *coding = ramure_coding_of(kept->document);
    const Message *shown = ramure_coding_get_strip(coding).message;

    if (ramure_coding_get_problem(coding)) {
        kept->problem = problem_copy(ramure_coding_get_problem(coding));
        return;
    }
    kept->message = message_decode(shown->analysis, shown->bits, &kept->problem);
    kept->message->is_start_only = shown->is_start_only;
    kept->drawing.message = kept->message;
    kept->drawing.is_decoded = ramure_coding_get_mode(coding) == DECODING;
}

static bool has_typed_message(RamureDocument *document)
{
    RamureCoding *coding = ramure_coding_of(document);

    return *ramure_coding_get_typed(coding, ramure_coding_get_mode(coding)) != '\0';
}

KeptDrawing *kept_drawing_of_view(RamureSession *session, const char *view_name)
{
    RamureDocument *document = ramure_session_get_document(session);
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    Drawing *drawing = &kept->drawing;

    kept->document = g_object_ref(document);
    kept->name = g_strdup(ramure_document_get_name(document));
    *drawing = (Drawing){page_view(ramure_session_get_page(session)),
                         ramure_document_get_analysis(document),
                         .options = ramure_document_get_display(document)};
    export_view_named(view_name, &drawing->view);
    if (drawing->view == VIEW_STEPS || drawing->view == VIEW_STEP_SHEETS)
        drawing->analysis = ramure_document_get_analysis(ramure_document_get_build(document));
    if (drawing->view == VIEW_STEPS)
        kept->page = ramure_document_get_step(ramure_document_get_build(document));
    if (drawing->view == VIEW_COMPARISON)
        drawing->comparison = ramure_comparer_get_result(ramure_comparer_of(document));
    if (drawing->view == VIEW_MESSAGE ||
        (drawing->view == VIEW_WORKSHEET && has_typed_message(document)))
        keep_message(kept);
    return kept;
}

KeptDrawing *kept_drawing_of_exercises(RamureSession *session, uint32_t first, uint32_t count)
{
    KeptDrawing *kept = g_new0(KeptDrawing, 1);
    Rule rule = ramure_session_default_source(session, SOURCE_TEXT).rule;

    kept->drawing = (Drawing){VIEW_WORKSHEET, .exercises = {first, count, rule}};
    /* Translators: the numbers of the first exercise and of the last, in the name of a file. */
    kept->name = count > 1 ? g_strdup_printf(_("Exercises %u-%u"), first, first + count - 1)
                           : exercise_title(first);
    return kept;
}

void kept_drawing_free(KeptDrawing *kept)
{
    message_free(kept->message);
    problem_free(kept->problem);
    g_clear_object(&kept->document);
    g_free(kept->name);
    g_free(kept);
}
