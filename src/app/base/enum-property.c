#include "app/base/enum-property.h"

static GType enum_type_from_names(const char *type_name, const char *const *value_names)
{
    GType type = g_type_from_name(type_name);

    if (type != G_TYPE_INVALID)
        return type;

    /* The type keeps this array for good. */
    GEnumValue *values = g_new0(GEnumValue, g_strv_length((char **)value_names) + 1);
    for (int i = 0; value_names[i]; i++)
        values[i] = (GEnumValue){i, value_names[i], value_names[i]};
    return g_enum_register_static(type_name, values);
}

GParamSpec *enum_property_new(const char *name, const char *type_name,
                              const char *const *value_names, GParamFlags flags)
{
    return g_param_spec_enum(name, NULL, NULL, enum_type_from_names(type_name, value_names), 0,
                             flags);
}
