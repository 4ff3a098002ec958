/* Implements `huf bits`, which prints a classic file field by field. Given any other source, it
 * prints the file that the source would compress to. */
#include "cli/commands.h"

#include "huf/huf-internal.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/bits/bit-fields-text.h"

/* Decodes the whole file. The bit fields may cover only its start, and they do not say whether the
 * tree fits the data. */
static ExitStatus check_whole_file(const Source *source)
{
    huf_report report = HUF_REPORT_INIT;
    huf_status status = source_read(source, NULL, NULL, &report);
    AUTO_PROBLEM *problem = problem_from_status(status, &report, source->path, NULL);

    return print_problem(problem);
}

ExitStatus run_bits(const Arguments *arguments)
{
    bool is_huf = arguments->source.kind == SOURCE_HUF;
    Source undecoded = arguments->source;

    undecoded.is_read_as_plain = true;
    undecoded.kind = is_huf ? SOURCE_FILE : undecoded.kind;

    AUTO_PROBLEM *problem = NULL;
    Analysis *analysis = source_analyse(&undecoded, NULL, &problem);
    if (!analysis)
        return print_problem(problem);
    if (is_huf && huf_is_checked_format(analysis->start.data, analysis->start.size)) {
        print_message(
            _("This file is of the checked format, whose bits are not shown. Test it with huf "
              "check."));
        analysis_free(analysis);
        return EXIT_ERROR;
    }

    FileStart file_start = classic_file_start(analysis, is_huf);
    BitFields *bit_fields =
        bit_fields_of_file(file_start, NULL, is_huf ? CONTENT_UTF8_TEXT : analysis->content);
    AUTO_FREE char *remark = bit_fields_remark(bit_fields);
    ExitStatus status = exit_status_of(bit_fields->damage);
    if (!is_huf)
        printf("%s\n\n", _("This is the .HUF file that the source compresses to."));
    bit_fields_print(bit_fields, stdout);
    if (remark)
        printf("\n%s\n", remark);
    bit_fields_free(bit_fields);
    bytes_clear(&file_start.start);
    analysis_free(analysis);
    fflush(stdout);
    return is_huf && status == EXIT_OK ? check_whole_file(&arguments->source) : status;
}
