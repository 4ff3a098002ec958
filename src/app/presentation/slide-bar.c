/* The bar of a presentation has every control that a finger needs. It shows on demand and then
 * fades, in a strip that the slides leave blank. It works through the presentation's actions,
 * "slide.*". */
#include "app/presentation/controls.h"

#include "app/widgets/player.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"

#define AWAKE_SECONDS 4

struct _RamureSlideBar {
    GtkBox parent;
    GtkRevealer *revealer;
    GtkMenuButton *more;
    GMenu *pace;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamureSlideBar, ramure_slide_bar, GTK_TYPE_BOX)

/* While it is hidden, a tap goes to the slide, and cannot end the presentation by chance. */
static void set_shown(RamureSlideBar *self, bool is_shown)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    gtk_revealer_set_reveal_child(self->revealer, is_shown);
    gtk_widget_set_can_target(GTK_WIDGET(self), is_shown);
}

void ramure_slide_bar_hide(RamureSlideBar *self)
{
    g_return_if_fail(RAMURE_IS_SLIDE_BAR(self));

    gtk_menu_button_popdown(self->more);
    set_shown(self, false);
}

/* A pointer that rests on the bar is about to click again. */
static gboolean hide_if_unused(gpointer data)
{
    RamureSlideBar *self = data;

    if (gtk_widget_get_state_flags(GTK_WIDGET(self)) & GTK_STATE_FLAG_PRELIGHT ||
        gtk_widget_get_visible(GTK_WIDGET(gtk_menu_button_get_popover(self->more))))
        return G_SOURCE_CONTINUE;
    set_shown(self, false);
    return G_SOURCE_REMOVE;
}

void ramure_slide_bar_wake(RamureSlideBar *self)
{
    g_return_if_fail(RAMURE_IS_SLIDE_BAR(self));

    set_shown(self, true);
    self->timer = g_timeout_add_seconds(AWAKE_SECONDS, hide_if_unused, self);
}

static void dispose(GObject *object)
{
    g_clear_handle_id(&RAMURE_SLIDE_BAR(object)->timer, g_source_remove);
    template_dispose(object);
}

static void ramure_slide_bar_class_init(RamureSlideBarClass *class)
{
    template_set(class, "slide-bar.ui");
    BIND_CHILDREN(class, RamureSlideBar, revealer, more, pace);
    G_OBJECT_CLASS(class)->dispose = dispose;
}

static void ramure_slide_bar_init(RamureSlideBar *self)
{
    g_autoptr(GMenuModel) speeds = play_speed_menu_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    g_menu_append_submenu(self->pace, _("Speed"), speeds);
}
