#include "app/command-lesson.h"

#include "app/lesson-files/lesson-file.h"
#include "base/i18n.h"
#include "code/message/message.h"

#include <unistd.h>

bool is_lesson_source(const Source *source)
{
    return source->path && !is_table_kind(source->kind) && has_lesson_extension(source->path);
}

GHashTable *lesson_changes(GVariantDict *options)
{
    static const char *const names[] = {"unit", "block", "from", "tree",
                                        "rule", "arity", "left", "baseline"};
    GHashTable *changes = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);

    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        g_hash_table_insert(changes, (gpointer)names[i], g_strdup(option_value(options, names[i])));
    g_hash_table_insert(changes, (gpointer) "code", g_strdup(option_value(options, CODE_TEXT)));
    return changes;
}

static Problem *open_lesson(GBytes *lesson, const char *name, GHashTable *changes, Setup *setup)
{
    Problem *problem = lesson_open(lesson, name, changes, setup);

    if (setup->file)
        setup->source.path = g_file_get_path(setup->file);
    return problem;
}

Problem *command_setup(GVariantDict *options, const Source *source, Setup *setup)
{
    Problem *problem = NULL;

    if (is_lesson_source(source)) {
        g_autoptr(GBytes) lesson = lesson_file_read(source->path, source->path, NULL, &problem);
        g_autoptr(GHashTable) changes = lesson_changes(options);

        problem = lesson ? open_lesson(lesson, source->path, changes, setup) : problem;
    } else {
        setup_assign(setup, &(Setup){.source = *source});
    }

    Setup changed = *setup;
    if (has_option(options, "message") || has_option(options, "decode")) {
        changed.typed.mode = has_option(options, "message") ? ENCODING : DECODING;
        changed.typed.texts[DECODING] = option_value(options, "decode");
    }
    if (has_option(options, "message"))
        changed.typed.texts[ENCODING] = option_value(options, "message");
    setup_assign(setup, &changed);
    return problem;
}

static Problem *check_messages(const Code *code, const Typed *typed)
{
    Problem *problem = NULL;

    for (CodingMode mode = ENCODING; mode <= DECODING && !problem; mode++) {
        const char *text = typed->texts[mode];

        if (text && code->weights->distinct == 0)
            return problem_new(PROBLEM_SOURCE_EMPTY);
        if (text && strlen(text) > MAX_TYPED_MESSAGE)
            return problem_new(PROBLEM_MESSAGE_TOO_LONG, .limit = MAX_TYPED_MESSAGE);
        if (text)
            shared_unref(
                (mode == ENCODING ? message_of_text : message_decode)(code, text, &problem));
    }
    return problem;
}

/* The lesson is opened as it will be in class, so that one which would fail there is not written.
 */
static ExitStatus check_lesson(GBytes *lesson, const char *path)
{
    g_auto(Setup) setup = {0};
    AUTO_PROBLEM *problem = open_lesson(lesson, path, NULL, &setup);
    AUTO_SHARED const Code *code = problem ? NULL : code_of_source(&setup.source, NULL, &problem);
    AUTO_PROBLEM *of_messages = code ? check_messages(code, &setup.typed) : NULL;

    if (code && !problem && code->notice)
        print_message(code->notice);
    return worse_status(print_problem(problem), print_problem(of_messages));
}

/* A table goes inside as the text that the window would show. */
static GBytes *make_lesson(GVariantDict *options, const Source *source, Problem **problem)
{
    g_auto(Setup) setup = {0};

    *problem = command_setup(options, source, &setup);
    if (!*problem && is_table_kind(setup.source.kind) && !setup.source.text)
        setup.source.text = read_table_file(&setup.source, NULL, problem);
    return *problem ? NULL : lesson_of_setup(&setup, NULL, problem);
}

ExitStatus command_save(GVariantDict *options, const Source *source)
{
    const char *path = option_value(options, "save");
    AUTO_PROBLEM *problem = NULL;

    if (!has_lesson_extension(path))
        return print_error(_("The name of a lesson must end in .ramure."));

    g_autoptr(GBytes) lesson = make_lesson(options, source, &problem);
    ExitStatus status = lesson ? check_lesson(lesson, path) : print_problem(problem);
    if (status == EXIT_ERROR)
        return status;

    /* A lesson may be saved onto itself, with other choices. */
    problem = save_unless_interrupted(lesson, is_lesson_source(source) ? NULL : source->path, path);
    if (!problem && isatty(STDERR_FILENO)) {
        g_autofree char *sentence = describe_saved_lesson(path);

        print_message(sentence);
    }
    return worse_status(status, print_problem(problem));
}
