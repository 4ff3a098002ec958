#include "app/session/loader.h"

#include "app/base/files.h"
#include "app/lesson-files/lesson-file.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/passes.h"
#include "sources/embedded/fault-text.h"
#include "sources/embedded/foreign.h"
#include "sources/typed-codes/typed-code.h"
#include "study/marking/wrong-name-hints.h"
#include "study/report/problem-text.h"

static void clear_load(void *value)
{
    Load *load = value;

    setup_clear(&load->setup);
    shared_clear(&load->version);
    shared_clear(&load->trees);
    unref_in_background(load->weights);
    unref_in_background(load->code);
    g_clear_pointer(&load->changes, g_hash_table_unref);
    g_free(load->text);
    if (load->lesson)
        setup_clear(load->lesson);
    g_free(load->lesson);
    problem_free(load->problem);
}

static char *describe_misfit(const Problem *problem, const Construction *used)
{
    g_autofree char *cause = describe_problem(problem);

    if (problem->code == PROBLEM_NO_GIVEN_CODE)
        /* Translators: %s is the name of a tie rule. */
        return format(
            _("Paste your codes, or type them on the page Try a Code. Until then, the rule is %s."),
            _(used->title));
    /* Translators: the name of a tie rule, then a sentence that gives the cause. */
    return format(_("The given code does not fit, so the rule is %s. %s"), _(used->title), cause);
}

/* An edit may leave the given code without a symbol for a moment. So in a window, a code that does
 * not fit is no error: the usual tree shows, with a notice. */
static void make_code(Load *load, const huf_options *options)
{
    AUTO_PROBLEM *problem = NULL;
    Code *code = code_of_weights(&load->setup.source, load->weights, options, &problem);

    if (!code && load->setup.source.rule == &given_rule) {
        AUTO_PROBLEM *misfit = g_steal_pointer(&problem);

        code = code_of_weights(&(Source){.conventions = load->setup.source.conventions},
                               load->weights, options, &problem);
        if (code)
            append_sentence(&code->notice, describe_misfit(misfit, code->construction));
    }
    if (!code) {
        problem_free(load->problem);
        load->problem = g_steal_pointer(&problem);
    }
    load->code = code;
}

/* Drops an earlier list that no longer holds, and says whether the file has trees to list. */
static bool needs_new_list(Load *load, const huf_options *options)
{
    bool has_trees = load->setup.file && source_has_trees(&load->setup.source, options);

    if (load->trees && !(has_trees && g_file_equal(load->trees->version->file, load->setup.file) &&
                         file_version_equal(load->trees->version, load->version)))
        shared_clear(&load->trees);
    return has_trees && !load->trees;
}

static void read_weights(Load *load, const huf_options *options)
{
    const Source *source = &load->setup.source;
    Weights *weights = load->trees && source->tree > 0
                           ? tree_list_weights(load->trees, source, options, &load->problem)
                           : weights_of_source(source, options, &load->problem);

    if (!weights)
        return;

    /* Where there is no tree to list, the faults are shown in place of the list. */
    if (load->trees && load->trees->file->tree_count > 0 &&
        foreign_first_fault(load->trees->file)) {
        append_sentence(&weights->notice, describe_faults(load->trees->file));
        weights->origin->damage = DAMAGE_IN_TREES;
    }
    if (!load->trees || source->is_read_as_plain)
        add_wrong_name_hint(source, options, weights);
    load->weights = weights;
}

static bool names_lesson(const Setup *setup)
{
    return setup->file && !setup->is_file_a_copy && setup->source.kind == SOURCE_FILE &&
           !setup->source.is_read_as_plain && has_lesson_extension(setup->source.name);
}

static void read_lesson(Load *load, const huf_options *options)
{
    const Source *source = &load->setup.source;
    g_autoptr(GBytes) lesson =
        lesson_file_read(source->path, source->name, options, &load->problem);

    load->lesson = g_new0(Setup, 1);
    if (lesson)
        load->problem = lesson_open(lesson, source->name, load->changes, load->lesson);
}

static void read_source(Load *load, const huf_options *options)
{
    if (load->setup.file) {
        load->version = file_version_new(load->setup.file);
        file_version_read(load->version, options);
        g_free((char *)load->setup.source.path);
        load->setup.source.path = file_source_path(load->setup.file, &load->problem);
    }
    if (load->problem)
        return;
    if (names_lesson(&load->setup)) {
        read_lesson(load, options);
        return;
    }
    if (load->setup.file && is_table_kind(load->setup.source.kind)) {
        load->text = read_table_file(&load->setup.source, options, &load->problem);
        return;
    }
    if (load->setup.source.kind == SOURCE_WEIGHTS && !load->setup.source.column &&
        is_typed_code(load->setup.source.text, load->setup.source.conventions))
        load->setup.source.kind = SOURCE_CODE;
    source_recognise(&load->setup.source, options);

    bool lists_trees = needs_new_list(load, options);
    Passes passes = {options, lists_trees && load->setup.source.tree == 0 ? 2 : 1, 0};
    huf_options pass_options = options_for_passes(&passes);
    if (lists_trees) {
        load->trees =
            tree_list_read(&load->setup.source, load->version, &pass_options, &load->problem);
        passes.finished = 1;
    }
    if (!load->problem)
        read_weights(load, &pass_options);
}

static void run_load(gpointer data, const huf_options *options)
{
    Load *load = data;

    if (!load->weights && !work_is_cancelled(options))
        read_source(load, options);
    if (load->weights && !work_is_cancelled(options))
        make_code(load, options);
}

void load_start(Worker *worker, const Load *request, RamureProgress *progress, TaskDone done,
                gpointer owner)
{
    g_autofree char *file_name =
        request->setup.file ? file_display_name(request->setup.file) : NULL;
    Load *load = shared_new(sizeof *load, clear_load);
    Setup setup = request->setup;

    if (setup.file) {
        setup.source.name = file_name;
        setup.source.text = NULL;
    }
    setup_assign(&load->setup, &setup);
    load->weights = shared_ref(request->weights);
    shared_set(&load->version, request->version);
    shared_set(&load->trees, request->trees);
    load->changes = request->changes ? g_hash_table_ref(request->changes) : NULL;
    task_start((Task){load, run_load, progress, done, owner, worker});
}
