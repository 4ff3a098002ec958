/* A setup is all that the user has chosen in one window, as one plain value. To change something,
 * copy the struct, change the copy, and assign it. */
#pragma once

#include "app/base/file-version.h"
#include "app/model/page-names.h"
#include "sources/source.h"

#include <gio/gio.h>

#define LESSON_EXTENSION ".ramure"
#define MAX_TYPED_MESSAGE 4096 /* in bytes */

typedef enum {
    ENCODING,
    DECODING,
} CodingMode;

/* This is how the construction is shown. */
typedef enum {
    BUILD_STEPS,
    BUILD_REDUCTION,
    BUILD_ADAPTIVE,
    BUILD_PRACTICE,
    BUILD_MODES,
} BuildMode;

/* This is what the user has typed and chosen on the pages. It outlasts an edit of the source. */
typedef struct {
    BuildMode build_mode;
    CodingMode mode;
    const char *texts[2];   /* by mode: a message and some bits. Either may be NULL. */
    const Codewords *tried; /* on the page Try a Code, or NULL */
} Typed;

typedef struct {
    Source source; /* with its unit, its block, its rule and its given code */
    GFile *file;   /* takes the place of the source's path and text; NULL for what is typed */
    Typed typed;
    Page page;
    bool is_file_a_copy;     /* the file came out of a lesson, so its folder is not the user's */
    struct Storage *storage; /* NULL outside a session */
} Setup;

typedef enum {
    DRAFT_NONE,
    DRAFT_KEPT,
    DRAFT_FAILED,
} DraftState;

/* A storage says where the work on one source is kept. It counts its references, since every setup
 * of that source shares it. But it changes, so only the main thread may read it. */
typedef struct Storage {
    Setup saved;         /* as it was opened, or last saved; it has no storage */
    FileVersion *lesson; /* the lesson's file as it was then, or NULL */
    char *draft_name;
    DraftState draft_state;
} Storage;

/* With a NULL setup, all that is in the source counts as the user's work. */
Storage *storage_new(const Setup *opened);
void storage_set_saved(Storage *storage, const Setup *saved);

/* Gives *setup strings and references of its own, equal to those of `value`. It drops those that it
 * had, which `value` may share. */
void setup_assign(Setup *setup, const Setup *value);

static inline void setup_clear(Setup *setup)
{
    setup_assign(setup, &(Setup){0});
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Setup, setup_clear)

/* Returns the name of the source, or else the start of its text, on one short line. */
char *setup_title(const Setup *setup);

/* Either may return NULL. The second is a file of the user's, near which a chooser may start. */
GFile *setup_lesson_file(const Setup *setup);
GFile *setup_nearby_file(const Setup *setup);

/* Says whether two setups have the same weights, so that they differ at most in what is made of
 * those. */
bool setup_reads_alike(const Setup *a, const Setup *b);

/* The first says whether they have the same source and code, and the second the same pages too. */
bool setup_codes_alike(const Setup *a, const Setup *b);
bool setup_equal(const Setup *a, const Setup *b);

bool have_same_messages(const Typed *a, const Typed *b);

/* The first says whether a lesson differs from its file, in more than what it shows. The second
 * also holds where there is no lesson, but something was typed or a code was given. */
bool setup_has_unsaved_lesson(const Setup *setup);
bool setup_has_unsaved_work(const Setup *setup);
