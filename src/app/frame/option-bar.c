/* The buttons beside the figures: the menus for the unit and the tie rule, Export and Present. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/frame/menus.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamureOptionBar {
    GtkBox parent;
    GtkMenuButton *unit_button;
    GtkMenuButton *rule_button;
    GtkBox *rule_choices;
    GtkMenuButton *export_button;
    const Construction *first_choice; /* what the first rule of the menu stands for */
};

G_DEFINE_FINAL_TYPE(RamureOptionBar, ramure_option_bar, GTK_TYPE_BOX)

static void show_unit(RamureOptionBar *self, GParamSpec *spec, RamureSession *session)
{
    const Source *source = &ramure_session_get_setup(session)->source;
    const char *unit = source->tree > 0 ? _("Symbols")
                       /* Translators: on a button, short for a table of weights. */
                       : source->kind == SOURCE_WEIGHTS
                           ? _("Table")
                           : _((source->unit ? source->unit : &byte_unit)->title);
    unsigned block = source->block;
    g_autofree char *title = block > 1 ? g_strdup_printf("%s × %u", unit, block) : g_strdup(unit);

    gtk_menu_button_set_label(self->unit_button, title);

    /* A tree inside a file has its own symbols, and its headline needs the room. */
    gtk_widget_set_visible(GTK_WIDGET(self->unit_button), source->tree == 0 || block > 1);
}

/* The button names the construction in use, which is not the given code until that fits. */
static void show_rule(RamureOptionBar *self, GParamSpec *spec, RamureSession *session)
{
    RamureDocument *document = ramure_session_get_document(session);

    if (!document)
        return;

    const Code *code = ramure_document_get_code(document);
    gtk_menu_button_set_label(self->rule_button, _(code->construction->title));
    if (ramure_session_get_setup(session)->source.rule == &given_rule)
        gtk_menu_button_popdown(self->rule_button); /* to make way for the codes */
    if (self->first_choice == construction_for(all_rules[0], code->weights))
        return;

    self->first_choice = construction_for(all_rules[0], code->weights);
    widget_remove_children(self->rule_choices);
    for (const Construction *const *rule = all_rules; *rule; rule++) {
        const Construction *shown = construction_for(*rule, code->weights);

        box_append_choice(self->rule_choices, _(shown->title), _(shown->explanation), "win.rule",
                          (*rule)->name);
    }
}

void ramure_option_bar_follow(RamureOptionBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_OPTION_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "unit", show_unit, self);
    follow_property(session, "block", show_unit, self);
    follow_property(session, "tree", show_unit, self);
    follow_property(session, "rule", show_rule, self);
    follow_property(session, "document", show_rule, self);
    show_unit(self, NULL, session);
}

/* This is slow, so it waits until the window is on screen. */
static void fill_menus(GtkWidget *widget)
{
    RamureOptionBar *self = RAMURE_OPTION_BAR(widget);

    g_autoptr(GMenuModel) unit_menu = unit_menu_new();
    g_autoptr(GMenuModel) export_menu = export_menu_new();
    gtk_menu_button_set_menu_model(self->unit_button, unit_menu);
    gtk_menu_button_set_menu_model(self->export_button, export_menu);
}

static void ramure_option_bar_class_init(RamureOptionBarClass *class)
{
    template_set(class, "option-bar.ui");
    BIND_CHILDREN(class, RamureOptionBar, unit_button, rule_button, rule_choices, export_button);
}

static void ramure_option_bar_init(RamureOptionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_after_next_frame(GTK_WIDGET(self), fill_menus);
}
