/* GObject types for plain C enums, so that they can be the types of properties. Actions and
 * settings then know each value by its name, such as "heaviest-left". */
#pragma once

#include <glib-object.h>

/* Registers the type when first called with its name. `value_names` gives the name of each value
 * from 0 up, ends with NULL, and must last as long as the program. For the main thread only. */
GType enum_type_from_names(const char *type_name, const char *const *value_names);
