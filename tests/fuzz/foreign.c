/* Any gzip, ZIP, PNG or JPEG file, and one of its trees. */
#include "fuzz.h"

#include "base/streams.h"
#include "sources/embedded/fault-text.h"
#include "sources/embedded/foreign.h"
#include "sources/source.h"
#include "study/report/report.h"

static void check_tree(const ForeignFile *file, uint32_t number, unsigned setting)
{
    AUTO_PROBLEM *problem = NULL;
    const ForeignTree *tree = &file->trees[number - 1];
    AUTO_SHARED Weights *weights =
        weights_of_listed_tree(&(Source){.block = 1, .tree = number}, file, NULL, &problem);
    Code *code = code_of_weights(&(Source){0}, weights, NULL, &problem);

    REQUIRE(code && code->weights->total == tree->total && code->bits == tree->bits);
    REQUIRE(code->optimal_bits == tree->optimal_bits && tree->optimal_bits <= tree->bits);
    report_print(code, setting % 3, setting / 3 % 6, nowhere());
    shared_unref(code);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    WalkRequest request = {.tree = 1 + take_setting(&rest) % 8};
    unsigned setting = take_setting(&rest);
    AUTO_BYTES bytes = stretch(rest, setting);
    Bytes unread = bytes;
    huf_source source = memory_source(&unread);
    AUTO_PROBLEM *problem = NULL;
    ForeignFile *file = foreign_read(&source, "file", request, NULL, &problem);

    if (!file)
        return 0;
    REQUIRE(file->size == bytes.size);
    for (BitUse use = 0; use < BIT_USES; use++)
        REQUIRE(file->bits[use] <= 8 * file->size);

    uint64_t unread_bits = 0;
    for (UnreadKind kind = 0; kind < UNREAD_KINDS; kind++)
        unread_bits += file->unread_bits[kind];
    REQUIRE(unread_bits == file->bits[BITS_UNREAD]);
    for (Fault fault = 0; fault < FAULTS; fault++)
        REQUIRE(!file->faults[fault] || file->faults[fault]->offset <= file->size);
    free(describe_faults(file));
    if (file->tree_count < 100)
        report_trees(file, setting % 3, nowhere());
    if (request.tree <= file->tree_count)
        check_tree(file, request.tree, setting);
    foreign_file_free(file);
    return 0;
}
