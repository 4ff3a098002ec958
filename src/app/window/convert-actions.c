#include "app/window/actions.h"

#include "app/desktop/choosers.h"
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

/* A NULL target is the usual one, beside the source. */
static void start_job(const ActionContext *context, Direction direction, huf_method method,
                      GFile *target)
{
    RamureDocument *document = document_of(context);
    const char *text = ramure_document_get_source(document)->text;
    Conversion conversion = {direction, method, ramure_document_get_source(document)->from};
    g_autoptr(RamureJob) job =
        text ? ramure_job_new_for_text(typed_file_name(), text, conversion)
             : ramure_job_new(ramure_document_get_setup(document)->file, conversion);

    if (target)
        ramure_job_set_target(job, target);
    ramure_queue_add(context->queue, job);
}

typedef struct {
    const ActionContext *context;
    huf_method method;
} SaveAs;

static void on_target_chosen(GtkWindow *window, GFile *target, gpointer data)
{
    g_autofree SaveAs *save = data;

    if (target)
        start_job(save->context, ramure_document_get_direction(document_of(save->context)),
                  save->method, target);
}

static void ask_for_target(const ActionContext *context, huf_method method)
{
    RamureDocument *document = document_of(context);
    GFile *file = ramure_document_get_setup(document)->file;
    g_autofree char *proposal =
        proposed_path(file ? ramure_document_get_name(document) : typed_file_name(),
                      ramure_document_get_direction(document));

    dialog_choose_name(context->window, _("Save As"), proposal, file, on_target_chosen,
                       g_memdup2(&(SaveAs){context, method}, sizeof(SaveAs)));
}

/* A typed text has no folder to be saved beside. */
static void start_compressing(const ActionContext *context, huf_method method)
{
    if (ramure_document_get_setup(document_of(context))->file)
        start_job(context, COMPRESS, method, NULL);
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
    start_job(context, DECOMPRESS, HUF_METHOD_CLASSIC, NULL);
}

static void convert(const ActionContext *context)
{
    if (ramure_document_get_direction(document_of(context)) == COMPRESS)
        compress(context);
    else
        decompress(context);
}

static const Action actions[] = {
    {"convert", G_CALLBACK(convert), NULL, NULL},
    {"compress", G_CALLBACK(compress), NULL, NULL},
    {"compress-by", G_CALLBACK(compress_by), "s", NULL},
    {"decompress", G_CALLBACK(decompress), NULL, NULL},
    {"save-as", G_CALLBACK(save_as), NULL, NULL},
    {0},
};

void convert_actions_add(const ActionContext *context)
{
    actions_add(context, actions, context);
}

void convert_actions_update(const ActionContext *context)
{
    bool can_convert =
        ramure_session_can_convert(context->session) && !ramure_queue_is_busy(context->queue);

    for (const Action *row = actions; row->name; row++)
        g_object_set(g_action_map_lookup_action(G_ACTION_MAP(context->window), row->name),
                     "enabled",
                     can_convert && (row->activate != G_CALLBACK(decompress) ||
                                     ramure_session_get_setup(context->session)->file),
                     NULL);
}
