/* Implements `huf -l`, which prints the sizes of .HUF files in gzip's columns. A classic file does
 * not store its original size, so each file is decoded. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/text-table.h"
#include "base/text/utf8.h"

#include <inttypes.h>

/* The sizes have no separators, since scripts cut them out. */
static void add_row(TextTable *table, const huf_report *report, const char *method,
                    const char *name)
{
    uint64_t compressed = report->input_size;
    uint64_t plain = report->output_size;

    text_table_add(table, format("%" PRIu64, compressed));
    text_table_add(table, format("%" PRIu64, plain));
    text_table_add(table,
                   format("%.1f%%", plain > 0 ? 100 * (1 - share_of(compressed, plain)) : 0));
    text_table_add(table, copy_string(method));
    text_table_add(table, utf8_printable(name));
}

static Decoding decode(const Arguments *arguments, const char *path)
{
    huf_options options = progress_begin(path, arguments->quiet);
    Decoding decoding = source_decode(&(Source){.path = path, .from = arguments->source.from}, NULL,
                                      &options, NULL);

    progress_end();
    return decoding;
}

ExitStatus run_list(const Arguments *arguments)
{
    if (refuse_terminal_input(arguments_file(arguments, 0)))
        return EXIT_ERROR;

    FileList list = arguments_list_files(arguments);
    TextTable table = {.column_count = 5, .is_numeric = {true, true, true}};
    huf_report total = HUF_REPORT_INIT;
    ExitStatus status = EXIT_OK;
    size_t rows = 0;

    for (const ListedFile *file = list.files; file < list.files + list.count; file++) {
        Decoding decoding = {0};
        const huf_report *report = &decoding.report;
        AUTO_PROBLEM *problem = listed_file_problem(file, file->path);

        if (!problem) {
            decoding = decode(arguments, file->path);
            problem = decoding_problem(&decoding, file->path, NULL);
        }
        status = worse_status(status, problem_exit_status(problem));
        if (!arguments->quiet || problem_exit_status(problem) == EXIT_ERROR)
            print_problem(problem);
        if (problem_exit_status(problem) == EXIT_ERROR)
            continue;

        if (rows++ == 0 && !arguments->quiet)
            /* Translators: the titles of the columns of huf -l. Each is one word. */
            text_table_add_titles(
                &table, (const char *[]){C_("huf -l", "compressed"), C_("huf -l", "uncompressed"),
                                         C_("huf -l", "saving"), C_("huf -l", "method"),
                                         C_("huf -l", "name")});
        add_row(&table, report,
                is_other_course(decoding.course) ? decoding.course->name
                                                 : huf_method_name(report->method),
                name_or_standard_input(file->path));
        total.input_size += report->input_size;
        total.output_size += report->output_size;
    }
    if (rows > 1 && !arguments->quiet)
        /* Translators: this stands in place of a file's name, on the last row of huf -l. */
        add_row(&table, &total, "-", _("(totals)"));
    text_table_flush(&table, FORMAT_TEXT, stdout);
    file_list_clear(&list);
    return status;
}
