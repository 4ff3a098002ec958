/* The list of a job's items. A row takes a millisecond to make, change or destroy, and GTK keeps
 * two hundred of them. So the list follows the job by a few rows in each frame, those in view
 * first. */
#include "app/files/files.h"

#include "app/widgets/row-list.h"
#include "app/widgets/widgets.h"

#define ROWS_PER_FRAME 8

struct _RamureItemList {
    GtkBox parent;
    GtkListView *view;

    RamureJob *job;
    SizeStyle style;
    RamureRowList *places; /* the view owns it */
    GPtrArray *bound;      /* the GtkListItems that have a place */
    guint tick;
};

G_DEFINE_FINAL_TYPE(RamureItemList, ramure_item_list, GTK_TYPE_BOX)

static Item *item_for(RamureItemList *self, GtkListItem *place)
{
    const GPtrArray *items = ramure_job_get_items(self->job);
    guint position = gtk_list_item_get_position(place);

    return position < items->len ? items->pdata[position] : NULL;
}

static RamureItemRow *row_of(GtkListItem *place)
{
    return RAMURE_ITEM_ROW(gtk_list_item_get_child(place));
}

static void show_row(RamureItemList *self, GtkListItem *place)
{
    ramure_item_row_show(row_of(place), self->job, item_for(self, place), self->style);
}

static GtkAdjustment *scrolling_of(RamureItemList *self)
{
    return gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view));
}

/* Returns the stale row that is nearest below the top of the view, or else above it; or NULL. */
static GtkListItem *find_stale_row(RamureItemList *self)
{
    GtkAdjustment *scrolling = scrolling_of(self);
    double share =
        gtk_adjustment_get_value(scrolling) / MAX(gtk_adjustment_get_upper(scrolling), 1);
    guint top = (guint)(share * g_list_model_get_n_items(G_LIST_MODEL(self->places)));
    GtkListItem *nearest = NULL;

    for (guint i = 0; i < self->bound->len; i++) {
        GtkListItem *place = self->bound->pdata[i];

        /* The differences are unsigned, so a row above the top is far. */
        if (ramure_item_row_is_stale(row_of(place), item_for(self, place), self->style) &&
            (!nearest ||
             gtk_list_item_get_position(place) - top < gtk_list_item_get_position(nearest) - top))
            nearest = place;
    }
    return nearest;
}

/* Returns whether there is more to do. */
static bool catch_up(gpointer list)
{
    RamureItemList *self = list;
    guint wanted = ramure_job_get_items(self->job)->len;
    guint count = g_list_model_get_n_items(G_LIST_MODEL(self->places));
    guint changed = 0;

    for (GtkListItem *stale = NULL; changed < 2 * ROWS_PER_FRAME && (stale = find_stale_row(self));
         changed++)
        show_row(self, stale);

    /* GTK would make all its rows anew if those in view were removed. Scrolling reuses them. */
    if (count > MAX(wanted, ROWS_WITH_WIDGETS) &&
        gtk_adjustment_get_value(scrolling_of(self)) > 0) {
        gtk_adjustment_set_value(scrolling_of(self), 0);
        return true;
    }
    if (count < wanted)
        count = count < ROWS_WITH_WIDGETS ? MIN(wanted, count + ROWS_PER_FRAME) : wanted;
    else if (count > wanted)
        count = MAX(wanted, CLAMP(count, ROWS_PER_FRAME, ROWS_WITH_WIDGETS) - ROWS_PER_FRAME);
    ramure_row_list_resize(self->places, count);
    return changed > 0 || count != wanted;
}

void ramure_item_list_show(RamureItemList *self, RamureJob *job, SizeStyle style)
{
    g_return_if_fail(RAMURE_IS_ITEM_LIST(self));

    g_set_object(&self->job, job);
    self->style = style;
    for (guint i = 0; i < self->bound->len; i++) {
        const Item *item = item_for(self, self->bound->pdata[i]);

        if (item && item_state(item) == ITEM_RUNNING)
            show_row(self, self->bound->pdata[i]);
    }
    widget_work_in_frames(self, &self->tick, catch_up);
}

static void set_up_row(RamureItemList *self, GtkListItem *place)
{
    gtk_list_item_set_child(place, g_object_new(RAMURE_TYPE_ITEM_ROW, NULL));
    gtk_list_item_set_activatable(place, FALSE);
}

static void bind_row(RamureItemList *self, GtkListItem *place)
{
    g_ptr_array_add(self->bound, place);
    show_row(self, place);
}

static void unbind_row(RamureItemList *self, GtkListItem *place)
{
    g_ptr_array_remove_fast(self->bound, place);
}

static void finalize(GObject *object)
{
    RamureItemList *self = RAMURE_ITEM_LIST(object);

    g_clear_object(&self->job);
    g_ptr_array_unref(self->bound);
    G_OBJECT_CLASS(ramure_item_list_parent_class)->finalize(object);
}

static void ramure_item_list_class_init(RamureItemListClass *class)
{
    template_set(class, "item-list.ui");
    BIND_CHILDREN(class, RamureItemList, view);
    BIND_CALLBACKS(class, set_up_row, bind_row, unbind_row);
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void ramure_item_list_init(RamureItemList *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->bound = g_ptr_array_new();
    self->places = g_object_new(RAMURE_TYPE_ROW_LIST, NULL);

    g_autoptr(GtkNoSelection) rows = gtk_no_selection_new(G_LIST_MODEL(self->places));
    gtk_list_view_set_model(self->view, GTK_SELECTION_MODEL(rows));
}
