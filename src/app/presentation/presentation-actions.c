/* These are the actions of a presentation. */
#include "app/presentation/presentation-private.h"

#include "app/widgets/player.h"
#include "base/choice.h"
#include "code/code-columns.h"

#define MAGNIFICATION_STEP 1.15
#define MAX_MAGNIFICATION 3
#define PLAYED_SLIDE_MS 3000

void presentation_set_state(RamurePresentation *self, const char *action, GVariant *state)
{
    g_simple_action_set_state(G_SIMPLE_ACTION(g_action_map_lookup_action(self->actions, action)),
                              state);
}

static void stop_playing(RamurePresentation *self)
{
    g_clear_handle_id(&self->play_timer, g_source_remove);
    presentation_set_state(self, "play", g_variant_new_boolean(FALSE));
}

/* Any command stops the playing and ends a blank screen. This returns false if it was blank, so
 * that the class first sees the slide that it had left. */
static bool begin_command(RamurePresentation *self)
{
    bool was_blank = gtk_widget_get_visible(self->blank);

    stop_playing(self);
    presentation_hide_help(self);
    gtk_widget_set_visible(self->blank, FALSE);
    return !was_blank;
}

static Pace pace_of(RamurePresentation *self)
{
    return ramure_document_get_presented(self->document).pace;
}

static void move(RamurePresentation *self, GVariant *count)
{
    if (begin_command(self))
        lesson_step(self->document, g_variant_get_int32(count), pace_of(self));
}

static void step(RamurePresentation *self, GVariant *count)
{
    if (begin_command(self))
        lesson_step(self->document, g_variant_get_int32(count), PACE_EVERY_STEP);
}

static void next(RamurePresentation *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "slide.move", "i", 1);
}

static void previous(RamurePresentation *self)
{
    gtk_widget_activate_action(GTK_WIDGET(self), "slide.move", "i", -1);
}

static void show(RamurePresentation *self, GVariant *name)
{
    begin_command(self);
    presentation_start_slide(self,
                             (Slide)find_choice(slide_names, g_variant_get_string(name, NULL)));
}

static void change_chapter(RamurePresentation *self, int direction)
{
    if (begin_command(self))
        presentation_start_slide(
            self, nearest_slide((Slide)((int)self->slide + SLIDES + direction) % SLIDES, direction,
                                ramure_document_get_code(self->document)));
}

static void next_chapter(RamurePresentation *self)
{
    change_chapter(self, 1);
}

static void previous_chapter(RamurePresentation *self)
{
    change_chapter(self, -1);
}

static gboolean play_one(gpointer data)
{
    RamurePresentation *self = data;

    self->play_timer = 0;
    if (lesson_step(self->document, 1, pace_of(self)) && self->slide != SLIDE_RESULT)
        self->play_timer = g_timeout_add((guint)(PLAYED_SLIDE_MS / play_speed()), play_one, self);
    presentation_set_state(self, "play", g_variant_new_boolean(self->play_timer != 0));
    return G_SOURCE_REMOVE;
}

static void play(RamurePresentation *self)
{
    bool was_playing = self->play_timer != 0;

    if (begin_command(self) && !was_playing)
        play_one(self);
}

static void change_pace(RamurePresentation *self)
{
    Presented presented = ramure_document_get_presented(self->document);

    presented.pace = presented.pace == PACE_USUAL ? PACE_EVERY_STEP : PACE_USUAL;
    ramure_document_set_presented(self->document, presented);
}

static void blank(RamurePresentation *self)
{
    gtk_widget_set_visible(self->blank, begin_command(self));
    ramure_slide_bar_hide(self->bar);
}

/* The parameter has the text, and what command_key() gave for its key. */
static void type(RamurePresentation *self, GVariant *parameter)
{
    const char *typed = NULL;
    guint key = 0;

    g_variant_get(parameter, "(&su)", &typed, &key);

    const Code *code = ramure_document_get_code(self->document);
    const Symbol *selected = code_symbol_at(code, ramure_document_get_selection(self->document));
    const Symbol *symbol = symbol_for_key(code, typed, selected);
    bool flips = key == GDK_KEY_f && !g_unichar_isupper(g_utf8_get_char(typed));

    if (!symbol && (key == GDK_KEY_0 || key == GDK_KEY_1))
        symbol = symbol_for_key(code, key == GDK_KEY_0 ? "0" : "1", selected);
    if (begin_command(self) && !(flips && ramure_chart_flip(self->chart)) &&
        !(self->slide == SLIDE_BUILD && ramure_document_get_practice(self->document)))
        ramure_document_select(self->document, symbol ? leaf_of(code, symbol) : HUF_NONE);
}

static void magnify(RamurePresentation *self, double factor)
{
    begin_command(self);
    self->magnification = CLAMP(self->magnification * factor, 1 / SLIDE_SCALE, MAX_MAGNIFICATION);
    ramure_chart_present(self->chart, self->magnification, SLIDE_BAR_HEIGHT);
}

static void larger(RamurePresentation *self)
{
    magnify(self, MAGNIFICATION_STEP);
}

static void smaller(RamurePresentation *self)
{
    magnify(self, 1 / MAGNIFICATION_STEP);
}

static void edit(RamurePresentation *self)
{
    begin_command(self);
    ramure_slide_bar_hide(self->bar);
    gtk_event_controller_set_propagation_phase(self->keys, GTK_PHASE_NONE);
    ramure_slide_editor_open(self->editor, self->session, self->slide);
}

/* It goes back to what was prepared, after a pupil's word or message. */
static void undo(RamurePresentation *self)
{
    if (begin_command(self) && self->session)
        ramure_session_undo(self->session);
}

static void help(RamurePresentation *self)
{
    begin_command(self);
    presentation_show_help(self);
}

void presentation_add_actions(RamurePresentation *self)
{
    static const struct {
        const char *name;
        GCallback activate;
        const char *parameter_type;
        const char *state;
    } rows[] = {
        {"show", G_CALLBACK(show), "s", "''"},
        {"next", G_CALLBACK(next), NULL, NULL},
        {"previous", G_CALLBACK(previous), NULL, NULL},
        {"move", G_CALLBACK(move), "i", NULL},
        {"step", G_CALLBACK(step), "i", NULL},
        {"next-chapter", G_CALLBACK(next_chapter), NULL, NULL},
        {"previous-chapter", G_CALLBACK(previous_chapter), NULL, NULL},
        {"play", G_CALLBACK(play), NULL, "false"},
        {"every-step", G_CALLBACK(change_pace), NULL, "false"},
        {"blank", G_CALLBACK(blank), NULL, NULL},
        {"type", G_CALLBACK(type), "(su)", NULL},
        {"larger", G_CALLBACK(larger), NULL, NULL},
        {"smaller", G_CALLBACK(smaller), NULL, NULL},
        {"edit", G_CALLBACK(edit), NULL, NULL},
        {"undo", G_CALLBACK(undo), NULL, NULL},
        {"help", G_CALLBACK(help), NULL, NULL},
        {"leave", G_CALLBACK(gtk_window_close), NULL, NULL},
    };
    g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();

    self->actions = G_ACTION_MAP(group);
    for (size_t i = 0; i < G_N_ELEMENTS(rows); i++) {
        const GVariantType *parameter = (const GVariantType *)rows[i].parameter_type;
        g_autoptr(GSimpleAction) action =
            rows[i].state ? g_simple_action_new_stateful(rows[i].name, parameter,
                                                         g_variant_new_parsed(rows[i].state))
                          : g_simple_action_new(rows[i].name, parameter);

        g_signal_connect_swapped(action, "activate", rows[i].activate, self);
        g_action_map_add_action(self->actions, G_ACTION(action));
    }
    gtk_widget_insert_action_group(GTK_WIDGET(self), "slide", G_ACTION_GROUP(group));
}
