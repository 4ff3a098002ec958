/* huf codes. */
#include "cli/commands.h"

#include "study/memory.h"

ExitStatus run_codes(const Arguments *arguments)
{
    Progress progress;
    huf_options options = progress_begin(&progress, arguments->source.path, false);
    Analysis *analysis = NULL;
    AUTO_FREE char *message = NULL;
    huf_status status = source_analyse(&arguments->source, &options, &analysis, &message);
    progress_end(&progress);

    if (analysis)
        report_print(analysis, arguments->show, arguments->format, stdout);
    /* The table of codes prints its own remarks. */
    if (analysis && analysis->notice &&
        (arguments->format != FORMAT_TEXT || arguments->show != SHOW_CODES))
        say(analysis->notice);
    if (message)
        say(message);
    analysis_free(analysis);
    return exit_status_of(status);
}
