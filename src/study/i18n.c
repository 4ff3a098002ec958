#include "study/i18n.h"

#include "config.h"
#include "study/memory.h"

#include <libgen.h>
#include <locale.h>
#include <unistd.h>

/* A program that runs from its build folder, src/NAME/, finds the catalogues built beside it. */
static char *find_catalogues(void)
{
    AUTO_FREE char *program = realpath("/proc/self/exe", NULL);

    if (program) {
        AUTO_FREE char *built = format("%s/../../po", dirname(program));
        AUTO_FREE char *french = format("%s/fr/LC_MESSAGES/" GETTEXT_PACKAGE ".mo", built);
        if (access(french, R_OK) == 0)
            return copy_string(built);
    }
    return copy_string(LOCALE_DIR);
}

void i18n_init(void)
{
    AUTO_FREE char *catalogues = find_catalogues();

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
