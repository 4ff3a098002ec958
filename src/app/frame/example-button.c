/* A button that opens one of the examples, and shows the shape of its tree above its title. */
#include "app/frame/frame.h"

#include "app/widgets/widgets.h"
#include "draw/trees/tree-paint.h"

#define TREE_WIDTH 96
#define TREE_HEIGHT 52
#define TITLE_CHARACTERS 15

/* The code of an example takes a few microseconds to make, so nothing is kept. */
static void draw_tree(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const Example *example = data;
    AUTO_PROBLEM *problem = NULL;
    Code *code = code_of_source(&example->source, NULL, &problem);
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    Palette palette = widget_palette(GTK_WIDGET(area));

    tree_paint_thumbnail(&(Canvas){cr, &palette, typesetter}, code,
                         box_grow((Box){0, 0, width, height}, -2));
    shared_unref(code);
}

GtkWidget *example_button_new(const Example *example)
{
    GtkBox *content = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
    GtkDrawingArea *tree =
        g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", TREE_WIDTH, "content-height",
                     TREE_HEIGHT, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "child", content, "has-frame", FALSE, "action-target",
                     g_variant_new_string(example->id), "action-name", "win.example", NULL);

    gtk_drawing_area_set_draw_func(tree, draw_tree, (gpointer)example, NULL);
    gtk_box_append(content, GTK_WIDGET(tree));
    gtk_box_append(content, g_object_new(GTK_TYPE_LABEL, "label", example_title(example), "wrap",
                                         TRUE, "justify", GTK_JUSTIFY_CENTER, "max-width-chars",
                                         TITLE_CHARACTERS, NULL));
    gtk_widget_add_css_class(button, "example");
    widget_set_accessible_label(button, example_title(example));
    return button;
}
