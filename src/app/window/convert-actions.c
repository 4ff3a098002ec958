#include "app/window/actions.h"

#include "app/contents/contents.h"
#include "app/desktop/choosers.h"
#include "app/desktop/open-contents.h"
#include "app/desktop/settings.h"
#include "base/i18n.h"
#include "sources/methods.h"

static RamureDocument *document_of(const ActionContext *context)
{
    return ramure_session_get_document(context->session);
}

static const char *typed_file_name(void)
{
    /* Translators: the file name that is proposed for a typed text. */
    return _("text.txt");
}

static Conversion conversion_of(const ActionContext *context, Operation operation)
{
    Conversion conversion = settings_get_conversion(operation);

    conversion.from = ramure_session_get_setup(context->session)->source.from;
    return conversion;
}

static Operation usual_operation(const ActionContext *context)
{
    return ramure_document_get_direction(document_of(context)) == COMPRESS ? OPERATION_COMPRESS
                                                                           : OPERATION_DECOMPRESS;
}

/* A NULL target is the usual one, beside the source. */
static void start_job(const ActionContext *context, Conversion conversion, GFile *target)
{
    RamureDocument *document = document_of(context);
    const char *text = ramure_document_get_source(document)->text;
    g_autoptr(GFile) name = g_file_new_build_filename("/", typed_file_name(), NULL);
    Plan plan = {text ? name : ramure_document_get_setup(document)->file, conversion, text,
                 .target = target};

    if (plan.source)
        ramure_job_add(context->job, &plan);
}

typedef struct {
    const ActionContext *context;
    huf_method method;
} SaveAs;

static void on_target_chosen(GtkWindow *window, GFile *target, gpointer data)
{
    g_autofree SaveAs *save = data;

    if (!target)
        return;

    Conversion conversion = conversion_of(save->context, usual_operation(save->context));
    conversion.method = save->method;
    start_job(save->context, conversion, target);
}

static void ask_for_target(const ActionContext *context, huf_method method)
{
    RamureDocument *document = document_of(context);
    GFile *file = ramure_document_get_setup(document)->file;
    g_autofree char *proposal =
        proposed_path(file ? ramure_document_get_name(document) : typed_file_name(),
                      ramure_document_get_direction(document));

    dialog_choose_name(context->window, _("Save As"), proposal,
                       setup_nearby_file(ramure_document_get_setup(document)), on_target_chosen,
                       g_memdup2(&(SaveAs){context, method}, sizeof(SaveAs)));
}

/* A typed text has none to write beside it in, and nor has a file that is inside a lesson. */
static bool has_folder(const ActionContext *context)
{
    const Setup *setup = ramure_session_get_setup(context->session);

    return setup->file && !setup->is_file_a_copy;
}

static void start_compressing(const ActionContext *context, huf_method method)
{
    if (has_folder(context))
        start_job(context, (Conversion){OPERATION_COMPRESS, .method = method}, NULL);
    else
        ask_for_target(context, method);
}

static void save_as(const ActionContext *context)
{
    ask_for_target(context, settings_get_method());
}

static void compress(const ActionContext *context)
{
    start_compressing(context, settings_get_method());
}

static void compress_by(const ActionContext *context, GVariant *name)
{
    AUTO_PROBLEM *problem = NULL;
    huf_method method = method_parse(g_variant_get_string(name, NULL), &problem);

    if (!problem)
        start_compressing(context, method);
}

static void decompress(const ActionContext *context)
{
    start_job(context, conversion_of(context, OPERATION_DECOMPRESS), NULL);
}

static void convert(const ActionContext *context)
{
    if (usual_operation(context) == OPERATION_COMPRESS)
        compress(context);
    else if (has_folder(context))
        decompress(context);
    else
        save_as(context);
}

static void unpack(const ActionContext *context)
{
    start_job(context, conversion_of(context, OPERATION_UNPACK), NULL);
}

static void convert_or_unpack(const ActionContext *context)
{
    if (ramure_document_is_archive(document_of(context)))
        unpack(context);
    else
        convert(context);
}

/* The file has not opened, so there is no document of it. */
static void salvage(const ActionContext *context)
{
    ramure_job_add(context->job, &(Plan){ramure_session_get_setup(context->session)->file,
                                         .conversion = conversion_of(context, OPERATION_SALVAGE)});
}

static void open_what_it_holds(const ActionContext *context)
{
    Source source = *ramure_document_get_source(document_of(context));
    g_autofree char *name = contents_name(source.name);

    source.name = name;
    open_contents(context->window, &source);
}

static const Action actions[] = {
    {"convert-or-unpack", G_CALLBACK(convert_or_unpack), NULL, NULL},
    {"convert", G_CALLBACK(convert), NULL, NULL},
    {"compress", G_CALLBACK(compress), NULL, NULL},
    {"compress-by", G_CALLBACK(compress_by), "s", NULL},
    {"decompress", G_CALLBACK(decompress), NULL, NULL},
    {"unpack", G_CALLBACK(unpack), NULL, NULL},
    {"save-as", G_CALLBACK(save_as), NULL, NULL},
    {"salvage", G_CALLBACK(salvage), NULL, NULL},
    {"open-contents", G_CALLBACK(open_what_it_holds), NULL, NULL},
    {0},
};

void convert_actions_add(const ActionContext *context)
{
    actions_add(context, actions, context);
}

static bool is_possible(const ActionContext *context, GCallback action)
{
    RamureSession *session = context->session;
    bool is_free = !ramure_job_get_totals(context->job)->is_busy;

    if (!has_folder(context) && (action == G_CALLBACK(salvage) || action == G_CALLBACK(unpack) ||
                                 action == G_CALLBACK(decompress)))
        return false;
    if (action == G_CALLBACK(salvage))
        return is_free && can_salvage_after(ramure_session_get_outcome(session)->problem);
    if (!ramure_session_can_convert(session))
        return false;
    if (action == G_CALLBACK(open_what_it_holds))
        return usual_operation(context) == OPERATION_DECOMPRESS;
    if (action == G_CALLBACK(unpack))
        return is_free && ramure_document_holds_tar(document_of(context));
    return is_free;
}

void convert_actions_update(const ActionContext *context)
{
    for (const Action *row = actions; row->name; row++)
        g_object_set(g_action_map_lookup_action(G_ACTION_MAP(context->window), row->name),
                     "enabled", is_possible(context, row->activate), NULL);
}
