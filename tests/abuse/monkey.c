/* Random moves on the real windows. Any warning is fatal, and so is a kind of move that never takes
 * effect. RAMURE_SEED and RAMURE_MOVES choose another run, and RAMURE_TRACE prints each move. */
#include "check.h"
#include "driving.h"
#include "gtk-faults.h"
#include "inputs.h"
#include "moves.h"

#include "app/application.h"

#define MAX_MOVES 200
#define MAX_RETRIES 20
#define USUAL_PATIENCE_MS 1500

typedef struct {
    char *name;
    unsigned weight;
    MakeMove make;
    const void *detail;
    unsigned retries;
    bool has_taken_effect;
} Move;

uint64_t seed;
static uint64_t bursts_left;
static Move moves[MAX_MOVES];
static size_t move_count;
static size_t total_weight;
static RamureWindow *held_window;

void add_move(const char *name, unsigned weight, MakeMove make, const void *detail)
{
    CHECK(move_count < MAX_MOVES);
    moves[move_count++] =
        (Move){.name = g_strdup(name), .weight = weight, .make = make, .detail = detail};
    total_weight += weight;
}

static Move *any_move(void)
{
    Move *move = moves;

    for (size_t place = random_below(&seed, total_weight); place >= move->weight; move++)
        place -= move->weight;
    return move;
}

/* Returns NULL once every kind of move has taken effect. */
static Move *any_missing_move(void)
{
    g_autoptr(GPtrArray) missing = g_ptr_array_new();

    for (Move *move = moves; move < moves + move_count; move++)
        if (!move->has_taken_effect)
            g_ptr_array_add(missing, move);
    return missing->len > 0 ? missing->pdata[random_below(&seed, missing->len)] : NULL;
}

void release_window(void)
{
    g_clear_object(&held_window);
}

static void make(Move *move)
{
    held_window = any_widget(RAMURE_TYPE_WINDOW);
    if (!held_window)
        return;
    if (getenv("RAMURE_TRACE"))
        g_printerr("%s\n", move->name);
    patience_ms = USUAL_PATIENCE_MS * (1 + move->retries);
    move->has_taken_effect |= move->make(held_window, move->detail);
    release_window();
    check_dialogs_are_known();
}

/* Another move follows, in case the window's state is what stands in the way. */
static void retry(Move *move)
{
    if (move->retries == MAX_RETRIES)
        check_fail(__FILE__, __LINE__, "this move never took effect: %s", move->name);
    make(move);
    move->retries++;
    make(any_move());
}

/* Once the random moves are over, the run goes on with those that chance has left out. */
static gboolean make_next_moves(gpointer data)
{
    GApplication *application = g_application_get_default();
    Move *missing = bursts_left == 0 ? any_missing_move() : NULL;

    if (bursts_left == 0 && !missing) {
        raise(SIGTERM); /* which stops the jobs, and closes every window */
        g_application_release(application);
        return G_SOURCE_REMOVE;
    }
    if (!is_on_screen(RAMURE_TYPE_WINDOW)) {
        g_application_activate(application);
    } else if (missing) {
        retry(missing);
    } else {
        bursts_left--;
        for (size_t burst = 1 + random_below(&seed, 4); burst > 0; burst--)
            make(any_move());
    }
    return G_SOURCE_CONTINUE;
}

static void set_value_again(GtkAdjustment *adjustment)
{
    gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment));
}

/* The moves bring this about only once in dozens of runs. */
static void check_hiding_during_a_scroll(void)
{
    GtkWidget *content = g_object_new(GTK_TYPE_BOX, "height-request", 5000, NULL);
    GtkScrolledWindow *scrolled = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", content,
                                               "vscrollbar-policy", GTK_POLICY_EXTERNAL, NULL);
    GtkWindow *window = g_object_new(GTK_TYPE_WINDOW, "child", scrolled, NULL);
    GtkAdjustment *down = gtk_scrolled_window_get_vadjustment(scrolled);
    gboolean is_scrolling = FALSE;

    gtk_window_present(window);
    gtk_adjustment_configure(down, 0, 0, 5000, 1, 100, 100);
    g_signal_connect(down, "value-changed", G_CALLBACK(set_value_again), NULL);
    g_signal_emit_by_name(scrolled, "scroll-child", GTK_SCROLL_END, FALSE, &is_scrolling);
    CHECK(is_scrolling);
    gtk_window_destroy(window);
}

static gboolean begin(gpointer data)
{
    /* GTK 4.8 warns, rarely, when a blink falls just after a change to a field's selection. */
    g_object_set(gtk_settings_get_default(), "gtk-cursor-blink", FALSE, NULL);
    g_application_hold(g_application_get_default());
    check_hiding_during_a_scroll();
    check_keys_after_menus_and_dialogs();
    g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, 4, make_next_moves, NULL, NULL);
    return G_SOURCE_REMOVE;
}

static uint64_t number_from_environment(const char *name, uint64_t usual)
{
    const char *value = getenv(name);
    return value ? strtoull(value, NULL, 10) : usual;
}

TEST(the_windows_survive_abuse)
{
    char program[] = "ramure";
    seed = number_from_environment("RAMURE_SEED", 1);
    bursts_left = number_from_environment("RAMURE_MOVES", 850);
    write_inputs();
    add_quick_moves();
    add_data_moves();
    add_dialog_moves();

    ignore_gtks_own_messages();
    g_idle_add(begin, NULL);
    CHECK_INT(ramure_application_run(1, (char *[]){program, NULL}), 0);
    CHECK(!any_missing_move());
    AUTO_FREE char *names = list_folder();
    CHECK(!strstr(names, ".huf-"));
}
