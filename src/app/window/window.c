#include "app/window/window-private.h"

#include "app/desktop/settings.h"
#include "app/queue/queue-guard.h"
#include "app/widgets/widgets.h"
#include "app/window/start-page.h"
#include "study/base/i18n.h"
#include "study/convert/methods.h"

G_DEFINE_FINAL_TYPE(RamureWindow, ramure_window, GTK_TYPE_APPLICATION_WINDOW)

RamureQueue *window_get_queue(RamureWindow *self)
{
    return ramure_queue_panel_get_queue(self->queue_panel);
}

bool window_shows_document(RamureWindow *self)
{
    return g_str_equal(gtk_stack_get_visible_child_name(self->states), "document");
}

void window_show_state(RamureWindow *self, const char *state)
{
    stack_show(self->states, state);

    bool has_document = window_shows_document(self);
    gtk_widget_set_visible(self->convert_box,
                           has_document &&
                               ramure_document_get_source(self->document)->kind != SOURCE_WEIGHTS);
    gtk_window_set_title(GTK_WINDOW(self),
                         has_document ? ramure_document_get_name(self->document) : "Ramure");
    window_update_actions(self);
}

void window_show_document(RamureWindow *self)
{
    window_show_state(self, self->document ? "document" : "start");
}

void window_set_document(RamureWindow *self, RamureDocument *document)
{
    bool compresses = ramure_document_get_direction(document) == COMPRESS;
    bool is_typed = ramure_document_get_file(document) == NULL;
    if (self->document && !self->is_new_source)
        ramure_document_keep_position_of(document, self->document);
    ramure_document_set_display(document, ramure_overview_page_get_display(self->overview));
    g_set_object(&self->document, document);
    ramure_summary_bar_set_document(self->summary, document);
    window_show_page(self);
    gtk_widget_set_sensitive(GTK_WIDGET(self->pages), TRUE);
    gtk_widget_set_sensitive(GTK_WIDGET(self->summary), TRUE);
    gtk_widget_set_visible(GTK_WIDGET(self->editor), is_typed);

    gtk_button_set_label(self->convert_button, compresses ? _("_Compress") : _("_Decompress"));
    widget_fix_button_names(self->convert_box);
    gtk_button_set_label(GTK_BUTTON(self->other_way),
                         compresses ? _("Decompress") : _("Compress Again"));
    gtk_actionable_set_action_name(self->other_way, compresses ? "win.decompress" : "win.compress");
    self->source.kind = ramure_document_get_source(document)->kind;
    window_show_document(self);
    if (self->is_new_source)
        gtk_widget_grab_focus(is_typed ? GTK_WIDGET(self->editor)
                                       : gtk_stack_get_visible_child(self->pages));
    self->is_new_source = false;
}

static void close_convert_menu(RamureWindow *self)
{
    gtk_menu_button_popdown(self->convert_menu);
}

/* These are slow to build, and nobody can open them before the window shows. */
static void fill_menus(GtkWidget *window)
{
    RamureWindow *self = RAMURE_WINDOW(window);
    gtk_menu_button_set_menu_model(self->export_button, self->export_menu);
    for (unsigned method = 0; method < METHODS; method++)
        box_append_choice(self->method_choices, method_title(method), method_purpose(method),
                          "app.method", huf_method_name(method));
}

static void dispose(GObject *object)
{
    RamureWindow *self = RAMURE_WINDOW(object);

    window_stop_loading(self);
    g_clear_object(&self->document);
    g_clear_object(&self->requested);
    g_clear_weak_pointer(&self->presentation);
    g_clear_pointer(&self->typed_name, g_free);
    g_clear_pointer(&self->last_typed[0], g_free);
    g_clear_pointer(&self->last_typed[1], g_free);
    G_OBJECT_CLASS(ramure_window_parent_class)->dispose(object);
}

static void ramure_window_class_init(RamureWindowClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    /* Not an accelerator of the application's, which would take the keys from text fields. */
    gtk_widget_class_add_binding_action(GTK_WIDGET_CLASS(class), GDK_KEY_v, GDK_CONTROL_MASK,
                                        "win.paste", NULL);
    g_type_ensure(RAMURE_TYPE_DROP_ZONES);
    g_type_ensure(RAMURE_TYPE_EDITOR);
    g_type_ensure(RAMURE_TYPE_START_PAGE);
    g_type_ensure(RAMURE_TYPE_OVERVIEW_PAGE);
    g_type_ensure(RAMURE_TYPE_QUEUE_PANEL);
    g_type_ensure(RAMURE_TYPE_SUMMARY_BAR);
    SET_TEMPLATE(class, "window.ui");
    BIND_CALLBACK(class, close_convert_menu);
    BIND_CHILD(class, RamureWindow, convert_box);
    BIND_CHILD(class, RamureWindow, convert_button);
    BIND_CHILD(class, RamureWindow, convert_menu);
    BIND_CHILD(class, RamureWindow, method_choices);
    BIND_CHILD(class, RamureWindow, other_way);
    BIND_CHILD(class, RamureWindow, states);
    BIND_CHILD(class, RamureWindow, loading_title);
    BIND_CHILD(class, RamureWindow, loading_progress);
    BIND_CHILD(class, RamureWindow, failure_title);
    BIND_CHILD(class, RamureWindow, failure_message);
    BIND_CHILD(class, RamureWindow, failure_bits);
    BIND_CHILD(class, RamureWindow, failure_as_plain);
    BIND_CHILD(class, RamureWindow, failure_back);
    BIND_CHILD(class, RamureWindow, summary);
    BIND_CHILD(class, RamureWindow, editor);
    BIND_CHILD(class, RamureWindow, unit_button);
    BIND_CHILD(class, RamureWindow, rule_button);
    BIND_CHILD(class, RamureWindow, rule_choices);
    BIND_CHILD(class, RamureWindow, export_button);
    BIND_CHILD(class, RamureWindow, export_menu);
    BIND_CHILD(class, RamureWindow, pages);
    BIND_CHILD(class, RamureWindow, empty_title);
    BIND_CHILD(class, RamureWindow, empty_message);
    BIND_CHILD(class, RamureWindow, overview);
    BIND_CHILD(class, RamureWindow, queue_panel);
    BIND_CHILD(class, RamureWindow, drop_zones);
}

static void ramure_window_init(RamureWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    widget_fix_button_names(GTK_WIDGET(self));
    self->source = source_by_default(SOURCE_TEXT);
    window_add_actions(self);
    window_add_source_actions(self);
    window_add_page_actions(self);
    window_add_export_actions(self);
    window_accept_drops(self);
    queue_guard(GTK_WINDOW(self), window_get_queue(self));
    settings_remember_window(GTK_WINDOW(self));
    widget_after_next_frame(GTK_WIDGET(self), fill_menus);
    window_show_document(self);
}

RamureWindow *ramure_window_new(GtkApplication *application)
{
    return g_object_new(RAMURE_TYPE_WINDOW, "application", application, NULL);
}
