#include "huf/formats/formats.h"

#include "huf/formats/checked.h"
#include "huf/formats/classic.h"

#include <stdio.h>
#include <string.h>

const char *huf_method_name(huf_method method)
{
    static const char *const names[] = {
        "classic",  "checked",  "static-fr", "static-en", "adaptive",
        "blocks-2", "blocks-3", "blocks-4",  "best",
    };

    return (size_t)method < sizeof names / sizeof names[0] ? names[method] : NULL;
}

huf_status huf_run_compress(huf_run *run)
{
    run->report.method = run->options.method;
    if (!huf_method_name(run->options.method))
        return HUF_ERROR_ARGUMENT;
    return run->options.method == HUF_METHOD_CLASSIC ? huf_classic_compress(run)
                                                     : huf_checked_compress(run);
}

/* Returns the name of a well-known format whose signature starts the file, or NULL. A classic file
 * could start with any of them, so this counts only if the file does not decode cleanly. */
static const char *name_other_format(huf_input start)
{
    static const struct {
        const char *name;
        const char *signature;
    } formats[] = {
        {"gzip", "\x1F\x8B\x08"}, {"zip", "PK\x03\x04"},        {"zip", "PK\x05\x06"},
        {"PNG", "\x89PNG\r\n"},   {"JPEG", "\xFF\xD8\xFF"},     {"PDF", "%PDF-"},
        {"xz", "\xFD\x37zXZ"},    {"zstd", "\x28\xB5\x2F\xFD"},
    };
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        size_t size = strlen(formats[i].signature);
        if (start.size >= size && memcmp(start.bytes, formats[i].signature, size) == 0)
            return formats[i].name;
    }
    return NULL;
}

huf_status huf_run_decompress_keeping_tree(huf_run *run, huf_tree **tree)
{
    uint8_t buffer[HUF_LOOKAHEAD];
    huf_input start;

    *tree = NULL;
    run->total = run->source.expected_size;

    huf_status status = huf_run_take(run, buffer, 0, sizeof buffer, &start);
    if (status != HUF_OK)
        return status;
    if (huf_is_checked_format(start.bytes, start.size))
        return huf_checked_decompress(run);

    status = huf_classic_read(run, start, tree);

    const char *other = name_other_format(start);
    if (other &&
        (status == HUF_WARNING_TREE_MISFIT || huf_status_damage(status) != HUF_DAMAGE_NONE)) {
        snprintf(run->report.found, sizeof run->report.found, "%s", other);
        status = HUF_ERROR_OTHER_FORMAT;
    }
    if (status < 0) {
        huf_tree_free(*tree);
        *tree = NULL;
    }
    return status;
}

huf_status huf_run_decompress(huf_run *run)
{
    huf_tree *tree = NULL;
    huf_status status = huf_run_decompress_keeping_tree(run, &tree);

    huf_tree_free(tree);
    return status;
}
