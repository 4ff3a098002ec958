#include "draw/trees/tree-paint.h"

#include "base/memory.h"
#include "base/text/numbers.h"

#include <math.h>

/* Below this scale a node is a speck, and thousands may be in view. */
#define SPECK_SCALE 0.15

typedef struct {
    const Canvas *canvas;
    const Palette *palette;
    const TreeScene *scene;
    double scale;
    Box visible;
    bool is_uncut;       /* a text shows only if all of it is visible */
    const bool *on_path; /* for each of scene->placed: it is on the path to the selection */
    const SceneNode *selected;
    TreeEmphasis emphasis;
} Painter;

/* Returns the colour mixed with the background, as far as the node is transparent. */
static Colour faded(const Painter *painter, const SceneNode *placed, Colour colour)
{
    return blend_colours(painter->palette->background, colour, placed->opacity);
}

static bool is_on_path(const Painter *painter, const SceneNode *placed)
{
    return painter->on_path[placed - painter->scene->placed];
}

static bool is_shown(const Painter *painter, Box box)
{
    if (!painter->is_uncut)
        return boxes_overlap(box_grow(box, painter->scale), painter->visible);
    return box_contains(painter->visible, (Point){box.left, box.top}) &&
           box_contains(painter->visible, (Point){box.right, box.bottom});
}

static void paint_text(const Painter *painter, const SceneNode *placed, TextStyle style,
                       const char *text, Point centre, Colour colour)
{
    if (painter->scale >= 1)
        canvas_text(painter->canvas, style, text, centre, painter->scale,
                    faded(painter, placed, colour));
}

/* Returns the point that is `dy` below a node's centre. `dy` is at scale 1. */
static Point below(const Painter *painter, const SceneNode *placed, double dy)
{
    return (Point){placed->centre.x, placed->centre.y + dy * painter->scale};
}

static bool find_visible_edge(const Painter *painter, const SceneNode *placed, Edge *edge)
{
    if (!tree_scene_edge(painter->scene, placed, edge) || edge->opacity <= 0)
        return false;

    Box reach = {fmin(edge->from.x, edge->to.x), edge->from.y, fmax(edge->from.x, edge->to.x),
                 edge->to.y};
    return boxes_overlap(box_grow(reach, EDGE_LABEL_SIZE * painter->scale), painter->visible);
}

/* The heavier the subtree below an edge, the thicker the edge. */
static double edge_width(const Painter *painter, const SceneNode *placed)
{
    const Diagram *diagram = painter->scene->diagram;
    double share = share_of(diagram->nodes[placed->node].weight, diagram->code->weights->total);

    if (!weights_are_known(diagram->code->weights))
        share = 0.1;
    return fmax(1, (1.1 * painter->palette->line_width + 2.6 * sqrt(share)) *
                       pow(painter->scale, 0.7));
}

static void stroke_edge(const Painter *painter, const SceneNode *placed, const Edge *edge,
                        double width, Colour colour)
{
    canvas_line(painter->canvas, edge->from, edge->to, width, faded(painter, placed, colour));
    if (placed->shape == SHAPE_PILL && edge->to.y < placed->centre.y)
        canvas_line(painter->canvas, edge->to, placed->centre, width,
                    faded(painter, placed, colour));
}

static void paint_path_highlight(const Painter *painter, const SceneNode *placed)
{
    Edge edge;

    if (is_on_path(painter, placed) && find_visible_edge(painter, placed, &edge))
        stroke_edge(painter, placed, &edge,
                    edge_width(painter, placed) + fmax(4, 6 * painter->scale),
                    painter->palette->path_highlight);
}

static void paint_edge(const Painter *painter, const SceneNode *placed)
{
    Edge edge;
    if (!find_visible_edge(painter, placed, &edge))
        return;

    const Palette *palette = painter->palette;
    SceneNode fading = *placed;
    bool on_path = is_on_path(painter, placed);
    fading.opacity = edge.opacity;
    placed = &fading;

    const char digit[] = {(char)('0' + edge.digit), '\0'};
    Colour colour = colour_of_digit(palette->bit, *digit);
    stroke_edge(painter, placed, &edge, edge_width(painter, placed), colour);
    if (painter->scale < 1 ||
        !is_shown(painter, box_around(edge.label, EDGE_LABEL_SIZE * painter->scale,
                                      EDGE_LABEL_SIZE * painter->scale)))
        return;

    /* On the path the bits are filled discs, so that the code reads without its colours. */
    cairo_arc(painter->canvas->cr, edge.label.x, edge.label.y,
              (EDGE_LABEL_SIZE + (on_path ? 1 : 0)) / 2 * painter->scale, 0, 2 * G_PI);

    /* With more branches some are upright, and a bare 1 would pass for a piece of its line. */
    Colour fill = faded(painter, placed, on_path ? colour : palette->background);
    if (painter->scene->diagram->tree->arity > 2)
        canvas_fill_and_outline(painter->canvas, fill, faded(painter, placed, colour),
                                0.6 * painter->scale);
    else
        canvas_fill(painter->canvas, fill);
    paint_text(painter, placed, TEXT_STRONG, digit, edge.label,
               on_path ? palette->background : colour);
}

static bool is_highlighted(const Painter *painter, const SceneNode *placed)
{
    for (uint32_t i = 0; i < painter->emphasis.highlighted.count; i++)
        if (placed->node == painter->emphasis.highlighted.nodes[i])
            return true;
    return placed == painter->selected;
}

static void fill_shape(const Painter *painter, const SceneNode *placed, Colour fill, Colour outline)
{
    bool stands_out = is_highlighted(painter, placed) || placed->node == painter->emphasis.hovered;

    if (is_highlighted(painter, placed))
        fill = painter->palette->highlight;
    if (stands_out)
        outline = painter->palette->text;
    canvas_fill_and_outline(
        painter->canvas, faded(painter, placed, fill), faded(painter, placed, outline),
        (painter->palette->line_width + (stands_out ? 0.8 : 0)) * pow(painter->scale, 0.7));
}

static Colour text_colour(const Painter *painter, const SceneNode *placed, Colour usual)
{
    return is_highlighted(painter, placed) ? painter->palette->on_highlight : usual;
}

static void paint_leaf(const Painter *painter, const SceneNode *placed, const NodeTexts *texts,
                       Box box)
{
    const Palette *palette = painter->palette;
    double dash = 3 * painter->scale;
    bool is_unused = painter->scene->diagram->nodes[placed->node].weight == 0;

    cairo_set_dash(painter->canvas->cr, &dash, is_unused ? 1 : 0, 0);
    canvas_add_rounded_box(painter->canvas, box, 5 * painter->scale);
    fill_shape(painter, placed, is_unused ? palette->background : palette->leaf,
               palette->leaf_outline);
    cairo_set_dash(painter->canvas->cr, NULL, 0, 0);

    paint_text(painter, placed, texts->label_style, texts->label,
               below(painter, placed, *texts->weight ? -7 : 0),
               text_colour(painter, placed, palette->text));
    paint_text(painter, placed, TEXT_PLAIN, texts->weight, below(painter, placed, 9),
               text_colour(painter, placed, palette->faint_text));
}

static void paint_pill(const Painter *painter, const SceneNode *placed, const NodeTexts *texts,
                       Box box)
{
    const Palette *palette = painter->palette;
    bool on_path = is_on_path(painter, placed);

    canvas_add_rounded_box(painter->canvas, box, PILL_HEIGHT / 2 * painter->scale);
    fill_shape(painter, placed, on_path ? palette->soft_highlight : palette->inner,
               on_path ? palette->text : palette->outline);
    paint_text(painter, placed, TEXT_PLAIN, texts->weight, placed->centre,
               text_colour(painter, placed, palette->text));
}

static void paint_triangle(const Painter *painter, const SceneNode *placed, const NodeTexts *texts,
                           Box box)
{
    const Palette *palette = painter->palette;
    cairo_t *cr = painter->canvas->cr;
    double base = box.top + TRIANGLE_HEIGHT * painter->scale;

    cairo_move_to(cr, placed->centre.x, box.top);
    cairo_line_to(cr, box.right, base);
    cairo_line_to(cr, box.left, base);
    cairo_close_path(cr);
    fill_shape(painter, placed, palette->triangle, palette->outline);

    paint_text(painter, placed, TEXT_STRONG, texts->label, below(painter, placed, -1.2),
               text_colour(painter, placed, palette->text));
    paint_text(painter, placed, TEXT_PLAIN, texts->weight, below(painter, placed, 12.2),
               palette->faint_text);
}

static void paint_speck(const Painter *painter, const SceneNode *placed, Box box)
{
    const Palette *palette = painter->palette;

    cairo_rectangle(painter->canvas->cr, floor(box.left), floor(box.top),
                    ceil(box.right - box.left), ceil(box.bottom - box.top));
    canvas_fill(painter->canvas,
                placed->shape == SHAPE_LEAF ? palette->leaf_outline : palette->outline);
}

static void paint_node(const Painter *painter, const SceneNode *placed)
{
    const NodeTexts *texts = diagram_texts(painter->scene->diagram, placed->node);
    Box box = tree_scene_box(painter->scene, placed);

    if (!is_shown(painter, box) || placed->opacity <= 0)
        return;
    if (painter->scale < SPECK_SCALE && !is_highlighted(painter, placed))
        paint_speck(painter, placed, box);
    else if (placed->shape == SHAPE_LEAF)
        paint_leaf(painter, placed, texts, box);
    else if (placed->shape == SHAPE_PILL)
        paint_pill(painter, placed, texts, box);
    else
        paint_triangle(painter, placed, texts, box);
}

static void paint_gap(const Painter *painter, const Gap *gap)
{
    const SceneNode placed = {.centre = gap->centre, .opacity = 1};
    AUTO_FREE char *count = format("+%u", gap->left_out);

    paint_text(painter, &placed, TEXT_SYMBOL, "…", below(painter, &placed, -11),
               painter->palette->faint_text);
    paint_text(painter, &placed, TEXT_PLAIN, count, below(painter, &placed, 9),
               painter->palette->faint_text);
}

static void paint_scene(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis,
                        bool is_uncut)
{
    g_autofree bool *on_path = g_new0(bool, scene->placed_count);
    const Painter painter = {
        .canvas = canvas,
        .palette = canvas->palette,
        .scene = scene,
        .scale = scene->scale,
        .visible = canvas_visible_area(canvas),
        .is_uncut = is_uncut,
        .on_path = on_path,
        .selected = tree_scene_find_visible_ancestor(scene, emphasis.selected),
        .emphasis = emphasis,
    };

    for (const SceneNode *placed = painter.selected; placed;
         placed = tree_scene_find(scene, diagram_parent(scene->diagram, placed->node)))
        on_path[placed - scene->placed] = true;

    cairo_set_line_cap(canvas->cr, CAIRO_LINE_CAP_ROUND);
    for (uint32_t i = 0; i < scene->placed_count; i++)
        paint_path_highlight(&painter, &scene->placed[i]);
    for (uint32_t i = 0; i < scene->placed_count; i++)
        paint_edge(&painter, &scene->placed[i]);

    /* Children are painted first, so that they pass beneath their parent as they grow out of it. */
    cairo_set_line_cap(canvas->cr, CAIRO_LINE_CAP_BUTT);
    for (uint32_t i = scene->placed_count; i-- > 0;)
        paint_node(&painter, &scene->placed[i]);
    for (uint32_t i = 0; i < scene->gap_count; i++)
        paint_gap(&painter, &scene->gaps[i]);
}

void tree_paint(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis)
{
    paint_scene(canvas, scene, emphasis, false);
}

void tree_paint_uncut(const Canvas *canvas, const TreeScene *scene, TreeEmphasis emphasis)
{
    paint_scene(canvas, scene, emphasis, true);
}

/* The scene is laid out at up to `max_scale`, and at least at `min_scale`. cairo shrinks it
 * further. */
static void paint_unfolded(const Canvas *canvas, const Code *code, Box box, double min_scale,
                           double max_scale)
{
    g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_COUNTS, canvas->typesetter);
    g_autoptr(TreeLayout) layout = tree_layout_new(diagram);
    Point room = box_size(box);

    tree_layout_open_all(layout);

    double fitting = tree_layout_scale_to_fit(layout, room.x, room.y);
    double shrinking = fmin(1, fitting / min_scale);
    g_autoptr(TreeScene) scene = tree_scene_new(layout, CLAMP(fitting, min_scale, max_scale),
                                                room.x / shrinking, room.y / shrinking);
    tree_scene_move(scene, -scene->bounds.right / 2, -scene->bounds.bottom / 2);
    canvas_enter(canvas, box_centre(box), shrinking);
    tree_paint(canvas, scene, emphasis_on(HUF_NONE));
    cairo_restore(canvas->cr);
}

void tree_paint_whole(const Canvas *canvas, const Code *code, Box box, double max_scale)
{
    paint_unfolded(canvas, code, box, 1, max_scale);
}

void tree_paint_thumbnail(const Canvas *canvas, const Code *code, Box box)
{
    paint_unfolded(canvas, code, box, SPECK_SCALE, 3 * SPECK_SCALE);
}

/* Finds the thumb of a scroll bar, for content that runs from `start` to `end` in a frame of length
 * `frame`. Returns false if the content fits. */
static bool find_thumb(double start, double end, double frame, Span *thumb)
{
    const double inset = 6;
    double track = frame - 2 * inset;
    double length = fmax(4 * inset, track * frame / (end - start));

    if (end - start <= frame + 1)
        return false;
    thumb->left = inset + (track - length) * -start / (end - start - frame);
    thumb->right = thumb->left + length;
    return true;
}

void tree_paint_scroll_bars(const Canvas *canvas, Box extent, double width, double height)
{
    Span thumb;

    if (find_thumb(extent.left, extent.right, width, &thumb))
        canvas_add_rounded_box(canvas, (Box){thumb.left, height - 6, thumb.right, height - 3}, 2);
    if (find_thumb(extent.top, extent.bottom, height, &thumb))
        canvas_fill_rounded_box(canvas, (Box){width - 6, thumb.left, width - 3, thumb.right}, 2,
                                canvas->palette->outline);
}
