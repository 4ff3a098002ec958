#include "app/symbol-row.h"

G_DEFINE_FINAL_TYPE(RamureSymbolRow, ramure_symbol_row, G_TYPE_OBJECT)

static void finalize(GObject *object)
{
    g_object_unref(RAMURE_SYMBOL_ROW(object)->document);
    G_OBJECT_CLASS(ramure_symbol_row_parent_class)->finalize(object);
}

static void ramure_symbol_row_class_init(RamureSymbolRowClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize;
}

static void ramure_symbol_row_init(RamureSymbolRow *self)
{
}

GListModel *ramure_symbol_rows_new(RamureDocument *document)
{
    const Analysis *analysis = ramure_document_get_analysis(document);
    GListStore *rows = g_list_store_new(RAMURE_TYPE_SYMBOL_ROW);

    for (uint32_t i = 0; i < analysis->leaf_count; i++) {
        g_autoptr(RamureSymbolRow) row = g_object_new(RAMURE_TYPE_SYMBOL_ROW, NULL);
        row->document = g_object_ref(document);
        row->symbol = analysis->ranked[i];
        g_list_store_append(rows, row);
    }
    return G_LIST_MODEL(rows);
}
