/* The chart of the trees at one step of the construction, or as far as a student has joined them.
 * The nodes move smoothly from each step to the next. */
#include "app/charts/charts.h"

#include "app/widgets/animation.h"
#include "app/widgets/player.h"
#include "code/steps/steps.h"
#include "draw/slides/chapter-captions.h"
#include "draw/trees/forest-motion.h"

#define JOIN_MS 1700
#define MOVE_MS 450

struct _RamureForestChart {
    RamureChart parent;
    ForestView *view;
    ForestView *previous;
    ForestMotion *motion; /* from that to the view, or NULL */
    Animation movement;
};

G_DEFINE_FINAL_TYPE(RamureForestChart, ramure_forest_chart, RAMURE_TYPE_CHART)

static Practice *practice_of(RamureChart *chart)
{
    return ramure_document_get_practice(ramure_chart_get_document(chart));
}

static uint32_t cursor_of(RamureChart *chart)
{
    return ramure_document_get_cursor(ramure_chart_get_document(chart));
}

static uint32_t current_step(RamureChart *chart)
{
    return ramure_document_get_step(ramure_chart_get_document(chart));
}

/* Before the last step the nodes are those of the construction, which may number them otherwise
 * than the tree that the other views show. */
static const Tree *tree_on_screen(RamureChart *chart)
{
    const Code *code = ramure_chart_get_code(chart);
    return current_step(chart) < steps_last(code) ? code->joins : code->tree;
}

static uint32_t selection_on_screen(RamureChart *chart)
{
    const Code *code = ramure_chart_get_code(chart);
    if (practice_of(chart))
        return cursor_of(chart);
    if (!code->joins)
        return HUF_NONE;
    uint32_t node =
        tree_same_node(code->tree, tree_on_screen(chart), ramure_chart_get_selection(chart));
    bool is_finished = current_step(chart) == steps_last(code);
    return is_finished || steps_show_node(code, current_step(chart), node) ? node : HUF_NONE;
}

static void clear_layout(RamureChart *chart)
{
    RamureForestChart *self = RAMURE_FOREST_CHART(chart);
    animation_finish(&self->movement);
    g_clear_pointer(&self->motion, forest_motion_free);
    g_clear_pointer(&self->view, forest_view_free);
    g_clear_pointer(&self->previous, forest_view_free);
}

static void make_view(RamureChart *chart, int width, int height)
{
    RamureForestChart *self = RAMURE_FOREST_CHART(chart);
    AUTO_SHARED Forest *forest =
        practice_of(chart) ? shared_ref(practice_of(chart)->forest)
                           : steps_forest(ramure_chart_get_code(chart), current_step(chart));
    ForestFrame frame = {ramure_chart_get_weights(chart), width, height,
                         ramure_chart_get_scale(chart),
                         ramure_chart_is_slide(chart) ? MAX_SLIDE_ENLARGEMENT : MAX_ENLARGEMENT};
    g_clear_pointer(&self->motion, forest_motion_free);
    g_clear_pointer(&self->previous, forest_view_free);
    self->previous = self->view;
    self->view = forest_view_new(forest, selection_on_screen(chart), frame,
                                 ramure_chart_get_typesetter(chart));
    self->motion = self->previous ? forest_motion_new(self->previous, self->view) : NULL;
}

static void update_layout(RamureChart *chart, int width, int height)
{
    /* A longer sentence below may resize the chart in the middle of a movement. */
    RamureForestChart *self = RAMURE_FOREST_CHART(chart);
    if (self->view)
        forest_view_free(self->view);
    self->view = g_steal_pointer(&self->previous);
    make_view(chart, width, height);
    if (!self->previous)
        animation_finish(&self->movement);
}

static void state_changed(RamureChart *chart)
{
    RamureForestChart *self = RAMURE_FOREST_CHART(chart);
    Point size = ramure_chart_get_size(chart);

    make_view(chart, (int)size.x, (int)size.y);
    animation_start(&self->movement, GTK_WIDGET(self),
                    (int)((self->motion->joined ? JOIN_MS : MOVE_MS) / MAX(1, play_speed())));
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    RamureForestChart *self = RAMURE_FOREST_CHART(chart);
    TreeEmphasis emphasis = forest_view_emphasis(self->view, selection_on_screen(chart));

    if (practice_of(chart))
        emphasis = (TreeEmphasis){HUF_NONE, cursor_of(chart), practice_of(chart)->picked};
    if (animation_is_running(&self->movement)) {
        forest_motion_paint(canvas, self->motion, self->movement.progress, emphasis);
    } else {
        forest_view_paint_bars(canvas, self->view);
        tree_paint(canvas, self->view->scene, emphasis);
    }
}

static uint32_t hit(RamureChart *chart, Point point)
{
    uint32_t node = tree_scene_hit(RAMURE_FOREST_CHART(chart)->view->scene, point);
    if (practice_of(chart) || !ramure_chart_get_code(chart)->joins)
        return HUF_NONE;
    return tree_same_node(tree_on_screen(chart), ramure_chart_get_code(chart)->tree, node);
}

static void step(RamureChart *chart, int count)
{
    RamureDocument *document = ramure_chart_get_document(chart);

    if (practice_of(chart))
        ramure_document_set_cursor(
            document, forest_next_root(practice_of(chart)->forest, cursor_of(chart), count));
    else
        steps_move(ramure_document_get_steps(document), count);
}

static void pick(RamureChart *chart, uint32_t node)
{
    Practice *practice = practice_of(chart);
    uint32_t roots = practice->forest->root_count;

    practice_pick(practice, node);

    bool keeps_cursor = roots == practice->forest->root_count && node == cursor_of(chart);
    ramure_document_set_cursor(ramure_chart_get_document(chart), keeps_cursor ? node : HUF_NONE);
}

/* Until the student has finished, a tap that misses must not make a pick in their place. */
static bool tapped(RamureChart *chart, Point point, int presses)
{
    bool is_picking = practice_of(chart) && practice_of(chart)->forest->root_count > 1;

    if (is_picking)
        pick(chart, tree_scene_hit(RAMURE_FOREST_CHART(chart)->view->scene, point));
    return is_picking;
}

static bool press_key(RamureChart *chart, guint key)
{
    if (practice_of(chart) && (key == GDK_KEY_Return || key == GDK_KEY_space))
        pick(chart, cursor_of(chart));
    else if (steps_for_key(key) != 0)
        step(chart, steps_for_key(key));
    return steps_for_key(key) != 0;
}

static SlideCaption caption(RamureChart *chart)
{
    const Practice *practice = practice_of(chart);
    if (practice)
        return (SlideCaption){.title = cursor_of(chart) != HUF_NONE
                                           ? practice_name_root(practice, cursor_of(chart))
                                           : NULL,
                              .sentence = g_strdup(practice->sentence),
                              .lines = 2};
    const Code *code = ramure_chart_get_code(chart);
    uint32_t node = ramure_chart_get_selection(chart);
    if (node != HUF_NONE)
        return slide_caption_of_node(code, ramure_chart_get_weights(chart), node);

    LessonPlace place = ramure_document_get_presented(ramure_chart_get_document(chart)).place;
    if (place.slide != SLIDE_BUILD || place.step != current_step(chart))
        place = (LessonPlace){SLIDE_BUILD, current_step(chart), 1};
    return ramure_chart_is_slide(chart) ? build_caption(code, place)
                                        : slide_caption_of_step(code, place.step);
}

static void ramure_forest_chart_class_init(RamureForestChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);
    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->hit = hit;
    chart_class->step = step;
    chart_class->tapped = tapped;
    chart_class->press_key = press_key;
    chart_class->caption = caption;
    chart_class->selection_changed = state_changed;
    chart_class->step_changed = state_changed;
}

static void ramure_forest_chart_init(RamureForestChart *self)
{
}
