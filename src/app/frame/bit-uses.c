/* This widget shows where a gzip, ZIP, PNG or JPEG file's bits go, as a bar with its legend. */
#include "app/frame/frame.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "base/text/numbers.h"
#include "draw/charts/share-bar.h"
#include "sources/embedded/foreign-text.h"

#define SWATCH_SIZE 9

G_STATIC_ASSERT(BIT_USES == SHARE_BAR_PARTS);

struct _RamureBitUses {
    GtkBox parent;
    GtkDrawingArea *bar;
    GtkBox *legend;

    GtkLabel *labels[BIT_USES];
};

G_DEFINE_FINAL_TYPE(RamureBitUses, ramure_bit_uses, GTK_TYPE_BOX)

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer amounts)
{
    Palette palette = widget_palette(GTK_WIDGET(area));

    share_bar_paint(&(Canvas){cr, &palette, NULL}, amounts, (Box){0, 0, width, height});
}

static void set_amounts(GtkDrawingArea *area, const uint64_t amounts[BIT_USES])
{
    gtk_drawing_area_set_draw_func(area, draw, g_memdup2(amounts, BIT_USES * sizeof *amounts),
                                   g_free);
}

void ramure_bit_uses_show(RamureBitUses *self, const ForeignFile *file)
{
    g_return_if_fail(RAMURE_IS_BIT_USES(self));

    set_amounts(self->bar, file->bits);
    for (BitUse use = 0; use < BIT_USES; use++) {
        g_autofree char *bits = format_bits(file->bits[use]);
        g_autofree char *content = explain_bit_use(file, use);
        g_autofree char *tip = g_strdup_printf(_("%s: %s"), bits, content);

        gtk_widget_set_visible(GTK_WIDGET(self->labels[use]), is_bit_use_shown(file, use));
        label_take_text(self->labels[use], describe_bit_use(file, use));
        gtk_widget_set_tooltip_text(GTK_WIDGET(self->labels[use]), tip);
    }
}

/* A swatch is a bar of one part. */
static void add_legend(RamureBitUses *self)
{
    for (BitUse use = 0; use < BIT_USES; use++) {
        uint64_t amounts[BIT_USES] = {0};
        GtkDrawingArea *swatch = g_object_new(
            GTK_TYPE_DRAWING_AREA, "content-width", SWATCH_SIZE, "content-height", SWATCH_SIZE,
            "valign", GTK_ALIGN_CENTER, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);

        amounts[use] = 1;
        set_amounts(swatch, amounts);
        self->labels[use] = GTK_LABEL(gtk_label_new(NULL));
        g_object_bind_property(self->labels[use], "visible", swatch, "visible", G_BINDING_DEFAULT);
        gtk_box_append(self->legend, GTK_WIDGET(swatch));
        gtk_box_append(self->legend, GTK_WIDGET(self->labels[use]));
    }
}

static void ramure_bit_uses_class_init(RamureBitUsesClass *class)
{
    template_set(class, "bit-uses.ui");
    BIND_CHILDREN(class, RamureBitUses, bar, legend);
}

static void ramure_bit_uses_init(RamureBitUses *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    add_legend(self);
}
