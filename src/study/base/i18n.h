/* The user's language. All text in Ramure is UTF-8, whatever the locale. */
#pragma once

#include <libintl.h>
#include <stdint.h>

#define _(text) gettext(text)
#define N_(text) text
#define C_(context, text) translate_in_context(context "\004" text, text)

__attribute__((format_arg(2))) const char *translate_in_context(const char *key, const char *text);

/* ngettext() for a count of any size. */
__attribute__((format_arg(1), format_arg(2))) const char *plural(const char *one, const char *many,
                                                                 uint64_t count);
