#include "app/widgets/player.h"

#include "app/model/lesson.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

struct _RamurePlayer {
    GtkBox parent;
    GtkButton *play;
    GtkRange *slider;
    GtkLabel *position;
    guint interval;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamurePlayer, ramure_player, GTK_TYPE_BOX)

int steps_for_key(guint key)
{
    switch (key) {
    case GDK_KEY_Right:
    case GDK_KEY_Down:
    case GDK_KEY_Page_Down:
    case GDK_KEY_space:
    case GDK_KEY_Return:
        return 1;
    case GDK_KEY_Left:
    case GDK_KEY_Up:
    case GDK_KEY_Page_Up:
    case GDK_KEY_BackSpace:
        return -1;
    case GDK_KEY_End:
        return G_MAXINT;
    case GDK_KEY_Home:
        return -G_MAXINT;
    default:
        return 0;
    }
}

static GtkAdjustment *steps_of(RamurePlayer *self)
{
    return gtk_range_get_adjustment(self->slider);
}

static bool is_at_end(RamurePlayer *self)
{
    return gtk_range_get_value(self->slider) >= gtk_adjustment_get_upper(steps_of(self));
}

static void show_state(RamurePlayer *self)
{
    /* Translators: verbs, for the button that goes through the steps by itself. */
    const char *action = self->timer ? _("Pause") : _("Play");
    gtk_button_set_icon_name(self->play, self->timer ? "media-playback-pause-symbolic"
                                                     : "media-playback-start-symbolic");
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->play), action);
    widget_set_accessible_label(GTK_WIDGET(self->play), action);

    AUTO_FREE char *step = format_count((uint64_t)gtk_range_get_value(self->slider));
    AUTO_FREE char *last = format_count((uint64_t)gtk_adjustment_get_upper(steps_of(self)));
    label_take_text(self->position, g_strdup_printf("%s / %s", step, last));
}

static void stop(RamurePlayer *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    show_state(self);
}

static gboolean play_one(gpointer data)
{
    RamurePlayer *self = data;
    steps_move(steps_of(self), 1);
    if (is_at_end(self))
        stop(self);
    return G_SOURCE_CONTINUE;
}

static void toggle_play(RamurePlayer *self)
{
    if (self->timer) {
        stop(self);
        return;
    }
    steps_move(steps_of(self), is_at_end(self) ? -G_MAXINT : 1);
    if (!is_at_end(self))
        self->timer = g_timeout_add(self->interval, play_one, self);
    show_state(self);
}

static void move_by_hand(GtkWidget *player, const char *action, GVariant *count)
{
    stop(RAMURE_PLAYER(player));
    steps_move(steps_of(RAMURE_PLAYER(player)), g_variant_get_int32(count));
}

void ramure_player_set_steps(RamurePlayer *self, GtkAdjustment *steps, guint milliseconds)
{
    g_return_if_fail(RAMURE_IS_PLAYER(self));
    g_return_if_fail(GTK_IS_ADJUSTMENT(steps));

    self->interval = milliseconds;
    gtk_range_set_adjustment(self->slider, steps);
    stop(self);
}

static void ramure_player_class_init(RamurePlayerClass *class)
{
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "player.move", "i", move_by_hand);
    template_set(class, "player.ui");
    BIND_CHILDREN(class, RamurePlayer, play, slider, position);
    BIND_CALLBACKS(class, toggle_play, show_state);
}

static void ramure_player_init(RamurePlayer *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}
