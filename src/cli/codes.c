/* huf codes. */
#include "cli/commands.h"

#include "study/load.h"
#include "study/memory.h"
#include "study/messages.h"
#include "study/report.h"

ExitStatus run_codes(const Arguments *arguments)
{
    const char *path = arguments_file(arguments, 0);
    ReadAs read_as = path && has_huf_extension(path) ? READ_AS_HUF : READ_AS_PLAIN;
    Progress progress;
    huf_options options = progress_begin(&progress, path, false);
    huf_report report = HUF_REPORT_INIT;
    Analysis *analysis = NULL;

    huf_status status = load_file(path, read_as, &options, &report, &analysis);
    progress_end(&progress);

    if (analysis && arguments->format == FORMAT_JSON)
        report_json(analysis, stdout);
    else if (analysis)
        report_text(analysis, stdout);
    analysis_free(analysis);

    if (status != HUF_OK) {
        AUTO_FREE char *sentence = describe_status(status, &report, path, NULL);
        say(sentence);
    }
    return exit_status_of(status);
}
