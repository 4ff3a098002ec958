#include "app/desktop/pane-size.h"

#include "app/desktop/settings.h"
#include "app/widgets/widgets.h"

#include <math.h>

/* Sizes are kept as they would be with text of the usual size, so that they grow with the text. */
typedef struct {
    const char *key;
    PaneSizer sizer;
    gpointer owner;
    int chosen;
    bool is_dragged; /* since the setting was last written */
    int limit;       /* the divider's last position, when the size was last set; -1 meanwhile */
    guint tick;
} PaneSize;

static PaneSize *size_of(gpointer paned)
{
    return g_object_get_data(paned, "pane-size");
}

static int extent_of(gpointer paned)
{
    return gtk_widget_get_size(paned, gtk_orientable_get_orientation(paned));
}

static int limit_of(gpointer paned)
{
    int limit = 0;

    g_object_get(paned, "max-position", &limit, NULL);
    return limit;
}

/* A position counts from the first pane, so it can be set only once the whole has a size. */
static bool set_position(gpointer paned)
{
    PaneSize *size = size_of(paned);
    int extent = extent_of(paned);

    if (extent == 0)
        return gtk_widget_get_mapped(paned);

    int wanted = size->sizer(size->owner, extent, (int)lround(size->chosen * desktop_text_scale()));
    size->limit = -1;
    gtk_paned_set_position(paned, MAX(0, MIN(extent - wanted, limit_of(paned))));
    size->limit = limit_of(paned);
    return false;
}

void pane_size_update(GtkPaned *paned)
{
    widget_work_in_frames(paned, &size_of(paned)->tick, set_position);
}

/* GTK also moves the divider when the window or the content changes size, and then its limit moves
 * too. */
static void on_position_changed(GtkPaned *paned)
{
    PaneSize *size = size_of(paned);

    if (size->tick || size->limit != limit_of(paned))
        return;
    size->chosen =
        (int)lround((extent_of(paned) - gtk_paned_get_position(paned)) / desktop_text_scale());
    size->is_dragged = true;
}

static void save(GtkPaned *paned)
{
    PaneSize *size = size_of(paned);

    if (size->is_dragged)
        g_settings_set_int(settings_get(), size->key, size->chosen);
    size->is_dragged = false;
}

void pane_size_forget(GtkPaned *paned)
{
    size_of(paned)->chosen = 0;
    size_of(paned)->is_dragged = false;
    g_settings_reset(settings_get(), size_of(paned)->key);
    pane_size_update(paned);
}

void pane_size_follow(GtkPaned *paned, const char *key, PaneSizer sizer, gpointer owner)
{
    g_autoptr(GVariant) usual = g_settings_get_default_value(settings_get(), key);
    int kept = g_settings_get_int(settings_get(), key);
    PaneSize size = {key, sizer, owner, kept == g_variant_get_int32(usual) ? 0 : MAX(kept, 1),
                     .limit = -1};

    g_object_set_data_full(G_OBJECT(paned), "pane-size", g_memdup2(&size, sizeof size), g_free);
    gtk_paned_set_resize_end_child(paned, FALSE);
    g_signal_connect(paned, "map", G_CALLBACK(pane_size_update), NULL);
    g_signal_connect(paned, "notify::max-position", G_CALLBACK(pane_size_update), NULL);
    g_signal_connect(paned, "notify::position", G_CALLBACK(on_position_changed), NULL);
    g_signal_connect(paned, "unmap", G_CALLBACK(save), NULL);
}
