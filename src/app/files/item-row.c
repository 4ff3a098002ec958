/* The row that shows one item of a job: its state, its sizes, and a button for each thing that can
 * be done with it. Its output can be dragged out. */
#include "app/files/files.h"

#include "app/widgets/widgets.h"
#include "app/widgets/wrapping-cell.h"
#include "base/i18n.h"
#include "base/shared.h"

/* A click that comes this soon after a row has changed items was aimed at the one before. */
#define SETTLING_TIME_US 400000

struct _RamureItemRow {
    GtkBox parent;
    GtkImage *icon;
    GtkLabel *name;
    GtkLabel *details;
    GtkLabel *figures;
    GtkBox *buttons;
    GtkWidget *menu_button;

    RamureJob *job;
    Item *item;
    Item *item_of_menu; /* the row may show another by the time that the user chooses */
    gint64 moved_at;
    bool is_one_line;

    /* These are what is on screen. */
    const Result *result;
    ItemState state;
    SizeStyle style;
    guint commands; /* a bit for each that has a button */
};

G_DEFINE_FINAL_TYPE(RamureItemRow, ramure_item_row, GTK_TYPE_BOX)

static bool is_in_menu(Command command)
{
    return command == COMMAND_CANCEL || command == COMMAND_ASK_FOR_EACH_FILE ||
           command == COMMAND_UNDO || command == COMMAND_SHOW_IN_FOLDER;
}

static void do_command(RamureItemRow *self, Item *item, Command command)
{
    AUTO_SHARED Item *kept = shared_ref(item);

    if (kept)
        job_do_in_window(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->job, kept,
                         command);
}

static void on_button_clicked(RamureItemRow *self, GObject *button)
{
    do_command(self, self->item, GPOINTER_TO_UINT(g_object_get_data(button, "command")));
}

static void on_menu_chosen(GtkWidget *row, const char *action, GVariant *command)
{
    do_command(RAMURE_ITEM_ROW(row), RAMURE_ITEM_ROW(row)->item_of_menu,
               g_variant_get_uint32(command));
}

static void on_buttons_pressed(RamureItemRow *self, int count, double x, double y,
                               GtkGesture *click)
{
    if (g_get_monotonic_time() - self->moved_at < SETTLING_TIME_US)
        gtk_gesture_set_state(click, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void fill_menu(GtkMenuButton *button, gpointer row)
{
    RamureItemRow *self = row;
    g_autoptr(GMenu) menu = g_menu_new();

    shared_set(&self->item_of_menu, self->item);
    for (Command command = COMMANDS; self->item && command-- > 0;) {
        if (!is_in_menu(command) || !item_offers(self->item, command))
            continue;

        g_autofree char *label = describe_command(self->item, command);
        g_autofree char *action = g_strdup_printf("item.do(uint32 %u)", command);
        g_menu_append(menu, label, action);
    }
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

static void show_buttons(RamureItemRow *self)
{
    guint commands = 0;
    bool has_menu = false;

    for (Command command = 0; command < COMMANDS; command++) {
        if (item_offers(self->item, command) && is_in_menu(command))
            has_menu = true;
        else if (item_offers(self->item, command))
            commands |= 1U << command;
    }
    gtk_widget_set_sensitive(self->menu_button, has_menu);

    /* The one button whose words vary has a count in them. */
    if (commands == self->commands && !(commands & 1U << COMMAND_COMPRESS_EACH))
        return;

    bool had_focus = gtk_widget_get_focus_child(GTK_WIDGET(self->buttons)) != NULL;
    self->commands = commands;
    widget_remove_children(self->buttons);
    for (Command command = 0; command < COMMANDS; command++) {
        g_autofree char *label =
            commands & 1U << command ? describe_command(self->item, command) : NULL;
        GtkWidget *button = label ? gtk_button_new_with_label(label) : NULL;

        if (button) {
            g_object_set_data(G_OBJECT(button), "command", GUINT_TO_POINTER(command));
            widget_set_css_class(button, "next-step", command == COMMAND_RESTORE_NAME);
            g_signal_connect_swapped(button, "clicked", G_CALLBACK(on_button_clicked), self);
            gtk_box_append(self->buttons, button);
        }
    }
    if (had_focus)
        gtk_widget_child_focus(GTK_WIDGET(self), GTK_DIR_TAB_FORWARD);
}

static void show_icon(RamureItemRow *self)
{
    static const struct {
        const char *icon;
        const char *style;
    } looks[ITEM_STATES] = {
        [ITEM_WAITING] = {"content-loading-symbolic", "faint"},
        [ITEM_RUNNING] = {"media-playback-start-symbolic", NULL},
        [ITEM_DONE] = {"object-select-symbolic", "success"},
        [ITEM_DONE_WITH_WARNING] = {"dialog-warning-symbolic", "warning"},
        [ITEM_FAILED] = {"dialog-error-symbolic", "error"},
        [ITEM_UNDONE] = {"edit-undo-symbolic", "faint"},
        [ITEM_UNDONE_AFTER_REPLACING] = {"dialog-warning-symbolic", "warning"},
        [ITEM_KEPT] = {"dialog-warning-symbolic", "warning"},
        [ITEM_SKIPPED] = {"action-unavailable-symbolic", "faint"},
        [ITEM_LEFT_OUT] = {"action-unavailable-symbolic", "faint"},
        [ITEM_CANCELLED] = {"process-stop-symbolic", "faint"},
    };
    bool asks = is_question(self->state);

    gtk_image_set_from_icon_name(self->icon,
                                 asks ? "dialog-question-symbolic" : looks[self->state].icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->icon),
                               (const char *[]){looks[self->state].style, NULL});
    widget_set_css_class(GTK_WIDGET(self), "asks", asks);
}

bool ramure_item_row_is_stale(RamureItemRow *self, const Item *item, SizeStyle style)
{
    g_return_val_if_fail(RAMURE_IS_ITEM_ROW(self), false);

    return item != self->item ||
           (item && (item->result != self->result || item_state(item) != self->state ||
                     style != self->style));
}

void ramure_item_row_show(RamureItemRow *self, RamureJob *job, Item *item, SizeStyle style)
{
    g_return_if_fail(RAMURE_IS_ITEM_ROW(self));

    if (item && item_state(item) == ITEM_RUNNING)
        label_take_text(self->figures, describe_item_figures(item, style));
    if (!ramure_item_row_is_stale(self, item, style))
        return;

    if (self->item && item != self->item)
        self->moved_at = g_get_monotonic_time();
    g_set_object(&self->job, job);
    shared_set(&self->item, item);
    shared_set(&self->result, item ? item->result : NULL);
    gtk_widget_set_visible(GTK_WIDGET(self), item != NULL);
    if (!item)
        return;

    self->state = item_state(item);
    self->style = style;
    label_take_text(self->name, describe_item_name(item));
    label_take_text(self->figures, describe_item_figures(item, style));
    label_take_text(self->details, describe_item_details(item));
    gtk_widget_set_visible(gtk_widget_get_parent(GTK_WIDGET(self->details)),
                           !self->is_one_line && *gtk_label_get_text(self->details) != '\0');
    show_icon(self);
    show_buttons(self);
}

void ramure_item_row_keep_to_one_line(RamureItemRow *self)
{
    g_return_if_fail(RAMURE_IS_ITEM_ROW(self));

    self->is_one_line = true;
    gtk_widget_set_visible(self->menu_button, FALSE);
}

static gboolean show_tooltip(RamureItemRow *self, int x, int y, gboolean by_keys,
                             GtkTooltip *tooltip)
{
    if (!self->item || !item_has_succeeded(self->item))
        return FALSE;

    g_autofree char *path = g_filename_display_name(item_output(self->item)->path);
    g_autofree char *sizes = describe_item_figures(self->item, SIZES_EXACT);
    g_autofree char *text = g_strconcat(path, "\n", sizes, NULL);
    gtk_tooltip_set_text(tooltip, text);
    return TRUE;
}

static GdkContentProvider *prepare_drag(RamureItemRow *self)
{
    if (!self->item || !item_has_succeeded(self->item))
        return NULL;

    g_autoptr(GFile) output = g_file_new_for_path(item_output(self->item)->path);
    return gdk_content_provider_new_typed(G_TYPE_FILE, output);
}

static void on_drag_begin(RamureItemRow *self, GdkDrag *drag)
{
    GtkWidget *name = gtk_label_new(gtk_label_get_text(self->name));

    gtk_widget_add_css_class(name, "dragged-file");
    gtk_drag_icon_set_child(GTK_DRAG_ICON(gtk_drag_icon_get_for_drag(drag)), name);
}

static void dispose(GObject *object)
{
    RamureItemRow *self = RAMURE_ITEM_ROW(object);

    g_clear_object(&self->job);
    shared_clear(&self->item);
    shared_clear(&self->item_of_menu);
    shared_clear(&self->result);
    template_dispose(object);
}

static void ramure_item_row_class_init(RamureItemRowClass *class)
{
    g_type_ensure(RAMURE_TYPE_WRAPPING_CELL);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "item.do", "u", on_menu_chosen);
    template_set(class, "item-row.ui");
    BIND_CHILDREN(class, RamureItemRow, icon, name, details, figures, buttons, menu_button);
    BIND_CALLBACKS(class, on_buttons_pressed, show_tooltip, prepare_drag, on_drag_begin);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_item_row_init(RamureItemRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(self->menu_button), fill_menu, self,
                                          NULL);
}
