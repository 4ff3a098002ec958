#include "app/paper/exercises-window.h"

#include "app/widgets/dialogs.h"
#include "app/widgets/widgets.h"
#include "code/message/exercise.h"

struct _RamureExercisesWindow {
    GtkWindow parent;
    GtkSpinButton *count;
    GtkSpinButton *first;
};

G_DEFINE_FINAL_TYPE(RamureExercisesWindow, ramure_exercises_window, GTK_TYPE_WINDOW)

guint32 random_exercise(void)
{
    return (guint32)g_random_int_range(1000, 10000);
}

/* A number that is still being typed counts too. */
static guint32 value_of(GtkSpinButton *field)
{
    gtk_spin_button_update(field);
    return (guint32)gtk_spin_button_get_value_as_int(field);
}

static void finish(RamureExercisesWindow *self, const char *action, GVariant *parameter)
{
    GtkWindow *parent = gtk_window_get_transient_for(GTK_WINDOW(self));

    gtk_window_destroy(GTK_WINDOW(self));
    g_action_group_activate_action(G_ACTION_GROUP(parent), action, parameter);
}

static void on_open(RamureExercisesWindow *self)
{
    finish(self, "exercise", g_variant_new_uint32(value_of(self->first)));
}

static void on_print(RamureExercisesWindow *self)
{
    finish(self, "print-exercises",
           g_variant_new("(uu)", value_of(self->first), value_of(self->count)));
}

static void on_export(RamureExercisesWindow *self)
{
    finish(self, "export-exercises",
           g_variant_new("(uu)", value_of(self->first), value_of(self->count)));
}

void ramure_exercises_window_open(GtkWindow *parent)
{
    g_return_if_fail(GTK_IS_WINDOW(parent));

    gtk_window_present(g_object_new(RAMURE_TYPE_EXERCISES_WINDOW, "transient-for", parent, NULL));
}

static void ramure_exercises_window_class_init(RamureExercisesWindowClass *class)
{
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_Escape, 0, "window.close",
                                        NULL);

    template_set(class, "exercises-window.ui");
    BIND_CHILDREN(class, RamureExercisesWindow, count, first);
    BIND_CALLBACKS(class, on_open, on_print, on_export);
}

static void ramure_exercises_window_init(RamureExercisesWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    dialog_close_with_parent(GTK_WINDOW(self));
    g_object_set(gtk_editable_get_delegate(GTK_EDITABLE(self->count)), "activates-default", TRUE,
                 NULL);
    g_object_set(gtk_editable_get_delegate(GTK_EDITABLE(self->first)), "activates-default", TRUE,
                 NULL);
    gtk_spin_button_set_range(self->count, 1, MAX_EXERCISES_AT_ONCE);
    gtk_spin_button_set_range(self->first, 1, MAX_EXERCISE);
    gtk_spin_button_set_value(self->first, random_exercise());
}
