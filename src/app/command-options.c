#include "app/command-options.h"

#include "app/base/files.h"
#include "base/i18n.h"
#include "base/interrupts.h"
#include "study/report/problem-text.h"

bool has_option(GVariantDict *options, const char *name)
{
    return g_variant_dict_contains(options, name);
}

const char *option_value(GVariantDict *options, const char *name)
{
    g_autoptr(GVariant) value =
        g_variant_dict_lookup_value(options, name, G_VARIANT_TYPE_BYTESTRING);
    return value ? g_variant_get_bytestring(value) : NULL; /* the dictionary keeps it alive */
}

SourceArguments source_options(GVariantDict *options, const char *file)
{
    return (SourceArguments){
        .file = file,
        .text = option_value(options, "text"),
        .weights = option_value(options, "weights"),
        .column = option_value(options, "column"),
        .unit = option_value(options, "unit"),
        .block = option_value(options, "block"),
        .rule = option_value(options, "rule"),
        .code = option_value(options, "code"),
        .from = option_value(options, "from"),
        .tree = option_value(options, "tree"),
        .code_alone = option_value(options, "code-alone"),
        .exercise = option_value(options, "exercise"),
        .arity = option_value(options, "arity"),
        .left = option_value(options, "left"),
        .baseline = option_value(options, "baseline"),
    };
}

Problem *parse_source_options(GVariantDict *options, SourceArguments *given, Source *source)
{
    Problem *problem = source_parse(given, source);

    source->code = option_value(options, CODE_TEXT);
    return problem;
}

Problem *save_unless_interrupted(GBytes *bytes, const char *source_path, const char *path)
{
    huf_options options = HUF_OPTIONS_INIT;

    options.cancelled = cancel_if_interrupted;
    catch_signals();

    Problem *problem = file_save(bytes, source_path, path, &options);
    exit_by_caught_signal();
    return problem;
}

void print_message(const char *sentence)
{
    /* Translators: the name of the program, then a message. */
    g_printerr(_("ramure: %s\n"), sentence);
}

ExitStatus print_error(const char *sentence)
{
    print_message(sentence);
    return EXIT_ERROR;
}

ExitStatus print_problem(const Problem *problem)
{
    g_autofree char *sentence = problem ? describe_problem_in_terminal(problem) : NULL;

    if (sentence)
        print_message(sentence);
    return problem_exit_status(problem);
}
