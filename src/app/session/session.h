/* A session is what one window is studying: the user's setup, the load in progress, and the
 * document or the problem that came of it. It has no widget. Actions change it, and views follow
 * its properties.
 *
 * The properties unit, block, rule, arity, left, baseline, from, tree, column, text and page are
 * parts of the setup, and take the values of the actions of those names. Setting one reads the
 * source again only if its weights change. The properties weights, histogram-order and logarithmic
 * say how every document is drawn, and preferred-rule, preferred-left and preferred-baseline are
 * what a new source starts with.
 *
 * These can only be read: state, file, document, problem, text-problem, loading and fraction; and
 * the conditions that session-properties.c lists, such as can-swap.
 *
 * Signals:
 *   opened          a new source has become the document, rather than the same one read again
 *   load-ended      a load has given a document or a problem
 *   refused         a choice had no meaning with the others, and was not made; it has the Problem
 *   text-recalled   the text is one that was typed earlier, and has just been brought back
 *   work-changed    what ramure_session_get_work() gives has changed, or has been saved
 *   work-left       another source has replaced some unsaved work; it has that Setup */
#pragma once

#include "app/model/document.h"
#include "app/session/tree-list.h"
#include "code/exercises/exercise.h"

/* What the window should show. While a quick load runs, the state stays what it was. */
typedef enum {
    SESSION_START,
    SESSION_BLANK,   /* a first load has only just begun, so nothing shows yet */
    SESSION_LOADING, /* a file has taken long enough for its progress to show */
    SESSION_FAILED,
    SESSION_DOCUMENT,
} SessionState;

/* The name of each state. The list ends with NULL. */
extern const char *const session_state_names[];

#define RAMURE_TYPE_SESSION (ramure_session_get_type())
G_DECLARE_FINAL_TYPE(RamureSession, ramure_session, RAMURE, SESSION, GObject)

RamureSession *ramure_session_new(void);

/* ---- Choosing a source. Each of these cancels the load in progress. ---- */

/* `file` takes the place of the source's path, and is NULL for a text or a typed table. The file of
 * a table is read into the text, and is never written. */
void ramure_session_open_source(RamureSession *self, const Source *source, GFile *file);

/* Returns a source of this kind with no content yet, the usual unit and the preferred choices. */
Source ramure_session_default_source(RamureSession *self, SourceKind kind);

/* A name that ends in .HUF, .hf or .huff is read as a compressed file, and one that ends in .ramure
 * as a lesson. The second function changes some of its choices, as lesson_read() says. */
void ramure_session_open_file(RamureSession *self, GFile *file);
void ramure_session_open_lesson(RamureSession *self, GFile *file, GHashTable *changes);
void ramure_session_open_table_file(RamureSession *self, GFile *file);

/* The kind is SOURCE_TEXT, SOURCE_WEIGHTS or SOURCE_CODE. With a NULL text, the last one that was
 * typed of that kind comes back. */
void ramure_session_open_typed(RamureSession *self, SourceKind kind, const char *text);

/* Returns a source with the rule and the conventions that exercises follow: those on screen, where
 * a student can follow them. */
Source ramure_session_exercise_choices(RamureSession *self, ExerciseForm form);

/* Opens the text of a numbered exercise, perhaps for the student to build its tree. */
void ramure_session_open_exercise(RamureSession *self, uint32_t number, bool is_practised);

/* Opens another text or table, to be read in the same way as the source that it replaces. A faulty
 * table is refused with its problem, and replaces nothing. */
Problem *ramure_session_retype(RamureSession *self, const char *text);

/* Reads the file again. That of a table takes the place of the text. There must be a file or a
 * version. */
void ramure_session_reload_file(RamureSession *self);

/* Reads the file again as plain bytes, even if it is a .HUF. */
void ramure_session_read_as_plain(RamureSession *self);

/* Leaves a load or a failure for the last document, or for the start page if there is none. */
void ramure_session_go_back(RamureSession *self);
void ramure_session_go_to_start(RamureSession *self);

/* Returns the columns of the table that could be its weights, if there is any doubt. */
GStrv ramure_session_list_columns(RamureSession *self);

/* ---- A given code. Each of these needs a tree, and makes the rule "given" if it succeeds. ---- */

/* Uses the code that is being tried, if it is a whole prefix code. */
void ramure_session_use_tried_code(RamureSession *self);

/* Tries a pasted table of codes, if the page or the rule calls for one or if it is a whole prefix
 * code for this source. It also uses it if the rule calls for one. Returns false if the text should
 * be taken as a new source instead. */
bool ramure_session_paste_code(RamureSession *self, const char *table);

/* Swaps the branches of the selected node, of its parent if it is a leaf, or else of the root. */
void ramure_session_swap(RamureSession *self);

/* ---- How the source is read and shown ---- */

/* Its file is the last that was asked for, whether it opened or not. */
const Setup *ramure_session_get_setup(RamureSession *self);

/* Says whether the symbols are those of a table or of a code alone, or of a tree inside a file. */
bool ramure_session_reads_rows(RamureSession *self);

/* ---- The user's work ---- */

/* Returns the last setup that came to the screen, even with a faulty text; or NULL if none has. */
const Setup *ramure_session_get_work(RamureSession *self);

/* These go back and forth among the sources, the texts, the choices, the codes and the messages. */
void ramure_session_undo(RamureSession *self);
void ramure_session_redo(RamureSession *self);

/* Undoes the last change, so that it cannot be redone. */
void ramure_session_take_back(RamureSession *self);

/* Records that a setup has been written to the file of a lesson. */
void ramure_session_note_saved(RamureSession *self, const Setup *saved, FileVersion *version);

/* ---- What came of it ---- */

typedef struct {
    SessionState state;
    RamureDocument *document; /* the last that loaded, in any state; or NULL if none has */
    TreeList *trees;          /* those inside its file, or NULL */
    FileVersion *version;     /* of the file that was last read, even in vain or into the text */
    Problem *problem;         /* why a file did not open, in the state SESSION_FAILED */

    /* While what is typed is wrong, the last document stays, so that the tree does not vanish at
     * each half-typed number. */
    Problem *text_problem;
} Outcome;

const Outcome *ramure_session_get_outcome(RamureSession *self);
SessionState ramure_session_get_state(RamureSession *self);
RamureDocument *ramure_session_get_document(RamureSession *self);
bool ramure_session_is_loading(RamureSession *self);

/* Says whether the text that was read from the file of a table has been changed since, or has
 * become part of a lesson. */
bool ramure_session_is_edited(RamureSession *self);

/* These say whether there is a tree to export or project, and bytes to compress, right now. */
bool ramure_session_has_tree(RamureSession *self);
bool ramure_session_can_convert(RamureSession *self);
