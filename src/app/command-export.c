#include "app/command-export.h"

#include "app/command-lesson.h"
#include "app/desktop/settings.h"
#include "app/paper/exports.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "code/message/message-text.h"
#include "draw/views/views.h"
#include "sources/scratch-copy.h"

#include <unistd.h>

static bool has_message(GVariantDict *options)
{
    return has_option(options, "message") || has_option(options, "decode");
}

static const char *describe_stray_message(void)
{
    return _("The options --message and --decode go with --save, or with --view message, lesson, "
             "worksheet, questions or answers.");
}

const char *find_stray_export_option(GVariantDict *options)
{
    static const char *const names[] = {"view", "size", "paper", "questions", "count"};

    if (has_option(options, "export"))
        return NULL;
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        if (has_option(options, names[i]))
            return _(
                "The options --view, --size, --paper, --questions and --count go with --export.");
    return has_message(options) && !has_option(options, "save") ? describe_stray_message() : NULL;
}

static const char *find_conflict(GVariantDict *options, const View *view)
{
    bool has_questions = view->subject == SHOWS_QUESTIONS;
    bool takes_both = has_questions || view->subject == SHOWS_LESSON;

    if (has_message(options) && !takes_both && view->subject != SHOWS_MESSAGE)
        return describe_stray_message();
    if (has_option(options, "message") && has_option(options, "decode") && !takes_both)
        return _("Choose either --message or --decode.");
    if ((has_option(options, "questions") || has_option(options, "count")) && !has_questions)
        return _(
            "The options --questions and --count go with --view worksheet, questions or answers.");
    if (has_option(options, "count") &&
        (!has_option(options, "exercise") || has_message(options) || has_option(options, "code") ||
         has_option(options, "unit") || has_option(options, "block")))
        return _(
            "The option --count goes with --exercise, and with no message, code, unit or block.");
    if (has_option(options, "size") && view->paper == PAPER_SHEETS)
        return _("That view is made for paper, so it takes --paper and no --size.");
    if (has_option(options, "paper") && view->paper != PAPER_SHEETS)
        return _(
            "The option --paper goes with --view worksheet, questions, answers or step-sheets.");
    return NULL;
}

static ExitStatus refuse_size(const char *size)
{
    g_autofree char *quoted = quote_name(size);

    /* Translators: each %dx%d is a width and a height in pixels. */
    g_autofree char *sentence =
        g_strdup_printf(_("%s is not a size from %dx%d to %dx%d."), quoted, MIN_EXPORT_WIDTH,
                        MIN_EXPORT_HEIGHT, MAX_EXPORT_SIDE, MAX_EXPORT_SIDE);
    return print_error(sentence);
}

static Problem *parse_homework(GVariantDict *options, const Source *source, Drawing *drawing)
{
    const char *paper = option_value(options, "paper");
    const char *questions = option_value(options, "questions");
    const char *count = option_value(options, "count");
    Problem *problem = NULL;

    drawing->sheet_size =
        paper ? parse_row("--paper", paper, all_sheet_sizes, &problem) : sheet_size_of_locale();

    /* A message that is given is asked about. */
    if (questions && !problem)
        drawing->questions = parse_questions(questions, &problem) |
                             (QuestionSet)has_option(options, "message") << QUESTION_ENCODE |
                             (QuestionSet)has_option(options, "decode") << QUESTION_DECODE;
    drawing->exercises = (Exercises){source->exercise, count ? parse_positive_number(count) : 1,
                                     source->rule, source->conventions};
    if (!problem && count &&
        (drawing->exercises.count == 0 ||
         drawing->exercises.count > most_exercises_from(source->exercise)))
        return problem_new(PROBLEM_NOT_A_COUNT_OF_EXERCISES, .subject = count,
                           .limit = most_exercises_from(source->exercise));
    return problem;
}

/* Until there is a file to remove, a signal may end the program at once. */
static Problem *render_and_save(const char *name, Drawing drawing, const char *source_path,
                                const char *path)
{
    Problem *problem = NULL;
    g_autoptr(GBytes) bytes = export_render(name, drawing, &problem);

    return bytes ? save_unless_interrupted(bytes, source_path, path) : problem;
}

/* A lesson's file may have both a message and bits, of which a view takes what it can show. */
static const char *text_to_show(const Drawing *drawing, const Typed *typed, CodingMode mode)
{
    Question question = mode == ENCODING ? QUESTION_ENCODE : QUESTION_DECODE;

    switch (drawing->view->subject) {
    case SHOWS_MESSAGE:
        return mode == typed->mode || !typed->texts[typed->mode] ? typed->texts[mode] : NULL;
    case SHOWS_QUESTIONS:
        return !drawing->questions || has_question(drawing->questions, question)
                   ? typed->texts[mode]
                   : NULL;
    case SHOWS_LESSON:
        return typed->texts[mode];
    default:
        return NULL;
    }
}

static Problem *read_messages(const Typed *typed, Drawing *drawing)
{
    const char *text = text_to_show(drawing, typed, ENCODING);
    const char *bits = text_to_show(drawing, typed, DECODING);
    Problem *problem = NULL;

    if (drawing->code->weights->distinct == 0)
        return NULL;
    drawing->encoded = text ? message_of_text(drawing->code, text, &problem) : NULL;
    drawing->decoded = bits && !problem ? message_decode(drawing->code, bits, &problem) : NULL;
    return problem;
}

static ExitStatus export_source(const Setup *setup, const char *source_path, const char *name,
                                Drawing drawing, const char *path)
{
    /* A comparison reads the source again, after its weights. */
    Source source = setup->source;
    AUTO_SCRATCH_COPY copy = {0};
    AUTO_PROBLEM *warning = drawing.view->subject == SHOWS_COMPARISON
                                ? scratch_copy_if_pipe(&source, NULL, &copy)
                                : NULL;
    AUTO_SHARED const Code *code = warning ? NULL : code_of_source(&source, NULL, &warning);
    ExitStatus status = print_problem(warning);

    if (!code)
        return status;
    if (!warning && code->notice)
        print_message(code->notice);

    Comparison comparison;
    drawing.code = code;
    drawing.comparison = &comparison;

    AUTO_PROBLEM *problem = drawing.view->subject == SHOWS_COMPARISON
                                ? compare_source(&source, NULL, &comparison)
                                : read_messages(&setup->typed, &drawing);
    AUTO_FREE char *stray = drawing.decoded ? describe_stray_bits(drawing.decoded) : NULL;
    if (stray && drawing.view->subject == SHOWS_QUESTIONS)
        print_message(stray);
    if (!problem)
        problem = render_and_save(name, drawing, source_path, path);
    shared_unref(drawing.encoded);
    shared_unref(drawing.decoded);
    if (!problem && isatty(STDERR_FILENO)) {
        g_autofree char *sentence = describe_export(path);

        print_message(sentence);
    }
    return worse_status(status, print_problem(problem));
}

static ExitStatus refuse_name(const View *view)
{
    g_autofree char *endings = list_export_endings(view);
    /* Translators: %s is a list such as “.svg, .pdf, .png”. */
    g_autofree char *sentence = format(_("The name to export to must end in one of: %s."), endings);

    return print_error(view->paper != PAPER_ONE_PAGE
                           ? _("That view takes several pages: export it to a .pdf file.")
                           : sentence);
}

ExitStatus command_export(GVariantDict *options, const Source *source)
{
    const char *path = option_value(options, "export");
    const char *ending = strrchr(path, '.') ? strrchr(path, '.') : "";
    const View *usual = g_ascii_strcasecmp(ending, ".ods") == 0 ? &table_view : &tree_view;
    const char *view = has_option(options, "view") ? option_value(options, "view") : usual->name;
    AUTO_PROBLEM *problem = NULL;
    Drawing drawing = {.view = parse_row("--view", view, all_views, &problem)};

    if (!problem && find_conflict(options, drawing.view))
        return print_error(find_conflict(options, drawing.view));

    g_auto(Setup) setup = {0};
    problem = problem ? problem : command_setup(options, source, &setup);
    problem = problem ? problem : parse_homework(options, &setup.source, &drawing);
    if (problem)
        return print_problem(problem);
    if (has_option(options, "size") &&
        !export_parse_size(option_value(options, "size"), &drawing.size))
        return refuse_size(option_value(options, "size"));

    g_autofree char *name = export_name_of(drawing.view, ending);
    return name ? export_source(&setup, source->path, name, drawing, path)
                : refuse_name(drawing.view);
}
