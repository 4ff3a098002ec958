#include "app/window/actions.h"

#include "app/base/signals.h"
#include "base/i18n.h"

static void add_action(GActionMap *group, const ActionContext *context, GSimpleAction *action,
                       const char *condition)
{
    if (condition)
        g_object_bind_property(context->session, condition, action, "enabled",
                               G_BINDING_SYNC_CREATE);
    g_action_map_add_action(group, G_ACTION(action));
}

void actions_add(const ActionContext *context, const Action *actions, gconstpointer target)
{
    actions_add_to(G_ACTION_MAP(context->window), context, actions, target);
}

void actions_add_to(GActionMap *group, const ActionContext *context, const Action *actions,
                    gconstpointer target)
{
    for (const Action *row = actions; row->name; row++) {
        g_autoptr(GSimpleAction) action = g_simple_action_new(
            row->name, row->parameter_type ? G_VARIANT_TYPE(row->parameter_type) : NULL);

        g_signal_connect_swapped(action, "activate", row->activate, (gpointer)target);
        add_action(group, context, action, row->condition);
    }
}

/* GPropertyAction would do this, but it cannot be disabled, and it warns of a value that it does
 * not know, which a script may well send. */
static void set_option(GAction *action, GVariant *state, gpointer session)
{
    const char *name = g_action_get_name(action);
    GParamSpec *spec = g_object_class_find_property(G_OBJECT_GET_CLASS(session), name);
    g_auto(GValue) value = G_VALUE_INIT;

    g_dbus_gvariant_to_gvalue(state, &value);
    if (!G_IS_PARAM_SPEC_ENUM(spec)) {
        g_param_value_validate(spec, &value);
        g_object_set_property(session, name, &value);
        return;
    }

    const GEnumValue *named =
        g_enum_get_value_by_nick(G_PARAM_SPEC_ENUM(spec)->enum_class, g_value_get_string(&value));
    if (named)
        g_object_set(session, name, named->value, NULL);
}

static GVariant *state_of(RamureSession *session, const char *name)
{
    g_auto(GValue) value = G_VALUE_INIT;

    g_object_get_property(G_OBJECT(session), name, &value);
    if (G_VALUE_HOLDS_INT(&value))
        return g_variant_new_int32(g_value_get_int(&value));
    if (G_VALUE_HOLDS_BOOLEAN(&value))
        return g_variant_new_boolean(g_value_get_boolean(&value));
    if (G_VALUE_HOLDS_STRING(&value))
        return g_variant_new_string(g_value_get_string(&value));
    return g_variant_new_take_string(g_enum_to_string(value.g_type, g_value_get_enum(&value)));
}

static void show_option(GSimpleAction *action, GParamSpec *spec, RamureSession *session)
{
    g_simple_action_set_state(action, state_of(session, spec->name));
}

/* An option that is on or off has no parameter, and activating it turns it over. */
void actions_add_option(const ActionContext *context, const char *name, const char *condition)
{
    GVariant *state = state_of(context->session, name);
    bool is_switch = g_variant_is_of_type(state, G_VARIANT_TYPE_BOOLEAN);
    g_autoptr(GSimpleAction) action =
        g_simple_action_new_stateful(name, is_switch ? NULL : g_variant_get_type(state), state);
    g_autofree char *signal = g_strconcat("notify::", name, NULL);

    g_signal_connect_object(action, "change-state", G_CALLBACK(set_option), context->session, 0);
    follow_signal(context->session, signal, show_option, action);
    add_action(G_ACTION_MAP(context->window), context, action, condition);
}

void actions_tell_written(RamureNoticeLine *result_line, const char *sentence, const char *path)
{
    g_object_set_data_full(G_OBJECT(result_line), "file", g_file_new_for_path(path),
                           g_object_unref);
    ramure_notice_line_show(result_line, NOTICE_RESULT, sentence);
    ramure_notice_line_offer(result_line, _("Show in Folder"));
}
