/* Asks how many exercises to make, and from which number. It works through its parent's actions
 * "exercise", "export-exercises" and "print-exercises". */
#pragma once

#include <gtk/gtk.h>

/* This many, with their answers, make a thousand pages. */
#define MAX_EXERCISES_AT_ONCE 500

#define RAMURE_TYPE_EXERCISES_WINDOW (ramure_exercises_window_get_type())
G_DECLARE_FINAL_TYPE(RamureExercisesWindow, ramure_exercises_window, RAMURE, EXERCISES_WINDOW,
                     GtkWindow)

void ramure_exercises_window_open(GtkWindow *parent);

/* Returns the number of an exercise, short enough to be dictated. */
guint32 random_exercise(void);
