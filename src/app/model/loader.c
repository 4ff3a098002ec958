#include "app/model/loader.h"

#include "app/base/files.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/passes.h"
#include "code/given/given-code.h"
#include "sources/embedded/fault-text.h"
#include "sources/embedded/foreign.h"
#include "study/marking/wrong-name-hints.h"
#include "study/report/problem-text.h"

static void free_load(gpointer data)
{
    Load *load = data;

    source_clear(&load->source);
    g_clear_object(&load->file);
    file_version_set(&load->version, NULL);
    tree_list_set(&load->trees, NULL);
    if (load->analysis)
        destroy_in_background((GDestroyNotify)analysis_free, load->analysis);
    g_free(load->text);
    problem_free(load->problem);
    g_free(load);
}

/* An edit may leave the given code without a symbol for a moment. So in a window, a code that does
 * not fit is no error: the default tree shows, with a notice. */
static void apply_given_code(const Source *source, Analysis *analysis)
{
    TypedTable table = {source->text, source->column};
    AUTO_PROBLEM *problem =
        given_code_apply(analysis, source->code, source->kind == SOURCE_WEIGHTS ? &table : NULL);
    g_autofree char *cause = problem ? describe_problem(problem) : NULL;

    if (problem && problem->code == PROBLEM_NO_GIVEN_CODE)
        analysis_add_notice(analysis,
                            copy_string(_("Paste your codes, or type them on the page Try a Code. "
                                          "Until then, the rule is Lightest Left.")));
    else if (problem)
        /* Translators: %s is a sentence that gives the cause. */
        analysis_add_notice(
            analysis,
            format(_("The given code does not fit, so the rule is Lightest Left. %s"), cause));
}

/* Drops an earlier list that no longer holds, and says whether the file has trees to list. */
static bool needs_new_list(Load *load, const huf_options *options)
{
    bool has_trees = load->file && source_has_trees(&load->source, options);

    if (load->trees && !(has_trees && g_file_equal(load->trees->version->file, load->file) &&
                         file_version_equal(load->trees->version, load->version)))
        tree_list_set(&load->trees, NULL);
    return has_trees && !load->trees;
}

static void analyse(Load *load, const huf_options *options)
{
    Source built = load->source;

    built.rule = built.rule == RULE_GIVEN ? RULE_LIGHTEST_LEFT : built.rule;
    load->analysis = load->trees && built.tree > 0
                         ? tree_list_analyse(load->trees, &built, options, &load->problem)
                         : source_analyse(&built, options, &load->problem);
    if (!load->analysis)
        return;
    if (load->source.rule == RULE_GIVEN)
        apply_given_code(&load->source, load->analysis);

    /* Where there is no tree to list, the faults are shown in place of the list. */
    if (load->trees && load->trees->file->tree_count > 0 &&
        foreign_first_fault(load->trees->file)) {
        analysis_add_notice(load->analysis, describe_faults(load->trees->file));
        load->analysis->has_fault = true;
    }
    if (!load->trees || load->source.is_read_as_plain)
        add_wrong_name_hint(&load->source, options, load->analysis);
}

static void read_source(Load *load, const huf_options *options)
{
    if (load->file) {
        load->version = file_version_read(load->file);
        load->source.path = file_source_path(load->file, &load->problem);
    }
    if (load->problem)
        return;
    if (load->file && load->source.kind == SOURCE_WEIGHTS) {
        load->text = read_table_file(&load->source, options, &load->problem);
        return;
    }
    source_recognise(&load->source, options);

    bool lists_trees = needs_new_list(load, options);
    Passes passes = {options, lists_trees && load->source.tree == 0 ? 2 : 1, 0};
    huf_options pass_options = options_for_passes(&passes);
    if (lists_trees) {
        load->trees = tree_list_read(&load->source, load->version, &pass_options, &load->problem);
        passes.finished = 1;
    }
    if (!load->problem)
        analyse(load, &pass_options);
}

static void load_in_thread(GTask *task, gpointer object, gpointer load, GCancellable *progress)
{
    huf_options options = ramure_progress_get_options(RAMURE_PROGRESS(progress));

    if (!g_cancellable_is_cancelled(progress))
        read_source(load, &options);
    g_task_return_boolean(task, TRUE);
}

void load_async(Worker *worker, const Source *source, GFile *file, TreeList *trees,
                RamureProgress *progress, GAsyncReadyCallback callback, gpointer data)
{
    g_autoptr(GTask) task = g_task_new(NULL, G_CANCELLABLE(progress), callback, data);
    g_autofree char *file_name = file ? file_display_name(file) : NULL;
    Load *load = g_new0(Load, 1);
    Source named = *source;

    named.path = NULL;
    named.name = file ? file_name : source->name;
    load->source = source_copy(&named);
    g_set_object(&load->file, file);
    tree_list_set(&load->trees, trees);
    g_task_set_task_data(task, load, free_load);
    worker_run(worker, task, load_in_thread);
}

Load *load_finish(GAsyncResult *result)
{
    GTask *task = G_TASK(result);

    return g_task_propagate_boolean(task, NULL) ? g_task_get_task_data(task) : NULL;
}
