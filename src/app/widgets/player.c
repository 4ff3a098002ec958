#include "app/widgets/player.h"

#include "app/model/lesson.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

struct _RamurePlayer {
    GtkBox parent;
    GtkButton *play;
    GtkMenuButton *speed;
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

static const struct {
    const char *name; /* in the action and in the settings */
    const char *title;
    double factor;
} speeds[] = {
    /* Translators: these four are speeds. */
    {"slow", N_("Slow"), 0.5},
    {"usual", N_("Normal"), 1},
    {"fast", N_("Fast"), 2},
    {"fastest", N_("Very Fast"), 5},
};

double play_speed(void)
{
    g_autoptr(GVariant) state =
        g_action_group_get_action_state(G_ACTION_GROUP(g_application_get_default()), "play-speed");

    for (size_t i = 0; state && i < G_N_ELEMENTS(speeds); i++)
        if (g_str_equal(g_variant_get_string(state, NULL), speeds[i].name))
            return speeds[i].factor;
    return 1;
}

GMenuModel *play_speed_menu_new(void)
{
    GMenu *menu = g_menu_new();

    for (size_t i = 0; i < G_N_ELEMENTS(speeds); i++) {
        g_autofree char *action = g_strconcat("app.play-speed::", speeds[i].name, NULL);

        g_menu_append(menu, _(speeds[i].title), action);
    }
    return G_MENU_MODEL(menu);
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

static gboolean play_one(gpointer data);

/* Each step has its own timer, so that a new speed holds from the next one. */
static void wait_for_next_step(RamurePlayer *self)
{
    self->timer =
        is_at_end(self) ? 0 : g_timeout_add((guint)(self->interval / play_speed()), play_one, self);
    show_state(self);
}

static gboolean play_one(gpointer data)
{
    steps_move(steps_of(data), 1);
    wait_for_next_step(data);
    return G_SOURCE_REMOVE;
}

static void toggle_play(RamurePlayer *self)
{
    if (self->timer) {
        stop(self);
        return;
    }
    steps_move(steps_of(self), is_at_end(self) ? -G_MAXINT : 1);
    wait_for_next_step(self);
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
    BIND_CHILDREN(class, RamurePlayer, play, speed, slider, position);
    BIND_CALLBACKS(class, toggle_play, show_state);
}

static void ramure_player_init(RamurePlayer *self)
{
    g_autoptr(GMenuModel) menu = play_speed_menu_new();

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_menu_button_set_menu_model(self->speed, menu);
    g_signal_connect(self, "unmap", G_CALLBACK(stop), NULL);
}
