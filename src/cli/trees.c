/* Implements `huf trees`, which lists the Huffman trees inside a gzip, ZIP, PNG or JPEG file. */
#include "cli/commands.h"

#include "sources/embedded/foreign.h"
#include "sources/embedded/walk/fault.h"
#include "study/report/report.h"

ExitStatus run_trees(const Arguments *arguments)
{
    const char *path = arguments_file(arguments, 0);

    if (refuse_terminal_input(path))
        return EXIT_ERROR;

    AUTO_PROBLEM *problem = NULL;
    huf_options options = progress_begin(path, false);
    ForeignFile *file = foreign_read_file(path, path, (WalkRequest){0}, &options, &problem);
    progress_end();
    if (!file)
        return print_problem(problem);

    ExitStatus status = EXIT_OK;
    if (file->tree_count > 0 || !foreign_first_fault(file))
        report_trees(file, arguments->format, stdout);
    fflush(stdout);
    for (Fault fault = 0; fault < FAULTS; fault++)
        status = worse_status(status, print_problem(file->faults[fault]));
    foreign_file_free(file);
    return status;
}
