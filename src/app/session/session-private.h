/* The fields of a session, for the three files that implement it: session-properties.c,
 * session-loading.c and session-codes.c. */
#pragma once

#include "app/base/progress.h"
#include "app/base/worker.h"
#include "app/session/session.h"
#include "app/session/tree-list.h"

/* Only the main thread touches a session. */
struct _RamureSession {
    GObject parent;

    /* What was asked for. */
    Source source; /* without its strings, but for `column`, which it borrows */
    GFile *file;
    char *text;
    char *code;         /* the table of the given code, or NULL; it outlasts a change of rule */
    char *column;       /* the one that the user chose for the weights, or NULL */
    char *text_name;    /* of the file that the text was read from, or NULL */
    bool is_new_source; /* rather than the same one, edited or read another way */

    bool is_edited; /* the text is no longer the table that was opened */

    /* What to do once the load ends. */
    bool asks_for_code; /* show the page Try a Code, unless a given code was found */
    bool starts_practice;

    Worker *worker;

    /* The load in progress, or NULL and 0. */
    RamureProgress *progress;
    guint progress_timer;

    /* What came of it. */
    SessionState state;
    RamureDocument *document;
    Problem *problem;
    Problem *text_problem;
    FileVersion *version; /* of the file that was read, even into the text; or NULL */
    FileVersion *document_version;
    TreeList *trees; /* those inside the document's file, or NULL */

    /* What lasts from one source to the next. */
    char *last_text;
    char *last_table;
    Rule preferred_rule;
    Page page;
    RamureDisplayOptions *display;
};

/* Sets what is typed, without reading it. */
void session_set_text(RamureSession *self, const char *text);

/* Gives the display options to the document. */
void session_apply_display(RamureSession *self);

/* Cancels the load and the comparison, and notifies nobody. */
void session_stop_work(RamureSession *self);
