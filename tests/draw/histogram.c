/* The geometry of the histogram, with no window. */
#include "check.h"
#include "shapes.h"

#include "code/alphabets/row-alphabet.h"
#include "code/constructions/constructions.h"
#include "draw/charts/histogram.h"

static Box caption_box(Typesetter *typesetter, const HistogramText *item)
{
    double length = text_width(typesetter, item->style, item->text);
    double size = text_size(item->style);
    return box_around(item->centre, item->is_vertical ? size : length,
                      item->is_vertical ? length : size);
}

static void check_histogram(const Code *code, HistogramOptions options, Point frame,
                            Typesetter *typesetter)
{
    g_autoptr(Histogram) histogram = histogram_new(code, options, typesetter, frame.x, frame.y);
    const HistogramText *texts = &g_array_index(histogram->texts, HistogramText, 0);
    for (guint i = 0; i < histogram->texts->len; i++) {
        Box box = caption_box(typesetter, &texts[i]);
        check_inside(box, frame.x, frame.y);
        for (guint other = 0; other < i; other++)
            CHECK(!boxes_overlap(box, caption_box(typesetter, &texts[other])));
    }
    CHECK_INT(histogram->bars->len, code->leaf_count);
    for (guint i = 0; i < histogram->bars->len; i++) {
        const Bar *bar = &g_array_index(histogram->bars, Bar, i);
        Point middle = {(bar->left + bar->right) / 2, histogram->plot.bottom};
        CHECK(bar->top >= histogram->plot.top - 0.01 && bar->top < histogram->plot.bottom);
        CHECK_INT(histogram_hit(histogram, middle), leaf_of(histogram->code, bar->symbol));
    }
}

TEST(every_bar_shows_and_no_text_overlaps)
{
    static const Point frames[] = {{380, 118}, {850, 170}, {1900, 1000}};
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    uint64_t seed = 6;
    for (size_t round = 1; round <= 40; round++) {
        Code *code = round <= 3 ? zipf_code(round) : random_code(&seed);
        for (unsigned variant = 0; variant < 12; variant++) {
            HistogramOptions options = {variant % 2, variant / 2 % 2, WEIGHTS_COUNTS + round % 2};
            check_histogram(code, options, frames[variant / 4], typesetter);
        }
        shared_unref(code);
    }
}

TEST(columns_that_share_a_bar_can_each_be_selected)
{
    enum {
        SYMBOLS = 20000
    };
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    AUTO_SHARED Weights *weights = weights_new(&row_alphabet, 1, SYMBOLS);

    for (uint32_t i = 0; i < SYMBOLS; i++)
        weights->symbols[i] =
            (Symbol){.weight = i == 777 ? 5000 : 1 + i % 97, .label = g_strdup("x")};

    Code *code = code_of_filled(weights);
    for (HistogramOrder order = ORDER_BY_FREQUENCY; order <= ORDER_BY_VALUE; order++) {
        g_autoptr(Histogram) histogram =
            histogram_new(code, (HistogramOptions){.order = order}, typesetter, 400, 200);
        uint32_t node = histogram_step(histogram, HUF_NONE, 1);
        Bar before = {0};
        Bar bar;

        CHECK(histogram->bars->len < 8 * 400);
        for (uint32_t i = 0; i < SYMBOLS; i += 101, before = bar) {
            CHECK_INT(node, leaf_of(code, order == ORDER_BY_VALUE ? &code->weights->symbols[i]
                                                                  : code->ranked[i]));
            CHECK(histogram_find_bar(histogram, node, &bar) && leaf_of(code, bar.symbol) == node);
            CHECK(bar.left > before.left);
            node = histogram_step(histogram, node, 101);
        }

        /* The heaviest symbol is never hidden by those that share its bar. */
        CHECK(histogram_find_bar(histogram, leaf_of(code, &code->weights->symbols[777]), &bar));
        CHECK_INT(
            histogram_hit(histogram, (Point){(bar.left + bar.right) / 2, histogram->plot.bottom}),
            leaf_of(code, &code->weights->symbols[777]));
    }
    shared_unref(code);
}

TEST(axes_have_round_ticks)
{
    Axis linear = axis_linear(14.8, 0, 4);
    Axis logarithmic = axis_logarithmic(1, 150000, 10);
    CHECK_INT(linear.tick_count, 4);
    CHECK_NEAR(linear.ticks[3], 15, 1e-9);
    CHECK_INT(logarithmic.tick_count, 6);
    CHECK(axis_position(&logarithmic, 1) > 0);
    CHECK_NEAR(axis_position(&logarithmic, 150000), 1, 1e-9);
}
