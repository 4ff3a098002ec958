#include "app/desktop/help.h"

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
} HelpPage;

static void clear_page(void *page)
{
    free(((HelpPage *)page)->path);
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
}

static void on_found(gpointer window, gpointer data)
{
    g_autoptr(GtkWindow) parent = window;
    const HelpPage *page = data;
    g_autoptr(GFile) file = g_file_new_for_path(page->path);
    g_autofree char *place = g_file_get_parse_name(file);

    if (page->exists)
        launch_open(parent, file);
    else
        dialog_tell(parent, _("The help is not installed"), place);
}

void help_open(GtkWindow *parent)
{
    task_start((Task){shared_new(sizeof(HelpPage), clear_page), find_page, .done = on_found,
                      .owner = g_object_ref(parent)});
}
