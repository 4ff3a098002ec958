#include "app/archive/removal.h"

#include "app/archive/folder-walk.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

#define PATIENCE_US 100000
#define PAUSE_US 1000

static atomic_uint removals_under_way;

static int remove_at(int parent, const char *name)
{
    if (unlinkat(parent, name, 0) == 0)
        return 0;
    if (errno != EISDIR)
        return errno;

    fchmodat(parent, name, S_IRWXU, 0); /* nothing can be taken out of a read-only folder */

    int folder = openat(parent, name, O_RDONLY | O_DIRECTORY | O_CLOEXEC | O_NOFOLLOW);
    if (folder < 0)
        return errno;

    g_autoptr(GPtrArray) names = folder_list_names(folder);
    int error = names ? 0 : errno;
    for (guint i = 0; names && i < names->len && !error; i++)
        error = remove_at(folder, names->pdata[i]);
    close(folder);
    return error || unlinkat(parent, name, AT_REMOVEDIR) == 0 ? error : errno;
}

int remove_with_contents(const char *path)
{
    return remove_at(AT_FDCWD, path);
}

static void *remove_and_free(void *path)
{
    remove_with_contents(path);
    g_free(path);
    removals_under_way--;
    return NULL;
}

static void *close_removed_file(void *descriptor)
{
    close(GPOINTER_TO_INT(descriptor));
    removals_under_way--;
    return NULL;
}

static void wait_until(gint64 deadline)
{
    while (removals_under_way > 0 && g_get_monotonic_time() < deadline)
        g_usleep(PAUSE_US);
}

static void start_removal(void *(*run)(void *data), void *data)
{
    pthread_t thread;

    removals_under_way++;
    if (pthread_create(&thread, NULL, run, data) == 0)
        pthread_detach(thread);
    else
        run(data);
    wait_until(g_get_monotonic_time() + PATIENCE_US);
}

void remove_without_waiting_long(const char *path)
{
    start_removal(remove_and_free, g_strdup(path));
}

void close_without_waiting_long(int descriptor)
{
    start_removal(close_removed_file, GINT_TO_POINTER(descriptor));
}

void wait_for_removals(void)
{
    wait_until(G_MAXINT64);
}
