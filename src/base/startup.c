#include "base/startup.h"

#include "base/memory.h"
#include "config.h"

#include <libgen.h>
#include <libintl.h>
#include <locale.h>
#include <unistd.h>

char *find_data_folder(const char *built_name, const char *expected_file, const char *installed)
{
    AUTO_FREE char *program = realpath("/proc/self/exe", NULL);

    if (program) {
        /* In the build folder, a program stands in src/NAME/. */
        AUTO_FREE char *built = format("%s/../../%s", dirname(program), built_name);
        AUTO_FREE char *path = format("%s/%s", built, expected_file);

        if (access(path, R_OK) == 0)
            return copy_string(built);
    }
    return copy_string(installed);
}

void use_users_language(void)
{
    AUTO_FREE char *catalogues =
        find_data_folder("po", "fr/LC_MESSAGES/" GETTEXT_PACKAGE ".mo", LOCALE_DIR);

    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, catalogues);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);
}
