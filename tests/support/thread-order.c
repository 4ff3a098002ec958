/* GLib is not built with ThreadSanitizer, which therefore cannot see its locks, and would take each
 * task for a race. The linker sends the application's calls through here, to tell it the order that
 * GLib promises and no more. */
#include <gio/gio.h>
#include <sanitizer/tsan_interface.h>

/* The linker and the sanitizer dictate these names. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
#define WRAP(result, name, ...)                                                                    \
    result __real_##name(__VA_ARGS__);                                                             \
    result __wrap_##name(__VA_ARGS__);                                                             \
    result __wrap_##name(__VA_ARGS__)

const char *__tsan_default_options(void);
const char *__tsan_default_options(void)
{
    return "ignore_noninstrumented_modules=1:halt_on_error=1";
}

/* ---- What comes before a thread's reference is dropped comes before the object is freed. ---- */

WRAP(void, g_object_unref, gpointer object)
{
    __tsan_release(object);
    __real_g_object_unref(object);
}

static void on_last_reference(gpointer unused, GObject *object)
{
    __tsan_acquire(object);
}

/* ---- A task is started, then works, then returns, then has its callback. ---- */

static void call_back(GObject *source, GAsyncResult *task, gpointer data)
{
    GAsyncReadyCallback callback = g_object_get_data(G_OBJECT(task), "real-callback");

    __tsan_acquire(task);
    callback(source, task, data);
    __tsan_release(task);
}

WRAP(GTask *, g_task_new, gpointer source, GCancellable *cancellable, GAsyncReadyCallback callback,
     gpointer data)
{
    GTask *task = __real_g_task_new(source, cancellable, callback ? call_back : NULL, data);

    g_object_set_data(G_OBJECT(task), "real-callback", callback);
    g_object_weak_ref(G_OBJECT(task), on_last_reference, NULL);
    if (source)
        g_object_weak_ref(source, on_last_reference, NULL);
    return task;
}

static void work_on(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
    GTaskThreadFunc work = g_object_get_data(G_OBJECT(task), "real-work");

    __tsan_acquire(task);
    work(task, source, data, cancellable);
    __tsan_release(task);
}

WRAP(void, g_task_run_in_thread, GTask *task, GTaskThreadFunc work)
{
    g_object_set_data(G_OBJECT(task), "real-work", work);
    __tsan_release(task);
    __real_g_task_run_in_thread(task, work_on);
}

/* This ends the tasks that a Worker runs. */
WRAP(void, g_task_return_boolean, GTask *task, gboolean result)
{
    __tsan_release(task);
    __real_g_task_return_boolean(task, result);
}

/* ---- An item is pushed before it is run. The application's pools run one at a time. ---- */

static void run_item(gpointer item, gpointer pool_function)
{
    GFunc *run = pool_function;

    __tsan_acquire(item);
    __tsan_acquire(run);
    (*run)(item, NULL);
    __tsan_release(run);
}

WRAP(GThreadPool *, g_thread_pool_new, GFunc run, gpointer data, gint threads,
     gboolean is_exclusive, GError **error)
{
    g_assert(threads == 1 && !data);
    return __real_g_thread_pool_new(run_item, g_memdup2(&run, sizeof run), 1, is_exclusive, error);
}

WRAP(gboolean, g_thread_pool_push, GThreadPool *pool, gpointer item, GError **error)
{
    __tsan_release(item);
    return __real_g_thread_pool_push(pool, item, error);
}
/* NOLINTEND(bugprone-reserved-identifier) */
