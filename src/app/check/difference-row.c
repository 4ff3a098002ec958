/* A difference is a row of columns, each with a title, the student's bits and the expected ones. */
#include "app/check/check.h"

#include "app/widgets/widgets.h"
#include "study/marking/marks-report.h"

#define BITS_PER_LINE 16

/* The columns before the marked one take no more characters than this, so that it always fits. */
#define MAX_WIDTH_BEFORE 22

enum {
    LINE_TITLES,
    LINE_YOURS,
    LINE_EXPECTED,
    LINES
};

/* Returns the three labels of a new column. Each line has the same height in all the columns. */
static void add_column(GtkWidget *row, GtkSizeGroup *const heights[LINES], const char *css_class,
                       GtkLabel *labels[LINES])
{
    GtkWidget *column = gtk_box_new(GTK_ORIENTATION_VERTICAL, 3);

    for (size_t line = 0; line < LINES; line++) {
        GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, NULL);

        gtk_widget_add_css_class(label, line == LINE_TITLES ? "field-title" : css_class);
        gtk_size_group_add_widget(heights[line], label);
        gtk_box_append(GTK_BOX(column), label);
        labels[line] = GTK_LABEL(label);
    }
    gtk_widget_set_parent(column, row);
}

/* The bits are only 0s and 1s, so they need no escaping. The one at `marked` stands out. */
static char *markup_of(const char *bits, size_t marked, const char *note)
{
    GString *markup = g_string_new(*bits ? "" : "—");

    for (size_t i = 0; bits[i]; i++) {
        bool is_bit = bits[i] == '0' || bits[i] == '1';

        g_string_append(markup, is_bit && i > 0 && i % BITS_PER_LINE == 0 ? "\n" : "");
        if (is_bit && i == marked)
            g_string_append_printf(
                markup,
                "<span background='#f8d73e' foreground='black' underline='single'>%c</span>",
                bits[i]);
        else
            g_string_append_c(markup, bits[i]);
    }

    g_autofree char *escaped = note ? g_markup_escape_text(note, -1) : NULL;
    if (escaped)
        g_string_append_printf(
            markup, "\n<span face='sans' weight='normal' size='smaller'>%s</span>", escaped);
    return g_string_free(markup, FALSE);
}

static void fill_column(GtkLabel *const labels[LINES], const DifferenceColumn *column,
                        bool is_marked)
{
    size_t marked_bit = is_marked ? column_same_bits(column) : SIZE_MAX;
    g_autofree char *yours = markup_of(column->yours, marked_bit, column->note);
    g_autofree char *expected = markup_of(column->expected, marked_bit, NULL);

    gtk_label_set_text(labels[LINE_TITLES], column->title);
    gtk_label_set_markup(labels[LINE_YOURS], yours);
    gtk_label_set_markup(labels[LINE_EXPECTED], expected);
    widget_set_css_class(GTK_WIDGET(labels[LINE_TITLES]), "heading", is_marked);
    widget_set_css_class(GTK_WIDGET(labels[LINE_YOURS]), "fails", is_marked);
    widget_set_css_class(GTK_WIDGET(labels[LINE_EXPECTED]), "passes", is_marked);
}

static size_t first_shown(const Difference *difference)
{
    size_t first = difference->marked;
    size_t room =
        MAX_WIDTH_BEFORE - MIN(MAX_WIDTH_BEFORE, strlen(difference->columns[first].expected) / 2);

    for (; first > 0; first--) {
        const DifferenceColumn *column = &difference->columns[first - 1];
        size_t width = MAX(strlen(column->yours), strlen(column->title));

        if (width > room)
            break;
        room -= width;
    }
    return first;
}

void difference_row_fill(RamureFittingRow *row, const Difference *difference)
{
    GtkSizeGroup *heights[LINES];
    GtkLabel *labels[LINES];

    for (size_t line = 0; line < LINES; line++)
        heights[line] = gtk_size_group_new(GTK_SIZE_GROUP_VERTICAL);
    add_column(GTK_WIDGET(row), heights, "side", labels);
    gtk_label_set_text(labels[LINE_YOURS], yours_title());
    gtk_label_set_text(labels[LINE_EXPECTED], expected_title());
    for (size_t i = first_shown(difference); i < difference->count; i++) {
        add_column(GTK_WIDGET(row), heights, "bits", labels);
        fill_column(labels, &difference->columns[i], i == difference->marked);
    }
    for (size_t line = 0; line < LINES; line++)
        g_object_unref(heights[line]);
}
