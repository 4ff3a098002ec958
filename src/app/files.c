#include "app/files.h"

#include "study/i18n.h"
#include "study/messages.h"
#include "study/utf8.h"

#include <sys/stat.h>

char *file_display_name(GFile *file)
{
    g_autofree char *name = g_file_get_basename(file);
    g_autofree char *uri = g_file_get_uri(file);

    return utf8_printable(name && !g_str_equal(name, "/") ? name : uri);
}

char *file_source_path(GFile *file, char **problem)
{
    g_autofree char *path = g_file_get_path(file);
    g_autofree char *name = file_display_name(file);
    g_autofree char *quoted = quote_name(name);
    struct stat info;

    if (!path) {
        *problem = g_strdup_printf(_("%s is not a file on this computer’s disks. Copy it to a "
                                     "folder here first."),
                                   quoted);
        return NULL;
    }

    /* A pipe gives its bytes once, and a device may never end. */
    if (stat(path, &info) == 0 && !S_ISREG(info.st_mode) && !S_ISDIR(info.st_mode)) {
        *problem =
            g_strdup_printf(_("%s is a device, a pipe or a socket, not an ordinary file."), quoted);
        return NULL;
    }
    return g_steal_pointer(&path);
}
