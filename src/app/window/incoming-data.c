#include "app/window/incoming-data.h"

#include "app/base/signals.h"
#include "app/desktop/choosers.h"
#include "app/desktop/drop-action.h"
#include "app/desktop/settings.h"
#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "sources/typed-codes/typed-code.h"
#include "study/marking/wrong-name-hints.h"

#include <errno.h>

/* It lives as long as the window, so a read in progress holds a reference to that. */
typedef struct {
    ActionContext context;
    RamureDropZones *zones;
    GtkEventController *target;
    GdkDrop *hovering; /* only ever compared */
    Giving giving;     /* what a drop on the Check screen is for */
} Receiver;

static void renew_target(Receiver *self);

static Receiver *begin_read(Receiver *self)
{
    g_object_ref(self->context.window);
    return self;
}

static void on_zone_chosen(Receiver *self, Zone zone, const Drop *drop)
{
    GPtrArray *files = drop->files[zone];

    if (!window_is_open(self->context.window))
        return;
    if (zone != ZONE_LOOK) {
        ramure_job_add_files(self->context.job, files, drop->left_out[zone],
                             settings_get_conversion(zone_operation(zone)));
        g_action_group_activate_action(G_ACTION_GROUP(self->context.window), "files", NULL);
        return;
    }
    ramure_session_open_file(self->context.session, files->pdata[0]);
    if (files->len > 1)
        g_application_open(g_application_get_default(), (GFile **)files->pdata + 1,
                           (int)files->len - 1, "");
}

static bool shows_check_screen(const ActionContext *context)
{
    return gtk_widget_get_mapped(GTK_WIDGET(context->check_screen));
}

void incoming_files_offer(const ActionContext *context, RamureDropZones *zones, GSList *files)
{
    if (shows_check_screen(context))
        ramure_checker_take(context->checker, files, GIVEN_TO_CHECK);
    else
        ramure_drop_zones_show(zones, files, false);
}

/* Some programs copy files as a mere text of their addresses. Returns NULL for any other text. */
static GSList *files_named_in(const char *text)
{
    g_auto(GStrv) uris = g_uri_list_extract_uris(text);
    g_autoslist(GFile) files = NULL;
    for (char **uri = uris; *uri; uri++) {
        if (!g_str_has_prefix(*uri, "file:///"))
            return NULL;
        files = g_slist_prepend(files, g_file_new_for_uri(*uri));
    }
    return g_slist_reverse(g_steal_pointer(&files));
}

/* A window that shows a table takes any text as a table, even a faulty one. */
void incoming_text_take(const ActionContext *context, RamureDropZones *zones, const char *text)
{
    RamureSession *session = context->session;
    bool shows_table =
        ramure_session_get_state(session) == SESSION_DOCUMENT &&
        (ramure_session_reads_rows(session) && ramure_session_get_setup(session)->source.tree == 0);
    bool wants_table =
        !shows_table && text && (reads_as_table(text) || is_typed_code(text, (Conventions){0}));
    g_autoslist(GFile) files = text ? files_named_in(text) : NULL;
    if (files)
        incoming_files_offer(context, zones, files);
    else if (!text || !ramure_session_paste_code(session, text))
        ramure_session_open_typed(session,
                                  shows_table   ? ramure_session_get_setup(session)->source.kind
                                  : wants_table ? SOURCE_WEIGHTS
                                                : SOURCE_TEXT,
                                  text ? text : "");
}

GType incoming_type_of(GdkContentFormats *formats)
{
    return gdk_content_formats_contain_gtype(formats, GDK_TYPE_FILE_LIST) ? GDK_TYPE_FILE_LIST
                                                                          : G_TYPE_STRING;
}

static void on_hovering_files_read(GObject *drop, GAsyncResult *result, gpointer data)
{
    Receiver *self = data;
    g_autoptr(GtkWindow) window = self->context.window;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, NULL);
    if (value && window_is_open(window) && self->hovering == GDK_DROP(drop) &&
        !shows_check_screen(&self->context))
        ramure_drop_zones_show(self->zones, g_value_get_boxed(value), true);
}

static void on_drop_read(GObject *drop, GAsyncResult *result, gpointer data)
{
    Receiver *self = data;
    g_autoptr(GtkWindow) window = self->context.window;
    g_autoptr(GError) error = NULL;
    const GValue *value = gdk_drop_read_value_finish(GDK_DROP(drop), result, &error);
    drop_action_finish(GDK_DROP(drop));
    if (window_is_open(window) && !self->hovering)
        renew_target(self);
    if (value && window_is_open(window) && G_VALUE_HOLDS_STRING(value)) {
        incoming_text_take(&self->context, self->zones, g_value_get_string(value));
    } else if (value && window_is_open(window) && shows_check_screen(&self->context)) {
        ramure_checker_take(self->context.checker, g_value_get_boxed(value), self->giving);
    } else if (value && window_is_open(window)) {
        ramure_drop_zones_drop(self->zones, g_value_get_boxed(value));
    } else if (!value) {
        dialog_tell(window, _("The drop could not be read"), error->message);
    }
}

static void hover(Receiver *self, GdkDrop *drop, double x, double y)
{
    ramure_drop_zones_hover(self->zones, x, y);
    if (shows_check_screen(&self->context) &&
        incoming_type_of(gdk_drop_get_formats(drop)) == GDK_TYPE_FILE_LIST)
        self->giving = ramure_check_screen_hover(self->context.check_screen, x);
}

static GdkDragAction on_drag_motion(Receiver *self, GdkDrop *drop, double x, double y)
{
    hover(self, drop, x, y);
    return drop_action_get_preferred(drop);
}

static GdkDragAction on_drag_enter(Receiver *self, GdkDrop *drop, double x, double y)
{
    self->hovering = drop;
    if (incoming_type_of(gdk_drop_get_formats(drop)) == GDK_TYPE_FILE_LIST)
        gdk_drop_read_value_async(drop, GDK_TYPE_FILE_LIST, G_PRIORITY_DEFAULT, NULL,
                                  on_hovering_files_read, begin_read(self));
    return on_drag_motion(self, drop, x, y);
}

static void on_drag_leave(Receiver *self)
{
    /* After a drop, the targets may be on screen again to wait for a click. */
    if (self->hovering)
        ramure_drop_zones_hide(self->zones);
    ramure_check_screen_end_hover(self->context.check_screen);
    self->hovering = NULL;
}

static gboolean on_drop(Receiver *self, GdkDrop *drop, double x, double y)
{
    self->hovering = NULL;
    hover(self, drop, x, y);
    ramure_check_screen_end_hover(self->context.check_screen);
    ramure_drop_zones_release(self->zones);
    gdk_drop_read_value_async(drop, incoming_type_of(gdk_drop_get_formats(drop)),
                              G_PRIORITY_DEFAULT, NULL, on_drop_read, begin_read(self));
    return TRUE;
}

/* A finished file that is being dragged out of this window must not be dropped back on it. Behind a
 * modal window, GTK would announce a drag and then lose its drop. */
static gboolean accepts(Receiver *self, GdkDrop *drop)
{
    GdkDrag *own = gdk_drop_get_drag(drop);
    if ((own && gdk_drag_get_surface(own) == gdk_drop_get_surface(drop)) || is_modal_window_open())
        return FALSE;
    GdkContentFormats *formats = gdk_drop_get_formats(drop);
    return gdk_content_formats_contain_gtype(formats, incoming_type_of(formats));
}

/* On X11, GTK's target keeps a finished drop until it hears that the drag has left. It may never
 * hear that, and would then refuse every later drag. So each drop gets a new target. */
static void renew_target(Receiver *self)
{
    GtkWidget *content = gtk_window_get_child(self->context.window);

    if (self->target)
        gtk_widget_remove_controller(content, self->target);
    gtk_widget_unset_state_flags(content, GTK_STATE_FLAG_DROP_ACTIVE); /* the theme's outline */
    self->target =
        GTK_EVENT_CONTROLLER(gtk_drop_target_async_new(NULL, drop_action_get_accepted()));
    g_signal_connect_swapped(self->target, "accept", G_CALLBACK(accepts), self);
    g_signal_connect_swapped(self->target, "drag-enter", G_CALLBACK(on_drag_enter), self);
    g_signal_connect_swapped(self->target, "drag-motion", G_CALLBACK(on_drag_motion), self);
    g_signal_connect_swapped(self->target, "drag-leave", G_CALLBACK(on_drag_leave), self);
    g_signal_connect_swapped(self->target, "drop", G_CALLBACK(on_drop), self);
    /* This comes ahead of the text fields, which would take a file for its name. */
    gtk_event_controller_set_propagation_phase(self->target, GTK_PHASE_CAPTURE);
    gtk_widget_add_controller(content, self->target);
}

static void offer_folder(Receiver *self, GFile *folder)
{
    incoming_files_offer(&self->context, self->zones, &(GSList){folder, NULL});
}

static void on_folder_chosen(GtkWindow *window, GFile *folder, gpointer self)
{
    if (folder)
        offer_folder(self, folder);
}

static void choose_folder(Receiver *self)
{
    dialog_choose_source_folder(self->context.window,
                                setup_nearby_file(ramure_session_get_setup(self->context.session)),
                                on_folder_chosen, self);
}

/* A folder has no tree, so one that is opened as a file gets the targets instead. */
static void on_load_ended(GtkWindow *window, RamureSession *session)
{
    const Problem *problem = ramure_session_get_outcome(session)->problem;

    if (!problem || problem->status != HUF_ERROR_READ || problem->report.system_error != EISDIR)
        return;

    g_autoptr(GFile) folder = g_object_ref(ramure_session_get_setup(session)->file);
    ramure_session_go_back(session);
    offer_folder(g_object_get_data(G_OBJECT(window), "receiver"), folder);
}

void incoming_data_accept(const ActionContext *context, RamureDropZones *zones)
{
    static const Action actions[] = {
        {"open-folder", G_CALLBACK(choose_folder), NULL, NULL},
        {0},
    };
    Receiver *self = g_memdup2(&(Receiver){.context = *context, .zones = zones}, sizeof(Receiver));
    g_object_set_data_full(G_OBJECT(context->window), "receiver", self, g_free);
    actions_add(context, actions, self);
    follow_signal(context->session, "load-ended", on_load_ended, context->window);
    renew_target(self);
    g_signal_connect_swapped(self->zones, "chosen", G_CALLBACK(on_zone_chosen), self);
}
