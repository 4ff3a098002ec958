#include "sources/headline.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "code/constructions/constructions.h"
#include "code/given/code-alone.h"
#include "sources/methods.h"
#include "sources/size-text.h"

static Headline headline_of_file(const Code *code, const char *name, CompressedSize file)
{
    uint64_t size = code->weights->text.size;
    const char *method = method_title(file.method);

    if (file.size == UNKNOWN_SIZE)
        /* Translators: a file’s name in quotes, then the name of a method. */
        return (Headline){format(_("Measuring what %s takes by the %s method…"), name, method),
                          NULL};

    char *sizes = describe_sizes(size, file.size);
    AUTO_FREE char *change = file.size < size ? format_percent(share_of(size - file.size, size), 1)
                                              : format_bytes(file.size - size);
    if (file.size == size)
        /* Translators: a file’s name in quotes, a method, then “10 → 10 bytes”. */
        return (Headline){format(_("Compressing %s by the %s method would save nothing: %s."), name,
                                 method, sizes),
                          sizes};
    return (Headline){
        format(file.size < size
                   /* Translators: a file’s name in quotes, a method, a percentage,
                      then “13 → 10 bytes”. */
                   ? _("Compressing %s by the %s method would save %s: %s.")
                   /* Translators: a file’s name in quotes, a method, “7 bytes”, then
                      “10 → 17 bytes”. */
                   : _("Compressing %s by the %s method would make it larger by %s: %s."),
               name, method, change, sizes),
        sizes};
}

static Headline headline_of_embedded_tree(const Code *code, const char *name)
{
    AUTO_FREE char *cost = figure_against_optimum(code);

    if (code->weights->total == 0)
        /* Translators: %s is a file’s name in quotes. */
        return (Headline){format(_("%s stores this tree, and never uses it."), name), NULL};
    /* Translators: a file’s name in quotes, then “4,909 bits, the same as Huffman’s own tree”. */
    return (Headline){format(_("In %s, the codes of this tree take %s."), name, cost),
                      figure_coded_bits(code)};
}

/* Says what the source takes, with no full stop. */
static char *describe_bits(const Code *code, const char *name)
{
    AUTO_FREE char *coded = figure_coded_bits(code);
    AUTO_FREE char *plain = figure_plain_bits(code);
    AUTO_FREE char *rate = describe_baseline(code);
    AUTO_FREE char *saving = format_percent(baseline_saving(code), 1);
    AUTO_FREE char *start =
        figure_has_counts(code)
            /* Translators: “This text” or a name in quotes, “26 bits”, “104”, then “8 bits per
               character”. */
            ? format(_("%s takes %s with this code, against %s at %s"), name, coded, plain, rate)
            /* Translators: “This source” or a name in quotes, “1.44 bits”, then “2.00”. */
            : format(_("%s takes %s per symbol with this code, against %s at a fixed length"), name,
                     coded, plain);

    /* Translators: a sentence that compares two sizes, then a percentage. */
    return baseline_saving(code) > 0 ? format(_("%s (%s less)"), start, saving)
                                     : copy_string(start);
}

static Headline headline_of_bits(const Code *code, const char *name)
{
    AUTO_FREE char *start = describe_bits(code, name);
    AUTO_FREE char *optimum = figure_optimal_bits(code);

    return (Headline){code->construction->method == METHOD_CUTS
                          /* Translators: a sentence about another code, then “87 bits”. */
                          ? format(_("%s; Huffman’s code takes %s."), start, optimum)
                          : format("%s.", start),
                      figure_coded_bits(code)};
}

/* What is typed is a lesson, which is about its bits. Its file is larger than those, and so the
 * sentence says why. */
static Headline headline_of_text(const Code *code, const char *name, CompressedSize file)
{
    AUTO_FREE char *start = describe_bits(code, name);
    AUTO_FREE char *size = format_bytes(file.size);

    return (Headline){
        format(file.method == HUF_METHOD_CLASSIC
                   /* Translators: a sentence about a text’s bits, a method, then “10 bytes”. */
                   ? _("%s; its %s file also stores a tree, and takes %s.")
                   /* Translators: a sentence about a text’s bits, a method, then “49 bytes”. */
                   : _("%s; its %s file also stores checksums, and takes %s."),
               start, method_title(file.method), size),
        figure_coded_bits(code)};
}

Headline headline_of(const Code *code, const char *name, const CompressedSize *compressed)
{
    /* Translators: each starts a sentence, as in “This text takes 26 bits”. */
    const char *const stand_ins[] = {_("This text"), _("This source")};
    AUTO_FREE char *subject =
        name ? quote_name(name) : copy_string(stand_ins[!weights_have_text(code->weights)]);

    if (code->weights->origin && code->weights->origin->damage == DAMAGE_UNDECODABLE)
        /* Translators: %s is a file’s name in quotes. */
        return (Headline){format(_("%s cannot be decoded, so it is shown as it is."), subject),
                          NULL};
    if (code->construction == &code_alone_construction)
        return (Headline){describe_code_alone(code), NULL};
    if (is_code_for_study_only(code) && code->construction != &stored_construction &&
        code->weights->total > 0)
        return headline_of_bits(code, subject);
    if (comes_from(code, ORIGIN_FILE))
        return headline_of_file(code, subject, size_or_usual(code, compressed));
    if (comes_from(code, ORIGIN_EMBEDDED) && code->weights->block == 1)
        return headline_of_embedded_tree(code, subject);
    if (code->weights->total == 0)
        return (Headline){copy_string(_("There is nothing to code yet.")), NULL};
    return weights_have_text(code->weights)
               ? headline_of_text(code, subject, size_or_usual(code, compressed))
               : headline_of_bits(code, subject);
}

void headline_clear(Headline *headline)
{
    free(headline->sentence);
    free(headline->result);
}
