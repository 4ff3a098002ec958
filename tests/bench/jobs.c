/* bench-jobs OPERATION PATH [CANCEL_MS]: does one job in the real window, once that has settled, as
 * a drop would. Prints the ms until the job is over, or from the cancel until then; the longest
 * that the main loop was held, in ms; and how many MB the peak of memory is above the idle window.
 */
#include "holds.h"
#include "widgets.h"

#include "app/application.h"
#include "app/archive/removal.h"
#include "app/window/window.h"
#include "base/choice.h"
#include "base/startup.h"

#define SETTLING_MS 700

static char **arguments;
static gint64 start_time;

static double megabytes_of(const char *field)
{
    g_autofree char *status = NULL;

    g_assert(g_file_get_contents("/proc/self/status", &status, NULL, NULL));
    return g_ascii_strtod(strstr(status, field) + strlen(field), NULL) / 1024;
}

static gboolean cancel(gpointer job)
{
    start_time = g_get_monotonic_time();
    ramure_job_do_to_all(job, COMMAND_CANCEL);
    return G_SOURCE_REMOVE;
}

static gboolean run_job(gpointer unused)
{
    static const char *const names[] = {"compress", "pack", "unpack", NULL};
    static const Operation operations[] = {OPERATION_COMPRESS, OPERATION_PACK, OPERATION_UNPACK};
    g_autoptr(GPtrArray) windows = widgets_on_screen(RAMURE_TYPE_WINDOW);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    RamureJob *job = ramure_window_get_job(windows->pdata[0]);
    double idle_memory = megabytes_of("VmRSS:");

    g_ptr_array_add(files, g_file_new_for_path(arguments[2]));
    if (arguments[3])
        g_timeout_add((guint)g_ascii_strtoull(arguments[3], NULL, 10), cancel, job);
    start_time = g_get_monotonic_time();
    start_timing_holds();
    ramure_job_add_files(job, files, NULL,
                         (Conversion){.operation = operations[find_choice(names, arguments[1])]});
    g_action_group_activate_action(windows->pdata[0], "files", NULL);
    while (!ramure_job_get_totals(job)->is_over)
        g_main_context_iteration(NULL, TRUE);

    g_assert(ramure_job_get_exit_status(job) == (arguments[3] ? EXIT_ERROR : EXIT_OK));
    printf("%.1f %.0f %.0f\n", (double)(g_get_monotonic_time() - start_time) / 1000,
           (double)longest_hold / 1000, megabytes_of("VmHWM:") - idle_memory);
    fflush(stdout);
    wait_for_removals();
    _Exit(EXIT_SUCCESS);
}

int main(int argc, char **argv)
{
    use_users_language();
    g_assert(argc > 2);
    arguments = argv;
    g_timeout_add(SETTLING_MS, run_job, NULL);
    return ramure_application_run(1, argv);
}
