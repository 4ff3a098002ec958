/* Properties whose values are those of a plain C enum. Actions and settings then know each value by
 * its name, such as "heaviest-left". */
#pragma once

#include <glib-object.h>

/* `value_names` gives the name of each value from 0 up, ends with NULL, and must last as long as
 * the program. The first call with a `type_name` registers that type. The default value is 0. */
GParamSpec *enum_property_new(const char *name, const char *type_name,
                              const char *const *value_names, GParamFlags flags);
