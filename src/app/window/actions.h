/* The actions of a window, which docs/scripting.md lists. Several files each add a group of them.
 */
#pragma once

#include "app/check/check.h"
#include "app/jobs/job.h"
#include "app/session/draft-keeper.h"
#include "app/widgets/notice-line.h"

/* The window owns the others, and this struct. */
typedef struct {
    GtkWindow *window;
    RamureSession *session;
    RamureJob *job;
    RamureNoticeLine *result_line; /* says where an export went, or why a paste did nothing */
    RamureDraftKeeper *drafts;
    RamureChecker *checker;
    RamureCheckScreen *check_screen;
} ActionContext;

typedef struct {
    const char *name;
    GCallback activate;         /* is given the target, and then the parameter if it has one */
    const char *parameter_type; /* or NULL */
    const char *condition;      /* the session's property that enables it, or NULL */
} Action;

/* Adds a table of actions, which ends with a zeroed row, to the window or to another group. */
void actions_add(const ActionContext *context, const Action *actions, gconstpointer target);
void actions_add_to(GActionMap *group, const ActionContext *context, const Action *actions,
                    gconstpointer target);

/* Adds an action whose state is the session's property of the same name. */
void actions_add_option(const ActionContext *context, const char *name, const char *condition);

/* Shows a sentence about a file that was written, and offers to show it in its folder. */
void actions_tell_written(RamureNoticeLine *result_line, const char *sentence, const char *path);

/* These save the lesson. They also ask before the window closes, or the source changes, on work
 * that would be lost. */
void lesson_actions_add(const ActionContext *context);

/* These change what the window studies: the source, how it is read, and how it is shown. */
void source_actions_add(const ActionContext *context);

/* These take a drawing elsewhere: they export, copy, print and present. */
void export_actions_add(const ActionContext *context);

/* These are the Check screen's own. The second function gives the checker what the window shows: a
 * compressed file is to be checked, and any other file or text is the original. */
void check_actions_add(const ActionContext *context);
void check_take_source(const ActionContext *context);

/* These compress or decompress the document, by adding it to the job. The second function
 * enables those that make sense now: call it after each change of the session or the job. */
void convert_actions_add(const ActionContext *context);
void convert_actions_update(const ActionContext *context);
