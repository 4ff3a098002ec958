#include "app/model/setup.h"

#include "app/base/files.h"
#include "base/text/utf8.h"

#define MAX_TITLE_CHARACTERS 40

void setup_assign(Setup *setup, const Setup *value)
{
    Setup old = *setup;

    *setup = *value;
    setup->source = source_copy(&value->source);
    if (setup->file)
        g_object_ref(setup->file);
    shared_ref(setup->storage);
    shared_ref(setup->typed.tried);
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        setup->typed.texts[mode] = g_strdup(setup->typed.texts[mode]);

    source_clear(&old.source);
    g_clear_object(&old.file);
    shared_unref(old.storage);
    shared_unref(old.typed.tried);
    for (CodingMode mode = ENCODING; mode <= DECODING; mode++)
        g_free((char *)old.typed.texts[mode]);
}

static void clear_storage(void *value)
{
    Storage *storage = value;

    setup_clear(&storage->saved);
    shared_unref(storage->lesson);
    g_free(storage->draft_name);
}

Storage *storage_new(const Setup *opened)
{
    Storage *storage = shared_new(sizeof *storage, clear_storage);
    g_autofree char *unique = g_uuid_string_random();

    storage->draft_name = g_strconcat(unique, LESSON_EXTENSION, NULL);
    if (opened)
        storage_set_saved(storage, opened);
    return storage;
}

void storage_set_saved(Storage *storage, const Setup *saved)
{
    Setup alone = *saved;

    alone.storage = NULL;
    setup_assign(&storage->saved, &alone);
}

char *setup_title(const Setup *setup)
{
    g_autofree char *name =
        setup->file ? file_display_name(setup->file) : g_strdup(setup->source.name);
    const char *text = setup->source.text ? setup->source.text : "";

    return g_strdelimit(utf8_shorten(name ? name : text, MAX_TITLE_CHARACTERS), "\t\r\n", ' ');
}

GFile *setup_lesson_file(const Setup *setup)
{
    return setup->storage && setup->storage->lesson ? setup->storage->lesson->file : NULL;
}

GFile *setup_nearby_file(const Setup *setup)
{
    return setup->file && !setup->is_file_a_copy ? setup->file : setup_lesson_file(setup);
}

/* ---- Comparing ------------------------------------------------------------------------------- */

static bool texts_equal(const char *a, const char *b)
{
    return g_str_equal(a ? a : "", b ? b : "");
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

static bool have_same_given_code(const Source *a, const Source *b)
{
    return codewords_equal(a->given, b->given) && texts_equal(a->code, b->code);
}

static const Construction *rule_of(const Source *source)
{
    return source->rule ? source->rule : &lightest_left_rule;
}

/* The kind of a file is not the user's choice, but what reading it found. */
bool setup_codes_alike(const Setup *a, const Setup *b)
{
    Setup same_kind = *b;
    Conventions one = a->source.conventions;
    Conventions other = b->source.conventions;

    same_kind.source.kind = a->file ? a->source.kind : b->source.kind;
    return setup_reads_alike(a, &same_kind) && rule_of(&a->source) == rule_of(&b->source) &&
           have_same_given_code(&a->source, &b->source) && arity_of(one) == arity_of(other) &&
           one.left_digit == other.left_digit && one.baseline == other.baseline;
}

bool have_same_messages(const Typed *a, const Typed *b)
{
    return texts_equal(a->texts[ENCODING], b->texts[ENCODING]) &&
           texts_equal(a->texts[DECODING], b->texts[DECODING]);
}

static bool are_typed_alike(const Typed *a, const Typed *b)
{
    return have_same_messages(a, b) && codewords_equal(a->tried, b->tried);
}

bool setup_equal(const Setup *a, const Setup *b)
{
    return setup_codes_alike(a, b) && are_typed_alike(&a->typed, &b->typed) && a->page == b->page &&
           a->typed.mode == b->typed.mode && a->typed.build_mode == b->typed.build_mode;
}

bool setup_has_unsaved_lesson(const Setup *setup)
{
    const Setup *saved = &setup->storage->saved;

    return setup->storage->lesson &&
           !(setup_codes_alike(setup, saved) && are_typed_alike(&setup->typed, &saved->typed));
}

bool setup_has_unsaved_work(const Setup *setup)
{
    const Setup *saved = &setup->storage->saved;

    if (setup->storage->lesson)
        return setup_has_unsaved_lesson(setup);
    if (!setup->file && !*setup->source.text)
        return false;
    return (!setup->file && !texts_equal(setup->source.text, saved->source.text)) ||
           !have_same_given_code(&setup->source, &saved->source) ||
           !are_typed_alike(&setup->typed, &saved->typed);
}
