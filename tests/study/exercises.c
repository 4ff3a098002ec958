/* The numbered exercises, and the words of a worksheet. */
#include "analyses.h"

#include "code/exercises/word-lists.h"
#include "sources/examples.h"

#include <ctype.h>
#include <string.h>

static Code *analyse_exercise(uint32_t number)
{
    char text[EXERCISE_TEXT_SIZE];

    check_note("exercise %u", number);
    return analyse(exercise_source(number, text));
}

/* Returns the word to encode and the one to decode, with a space between. */
static char *list_words(const Code *code, uint32_t number)
{
    Message *messages[2];
    char *list = NULL;

    exercise_messages(code, number, messages);
    for (size_t i = 0; i < LENGTH_OF(messages); i++) {
        AUTO_FREE char *word = NULL;

        for (uint32_t place = 0; place < messages[i]->word_count; place++)
            append(&word, "%s", code_word_label(&messages[i]->words[place]));
        append_part(&list, " ", copy_string(word));
        shared_unref(messages[i]);
    }
    return list;
}

static int compare_strings(const void *first, const void *second)
{
    return strcmp(*(char *const *)first, *(char *const *)second);
}

static void check_is_as_hard_as_any(const Code *code, uint32_t number)
{
    static const uint32_t lengths[] = {2, 2, 2, 3, 4, 4};
    Message *messages[2];

    CHECK(code->weights->total == 36 && code->weights->distinct == LENGTH_OF(lengths));
    for (uint32_t rank = 0; rank < code->weights->distinct; rank++)
        CHECK_INT(code_length_of(code, code->ranked[rank]), lengths[rank]);
    for (uint32_t node = 0; node <= code->tree->root; node++)
        for (uint32_t other = 0; other < node; other++)
            CHECK(code->tree->nodes[node].weight != code->tree->nodes[other].weight);

    exercise_messages(code, number, messages);
    CHECK(messages[0]->bit_count == 19 && messages[1]->bit_count == 19);
    CHECK(strcmp(messages[0]->bits, messages[1]->bits) != 0);
    shared_unref(messages[0]);
    shared_unref(messages[1]);
}

TEST(those_of_the_first_series_are_equally_hard_and_have_different_answers)
{
    char *answers[1000];

    for (uint32_t i = 0; i < LENGTH_OF(answers); i++) {
        uint32_t number = i % 2 == 0 ? 1 + i / 2 : SERIES_SIZE - 1 - i / 2;
        AUTO_SHARED Code *code = analyse_exercise(number);

        check_is_as_hard_as_any(code, number);
        answers[i] = NULL;
        for (uint32_t rank = 0; rank < code->weights->distinct; rank++)
            append(&answers[i], "%s", code->ranked[rank]->label);
    }
    qsort(answers, LENGTH_OF(answers), sizeof *answers, compare_strings);
    for (size_t i = 0; i < LENGTH_OF(answers); i++) {
        CHECK(i + 1 == LENGTH_OF(answers) || strcmp(answers[i], answers[i + 1]) != 0);
        free(answers[i]);
    }
}

/* Teachers keep the numbers on their handouts. Never change what this expects. */
TEST(a_number_gives_the_same_exercise_in_every_release)
{
    static const struct {
        uint32_t number;
        const char *text, *words;
    } cases[] = {
        {4821, "UZRUTBTTTZRUZTVUZTTTTUUUTZZRRZRZTTVZ", "TRUBTVZ BTRUTZV"},
        {1000001, "TCTCRACEACTCTERTATTTATCRT", "TREAT TRACE"},
        {2000001, "CTRSETCTCETESEAEAACESCTTTTSAAECCSATTEAEC", "STREET START"},
        {3004821, "MRSDEDDREREDERETDEMDERRMRMASSDTMEESAMMEEDRRDCRSRSMEEMEMESEER", "STREAM CREAM"},
        {4000001, "A 0.16; C 0.24; E 0.08; R 0.12; T 0.40", "CAREER CRATE"},
        {5000002, "A 0.02; E 0.08; L 0.22; P 0.04; R 0.30; S 0.34", "SPELL LASER"},
        {6999999, "A 0.09; E 0.46; L 0.09; M 0.11; N 0.05; P 0.12; R 0.04; S 0.04", "SLEEP PEPPER"},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse_exercise(cases[i].number);
        char text[EXERCISE_TEXT_SIZE];

        exercise_write(cases[i].number, text);
        CHECK_TEXT(text, cases[i].text);
        CHECK_TAKEN(list_words(code, cases[i].number), cases[i].words);
    }
}

static bool is_common_word(const char *word)
{
    AUTO_FREE char *wanted = format(" %s ", word);
    bool is_found = false;

    for (char *letter = wanted; *letter; letter++)
        *letter = (char)tolower(*letter);
    for (const char *const *line = common_words(); *line && !is_found; line++) {
        AUTO_FREE char *words = format(" %s ", *line);

        is_found = strstr(words, wanted) != NULL;
    }
    return is_found;
}

static void check_real_words(const Code *code, uint32_t number)
{
    AUTO_FREE char *words = list_words(code, number);
    char *second = words;
    const char *first = strsep(&second, " ");

    CHECK(is_common_word(first) && is_common_word(second) && strcmp(first, second) != 0);
}

TEST(each_level_has_its_size_and_its_depth_and_spells_two_words)
{
    static const struct {
        uint32_t symbols, height;
    } levels[] = {{5, 4}, {6, 4}, {8, 5}};

    for (unsigned round = 0; round < 600; round++) {
        ExerciseForm form = round % 2;
        unsigned level = round / 2 % EXERCISE_LEVELS;
        uint32_t number = exercise_in_series(form, level + 1, round * 1663);
        AUTO_SHARED Code *code = analyse_exercise(number);

        CHECK_INT(code->weights->distinct, levels[level].symbols);
        CHECK_INT(code->tree->height, levels[level].height);
        CHECK_INT(weights_have_text(code->weights), form == EXERCISE_OF_TEXT);
        CHECK(form == EXERCISE_OF_TEXT || code->weights->total == code->weights->denominator);
        check_real_words(code, number);
    }
}

TEST(any_source_gets_real_words_if_its_symbols_allow)
{
    AUTO_SHARED Code *sentence = analyse_text("this is an example of a tree", NULL);
    AUTO_SHARED Code *digits = analyse_text("3141592", NULL);
    AUTO_FREE char *made_up = list_words(digits, 0);

    check_real_words(sentence, 0);
    CHECK(strlen(made_up) > 4 && strspn(made_up, "3141592 ") == strlen(made_up));
}
