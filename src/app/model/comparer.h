/* Compresses a document's source by every method, on a worker thread, for the Compare page. The
 * work starts when the comparer is first asked for, and goes on while the document is open. */
#pragma once

#include "app/model/document.h"
#include "study/compare/comparison.h"

/* It emits "finished". */
#define RAMURE_TYPE_COMPARER (ramure_comparer_get_type())
G_DECLARE_FINAL_TYPE(RamureComparer, ramure_comparer, RAMURE, COMPARER, GObject)

/* Returns the document's one comparer, which the document owns. */
RamureComparer *ramure_comparer_of(RamureDocument *document);

/* Stops the comparison of a document that the window has left, and starts it again if the document
 * comes back. It does nothing if there is none, or if that has finished. */
void ramure_comparer_set_wanted(RamureDocument *document, bool is_wanted);

/* Once it has finished, one of these two is not NULL. */
const Comparison *ramure_comparer_get_result(RamureComparer *self);
const Problem *ramure_comparer_get_problem(RamureComparer *self);

/* Returns how much of the work is done, from 0 to 1. */
double ramure_comparer_get_fraction(RamureComparer *self);

/* Returns the sentence to show while there is no result: that it is under way, or why it failed. */
char *ramure_comparer_describe_wait(RamureComparer *self);
