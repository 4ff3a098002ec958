/* This is the table of views: the drawings that can be exported, copied and printed. The window's
 * menu, --view and --help follow it. */
#pragma once

#include "draw/paper/drawing.h"

/* clang-format off */
#define VIEWS(ROW)        \
    ROW(tree_view)        \
    ROW(histogram_view)   \
    ROW(steps_view)       \
    ROW(comparison_view)  \
    ROW(table_view)       \
    ROW(working_view)     \
    ROW(reduction_view)   \
    ROW(nodes_view)       \
    ROW(message_view)     \
    ROW(lesson_view)      \
    ROW(worksheet_view)   \
    ROW(questions_view)   \
    ROW(answers_view)     \
    ROW(step_sheets_view)
/* clang-format on */

#define DECLARE_VIEW(view) extern const View view;
VIEWS(DECLARE_VIEW)

extern const View *const all_views[];
