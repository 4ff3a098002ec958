#include "app/model/display-options.h"

#include "app/base/enum-property.h"

struct _RamureDisplayOptions {
    GObject parent;
    HistogramOptions values;
};

G_DEFINE_FINAL_TYPE(RamureDisplayOptions, ramure_display_options, G_TYPE_OBJECT)

enum {
    PROP_WEIGHTS = 1,
    PROP_HISTOGRAM_ORDER,
    PROP_LOGARITHMIC,
    PROPERTY_COUNT,
};

const char *const display_option_names[] = {"weights", "histogram-order", "logarithmic", NULL};

HistogramOptions ramure_display_options_get_values(RamureDisplayOptions *self)
{
    g_return_val_if_fail(RAMURE_IS_DISPLAY_OPTIONS(self), (HistogramOptions){0});

    return self->values;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const HistogramOptions *values = &RAMURE_DISPLAY_OPTIONS(object)->values;

    if (id == PROP_WEIGHTS)
        g_value_set_enum(value, (int)values->weights);
    else if (id == PROP_HISTOGRAM_ORDER)
        g_value_set_enum(value, (int)values->order);
    else if (id == PROP_LOGARITHMIC)
        g_value_set_boolean(value, values->is_logarithmic);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    HistogramOptions *values = &RAMURE_DISPLAY_OPTIONS(object)->values;

    if (id == PROP_WEIGHTS)
        values->weights = (WeightDisplay)g_value_get_enum(value);
    else if (id == PROP_HISTOGRAM_ORDER)
        values->order = (HistogramOrder)g_value_get_enum(value);
    else if (id == PROP_LOGARITHMIC)
        values->is_logarithmic = g_value_get_boolean(value);
    else
        G_OBJECT_WARN_INVALID_PROPERTY_ID(object, id, spec);
}

static void ramure_display_options_class_init(RamureDisplayOptionsClass *class)
{
    static const char *const weight_names[] = {"automatic", "counts", "percent", NULL};
    static const char *const order_names[] = {"frequency", "value", NULL};
    static GParamSpec *properties[PROPERTY_COUNT];

    G_OBJECT_CLASS(class)->get_property = get_property;
    G_OBJECT_CLASS(class)->set_property = set_property;
    properties[PROP_WEIGHTS] =
        enum_property_new("weights", "RamureWeights", weight_names, G_PARAM_READWRITE);
    properties[PROP_HISTOGRAM_ORDER] = enum_property_new("histogram-order", "RamureHistogramOrder",
                                                         order_names, G_PARAM_READWRITE);
    properties[PROP_LOGARITHMIC] =
        g_param_spec_boolean("logarithmic", NULL, NULL, FALSE, G_PARAM_READWRITE);
    g_object_class_install_properties(G_OBJECT_CLASS(class), PROPERTY_COUNT, properties);
}

static void ramure_display_options_init(RamureDisplayOptions *self)
{
}
