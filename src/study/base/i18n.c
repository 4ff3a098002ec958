#include "study/base/i18n.h"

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
