/* This is what setting each property of a session does: most change a part of its setup. */
#include "app/session/session-private.h"

#include "base/choice.h"

/* Each of these changes a copy of the source, and returns whether there is anything to load. */
static bool choose_tree(RamureSession *self, Source *source, uint32_t tree)
{
    if (!self->setup.file || tree == source->tree)
        return false;

    /* Under any other rule, or in blocks, a file would not show the tree that it stores. */
    source->kind = SOURCE_FILE;
    source->tree = tree;
    source->unit = &byte_unit;
    source->block = 1;
    source->rule = tree > 0 ? NULL : self->preferred_rule;
    return true;
}

static bool choose_course(RamureSession *self, Source *source, const Course *course)
{
    *source = (Source){SOURCE_HUF,
                       .text = source->text,
                       .unit = &byte_unit,
                       .block = 1,
                       .from = course_if_chosen(course),
                       .given = source->given,
                       .code = source->code};
    return self->setup.file && course;
}

static bool choose_unit(RamureSession *self, Source *source, const char *name)
{
    const Unit *unit = find_row(all_units, name);

    if (!unit && (!g_str_equal(name, ROWS_NAME) || source->tree > 0))
        return false;
    if (!unit && self->setup.file) {
        ramure_session_open_table_file(self, self->setup.file);
        return false;
    }
    choose_tree(self, source, 0);
    if (!self->setup.file)
        source->kind = unit ? SOURCE_TEXT : SOURCE_WEIGHTS;
    self->is_edited |= unit && !self->setup.file;
    source->unit = unit;
    return true;
}

static bool choose_rule(RamureSession *self, Source *source, const Construction *rule)
{
    if (!rule)
        return false;
    source->rule = rule;
    self->asks_for_code = rule == &given_rule;
    self->preferred_rule = rule == &given_rule ? self->preferred_rule : rule;
    return true;
}

static bool choose(RamureSession *self, Source *source, Property id, const GValue *value)
{
    const char *text =
        G_VALUE_HOLDS_STRING(value) && g_value_get_string(value) ? g_value_get_string(value) : "";

    switch (id) {
    case PROP_UNIT:
        return choose_unit(self, source, text);
    case PROP_BLOCK:
        source->block = (unsigned)g_value_get_int(value);
        return true;
    case PROP_RULE:
        return choose_rule(self, source, find_row(all_rules, text));
    case PROP_FROM:
        return choose_course(self, source, find_row(all_courses, text));
    case PROP_TREE:
        return choose_tree(self, source, (uint32_t)g_value_get_int(value));
    case PROP_COLUMN:
        source->column = *text ? text : NULL;
        return true;
    case PROP_TEXT:
        self->is_edited = true;
        source->text = text;
        if (!self->outcome
                 .version) /* an exercise is no longer the one that its number stands for */
            source->name = NULL;
        return true;
    case PROP_PREFERRED_RULE:
        self->preferred_rule =
            find_row(all_rules, text) ? find_row(all_rules, text) : self->preferred_rule;
        return false;
    case PROP_PAGE:
        self->setup.page = (Page)g_value_get_enum(value);
        return false;
    case PROP_WEIGHTS:
        self->display.weights = (WeightDisplay)g_value_get_enum(value);
        break;
    case PROP_HISTOGRAM_ORDER:
        self->display.order = (HistogramOrder)g_value_get_enum(value);
        break;
    default:
        self->display.is_logarithmic = g_value_get_boolean(value);
    }
    if (self->outcome.document)
        ramure_document_set_display(self->outcome.document, self->display);
    return false;
}

void session_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    RamureSession *self = RAMURE_SESSION(object);
    Setup setup = self->setup;

    if (choose(self, &setup.source, (Property)id, value))
        session_change(self, &setup);
    else
        session_announce(self);
}
