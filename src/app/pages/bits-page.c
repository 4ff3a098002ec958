/* The Bits page: a .HUF file bit by bit, beside the tree that reads it. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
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
    RamureBitReading *reading; /* NULL while the field is being emptied */
};

G_DEFINE_FINAL_TYPE(RamureBitsPage, ramure_bits_page, RAMURE_TYPE_PAGE)

static void show_bits(RamureBitsPage *self)
{
    const BitFields *bits = ramure_bit_reading_get_bits(self->reading);
    g_autofree char *remark = bit_fields_remark(bits);
    const Code *code = ramure_document_get_code(self->document);
    Bytes start = code->weights->text.start;
    bool is_checked =
        (comes_from(code, ORIGIN_COMPRESSED) && file_of(code)->method != HUF_METHOD_CLASSIC) ||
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
    gtk_widget_set_visible(self->restore, bits != ramure_bit_reading_get_original(self->reading));

    g_autoptr(RamureDocument) tree = ramure_document_new_for_tree(bits->code, self->document);
    ramure_chart_set_document(self->tree, tree);
    ramure_player_set_steps(self->player, ramure_bit_reading_get_steps(self->reading), BIT_MS);
}

static void show_cursor(RamureBitsPage *self)
{
    ramure_document_select(ramure_chart_get_document(self->tree),
                           ramure_bit_reading_get_node(self->reading));
    label_take_text(self->sentence, ramure_bit_reading_describe(self->reading));
}

static void on_typed(RamureBitsPage *self)
{
    if (self->reading)
        ramure_bit_reading_type(self->reading, gtk_editable_get_text(self->typed));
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
    ramure_bit_reading_flip(self->reading);
}

static void on_restore(RamureBitsPage *self)
{
    ramure_bit_reading_restore(self->reading);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureBitsPage *self = RAMURE_BITS_PAGE(page);

    self->reading = NULL;
    gtk_editable_set_text(self->typed, "");
    self->document = document;
    self->reading = ramure_page_follow(page, ramure_document_get_bit_reading(document));
    ramure_chart_set_document(self->strip, document);
    follow_signal(self->reading, "changed", show_bits, self);
    follow_signal(self->reading, "moved", show_cursor, self);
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

static void ramure_bits_page_class_init(RamureBitsPageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;

    ENSURE_TYPES(RAMURE_TYPE_BITS_CHART, RAMURE_TYPE_PLAYER, RAMURE_TYPE_TREE_CHART);
    template_set(class, "bits-page.ui");
    BIND_CHILDREN(class, RamureBitsPage, typed, restore, remark, strip, scrollbar, tree, sentence,
                  player);
    BIND_CALLBACKS(class, on_typed, on_flip, on_restore);
}

static void ramure_bits_page_init(RamureBitsPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->strip, self->strip);
    g_signal_connect(gtk_editable_get_delegate(self->typed), "insert-text", G_CALLBACK(join_groups),
                     NULL);
    GtkAdjustment *scrolling = ramure_bits_chart_get_scrolling(RAMURE_BITS_CHART(self->strip));
    gtk_scrollbar_set_adjustment(self->scrollbar, scrolling);
    g_signal_connect_object(scrolling, "changed", G_CALLBACK(show_scrollbar), self->scrollbar, 0);
}
