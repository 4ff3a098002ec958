/* The sentence above a source, the figures under it, and the labels of binary data. */
#include "analyses.h"

#include "code/code-columns.h"
#include "sources/figure-list.h"
#include "sources/headline.h"
#include "study/compare/comparison-text.h"

#include <string.h>

static void check_headline(Source source, const CompressedSize *size, const char *sentence,
                           const char *result)
{
    AUTO_SHARED Code *code = analyse(source);
    Headline headline = headline_of(code, source.path, size);

    CHECK_TEXT(headline.sentence, sentence);
    CHECK_TEXT(headline.result ? headline.result : "", result);
    headline_clear(&headline);
}

TEST(a_file_is_headed_by_what_compressing_will_write)
{
    const Source file = {.path = "f", .block = 1};

    write_text_file("f", "abracadabrara");
    check_headline(file, NULL,
                   "Compressing “f” by the Classic method would save 23.1%: 13 → 10 bytes.",
                   "13 → 10 bytes");
    check_headline(
        file, &(CompressedSize){HUF_METHOD_BEST, 46},
        "Compressing “f” by the Best method would make it larger by 33 bytes: 13 → 46 bytes.",
        "13 → 46 bytes");
    check_headline(file, &(CompressedSize){HUF_METHOD_BEST, UNKNOWN_SIZE},
                   "Measuring what “f” takes by the Best method…", "");
    write_text_file("f", "");
    check_headline(file, NULL,
                   "Compressing “f” by the Classic method would save nothing: 0 → 0 bytes.",
                   "0 → 0 bytes");
}

TEST(a_text_is_headed_by_its_bits_and_by_why_its_file_is_larger)
{
    Source text = {SOURCE_TEXT, .text = "abracadabrara", .unit = &character_unit, .block = 1};

    check_headline(text, NULL,
                   "This text takes 26 bits with this code, against 104 at 8 bits per character "
                   "(75.0% less); its Classic file also stores a tree, and takes 10 bytes.",
                   "26 bits");
    text.text = "";
    check_headline(text, NULL, "There is nothing to code yet.", "");
}

TEST(a_table_is_headed_by_its_bits_or_by_its_mean_length)
{
    check_headline((Source){SOURCE_WEIGHTS, .text = "a 10, b 8, c 1", .block = 1}, NULL,
                   "This source takes 28 bits with this code, against 38 at 2 bits per symbol "
                   "(26.3% less).",
                   "28 bits");
    check_headline(
        (Source){SOURCE_WEIGHTS, .text = "a 1/2, b 1/4, c 1/4", .block = 1}, NULL,
        "This source takes 1.50 bits per symbol with this code, against 2.00 at a fixed length "
        "(25.0% less).",
        "1.50 bits");
}

static char *list_formulas(Source source)
{
    AUTO_SHARED Code *code = analyse(source);
    Figures figures = list_figures(code, NULL);
    char *list = NULL;

    for (const Figure *figure = figures.items; figure < figures.items + figures.count; figure++) {
        CHECK(strlen(figure->meaning) > strlen(figure->term));
        append_part(&list, "\n", format("%s: %s", figure->formula, figure->value));
    }
    figures_clear(&figures);
    return list;
}

TEST(each_figure_has_the_value_that_its_formula_gives)
{
    CHECK_TAKEN(list_formulas((Source){SOURCE_TEXT, .text = "aaaaaaaabbbbccdd", .block = 1}),
                "H = −Σ p · log₂ p: 1.7500 bits per byte\n"
                "L = Σ p · ℓ: 1.7500 bits per byte\n"
                "H / L: 100.00%\n"
                "L − H: 0.0000 bits per byte\n"
                "1 − H / L: 0.00%\n"
                "Σ p · (ℓ − L)²: 0.6875\n"
                "B = Σ w · ℓ: 28 bits\n"
                "F = 8 · N: 128 bits\n"
                "F / B: 4.571\n"
                "1 − B / F: 78.13%\n"
                "7 · N: 112 bits\n"
                "⌈log₂ k⌉ · N: 32 bits\n"
                "H ≤ L < H + 1: 1.7500 ≤ 1.7500 < 2.7500\n"
                "k: 4\n"
                "N = Σ w: 16\n"
                "S: 16 bytes\n"
                "C = header + codes: 9 bytes (Classic)\n"
                "S / C: 1.778\n"
                "1 − C / S: 43.8%");
    CHECK_TAKEN(list_formulas((Source){SOURCE_WEIGHTS, .text = "a 0.5, b 0.5", .block = 2}),
                "H = −Σ p · log₂ p / n: 1.0000 bits per symbol\n"
                "L = Σ p · ℓ / n: 1.0000 bits per symbol\n"
                "H / L: 100.00%\n"
                "L − H: 0.0000 bits per symbol\n"
                "1 − H / L: 0.00%\n"
                "Σ p · (ℓ − n·L)²: 0.0000\n"
                "F = ⌈log₂ k⌉ / n: 1.0000 bits per symbol\n"
                "F / L: 1.000\n"
                "1 − L / F: 0.00%\n"
                "H ≤ L < H + 1/n: 1.0000 ≤ 1.0000 < 1.5000\n"
                "k: 4");
}

static char *list_smallest(const char *text)
{
    Comparison comparison;
    char *list = NULL;

    CHECK(!compare_source(&(Source){SOURCE_TEXT, .text = text, .block = 1}, NULL, &comparison));
    for (size_t row = 0; row < comparison.size_count; row++)
        if (size_is_smallest(&comparison, row))
            append_sentence(&list, copy_string(comparison.sizes[row].name));
    return list;
}

TEST(the_smallest_file_of_a_short_text_is_not_that_of_best)
{
    char repeated[3001] = "";

    for (size_t i = 0; i < sizeof repeated - 1; i++)
        repeated[i] = "abcd"[i % 4];
    CHECK_TAKEN(list_smallest("abracadabra"), "classic");
    CHECK_TAKEN(list_smallest(repeated), "blocks-4 best");
}

static char *list_labels(const char *bytes, size_t size, unsigned block)
{
    write_whole_file("f", bytes, size);

    AUTO_SHARED Code *code = analyse((Source){.path = "f", .block = block});
    char *list = NULL;

    for (uint32_t rank = 0; rank < code->listed_count; rank++) {
        const Symbol *symbol = code->ranked[rank];
        AUTO_FREE char *plain = symbol_plain_label(symbol);

        CHECK(code_find(code, symbol->label) == symbol && code_find(code, plain) == symbol);
        append_sentence(&list, format("%s=%s", symbol->label, plain));
    }
    return list;
}

TEST(binary_data_is_all_in_hexadecimal_but_for_programs)
{
    CHECK_TAKEN(list_labels("\0\2 2E\xE9", 6, 1), "00=NUL 02=02 20=␣ 32=2 45=E E9=E9");

    AUTO_SHARED Code *code = analyse((Source){.path = "f", .block = 1});
    CHECK(!code_column_title(code, COLUMN_BYTE));
    CHECK(symbol_matches(code, code_find(code, "45"), "E"));
    CHECK_TAKEN(list_labels("\0\2EF", 4, 2), "00·02=NUL·02 45·46=EF");
}

TEST(a_text_that_ends_in_nul_keeps_its_letters)
{
    CHECK_TAKEN(list_labels("ab", 3, 1), "NUL=NUL a=a b=b");
}
