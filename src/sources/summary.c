#include "sources/summary.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/alphabets/word-alphabet.h"
#include "code/constructions/constructions.h"
#include "sources/size-text.h"

#include <ctype.h>
#include <string.h>

#define MAX_PIXEL_DIGITS 3

CompressedSize size_or_usual(const Code *code, const CompressedSize *compressed)
{
    return compressed ? *compressed
                      : (CompressedSize){file_of(code)->method, file_of(code)->compressed_size};
}

char *summary_file_size(const Code *code)
{
    uint64_t size = file_of(code)->compressed_size;
    AUTO_FREE char *sizes = describe_sizes(code->weights->text.size, size);

    return format(size > code->weights->text.size
                      /* Translators: %s is “10 → 17 bytes”. Keep it short. */
                      ? _("file: %s, as it stores the tree")
                      /* Translators: %s is “13 → 10 bytes”. Keep it short. */
                      : _("file: %s, tree included"),
                  sizes);
}

/* Says whether compressing the source would store the very tree that is shown. */
static bool is_tree_of_the_file(const Code *code)
{
    huf_tree *stored = NULL;
    bool is_same = code->weights->block == 1 && code->weights->total == code->weights->text.size &&
                   huf_tree_build(code->weights->text.byte_counts, 256, &stored) == HUF_OK;

    for (uint32_t i = 0; is_same && i < code->leaf_count; i++) {
        const Symbol *symbol = code->ranked[i];
        char word[256] = "";

        huf_tree_code(stored, huf_tree_leaf(stored, symbol->value), word, sizeof word);
        is_same = strcmp(word, codeword_of(code, symbol)) == 0;
    }
    huf_tree_free(stored);
    return is_same;
}

bool is_code_for_study_only(const Code *code)
{
    return code->conventions.arity > 2 || code->conventions.left_digit != 0 ||
           code->construction->method == METHOD_CUTS || code->weights->alphabet == &word_alphabet;
}

bool text_may_be_numbers(const Weights *weights)
{
    const size_t least = 6;
    Bytes text = weights->text.start;
    size_t numbers = 0;
    size_t digits = 0;

    if (!weights_have_text(weights) || weights->alphabet == &word_alphabet)
        return false;
    for (size_t i = 0; i < text.size; i++) {
        if (!isdigit(text.data[i]) && !isspace(text.data[i]))
            return false;
        digits += isdigit(text.data[i]) != 0;
        numbers += isdigit(text.data[i]) && (i == 0 || isspace(text.data[i - 1]));
    }
    return numbers >= least && digits <= MAX_PIXEL_DIGITS * numbers;
}

static const char *remark_on_lone_symbol(const Code *code)
{
    if (code->weights->distinct != 1 || !weights_are_known(code->weights))
        return NULL;
    if (code->conventions.arity > 2)
        return _("There is only one symbol, so the tree is a lone leaf. Its code still takes one "
                 "digit.");
    if (code->leaf_count == 1)
        return _(
            "There is only one symbol, so the tree is a lone leaf. Its code still takes one bit.");
    return _("There is only one symbol. The file stores a second, unused leaf so that its code "
             "takes one bit.");
}

static const char *remark_on_plain_bytes(const Code *code, CompressedSize file)
{
    const Weights *weights = code->weights;
    bool grows = weights_are_of_bytes(weights) && file.size != UNKNOWN_SIZE &&
                 file.size > weights->text.size;

    if (is_code_for_study_only(code))
        return _("This code is only shown: a .HUF file is still written with Huffman’s binary code "
                 "of the bytes.");
    if (!is_tree_of_the_file(code))
        return _(
            "A .HUF file would store another tree: that of the bytes, by the Lightest Left rule.");
    return grows && weights->distinct != 1 ? describe_growth(weights->text.size)
                                           : remark_on_lone_symbol(code);
}

static const char *remark_on_compressed_file(const Code *code)
{
    const Origin *origin = code->weights->origin;

    if (origin->file.method != HUF_METHOD_CLASSIC)
        /* Translators: “its” is the .HUF file that is open. */
        return _("Its checksums are right. This tree is built from what the file holds.");
    if (code->construction != &stored_construction)
        return _(
            "This tree is built from what the file holds. It is not one that the file stores.");
    return is_other_course(origin->file.course) ? NULL : remark_on_lone_symbol(code);
}

static const char *remark_on_embedded_tree(const Code *code)
{
    if (code->weights->total == 0)
        return _("The file reads no symbol with this tree.");
    if (code->construction != &stored_construction)
        return _("This tree is built from the counts. It is not the one that the file stores.");
    if (code->bits > code->optimal_bits)
        return _("An encoder may use a ready-made tree, keep codes for symbols that never come, or "
                 "limit the length of its codes.");
    return NULL;
}

static const char *remark_on_sound_source(const Code *code, const CompressedSize *compressed)
{
    switch (code->weights->origin->kind) {
    case ORIGIN_COMPRESSED:
        return remark_on_compressed_file(code);
    case ORIGIN_TABLE:
        return remark_on_lone_symbol(code);
    case ORIGIN_EMBEDDED:
        return remark_on_embedded_tree(code);
    default:
        return remark_on_plain_bytes(code, size_or_usual(code, compressed));
    }
}

static const char *remark_on_origin(const Code *code, const CompressedSize *compressed)
{
    switch (code->weights->origin->damage) {
    case DAMAGE_NONE:
        return remark_on_sound_source(code, compressed);
    case DAMAGE_ILL_FITTING:
        return _("This file’s tree does not fit its data. It may have been cut short, damaged, or "
                 "written by a faulty encoder.");
    case DAMAGE_UNDECODABLE:
        /* Translators: follows a sentence that says that a .HUF file cannot be decoded. */
        return _("The tree and the figures are those of its own bytes.");
    default:
        return NULL; /* the notice says it all */
    }
}

char *summary_remark(const Code *code, const CompressedSize *compressed)
{
    char *text = copy_string_or_null(code->notice);

    /* Where there is a notice, it has named the format already. */
    if (!text && comes_from(code, ORIGIN_COMPRESSED) && is_other_course(file_of(code)->course))
        /* Translators: %s is “Duke’s format” or the like. */
        text = format(_("This file is in %s."), course_title(file_of(code)->course));
    append_sentence(&text, copy_string_or_null(remark_on_origin(code, compressed)));
    return text;
}

bool summary_is_damaged(const Code *code)
{
    return code->weights->origin->damage != DAMAGE_NONE;
}

char *summary_warning(const Code *code)
{
    bool is_not_written = weights_have_text(code->weights) && is_code_for_study_only(code);

    return summary_is_damaged(code) || is_not_written ? summary_remark(code, NULL)
                                                      : copy_string_or_null(code->notice);
}
