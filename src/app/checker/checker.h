/* A checker holds what one window checks, against what, and the marks that came of it. It checks in
 * a task, and again whenever a file or an original has changed and stays still. */
#pragma once

#include "app/base/task.h"
#include "study/marking/marks.h"

typedef enum {
    CHECKER_WITHOUT_FILES,
    CHECKER_BUSY,
    CHECKER_DONE,
    CHECKER_CANCELLED,
} CheckerState;

/* It emits "changed" when its files, its state or its marks change, and "selected" after that or
 * any other change of the selection. */
#define RAMURE_TYPE_CHECKER (ramure_checker_get_type())
G_DECLARE_FINAL_TYPE(RamureChecker, ramure_checker, RAMURE, CHECKER, GObject)

RamureChecker *ramure_checker_new(void);

/* Each starts a check. The files are GFiles, folders among them, and the array must not change
 * afterwards. With no original, each file is checked against the one beside it, if there is one. */
void ramure_checker_set_files(RamureChecker *self, GPtrArray *files);
void ramure_checker_set_original(RamureChecker *self, GFile *file_or_folder, const char *text);
void ramure_checker_check_again(RamureChecker *self);
void ramure_checker_cancel(RamureChecker *self);

/* Turns to one file. If it is among the marks already, it is only selected. */
void ramure_checker_show_file(RamureChecker *self, GFile *file);

typedef enum {
    GIVEN_TO_CHECK,
    GIVEN_AS_ORIGINAL,
} Giving;

/* Takes dropped or pasted files. Compressed files are always to be checked, and whatever comes with
 * them is their original. Several originals stand for the folder that holds them. */
void ramure_checker_take(RamureChecker *self, GSList *files, Giving giving);

/* It looks at the disk every `interval` milliseconds, or never if that is 0. */
void ramure_checker_watch(RamureChecker *self, guint interval);

CheckerState ramure_checker_get_state(RamureChecker *self);
double ramure_checker_get_fraction(RamureChecker *self);
GPtrArray *ramure_checker_get_files(RamureChecker *self);
GFile *ramure_checker_get_original(RamureChecker *self);
bool ramure_checker_has_typed_original(RamureChecker *self);

/* Returns NULL until a check of these very files has ended. They stay while it is done again. */
const Marks *ramure_checker_get_marks(RamureChecker *self);

/* Returns when the marks were made, as a time of day. */
char *ramure_checker_format_time(RamureChecker *self);

/* At first the selection is the first mark that fails. It is NULL only if there is no mark. */
const Mark *ramure_checker_get_selection(RamureChecker *self);
void ramure_checker_select(RamureChecker *self, const Mark *mark);
