#include "app/widgets/row-list.h"

struct _RamureRowList {
    GObject parent;
    guint count;
};

static void list_model_init(GListModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(RamureRowList, ramure_row_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init))

void ramure_row_list_resize(RamureRowList *self, guint count)
{
    g_return_if_fail(RAMURE_IS_ROW_LIST(self));

    guint before = self->count;
    guint kept = MIN(before, count);
    self->count = count;
    if (count != before)
        g_list_model_items_changed(G_LIST_MODEL(self), kept, before - kept, count - kept);
}

static GType get_item_type(GListModel *list)
{
    return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *list)
{
    return RAMURE_ROW_LIST(list)->count;
}

static gpointer get_item(GListModel *list, guint position)
{
    return position < get_n_items(list) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface)
{
    interface->get_item_type = get_item_type;
    interface->get_n_items = get_n_items;
    interface->get_item = get_item;
}

static void ramure_row_list_class_init(RamureRowListClass *class)
{
}

static void ramure_row_list_init(RamureRowList *self)
{
}
