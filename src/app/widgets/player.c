#include "app/widgets/player.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"

struct _RamurePlayer {
    GtkBox parent;
    GtkButton *play;
    GtkRange *slider;
    GtkLabel *position;
    guint interval;
    guint timer;
};

G_DEFINE_FINAL_TYPE(RamurePlayer, ramure_player, GTK_TYPE_BOX)

void steps_move(GtkAdjustment *steps, double count)
{
    gtk_adjustment_set_value(steps, (guint)gtk_adjustment_get_value(steps) + count);
}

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
    label_take_text(self->position,
                    g_strdup_printf("%.0f / %.0f", gtk_range_get_value(self->slider),
                                    gtk_adjustment_get_upper(steps_of(self))));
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

static void move_by_hand(RamurePlayer *self, double count)
{
    stop(self);
    steps_move(steps_of(self), count);
}

static void go_first(RamurePlayer *self)
{
    move_by_hand(self, -G_MAXINT);
}

static void go_back(RamurePlayer *self)
{
    move_by_hand(self, -1);
}

static void go_forward(RamurePlayer *self)
{
    move_by_hand(self, 1);
}

static void go_last(RamurePlayer *self)
{
    move_by_hand(self, G_MAXINT);
}

void ramure_player_set_steps(RamurePlayer *self, GtkAdjustment *steps, guint milliseconds)
{
    g_return_if_fail(RAMURE_IS_PLAYER(self));
    g_return_if_fail(GTK_IS_ADJUSTMENT(steps));

    self->interval = milliseconds;
    gtk_range_set_adjustment(self->slider, steps);
    stop(self);
}

static void dispose(GObject *object)
{
    gtk_widget_dispose_template(GTK_WIDGET(object), RAMURE_TYPE_PLAYER);
    G_OBJECT_CLASS(ramure_player_parent_class)->dispose(object);
}

static void ramure_player_class_init(RamurePlayerClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    SET_TEMPLATE(class, "player.ui");
    BIND_CHILD(class, RamurePlayer, play);
    BIND_CHILD(class, RamurePlayer, slider);
    BIND_CHILD(class, RamurePlayer, position);
    BIND_CALLBACK(class, go_first);
    BIND_CALLBACK(class, go_back);
    BIND_CALLBACK(class, toggle_play);
    BIND_CALLBACK(class, go_forward);
    BIND_CALLBACK(class, go_last);
    BIND_CALLBACK(class, show_state);
}

static void ramure_player_init(RamurePlayer *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}
