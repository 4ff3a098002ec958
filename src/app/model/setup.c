#include "app/model/setup.h"

void setup_assign(Setup *setup, const Setup *value)
{
    Setup old = *setup;

    *setup = *value;
    setup->source = source_copy(&value->source);
    if (setup->file)
        g_object_ref(setup->file);
    shared_ref(setup->typed.tried);
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        setup->typed.texts[mode] = g_strdup(setup->typed.texts[mode]);

    source_clear(&old.source);
    g_clear_object(&old.file);
    shared_unref(old.typed.tried);
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        g_free((char *)old.typed.texts[mode]);
}

bool setup_reads_alike(const Setup *a, const Setup *b)
{
    const Source *one = &a->source;
    const Source *other = &b->source;

    /* Whether a table reads as a code depends on the digits that there are. */
    if (is_table_kind(one->kind) && arity_of(one->conventions) != arity_of(other->conventions))
        return false;
    return a->file == b->file && (a->file || g_strcmp0(one->text, other->text) == 0) &&
           one->kind == other->kind && one->unit == other->unit && one->block == other->block &&
           g_strcmp0(one->column, other->column) == 0 && one->from == other->from &&
           one->tree == other->tree && one->is_read_as_plain == other->is_read_as_plain;
}
