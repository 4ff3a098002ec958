#include "app/command-line.h"

#include "app/command-export.h"
#include "app/command-lesson.h"
#include "app/desktop/settings.h"
#include "app/window/batch.h"
#include "app/window/window.h"
#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "config.h"
#include "draw/views/views.h"

/* Values are taken as bytes, so that they mean the same in every locale. */
#define VALUE(name, help, placeholder)                                                             \
    {                                                                                              \
        name, 0, 0, G_OPTION_ARG_FILENAME, NULL, help, placeholder                                 \
    }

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
        VALUE("code-alone", N_("Study this code or tree, which has no weights"), N_("FILE")),
        VALUE("exercise", N_("Study the exercise of this number"), "N"),
        VALUE("column", N_("Take the weights from this column of the table"), N_("NAME")),
        VALUE("unit", with_values(_("What a symbol is"), all_units), N_("UNIT")),
        VALUE("block", N_("Take the symbols in blocks"), "1|2|3|4"),
        VALUE("rule", with_values(_("Construction"), all_rules), N_("RULE")),
        VALUE("arity", N_("Write the codes with this many digits"), "2…10"),
        VALUE("left", N_("Put this bit on the left branches"), "0|1"),
        VALUE("baseline", N_("Compare with this fixed length"), "8|7|shortest"),
        VALUE("code", N_("Use the tree of this table of codes"), N_("FILE")),
        VALUE("from", with_values(_("Read the file in this format"), all_courses), N_("FORMAT")),
        VALUE("tree", N_("Show the tree of this number, inside a gzip, ZIP, PNG or JPEG file"),
              "N"),
        {"present", 0, 0, G_OPTION_ARG_NONE, NULL, N_("Start in presentation mode"), NULL},
        VALUE("save", N_("Write a lesson to this .ramure file, with no window"), N_("FILE")),
        VALUE("export", N_("Write a .svg, .pdf, .png or .ods file, with no window"), N_("FILE")),
        VALUE("view", with_values(_("What to export"), all_views), N_("VIEW")),
        VALUE("message", N_("Encode this message, in an export or a lesson"), N_("TEXT")),
        VALUE("decode", N_("Decode these bits, in an export or a lesson"), N_("BITS")),
        VALUE("size", N_("Export a slide of this size"), "1024x768"),
        VALUE("paper", with_values(_("The size of the sheets"), all_sheet_sizes), N_("PAPER")),
        /* Translators: the names of the questions stay as they are. */
        VALUE(
            "questions",
            N_("What a worksheet asks, among: counts, tree, codes, size, entropy, encode, decode"),
            N_("LIST")),
        VALUE("count", N_("Export this many exercises"), "N"),
        {"version", 'V', 0, G_OPTION_ARG_NONE, NULL, N_("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_("[FILE…]")},
        {0},
    };
    g_application_add_main_option_entries(application, entries);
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
        count += has_option(options, batches[i].option);
    return count;
}

static bool is_batch(GVariantDict *options)
{
    return count_batch_options(options) > 0;
}

static ExitStatus check_conflicts(GVariantDict *options, const SourceArguments *given,
                                  const char *const *files)
{
    bool has_source = source_arguments_name_one(given);
    int modes_of_one = has_option(options, "save") + has_option(options, "export") +
                       has_option(options, "present");

    if (modes_of_one + count_batch_options(options) > 1)
        return print_error(_("Choose one of --compress, --decompress, --pack, --unpack, --save, "
                             "--export and --present."));
    if ((has_option(options, "compress") || has_option(options, "pack")) &&
        has_option(options, "from"))
        return print_error(
            _("The option --from is for reading: Ramure writes only its own formats."));
    if ((has_option(options, "from") || has_option(options, "tree")) &&
        (!files[0] || (is_batch(options) && has_option(options, "tree"))))
        return print_problem(&(Problem){.code = PROBLEM_FROM_OR_TREE});
    if (given->code && !has_source)
        return print_problem(&(Problem){.code = PROBLEM_CODE_WITHOUT_SOURCE});
    if (g_strcmp0(given->code, "-") == 0 && g_strcmp0(source_arguments_path(given), "-") == 0)
        return print_error(_("Standard input can be read only once."));
    if (is_batch(options) && !files[0])
        return print_error(_("Name at least one file."));
    if (modes_of_one > 0 && (!has_source || (files[0] && files[1])))
        return print_problem(&(Problem){.code = PROBLEM_SEVERAL_SOURCES});
    if (find_stray_export_option(options))
        return print_error(find_stray_export_option(options));
    return EXIT_OK;
}

static Problem *read_code_file(GVariantDict *options)
{
    const char *path = option_value(options, "code");
    Problem *problem = NULL;
    g_autofree char *text =
        path ? read_table_file(&(Source){.path = path_of_argument(path)}, NULL, &problem) : NULL;

    if (text)
        g_variant_dict_insert_value(options, CODE_TEXT, g_variant_new_bytestring(text));
    return problem;
}

int command_line_handle_locally(GApplication *application, GVariantDict *options)
{
    if (has_option(options, "version")) {
        g_print("Ramure %s\n", VERSION);
        return EXIT_SUCCESS;
    }
    Source source = {0};
    g_autofree const char **files = files_of(options);
    SourceArguments given = source_options(options, files[0]);
    AUTO_PROBLEM *problem = read_code_file(options);
    problem = problem ? problem : parse_source_options(options, &given, &source);
    ExitStatus status = problem ? print_problem(problem) : check_conflicts(options, &given, files);

    if (status != EXIT_OK)
        return (int)status;
    if (has_option(options, "export"))
        return (int)command_export(options, &source);
    if (has_option(options, "save"))
        return (int)command_save(options, &source);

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

/* What the options leave open follows the user's habits, where those go with the rest. */
static void apply_habits(const SourceArguments *given, Source usual, Source *source)
{
    bool is_binary = arity_of(source->conventions) == 2;

    if (!given->rule && !given->code && source->tree == 0)
        source->rule = usual.rule;
    if (!given->left && is_binary)
        source->conventions.left_digit = usual.conventions.left_digit;
    if (!given->baseline && is_binary)
        source->conventions.baseline = usual.conventions.baseline;
}

static void open_window(GtkApplication *application, GApplicationCommandLine *line,
                        const char *name)
{
    GVariantDict *options = g_application_command_line_get_options_dict(line);
    RamureWindow *window = ramure_window_new(application);
    RamureSession *session = ramure_window_get_session(window);
    SourceArguments given = source_options(options, name);
    Source source = {0};
    AUTO_PROBLEM *problem = parse_source_options(options, &given, &source);
    const char *path = source_arguments_path(&given);
    g_autoptr(GFile) file = path ? file_for_argument(line, path) : NULL;
    g_autofree char *title = source.exercise ? exercise_title(source.exercise) : NULL;

    if (!problem && is_lesson_source(&source)) {
        g_autoptr(GHashTable) changes = lesson_changes(options);

        ramure_session_open_lesson(session, file, changes);
    } else if (!problem && (file || source.text)) {
        source.name = title;
        apply_habits(&given, ramure_session_default_source(session, source.kind), &source);
        ramure_session_open_source(session, &source, file);
    }
    if (has_option(options, "present"))
        ramure_window_present_when_loaded(window);
    gtk_window_present(GTK_WINDOW(window));
}

/* A script that calls --decompress counts on the .DEC, whatever the user's habit in the window. */
static Conversion conversion_of_batch(GVariantDict *options, const Course *from)
{
    size_t row = 0;

    while (!has_option(options, batches[row].option))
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
        SourceArguments given = source_options(options, names[0]);
        problem_free(
            parse_source_options(options, &given, &source)); /* it has been checked already */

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
