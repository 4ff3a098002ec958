#include "sources/examples.h"

#include "base/i18n.h"

#define TEXT(words, tie_rule, bits)                                                                \
    {                                                                                              \
        .kind = SOURCE_TEXT, .text = (words), .unit = &character_unit, .block = 1,                 \
        .rule = (tie_rule), .conventions = {                                                       \
            .baseline = (bits)                                                                     \
        }                                                                                          \
    }
#define TABLE(rows, tie_rule, size)                                                                \
    {                                                                                              \
        .kind = SOURCE_WEIGHTS, .text = (rows), .block = (size), .rule = (tie_rule)                \
    }

const Example examples[] = {
    {"abracadabrara", NULL, TEXT("abracadabrara", &lightest_left_rule, BASELINE_USUAL)},
    {"huffman", NULL, TEXT("Huffman", &heaviest_left_rule, BASELINE_USUAL)},
    {"wikipedia", NULL, TEXT("Wikipédia", &lightest_left_rule, BASELINE_7)},
    {"sentence", N_("A sentence of 36 characters"),
     TEXT("THIS IS AN EXAMPLE OF A HUFFMAN TREE", &lightest_left_rule, BASELINE_7)},
    /* Translators: the title of an example: a table of three symbols, each with its count. */
    {"three", N_("Three counts"), TABLE("a 10, b 8, c 1", &lightest_left_rule, 1)},
    {"vowels", N_("Five vowels"), TABLE("A 6, E 8, I 5, O 3, U 2", &heaviest_left_rule, 1)},
    {"digits", N_("Ten digits"),
     TABLE("0: 0.05, 1: 0.1, 2: 0.11, 3: 0.11, 4: 0.15, 5: 0.06, 6: 0.08, 7: 0.2, 8: 0.07, 9: 0.07",
           &lightest_left_rule, 1)},
    {"canonical", N_("A canonical code"),
     TABLE("a 0.3, b 0.25, c 0.20, d 0.15, e 0.10", &canonical_rule, 1)},
    /* Translators: the title of an example: tosses of an unfair coin, coded three at a time. */
    {"coin", N_("A biased coin, in blocks"), TABLE("a 0.9, b 0.1", &lightest_left_rule, 3)},
    {0},
};

const char *example_title(const Example *example)
{
    return example->title ? _(example->title) : example->source.text;
}

Source exercise_source(uint32_t number, char text[EXERCISE_TEXT_SIZE])
{
    Source source = series_of_exercise(number)->form == EXERCISE_OF_TEXT
                        ? (Source)TEXT(text, NULL, BASELINE_USUAL)
                        : (Source)TABLE(text, NULL, 1);

    exercise_write(number, text);
    source.exercise = number;
    return source;
}
