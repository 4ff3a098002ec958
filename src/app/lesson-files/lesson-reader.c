/* Implements lesson_read(). Each key is removed as it is read, so that any that is left is one that
 * the format does not have. */
#include "app/lesson-files/lesson-format.h"

#include "app/lesson-files/lesson-keys.h"
#include "base/choice.h"
#include "base/memory.h"
#include "base/text/utf8.h"
#include "sources/source-arguments.h"

#define ESCAPES "sntr\\"
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

typedef struct {
    GKeyFile *keys;
    const char *name;
    GPtrArray *strings; /* all that have been read, which the setup borrows meanwhile */
    Problem *problem;   /* the first; what is read after it does not matter */
} Reader;

static void refuse_key(Reader *reader, const char *key)
{
    if (!reader->problem)
        reader->problem =
            problem_new(PROBLEM_LESSON_KEY_INVALID, .file = reader->name, .subject = key);
}

static const char *keep(Reader *reader, char *string)
{
    g_ptr_array_add(reader->strings, string);
    return string;
}

/* Some versions of GLib let a wrong escape pass, and others print a warning. */
static bool has_value(Reader *reader, const char *group, const char *key, const char *escapes)
{
    g_autofree char *value = g_key_file_get_value(reader->keys, group, key, NULL);

    for (const char *at = value; at && (at = strchr(at, '\\')); at += 2) {
        if (!at[1] || !strchr(escapes, at[1])) {
            refuse_key(reader, key);
            return false;
        }
    }
    return value != NULL;
}

static char *take_string(Reader *reader, const char *group, const char *key)
{
    char *value = has_value(reader, group, key, ESCAPES)
                      ? g_key_file_get_string(reader->keys, group, key, NULL)
                      : NULL;

    g_key_file_remove_key(reader->keys, group, key, NULL);
    return value;
}

static GStrv take_list(Reader *reader, const char *group, const char *key, gsize *count)
{
    GStrv list = has_value(reader, group, key, ESCAPES ";")
                     ? g_key_file_get_string_list(reader->keys, group, key, count, NULL)
                     : NULL;

    g_key_file_remove_key(reader->keys, group, key, NULL);
    return list;
}

/* GLib's decoder skips what is not Base64, so the value must be what its bytes encode to. */
static GBytes *take_bytes(Reader *reader, const char *group, const char *key)
{
    char *plain = take_string(reader, group, key);

    if (plain)
        return g_bytes_new_take(plain, strlen(plain));

    g_autofree char *other_key = g_strconcat(key, BASE64_ENDING, NULL);
    g_autofree char *encoded = take_string(reader, group, other_key);
    if (!encoded)
        return NULL;

    gsize size = 0;
    guchar *bytes = g_base64_decode(encoded, &size);
    g_autofree char *again = g_base64_encode(bytes, size);
    if (!g_str_equal(again, encoded))
        refuse_key(reader, other_key);
    return g_bytes_new_take(bytes, size);
}

static const char *text_of_bytes(Reader *reader, const char *key, GBytes *bytes)
{
    gsize size = 0;
    const char *data = bytes ? g_bytes_get_data(bytes, &size) : NULL;

    if (size > 0 && !g_utf8_validate_len(data, size, NULL))
        refuse_key(reader, key);
    return bytes ? keep(reader, g_strndup(size > 0 ? data : "", size)) : NULL;
}

/* Returns NULL if the key is missing. */
static const char *take_text(Reader *reader, const char *group, const char *key)
{
    g_autoptr(GBytes) bytes = take_bytes(reader, group, key);

    return text_of_bytes(reader, key, bytes);
}

/* Returns 0 if the key is missing. */
static unsigned take_choice(Reader *reader, const char *group, const char *key,
                            const char *const *names)
{
    const char *value = take_text(reader, group, key);
    int choice = value ? find_choice(names, value) : 0;

    if (choice < 0)
        refuse_key(reader, key);
    return (unsigned)MAX(choice, 0);
}

static bool is_codeword(const char *word)
{
    return *word && strlen(word) <= MAX_PROPOSED_LENGTH &&
           is_word_of((Conventions){.arity = MAX_CHILDREN}, word);
}

static Codewords *take_codewords(Reader *reader, const char *group)
{
    if (!g_key_file_has_group(reader->keys, group))
        return NULL;

    gsize counts[3] = {0};
    g_auto(GStrv) labels = take_list(reader, group, "symbols", &counts[0]);
    g_auto(GStrv) words = take_list(reader, group, "codes", &counts[1]);
    g_auto(GStrv) ranks = take_list(reader, group, "ranks", &counts[2]);
    bool are_valid = labels && words && ranks && counts[0] == counts[1] && counts[0] == counts[2] &&
                     counts[0] <= MAX_CODEWORDS;
    Codewords *codewords = codewords_new(are_valid ? (uint32_t)counts[0] : 0);

    for (gsize i = 0; are_valid && i < counts[0]; i++) {
        gint64 rank = 0;

        are_valid = is_codeword(words[i]) &&
                    g_ascii_string_to_signed(ranks[i], 10, -1, G_MAXINT32, &rank, NULL);
        codewords_add(codewords, labels[i], rank < 0 ? HUF_NONE : (uint32_t)rank, words[i]);
    }
    if (!are_valid)
        refuse_key(reader, group);
    return codewords;
}

/* ---- The choices, which are read as the options of the same names ---------------------------- */

static const struct {
    const char *group;
    const char *key;
    size_t field; /* of SourceArguments */
} options[] = {
    {SOURCE_GROUP, "unit", offsetof(SourceArguments, unit)},
    {SOURCE_GROUP, "block", offsetof(SourceArguments, block)},
    {SOURCE_GROUP, "column", offsetof(SourceArguments, column)},
    {SOURCE_GROUP, "from", offsetof(SourceArguments, from)},
    {SOURCE_GROUP, "tree", offsetof(SourceArguments, tree)},
    {CODE_GROUP, "rule", offsetof(SourceArguments, rule)},
    {CODE_GROUP, "arity", offsetof(SourceArguments, arity)},
    {CODE_GROUP, "left", offsetof(SourceArguments, left)},
    {CODE_GROUP, "baseline", offsetof(SourceArguments, baseline)},
};

static const char **option_in(SourceArguments *arguments, size_t row)
{
    return (const char **)(void *)((char *)arguments + options[row].field);
}

static const char *change_of(GHashTable *changes, const char *option)
{
    return changes ? g_hash_table_lookup(changes, option) : NULL;
}

/* A fault in the lesson's own choices is damage, and one that the changes bring is not. */
static Source take_choices(Reader *reader, SourceKind kind, GHashTable *changes)
{
    SourceArguments arguments = {
        .file = kind == SOURCE_FILE || kind == SOURCE_HUF ? "" : NULL,
        .text = kind == SOURCE_TEXT ? "" : NULL,
        .weights = kind == SOURCE_WEIGHTS ? "" : NULL,
        .code_alone = kind == SOURCE_CODE ? "" : NULL,
    };
    Source source = {0};

    for (size_t i = 0; i < G_N_ELEMENTS(options); i++) {
        *option_in(&arguments, i) = take_text(reader, options[i].group, options[i].key);

        AUTO_PROBLEM *problem = source_parse(&arguments, &source);
        if (problem)
            refuse_key(reader, options[i].key);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(options); i++)
        if (change_of(changes, options[i].key))
            *option_in(&arguments, i) = change_of(changes, options[i].key);
    if (change_of(changes, "code"))
        arguments.rule = given_rule.name;
    if (!reader->problem)
        reader->problem = source_parse(&arguments, &source);
    if (kind == SOURCE_HUF && source.tree == 0)
        source.kind = SOURCE_HUF;
    source.path = source.text = NULL;
    return source;
}

/* The number holds only for as long as the text is that of the exercise. */
static void take_exercise(Reader *reader, Source *source)
{
    const char *typed = take_text(reader, SOURCE_GROUP, "exercise");
    uint32_t number = typed ? parse_positive_number(typed) : 0;
    char text[EXERCISE_TEXT_SIZE];

    if (typed && !series_of_exercise(number)) {
        refuse_key(reader, "exercise");
    } else if (typed && g_strcmp0(exercise_source(number, text).text, source->text) == 0) {
        source->exercise = number;
        source->name = keep(reader, exercise_title(number));
    }
}

static GBytes *take_source(Reader *reader, GHashTable *changes, Source *source)
{
    static const char *const booleans[] = {"false", "true", NULL};

    if (!g_key_file_has_key(reader->keys, SOURCE_GROUP, "kind", NULL))
        refuse_key(reader, "kind");

    SourceKind kind = take_choice(reader, SOURCE_GROUP, "kind", source_kind_names);
    const char *name = take_text(reader, SOURCE_GROUP, "name");
    GBytes *content = take_bytes(reader, SOURCE_GROUP, "content");

    if (!content || g_bytes_get_size(content) > MAX_LESSON_SOURCE)
        refuse_key(reader, "content");
    *source = take_choices(reader, kind, changes);
    source->name = name && *name ? keep(reader, utf8_printable(name)) : NULL;
    source->is_read_as_plain = take_choice(reader, SOURCE_GROUP, "plain", booleans);
    source->code = take_text(reader, CODE_GROUP, "table");
    if (kind != SOURCE_FILE && kind != SOURCE_HUF)
        source->text = text_of_bytes(reader, "content", content);
    take_exercise(reader, source);
    return content;
}

static void take_pages(Reader *reader, Setup *setup)
{
    setup->page = take_choice(reader, PAGES_GROUP, "page", page_names);
    setup->typed.build_mode = take_choice(reader, PAGES_GROUP, "build", build_mode_names);
    setup->typed.mode = take_choice(reader, PAGES_GROUP, "mode", coding_mode_names);
    setup->typed.texts[ENCODING] = take_text(reader, PAGES_GROUP, "message");
    setup->typed.texts[DECODING] = take_text(reader, PAGES_GROUP, "decode");
}

/* ---- The whole file -------------------------------------------------------------------------- */

/* A later version may change anything but its first group, so that is looked at first. */
static Problem *load_keys(Reader *reader, const char *data, size_t size)
{
    bool is_loaded = size > 0 && g_key_file_load_from_data(reader->keys, data, size, 0, NULL);
    g_autofree char *version = g_key_file_get_value(reader->keys, HEADER_GROUP, "version", NULL);
    uint32_t number = version ? parse_positive_number(g_strchomp(version)) : 0;

    if (number > LESSON_VERSION)
        return problem_new(PROBLEM_LESSON_TOO_NEW, .file = reader->name, .subject = version);
    if (!g_key_file_has_group(reader->keys, HEADER_GROUP))
        return problem_new(PROBLEM_NOT_A_LESSON, .file = reader->name);
    if (!is_loaded || number == 0 || !g_utf8_validate_len(data, size, NULL))
        return problem_new(PROBLEM_LESSON_DAMAGED, .file = reader->name);

    g_autofree char *actual = lesson_checksum(reader->keys);
    g_autofree char *stated = g_key_file_get_value(reader->keys, HEADER_GROUP, "checksum", NULL);
    g_key_file_remove_key(reader->keys, HEADER_GROUP, "version", NULL);
    g_key_file_remove_key(reader->keys, HEADER_GROUP, "checksum", NULL);
    return stated && !g_str_equal(stated, actual)
               ? problem_new(PROBLEM_LESSON_DAMAGED, .file = reader->name)
               : NULL;
}

static void refuse_other_keys(Reader *reader)
{
    g_auto(GStrv) groups = g_key_file_get_groups(reader->keys, NULL);

    for (char **group = groups; *group; group++) {
        g_auto(GStrv) names = g_key_file_get_keys(reader->keys, *group, NULL, NULL);

        if (*names)
            refuse_key(reader, *names);
    }
}

GBytes *lesson_read(const char *data, size_t size, const char *name, GHashTable *changes,
                    Setup *setup, Problem **problem)
{
    g_autoptr(GKeyFile) keys = g_key_file_new();
    g_autoptr(GPtrArray) strings = g_ptr_array_new_with_free_func(g_free);
    Reader reader = {keys, name, strings, NULL};
    size_t mark = strlen(BYTE_ORDER_MARK);
    Setup read = {0};

    mark = size >= mark && memcmp(data, BYTE_ORDER_MARK, mark) == 0 ? mark : 0;
    *problem = load_keys(&reader, mark > 0 ? data + mark : data, size - mark);
    if (*problem)
        return NULL;

    g_autoptr(GBytes) content = take_source(&reader, changes, &read.source);
    AUTO_SHARED Codewords *given = take_codewords(&reader, GIVEN_GROUP);
    AUTO_SHARED Codewords *tried = take_codewords(&reader, TRIED_GROUP);
    take_pages(&reader, &read);
    refuse_other_keys(&reader);
    *problem = reader.problem;
    if (*problem)
        return NULL;

    read.typed.tried = tried;
    if (change_of(changes, "code"))
        read.source.code = change_of(changes, "code");
    else
        read.source.given = given;
    setup_assign(setup, &read);
    return g_steal_pointer(&content);
}
