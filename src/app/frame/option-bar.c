#include "app/frame/option-bar.h"

#include "app/base/signals.h"
#include "app/frame/format-menu.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamureOptionBar {
    GtkBox parent;
    GtkMenuButton *unit_button;
    GtkMenuButton *rule_button;
    GtkBox *rule_choices;
    GtkMenuButton *export_button;
    GMenuModel *export_menu;
    GMenu *format_section;
};

G_DEFINE_FINAL_TYPE(RamureOptionBar, ramure_option_bar, GTK_TYPE_BOX)

static void show_unit(RamureOptionBar *self, GParamSpec *spec, RamureSession *session)
{
    /* Translators: these say what a symbol is, on a button. A table is a table of weights. */
    const char *const titles[] = {_("Bytes"), _("Characters"), _("Table")};
    const char *unit = ramure_session_get_tree(session) > 0
                           ? _("Symbols")
                           : titles[ramure_session_get_unit(session)];
    unsigned block = ramure_session_get_block(session);
    g_autofree char *title = block > 1 ? g_strdup_printf("%s × %u", unit, block) : g_strdup(unit);

    gtk_menu_button_set_label(self->unit_button, title);

    /* A tree inside a file has its own symbols, and its headline needs the room. */
    gtk_widget_set_visible(GTK_WIDGET(self->unit_button),
                           ramure_session_get_tree(session) == 0 || block > 1);
}

static void show_rule(RamureOptionBar *self, GParamSpec *spec, RamureSession *session)
{
    Rule rule = ramure_session_get_rule(session);
    RamureDocument *document = ramure_session_get_document(session);

    /* The menu makes way for the codes. Until they fit, the button names the rule that is in use.
     */
    if (rule == RULE_GIVEN && document) {
        gtk_menu_button_popdown(self->rule_button);
        rule = ramure_document_get_analysis(document)->rule;
    }
    gtk_menu_button_set_label(self->rule_button, rule_title(rule));
}

void ramure_option_bar_follow(RamureOptionBar *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_OPTION_BAR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    follow_property(session, "unit", show_unit, self);
    follow_property(session, "block", show_unit, self);
    follow_property(session, "rule", show_rule, self);
    follow_property(session, "document", show_rule, self);
}

void ramure_option_bar_fill_menu(RamureOptionBar *self)
{
    g_return_if_fail(RAMURE_IS_OPTION_BAR(self));

    g_autoptr(GMenuModel) formats = format_menu_new();

    /* Translators: a menu of the formats that a compressed file can be read in. */
    g_menu_append_submenu(self->format_section, _("_Read As"), formats);
    gtk_menu_button_set_menu_model(self->export_button, self->export_menu);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_OPTION_BAR);
    G_OBJECT_CLASS(ramure_option_bar_parent_class)->dispose(object);
}

static void ramure_option_bar_class_init(RamureOptionBarClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;

    SET_TEMPLATE(class, "option-bar.ui");
    BIND_CHILD(class, RamureOptionBar, unit_button);
    BIND_CHILD(class, RamureOptionBar, rule_button);
    BIND_CHILD(class, RamureOptionBar, rule_choices);
    BIND_CHILD(class, RamureOptionBar, export_button);
    BIND_CHILD(class, RamureOptionBar, export_menu);
    BIND_CHILD(class, RamureOptionBar, format_section);
}

static void ramure_option_bar_init(RamureOptionBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (Rule rule = 0; rule < RULES; rule++)
        box_append_choice(self->rule_choices, rule_title(rule), rule_explanation(rule), "win.rule",
                          rule_names[rule]);
}
