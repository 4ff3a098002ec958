/* Implements the functions of source.h that read the weights of a source. */
#include "sources/source.h"

#include "base/memory.h"
#include "code/blocks.h"
#include "code/look-alikes.h"
#include "sources/counting/symbol-counter.h"
#include "sources/courses/course-text.h"
#include "sources/embedded/foreign.h"
#include "sources/embedded/tree-weights.h"
#include "sources/tables/table-weights.h"
#include "sources/typed-codes/typed-code.h"

#include <string.h>

static Problem *why_not_counted(CountingFault fault, const huf_options *options)
{
    if (work_is_cancelled(options))
        return problem_cancelled();
    if (fault == COUNTING_NOT_WORDS)
        return problem_new(PROBLEM_NOT_WORDS, .limit = MAX_WORD_CHARACTERS);
    return problem_new(PROBLEM_TOO_MANY_SYMBOLS, .limit = MAX_DISTINCT_SYMBOLS);
}

/* Returns the rows themselves, or their blocks. It takes over the caller's reference to them. */
static Weights *take_in_blocks(Weights *rows, unsigned block, const huf_options *options,
                               Problem **problem)
{
    if (block == 1)
        return rows;

    Weights *blocks = weights_in_blocks(rows, block, options);
    shared_unref(rows);
    *problem = blocks ? NULL : why_not_counted(COUNTING_TOO_MANY_SYMBOLS, options);
    return blocks;
}

static Weights *weights_of_table(const Source *source, const huf_options *options,
                                 Problem **problem)
{
    char *text =
        source->text ? copy_string(source->text) : read_table_file(source, options, problem);
    TableDoubts doubts = {0};
    Weights *rows = NULL;

    if (text && source->kind == SOURCE_CODE)
        rows = typed_code_symbols(text, problem);
    else if (text)
        rows = table_weights_read(&(TypedTable){text, source->column}, options, &doubts, problem);
    if (!rows && text && source->kind == SOURCE_WEIGHTS && !work_is_cancelled(options) &&
        is_typed_code(text, source->conventions)) {
        problem_free(*problem);
        *problem = problem_new(PROBLEM_WEIGHTS_ARE_A_CODE);
    }
    if (!rows) {
        free(text);
        return NULL;
    }

    Origin *origin = origin_attach(rows, ORIGIN_TABLE);
    origin->table.text = text;
    origin->table.columns = doubts.columns;
    origin->table.column = doubts.column;
    origin->table.may_be_codes = doubts.may_be_codes;
    note_look_alikes(rows);
    return weights_are_known(rows) ? take_in_blocks(rows, source->block, options, problem) : rows;
}

Weights *weights_of_listed_tree(const Source *source, const ForeignFile *file,
                                const huf_options *options, Problem **problem)
{
    const Problem *fault = foreign_first_fault(file);

    if (source->tree > file->tree_count) {
        *problem = fault ? problem_copy(fault)
                         : problem_new(PROBLEM_NO_SUCH_TREE, .file = source_name(source),
                                       .limit = file->tree_count);
        (*problem)->is_warning = false;
        return NULL;
    }

    const ForeignTree *tree = &file->trees[source->tree - 1];
    Weights *weights = embedded_weights(file, tree);
    origin_attach(weights, ORIGIN_EMBEDDED)->stored_tree = embedded_tree(tree);
    weights = take_in_blocks(weights, source->block, options, problem);
    if (weights && fault)
        *problem = problem_copy(fault);
    return weights;
}

/* The whole file is walked, since a checksum at its end may show that the tree is damaged. */
static Weights *weights_of_tree(const Source *source, const huf_options *options, Problem **problem)
{
    ForeignFile *file = foreign_read_file(source->path, source_name(source),
                                          (WalkRequest){.tree = source->tree}, options, problem);
    Weights *weights = file ? weights_of_listed_tree(source, file, options, problem) : NULL;

    foreign_file_free(file);
    return weights;
}

/* The end of the file is a symbol of these courses' trees, whatever the rule. */
static void add_end_symbol(Weights *weights)
{
    weights->symbols = reallocate(weights->symbols, END_SYMBOL + 1, sizeof(Symbol));
    weights->symbol_count = END_SYMBOL + 1;
    weights->symbols[END_SYMBOL] = (Symbol){.value = END_SYMBOL,
                                            .appearance = END_SYMBOL + 1,
                                            .weight = 1,
                                            .text = copy_string(""),
                                            .label = copy_string(END_SYMBOL_LABEL),
                                            .name = end_symbol_name()};
    weights_add_up(weights);
}

static void note_compressed_file(Weights *weights, const char *name, const Decoding *decoding,
                                 const StoredParts *parts)
{
    Origin *origin = origin_attach(weights, ORIGIN_COMPRESSED);

    origin->damage = decoding->status == HUF_WARNING_TREE_MISFIT ? DAMAGE_ILL_FITTING : DAMAGE_NONE;
    origin->file.compressed_size = decoding->report.input_size;
    origin->file.compressed_start = bytes_copy(parts->start.data, parts->start.size);
    origin->file.method = decoding->report.method;
    origin->file.course = decoding->course;
    if (decoding->alternative == &classic_course)
        append_sentence(&weights->notice, describe_course(decoding, name));
    append_sentence(&weights->notice, describe_other_reading(decoding, name));

    /* A file stores one tree, of single bytes. Another course's has one even if it is empty. */
    if (!parts->tree || !weights_are_of_bytes(weights) ||
        (weights->text.size == 0 && is_other_course(decoding->course)))
        return;
    if (course_has_end_symbol(decoding->course))
        add_end_symbol(weights);

    uint32_t node_count = huf_tree_node_count(parts->tree);
    origin->stored_tree =
        tree_of_huf_nodes(huf_tree_node(parts->tree, 0), node_count,
                          node_count > 0 ? node_count - 1 : HUF_NONE, END_SYMBOL + 1);
}

static Weights *weights_of_bytes(const Source *source, const huf_options *options,
                                 Problem **problem)
{
    SymbolCounter *counter = symbol_counter_new(source->unit ? source->unit : &byte_unit,
                                                source->block, source->kept_size);
    huf_sink sink = symbol_counter_sink(counter);
    StoredParts parts = {0};
    Decoding reading = {.report = HUF_REPORT_INIT};

    if (source->kind == SOURCE_HUF)
        reading = source_decode(source, &sink, options, &parts);
    else
        reading.status = source_read(source, &sink, options, &reading.report);

    Weights *weights = reading.status >= 0 ? symbol_counter_finish(counter, options) : NULL;
    CountingFault fault = symbol_counter_fault(counter);
    symbol_counter_free(counter);
    if (weights)
        note_look_alikes(weights);
    if (weights && source->kind == SOURCE_HUF) {
        note_compressed_file(weights, source_name(source), &reading, &parts);
    } else if (weights) {
        Origin *origin =
            origin_attach(weights, source->kind == SOURCE_TEXT ? ORIGIN_TEXT : ORIGIN_FILE);

        huf_classic_size(weights->text.byte_counts, &origin->file.compressed_size);
    }
    bytes_clear(&parts.start);
    huf_tree_free(parts.tree);

    /* The counter's sink fails only after a fault. */
    *problem = !weights && (reading.status >= 0 || reading.status == HUF_ERROR_WRITE)
                   ? why_not_counted(fault, options)
                   : decoding_problem(&reading, source_name(source), NULL);
    return weights;
}

Weights *weights_of_source(const Source *source, const huf_options *options, Problem **problem)
{
    size_t limit = source->kind == SOURCE_TEXT ? MAX_TYPED_BYTES : MAX_TABLE_BYTES;

    *problem = source->text && strlen(source->text) > limit
                   ? problem_new(PROBLEM_TEXT_TOO_LONG, .limit = limit)
                   : NULL;
    if (*problem)
        return NULL;
    if (source->tree > 0)
        return weights_of_tree(source, options, problem);
    if (is_table_kind(source->kind))
        return weights_of_table(source, options, problem);

    Source recognised = *source;
    source_recognise(&recognised, options);
    return weights_of_bytes(&recognised, options, problem);
}
