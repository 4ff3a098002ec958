/* Compresses a source by every method, on a worker thread, for the Compare page. */
#pragma once

#include "study/compare/comparison.h"

#include <glib-object.h>

/* It emits "finished". */
#define RAMURE_TYPE_COMPARER (ramure_comparer_get_type())
G_DECLARE_FINAL_TYPE(RamureComparer, ramure_comparer, RAMURE, COMPARER, GObject)

/* The work starts at once, on a copy of the source. */
RamureComparer *ramure_comparer_new(const Source *source);

/* Stops the work when the window leaves the source, and starts it again if that comes back. It does
 * nothing once the work has finished. */
void ramure_comparer_set_wanted(RamureComparer *self, bool is_wanted);

/* Once it has finished, one of these two is not NULL. */
const Comparison *ramure_comparer_get_result(RamureComparer *self);
const Problem *ramure_comparer_get_problem(RamureComparer *self);

/* Returns how much of the work is done, from 0 to 1. */
double ramure_comparer_get_fraction(RamureComparer *self);

/* Returns the sentence to show while there is no result: that it is under way, or why it failed. */
char *ramure_comparer_describe_wait(RamureComparer *self);
