/* Implements the functions of source.h that turn a source into an analysis. */
#include "sources/source.h"

#include "base/memory.h"
#include "code/blocks.h"
#include "code/given/given-code.h"
#include "code/look-alikes.h"
#include "sources/counting/symbol-counter.h"
#include "sources/courses/course-text.h"
#include "sources/embedded/foreign.h"
#include "sources/tables/table-reader.h"
#include "study/inside/tree-analysis.h"
#include "study/tables/table-weights.h"

#include <string.h>

/* Counting gives no analysis for one of two reasons. */
static Problem *why_not_counted(const huf_options *options)
{
    if (work_is_cancelled(options))
        return problem_cancelled();
    return problem_new(PROBLEM_TOO_MANY_SYMBOLS, .limit = MAX_DISTINCT_SYMBOLS);
}

/* Finishes an analysis of rows, or replaces it by one of their blocks. `table` may
 * give their codes. After an error, this and the functions below may leave an analysis for the
 * caller to free. */
static Problem *finish_rows(const Source *source, const TypedTable *table, huf_tree *stored,
                            const huf_options *options, Analysis **analysis)
{
    if (source->block > 1) {
        Analysis *rows = *analysis;

        *analysis = table_blocks_new(rows, source->block, options);
        if (*analysis)
            (*analysis)->rows = rows;
        else
            analysis_free(rows);
    }
    if (!*analysis)
        return why_not_counted(options);

    huf_status status = analysis_finish(*analysis, source->rule, stored, options);
    if (status == HUF_ERROR_TOO_LARGE)
        return problem_new(PROBLEM_WEIGHTS_TOO_LARGE);
    if (status == HUF_OK && source->rule == RULE_GIVEN)
        return given_code_apply(*analysis, source->code, table);
    return problem_from_status(status, &(huf_report){0}, source_name(source), NULL);
}

static Problem *analyse_table(const Source *source, const huf_options *options, Analysis **analysis)
{
    Problem *problem = NULL;
    AUTO_FREE char *loaded = source->text ? NULL : read_table_file(source, options, &problem);
    TypedTable table = {loaded ? loaded : source->text, source->column};

    if (!problem)
        *analysis = table_weights_read(&table, options, &problem);
    if (!problem)
        note_look_alikes(*analysis);
    return problem ? problem : finish_rows(source, &table, NULL, options, analysis);
}

static Problem *analyse_tree(const Source *source, const ForeignFile *file,
                             const huf_options *options, Analysis **analysis)
{
    const Problem *fault = foreign_first_fault(file);

    if (source->tree > file->tree_count) {
        Problem *problem = fault ? problem_copy(fault)
                                 : problem_new(PROBLEM_NO_SUCH_TREE, .file = source_name(source),
                                               .limit = file->tree_count);
        problem->is_warning = false;
        return problem;
    }

    huf_tree *stored = NULL;
    bool is_stored = source->block == 1 && source->rule == RULE_LIGHTEST_LEFT;
    *analysis =
        foreign_tree_analysis(file, &file->trees[source->tree - 1], is_stored ? &stored : NULL);

    Problem *problem = finish_rows(source, NULL, stored, options, analysis);
    return problem || !fault ? problem : problem_copy(fault);
}

/* The end of the file is a symbol of these courses' trees, whatever the rule. */
static void add_end_symbol(Analysis *analysis)
{
    analysis->symbols = reallocate(analysis->symbols, END_SYMBOL + 1, sizeof(Symbol));
    analysis->symbol_count = END_SYMBOL + 1;
    analysis->symbols[END_SYMBOL] = (Symbol){.value = END_SYMBOL,
                                             .appearance = END_SYMBOL + 1,
                                             .weight = 1,
                                             .text = copy_string(""),
                                             .label = copy_string(END_SYMBOL_LABEL),
                                             .name = end_symbol_name()};
}

static void note_compressed_file(Analysis *analysis, const Source *source, const Decoding *decoding,
                                 Bytes start)
{
    analysis->is_compressed = true;
    analysis->method = decoding->report.method;
    analysis->course = decoding->course;
    analysis->compressed_start = bytes_copy(start.data, start.size);
    analysis->has_ill_fitting_tree = decoding->status == HUF_WARNING_TREE_MISFIT;
    analysis->compressed_size = decoding->report.input_size;
    if (decoding->alternative == COURSE_CLASSIC)
        analysis_add_notice(analysis, describe_course(decoding, source_name(source)));
    analysis_add_notice(analysis, describe_other_reading(decoding, source_name(source)));
    if (course_has_end_symbol(decoding->course) && analysis_is_of_bytes(analysis) &&
        analysis->plain_size > 0)
        add_end_symbol(analysis);
}

/* A file stores one tree of single bytes, which shows under the default rule. For any other unit,
 * block or rule, a new tree is built from the bytes that the file holds. */
static bool shows_stored_tree(const Source *source, const Analysis *analysis)
{
    return analysis_is_of_bytes(analysis) && source->rule == RULE_LIGHTEST_LEFT &&
           (analysis->plain_size > 0 || !is_other_course(analysis->course));
}

static Problem *analyse_bytes(const Source *source, const huf_options *options, Analysis **analysis)
{
    SymbolCounter *counter = symbol_counter_new(source->unit, source->block, source->kept_size);
    huf_sink sink = symbol_counter_sink(counter);
    StoredParts parts = {0};
    Decoding reading = {.report = HUF_REPORT_INIT};

    if (source->kind == SOURCE_HUF)
        reading = source_decode(source, &sink, options, &parts);
    else
        reading.status = source_read(source, &sink, options, &reading.report);
    if (reading.status >= 0)
        *analysis = symbol_counter_finish(counter, options);
    symbol_counter_free(counter);
    if (*analysis)
        note_look_alikes(*analysis);
    if (*analysis && source->kind == SOURCE_HUF)
        note_compressed_file(*analysis, source, &reading, parts.start);
    bytes_clear(&parts.start);
    if (!*analysis || !shows_stored_tree(source, *analysis)) {
        huf_tree_free(parts.tree);
        parts.tree = NULL;
    }

    /* The counter's sink fails only when there are too many symbols. */
    if (!*analysis && (reading.status >= 0 || reading.status == HUF_ERROR_WRITE))
        return why_not_counted(options);
    if (!*analysis)
        return decoding_problem(&reading, source_name(source), NULL);

    huf_status finished = analysis_finish(*analysis, source->rule, parts.tree, options);
    Problem *problem = finished == HUF_OK && source->rule == RULE_GIVEN
                           ? given_code_apply(*analysis, source->code, NULL)
                           : NULL;
    reading.status = finished != HUF_OK ? finished : reading.status;
    return problem ? problem : decoding_problem(&reading, source_name(source), NULL);
}

static Analysis *unless_error(Analysis *analysis, const Problem *problem)
{
    if (problem_exit_status(problem) != EXIT_ERROR)
        return analysis;
    analysis_free(analysis);
    return NULL;
}

Analysis *source_analyse_tree(const Source *source, const ForeignFile *file,
                              const huf_options *options, Problem **problem)
{
    Analysis *analysis = NULL;

    *problem = analyse_tree(source, file, options, &analysis);
    return unless_error(analysis, *problem);
}

/* The whole file is walked, since a checksum at its end may show that the tree is damaged. */
static Analysis *find_and_analyse_tree(const Source *source, const huf_options *options,
                                       Problem **problem)
{
    ForeignFile *file = foreign_read_file(source->path, source_name(source),
                                          (WalkRequest){.tree = source->tree}, options, problem);
    Analysis *analysis = file ? source_analyse_tree(source, file, options, problem) : NULL;

    foreign_file_free(file);
    return analysis;
}

Analysis *source_analyse(const Source *source, const huf_options *options, Problem **problem)
{
    size_t limit = source->kind == SOURCE_TEXT ? MAX_TYPED_BYTES : MAX_TABLE_BYTES;

    if (source->text && strlen(source->text) > limit) {
        *problem = problem_new(PROBLEM_TEXT_TOO_LONG, .limit = limit);
        return NULL;
    }

    if (source->tree > 0)
        return find_and_analyse_tree(source, options, problem);

    Source recognised = *source;
    Analysis *analysis = NULL;
    source_recognise(&recognised, options);
    *problem = source->kind == SOURCE_WEIGHTS ? analyse_table(&recognised, options, &analysis)
                                              : analyse_bytes(&recognised, options, &analysis);
    return unless_error(analysis, *problem);
}
