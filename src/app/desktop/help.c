#include "app/desktop/help.h"

#include "app/base/files.h"
#include "app/base/task.h"
#include "app/desktop/launch.h"
#include "app/widgets/dialogs.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/startup.h"
#include "config.h"

#include <unistd.h>

typedef struct {
    char *path;
    bool exists;
    bool has_browser;
} HelpPage;

static void clear_page(void *page)
{
    free(((HelpPage *)page)->path);
}

/* A web page is also a text. So where there is no browser, the desktop may give it to Ramure. */
static bool is_browser_installed(void)
{
    g_autoptr(GAppInfo) opener = g_app_info_get_default_for_type("text/html", FALSE);

    return opener && g_strcmp0(g_app_info_get_id(opener), APP_ID ".desktop") != 0;
}

static void find_page(gpointer data, const huf_options *options)
{
    HelpPage *page = data;
    /* Translators: the file of the help. Keep it unless data/help makes one in your
     * language. */
    const char *name = _("help.en.html");
    AUTO_FREE char *folder = find_data_folder("data/help", name, HELP_DIR);

    page->path = format("%s/%s", folder, name);
    page->exists = access(page->path, R_OK) == 0;
    page->has_browser = is_sandboxed() || is_browser_installed();
}

static void on_found(gpointer window, gpointer data)
{
    g_autoptr(GtkWindow) parent = window;
    const HelpPage *page = data;
    g_autoptr(GFile) file = g_file_new_for_path(page->path);
    g_autofree char *place = g_file_get_parse_name(file);

    if (!page->exists)
        dialog_tell(parent, _("The help is not installed"), place);
    else if (!page->has_browser)
        launch_tell_place(parent, _("The help needs a web browser"), file);
    else
        launch_open(parent, file);
}

void help_open(GtkWindow *parent)
{
    task_start((Task){shared_new(sizeof(HelpPage), clear_page), find_page, .done = on_found,
                      .owner = g_object_ref(parent)});
}
