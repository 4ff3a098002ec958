/* These show a checker to the user. Each has a file of its name. Their buttons use the actions
 * "check.*", which the window has. */
#pragma once

#include "app/checker/checker.h"
#include "app/widgets/fitting-row.h"

#include <gtk/gtk.h>

/* It gives a checker the whole window, and has it watch its files while it shows. */
#define RAMURE_TYPE_CHECK_SCREEN (ramure_check_screen_get_type())
G_DECLARE_FINAL_TYPE(RamureCheckScreen, ramure_check_screen, RAMURE, CHECK_SCREEN, GtkBox)
void ramure_check_screen_follow(RamureCheckScreen *self, RamureChecker *checker);

/* While files hover over the screen, it shows two targets. `x` counts from its left side. The first
 * function returns what the target there is for. */
Giving ramure_check_screen_hover(RamureCheckScreen *self, double x);
void ramure_check_screen_end_hover(RamureCheckScreen *self);

/* It shows a class as a grid of students by originals, and any other files as a list. */
#define RAMURE_TYPE_MARKS_TABLE (ramure_marks_table_get_type())
G_DECLARE_FINAL_TYPE(RamureMarksTable, ramure_marks_table, RAMURE, MARKS_TABLE, GtkBox)
void ramure_marks_table_follow(RamureMarksTable *self, RamureChecker *checker);

/* It explains the selected mark, beside the file's own tree. */
#define RAMURE_TYPE_VERDICT_PANE (ramure_verdict_pane_get_type())
G_DECLARE_FINAL_TYPE(RamureVerdictPane, ramure_verdict_pane, RAMURE, VERDICT_PANE, GtkBox)
void ramure_verdict_pane_follow(RamureVerdictPane *self, RamureChecker *checker);

/* A verdict label is a box with the icon of a grade and a text, in that grade's colour. */
GtkWidget *verdict_label_new(void);
void verdict_label_show(GtkWidget *label, Grade grade, const char *text);

/* Fills an empty row with the student's fields above the expected ones. */
void difference_row_fill(RamureFittingRow *row, const Difference *difference);
