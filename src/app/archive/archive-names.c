/* Implements the functions of archive.h that name an archive, and that know one. */
#include "app/archive/archive.h"

#include <string.h>

#define TAR_SIGNATURE "ustar"
#define TAR_SIGNATURE_OFFSET 257

char *archive_top_name(const char *folder)
{
    return g_str_equal(folder, "/") ? g_strdup("root") : g_path_get_basename(folder);
}

char *archive_name_for(const char *folder)
{
    g_autofree char *name = archive_top_name(folder);

    return g_strconcat(name, ".tar.HUF", NULL);
}

char *archive_stem(const char *path)
{
    if (!has_compressed_extension(path))
        return NULL;

    g_autofree char *name = g_path_get_basename(path);
    char *end = strrchr(name, '.');

    while (end > name && strchr("0123456789 ()-_", end[-1]))
        end--;
    if (end - name <= 4 || g_ascii_strncasecmp(end - 4, ".tar", 4) != 0)
        return NULL;
    return g_strndup(name, (size_t)(end - 4 - name));
}

bool has_archive_name(const char *path)
{
    g_autofree char *stem = archive_stem(path);

    return stem != NULL;
}

bool starts_as_tar(Bytes start)
{
    return start.size >= TAR_SIGNATURE_OFFSET + strlen(TAR_SIGNATURE) &&
           memcmp(start.data + TAR_SIGNATURE_OFFSET, TAR_SIGNATURE, strlen(TAR_SIGNATURE)) == 0;
}
