#include "draw/charts/histogram.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "sources/origin.h"

#include <math.h>
#include <string.h>

#define MARGIN 10.0
#define LINE_HEIGHT 17.0
#define LABEL_LINE_HEIGHT 13.0 /* between the two lines of one label */
#define LABEL_GAP 4.0
#define MAX_COLUMN_WIDTH 110.0

/* The tail is the rare symbols, whose bars have no label. Each gets this width, unless the tail
 * would then take more than this share of the plot. */
#define TAIL_COLUMN_WIDTH 3.5
#define MAX_TAIL_SHARE 0.45

#define MIN_BAR_WIDTH 0.125

typedef struct {
    Histogram *histogram;
    const Code *code;
    Typesetter *typesetter;
} Builder;

static double plot_width(const Histogram *histogram)
{
    return histogram->plot.right - histogram->plot.left;
}

static double value_of(const Histogram *histogram, const Symbol *symbol)
{
    return histogram->in_percent ? 100 * share_of(symbol->weight, histogram->code->weights->total)
                                 : weight_value(histogram->code->weights, symbol->weight);
}

/* A symbol's place is its rank, or in the order by value its index among all the symbols. */
static const Symbol *symbol_at(const Histogram *histogram, uint32_t place)
{
    return histogram->order == ORDER_BY_FREQUENCY ? histogram->code->ranked[place]
                                                  : &histogram->code->weights->symbols[place];
}

static uint32_t place_of(const Histogram *histogram, const Symbol *symbol)
{
    if (histogram->order == ORDER_BY_VALUE)
        return (uint32_t)(symbol - histogram->code->weights->symbols);

    return code_rank_of(histogram->code, symbol);
}

double histogram_y(const Histogram *histogram, double value)
{
    return blend(histogram->plot.bottom, histogram->plot.top,
                 axis_position(&histogram->axis, value));
}

/* The histogram takes ownership of the item's text. */
static void add_text(const Builder *builder, HistogramText item)
{
    g_array_append_val(builder->histogram->texts, item);
}

static void add_faint_text(const Builder *builder, char *text, Point centre)
{
    add_text(builder, (HistogramText){.text = text, .centre = centre, .is_faint = true});
}

static char *format_tick(const Builder *builder, double tick)
{
    int decimals = axis_decimals(&builder->histogram->axis, tick);

    return builder->histogram->in_percent ? format_percent(tick / 100, decimals)
                                          : format_decimal(tick, decimals);
}

static void choose_axis(const Builder *builder, bool is_logarithmic)
{
    const Code *code = builder->code;
    Histogram *histogram = builder->histogram;
    size_t steps = (size_t)fmax(1, (histogram->plot.bottom - histogram->plot.top) / 20);

    if (code->weights->distinct == 0)
        histogram->axis = axis_linear(1, 1, 1);
    else if (is_logarithmic)
        histogram->axis =
            axis_logarithmic(value_of(histogram, code->ranked[code->weights->distinct - 1]),
                             value_of(histogram, code->ranked[0]), steps);
    else
        histogram->axis =
            axis_linear(value_of(histogram, code->ranked[0]),
                        builder->histogram->in_percent || code->weights->denominator > 1 ? 0 : 1,
                        MIN(steps, 6));
}

/* Adds the ticks and the title of the axis, and sets the left of the plot to clear the widest
 * tick. */
static void add_vertical_axis(const Builder *builder)
{
    Histogram *histogram = builder->histogram;
    const Axis *axis = &histogram->axis;
    char *texts[AXIS_MAX_TICKS];
    double widest = 0;

    for (size_t i = 0; i < axis->tick_count; i++) {
        texts[i] = format_tick(builder, axis->ticks[i]);
        widest = fmax(widest, text_width(builder->typesetter, TEXT_PLAIN, texts[i]));
    }
    histogram->plot.left = MARGIN + LINE_HEIGHT + widest + 2 * LABEL_GAP;

    for (size_t i = 0; i < axis->tick_count; i++) {
        double half = text_width(builder->typesetter, TEXT_PLAIN, texts[i]) / 2;
        add_faint_text(builder, texts[i],
                       (Point){histogram->plot.left - 2 * LABEL_GAP - half,
                               histogram_y(histogram, axis->ticks[i])});
    }
    add_text(builder,
             (HistogramText){
                 .text = copy_string(builder->histogram->in_percent
                                         /* Translators: the title of an axis of percentages. */
                                         ? _("Share")
                                         : _(builder->code->weights->alphabet->weight_title)),
                 .centre = {MARGIN + SMALL_FONT_SIZE / 2, box_centre(histogram->plot).y},
                 .is_vertical = true,
                 .is_faint = true,
             });
}

/* The labels of a foreign tree are words and numbers, which take two lines to leave room for more
 * bars. */
static double second_line_height(const Code *code)
{
    return code->weights->alphabet->has_phrases ? LABEL_LINE_HEIGHT : 0;
}

/* Returns the space at which a label is broken, or NULL. */
static const char *find_break(const Code *code, const char *label)
{
    const char *comma = strstr(label, ", ");

    if (!code->weights->alphabet->has_phrases)
        return NULL;
    return comma ? comma + 1 : strrchr(label, ' ');
}

/* Returns a point on the first (0) or the second (1) line of text under the plot. */
static Point under_plot(const Builder *builder, double x, int line)
{
    return (Point){x, builder->histogram->plot.bottom + LINE_HEIGHT * (line + 0.65) +
                          line * second_line_height(builder->code)};
}

/* However rare, a symbol that occurs must show. */
static double top_of_bar(const Histogram *histogram, const Symbol *symbol)
{
    double top = histogram_y(histogram, value_of(histogram, symbol));

    return symbol->weight > 0 ? fmin(top, histogram->plot.bottom - 1) : top;
}

/* Returns NULL if no symbol in these places has a leaf. */
static const Symbol *heaviest_between(const Histogram *histogram, uint32_t first, uint32_t end)
{
    const Symbol *heaviest = NULL;

    if (histogram->order == ORDER_BY_FREQUENCY)
        return symbol_at(histogram, first);
    for (const Symbol *symbol = symbol_at(histogram, first); first < end; first++, symbol++)
        if (leaf_of(histogram->code, symbol) != HUF_NONE &&
            (!heaviest || symbol->weight > heaviest->weight))
            heaviest = symbol;
    return heaviest;
}

static TextStyle label_style(const Symbol *symbol)
{
    return symbol->label_kind == LABEL_TRANSLATED ? TEXT_PLAIN : TEXT_SMALL_SYMBOL;
}

static void add_label(const Builder *builder, const Symbol *symbol, double x)
{
    const char *label = symbol->label;
    const char *space = find_break(builder->code, label);
    HistogramText line = {.style = label_style(symbol), .centre = under_plot(builder, x, 0)};

    line.text = space ? format("%.*s", (int)(space - label), label) : copy_string(label);
    add_text(builder, line);
    if (space) {
        line.text = copy_string(space + 1);
        line.centre.y += LABEL_LINE_HEIGHT;
        add_text(builder, line);
    }
}

/* Adds the bars of the places from `first` up to `end`, whose columns start at `left`. */
static void add_bars(const Builder *builder, uint32_t first, uint32_t end, double left,
                     double column_width, bool has_labels)
{
    Histogram *histogram = builder->histogram;
    uint32_t sharing = (uint32_t)ceil(MIN_BAR_WIDTH / fmax(column_width, 1e-6));

    for (uint32_t place = first; place < end; place += sharing) {
        uint32_t next = MIN(place + sharing, end);
        const Symbol *symbol = heaviest_between(histogram, place, next);
        if (!symbol)
            continue;

        Bar bar = {symbol,
                   place,
                   left + (place - first) * column_width,
                   left + (next - first) * column_width,
                   top_of_bar(histogram, symbol),
                   has_labels};
        g_array_append_val(histogram->bars, bar);
        if (has_labels)
            add_label(builder, symbol, bar.left + column_width / 2);
    }
}

static double label_width(const Builder *builder, const Symbol *symbol)
{
    const char *label = symbol->label;
    const char *space = find_break(builder->code, label);

    if (!space)
        return text_width(builder->typesetter, label_style(symbol), label) + LABEL_GAP;

    AUTO_FREE char *first = format("%.*s", (int)(space - label), label);
    return fmax(text_width(builder->typesetter, label_style(symbol), first),
                text_width(builder->typesetter, label_style(symbol), space + 1)) +
           2 * LABEL_GAP;
}

static double tail_width(const Histogram *histogram, uint32_t bars)
{
    return fmin(bars * TAIL_COLUMN_WIDTH, plot_width(histogram) * MAX_TAIL_SHARE);
}

/* A foreign tree may have far more leaves than it uses. Their empty bars would only take room. */
static uint32_t count_bars(const Code *code)
{
    return comes_from(code, ORIGIN_EMBEDDED) && code->weights->distinct > 0
               ? code->weights->distinct
               : code->leaf_count;
}

/* Returns how many of the commonest symbols can have a column as wide as their label. */
static uint32_t count_labelled(const Builder *builder)
{
    const Code *code = builder->code;
    double column_width = 0;

    for (uint32_t count = 0; count < count_bars(code); count++) {
        column_width = fmax(column_width, label_width(builder, code->ranked[count]));
        double tail = tail_width(builder->histogram, count_bars(code) - count - 1);
        if ((count + 1) * column_width + tail > plot_width(builder->histogram))
            return count;
    }
    return count_bars(code);
}

/* Says under the tail how many symbols it has, in the longest form that fits. */
static void add_tail_note(const Builder *builder, uint32_t bars, double width)
{
    AUTO_FREE char *count = format_count(bars);
    /* Translators: %s is the number of rare symbols whose bars have no label. */
    AUTO_FREE char *long_note = format(plural("%s more symbol", "%s more symbols", bars), count);
    AUTO_FREE char *short_note = format("+%s", count);
    const char *const choices[] = {long_note, short_note};

    for (size_t i = 0; i < LENGTH_OF(choices); i++) {
        if (text_width(builder->typesetter, TEXT_PLAIN, choices[i]) + LABEL_GAP <= width) {
            add_faint_text(builder, copy_string(choices[i]),
                           under_plot(builder, builder->histogram->plot.right - width / 2, 0));
            return;
        }
    }
}

/* The common symbols get wide, labelled bars, and the rare ones narrow bars, so that all of them
 * show. */
static void add_bars_by_frequency(const Builder *builder)
{
    const Code *code = builder->code;
    const Histogram *histogram = builder->histogram;
    uint32_t labelled = count_labelled(builder);
    uint32_t rare = count_bars(code) - labelled;
    double tail = labelled > 0 ? tail_width(histogram, rare) : plot_width(histogram);
    double column_width = (plot_width(histogram) - tail) / MAX(labelled, 1);
    double x = histogram->plot.left;

    if (rare == 0 && column_width > MAX_COLUMN_WIDTH) {
        x += (column_width - MAX_COLUMN_WIDTH) * labelled / 2;
        column_width = MAX_COLUMN_WIDTH;
    }
    add_bars(builder, 0, labelled, x, column_width, true);
    if (rare > 0) {
        add_bars(builder, labelled, count_bars(code), x + labelled * column_width, tail / rare,
                 false);
        add_tail_note(builder, rare, tail);
    }
}

static void add_value_ticks(const Builder *builder, uint32_t first, uint32_t last,
                            double column_width)
{
    double tick_width = text_width(builder->typesetter, TEXT_PLAIN, "000") + 3 * LABEL_GAP;
    uint32_t step = 1;

    while (step * column_width < tick_width && step < 256)
        step *= 2;
    for (uint32_t value = (first + step - 1) / step * step; value <= last; value += step) {
        double x = builder->histogram->plot.left + (value - first + 0.5) * column_width;
        add_faint_text(builder, format_count(value), under_plot(builder, x, 0));
    }
}

/* The axis runs from the lowest symbol to the highest, and absent ones leave gaps. Returns whether
 * the bars are wide enough for their labels; if not, an axis of bytes is marked with numbers. */
static bool add_bars_by_value(const Builder *builder)
{
    const Code *code = builder->code;
    uint32_t first = UINT32_MAX;
    uint32_t last = 0;
    double widest = 0;

    for (uint32_t i = 0; i < code->leaf_count; i++) {
        uint32_t value = (uint32_t)(code->ranked[i] - code->weights->symbols);
        first = MIN(first, value);
        last = MAX(last, value);
        if (i < plot_width(builder->histogram) / LABEL_GAP) /* more could never have labels */
            widest = fmax(widest, label_width(builder, code->ranked[i]));
    }

    double value_count = last - first + 1;
    double column_width = fmin(plot_width(builder->histogram) / value_count, MAX_COLUMN_WIDTH);
    double left = box_centre(builder->histogram->plot).x - column_width * value_count / 2;
    bool has_labels = widest <= column_width;
    add_bars(builder, first, last + 1, left, column_width, has_labels);
    if (!has_labels && weights_are_of_bytes(code->weights))
        add_value_ticks(builder, first, last, column_width);
    return has_labels;
}

static void clear_text(gpointer item)
{
    free(((HistogramText *)item)->text);
}

Histogram *histogram_new(const Code *code, HistogramOptions options, Typesetter *typesetter,
                         double width, double height)
{
    Histogram *histogram = g_new(Histogram, 1);
    const Builder builder = {histogram, code, typesetter};

    *histogram = (Histogram){
        .code = shared_ref(code),
        .order = options.order,
        .in_percent = weights_are_percent(code->weights, options.weights),
        .plot = {.top = MARGIN,
                 .bottom = fmax(MARGIN + LINE_HEIGHT,
                                height - 2 * LINE_HEIGHT - second_line_height(code) - MARGIN / 2)},
        .bars = g_array_new(FALSE, FALSE, sizeof(Bar)),
        .texts = g_array_new(FALSE, FALSE, sizeof(HistogramText)),
    };
    g_array_set_clear_func(histogram->texts, clear_text);

    choose_axis(&builder, options.is_logarithmic);
    add_vertical_axis(&builder);
    histogram->plot.right = fmax(width - 1.5 * MARGIN, histogram->plot.left + LINE_HEIGHT);

    const char *title = _("Symbols, from most to least frequent");
    if (options.order == ORDER_BY_FREQUENCY)
        add_bars_by_frequency(&builder);
    else
        title = add_bars_by_value(&builder) ? _("Symbols, by byte value") : _("Byte value");
    if (options.order == ORDER_BY_VALUE && !weights_are_of_bytes(code->weights))
        /* Translators: the title of an axis whose symbols are not sorted by frequency. */
        title = _("Symbols, in their own order");
    add_faint_text(&builder, copy_string(title),
                   under_plot(&builder, box_centre(histogram->plot).x, 1));
    return histogram;
}

void histogram_free(Histogram *histogram)
{
    shared_unref(histogram->code);
    g_array_unref(histogram->bars);
    g_array_unref(histogram->texts);
    g_free(histogram);
}

uint32_t histogram_hit(const Histogram *histogram, Point point)
{
    for (guint i = 0; i < histogram->bars->len; i++) {
        const Bar *bar = &g_array_index(histogram->bars, Bar, i);
        if (box_contains((Box){bar->left, 0, bar->right, histogram->plot.bottom + LINE_HEIGHT},
                         point))
            return leaf_of(histogram->code, bar->symbol);
    }
    return HUF_NONE;
}

bool histogram_find_bar(const Histogram *histogram, uint32_t node, Bar *bar)
{
    const Symbol *symbol = code_symbol_at(histogram->code, node);
    if (!symbol)
        return false;

    uint32_t place = place_of(histogram, symbol);
    if (histogram->order == ORDER_BY_FREQUENCY && place >= count_bars(histogram->code))
        return false;

    guint i = histogram->bars->len - 1;
    while (i > 0 && g_array_index(histogram->bars, Bar, i).first_place > place)
        i--;
    *bar = g_array_index(histogram->bars, Bar, i);
    bar->symbol = symbol;

    bar->top = top_of_bar(histogram, symbol);
    return true;
}

uint32_t histogram_step(const Histogram *histogram, uint32_t node, int bars)
{
    const Code *code = histogram->code;
    const Symbol *symbol = code_symbol_at(code, node);
    int64_t end =
        histogram->order == ORDER_BY_FREQUENCY ? count_bars(code) : code->weights->symbol_count;
    int64_t place = symbol ? place_of(histogram, symbol) : bars > 1 ? end : -1;
    int direction = (symbol ? bars < 0 : bars > 1) ? -1 : 1;
    int64_t remaining = symbol ? llabs(bars) : 1;

    for (place += direction; remaining > 0 && place >= 0 && place < end; place += direction) {
        if (leaf_of(code, symbol_at(histogram, (uint32_t)place)) != HUF_NONE) {
            symbol = symbol_at(histogram, (uint32_t)place);
            remaining--;
        }
    }
    return symbol ? leaf_of(code, symbol) : HUF_NONE;
}
