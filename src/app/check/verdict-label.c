/* A verdict is told three ways at once, so that none of them is needed: by an icon, by a colour and
 * in words. */
#include "app/check/check.h"

#include "app/widgets/widgets.h"

typedef struct {
    const char *icon;
    const char *css_class;
} Look;

static const Look looks[] = {
    [EXIT_OK] = {"object-select-symbolic", "passes"},
    [EXIT_WARNING] = {"dialog-warning-symbolic", "warns"},
    [EXIT_ERROR] = {"window-close-symbolic", "fails"},
};

/* Nothing is known of these files, so they do not look like wrong ones. */
static const Look missing = {"list-remove-symbolic", "absent"};
static const Look not_checked = {"dialog-question-symbolic", "absent"};

GtkWidget *verdict_label_new(void)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 5);

    gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_IMAGE, "accessible-role",
                                              GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
    gtk_box_append(GTK_BOX(box), gtk_label_new(""));
    return box;
}

void verdict_label_show(GtkWidget *label, Grade grade, const char *text)
{
    const Look *look = grade == GRADE_MISSING       ? &missing
                       : grade == GRADE_NOT_CHECKED ? &not_checked
                                                    : &looks[grade_exit_status(grade)];
    GtkLabel *words = GTK_LABEL(gtk_widget_get_last_child(label));

    if (g_str_equal(gtk_label_get_text(words), text) &&
        gtk_widget_has_css_class(label, look->css_class))
        return;
    gtk_label_set_text(words, text);
    gtk_image_set_from_icon_name(GTK_IMAGE(gtk_widget_get_first_child(label)),
                                 *text ? look->icon : NULL);
    gtk_widget_set_css_classes(label,
                               (const char *[]){"verdict", *text ? look->css_class : NULL, NULL});
}
