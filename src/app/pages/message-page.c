#include "app/pages/message-page.h"

#include "app/charts/message-chart.h"
#include "app/model/coding.h"
#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/i18n.h"

#define SYMBOL_MS 1300
#define BIT_MS 700

struct _RamureMessagePage {
    RamurePage parent;
    GtkToggleButton *encode;
    GtkToggleButton *decode;
    GtkEntry *typed;
    GtkWidget *flip;
    GtkWidget *restore;
    RamureChart *chart;
    GtkBox *sentence_box;
    GtkLabel *sentence;
    RamurePlayer *player;

    RamureCoding *coding; /* the base class keeps its document alive */
    bool is_filling;      /* the widgets are following the coding, so they must not change it */
};

G_DEFINE_FINAL_TYPE(RamureMessagePage, ramure_message_page, RAMURE_TYPE_PAGE)

static void show_step(RamureMessagePage *self)
{
    g_auto(SlideCaption) caption = ramure_coding_describe(self->coding);

    label_take_text(self->sentence, slide_caption_to_text(&caption));
    widget_set_css_class(GTK_WIDGET(self->sentence), "error",
                         ramure_coding_get_problem(self->coding) != NULL);
}

static void show_coding(RamureMessagePage *self)
{
    CodingMode mode = ramure_coding_get_mode(self->coding);
    const char *typed = ramure_coding_get_typed(self->coding, mode);
    const char *prompt = mode == ENCODING ? _("Type another message") : _("Type bits to decode");

    self->is_filling = true;
    gtk_toggle_button_set_active(mode == ENCODING ? self->encode : self->decode, TRUE);
    if (!g_str_equal(typed, gtk_editable_get_text(GTK_EDITABLE(self->typed))))
        gtk_editable_set_text(GTK_EDITABLE(self->typed), typed);
    self->is_filling = false;

    gtk_entry_set_placeholder_text(self->typed, prompt);
    widget_set_accessible_label(GTK_WIDGET(self->typed), prompt);
    gtk_widget_set_visible(self->flip, mode == DECODING);
    gtk_widget_set_visible(self->restore, ramure_coding_get_strip(self->coding).sent != NULL);
    ramure_player_set_steps(self->player, ramure_coding_get_steps(self->coding),
                            mode == ENCODING ? SYMBOL_MS : BIT_MS);
    show_step(self);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_MESSAGE_PAGE(widget)->chart));
}

static void on_mode_toggled(RamureMessagePage *self)
{
    if (!self->is_filling)
        ramure_coding_set_mode(self->coding,
                               gtk_toggle_button_get_active(self->decode) ? DECODING : ENCODING);
}

/* The answer follows each key. Enter then goes back to the start, to see it step by step. */
static void on_typed(RamureMessagePage *self)
{
    if (self->is_filling)
        return;
    ramure_coding_type(self->coding, ramure_coding_get_mode(self->coding),
                       gtk_editable_get_text(GTK_EDITABLE(self->typed)));
    ramure_chart_step(self->chart, G_MAXINT);
}

static void on_entered(RamureMessagePage *self)
{
    ramure_chart_step(self->chart, -G_MAXINT);
    grab_focus(GTK_WIDGET(self));
}

static void on_flip(RamureMessagePage *self)
{
    ramure_coding_flip(self->coding, HUF_NONE);
}

static void on_restore(RamureMessagePage *self)
{
    grab_focus(GTK_WIDGET(self));
    ramure_coding_restore(self->coding);
}

static void release_coding(RamureMessagePage *self)
{
    if (self->coding)
        g_signal_handlers_disconnect_by_data(self->coding, self);
    g_clear_object(&self->coding);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureMessagePage *self = RAMURE_MESSAGE_PAGE(page);

    release_coding(self);
    self->coding = g_object_ref(ramure_coding_of(document));
    g_signal_connect_swapped(self->coding, "changed", G_CALLBACK(show_coding), self);
    g_signal_connect_swapped(self->coding, "moved", G_CALLBACK(show_step), self);
    ramure_chart_set_document(self->chart, document);
    show_coding(self);
}

static RamureChart *get_stepped_chart(RamurePage *page)
{
    return RAMURE_MESSAGE_PAGE(page)->chart;
}

static void dispose(GObject *object)
{
    release_coding(RAMURE_MESSAGE_PAGE(object));
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_MESSAGE_PAGE);
    G_OBJECT_CLASS(ramure_message_page_parent_class)->dispose(object);
}

static void ramure_message_page_class_init(RamureMessagePageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;
    RAMURE_PAGE_CLASS(class)->show_document = show_document;
    RAMURE_PAGE_CLASS(class)->get_stepped_chart = get_stepped_chart;
    g_type_ensure(RAMURE_TYPE_MESSAGE_CHART);
    g_type_ensure(RAMURE_TYPE_PLAYER);
    SET_TEMPLATE(class, "message-page.ui");
    BIND_CHILD(class, RamureMessagePage, encode);
    BIND_CHILD(class, RamureMessagePage, decode);
    BIND_CHILD(class, RamureMessagePage, typed);
    BIND_CHILD(class, RamureMessagePage, flip);
    BIND_CHILD(class, RamureMessagePage, restore);
    BIND_CHILD(class, RamureMessagePage, chart);
    BIND_CHILD(class, RamureMessagePage, sentence_box);
    BIND_CHILD(class, RamureMessagePage, sentence);
    BIND_CHILD(class, RamureMessagePage, player);
    BIND_CALLBACK(class, on_mode_toggled);
    BIND_CALLBACK(class, on_typed);
    BIND_CALLBACK(class, on_entered);
    BIND_CALLBACK(class, on_flip);
    BIND_CALLBACK(class, on_restore);
}

static void ramure_message_page_init(RamureMessagePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));

    /* One character more than the limit is enough to say that a paste was too long. */
    gtk_entry_set_max_length(self->typed, MAX_TYPED_MESSAGE + 1);

    GtkWidget *wrapped = ramure_wrapping_cell_new(GTK_WIDGET(self->sentence));
    gtk_widget_set_hexpand(wrapped, TRUE);
    gtk_box_append(self->sentence_box, wrapped);
}
