#include "app/pages/bits-page.h"

#include "app/charts/bits-chart.h"
#include "app/charts/tree-chart.h"
#include "app/model/bit-reading.h"
#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "huf/huf-internal.h"
#include "study/bits/bit-fields-text.h"

#define BIT_MS 550

struct _RamureBitsPage {
    RamurePage parent;
    GtkEditable *typed;
    GtkWidget *restore;
    GtkLabel *remark;
    RamureChart *strip;
    GtkScrollbar *scrollbar;
    RamureChart *tree;
    GtkLabel *sentence;
    RamurePlayer *player;
    RamureDocument *document;
};

G_DEFINE_FINAL_TYPE(RamureBitsPage, ramure_bits_page, RAMURE_TYPE_PAGE)

static void show_bits(RamureBitsPage *self)
{
    RamureBitReading *reading = ramure_bit_reading_of(self->document);
    const BitFields *bits = ramure_bit_reading_get_bits(reading);
    g_autofree char *remark = bit_fields_remark(bits);
    Bytes start = ramure_document_get_analysis(self->document)->start;
    bool is_checked = ramure_document_get_analysis(self->document)->method != HUF_METHOD_CLASSIC ||
                      huf_is_checked_format(start.data, start.size);
    if (is_checked && bits->file_size > 0) {
        g_autofree char *rest = remark;
        remark = g_strjoin(" ",
                           _("This file is of the checked format. These are the bits that the "
                             "classic format would give."),
                           rest, NULL);
    }
    gtk_label_set_text(self->remark, remark ? remark : "");
    gtk_widget_set_visible(GTK_WIDGET(self->remark), remark != NULL);
    widget_set_css_class(GTK_WIDGET(self->remark), "caution", bits->damage != HUF_OK);
    gtk_widget_set_visible(self->restore, ramure_bit_reading_has_flips(reading));
    ramure_chart_set_document(self->tree, ramure_bit_reading_get_tree(reading));
    ramure_player_set_steps(self->player, ramure_bit_reading_get_steps(reading), BIT_MS);
}

static void show_cursor(RamureBitsPage *self)
{
    label_take_text(self->sentence,
                    ramure_bit_reading_describe(ramure_bit_reading_of(self->document)));
}

static void on_typed(RamureBitsPage *self)
{
    if (self->document)
        ramure_bit_reading_type(ramure_bit_reading_of(self->document),
                                gtk_editable_get_text(self->typed));
}

/* Under a right-to-left keyboard, GTK lays groups of digits out from the right. With no-break
 * spaces between them they count as one number, which keeps its order. */
static void join_groups(GtkEditable *field, const char *text, int size, int *position)
{
    g_autoptr(GString) joined = g_string_new_len(text, size);

    if (g_string_replace(joined, " ", "\u00A0", 0) > 0) {
        g_signal_stop_emission_by_name(field, "insert-text");
        gtk_editable_insert_text(field, joined->str, (int)joined->len, position);
    }
}

static void on_flip(RamureBitsPage *self)
{
    ramure_bit_reading_flip(ramure_bit_reading_of(self->document));
}

static void on_restore(RamureBitsPage *self)
{
    ramure_bit_reading_restore(ramure_bit_reading_of(self->document));
}

static void release_document(RamureBitsPage *self)
{
    if (self->document)
        g_signal_handlers_disconnect_by_data(ramure_bit_reading_of(self->document), self);
    g_clear_object(&self->document);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureBitsPage *self = RAMURE_BITS_PAGE(page);
    RamureBitReading *reading = ramure_bit_reading_of(document);
    /* The chart must stop using the old bits before their document is released. */
    ramure_chart_set_document(self->tree, ramure_bit_reading_get_tree(reading));
    ramure_chart_set_document(self->strip, document);
    release_document(self);
    gtk_editable_set_text(self->typed, "");
    self->document = g_object_ref(document);
    g_signal_connect_swapped(reading, "changed", G_CALLBACK(show_bits), self);
    g_signal_connect_swapped(reading, "moved", G_CALLBACK(show_cursor), self);
    show_bits(self);
    show_cursor(self);
}

/* The scrollbar is made transparent rather than hidden, or the rows would be laid out anew each
 * time that it came and went. */
static void show_scrollbar(GtkAdjustment *scrolling, GtkWidget *scrollbar)
{
    gtk_widget_set_opacity(scrollbar, gtk_adjustment_get_upper(scrolling) >
                                          gtk_adjustment_get_page_size(scrolling));
}

static RamureChart *get_stepped_chart(RamurePage *page)
{
    return RAMURE_BITS_PAGE(page)->strip;
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_BITS_PAGE(widget)->strip));
}

static void dispose(GObject *object)
{
    release_document(RAMURE_BITS_PAGE(object));
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_BITS_PAGE);
    G_OBJECT_CLASS(ramure_bits_page_parent_class)->dispose(object);
}

static void ramure_bits_page_class_init(RamureBitsPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    RAMURE_PAGE_CLASS(class)->get_stepped_chart = get_stepped_chart;
    g_type_ensure(RAMURE_TYPE_BITS_CHART);
    g_type_ensure(RAMURE_TYPE_PLAYER);
    g_type_ensure(RAMURE_TYPE_TREE_CHART);
    SET_TEMPLATE(class, "bits-page.ui");
    BIND_CHILD(class, RamureBitsPage, typed);
    BIND_CHILD(class, RamureBitsPage, restore);
    BIND_CHILD(class, RamureBitsPage, remark);
    BIND_CHILD(class, RamureBitsPage, strip);
    BIND_CHILD(class, RamureBitsPage, scrollbar);
    BIND_CHILD(class, RamureBitsPage, tree);
    BIND_CHILD(class, RamureBitsPage, sentence);
    BIND_CHILD(class, RamureBitsPage, player);
    BIND_CALLBACK(class, on_typed);
    BIND_CALLBACK(class, on_flip);
    BIND_CALLBACK(class, on_restore);
}

static void ramure_bits_page_init(RamureBitsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(gtk_editable_get_delegate(self->typed), "insert-text", G_CALLBACK(join_groups),
                     NULL);
    GtkAdjustment *scrolling = ramure_bits_chart_get_scrolling(RAMURE_BITS_CHART(self->strip));
    gtk_scrollbar_set_adjustment(self->scrollbar, scrolling);
    g_signal_connect_object(scrolling, "changed", G_CALLBACK(show_scrollbar), self->scrollbar, 0);
}
