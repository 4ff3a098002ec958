/* The chart of the slides that no page has a chart for: the counts, the codes, the nodes, a code
 * being tried, the entropy, the result, and the working with its formulas. */
#include "app/charts/charts.h"

#include "app/base/signals.h"
#include "app/model/trial.h"
#include "base/memory.h"
#include "code/given/verdict-text.h"
#include "code/steps/steps.h"
#include "code/working/working-figures.h"
#include "draw/slides/chapter-captions.h"
#include "draw/slides/count-slide.h"
#include "draw/slides/entropy-slide.h"
#include "draw/slides/result-slide.h"
#include "draw/slides/tree-slide.h"
#include "draw/slides/working-slide.h"

#define MARGIN 12.0

struct _RamureLessonChart {
    RamureChart parent;
    Slide slide;

    /* At most one of these is the layout. The last four need none. */
    CountSlide *counts;
    TreeSlide *tree;
};

G_DEFINE_FINAL_TYPE(RamureLessonChart, ramure_lesson_chart, RAMURE_TYPE_CHART)

RamureChart *ramure_lesson_chart_new(Slide slide)
{
    RamureLessonChart *self = g_object_new(RAMURE_TYPE_LESSON_CHART, NULL);

    self->slide = slide;
    return RAMURE_CHART(self);
}

static uint32_t selected_rank(RamureChart *chart)
{
    return code_rank_at(ramure_chart_get_code(chart), ramure_chart_get_selection(chart));
}

/* The document tells of its next slide just before that takes this chart's place. */
static LessonPlace place_of(RamureChart *chart)
{
    LessonPlace place = lesson_place(ramure_chart_get_document(chart));
    Slide slide = RAMURE_LESSON_CHART(chart)->slide;

    return place.slide == slide ? place : (LessonPlace){.slide = slide};
}

static Point at_scale_1(RamureChart *chart, Point point)
{
    return (Point){point.x / ramure_chart_get_scale(chart),
                   point.y / ramure_chart_get_scale(chart)};
}

static void clear_layout(RamureChart *chart)
{
    RamureLessonChart *self = RAMURE_LESSON_CHART(chart);

    g_clear_pointer(&self->counts, count_slide_free);
    g_clear_pointer(&self->tree, tree_slide_free);
}

static void show_trial(RamureChart *chart, TreeSlideContent *content)
{
    RamureTrial *trial = ramure_document_get_trial(ramure_chart_get_document(chart));

    follow_signal(ramure_chart_follow(chart, trial), "changed", ramure_chart_reset_layout, chart);
    if (!ramure_trial_get_state(trial)->proposal)
        return;

    const Symbol *selected = code_symbol_at(content->code, content->node);
    content->code = ramure_trial_get_state(trial)->drawn;
    content->table = proposal_table(ramure_trial_get_state(trial)->proposal);
    selected = selected ? code_find(content->code, selected->label) : NULL;
    content->node = selected ? leaf_of(content->code, selected) : HUF_NONE;
}

static void update_layout(RamureChart *chart, int width, int height)
{
    RamureLessonChart *self = RAMURE_LESSON_CHART(chart);
    const Code *code = ramure_chart_get_code(chart);
    Typesetter *typesetter = ramure_chart_get_typesetter(chart);
    Point size = at_scale_1(chart, (Point){width, height});
    uint32_t step = ramure_document_get_step(ramure_chart_get_document(chart));
    TreeSlideContent content = tree_slide_of_node(code, ramure_chart_get_weights(chart),
                                                  ramure_chart_get_selection(chart));
    AUTO_SHARED Forest *forest = self->slide == SLIDE_NODES ? steps_forest(code, step) : NULL;

    clear_layout(chart);
    if (forest)
        content = tree_slide_of_step(forest, content.weights, step);
    if (self->slide == SLIDE_CODES)
        content = tree_slide_of_codes(code, content.weights, place_of(chart).step, content.node);
    if (self->slide == SLIDE_TRY)
        show_trial(chart, &content);
    if (self->slide == SLIDE_COUNT)
        self->counts =
            count_slide_new(code, place_of(chart).step, selected_rank(chart), typesetter, size);
    else if (self->slide < SLIDE_ENTROPY || self->slide > SLIDE_FORMULAS)
        self->tree = tree_slide_new(content, typesetter, size);
}

static void paint(RamureChart *chart, const Canvas *canvas)
{
    RamureLessonChart *self = RAMURE_LESSON_CHART(chart);
    const Code *code = ramure_chart_get_code(chart);
    Point size = at_scale_1(chart, ramure_chart_get_size(chart));
    Box area = box_grow(box_at((Point){0, 0}, size), -MARGIN);

    cairo_scale(canvas->cr, ramure_chart_get_scale(chart), ramure_chart_get_scale(chart));
    if (self->counts)
        count_slide_paint(canvas, self->counts);
    else if (self->tree)
        tree_slide_paint(canvas, self->tree, 1);
    else if (self->slide == SLIDE_ENTROPY)
        entropy_slide_paint(canvas, code, size);
    else if (self->slide == SLIDE_WORKING)
        working_table_paint(canvas, code, area);
    else if (self->slide == SLIDE_FORMULAS)
        formulas_paint(canvas, code, area);
    else
        result_slide_paint(canvas, code, size);
}

static SlideCaption caption_of_trial(RamureTrial *trial)
{
    const Proposal *proposal = ramure_trial_get_state(trial)->proposal;
    AUTO_FREE char *verdict = ramure_trial_describe(trial);
    AUTO_FREE char *figures = proposal ? proposal_describe_figures(proposal) : NULL;

    return (SlideCaption){.sentence =
                              figures ? format("%s\n%s", verdict, figures) : copy_string(verdict)};
}

static SlideCaption caption(RamureChart *chart)
{
    RamureDocument *document = ramure_chart_get_document(chart);
    const Code *code = ramure_chart_get_code(chart);
    uint32_t node = ramure_chart_get_selection(chart);

    switch (RAMURE_LESSON_CHART(chart)->slide) {
    case SLIDE_COUNT:
        return count_caption(code, place_of(chart), node);
    case SLIDE_NODES:
        return build_caption(code,
                             (LessonPlace){SLIDE_NODES, ramure_document_get_step(document), 1});
    case SLIDE_TRY:
        return caption_of_trial(ramure_document_get_trial(document));
    case SLIDE_ENTROPY:
        return entropy_slide_caption(code);
    case SLIDE_RESULT:
        return result_slide_caption(code);
    case SLIDE_WORKING:
        return working_table_caption(code);
    case SLIDE_FORMULAS:
        return (SlideCaption){.sentence = explain_formula_letters(code)};
    default:
        return codes_caption(code, ramure_chart_get_weights(chart), place_of(chart), node);
    }
}

static uint32_t node_at(RamureLessonChart *self, Point point)
{
    const Code *code = ramure_chart_get_code(RAMURE_CHART(self));

    if (self->counts)
        return count_slide_hit(self->counts, point);
    if (self->slide != SLIDE_CODES)
        return HUF_NONE;

    uint32_t rank = tree_slide_hit_row(self->tree, point);
    return rank != HUF_NONE ? leaf_of(code, code->ranked[rank])
                            : tree_slide_hit_node(self->tree, point);
}

static bool tapped(RamureChart *chart, Point point, int presses)
{
    uint32_t node = node_at(RAMURE_LESSON_CHART(chart), at_scale_1(chart, point));

    if (node != HUF_NONE)
        ramure_chart_select(chart, node);
    return node != HUF_NONE;
}

static void ramure_lesson_chart_class_init(RamureLessonChartClass *class)
{
    RamureChartClass *chart_class = RAMURE_CHART_CLASS(class);

    chart_class->clear_layout = clear_layout;
    chart_class->update_layout = update_layout;
    chart_class->paint = paint;
    chart_class->caption = caption;
    chart_class->tapped = tapped;
    chart_class->selection_changed = ramure_chart_reset_layout;
    chart_class->step_changed = ramure_chart_reset_layout;
    chart_class->place_changed = ramure_chart_reset_layout;
}

static void ramure_lesson_chart_init(RamureLessonChart *self)
{
}
