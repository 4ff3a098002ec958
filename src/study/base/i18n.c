#include "study/base/i18n.h"

#include "config.h"
#include "study/base/memory.h"

#include <libgen.h>
#include <locale.h>
#include <unistd.h>

char *find_data_folder(const char *built_name, const char *content, const char *installed)
{
    AUTO_FREE char *program = realpath("/proc/self/exe", NULL);
    if (program) {
        /* In the build folder, a program stands in src/NAME/. */
        AUTO_FREE char *built = format("%s/../../%s", dirname(program), built_name);
        AUTO_FREE char *path = format("%s/%s", built, content);
        if (access(path, R_OK) == 0)
            return copy_string(built);
    }
    return copy_string(installed);
}

void i18n_init(void)
{
    AUTO_FREE char *catalogues =
        find_data_folder("po", "fr/LC_MESSAGES/" GETTEXT_PACKAGE ".mo", LOCALE_DIR);

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}

const char *translate_in_context(const char *key, const char *text)
{
    const char *translation = gettext(key);

    return translation == key ? text : translation;
}

const char *plural(const char *one, const char *many, uint64_t count)
{
    /* An unsigned long may have 32 bits. Plural rules look at the last digits only. */
    const uint64_t million = 1000000;

    return ngettext(one, many,
                    (unsigned long)(count < million ? count : count % million + million));
}
