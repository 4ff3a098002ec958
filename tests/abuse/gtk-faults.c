#include "gtk-faults.h"

#include "app/widgets/dialogs.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <string.h>
#include <unistd.h>

/* ---- Messages -------------------------------------------------------------------------------- */

/* The message gives only the widget's address, so this also prints where the widget is. */
static bool is_about_part_of(GType type, const char *message)
{
    GtkWidget *widget = (GtkWidget *)(uintptr_t)g_ascii_strtoull(strstr(message, "0x"), NULL, 16);

    for (GtkWidget *parent = widget; parent; parent = gtk_widget_get_parent(parent))
        g_printerr("in %s\n", G_OBJECT_TYPE_NAME(parent));
    return gtk_widget_get_ancestor(widget, type) != NULL;
}

static bool is_gtks_own_fault(const char *message)
{
    /* On X11 a window grows a frame after its content does, and GTK 4.22 warns of that frame. */
    return g_str_has_prefix(message, "Trying to measure Gtk") ||
           /* Its box may also disagree with itself, on the width of a text in a low window. */
           g_pattern_match_simple("* (box) reported min width * natural size must be >= min size",
                                  message) ||
           /* What is inside GTK's chooser is laid out by GTK alone. */
           (g_pattern_match_simple("Trying to snapshot * 0x*", message) &&
            is_about_part_of(GTK_TYPE_FILE_CHOOSER_WIDGET, message)) ||
           /* GTK may give a popover less than the height that its table has asked for. */
           (g_pattern_match_simple("*attempt to allocate GtkColumnListView * 0x*", message) &&
            is_about_part_of(GTK_TYPE_POPOVER, message)) ||
           /* GTK sends a drag to a modal window that it never entered. */
           (g_str_has_prefix(message, "gtk_drop_target_async_handle_event: assertion") &&
            is_modal_window_open()) ||
           /* GTK tries to show a tooltip in a closed window, while a move still holds that one. */
           g_str_has_prefix(message, "gdk_surface_get_device_position: assertion") ||
           g_str_has_prefix(message, "_gtk_widget_find_at_coords: assertion");
}

/* A run depends on timing, so a fault may not come back under a debugger. */
static void print_callers(void)
{
    void *callers[64];

    backtrace_symbols_fd(callers, backtrace(callers, G_N_ELEMENTS(callers)), STDERR_FILENO);
}

static GLogWriterOutput write_log(GLogLevelFlags level, const GLogField *fields, gsize count,
                                  gpointer data)
{
    for (gsize i = 0; i < count; i++)
        if (g_str_equal(fields[i].key, "MESSAGE") && is_gtks_own_fault(fields[i].value))
            return G_LOG_WRITER_HANDLED;
    if (level & (G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING))
        print_callers();
    return g_log_writer_default(level, fields, count, data);
}

static gboolean is_fatal(const char *domain, GLogLevelFlags level, const char *message,
                         gpointer data)
{
    return !is_gtks_own_fault(message);
}

void ignore_gtks_own_messages(void)
{
    g_log_set_writer_func(write_log, NULL, NULL);
    g_test_log_set_fatal_handler(is_fatal, NULL);
}

/* ---- Crashes. The public functions below take the place of GIO's. ---------------------------- */

typedef struct {
    GAsyncReadyCallback callback;
    gpointer data;
    GCancellable *cancellable;
} Question;

static bool is_in_gtk(GAsyncReadyCallback callback)
{
    Dl_info place;

    return dladdr((void *)callback, &place) && strstr(place.dli_fname, "libgtk-4");
}

static void answer(GObject *file, GAsyncResult *result, gpointer data)
{
    g_autofree Question *question = data;
    g_autoptr(GCancellable) cancellable = question->cancellable;

    if (!g_cancellable_is_cancelled(cancellable) || !is_in_gtk(question->callback))
        question->callback(file, result, question->data);
}

/* The file chooser of GTK 4.22 crashes if it closes while it still asks about its path or about the
 * recent files, since the cancelled answers come back to parts that it has freed. So they are held
 * back. Ramure's own questions are all answered. */
void g_file_query_info_async(GFile *file, const char *attributes, GFileQueryInfoFlags flags,
                             int io_priority, GCancellable *cancellable,
                             GAsyncReadyCallback callback, gpointer user_data)
{
    Question *question = g_new(Question, 1);

    *question = (Question){callback, user_data, cancellable ? g_object_ref(cancellable) : NULL};
    G_FILE_GET_IFACE(file)->query_info_async(file, attributes, flags, io_priority, cancellable,
                                             answer, question);
}

/* If the thread that loads an icon is also the one to free it, GTK's cache may hand that icon out
 * meanwhile. So such an icon is never freed. */
GTask *g_task_new(gpointer source_object, GCancellable *cancellable, GAsyncReadyCallback callback,
                  gpointer callback_data)
{
    __typeof__(g_task_new) *real = dlsym(RTLD_NEXT, "g_task_new");

    if (GTK_IS_ICON_PAINTABLE(source_object))
        g_object_ref(source_object);
    return real(source_object, cancellable, callback, callback_data);
}
