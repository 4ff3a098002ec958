/* This module translates text into the user's language with gettext ("i18n" is short for
 * "internationalisation"). All text in Ramure is UTF-8, whatever the locale. A translation is never
 * freed. */
#pragma once

#include <libintl.h>
#include <stdint.h>

/* Returns the translation of a text. */
#define _(text) gettext(text)

/* Only marks a text for translators, where no call is allowed, as in a static array. Pass it to _()
 * when it is used. */
#define N_(text) (text)

/* Marks the two forms of a text in the same way, as an array to pass to plural(). */
#define N_PLURAL(one, many)                                                                        \
    {                                                                                              \
        one, many                                                                                  \
    }

/* Translates a text that has several meanings. The context tells translators which one is meant. */
#define C_(context, text) translate_in_context(context "\004" text, text)

/* Does the work of C_(). It returns the translation of `key`, or `text` if there is none. */
__attribute__((format_arg(2))) const char *translate_in_context(const char *key, const char *text);

/* Returns the translation of `one` or of `many`, whichever suits the count. Unlike ngettext(), it
 * takes a count of any size. */
__attribute__((format_arg(1), format_arg(2))) const char *plural(const char *one, const char *many,
                                                                 uint64_t count);
