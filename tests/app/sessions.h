/* Short forms for the tests that drive a session. */
#pragma once

#include "app/session/session.h"

#define RUN_UNTIL(condition)                                                                       \
    while (!(condition))                                                                           \
    g_main_context_iteration(NULL, TRUE)

static inline void finish_loading(RamureSession *session)
{
    while (ramure_session_is_loading(session))
        g_main_context_iteration(NULL, TRUE);
}

static inline void open_file(RamureSession *session, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    ramure_session_open_file(session, file);
    finish_loading(session);
}

static inline void open_typed(RamureSession *session, SourceKind kind, const char *text)
{
    ramure_session_open_typed(session, kind, text);
    finish_loading(session);
}

#define SET(session, property, value)                                                              \
    (g_object_set(session, property, value, NULL), finish_loading(session))

static inline char *text_of(RamureSession *session)
{
    char *text = NULL;

    g_object_get(session, "text", &text, NULL);
    return text;
}

static inline const Code *code_of(RamureSession *session)
{
    return ramure_document_get_code(ramure_session_get_document(session));
}

static inline void count_finalized(gpointer count, GObject *object)
{
    g_atomic_int_inc((int *)count);
}

static inline void wait_until_set(const int *flag)
{
    while (!g_atomic_int_get(flag))
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(1000);
}
