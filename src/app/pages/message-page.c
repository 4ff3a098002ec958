/* The Message page: a message is encoded with the code on screen, a symbol at a step, and decoded a
 * bit at a step. */
#include "app/pages/pages.h"

#include "app/base/signals.h"
#include "app/charts/charts.h"
#include "app/model/coding.h"
#include "app/widgets/keys.h"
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

    GtkLabel *sentence;
    RamurePlayer *player;

    GtkEventController *bit_keys;
    RamureCoding *coding;
    bool is_filling; /* the widgets are following the coding, so they must not change it */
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
    bool is_binary = ramure_coding_get_strip(self->coding).message->code->conventions.arity == 2;
    const char *prompt = mode == ENCODING ? _("Type another message")
                         : is_binary      ? _("Type bits to decode")
                                          : _("Type digits to decode");

    self->is_filling = true;
    gtk_toggle_button_set_active(mode == ENCODING ? self->encode : self->decode, TRUE);
    if (!g_str_equal(typed, gtk_editable_get_text(GTK_EDITABLE(self->typed))))
        gtk_editable_set_text(GTK_EDITABLE(self->typed), typed);
    self->is_filling = false;

    gtk_entry_set_placeholder_text(self->typed, prompt);
    widget_set_accessible_label(GTK_WIDGET(self->typed), prompt);
    gtk_event_controller_set_propagation_phase(self->bit_keys, mode == DECODING ? GTK_PHASE_CAPTURE
                                                                                : GTK_PHASE_NONE);
    gtk_button_set_label(GTK_BUTTON(self->flip),
                         is_binary ? _("Flip This Bit") : _("Change This Digit"));
    gtk_widget_set_visible(self->flip, mode == DECODING);
    gtk_widget_set_visible(self->restore, ramure_coding_get_strip(self->coding).sent != NULL);
    ramure_player_set_steps(self->player, ramure_coding_get_steps(self->coding),
                            mode == ENCODING ? SYMBOL_MS : BIT_MS);
    show_step(self);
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
    gtk_widget_grab_focus(GTK_WIDGET(self));
}

static void on_flip(RamureMessagePage *self)
{
    ramure_coding_flip(self->coding, HUF_NONE);
}

static void on_restore(RamureMessagePage *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self));
    ramure_coding_restore(self->coding);
}

static void show_document(RamurePage *page, RamureDocument *document)
{
    RamureMessagePage *self = RAMURE_MESSAGE_PAGE(page);

    self->coding = ramure_page_follow(page, ramure_document_get_coding(document));
    follow_signal(self->coding, "changed", show_coding, self);
    follow_signal(self->coding, "moved", show_step, self);
    ramure_chart_set_document(self->chart, document);
    show_coding(self);
}

static void ramure_message_page_class_init(RamureMessagePageClass *class)
{
    RAMURE_PAGE_CLASS(class)->show_document = show_document;

    ENSURE_TYPES(RAMURE_TYPE_MESSAGE_CHART, RAMURE_TYPE_PLAYER, RAMURE_TYPE_WRAPPING_CELL);
    template_set(class, "message-page.ui");
    BIND_CHILDREN(class, RamureMessagePage, encode, decode, typed, flip, restore, chart, sentence,
                  player);
    BIND_CALLBACKS(class, on_mode_toggled, on_typed, on_entered, on_flip, on_restore);
}

static void ramure_message_page_init(RamureMessagePage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    ramure_page_set_targets(RAMURE_PAGE(self), self->chart, self->chart);
    gtk_editable_set_enable_undo(GTK_EDITABLE(self->typed), FALSE);
    widget_leave_undo_to_window(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->typed))));
    self->bit_keys = entry_type_bits_without_shift(self->typed);

    /* One character more than the limit is enough to say that a paste was too long. */
    gtk_entry_set_max_length(self->typed, MAX_TYPED_MESSAGE + 1);
}
