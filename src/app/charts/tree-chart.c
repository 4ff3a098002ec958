/* The chart of the finished tree. It turns the pointer and the keys into changes of a TreeViewport,
 * which does the folding, zooming and panning. */
#include "app/charts/charts.h"

#include "app/base/signals.h"
#include "app/widgets/animation.h"
#include "base/i18n.h"
#include "draw/trees/tree-paint.h"
#include "draw/trees/tree-viewport.h"

#include <math.h>

#define MOVE_MS 220

/* Nodes that grow out of their ancestors all start in view, and this many are slow to paint. */
#define MAX_MOVING_NODES 1024

struct _RamureTreeChart {
    RamureChart parent;
    Diagram *diagram;
    TreeViewport *viewport;
    TreeScene *previous; /* where the nodes stood when the current movement began */
    Animation movement;

    Point pointer;
    Point dragged; /* how far the current drag has panned */
    double pinched;
    uint32_t tapped_pill; /* the open node under the first click of a double click, or HUF_NONE */
};

G_DEFINE_FINAL_TYPE(RamureTreeChart, ramure_tree_chart, RAMURE_TYPE_CHART)

static guint swap_wanted;

static TreeScene *scene_on_screen(RamureTreeChart *self)
{
    const TreeScene *target_scene = self->viewport->scene;

    if (!animation_is_running(&self->movement))
        return tree_scene_blend(target_scene, target_scene, 1);
    return tree_scene_blend(self->previous, target_scene, self->movement.progress);
}

/* A change of the viewport goes between these two, so that the nodes move smoothly. */
static bool begin_change(RamureTreeChart *self)
{
    if (!self->viewport)
        return false;

    TreeScene *now = scene_on_screen(self);
    g_clear_pointer(&self->previous, tree_scene_free);
    self->previous = now;
    return true;
}

static void stop_moving(RamureTreeChart *self)
{
    animation_finish(&self->movement);
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void end_change(RamureTreeChart *self)
{
    if (MAX(self->previous->placed_count, self->viewport->scene->placed_count) <= MAX_MOVING_NODES)
        animation_start(&self->movement, GTK_WIDGET(self), MOVE_MS);
    else
        stop_moving(self);
    g_signal_emit_by_name(self, "view-changed");
}

static void zoom_at(RamureTreeChart *self, double factor, Point anchor)
{
    if (begin_change(self)) {
        tree_viewport_zoom(self->viewport, factor, anchor);
        end_change(self);
    }
}

void ramure_tree_chart_zoom(RamureTreeChart *self, double factor)
{
    g_return_if_fail(RAMURE_IS_TREE_CHART(self));

    if (!self->viewport)
        return;

    const SceneNode *selected = tree_scene_find(self->viewport->scene, self->viewport->selected);
    Point middle = {self->viewport->width / 2, self->viewport->height / 2};
    zoom_at(self, factor, selected ? selected->centre : middle);
}

void ramure_tree_chart_fit(RamureTreeChart *self)
{
    g_return_if_fail(RAMURE_IS_TREE_CHART(self));

    if (begin_change(self)) {
        tree_viewport_reset(self->viewport);
        end_change(self);
    }
}

void ramure_tree_chart_show_all(RamureTreeChart *self, bool shows_all)
{
    g_return_if_fail(RAMURE_IS_TREE_CHART(self));

    if (shows_all != ramure_tree_chart_shows_all(self) && begin_change(self)) {
        tree_viewport_show_all(self->viewport, shows_all);
        end_change(self);
    }
}

bool ramure_tree_chart_shows_all(RamureTreeChart *self)
{
    g_return_val_if_fail(RAMURE_IS_TREE_CHART(self), false);

    return self->viewport && self->viewport->shows_all;
}

static void pan(RamureTreeChart *self, double dx, double dy)
{
    if (self->viewport) {
        tree_viewport_pan(self->viewport, dx, dy);
        stop_moving(self);
    }
}

static void clear_layout(RamureChart *chart)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);

    animation_finish(&self->movement);
    g_clear_pointer(&self->previous, tree_scene_free);
    g_clear_pointer(&self->viewport, tree_viewport_free);
    g_clear_pointer(&self->diagram, diagram_free);
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);

    animation_finish(&self->movement);
    if (self->viewport) {
        self->viewport->min_scale = ramure_chart_get_scale(chart);
        tree_viewport_resize(self->viewport, width, height);
    } else {
        self->diagram = diagram_new(ramure_chart_get_code(chart), ramure_chart_get_weights(chart),
                                    ramure_chart_get_typesetter(chart));
        self->viewport =
            tree_viewport_new(self->diagram, width, height, ramure_chart_get_scale(chart));
        tree_viewport_select(self->viewport, ramure_chart_get_selection(chart));
    }
    g_signal_emit_by_name(self, "view-changed");
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);
    g_autoptr(TreeScene) scene = scene_on_screen(self);

    TreeEmphasis emphasis = emphasis_on(ramure_chart_get_selection(chart));
    emphasis.hovered = ramure_chart_get_hovered(chart);
    (ramure_chart_is_slide(chart) ? tree_paint_uncut : tree_paint)(canvas, scene, emphasis);
    tree_paint_scroll_bars(canvas, tree_viewport_extent(self->viewport), self->viewport->width,
                           self->viewport->height);
}

static uint32_t hit(RamureChart *chart, Point point)
{
    return tree_scene_hit(RAMURE_TREE_CHART(chart)->viewport->scene, point);
}

static void selection_changed(RamureChart *chart)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);
    uint32_t node = ramure_chart_get_selection(chart);

    if (node != self->viewport->selected && begin_change(self)) {
        tree_viewport_select(self->viewport, node);
        end_change(self);
    }
}

static void clicked(RamureChart *chart, uint32_t node)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);

    if (begin_change(self)) {
        tree_viewport_pick(self->viewport, node);
        tree_viewport_open(self->viewport, node);
        end_change(self);
    }
}

static bool tapped(RamureChart *chart, Point point, int presses)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);
    const SceneNode *placed = tree_scene_find(self->viewport->scene, hit(chart, point));
    uint32_t pill = placed && placed->shape == SHAPE_PILL ? placed->node : HUF_NONE;
    bool wants_swap = presses == 2 && pill != HUF_NONE && pill == self->tapped_pill;

    self->tapped_pill = pill;
    if (wants_swap)
        g_signal_emit(self, swap_wanted, 0);
    return wants_swap;
}

static const char *hint(RamureChart *chart, uint32_t node)
{
    const SceneNode *placed = tree_scene_find(RAMURE_TREE_CHART(chart)->viewport->scene, node);

    if (placed && placed->shape == SHAPE_PILL &&
        g_signal_has_handler_pending(chart, swap_wanted, 0, FALSE))
        return _("Double-click to swap its branches");
    return placed && placed->shape == SHAPE_TRIANGLE ? _("Click to open this branch") : NULL;
}

static bool walk(RamureTreeChart *self, guint key)
{
    static const struct {
        guint keys[2];
        TreeStep step;
    } steps[] = {
        {{GDK_KEY_Up, GDK_KEY_KP_Up}, STEP_UP},
        {{GDK_KEY_Down, GDK_KEY_KP_Down}, STEP_DOWN},
        {{GDK_KEY_Left, GDK_KEY_KP_Left}, STEP_LEFT},
        {{GDK_KEY_Right, GDK_KEY_KP_Right}, STEP_RIGHT},
        {{GDK_KEY_0, GDK_KEY_KP_0}, STEP_BIT_0},
        {{GDK_KEY_1, GDK_KEY_KP_1}, STEP_BIT_1},
        {{GDK_KEY_Home, GDK_KEY_KP_Home}, STEP_ROOT},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(steps); i++) {
        if ((key == steps[i].keys[0] || key == steps[i].keys[1]) && begin_change(self)) {
            uint32_t node = tree_viewport_step(self->viewport, steps[i].step);
            tree_viewport_pick(self->viewport, node);
            end_change(self);
            ramure_chart_select(RAMURE_CHART(self), node);
            return true;
        }
    }
    return false;
}

static bool press_key(RamureChart *chart, guint key)
{
    RamureTreeChart *self = RAMURE_TREE_CHART(chart);

    switch (key) {
    case GDK_KEY_plus:
    case GDK_KEY_equal:
    case GDK_KEY_KP_Add:
        ramure_tree_chart_zoom(self, TREE_ZOOM_STEP);
        return true;
    case GDK_KEY_minus:
    case GDK_KEY_KP_Subtract:
        ramure_tree_chart_zoom(self, 1 / TREE_ZOOM_STEP);
        return true;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
    case GDK_KEY_space:
        clicked(chart, ramure_chart_get_selection(chart));
        return true;
    case GDK_KEY_s:
        g_signal_emit(self, swap_wanted, 0);
        return true;
    default:
        return walk(self, key);
    }
}

static void on_motion(RamureTreeChart *self, double x, double y)
{
    self->pointer = (Point){x, y};
}

/* As on a map, a wheel zooms and two fingers pan. */
static gboolean on_scroll(RamureTreeChart *self, double dx, double dy,
                          GtkEventControllerScroll *scroll)
{
    GdkModifierType held = gtk_event_controller_get_current_event_state((gpointer)scroll);
    bool is_wheel = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_WHEEL;
    double pixels = is_wheel ? 50 : 2;

    if (held & GDK_CONTROL_MASK || (is_wheel && dx == 0 && !(held & GDK_SHIFT_MASK)))
        zoom_at(self, pow(TREE_ZOOM_STEP, is_wheel ? -dy : -dy / 25), self->pointer);
    else if (held & GDK_SHIFT_MASK)
        pan(self, -(dx + dy) * pixels, 0);
    else
        pan(self, -dx * pixels, -dy * pixels);
    return TRUE;
}

static void on_gesture_begin(RamureTreeChart *self)
{
    self->dragged = (Point){0, 0};
    self->pinched = 1;
}

static void on_drag_update(RamureTreeChart *self, double dx, double dy, GtkGesture *drag)
{
    /* A move of a few pixels still counts as a click. Past that, claiming the drag cancels the
     * click. On a slide, a drag is a swipe to the next step. */
    if (ramure_chart_is_slide(RAMURE_CHART(self)))
        return;
    if (self->dragged.x == 0 && self->dragged.y == 0 && hypot(dx, dy) < 5)
        return;
    gtk_gesture_set_state(drag, GTK_EVENT_SEQUENCE_CLAIMED);
    pan(self, dx - self->dragged.x, dy - self->dragged.y);
    self->dragged = (Point){dx, dy};
}

static void on_pinch(RamureTreeChart *self, double scale, GtkGesture *pinch)
{
    Point centre = self->pointer;

    gtk_gesture_get_bounding_box_center(pinch, &centre.x, &centre.y);
    zoom_at(self, scale / self->pinched, centre);
    self->pinched = scale;
}

static void ramure_tree_chart_class_init(RamureTreeChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->hit = hit;
    chart_class->press_key = press_key;
    chart_class->selection_changed = selection_changed;
    chart_class->clicked = clicked;
    chart_class->tapped = tapped;
    chart_class->hint = hint;
    swap_wanted = plain_signal_new("swap-wanted", RAMURE_TYPE_TREE_CHART);
    plain_signal_new("view-changed", RAMURE_TYPE_TREE_CHART);
}

static void ramure_tree_chart_init(RamureTreeChart *self)
{
    GtkEventController *motion = gtk_event_controller_motion_new();
    GtkEventController *scroll =
        gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);
    GtkGesture *drag = gtk_gesture_drag_new();
    GtkGesture *pinch = gtk_gesture_zoom_new();

    follow_signal(motion, "motion", on_motion, self);
    follow_signal(scroll, "scroll", on_scroll, self);
    follow_signal(drag, "begin", on_gesture_begin, self);
    follow_signal(drag, "drag-update", on_drag_update, self);
    follow_signal(pinch, "begin", on_gesture_begin, self);
    follow_signal(pinch, "scale-changed", on_pinch, self);
    gtk_widget_add_controller(GTK_WIDGET(self), motion);
    gtk_widget_add_controller(GTK_WIDGET(self), scroll);
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(drag));
    gtk_widget_add_controller(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(pinch));
}
