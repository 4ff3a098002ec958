#include "app/desktop/recent.h"

#include "app/model/files.h"
#include "app/widgets/widgets.h"
#include "study/convert/conversion.h"

#define MAX_SHOWN 5
#define OWNER "Ramure"

void recent_add(GFile *file)
{
    g_autofree char *uri = g_file_get_uri(file);
    g_autofree char *name = file_display_name(file);
    g_autofree char *type = g_content_type_guess(name, NULL, 0, NULL);
    char owner[] = OWNER;
    char command[] = "ramure %u";
    GtkRecentData data = {.mime_type = type, .app_name = owner, .app_exec = command};
    gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &data);
}

static int newest_first(gconstpointer first, gconstpointer second)
{
    return g_date_time_compare(gtk_recent_info_get_modified((GtkRecentInfo *)second),
                               gtk_recent_info_get_modified((GtkRecentInfo *)first));
}

static GPtrArray *list_ours(void)
{
    GPtrArray *uris = g_ptr_array_new_with_free_func(g_free);
    g_autolist(GtkRecentInfo) items =
        g_list_sort(gtk_recent_manager_get_items(gtk_recent_manager_get_default()), newest_first);
    for (GList *link = items; link; link = link->next)
        if (gtk_recent_info_has_application(link->data, OWNER))
            g_ptr_array_add(uris, g_strdup(gtk_recent_info_get_uri(link->data)));
    return uris;
}

static GtkWidget *new_button(const char *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(uri);
    g_autofree char *name = file_display_name(file);
    g_autofree char *place = g_file_get_parse_name(file);
    GtkWidget *button = widget_new_link(name, "win.open-uri", g_variant_new_string(uri));
    gtk_widget_set_tooltip_text(button, place);
    return button;
}

bool recent_fill(GtkBox *box)
{
    g_autoptr(GPtrArray) uris = list_ours();
    box_remove_all(box);
    for (guint i = 0; i < MIN(uris->len, MAX_SHOWN); i++)
        gtk_box_append(box, new_button(uris->pdata[i]));
    return uris->len > 0;
}

void recent_clear(void)
{
    g_autoptr(GPtrArray) uris = list_ours();
    for (guint i = 0; i < uris->len; i++)
        gtk_recent_manager_remove_item(gtk_recent_manager_get_default(), uris->pdata[i], NULL);
}
