/* This is what setting each property of a session does: most change a part of its setup. */
#include "app/session/session-private.h"

#include "base/choice.h"

/* Each of these changes a copy of the source, and returns whether there is anything to load. */
static bool choose_tree(RamureSession *self, Source *source, uint32_t tree)
{
    if (!self->setup.file || tree == source->tree)
        return false;

    /* Under any other rule or arity, or in blocks, a file would not show the tree that it stores.
     */
    source->kind = SOURCE_FILE;
    source->tree = tree;
    source->unit = &byte_unit;
    source->block = 1;
    source->rule = tree > 0 ? NULL : self->preferred_rule;
    source->conventions.arity = 2;
    return true;
}

static bool choose_course(RamureSession *self, Source *source, const Course *course)
{
    *source =
        (Source){SOURCE_HUF,
                 .text = source->text,
                 .unit = &byte_unit,
                 .block = 1,
                 .from = course_if_chosen(course),
                 .given = source->given,
                 .code = source->code,
                 .conventions = {2, source->conventions.left_digit, source->conventions.baseline}};
    return self->setup.file && course;
}

static bool choose_unit(RamureSession *self, Source *source, const char *name)
{
    const Unit *unit = find_row(all_units, name);
    bool is_code = g_str_equal(name, CODE_NAME);
    SourceKind kind = unit ? SOURCE_TEXT : is_code ? SOURCE_CODE : SOURCE_WEIGHTS;

    if (!unit && !is_code && (!g_str_equal(name, ROWS_NAME) || source->tree > 0))
        return false;
    if (!unit && self->setup.file) {
        Source table = ramure_session_default_source(self, kind);

        ramure_session_open_source(self, &table, self->setup.file);
        return false;
    }
    choose_tree(self, source, 0);
    if (is_code || source->kind == SOURCE_CODE) {
        source->block = 1;
        source->rule = ramure_session_default_source(self, kind).rule;
    }
    if (!self->setup.file)
        source->kind = kind;
    source->unit = unit;
    return true;
}

/* The user's habits are those of a binary code. They wait while it has more digits. */
static bool choose_arity(RamureSession *self, Source *source, unsigned arity)
{
    if (arity == arity_of(source->conventions))
        return false;
    source->conventions = arity == 2 ? ramure_session_default_source(self, source->kind).conventions
                                     : (Conventions){.arity = arity};
    return true;
}

static bool find_baseline(const char *name, Baseline *baseline)
{
    int place = find_choice(baseline_names, name);

    *baseline = place >= 0 ? (Baseline)place : *baseline;
    return place >= 0;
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
        source->rule = find_row(all_rules, text);
        return source->rule != NULL;
    case PROP_ARITY:
        return choose_arity(self, source, (unsigned)g_value_get_int(value));
    case PROP_LEFT:
        source->conventions.left_digit = (unsigned)g_value_get_int(value);
        return true;
    case PROP_BASELINE:
        return find_baseline(text, &source->conventions.baseline);
    case PROP_PREFERRED_LEFT:
        self->preferred.left_digit = (unsigned)g_value_get_int(value);
        return false;
    case PROP_PREFERRED_BASELINE:
        find_baseline(text, &self->preferred.baseline);
        return false;
    case PROP_FROM:
        return choose_course(self, source, find_row(all_courses, text));
    case PROP_TREE:
        return choose_tree(self, source, (uint32_t)g_value_get_int(value));
    case PROP_COLUMN:
        source->column = *text ? text : NULL;
        return true;
    case PROP_TEXT:
        source->text = text;

        /* An exercise is no longer the one that its number stands for. */
        source->name = source->exercise ? NULL : source->name;
        source->exercise = 0;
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

static Problem *check_choice(RamureSession *self, const Source *source, Property id)
{
    if ((id == PROP_RULE || id == PROP_BLOCK) && session_shows_code_alone(self))
        return problem_new(PROBLEM_CODE_IS_NOT_BUILT);
    return source_check(source);
}

/* A course keeps its conventions and its tie rule from one source to the next. But a baseline
 * for a table or for pixels belongs to that exercise. */
static void remember_choice(RamureSession *self, const Source *source, Property id)
{
    if (id == PROP_RULE)
        self->asks_for_code = source->rule == &given_rule;
    if (id == PROP_RULE && is_tie_rule(source->rule))
        self->preferred_rule = source->rule;
    if (id == PROP_LEFT && arity_of(source->conventions) == 2)
        self->preferred.left_digit = source->conventions.left_digit;
    if (id == PROP_BASELINE && arity_of(source->conventions) == 2 && !is_table_kind(source->kind) &&
        source->unit != &word_unit)
        self->preferred.baseline = source->conventions.baseline;
}

void session_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec)
{
    RamureSession *self = RAMURE_SESSION(object);
    Setup setup = self->setup;
    bool needs_load = choose(self, &setup.source, (Property)id, value);
    AUTO_PROBLEM *problem = needs_load ? check_choice(self, &setup.source, (Property)id) : NULL;

    if (needs_load && !problem) {
        setup.page = page_for(&setup.source, setup.page);
        remember_choice(self, &setup.source, (Property)id);
        session_change(self, &setup);
        return;
    }
    session_announce(self);
    if (problem)
        g_signal_emit_by_name(self, "refused", problem);
}
