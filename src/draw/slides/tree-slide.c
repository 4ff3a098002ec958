#include "draw/slides/tree-slide.h"

#include "code/steps/cuts.h"
#include "code/steps/steps.h"
#include "draw/slides/refused-message.h"

#include <math.h>

#define MARGIN 8.0
#define TREE_MARGINS (2.5 * MARGIN)
#define PATH_HEIGHT (ROW_HEIGHT + 3)

/* These are the most that a message takes of the height, and a table of the width. */
#define STRIP_SHARE 0.26
#define TABLE_SHARE 0.56
#define TABLE_SHARE_UNDER_STRIP 0.4

#define MAX_STRIP_SCALE 2.4
#define REFUSED_SCALE 1.6
#define MAX_TABLE_SCALE 1.4

/* Beside a table of counts, the tree has counts too, however large they are. */
TreeSlideContent tree_slide_of_node(const Code *code, WeightDisplay weights, uint32_t node)
{
    if (weights == WEIGHTS_AUTOMATIC && code->weights->denominator == 1)
        weights = WEIGHTS_COUNTS;
    return (TreeSlideContent){code, weights, node, .table = brief_code_table(code),
                              .row = code_rank_at(code, node)};
}

TreeSlideContent tree_slide_of_codes(const Code *code, WeightDisplay weights, uint32_t answered,
                                     uint32_t node)
{
    TreeSlideContent content = tree_slide_of_node(code, weights, node);

    content.table = asking_code_table(code, answered, content.row);
    return content;
}

TreeSlideContent tree_slide_of_step(const Forest *forest, WeightDisplay weights, uint32_t step)
{
    const Code *code = forest->code;
    uint32_t node_count = steps_node_count(code, step);
    bool is_join = step > 0 && step < steps_last(code);

    if (code->construction->method == METHOD_CUTS)
        return (TreeSlideContent){code,
                                  weights,
                                  HUF_NONE,
                                  forest,
                                  cut_table(code, step),
                                  .row = cut_table_row(code, step)};
    return (TreeSlideContent){code,
                              weights,
                              HUF_NONE,
                              forest,
                              node_table(code, node_count),
                              .row = is_join ? node_count - 1 : HUF_NONE};
}

TreeSlideContent tree_slide_of_message(StripContent strip, WeightDisplay weights)
{
    const Message *message = strip.message;
    uint32_t node = HUF_NONE;

    if (strip.marks_step && strip.mode == STRIP_DECODING)
        node = message_node_after(message, strip.step);
    else if (strip.marks_step && strip.step > 0)
        node = leaf_of(message->code, message->words[strip.step - 1].symbol);

    TreeSlideContent content = tree_slide_of_node(message->code, weights, node);
    content.strip = strip;
    return content;
}

/* Takes the table's room from the right of the tree's. */
static void place_table(TreeSlide *slide, const TreeSlideContent *content, Typesetter *typesetter)
{
    Point room = box_size(box_grow(slide->tree_area, -MARGIN));

    room.x = fmax(1, room.x * (content->strip.message ? TABLE_SHARE_UNDER_STRIP : TABLE_SHARE));
    slide->table =
        table_layout_new(content->table, typesetter, room, MAX_TABLE_SCALE, content->row);
    if (content->strip.message && (slide->table->scale < 1 || slide->table->size.y > room.y)) {
        g_clear_pointer(&slide->table, table_layout_free);
        return;
    }
    slide->tree_area.right -= slide->table->size.x + MARGIN;
    slide->table_corner =
        (Point){slide->tree_area.right, box_centre(slide->tree_area).y - slide->table->size.y / 2};
}

/* Returns the height that a tree needs, margins included, to show a node of this depth. */
static double height_for_depth(uint32_t depth)
{
    return height_of_rows(depth + 1) + TREE_MARGINS;
}

static bool shows_path(const TreeViewport *viewport, uint32_t node)
{
    Box frame = {0, 0, viewport->width, viewport->height};

    for (; node != HUF_NONE; node = diagram_parent(viewport->diagram, node)) {
        const SceneNode *placed = tree_scene_find(viewport->scene, node);
        Box box = placed ? tree_scene_box(viewport->scene, placed) : box_grow(frame, 1);

        if (!box_contains(frame, (Point){box.left, box.top}) ||
            !box_contains(frame, (Point){box.right, box.bottom}))
            return false;
    }
    return true;
}

/* The tree never scrolls, since a path that does not start at the root teaches nothing. */
static void place_tree(TreeSlide *slide, const Code *code)
{
    Point room = box_size(slide->tree_area);
    double above_path = fmax(1, room.y - PATH_HEIGHT);
    bool is_whole = height_for_depth(code->tree->height) <= room.y;
    bool needs_last_row = slide->node != HUF_NONE &&
                          height_for_depth(diagram_depth(slide->diagram, slide->node)) > above_path;

    slide->viewport = tree_viewport_new(slide->diagram, room.x,
                                        is_whole || needs_last_row ? room.y : above_path, 1);
    if (slide->node != HUF_NONE)
        tree_viewport_pick(slide->viewport, slide->node);
    if (shows_path(slide->viewport, slide->node))
        return;
    tree_viewport_free(slide->viewport);
    slide->viewport = tree_viewport_new(slide->diagram, room.x, above_path, 1);
    slide->path = tree_scene_of_path(slide->diagram, slide->node, room.x - 2 * MARGIN);
    tree_scene_move(slide->path, MARGIN, above_path);
}

double tree_slide_least_height(const Code *code)
{
    return CODED_ROW_HEIGHT + MARGIN + height_for_depth(code->tree->height);
}

/* Takes the message's room from the top of the tree's, as far as that leaves the tree whole. */
static void place_message(TreeSlide *slide, const TreeSlideContent *content, Typesetter *typesetter)
{
    Point size = box_size(slide->tree_area);
    double magnification = fmax(1, content->magnification);
    double height = fmin(size.y * STRIP_SHARE * magnification,
                         size.y - tree_slide_least_height(content->code) + CODED_ROW_HEIGHT - 1);

    if (content->refused) {
        slide->refused = refused_message_new(content->code, content->refused, content->problem,
                                             typesetter, (size.x - 2 * MARGIN) / REFUSED_SCALE);
        slide->tree_area.top = paragraph_size(slide->refused, REFUSED_SCALE).y + MARGIN;
        return;
    }
    slide->strip = message_strip_new(content->strip, typesetter, (Point){size.x, height},
                                     CLAMP(height / CODED_ROW_HEIGHT, 1, magnification),
                                     MAX_STRIP_SCALE * magnification);
    slide->tree_area.top = slide->strip->size.y + MARGIN;
}

TreeSlide *tree_slide_new(TreeSlideContent content, Typesetter *typesetter, Point size)
{
    TreeSlide *slide = g_new(TreeSlide, 1);

    *slide = (TreeSlide){
        .row = content.row, .node = content.node, .tree_area = box_at((Point){0, 0}, size)};
    if (content.strip.message)
        place_message(slide, &content, typesetter);
    place_table(slide, &content, typesetter);

    Point room = box_size(slide->tree_area);
    if (content.forest) {
        slide->forest = forest_view_new(
            content.forest, HUF_NONE,
            (ForestFrame){content.weights, room.x, room.y, 1, MAX_ENLARGEMENT}, typesetter);
    } else {
        slide->diagram = diagram_new(content.code, content.weights, typesetter);
        place_tree(slide, content.code);
    }
    return slide;
}

void tree_slide_free(TreeSlide *slide)
{
    g_clear_pointer(&slide->strip, message_strip_free);
    g_clear_object(&slide->refused);
    g_clear_pointer(&slide->table, table_layout_free);
    g_clear_pointer(&slide->forest, forest_view_free);
    g_clear_pointer(&slide->viewport, tree_viewport_free);
    g_clear_pointer(&slide->path, tree_scene_free);
    g_clear_pointer(&slide->diagram, diagram_free);
    g_free(slide);
}

void tree_slide_paint(const Canvas *canvas, const TreeSlide *slide, double landing)
{
    Point room = box_size(slide->tree_area);

    if (slide->refused)
        refused_message_paint(canvas, slide->refused, (Point){MARGIN, MARGIN}, REFUSED_SCALE);
    if (slide->strip)
        message_strip_paint(canvas, slide->strip, (Point){0, MARGIN}, landing);
    if (slide->table)
        table_paint(canvas, slide->table, slide->table_corner, slide->row);

    canvas_enter(canvas, (Point){0, slide->tree_area.top}, 1);
    cairo_rectangle(canvas->cr, 0, 0, room.x, room.y);
    cairo_clip(canvas->cr);
    if (slide->forest)
        forest_view_paint(canvas, slide->forest);
    else
        tree_paint_uncut(canvas, slide->viewport->scene, emphasis_on(slide->node));
    if (slide->path)
        tree_paint(canvas, slide->path, emphasis_on(slide->node));
    cairo_restore(canvas->cr);
}

uint32_t tree_slide_hit_node(const TreeSlide *slide, Point point)
{
    if (!slide->viewport || !box_contains(slide->tree_area, point))
        return HUF_NONE;
    return tree_scene_hit(slide->viewport->scene, (Point){point.x, point.y - slide->tree_area.top});
}

uint32_t tree_slide_hit_row(const TreeSlide *slide, Point point)
{
    Point corner = slide->table_corner;

    return slide->table ? table_hit(slide->table, (Point){point.x - corner.x, point.y - corner.y})
                        : HUF_NONE;
}

uint32_t tree_slide_hit_message(const TreeSlide *slide, Point point)
{
    return slide->strip ? message_strip_hit(slide->strip, (Point){point.x, point.y - MARGIN})
                        : HUF_NONE;
}
