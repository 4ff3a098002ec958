#include "draw/charts/share-bar.h"

#define GAP 2.0
#define SLIVER 2.0
#define RIM 1.0

void share_bar_paint(const Canvas *canvas, const uint64_t amounts[SHARE_BAR_PARTS], Box box)
{
    const Palette *palette = canvas->palette;
    const Colour colours[SHARE_BAR_PARTS] = {palette->text, palette->bar, palette->bit[1],
                                             palette->outline, palette->faint_text};
    double total = 0;
    double room = box_size(box).x + GAP;

    for (size_t i = 0; i < SHARE_BAR_PARTS; i++) {
        total += (double)amounts[i];
        room -= amounts[i] > 0 ? SLIVER + GAP : 0;
    }
    for (size_t i = 0; i < SHARE_BAR_PARTS; i++) {
        if (amounts[i] == 0)
            continue;
        box.right = box.left + SLIVER + room * (double)amounts[i] / total;
        canvas_fill_rounded_box(canvas, box, 1, colours[i]);
        if (i == SHARE_BAR_PARTS - 1 && box_size(box).x > 2 * RIM)
            canvas_fill_rounded_box(
                canvas, (Box){box.left + RIM, box.top + RIM, box.right - RIM, box.bottom - RIM}, 0,
                palette->background);
        box.left = box.right + GAP;
    }
}
