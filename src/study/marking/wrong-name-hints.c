#include "study/marking/wrong-name-hints.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/encoding.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"
#include "sources/courses/course-clues.h"
#include "sources/courses/course-text.h"
#include "sources/tables/table-weights.h"
#include "study/report/problem-text.h"

#include <string.h>

#define LARGEST_LIKELY_TABLE 8192
#define MAX_SIZE_TO_TRY ((uint64_t)8 << 20)

/* With fewer different symbols than this, chance alone can make a .HUF look like a text, or random
 * bytes decode like a .HUF. */
#define MIN_SYMBOLS_TO_JUDGE 16

bool is_surely_plain_text(Bytes start)
{
    uint64_t counts[256] = {0};
    size_t distinct = 0;
    uint64_t non_ascii = 0;

    huf_count_bytes(start.data, start.size, counts);
    for (size_t byte = 0; byte < 256; byte++) {
        distinct += counts[byte] > 0;
        non_ascii += byte >= 0x80 ? counts[byte] : 0;
    }
    return distinct >= MIN_SYMBOLS_TO_JUDGE && start.size >= SAMPLE_SIZE / 8 &&
           non_ascii <= start.size / 10 &&
           guess_content(counts, (const char *)start.data, start.size) != CONTENT_BINARY;
}

/* For a file that has decoded without error, returns a sentence if it looks like plain text all the
 * same, or else NULL. The sentence calls the file `name`, which must not be NULL. */
static char *hint_if_plain_text(const char *path, const char *name, const huf_options *options)
{
    AUTO_BYTES start = read_start(path, SAMPLE_SIZE, options);

    if (!is_surely_plain_text(start))
        return NULL;

    AUTO_FREE char *quoted = quote_name(name);
    /* Translators: %s is the name of a file, in quotes. */
    return format(_("%s looks like plain text. It happens to decode, but is probably not a .HUF "
                    "file."),
                  quoted);
}

bool reads_as_table(const char *text)
{
    AUTO_FREE char *start = check_allocation(strndup(text, LARGEST_LIKELY_TABLE));
    char *last_end = strrchr(start, '\n');

    if (last_end && text[strlen(start)] != '\0')
        *last_end = '\0';

    const char *first_end = strchr(start, '\n');
    if (!first_end || !first_end[1])
        return false;

    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Weights *table =
        table_weights_read(&(TypedTable){.text = start}, NULL, NULL, &problem);
    return table && table->symbol_count > 1;
}

/* A compressed file that is read as plain bytes still shows its fields on the Bits page. */
static char *describe_decoding_failure(const Source *source, const huf_options *options,
                                       Weights *weights)
{
    Decoding decoding = source_decode(source, NULL, options, NULL);
    AUTO_PROBLEM *problem = decoding_problem(&decoding, source->name, NULL);

    weights->origin->file.course = decoding_likeliest_course(&decoding);
    return decoding.status < 0 ? describe_problem(problem) : NULL;
}

/* The file is decoded again only in the rare case that it looks like a text. */
static char *hint_if_only_decodes_by_chance(const Source *source, const huf_options *options,
                                            const Weights *weights)
{
    AUTO_FREE char *hint = is_other_course(weights->origin->file.course)
                               ? NULL
                               : hint_if_plain_text(source->path, source->name, options);

    return hint && !source_decode(source, NULL, options, NULL).is_own ? copy_string(hint) : NULL;
}

static bool seems_to_be_huf(const Source *source, const huf_options *options,
                            const Weights *weights)
{
    if (weights->text.content != CONTENT_BINARY || weights->text.size > MAX_SIZE_TO_TRY)
        return false;

    huf_tree *tree = NULL;
    huf_classic_read_tree(weights->text.start.data, 8 * weights->text.start.size, NULL, &tree);

    bool has_enough_symbols = tree && huf_tree_node_count(tree) > 2 * MIN_SYMBOLS_TO_JUDGE;
    huf_tree_free(tree);
    if (!has_enough_symbols && course_to_try(weights->text.start, weights->text.size) == NULL)
        return false;

    Decoding decoding = source_decode(source, NULL, options, NULL);
    return decoding.status == HUF_OK && (has_enough_symbols || is_other_course(decoding.course));
}

static bool holds_table(const Weights *weights)
{
    if (weights->text.size > LARGEST_LIKELY_TABLE)
        return false;

    AUTO_FREE char *text = decode_text(weights->text.start.data, weights->text.start.size);
    return text && reads_as_table(text);
}

void add_wrong_name_hint(const Source *source, const huf_options *options, Weights *weights)
{
    char *notice = NULL;

    if (!weights_have_text(weights))
        return;
    if (source->kind == SOURCE_HUF) {
        notice = hint_if_only_decodes_by_chance(source, options, weights);
    } else if (source->is_read_as_plain) {
        notice = describe_decoding_failure(source, options, weights);
        if (notice && weights->origin->damage == DAMAGE_NONE)
            weights->origin->damage = DAMAGE_UNDECODABLE;
    } else if (holds_table(weights)) {
        notice =
            copy_string(_("This also reads as a table of weights: choose Table of Weights in the "
                          "menu beside Details."));
    } else if (source->kind == SOURCE_FILE && seems_to_be_huf(source, options, weights)) {
        notice = copy_string(_("This seems to be a renamed .HUF file. Decompress is in the main "
                               "button’s menu."));
    }
    append_sentence(&weights->notice, notice);
}

char *describe_doubt(const Decoding *decoding, const char *path, const char *name,
                     const huf_options *options)
{
    char *doubt = describe_other_reading(decoding, name);

    if (!doubt && path && decoding->status == HUF_OK && decoding->course == &classic_course &&
        !decoding->is_own)
        doubt = hint_if_plain_text(path, name, options);
    return doubt;
}
