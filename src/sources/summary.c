#include "sources/summary.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/constructions/constructions.h"
#include "sources/methods.h"
#include "sources/size-text.h"

#include <string.h>

static char *format_ratio(uint64_t before, uint64_t after)
{
    AUTO_FREE char *numerator = format_count(before);
    AUTO_FREE char *denominator = format_count(after);
    AUTO_FREE char *quotient = format_decimal(share_of(before, after), 3);

    return format("%s / %s = %s", numerator, denominator, quotient);
}

static char *format_per_unit(const Code *code, double bits)
{
    AUTO_FREE char *amount = format_mean_bits(bits, 4);

    return format("%s %s", amount, figure_per_unit(code));
}

/* Shannon's theorem says that an optimal code for blocks of n units has a mean length L, per unit,
 * with H ≤ L < H + 1/n. This writes that bound with the source's own numbers. */
static char *format_bound(const Code *code)
{
    double entropy = code_entropy(code);
    double mean_length = code_mean_length(code);
    double ceiling = entropy + 1 / code->weights->units_per_symbol;

    if (code->weights->distinct == 1)
        /* Translators: stands beside “Bound H ≤ L < H + 1”, which is its subject. */
        return copy_string(_("does not apply to a lone symbol"));
    if (mean_length >= ceiling)
        /* Translators: stands beside “Bound H ≤ L < H + 1”, which is its subject. */
        return copy_string(_("not met: this tree is not optimal"));

    AUTO_FREE char *low = format_decimal(entropy, 4);
    AUTO_FREE char *middle = format_decimal(mean_length, 4);
    AUTO_FREE char *high = format_decimal(ceiling, 4);
    return format("%s ≤ %s < %s", low, middle, high);
}

static char *format_shortest_fixed(const Code *code)
{
    uint64_t length = figure_fixed_length(code);
    AUTO_FREE char *total = format_bits(length * code->weights->total);
    AUTO_FREE char *each = format_bits(length);

    /* Translators: “7,324,898 bits, at 7 bits each”. */
    return format(_("%s, at %s each"), total, each);
}

static void add_totals(Figures *figures, const Code *code)
{
    const Weights *weights = code->weights;
    uint64_t bits = code->bits;

    /* Translators: this and the other “With…” terms stand beside a number of bits. */
    figures_add(figures, _("With this code"), format_bits(bits));
    if (comes_from(code, ORIGIN_EMBEDDED))
        figures_add(figures, _("With Huffman’s code"), format_bits(code->optimal_bits));
    if (weights->block == 1 && weights->distinct <= 256) {
        figures_add(figures, _("With an 8-bit code"), format_bits(8 * weights->total));
        if (weights->distinct <= 128)
            figures_add(figures, _("With a 7-bit code"), format_bits(7 * weights->total));
    }
    figures_add(figures, _("With the shortest fixed length"), format_shortest_fixed(code));
    if (weights->block == 1 && weights->distinct <= 256)
        figures_add(figures, _("Ratio to the 8-bit code"), format_ratio(8 * weights->total, bits));
}

static CompressedSize size_or_usual(const Code *code, const CompressedSize *compressed)
{
    return compressed ? *compressed
                      : (CompressedSize){file_of(code)->method, file_of(code)->compressed_size};
}

Figures summary_figures(const Code *code, const CompressedSize *compressed)
{
    const Weights *weights = code->weights;
    uint64_t size =
        weights_have_text(weights) ? size_or_usual(code, compressed).size : UNKNOWN_SIZE;
    Figures figures = {0};

    if (weights_have_text(weights))
        figures_add(&figures, _("Original size"), format_bytes(weights->text.size));
    if (size != UNKNOWN_SIZE)
        figures_add(&figures, _("Compressed, header included"), format_bytes(size));
    if (weights->total == 0)
        return figures;

    if (size != UNKNOWN_SIZE)
        figures_add(&figures, _("Compression ratio"), format_ratio(weights->text.size, size));
    if (weights_have_text(weights) && !weights_are_of_bytes(weights))
        /* Translators: stands beside the number of blocks in the source. */
        figures_add(&figures, weights->block > 1 ? _("Blocks") : _(weights->alphabet->total_title),
                    format_count(weights->total));
    figures_add(&figures, _("Entropy H"), format_per_unit(code, code_entropy(code)));
    figures_add(&figures, _("Mean length L"), format_per_unit(code, code_mean_length(code)));
    figures_add(&figures, _("Efficiency H / L"), format_percent(figure_efficiency(code), 1));
    figures_add(&figures,
                /* Translators: a bound is a mathematical limit, and n the size of a block. */
                weights->block > 1 ? _("Bound H ≤ L < H + 1/n") : _("Bound H ≤ L < H + 1"),
                format_bound(code));
    if (figure_has_counts(code))
        add_totals(&figures, code);
    else
        figures_add(&figures, _("With the shortest fixed length"),
                    format_per_unit(code, figure_fixed_length(code) / weights->units_per_symbol));
    return figures;
}

char *summary_file_size(const Code *code, const CompressedSize *compressed)
{
    CompressedSize file = size_or_usual(code, compressed);
    AUTO_FREE char *sizes = describe_sizes(code->weights->text.size, file.size);

    if (compressed && file.method != HUF_METHOD_CLASSIC)
        /* Translators: “13 → 40 bytes”, then the name of a method. Keep it short. */
        return format(_("file: %s, %s"), sizes, method_title(file.method));
    return format(file.size > code->weights->text.size
                      /* Translators: %s is “10 → 17 bytes”. Keep it short. */
                      ? _("file: %s, as it stores the tree")
                      /* Translators: %s is “13 → 10 bytes”. Keep it short. */
                      : _("file: %s, tree included"),
                  sizes);
}

char *summary_sizes(const Code *code, const CompressedSize *compressed)
{
    uint64_t size = size_or_usual(code, compressed).size;
    AUTO_FREE char *plain = format_bytes(code->weights->text.size);

    if (size == UNKNOWN_SIZE)
        return format("%s → …", plain);
    if (comes_from(code, ORIGIN_COMPRESSED))
        return describe_sizes(size, code->weights->text.size);
    return describe_sizes(code->weights->text.size, size);
}

char *summary_saving(const Code *code, const CompressedSize *compressed)
{
    CompressedSize file = size_or_usual(code, compressed);
    if (file.size == UNKNOWN_SIZE)
        return copy_string(method_title(file.method));

    AUTO_FREE char *saving = describe_saving(code->weights->text.size, file.size);
    if (file.method != HUF_METHOD_CLASSIC)
        return format("%s · %s", method_title(file.method), saving);
    if (comes_from(code, ORIGIN_COMPRESSED) && is_other_course(file_of(code)->course))
        return format("%s · %s", course_title(file_of(code)->course), saving);
    /* Translators: %s is “saves 43.1%” or “grows by 2 bytes”. */
    return comes_from(code, ORIGIN_COMPRESSED) ? format(_("compressed, it %s"), saving)
                                               : copy_string(saving);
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

static const char *remark_on_lone_symbol(const Code *code)
{
    if (code->weights->distinct != 1)
        return NULL;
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
        return _("The figures above are those of its own bytes.");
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
    return summary_is_damaged(code) ? summary_remark(code, NULL)
                                    : copy_string_or_null(code->notice);
}
