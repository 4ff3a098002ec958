/* What the actions of a window work on. The three *-actions.c files each add a group of them, and
 * docs/scripting.md lists them all. */
#pragma once

#include "app/jobs/queue.h"
#include "app/session/session.h"
#include "app/widgets/toast.h"

/* The window owns the others, and this struct. */
typedef struct {
    GtkWindow *window;
    RamureSession *session;
    RamureQueue *queue;
    RamureToast *toast; /* says where an export went */
} ActionContext;

static inline void enable_action(const ActionContext *context, const char *name, bool is_enabled)
{
    GAction *action = g_action_map_lookup_action(G_ACTION_MAP(context->window), name);

    g_simple_action_set_enabled(G_SIMPLE_ACTION(action), is_enabled);
}
