/* A message shows with all its bits. On a slide, the tree and its codes stand under it. */
#include "draw/views/views.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/message/message-text.h"
#include "draw/slides/slide-caption.h"
#include "draw/slides/tree-slide.h"

#include <math.h>

#define MESSAGE_WIDTH 760.0

static const Message *message_of(const Drawing *drawing)
{
    const Message *given = drawing->decoded ? drawing->decoded : drawing->encoded;

    return given ? shared_ref(given) : message_of_source(drawing->code, MAX_SHOWN_SYMBOLS);
}

static StripContent strip_of(const Drawing *drawing, const Message *message)
{
    return (StripContent){message, drawing->decoded ? STRIP_DECODING : STRIP_ENCODING,
                          .step = drawing->decoded ? message->bit_count : message->word_count};
}

static char *describe(const Message *message)
{
    char *sentence = describe_encoding(message, message->word_count);

    append_sentence(&sentence, describe_stray_bits(message));
    return sentence;
}

static Point draw_whole(const Drawing *drawing, const Canvas *canvas)
{
    AUTO_SHARED const Message *message = message_of(drawing);
    AUTO_FREE char *sentence = describe(message);
    g_autoptr(MessageStrip) strip =
        message_strip_new(strip_of(drawing, message), canvas->typesetter,
                          (Point){MESSAGE_WIDTH, INFINITY}, SLIDE_SCALE, SLIDE_SCALE);
    g_autoptr(PangoLayout) text = paragraph_new(canvas->typesetter, TEXT_PLAIN, sentence,
                                                (MESSAGE_WIDTH - 2 * PAGE_MARGIN) / SLIDE_SCALE);
    double text_top = strip->size.y + 2 * PAGE_MARGIN;

    pango_layout_set_alignment(text, PANGO_ALIGN_CENTER);
    if (canvas->cr) {
        message_strip_paint(canvas, strip, (Point){0, PAGE_MARGIN}, 1);
        canvas_paragraph(canvas, text, (Point){PAGE_MARGIN, text_top}, SLIDE_SCALE);
    }
    return (Point){MESSAGE_WIDTH,
                   ceil(text_top + paragraph_size(text, SLIDE_SCALE).y + PAGE_MARGIN)};
}

static void paint(const Drawing *drawing, const Canvas *canvas, Point size,
                  G_GNUC_UNUSED unsigned page)
{
    AUTO_SHARED const Message *message = message_of(drawing);
    double scale = slide_scale(size.x, size.y);
    Point room =
        slide_caption_paint_and_clear(canvas, size, (SlideCaption){.sentence = describe(message)});
    g_autoptr(TreeSlide) slide =
        tree_slide_new(tree_slide_of_message(strip_of(drawing, message), drawing->options.weights),
                       canvas->typesetter, (Point){room.x / scale, room.y / scale});

    cairo_scale(canvas->cr, scale, scale);
    tree_slide_paint(canvas, slide, 1);
}

const View message_view = {
    .name = "message",
    .menu_label = N_("M_essage"),
    .subject = SHOWS_MESSAGE,
    .needs = NEEDS_SYMBOLS,
    .paint = paint,
    .draw_whole = draw_whole,
};
