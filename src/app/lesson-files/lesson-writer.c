/* Implements lesson_write(). A key that has its usual value is left out. */
#include "app/lesson-files/lesson-format.h"

#include "app/lesson-files/lesson-keys.h"
#include "base/text/encoding.h"

bool has_lesson_extension(const char *name)
{
    const char *ending = strrchr(name, '.');

    return ending && g_ascii_strcasecmp(ending, LESSON_EXTENSION) == 0;
}

/* GKeyFile has no escape for a control character, and drops a form feed that starts a value. */
static bool is_plain_text(const char *data, size_t size)
{
    for (size_t i = 0; i < size; i++)
        if (g_ascii_iscntrl(data[i]) && data[i] != '\t' && data[i] != '\n' && data[i] != '\r')
            return false;
    return g_utf8_validate_len(data, size, NULL);
}

static void put_bytes(GKeyFile *keys, const char *group, const char *key, const char *data,
                      size_t size)
{
    bool is_plain = is_plain_text(data, size);
    g_autofree char *name = g_strconcat(key, is_plain ? "" : BASE64_ENDING, NULL);
    g_autofree char *value = is_plain ? g_strndup(size > 0 ? data : "", size)
                                      : g_base64_encode((const guchar *)data, size);

    g_key_file_set_string(keys, group, name, value);
}

/* A text from a command line may be in the encoding of an old locale. */
static void put_text(GKeyFile *keys, const char *group, const char *key, const char *text)
{
    g_autofree char *decoded =
        text && !g_utf8_validate(text, -1, NULL) ? decode_text(text, strlen(text)) : NULL;

    text = decoded ? decoded : text;
    if (text && *text)
        put_bytes(keys, group, key, text, strlen(text));
}

static void put_number(GKeyFile *keys, const char *group, const char *key, uint32_t number,
                       uint32_t usual)
{
    if (number != usual)
        g_key_file_set_uint64(keys, group, key, number);
}

/* A setup also has choices that wait for another kind of source. Those are left out. */
static void put_source(GKeyFile *keys, const Source *source)
{
    bool is_file = source->kind == SOURCE_FILE || source->kind == SOURCE_HUF;

    put_text(keys, SOURCE_GROUP, "kind", source_kind_names[source->kind]);
    put_text(keys, SOURCE_GROUP, "name", source->exercise ? NULL : source->name);
    put_number(keys, SOURCE_GROUP, "exercise", source->exercise, 0);
    if (!is_table_kind(source->kind))
        put_text(keys, SOURCE_GROUP, "unit", (source->unit ? source->unit : &byte_unit)->name);
    put_number(keys, SOURCE_GROUP, "block", source->block, 1);
    if (source->kind == SOURCE_WEIGHTS)
        put_text(keys, SOURCE_GROUP, "column", source->column);
    if (source->kind == SOURCE_HUF && source->from && source->tree == 0)
        put_text(keys, SOURCE_GROUP, "from", source->from->name);
    put_number(keys, SOURCE_GROUP, "tree", is_file ? source->tree : 0, 0);
    if (source->is_read_as_plain)
        put_text(keys, SOURCE_GROUP, "plain", "true");
}

static void put_code(GKeyFile *keys, const Source *source)
{
    Conventions conventions = source->conventions;

    if (source->kind != SOURCE_CODE)
        put_text(keys, CODE_GROUP, "rule",
                 (source->rule ? source->rule : &lightest_left_rule)->name);
    put_number(keys, CODE_GROUP, "arity", arity_of(conventions), 2);
    put_number(keys, CODE_GROUP, "left", conventions.left_digit, 0);
    if (conventions.baseline != BASELINE_USUAL)
        put_text(keys, CODE_GROUP, "baseline", baseline_names[conventions.baseline]);
    put_text(keys, CODE_GROUP, "table", source->code);
}

static void put_codewords(GKeyFile *keys, const char *group, const Codewords *codewords)
{
    if (!codewords)
        return;

    g_autofree const char **labels = g_new0(const char *, codewords->count + 1);
    g_autofree const char **words = g_new0(const char *, codewords->count + 1);
    g_autofree int *ranks = g_new0(int, codewords->count + 1);

    for (uint32_t i = 0; i < codewords->count; i++) {
        labels[i] = codewords->entries[i].label;
        words[i] = codewords->entries[i].word;
        ranks[i] = codewords->entries[i].rank == HUF_NONE ? -1 : (int)codewords->entries[i].rank;
    }
    g_key_file_set_string_list(keys, group, "symbols", labels, codewords->count);
    g_key_file_set_integer_list(keys, group, "ranks", ranks, codewords->count);
    g_key_file_set_string_list(keys, group, "codes", words, codewords->count);
}

static void put_pages(GKeyFile *keys, const Setup *setup)
{
    put_text(keys, PAGES_GROUP, "page", page_names[setup->page]);
    if (setup->typed.build_mode != BUILD_STEPS)
        put_text(keys, PAGES_GROUP, "build", build_mode_names[setup->typed.build_mode]);
    if (setup->typed.mode != ENCODING)
        put_text(keys, PAGES_GROUP, "mode", coding_mode_names[setup->typed.mode]);
    put_text(keys, PAGES_GROUP, "message", setup->typed.texts[ENCODING]);
    put_text(keys, PAGES_GROUP, "decode", setup->typed.texts[DECODING]);
}

/* The source comes last, so that the choices can be read above a long one. */
GBytes *lesson_write(const Setup *setup, GBytes *content)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();

    g_key_file_set_integer(keys, HEADER_GROUP, "version", LESSON_VERSION);
    put_code(keys, &setup->source);
    put_codewords(keys, GIVEN_GROUP, setup->source.given);
    put_pages(keys, setup);
    put_codewords(keys, TRIED_GROUP, setup->typed.tried);
    put_source(keys, &setup->source);
    put_bytes(keys, SOURCE_GROUP, "content", g_bytes_get_data(content, NULL),
              g_bytes_get_size(content));

    g_autofree char *checksum = lesson_checksum(keys);
    gsize size = 0;
    g_key_file_set_string(keys, HEADER_GROUP, "checksum", checksum);

    char *text = g_key_file_to_data(keys, &size, NULL);
    return g_bytes_new_take(text, size);
}
