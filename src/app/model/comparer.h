/* Works out a document's comparison in the background, once, when it is first asked for. */
#pragma once

#include "app/model/document.h"
#include "study/compare/comparison.h"

/* Emits "finished". */
#define RAMURE_TYPE_COMPARER (ramure_comparer_get_type())
G_DECLARE_FINAL_TYPE(RamureComparer, ramure_comparer, RAMURE, COMPARER, GObject)

/* The document owns it, and the work stops when the document goes. */
RamureComparer *comparer_of(RamureDocument *document);

/* Both are NULL until it has finished. */
const Comparison *ramure_comparer_get_result(RamureComparer *self);
const char *ramure_comparer_get_problem(RamureComparer *self);

double ramure_comparer_get_fraction(RamureComparer *self);
