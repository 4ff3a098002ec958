/* The targets that cover a window while files hover over it, or once files are pasted or a folder
 * is chosen: Look Inside, Compress and Decompress. Each always has its third of the width. */
#include "app/frame/frame.h"

#include "app/desktop/settings.h"
#include "app/widgets/widgets.h"

#define COLUMNS 3

struct _RamureDropZones {
    GtkBox parent;
    GtkWidget *cancel;
    GtkLabel *look_note;
    GtkLabel *compress_note;
    GtkLabel *decompress_note;
    GtkLabel *each_note;

    Drop *drop;              /* NULL while the zones are hidden */
    RamureProgress *sorting; /* the files to show; it is cancelled when they leave */
    bool is_dragging;
    graphene_point_t pointer;

    /* These are kept from the moment of a drop until its files have been read. */
    Drop *released;
    Zone released_on;
    RamureProgress *closing; /* files that were dropped are given up only with the window */
};

G_DEFINE_FINAL_TYPE(RamureDropZones, ramure_drop_zones, GTK_TYPE_BOX)

static GtkLabel *note_of(RamureDropZones *self, Zone zone)
{
    return (GtkLabel *[]){self->look_note, self->compress_note, self->decompress_note,
                          self->each_note}[zone];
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

/* The columns hold even before the cards have been laid out. */
static Zone find_aimed_zone(RamureDropZones *self)
{
    GtkWidget *area = gtk_widget_get_parent(GTK_WIDGET(self));
    int column = (int)self->pointer.x * COLUMNS / MAX(gtk_widget_get_width(area), 1);
    GtkWidget *strip = card_of(self, ZONE_COMPRESS_EACH);
    graphene_rect_t bounds;

    if (gtk_widget_get_mapped(strip) && gtk_widget_compute_bounds(strip, area, &bounds) &&
        graphene_rect_contains_point(&bounds, &self->pointer))
        return ZONE_COMPRESS_EACH;
    return (Zone)CLAMP(column, 0, COLUMNS - 1);
}

static void light_aimed_zone(RamureDropZones *self)
{
    for (Zone zone = 0; zone < ZONES; zone++)
        widget_set_css_class(card_of(self, zone), "aimed",
                             self->is_dragging && zone == find_aimed_zone(self));
}

void ramure_drop_zones_hover(RamureDropZones *self, double x, double y)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    self->pointer = GRAPHENE_POINT_INIT((float)x, (float)y);
    light_aimed_zone(self);
}

static void on_sorted_to_show(gpointer zones, gpointer data)
{
    RamureDropZones *self = zones;
    const Drop *drop = data;

    shared_set(&self->drop, drop);
    for (Zone zone = 0; zone < COLUMNS; zone++) {
        label_take_text(note_of(self, zone), drop_describe(drop, zone, settings_get_naming()));
        gtk_widget_set_sensitive(card_of(self, zone), drop->files[zone]->len > 0);
        gtk_accessible_update_property(GTK_ACCESSIBLE(card_of(self, zone)),
                                       GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                       gtk_label_get_text(note_of(self, zone)), -1);
    }
    gtk_widget_set_visible(card_of(self, ZONE_COMPRESS_EACH), drop->folders->len > 0);
    gtk_widget_set_visible(self->cancel, !self->is_dragging);
    gtk_widget_set_can_target(GTK_WIDGET(self), !self->is_dragging);
    gtk_widget_set_visible(GTK_WIDGET(self), TRUE);
    light_aimed_zone(self);

    if (!self->is_dragging && !gtk_widget_get_focus_child(GTK_WIDGET(self)))
        gtk_widget_grab_focus(
            card_of(self, drop->files[ZONE_LOOK]->len > 0 ? ZONE_LOOK : ZONE_COMPRESS));
    if (drop->depth == DROP_SORTED && drop->folders->len > 0)
        drop_sort(drop->all, DROP_COUNTED, self->sorting, on_sorted_to_show, self);
}

static void show_files(RamureDropZones *self, GPtrArray *files, bool is_dragging)
{
    ramure_drop_zones_hide(self);
    self->is_dragging = is_dragging;
    widget_set_css_class(GTK_WIDGET(self), "waits", !is_dragging);
    self->sorting = ramure_progress_new();
    if (files->len > 0)
        drop_sort(files, DROP_SORTED, self->sorting, on_sorted_to_show, self);
}

static GPtrArray *array_of(GSList *files)
{
    GPtrArray *array = g_ptr_array_new_with_free_func(g_object_unref);

    for (GSList *link = files; link; link = link->next)
        g_ptr_array_add(array, g_object_ref(link->data));
    return array;
}

void ramure_drop_zones_show(RamureDropZones *self, GSList *files, bool is_dragging)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    g_autoptr(GPtrArray) array = array_of(files);

    show_files(self, array, is_dragging);
}

void ramure_drop_zones_release(RamureDropZones *self)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    self->released_on = find_aimed_zone(self);
    shared_set(&self->released, self->is_dragging ? self->drop : NULL);
    ramure_drop_zones_hide(self);
}

/* Files that fall on a dimmed target are not lost: the targets stay, and wait for a click. */
static void on_sorted_to_drop(gpointer zones, gpointer data)
{
    RamureDropZones *self = zones;
    const Drop *drop = data;

    if (drop->files[self->released_on]->len > 0)
        g_signal_emit_by_name(self, "chosen", self->released_on, drop);
    else
        show_files(self, drop->all, false);
}

void ramure_drop_zones_drop(RamureDropZones *self, GSList *files)
{
    g_return_if_fail(RAMURE_IS_DROP_ZONES(self));

    g_autoptr(GPtrArray) array = array_of(files);
    AUTO_SHARED Drop *seen = g_steal_pointer(&self->released);

    /* What is done is what the targets said, if there was time for them to show. */
    if (seen && drop_is_of(seen, array))
        on_sorted_to_drop(self, seen);
    else
        drop_sort(array, DROP_SORTED, self->closing, on_sorted_to_drop, self);
}

static void on_card_clicked(RamureDropZones *self, GtkWidget *card)
{
    AUTO_SHARED Drop *drop = g_steal_pointer(&self->drop);

    ramure_drop_zones_hide(self);
    for (Zone zone = 0; drop && zone < ZONES; zone++)
        if (card_of(self, zone) == card && drop->files[zone]->len > 0)
            g_signal_emit_by_name(self, "chosen", zone, drop);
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
    shared_clear(&self->released);
    progress_stop(&self->closing);
    template_dispose(object);
}

static void ramure_drop_zones_class_init(RamureDropZonesClass *class)
{
    g_signal_new("chosen", RAMURE_TYPE_DROP_ZONES, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 2, G_TYPE_UINT, G_TYPE_POINTER);
    gtk_widget_class_add_binding(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, on_escape, NULL);
    template_set(class, "drop-zones.ui");
    BIND_CHILDREN(class, RamureDropZones, cancel, look_note, compress_note, decompress_note,
                  each_note);
    BIND_CALLBACKS(class, on_card_clicked, ramure_drop_zones_hide);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_drop_zones_init(RamureDropZones *self)
{
    self->closing = ramure_progress_new();
    gtk_widget_init_template(GTK_WIDGET(self));
}
