/* Moves that bring data in and take it out: pasting, dropping and exporting. */
#include "driving.h"
#include "inputs.h"
#include "moves.h"
#include "widgets.h"

#include "app/frame/frame.h"

#include <sys/stat.h>

#define URI_LIST "text/uri-list"

/* No two are the same, so that one in a session proves that it has arrived. */
static char *new_text(void)
{
    static const char *const starts[] = {"abracadabra", "é<i>\n\u202E😀", "a\t1\nb\t", "a -1, b "};
    static unsigned count;

    return g_strdup_printf("%s%u", ONE_OF(starts), ++count);
}

static bool has_text(RamureWindow *window, const char *wanted)
{
    g_autofree char *text = NULL;

    g_object_get(ramure_window_get_session(window), "text", &text, NULL);
    return g_strcmp0(text, wanted) == 0;
}

static GdkClipboard *clipboard(void)
{
    return gdk_display_get_clipboard(gdk_display_get_default());
}

static bool paste_text(RamureWindow *window, const void *unused)
{
    g_autofree char *text = new_text();

    gdk_clipboard_set_text(clipboard(), text);
    return activate(window, "paste") && WAIT_UNTIL(has_text(window, text));
}

static bool paste_files(RamureWindow *window, const void *unused)
{
    g_autoslist(GFile) files = g_slist_prepend(g_slist_prepend(NULL, any_input()), any_input());
    bool had_zones = is_on_screen(RAMURE_TYPE_DROP_ZONES);

    gdk_clipboard_set(clipboard(), GDK_TYPE_FILE_LIST, files);
    return activate(window, "paste") && !had_zones &&
           WAIT_UNTIL(is_on_screen(RAMURE_TYPE_DROP_ZONES));
}

static bool drop_text(RamureWindow *window, const void *unused)
{
    g_autofree char *text = new_text();

    return clear_the_way(window) &&
           drop_on(GTK_WINDOW(window), 0.5, "text/plain;charset=utf-8", text) &&
           WAIT_UNTIL(has_text(window, text));
}

static bool drop_file(GtkWindow *window, double across, GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *list = g_strconcat(uri, "\r\n", NULL);

    return drop_on(window, across, URI_LIST, list);
}

static bool is_reading(RamureWindow *window, GFile *wanted)
{
    GFile *file = ramure_session_get_setup(ramure_window_get_session(window))->file;

    return file && g_file_equal(file, wanted);
}

static bool drop_to_look(RamureWindow *window, const void *unused)
{
    g_autoptr(GFile) file = any_input();

    return g_file_query_file_type(file, 0, NULL) != G_FILE_TYPE_DIRECTORY &&
           clear_the_way(window) && !is_reading(window, file) &&
           drop_file(GTK_WINDOW(window), 0.1, file) && WAIT_UNTIL(is_reading(window, file));
}

static bool drop_to_convert(RamureWindow *window, const void *unused)
{
    g_autoptr(GFile) file = any_input();

    if (!clear_the_way(window))
        return false;
    ramure_job_clear(ramure_window_get_job(window));
    return drop_file(GTK_WINDOW(window), 0.5, file) &&
           WAIT_UNTIL(ramure_job_get_items(ramure_window_get_job(window))->len > 0);
}

static bool shows_label(GtkWidget *window, const char *text)
{
    g_autoptr(GPtrArray) labels = g_ptr_array_new_with_free_func(g_object_unref);

    find_widgets(window, GTK_TYPE_LABEL, labels);
    for (guint i = 0; i < labels->len; i++)
        if (strstr(gtk_label_get_text(labels->pdata[i]), text))
            return true;
    return false;
}

static bool drop_to_check(RamureWindow *window, const void *unused)
{
    g_autoptr(GFile) file = g_file_new_for_path("twice.HUF");

    if (!clear_the_way(window) || !activate(window, "check"))
        return false;

    return drop_file(GTK_WINDOW(window), 0.25, file) &&
           WAIT_UNTIL(shows_label(GTK_WIDGET(window), "twice.HUF"));
}

static bool is_written(const char *path)
{
    struct stat info;

    return stat(path, &info) == 0 && info.st_size > 0;
}

/* The source may change, or the window close, while the worker draws. */
static bool export(RamureWindow *window, const void *unused)
{
    static const char *const names[] = {"codes.csv", "codes.json",    "tree.tex",  "tree.svg",
                                        "tree.png",  "histogram.pdf", "steps.pdf", "worksheet.pdf"};
    static unsigned count;
    const char *name = ONE_OF(names);
    g_autofree char *action = g_strconcat("export::", name, NULL);
    g_autofree char *path = g_strdup_printf("%u-%s", ++count, name);

    if (!clear_the_way(window) || !activate(window, action) || !choose_file("Export", path))
        return false;
    make_quick_move(window);
    return WAIT_UNTIL(is_written(path) || is_on_screen(GTK_TYPE_MESSAGE_DIALOG)) &&
           is_written(path);
}

static bool holds_picture(void)
{
    return gdk_content_formats_contain_gtype(gdk_clipboard_get_formats(clipboard()),
                                             GDK_TYPE_TEXTURE);
}

static bool copy_picture(RamureWindow *window, const void *unused)
{
    gdk_clipboard_set_text(clipboard(), "");
    return activate(window, "copy::histogram") &&
           WAIT_UNTIL(holds_picture() || is_on_screen(GTK_TYPE_MESSAGE_DIALOG)) && holds_picture();
}

void add_data_moves(void)
{
    add_move("paste a text", 20, paste_text, NULL);
    add_move("paste files", 20, paste_files, NULL);
    add_move("drop a text", 5, drop_text, NULL);
    add_move("drop a file to look inside", 5, drop_to_look, NULL);
    add_move("drop a file to convert", 5, drop_to_convert, NULL);
    add_move("drop a file to check", 2, drop_to_check, NULL);
    add_move("export", 10, export, NULL);
    add_move("copy a picture", 10, copy_picture, NULL);
}
