#include "app/command-line.h"

#include "app/desktop/settings.h"
#include "app/paper/exports.h"
#include "app/window/batch.h"
#include "app/window/window.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "base/interrupts.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "config.h"
#include "draw/views/views.h"
#include "sources/scratch-copy.h"
#include "sources/source-arguments.h"
#include "study/report/problem-text.h"

#include <unistd.h>

/* Values are taken as bytes, so that they mean the same in every locale. */
#define VALUE(name, help, placeholder)                                                             \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME, NULL, help, placeholder                                 \
    }

/* The process that was started reads the file of --code, and passes its text on under this key. */
#define CODE_TEXT "code-text"

/* GLib keeps the help of an option for good, so it is interned. */
static const char *with_values(const char *help, const void *table)
{
    g_autofree char *names = list_rows(table, ", ");
    g_autofree char *text = format(_("%s: %s"), help, names);

    return g_intern_string(text);
}

void command_line_add_options(GApplication *application)
{
    const GOptionEntry entries[] = {
        {"compress", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Compress the files, then quit"), NULL},
        {"decompress", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Decompress the files, then quit"), NULL},
        {"pack", 0, 0, G_OPTION_ARG_NONE, NULL,
         N_("Compress the files, and each folder into one file, then quit"), NULL},
        {"unpack", 0, 0, G_OPTION_ARG_NONE, NULL,
         N_("Decompress the files, and each archive into a folder, then quit"), NULL},
        /* Translators: the words in capitals stand for the value of an option in --help. */
        VALUE("text", N_("Study this text"), N_("TEXT")),
        VALUE("weights", N_("Study this table of weights"), N_("FILE")),
        VALUE("column", N_("Take the weights from this column of the table"), N_("NAME")),
        VALUE("unit", with_values(_("What a symbol is"), all_units), N_("UNIT")),
        VALUE("block", N_("Take the symbols in blocks"), "1|2|3|4"),
        VALUE("rule", with_values(_("Tie rule"), all_rules), N_("RULE")),
        VALUE("code", N_("Use the tree of this table of codes"), N_("FILE")),
        VALUE("from", with_values(_("Read the file in this format"), all_courses), N_("FORMAT")),
        VALUE("tree", N_("Show the tree of this number, inside a gzip, ZIP, PNG or JPEG file"),
              "N"),
        {"present", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Start in presentation mode"), NULL},
        VALUE("export", N_("Draw into a .svg, .pdf or .png file, with no window"), N_("FILE")),
        VALUE("view", with_values(_("What to export"), all_views), N_("VIEW")),
        VALUE("message", N_("Export this message, encoded"), N_("TEXT")),
        VALUE("decode", N_("Export these bits, decoded"), N_("BITS")),
        VALUE("size", N_("Export a slide of this size"), "1024x768"),
        {"version", 'V', 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_("[FILE…]")},
        {0},
    };
    g_application_add_main_option_entries(application, entries);
}

static bool has(GVariantDict *options, const char *name)
{
    return g_variant_dict_contains(options, name);
}

static const char *value_of(GVariantDict *options, const char *name)
{
    g_autoptr(GVariant) value =
        g_variant_dict_lookup_value(options, name, G_VARIANT_TYPE_BYTESTRING);
    return value ? g_variant_get_bytestring(value) : NULL; /* the dictionary keeps it alive */
}

/* The caller frees the array, not its strings. */
static const char **files_of(GVariantDict *options)
{
    const char **files = NULL;
    return g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &files)
               ? files
               : g_new0(const char *, 1);
}

static const struct {
    const char *option;
    Operation operation;
} batches[] = {
    {"compress", OPERATION_COMPRESS},
    {"decompress", OPERATION_DECOMPRESS},
    {"pack", OPERATION_PACK},
    {"unpack", OPERATION_UNPACK},
};

static int count_batch_options(GVariantDict *options)
{
    int count = 0;

    for (size_t i = 0; i < G_N_ELEMENTS(batches); i++)
        count += has(options, batches[i].option);
    return count;
}

static bool is_batch(GVariantDict *options)
{
    return count_batch_options(options) > 0;
}

static Problem *parse_source(GVariantDict *options, const char *file, Source *source)
{
    const SourceArguments given = {
        file,
        value_of(options, "text"),
        value_of(options, "weights"),
        value_of(options, "column"),
        value_of(options, "unit"),
        value_of(options, "block"),
        value_of(options, "rule"),
        value_of(options, "code"),
        value_of(options, "from"),
        value_of(options, "tree"),
    };
    Problem *problem = source_parse(&given, source);

    source->code = value_of(options, CODE_TEXT);
    return problem;
}

static void print_message(const char *sentence)
{
    /* Translators: the name of the program, then a message. */
    g_printerr(_("ramure: %s\n"), sentence);
}

static ExitStatus print_error(const char *sentence)
{
    print_message(sentence);
    return EXIT_ERROR;
}

/* Prints nothing for NULL. */
static ExitStatus print_problem(const Problem *problem)
{
    g_autofree char *sentence = problem ? describe_problem_in_terminal(problem) : NULL;

    if (sentence)
        print_message(sentence);
    return problem_exit_status(problem);
}

static ExitStatus check_conflicts(GVariantDict *options, const char *const *files)
{
    bool has_source = files[0] || has(options, "text") || has(options, "weights");
    bool needs_one = has(options, "export") || has(options, "present");
    int modes = count_batch_options(options) + has(options, "export") + has(options, "present");

    if (modes > 1)
        return print_error(
            _("Choose one of --compress, --decompress, --pack, --unpack, --export and --present."));
    if ((has(options, "compress") || has(options, "pack")) && has(options, "from"))
        return print_error(
            _("The option --from is for reading: Ramure writes only its own formats."));
    if ((has(options, "from") || has(options, "tree")) &&
        (!files[0] || (is_batch(options) && has(options, "tree"))))
        return print_problem(&(Problem){.code = PROBLEM_FROM_OR_TREE});
    if (g_strcmp0(value_of(options, "code"), "-") == 0 &&
        (g_strcmp0(files[0], "-") == 0 || g_strcmp0(value_of(options, "weights"), "-") == 0))
        return print_error(_("Standard input can be read only once."));
    if (is_batch(options) && !files[0])
        return print_error(_("Name at least one file."));
    if (needs_one && (!has_source || (files[0] && files[1])))
        return print_problem(&(Problem){.code = PROBLEM_SEVERAL_SOURCES});
    if (!has(options, "export") && (has(options, "view") || has(options, "size")))
        return print_error(_("The options --view and --size go with --export."));
    if (has(options, "message") && has(options, "decode"))
        return print_error(_("Choose either --message or --decode."));

    const View *view = has(options, "view") ? find_row(all_views, value_of(options, "view")) : NULL;
    bool shows_message =
        view && (view->subject == SHOWS_MESSAGE || view->subject == SHOWS_GIVEN_MESSAGE);
    if ((has(options, "message") || has(options, "decode")) && !shows_message)
        return print_error(
            _("The options --message and --decode go with --view message or worksheet."));
    return EXIT_OK;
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

/* Returns NULL, perhaps with *problem set, unless an option gives a message. */
static Message *message_of_options(GVariantDict *options, const Code *code, Problem **problem)
{
    if (has(options, "decode"))
        return message_decode(code, value_of(options, "decode"), problem);
    return has(options, "message") ? message_of_text(code, value_of(options, "message"), problem)
                                   : NULL;
}

/* Until there is a file to remove, a signal may end the program at once. */
static Problem *render_and_save(const char *name, Drawing drawing, const char *source_path,
                                const char *path)
{
    Problem *problem = NULL;
    g_autoptr(GBytes) bytes = export_render(name, drawing, &problem);
    huf_options options = HUF_OPTIONS_INIT;

    if (!bytes)
        return problem;
    options.cancelled = cancel_if_interrupted;
    catch_signals();
    problem = export_save(bytes, source_path, path, &options);
    exit_by_caught_signal();
    return problem;
}

static ExitStatus export_source(GVariantDict *options, const Source *given, const char *name,
                                Drawing drawing, const char *path)
{
    /* A comparison reads the source again, after its weights. */
    Source source = *given;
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
    AUTO_PROBLEM *problem = drawing.view->subject == SHOWS_COMPARISON
                                ? compare_source(&source, NULL, &comparison)
                                : NULL;
    drawing.code = code;
    drawing.comparison = &comparison;

    AUTO_SHARED const Message *message =
        code->weights->distinct > 0 ? message_of_options(options, code, &problem) : NULL;
    drawing.message = message;
    drawing.is_decoded = has(options, "decode");
    if (!problem)
        problem = render_and_save(name, drawing, given->path, path);
    if (!problem && isatty(STDERR_FILENO)) {
        g_autofree char *sentence = describe_export(path);

        print_message(sentence);
    }

    return worse_status(status, print_problem(problem));
}

static ExitStatus export(GVariantDict *options, const Source *source)
{
    const char *path = value_of(options, "export");
    const char *view = has(options, "view") ? value_of(options, "view") : tree_view.name;
    const char *extension = path ? strrchr(path, '.') : NULL;
    g_autofree char *name = g_strconcat(view, extension, NULL);
    AUTO_PROBLEM *problem = NULL;
    Drawing drawing = {.view = parse_row("--view", view, all_views, &problem)};

    if (problem)
        return print_problem(problem);
    if (has(options, "size") && !export_parse_size(value_of(options, "size"), &drawing.size))
        return refuse_size(value_of(options, "size"));
    if (has(options, "size") && drawing.view->paper == PAPER_A4)
        return print_error(_("That view is made for A4 paper, so it takes no --size."));
    if (!export_exists(name))
        return print_error(drawing.view->paper != PAPER_ONE_PAGE
                               ? _("That view takes several pages: export it to a .pdf file.")
                               : _("The name to export to must end in .svg, .pdf or .png."));
    return export_source(options, source, name, drawing, path);
}

static Problem *read_code_file(GVariantDict *options)
{
    const char *path = value_of(options, "code");
    Problem *problem = NULL;
    g_autofree char *text =
        path ? read_table_file(&(Source){.path = path_of_argument(path)}, NULL, &problem) : NULL;

    if (text)
        g_variant_dict_insert_value(options, CODE_TEXT, g_variant_new_bytestring(text));
    return problem;
}

int command_line_handle_locally(GApplication *application, GVariantDict *options)
{
    if (has(options, "version")) {
        g_print("Ramure %s\n", VERSION);
        return EXIT_SUCCESS;
    }
    Source source;
    g_autofree const char **files = files_of(options);
    AUTO_PROBLEM *problem = read_code_file(options);
    problem = problem ? problem : parse_source(options, files[0], &source);
    ExitStatus status = problem ? print_problem(problem) : check_conflicts(options, files);

    if (status != EXIT_OK)
        return (int)status;
    if (has(options, "export"))
        return (int)export(options, &source);

    /* A batch runs in a process of its own, so that a script can wait for it and read its exit
     * status. */
    if (is_batch(options))
        g_application_set_flags(application,
                                g_application_get_flags(application) | G_APPLICATION_NON_UNIQUE);
    return -1;
}

/* GIO would take a name such as notes:1.txt for a URI. */
static GFile *file_for_argument(GApplicationCommandLine *line, const char *argument)
{
    const char *folder = g_application_command_line_get_cwd(line);
    g_autofree char *path = g_canonicalize_filename(argument, folder);
    if (g_file_test(path, G_FILE_TEST_EXISTS))
        return g_file_new_for_path(path);
    return g_application_command_line_create_file_for_arg(line, argument);
}

static void open_window(GtkApplication *application, GApplicationCommandLine *line,
                        const char *name)
{
    GVariantDict *options = g_application_command_line_get_options_dict(line);
    RamureWindow *window = ramure_window_new(application);
    RamureSession *session = ramure_window_get_session(window);
    Source source;
    AUTO_PROBLEM *problem = parse_source(options, name, &source);
    const char *path = name ? name : value_of(options, "weights");
    g_autoptr(GFile) file = path ? file_for_argument(line, path) : NULL;
    if (!problem && (file || source.text)) {
        if (!has(options, "rule") && !source.code && source.tree == 0)
            source.rule = ramure_session_default_source(session, source.kind).rule;
        ramure_session_open_source(session, &source, file);
    }
    if (has(options, "present"))
        ramure_window_present_when_loaded(window);
    gtk_window_present(GTK_WINDOW(window));
}

/* A script that calls --decompress counts on the .DEC, whatever the user's habit in the window. */
static Conversion conversion_of_batch(GVariantDict *options, const Course *from)
{
    size_t row = 0;

    while (!has(options, batches[row].option))
        row++;

    Conversion conversion = settings_get_conversion(batches[row].operation);
    conversion.from = from;
    if (conversion.operation == OPERATION_DECOMPRESS)
        conversion.naming = NAMING_DEC;
    return conversion;
}

int command_line_run(GtkApplication *application, GApplicationCommandLine *line,
                     ExitStatus *exit_status)
{
    GVariantDict *options = g_application_command_line_get_options_dict(line);
    g_autofree const char **names = files_of(options);
    if (is_batch(options)) {
        Source source = {0};
        problem_free(parse_source(options, names[0], &source)); /* it has been checked already */

        g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
        for (size_t i = 0; names[i]; i++)
            g_ptr_array_add(files, file_for_argument(line, names[i]));
        batch_run(application, files, conversion_of_batch(options, source.from), exit_status);
        return EXIT_SUCCESS;
    }
    for (size_t i = 0; i == 0 || (names[0] && names[i]); i++)
        open_window(application, line, names[i]);
    return EXIT_SUCCESS;
}
