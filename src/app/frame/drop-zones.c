/* The targets that cover a window while files hover over it, or once files are pasted: Look Inside,
 * Compress and Decompress. */
#include "app/frame/frame.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamureDropZones {
    GtkBox parent;
    GtkWidget *cards;
    GtkWidget *cancel;
    GtkLabel *look_note;
    GtkLabel *compress_note;
    GtkLabel *decompress_note;

    Drop *drop;              /* NULL while the zones are hidden */
    RamureProgress *sorting; /* the files to show; it is cancelled when they leave */
    RamureProgress *closing; /* files that were dropped are given up only with the window */
    bool is_dragging;
    double hover_x;
};

G_DEFINE_FINAL_TYPE(RamureDropZones, ramure_drop_zones, GTK_TYPE_BOX)

static GtkLabel *note_of(RamureDropZones *self, Zone zone)
{
    return (GtkLabel *[]){self->look_note, self->compress_note, self->decompress_note}[zone];
}

static GtkWidget *card_of(RamureDropZones *self, Zone zone)
{
    return gtk_widget_get_ancestor(GTK_WIDGET(note_of(self, zone)), GTK_TYPE_BUTTON);
}

static void forget_files(RamureDropZones *self)
{
    progress_stop(&self->sorting);
    shared_clear(&self->drop);
}

void ramure_drop_zones_hide(RamureDropZones *self)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    forget_files(self);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

static char *describe_files(Zone zone, guint count, bool has_folder)
{
    if (zone == ZONE_LOOK)
        return g_strdup(_("Tree, histogram and codes"));
    if (has_folder)
        return g_strdup(zone == ZONE_COMPRESS ? _("Each file, subfolders included")
                                              : _("Each .HUF file, subfolders included"));
    if (zone == ZONE_COMPRESS)
        return g_strdup_printf(plural("%u file", "%u files", count), count);
    return g_strdup_printf(plural("%u .HUF file", "%u .HUF files", count), count);
}

/* Each card has an equal share of the width. That holds even before they have been laid out. */
static Zone zone_at(RamureDropZones *self, const Drop *drop, double x)
{
    Zone shown[ZONES] = {ZONES};
    int count = 0;
    for (Zone zone = 0; zone < ZONES; zone++)
        if (drop && drop->files[zone]->len > 0)
            shown[count++] = zone;
    int width = MAX(gtk_widget_get_width(gtk_widget_get_parent(GTK_WIDGET(self))), 1);
    return shown[MAX(0, MIN((int)(x * count / width), count - 1))];
}

void ramure_drop_zones_hover(RamureDropZones *self, double x)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    self->hover_x = x;
    for (Zone zone = 0; zone < ZONES; zone++)
        widget_set_css_class(card_of(self, zone), "aimed",
                             self->is_dragging && zone == zone_at(self, self->drop, x));
}

static void on_sorted_to_show(gpointer zones, gpointer data)
{
    RamureDropZones *self = zones;
    const Drop *drop = data;

    self->drop = shared_ref(drop);
    for (Zone zone = 0; zone < ZONES; zone++) {
        guint count = drop->files[zone]->len;
        label_take_text(note_of(self, zone), describe_files(zone, count, drop->has_folder));
        gtk_widget_set_visible(card_of(self, zone), count > 0);
    }
    ramure_drop_zones_hover(self, self->hover_x);
    gtk_widget_set_visible(self->cancel, !self->is_dragging);
    gtk_widget_set_can_target(GTK_WIDGET(self), !self->is_dragging);
    gtk_widget_set_visible(GTK_WIDGET(self), drop->files[ZONE_COMPRESS]->len > 0);
    if (!self->is_dragging)
        gtk_widget_child_focus(self->cards, GTK_DIR_TAB_FORWARD);
}

void ramure_drop_zones_show(RamureDropZones *self, GSList *files, bool is_dragging)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    ramure_drop_zones_hide(self);
    self->is_dragging = is_dragging;
    self->sorting = ramure_progress_new();
    drop_sort(files, 0, self->sorting, on_sorted_to_show, self);
}

static void on_sorted_to_drop(gpointer self, gpointer data)
{
    const Drop *drop = data;
    Zone zone = zone_at(self, drop, drop->x);

    if (zone < ZONES)
        g_signal_emit_by_name(self, "chosen", zone, drop->files[zone]);
}

void ramure_drop_zones_drop(RamureDropZones *self, GSList *files, double x)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    ramure_drop_zones_hide(self);
    drop_sort(files, x, self->closing, on_sorted_to_drop, self);
}

static void on_card_clicked(RamureDropZones *self, GtkWidget *card)
{
    AUTO_SHARED Drop *drop = g_steal_pointer(&self->drop);

    ramure_drop_zones_hide(self);
    for (Zone zone = 0; drop && zone < ZONES; zone++)
        if (card_of(self, zone) == card)
            g_signal_emit_by_name(self, "chosen", zone, drop->files[zone]);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    ramure_drop_zones_hide(RAMURE_DROP_ZONES(widget));
    return TRUE;
}

static void dispose(GObject *object)
{
    RamureDropZones *self = RAMURE_DROP_ZONES(object);

    forget_files(self);
    progress_stop(&self->closing);
    template_dispose(object);
}

static void ramure_drop_zones_class_init(RamureDropZonesClass *class)
{
    g_signal_new("chosen", RAMURE_TYPE_DROP_ZONES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_PTR_ARRAY);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
    template_set(class, "drop-zones.ui");
    BIND_CHILDREN(class, RamureDropZones, cards, cancel, look_note, compress_note, decompress_note);
    BIND_CALLBACKS(class, on_card_clicked, ramure_drop_zones_hide);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_drop_zones_init(RamureDropZones *self)
{
    self->closing = ramure_progress_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
