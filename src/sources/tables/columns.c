#include "sources/tables/columns.h"

#include "base/memory.h"
#include "sources/tables/titles.h"

#include <string.h>
#include <strings.h>

const char *columns_title(const Columns *columns, size_t column)
{
    return columns->header && column >= columns->untitled
               ? row_text(columns->header, column - columns->untitled)
               : "";
}

void columns_clear(Columns *columns)
{
    free(columns->pairs);
    free(columns->choices);
    free(columns->choice);
    problem_free(columns->question);
    *columns = (Columns){0};
}

/* ---- The user's choice ---- */

/* A column goes by its title if that tells it from the others. */
static bool have_titles(const Columns *columns, const Choices *choices)
{
    for (size_t i = 0; i < choices->count; i++) {
        const char *title = columns_title(columns, choices->columns[i]);

        for (size_t other = 0; other < i; other++)
            if (strcasecmp(title, columns_title(columns, choices->columns[other])) == 0)
                return false;
        if (!*title || strchr(title, '\n'))
            return false;
    }
    return true;
}

/* In a table that runs across, this is the number of a line. */
static char *column_number(const Sample *sample, size_t column)
{
    bool is_across = sample->sheet->is_transposed && column < sample->rows[0]->count;

    return format("%zu", is_across ? sample->rows[0]->cells[column].line : column + 1);
}

void offer_choices(const Sample *sample, Columns *columns, const Choices *choices, size_t taken)
{
    bool has_titles = have_titles(columns, choices);

    for (size_t i = 0; i < choices->count && (choices->count > 1 || taken == NO_COLUMN); i++) {
        size_t column = choices->columns[i];

        AUTO_FREE char *name = has_titles ? copy_string(columns_title(columns, column))
                                          : column_number(sample, column);

        append_part(&columns->choices, "\n", copy_string(name));
        if (column == taken)
            columns->choice = copy_string(name);
    }
}

void ask_which_column(const Sample *sample, Columns *columns, const Choices *choices)
{
    static const ProblemCode codes[2][2] = {{PROBLEM_WHICH_COLUMN_NUMBER, PROBLEM_WHICH_COLUMN},
                                            {PROBLEM_WHICH_LINE_NUMBER, PROBLEM_WHICH_ROW}};
    bool has_titles = have_titles(columns, choices);

    offer_choices(sample, columns, choices, NO_COLUMN);
    columns->question = problem_new(
        sample->kind->column ? PROBLEM_NO_SUCH_COLUMN
                             : codes[sample->sheet->is_transposed][has_titles],
        .choices = columns->choices, .subject = sample->kind->column,
        .line = (has_titles && columns->header ? columns->header : sample->rows[0])->cells[0].line);
}

size_t find_chosen_column(const Sample *sample, const Columns *columns)
{
    size_t width = columns->header ? columns->width : sample->width;
    size_t chosen = NO_COLUMN;

    for (size_t i = 0; i < width && sample->kind->column; i++) {
        AUTO_FREE char *number = column_number(sample, i);

        if (is_chosen_title(sample->kind, columns_title(columns, i)))
            return i;
        chosen = strcmp(number, sample->kind->column) == 0 ? i : chosen;
    }
    return chosen;
}
