/* Watches the file of a session. Once that has changed and stays still, the session reads it again.
 * Where that would be slow or would lose the user's edits, or if the file is gone, there is a
 * warning to show instead. */
#pragma once

#include "app/session/session.h"

/* A larger file is read again only when the user asks. */
#define MAX_RELOADED_BYTES ((off_t)32 * 1024 * 1024)

typedef enum {
    FILE_UNCHANGED,
    FILE_CHANGED,
    FILE_GONE,
} FileState;

/* It emits "changed" when its state changes. */
#define RAMURE_TYPE_FILE_WATCH (ramure_file_watch_get_type())
G_DECLARE_FINAL_TYPE(RamureFileWatch, ramure_file_watch, RAMURE, FILE_WATCH, GObject)

/* It looks at the file every `interval` milliseconds, and keeps the session alive. */
RamureFileWatch *ramure_file_watch_new(RamureSession *session, guint interval);

FileState ramure_file_watch_get_state(RamureFileWatch *self);

/* Returns the warning, or NULL in the state FILE_UNCHANGED. */
char *ramure_file_watch_describe(RamureFileWatch *self);
