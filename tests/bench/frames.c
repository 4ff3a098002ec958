/* bench-frames FILE: the median and the longest frame, in ms, while zooming into the file's tree
 * at 1920×1080, folded and then whole. A frame is its layout, a step of the glide, and its paint.
 */
#include "draw/trees/tree-paint.h"
#include "draw/trees/tree-viewport.h"
#include "sources/source.h"

#define WIDTH 1920
#define HEIGHT 1080
#define FRAMES 120

static int ascending(const void *first, const void *second)
{
    return (*(const double *)first > *(const double *)second) -
           (*(const double *)first < *(const double *)second);
}

int main(int argc, char **argv)
{
    AUTO_PROBLEM *problem = NULL;
    Code *code = code_of_source(&(Source){.path = argv[argc - 1], .block = 1}, NULL, &problem);
    if (!code)
        return EXIT_FAILURE;
    cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
    const Canvas canvas = {cairo_create(surface), palette_for(false), typesetter_new(NULL)};
    g_autoptr(Diagram) diagram = diagram_new(code, WEIGHTS_AUTOMATIC, canvas.typesetter);
    g_autoptr(TreeViewport) viewport = tree_viewport_new(diagram, WIDTH, HEIGHT, 1);
    double times[FRAMES];
    for (int frame = -1; frame < FRAMES; frame++) {
        gint64 start = g_get_monotonic_time();
        g_autoptr(TreeScene) before = tree_scene_blend(viewport->scene, viewport->scene, 1);
        if (frame == FRAMES / 2)
            tree_viewport_show_all(viewport, true);
        tree_viewport_zoom(viewport, frame % (FRAMES / 2) < FRAMES / 4 ? 1.04 : 1 / 1.05,
                           (Point){WIDTH / 2.0, HEIGHT / 2.0});
        g_autoptr(TreeScene) scene = tree_scene_blend(before, viewport->scene, 0.5);
        canvas_clear(&canvas);
        tree_paint(&canvas, scene, emphasis_on(HUF_NONE));
        times[MAX(frame, 0)] = (double)(g_get_monotonic_time() - start) / 1000;
    }
    qsort(times, FRAMES, sizeof *times, ascending);
    printf("%.1f %.1f\n", times[FRAMES / 2], times[FRAMES - 1]);
    return EXIT_SUCCESS;
}
