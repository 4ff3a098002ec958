#include "app/lesson-files/lesson-keys.h"

#include <string.h>

const char *const source_kind_names[] = {"file", "compressed", "text", "weights", "code", NULL};
const char *const build_mode_names[] = {"steps", "reduction", "adaptive", "practice", NULL};
const char *const coding_mode_names[] = {"encode", "decode", NULL};

static void add_line(GChecksum *checksum, const char *text)
{
    g_checksum_update(checksum, (const guchar *)text, (gssize)strlen(text));
    g_checksum_update(checksum, (const guchar *)"\n", 1);
}

char *lesson_checksum(GKeyFile *keys)
{
    g_autoptr(GChecksum) checksum = g_checksum_new(G_CHECKSUM_SHA256);
    g_auto(GStrv) groups = g_key_file_get_groups(keys, NULL);

    for (char **group = groups; *group; group++) {
        g_auto(GStrv) names = g_key_file_get_keys(keys, *group, NULL, NULL);

        add_line(checksum, *group);
        for (char **name = names; *name; name++) {
            g_autofree char *value = g_key_file_get_value(keys, *group, *name, NULL);

            if (g_str_equal(*group, HEADER_GROUP) && g_str_equal(*name, "checksum"))
                continue;
            add_line(checksum, *name);
            add_line(checksum, value);
        }
    }
    return g_strdup(g_checksum_get_string(checksum));
}
