/* The grid of a difference has a row of titles, the student's bits, and the expected ones. */
#include "app/check/check.h"

#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "study/marking/marks-report.h"

#define BITS_PER_LINE 16

enum {
    ROW_TITLES,
    ROW_YOURS,
    ROW_EXPECTED
};

static GtkWidget *attach(GtkGrid *grid, int column, int row, const char *text,
                         const char *css_class)
{
    GtkWidget *label = gtk_label_new(text);

    gtk_label_set_xalign(GTK_LABEL(label), 0);
    gtk_widget_add_css_class(label, css_class);
    gtk_grid_attach(grid, label, column, row, 1, 1);
    return label;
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

static void attach_column(GtkGrid *grid, int place, const DifferenceColumn *column, bool is_marked)
{
    size_t marked_bit = is_marked ? column_same_bits(column) : SIZE_MAX;
    g_autofree char *yours = markup_of(column->yours, marked_bit, column->note);
    g_autofree char *expected = markup_of(column->expected, marked_bit, NULL);
    GtkWidget *title = attach(grid, place, ROW_TITLES, column->title, "field-title");
    GtkWidget *above = attach(grid, place, ROW_YOURS, "", "bits");
    GtkWidget *below = attach(grid, place, ROW_EXPECTED, "", "bits");

    gtk_label_set_markup(GTK_LABEL(above), yours);
    gtk_label_set_markup(GTK_LABEL(below), expected);
    widget_set_css_class(title, "heading", is_marked);
    widget_set_css_class(above, "fails", is_marked);
    widget_set_css_class(below, "passes", is_marked);
}

/* A long field before the marked one would push it out of sight, and is left out. */
void difference_grid_fill(GtkGrid *grid, const Difference *difference)
{
    size_t first = difference->marked;

    while (first > 0 && strlen(difference->columns[first - 1].yours) < BITS_PER_LINE)
        first--;
    attach(grid, 0, ROW_YOURS, yours_title(), "side");
    attach(grid, 0, ROW_EXPECTED, expected_title(), "side");
    for (size_t i = first; i < difference->count; i++)
        attach_column(grid, 1 + (int)(i - first), &difference->columns[i], i == difference->marked);
}
