#include "base/i18n.h"

const char *translate_in_context(const char *key, const char *text)
{
    const char *translation = gettext(key);

    return translation == key ? text : translation;
}

const char *plural(const char *one, const char *many, uint64_t count)
{
    /* ngettext() takes an unsigned long, which may have only 32 bits. Plural rules look only at the
     * last digits of a large count, so a smaller number with the same last digits will do. */
    const uint64_t million = 1000000;

    return ngettext(one, many,
                    (unsigned long)(count < million ? count : count % million + million));
}
