#include "app/widgets/dialogs.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/direction.h"
#include "study/report/problem-text.h"

static void forget_parent(GtkWindow *dialog)
{
    gtk_window_set_transient_for(dialog, NULL);
}

/* A dialog lasts until its handlers return. If one of them closes the parent, GTK would still use
 * that parent once it is freed. */
void dialog_close_with_parent(GtkWindow *dialog)
{
    gtk_window_set_destroy_with_parent(dialog, TRUE);
    g_signal_connect_after(dialog, "unrealize", G_CALLBACK(forget_parent), NULL);
}

GtkDialog *dialog_new(GtkWindow *parent, const char *heading, const char *body)
{
    g_autofree char *first = start_left_to_right(heading);
    g_autofree char *second = start_left_to_right(body);
    GtkDialog *dialog = g_object_new(GTK_TYPE_MESSAGE_DIALOG, "transient-for", parent, "modal",
                                     TRUE, "text", first, "secondary-text", second, NULL);
    GtkWidget *area = gtk_message_dialog_get_message_area(GTK_MESSAGE_DIALOG(dialog));

    /* A long file name has no space to break at. */
    for (GtkWidget *label = gtk_widget_get_first_child(area); label;
         label = gtk_widget_get_next_sibling(label))
        if (GTK_IS_LABEL(label))
            gtk_label_set_wrap_mode(GTK_LABEL(label), PANGO_WRAP_WORD_CHAR);

    dialog_close_with_parent(GTK_WINDOW(dialog));
    g_signal_connect(dialog, "show", G_CALLBACK(widget_fix_button_names), NULL);
    g_signal_connect_after(dialog, "response", G_CALLBACK(gtk_window_destroy), NULL);
    return dialog;
}

void dialog_add_destructive_button(GtkDialog *dialog, const char *label, int response)
{
    gtk_widget_add_css_class(gtk_dialog_add_button(dialog, label, response), "destructive-action");
}

void dialog_tell(GtkWindow *parent, const char *heading, const char *body)
{
    if (!window_is_open(parent))
        return;

    GtkDialog *dialog = dialog_new(parent, heading, body);

    gtk_dialog_add_button(dialog, _("_Close"), GTK_RESPONSE_CLOSE);
    gtk_window_present(GTK_WINDOW(dialog));
}

void dialog_tell_problem(GtkWindow *parent, const char *heading, const Problem *problem)
{
    g_autofree char *sentence = describe_problem(problem);

    dialog_tell(parent, heading, sentence);
}

void dialog_about(GtkWindow *parent)
{
    gtk_show_about_dialog(parent, "program-name", "Ramure", "version", VERSION, "logo-icon-name",
                          APP_ID, "comments",
                          _("See how Huffman coding compresses a file, and compress it."),
                          "license-type", GTK_LICENSE_MIT_X11, NULL);
}

bool is_modal_window_open(void)
{
    g_autoptr(GList) windows = gtk_window_list_toplevels();

    for (GList *link = windows; link; link = link->next)
        if (gtk_window_get_modal(link->data) && gtk_widget_get_visible(link->data))
            return true;
    return false;
}
