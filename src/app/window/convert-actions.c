/* The window's actions. docs/scripting.md lists them. */
#include "app/window/window-private.h"

#include "app/desktop/choosers.h"
#include "app/desktop/settings.h"
#include "app/model/files.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "app/window/check-window.h"
#include "config.h"
#include "study/base/i18n.h"
#include "study/convert/methods.h"

static void on_source_chosen(GtkWindow *window, GFile *file, gpointer data)
{
    if (file)
        ramure_window_open(RAMURE_WINDOW(window), file);
}

static void choose_source(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    dialog_choose_source(window, RAMURE_WINDOW(window)->requested, on_source_chosen, NULL);
}

static void open_uri(GSimpleAction *action, GVariant *uri, gpointer window)
{
    g_autoptr(GFile) file = g_file_new_for_uri(g_variant_get_string(uri, NULL));

    ramure_window_open(window, file);
}

static void reload(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    window_load(window);
}

static void read_as_plain(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RAMURE_WINDOW(window)->source.kind = SOURCE_FILE;
    RAMURE_WINDOW(window)->source.is_read_as_plain = true;
    window_load(window);
}

static void show_bits(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    g_action_group_activate_action(window, "page", g_variant_new_string("bits"));
    read_as_plain(NULL, NULL, window);
}

static void check(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RamureWindow *self = window;
    const Source *shown =
        window_shows_document(self) ? ramure_document_get_source(self->document) : NULL;
    bool has_failed = g_str_equal(gtk_stack_get_visible_child_name(self->states), "failure");
    ramure_check_window_open(window,
                             shown        ? ramure_document_get_file(self->document)
                             : has_failed ? self->requested
                                          : NULL,
                             shown && shown->kind == SOURCE_TEXT ? shown->text : NULL);
}

static void go_back(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    RamureWindow *self = window;

    window_stop_loading(self);
    if (self->document) {
        const Source *shown = ramure_document_get_source(self->document);
        self->source = (Source){
            .kind = shown->kind, .unit = shown->unit, .block = shown->block, .rule = shown->rule};
        self->is_new_source = false;
        g_set_object(&self->requested, ramure_document_get_file(self->document));
        window_show_options(self);
    }
    window_show_document(self);
}

static void go_to_start(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    window_stop_loading(window);
    window_show_state(window, "start");
}

static void paste(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    window_paste(window);
}

/* Built on demand, since most windows never show it. */
static void show_shortcuts(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    if (!gtk_application_window_get_help_overlay(window)) {
        g_autoptr(GtkBuilder) builder =
            gtk_builder_new_from_resource(RESOURCE_PATH "/shortcuts.ui");
        gtk_application_window_set_help_overlay(
            window, GTK_SHORTCUTS_WINDOW(gtk_builder_get_object(builder, "help_overlay")));
    }
    gtk_window_present(GTK_WINDOW(gtk_application_window_get_help_overlay(window)));
}

/* A NULL target is the usual one, beside the source. */
static void start_job(RamureWindow *self, Direction direction, huf_method method, GFile *target)
{
    const Source *source = ramure_document_get_source(self->document);
    g_autoptr(GError) error = NULL;
    g_autoptr(GFile) file = source->text ? file_new_temporary(_("text.txt"), source->text, &error)
                                         : g_object_ref(ramure_document_get_file(self->document));
    if (error) {
        dialog_tell(GTK_WINDOW(self), _("Cannot save the text"), error->message);
        return;
    }
    g_autoptr(RamureJob) job = ramure_job_new(file, direction);
    ramure_job_set_method(job, method);
    if (target)
        ramure_job_set_target(job, target);
    ramure_queue_add(window_get_queue(self), job);
}

static Direction main_direction(gpointer window)
{
    return ramure_document_get_direction(RAMURE_WINDOW(window)->document);
}

static void on_target_chosen(GtkWindow *window, GFile *target, gpointer data)
{
    if (target)
        start_job(RAMURE_WINDOW(window), main_direction(window), GPOINTER_TO_UINT(data), target);
}

static void ask_target(gpointer window, huf_method method)
{
    RamureDocument *document = RAMURE_WINDOW(window)->document;
    GFile *file = ramure_document_get_file(document);
    g_autofree char *proposal = proposed_path(
        file ? ramure_document_get_name(document) : _("text.txt"), main_direction(window));
    dialog_choose_name(window, _("Save As"), proposal, file, on_target_chosen,
                       GUINT_TO_POINTER(method));
}

static void save_as(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    ask_target(window, settings_get_method());
}

/* A typed text has no folder to be saved beside. */
static void start_compressing(RamureWindow *self, huf_method method)
{
    if (ramure_document_get_file(self->document))
        start_job(self, COMPRESS, method, NULL);
    else
        ask_target(self, method);
}

static void compress(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    start_compressing(window, settings_get_method());
}

static void compress_by(GSimpleAction *action, GVariant *name, gpointer window)
{
    g_autofree char *problem = NULL;
    huf_method method = method_parse(g_variant_get_string(name, NULL), &problem);
    if (!problem)
        start_compressing(window, method);
}

static void decompress(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    start_job(window, DECOMPRESS, HUF_METHOD_CLASSIC, NULL);
}

static void convert(GSimpleAction *action, GVariant *parameter, gpointer window)
{
    (main_direction(window) == COMPRESS ? compress : decompress)(NULL, NULL, window);
}

static void enable(RamureWindow *self, const char *name, bool is_enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), name);

    /* A window that is closing has dropped its actions. */
    if (action)
        g_simple_action_set_enabled(G_SIMPLE_ACTION(action), is_enabled);
}

void window_update_actions(RamureWindow *self)
{
    const Analysis *analysis =
        window_shows_document(self) && gtk_widget_get_sensitive(GTK_WIDGET(self->pages))
            ? ramure_document_get_analysis(self->document)
            : NULL;
    bool has_tree = analysis && analysis->distinct > 0;
    bool can_convert = analysis && analysis->unit != UNIT_ROW &&
                       !(self->load_meter && self->requested) &&
                       !ramure_queue_is_busy(window_get_queue(self));
    enable(self, "convert", can_convert);
    enable(self, "compress", can_convert);
    enable(self, "decompress", can_convert && self->requested);
    enable(self, "compress-by", can_convert);
    enable(self, "save-as", can_convert);
    enable(self, "reload", self->requested && self->source.kind != SOURCE_WEIGHTS);
    enable(self, "read-as-plain", self->requested != NULL);
    enable(self, "show-bits", self->requested != NULL);
    enable(self, "unit", window_shows_document(self));
    enable(self, "block", window_shows_document(self));
    enable(self, "rule", window_shows_document(self));
    enable(self, "export", has_tree);
    enable(self, "copy", has_tree);
    enable(self, "print", has_tree);
    enable(self, "present", has_tree);
}

void window_add_actions(RamureWindow *self)
{
    static const GActionEntry entries[] = {
        {.name = "open", .activate = choose_source},
        {.name = "open-uri", .activate = open_uri, .parameter_type = "s"},
        {.name = "reload", .activate = reload},
        {.name = "read-as-plain", .activate = read_as_plain},
        {.name = "show-bits", .activate = show_bits},
        {.name = "check", .activate = check},
        {.name = "back", .activate = go_back},
        {.name = "start", .activate = go_to_start},
        {.name = "paste", .activate = paste},
        {.name = "show-help-overlay", .activate = show_shortcuts},
        {.name = "convert", .activate = convert},
        {.name = "compress", .activate = compress},
        {.name = "compress-by", .activate = compress_by, .parameter_type = "s"},
        {.name = "decompress", .activate = decompress},
        {.name = "save-as", .activate = save_as},
    };

    g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
    ramure_overview_page_add_actions(self->overview, G_ACTION_MAP(self));
    g_signal_connect_object(window_get_queue(self), "changed", G_CALLBACK(window_update_actions),
                            self, G_CONNECT_SWAPPED);
}
