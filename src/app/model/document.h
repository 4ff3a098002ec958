/* A document is a code, with the setup that it came of and the state that all its views share: the
 * selected node, the step of the construction, and how weights are shown. Its source and its code
 * never change: editing the text or choosing another rule makes a new document. */
#pragma once

#include "app/model/bit-reading.h"
#include "app/model/coding.h"
#include "app/model/comparer.h"
#include "app/model/trial.h"
#include "code/steps/practice.h"
#include "draw/charts/histogram.h"
#include "draw/slides/lesson-plan.h"
#include "sources/summary.h"
#include "study/convert/conversion.h"

#include <gtk/gtk.h>

#define MAX_PRACTISED_SYMBOLS 65536

/* This is where a presentation stands, or where it was left. */
typedef struct {
    LessonPlace place; /* its slide is SLIDES until there has been one */
    Pace pace;
    Page page; /* the one that the window showed */
} Presented;

/* It emits "selection-changed", "step-changed" and "display-changed"; "build-changed" when its
 * BuildMode changes; "place-changed" when what it presents does; "typed" when its setup has taken
 * what the user did on a page; and "measured" when its compressed size changes. */
#define RAMURE_TYPE_DOCUMENT (ramure_document_get_type())
G_DECLARE_FINAL_TYPE(RamureDocument, ramure_document, RAMURE, DOCUMENT, GObject)

RamureDocument *ramure_document_new(const Setup *setup, const Code *code);

/* Wraps another tree, such as that of a proposed code, so that a chart can show it. The document
 * has no source, and shows weights as `model` does, unless that is NULL. */
RamureDocument *ramure_document_new_for_tree(const Code *code, RamureDocument *model);

const Setup *ramure_document_get_setup(RamureDocument *self);
const Source *ramure_document_get_source(RamureDocument *self);
const char *ramure_document_get_name(RamureDocument *self);
const Code *ramure_document_get_code(RamureDocument *self);

/* Says whether the main button compresses or decompresses this source. */
Direction ramure_document_get_direction(RamureDocument *self);

/* The first says whether it is a compressed file with a tar inside. The second says that it is also
 * named as an archive, so that the main button unpacks it. */
bool ramure_document_holds_tar(RamureDocument *self);
bool ramure_document_is_archive(RamureDocument *self);

/* The size by the chosen method is NULL where that of the code's own file holds. A RamureSizeWatch
 * sets it. */
const CompressedSize *ramure_document_get_compressed_size(RamureDocument *self);
void ramure_document_set_compressed_size(RamureDocument *self, const CompressedSize *size);

/* The selection is a node of the tree, or HUF_NONE. */
uint32_t ramure_document_get_selection(RamureDocument *self);
void ramure_document_select(RamureDocument *self, uint32_t node);

/* The step of the construction is the value of an adjustment, so that a slider can move it. */
GtkAdjustment *ramure_document_get_steps(RamureDocument *self);
uint32_t ramure_document_get_step(RamureDocument *self);

/* model/lesson.h has the ways to move it. */
Presented ramure_document_get_presented(RamureDocument *self);
void ramure_document_set_presented(RamureDocument *self, Presented presented);

/* A mode that the code does not allow is not set. */
bool ramure_document_can_build(RamureDocument *self, BuildMode mode);
BuildMode ramure_document_get_build_mode(RamureDocument *self);
void ramure_document_set_build_mode(RamureDocument *self, BuildMode mode);

/* Returns the document whose construction is being shown: this one, or under BUILD_ADAPTIVE one for
 * the adaptive tree of its first bytes. */
RamureDocument *ramure_document_get_build(RamureDocument *self);

/* Returns the student's own construction under BUILD_PRACTICE, and otherwise NULL. */
Practice *ramure_document_get_practice(RamureDocument *self);

/* The cursor is a root of the practice, or HUF_NONE. Set it after each change to the practice: that
 * emits "step-changed". */
uint32_t ramure_document_get_cursor(RamureDocument *self);
void ramure_document_set_cursor(RamureDocument *self, uint32_t root);

/* These return the state of each other page, which the document makes on demand and owns. The first
 * needs a symbol. */
RamureCoding *ramure_document_get_coding(RamureDocument *self);
RamureBitReading *ramure_document_get_bit_reading(RamureDocument *self);
RamureTrial *ramure_document_get_trial(RamureDocument *self);
RamureComparer *ramure_document_get_comparer(RamureDocument *self);

/* Calls ramure_comparer_set_wanted(), if there is a comparer. */
void ramure_document_want_comparison(RamureDocument *self, bool is_wanted);

HistogramOptions ramure_document_get_display(RamureDocument *self);
void ramure_document_set_display(RamureDocument *self, HistogramOptions display);

/* Takes the selection, the step and the slide of an earlier version of the source,
 * so that an edit does not lose the user's place. Under the same weights, the comparison holds too.
 * Call it before any view follows the document. */
void ramure_document_keep_position_of(RamureDocument *self, RamureDocument *earlier);
