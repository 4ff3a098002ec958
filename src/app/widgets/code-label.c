#include "app/widgets/code-label.h"

#include "app/widgets/widgets.h"
#include "draw/canvas/canvas.h"

#define LEAST_BITS 6 /* that fit on a line */

struct _RamureCodeLabel {
    GtkWidget parent;
    GtkLabel *label;
    Colour colours[DIGIT_COLOURS];
};

G_DEFINE_FINAL_TYPE(RamureCodeLabel, ramure_code_label, GTK_TYPE_WIDGET)

static void recolour(RamureCodeLabel *self)
{
    g_autoptr(PangoAttrList) attributes =
        colour_bits(gtk_label_get_text(self->label), 0, self->colours);
    gtk_label_set_attributes(self->label, attributes);
}

void ramure_code_label_set_code(RamureCodeLabel *self, const char *code)
{
    g_return_if_fail(RAMURE_IS_CODE_LABEL(self));

    if (g_str_equal(gtk_label_get_text(self->label), code))
        return;
    gtk_label_set_text(self->label, code);
    recolour(self);
}

void ramure_code_label_set_single_line(RamureCodeLabel *self)
{
    g_return_if_fail(RAMURE_IS_CODE_LABEL(self));

    g_object_set(self->label, "wrap", FALSE, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", -1,
                 "max-width-chars", -1, NULL);
}

int code_label_extra_width(GtkWidget *parent, unsigned length)
{
    g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(parent, NULL);
    int width = 0;

    pango_layout_set_markup(layout, "<tt><b>0</b></tt>", -1);
    pango_layout_get_pixel_size(layout, &width, NULL);
    return length > LEAST_BITS ? (int)(length - LEAST_BITS) * width + width / 2 : 0;
}

static void css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
    RamureCodeLabel *self = RAMURE_CODE_LABEL(widget);

    GTK_WIDGET_CLASS(ramure_code_label_parent_class)->css_changed(widget, change);
    Palette palette = widget_palette(widget);
    if (gtk_widget_get_first_child(widget) && palette.bit[0] != self->colours[0]) {
        memcpy(self->colours, palette.bit, sizeof self->colours);
        recolour(self);
    }
}

static void ramure_code_label_class_init(RamureCodeLabelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = widget_dispose_children;
    GTK_WIDGET_CLASS(class)->css_changed = css_changed;
    gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "code");
    gtk_widget_class_set_layout_manager_type(GTK_WIDGET_CLASS(class), GTK_TYPE_BIN_LAYOUT);
}

static void ramure_code_label_init(RamureCodeLabel *self)
{
    memcpy(self->colours, palette_for(false)->bit, sizeof self->colours);
    self->label =
        g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_CHAR,
                     "width-chars", LEAST_BITS, "max-width-chars", LEAST_BITS, NULL);
    gtk_widget_set_parent(GTK_WIDGET(self->label), GTK_WIDGET(self));
}
