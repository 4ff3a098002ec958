/* The field in which a text or a table of weights is typed. It shows while the document is a typed
 * one, and marks the line of a fault. */
#include "app/frame/frame.h"

#include "app/base/signals.h"
#include "app/widgets/text-area.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/utf8.h"

#define MAX_TITLE_CHARACTERS 30

struct _RamureEditor {
    GtkBox parent;
    RamureTextArea *area;
    GtkMenuButton *columns;
    GtkLabel *column;
};

G_DEFINE_FINAL_TYPE(RamureEditor, ramure_editor, GTK_TYPE_BOX)

static void describe(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    if (ramure_session_get_setup(session)->source.kind == SOURCE_CODE)
        ramure_text_area_describe(
            self->area, _("Code"),
            _("Type or paste a code, such as: a 0, b 10, c 11. Or a tree: (a, (b, c))"));
    else if (ramure_session_reads_rows(session))
        ramure_text_area_describe(
            self->area, _("Table of weights"),
            _("Type or paste weights, such as: a 10, b 8, c 1. Or a list: 0.5 0.3 0.2"));
    else
        ramure_text_area_describe(self->area, _("Text"), _("Type or paste a text"));
}

static void show_if_typed(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    gtk_widget_set_visible(GTK_WIDGET(self),
                           ramure_document_get_setup(ramure_session_get_document(session))->file ==
                               NULL);
}

static void show_problem(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    const Problem *problem = ramure_session_get_outcome(session)->text_problem;

    ramure_text_area_mark_line(self->area, problem ? problem->line : 0);
}

/* A column that has no title goes by its number, or by that of its line. */
static char *describe_column(const char *name)
{
    g_autofree char *start = utf8_shorten(name, MAX_TITLE_CHARACTERS);

    /* Translators: short for “number”, of a column or of a line. */
    return strlen(name) <= 2 && g_ascii_isdigit(*name) ? g_strdup_printf(_("no. %s"), name)
                                                       : g_steal_pointer(&start);
}

static void show_columns(RamureEditor *self, GParamSpec *spec, RamureSession *session)
{
    g_autofree char *column = NULL;

    g_object_get(session, "column", &column, NULL);

    const char *taken = *column ? column : NULL;
    g_auto(GStrv) names = ramure_session_list_columns(session);
    g_autoptr(GMenu) menu = g_menu_new();
    g_autofree char *title = taken ? describe_column(taken) : NULL;

    for (char **name = names; *name; name++) {
        g_autofree char *label = describe_column(*name);

        menu_append_plain(menu, label, "win.column", *name);
    }

    /* An edit may have taken away the column that was chosen, and all the others. */
    if (taken && !g_strv_contains((const char *const *)names, taken))
        menu_append_plain(menu, _("Automatic"), "win.column", "");
    gtk_widget_set_visible(GTK_WIDGET(self->columns),
                           ramure_session_reads_rows(session) && (taken || *names));
    gtk_menu_button_set_menu_model(self->columns, G_MENU_MODEL(menu));
    /* Translators: %s is the title of a column, or its number, such as “no. 2”. */
    label_take_text(self->column, title ? g_strdup_printf(_("Weights: %s"), title)
                                        : g_strdup(_("Choose the Weights")));
    widget_set_css_class(GTK_WIDGET(self->columns), "asks", !title);
}

void ramure_editor_follow(RamureEditor *self, RamureSession *session)
{
    g_return_if_fail(RAMURE_IS_EDITOR(self));
    g_return_if_fail(RAMURE_IS_SESSION(session));

    g_object_bind_property(session, "text", self->area, "text", G_BINDING_BIDIRECTIONAL);
    follow_property(session, "unit", describe, self);
    follow_property(session, "document", show_if_typed, self);
    follow_property(session, "text-problem", show_problem, self);
    follow_property(session, "text-problem", show_columns, self);
    follow_property(session, "document", show_columns, self);
    follow_property(session, "state", show_columns, self);

    /* A text that was brought back is selected, so that the next key replaces it. */
    follow_signal(session, "text-recalled", gtk_widget_grab_focus, self);
    follow_signal(session, "text-recalled", ramure_text_area_select_all, self->area);
}

static gboolean grab_focus(GtkWidget *widget)
{
    return gtk_widget_grab_focus(GTK_WIDGET(RAMURE_EDITOR(widget)->area));
}

static void ramure_editor_class_init(RamureEditorClass *class)
{
    GTK_WIDGET_CLASS(class)->grab_focus = grab_focus;

    g_type_ensure(RAMURE_TYPE_TEXT_AREA);
    template_set(class, "editor.ui");
    BIND_CHILDREN(class, RamureEditor, area, columns, column);
}

static void ramure_editor_init(RamureEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
