/* The fields of a session, for the files session-*.c that implement it. */
#pragma once

#include "app/base/task.h"
#include "app/session/history.h"
#include "app/session/session.h"

/* Views hear of changes in this order. The conditions come after these. */
typedef enum {
    PROP_UNIT = 1,
    PROP_BLOCK,
    PROP_RULE,
    PROP_ARITY,
    PROP_LEFT,
    PROP_BASELINE,
    PROP_FROM,
    PROP_TREE,
    PROP_COLUMN,
    PROP_TEXT,
    PROP_PREFERRED_RULE,
    PROP_PREFERRED_LEFT,
    PROP_PREFERRED_BASELINE,
    PROP_FILE,
    PROP_LOADING,
    PROP_FRACTION,
    PROP_DOCUMENT,
    PROP_PROBLEM,
    PROP_STATE,
    PROP_TEXT_PROBLEM,
    PROP_PAGE,
    PROP_WEIGHTS,
    PROP_HISTOGRAM_ORDER,
    PROP_LOGARITHMIC,
    FIRST_CONDITION,
} Property;

/* In the property "unit", these stand for the rows of a table or of a tree inside a file, and for a
 * code alone. */
#define ROWS_NAME "weights"
#define CODE_NAME "code"

typedef enum {
    CHANGE_USUAL,
    CHANGE_RESTORED, /* by Undo or Redo, so that it is not recorded again */
    CHANGE_IN_CLASS, /* a text that is typed on a slide, which no question may interrupt */
} Change;

/* Only the main thread touches a session. */
struct _RamureSession {
    GObject parent;

    /* What was asked for. Its text is never NULL, and stays while a file is open. */
    Setup setup;
    bool is_new_source; /* rather than the same one, edited or read another way */

    GHashTable *lesson_changes; /* for the next load alone, or NULL */

    /* The last setup that came to the screen. It has no storage until one has. */
    Setup work;
    History *history;
    Change change; /* the one that is on its way to the screen */

    /* What to do once the load ends. */
    bool asks_for_code; /* show the page Try a Code, unless a given code was found */

    Worker *worker;

    /* The load in progress, or NULL and 0. */
    RamureProgress *progress;
    guint progress_timer;

    Outcome outcome;
    FileVersion *document_version;

    /* What lasts from one source to the next. */
    char *last_typed[SOURCE_CODE + 1]; /* by kind */
    const Construction *preferred_rule;
    Conventions preferred; /* always binary */

    HistogramOptions display;

    GArray *announced; /* of GValue: what the views last heard of each property */
};

/* Takes a changed copy of the setup, and loads what it asks for. */
void session_change(RamureSession *self, const Setup *setup);

/* Notifies each property whose value has changed. Call it once the fields agree with each other. */
void session_announce(RamureSession *self);

/* Takes the setup as the work if it has come to the screen, and tells of any change. */
void session_follow_work(RamureSession *self);
bool session_can_move(RamureSession *self, HistorySide side);

/* Opens a source whose setup has its storage. */
void session_open(RamureSession *self, const Setup *setup);

void session_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec);
bool session_can_swap(RamureSession *self);

/* That may be so even though the setup asks for a table of weights. */
bool session_shows_code_alone(RamureSession *self);

/* Cancels the load and the comparison, and notifies nobody. */
void session_stop_work(RamureSession *self);

/* Returns this page, unless it would have nothing to show of a code alone. */
static inline Page page_for(const Source *source, Page page)
{
    return source->kind != SOURCE_CODE || page == PAGE_MESSAGE ? page : PAGE_OVERVIEW;
}
