#include "app/window/drop-zones.h"

#include "app/widgets/widgets.h"
#include "study/base/i18n.h"
#include "study/convert/conversion.h"

struct _RamureDropZones {
    GtkBox parent;
    GtkWidget *cards;
    GtkWidget *cancel;
    GtkLabel *look_note;
    GtkLabel *compress_note;
    GtkLabel *decompress_note;
    GPtrArray *files[ZONES];
};

G_DEFINE_FINAL_TYPE(RamureDropZones, ramure_drop_zones, GTK_TYPE_BOX)

static guint chosen;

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
    for (Zone zone = 0; zone < ZONES; zone++)
        g_clear_pointer(&self->files[zone], g_ptr_array_unref);
}

void ramure_drop_zones_hide(RamureDropZones *self)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    forget_files(self);
    gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
}

/* A remote file is not looked at, since it could keep the window waiting. */
static bool is_folder(GFile *file)
{
    return g_file_is_native(file) &&
           g_file_query_file_type(file, G_FILE_QUERY_INFO_NONE, NULL) == G_FILE_TYPE_DIRECTORY;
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

void ramure_drop_zones_show(RamureDropZones *self, GSList *files, bool is_dragging)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    bool has_folder = false;
    forget_files(self);
    for (Zone zone = 0; zone < ZONES; zone++)
        self->files[zone] = g_ptr_array_new_with_free_func(g_object_unref);
    for (GSList *link = files; link; link = link->next) {
        g_autofree char *uri = g_file_get_uri(link->data);
        bool folder = is_folder(link->data);
        g_ptr_array_add(self->files[ZONE_LOOK], g_object_ref(link->data));
        g_ptr_array_add(self->files[ZONE_COMPRESS], g_object_ref(link->data));
        if (folder || has_huf_extension(uri))
            g_ptr_array_add(self->files[ZONE_DECOMPRESS], g_object_ref(link->data));
        has_folder |= folder;
    }
    if (has_folder || self->files[ZONE_LOOK]->len > MAX_FILES_TO_OPEN)
        g_ptr_array_set_size(self->files[ZONE_LOOK], 0);

    for (Zone zone = 0; zone < ZONES; zone++) {
        guint count = self->files[zone]->len;
        label_take_text(note_of(self, zone), describe_files(zone, count, has_folder));
        gtk_widget_set_visible(card_of(self, zone), count > 0);
        gtk_widget_remove_css_class(card_of(self, zone), "aimed");
    }
    gtk_widget_set_visible(self->cancel, !is_dragging);
    gtk_widget_set_can_target(GTK_WIDGET(self), !is_dragging);
    gtk_widget_set_visible(GTK_WIDGET(self), files != NULL);
    if (!is_dragging)
        gtk_widget_child_focus(self->cards, GTK_DIR_TAB_FORWARD);
}

/* Each card has an equal share of the width. That holds even before they have been laid out. */
static Zone zone_at(RamureDropZones *self, double x)
{
    Zone shown[ZONES] = {ZONES};
    int count = 0;
    for (Zone zone = 0; zone < ZONES; zone++)
        if (self->files[zone] && self->files[zone]->len > 0)
            shown[count++] = zone;
    int width = MAX(gtk_widget_get_width(gtk_widget_get_parent(GTK_WIDGET(self))), 1);
    return shown[MAX(0, MIN((int)(x * count / width), count - 1))];
}

void ramure_drop_zones_hover(RamureDropZones *self, double x)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    for (Zone zone = 0; zone < ZONES; zone++)
        widget_set_css_class(card_of(self, zone), "aimed", zone == zone_at(self, x));
}

static void choose(RamureDropZones *self, Zone zone)
{
    g_autoptr(GPtrArray) files = zone < ZONES ? g_steal_pointer(&self->files[zone]) : NULL;
    ramure_drop_zones_hide(self);
    if (files)
        g_signal_emit(self, chosen, 0, zone, files);
}

void ramure_drop_zones_drop(RamureDropZones *self, double x)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    choose(self, zone_at(self, x));
}

static void on_card_clicked(RamureDropZones *self, GtkWidget *card)
{
    for (Zone zone = 0; zone < ZONES; zone++)
        if (card_of(self, zone) == card)
            choose(self, zone);
}

static gboolean on_escape(GtkWidget *widget, GVariant *arguments, gpointer data)
{
    ramure_drop_zones_hide(RAMURE_DROP_ZONES(widget));
    return TRUE;
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_DROP_ZONES);
    G_OBJECT_CLASS(ramure_drop_zones_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    forget_files(RAMURE_DROP_ZONES(object));
    G_OBJECT_CLASS(ramure_drop_zones_parent_class)->finalize(object);
}

static void ramure_drop_zones_class_init(RamureDropZonesClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    chosen = g_signal_new("chosen", RAMURE_TYPE_DROP_ZONES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                          G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_PTR_ARRAY);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
    SET_TEMPLATE(class, "drop-zones.ui");
    BIND_CHILD(class, RamureDropZones, cards);
    BIND_CHILD(class, RamureDropZones, cancel);
    BIND_CHILD(class, RamureDropZones, look_note);
    BIND_CHILD(class, RamureDropZones, compress_note);
    BIND_CHILD(class, RamureDropZones, decompress_note);
    BIND_CALLBACK(class, on_card_clicked);
    BIND_CALLBACK(class, ramure_drop_zones_hide);
}

static void ramure_drop_zones_init(RamureDropZones *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
