#include "code/exercises/exercise.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/shuffle.h"
#include "base/text/numbers.h"
#include "code/exercises/real-words.h"

#include <string.h>

#define MAX_LETTERS 8
#define MAX_TOTAL 100

/* The first series has random letters, which seldom spell a word. It stays for its numbers. */
static const Series all_series[] = {
    {EXERCISE_OF_TEXT, 2, 6, 36, 4, false},
    {EXERCISE_OF_TEXT, 1, 5, 25, 4, false},
    {EXERCISE_OF_TEXT, 2, 6, 40, 4, false},
    {EXERCISE_OF_TEXT, 3, 8, 60, 5, true},
    {EXERCISE_OF_PROBABILITIES, 1, 5, 25, 4, false},
    {EXERCISE_OF_PROBABILITIES, 2, 6, 50, 4, false},
    {EXERCISE_OF_PROBABILITIES, 3, 8, 100, 5, true},
};

/* These are the counts of the first series. Each gives codes of 2, 2, 2, 3, 4 and 4 bits. */
static const uint8_t first_counts[][MAX_LETTERS] = {
    {1, 2, 4, 6, 11, 12}, {1, 2, 4, 8, 9, 12},  {1, 2, 4, 8, 10, 11}, {1, 2, 5, 6, 9, 13},
    {1, 2, 5, 6, 10, 12}, {1, 2, 5, 7, 9, 12},  {1, 2, 5, 7, 10, 11}, {1, 2, 6, 7, 8, 12},
    {1, 3, 5, 6, 8, 13},  {1, 3, 5, 6, 10, 11}, {1, 3, 5, 7, 8, 12},  {1, 3, 6, 7, 8, 11},
    {1, 4, 6, 7, 8, 10},  {2, 3, 4, 6, 8, 13},  {2, 3, 4, 6, 10, 11}, {2, 3, 4, 7, 8, 12},
    {2, 3, 6, 7, 8, 10},  {2, 4, 5, 7, 8, 10},
};

/* The first five letters of each already spell words in every language. Here and below, no letter
 * looks like 0 or 1. */
static const char *const letter_sets[] = {"AERSTLNP", "AERTCSMD", "AELPSRTU", "AERMTSDN",
                                          "AENSTRCL", "AERDSCTU", "AELRTMSC", "AEPRTSNU",
                                          "AECRSLPD", "AELMSRNP"};

const Series *series_of_exercise(uint32_t number)
{
    return number > 0 && number <= MAX_EXERCISE ? &all_series[number / SERIES_SIZE] : NULL;
}

uint32_t exercise_in_series(ExerciseForm form, unsigned level, uint32_t number)
{
    return (form * EXERCISE_LEVELS + level) * SERIES_SIZE + number % SERIES_SIZE;
}

uint32_t most_exercises_from(uint32_t first)
{
    uint32_t remaining = SERIES_SIZE - first % SERIES_SIZE;

    return remaining < MAX_EXERCISES_AT_ONCE ? remaining : MAX_EXERCISES_AT_ONCE;
}

/* The letters are the digits of a number in a mixed base, so that different numbers give different
 * letters. Multiplying by a prime sets neighbouring numbers far apart, and keeps them different. */
static void choose_letters(uint32_t number, unsigned count, char letters[MAX_LETTERS])
{
    char unused[] = "ABCDEFGHKLMNPRSTUVXZ";
    uint64_t digits = number * UINT64_C(17249861);

    if (number >= SERIES_SIZE) {
        snprintf(unused, count + 1, "%s", letter_sets[digits % LENGTH_OF(letter_sets)]);
        digits /= LENGTH_OF(letter_sets);
    }
    for (size_t i = 0; i < count; i++) {
        size_t base = strlen(unused);
        char *chosen = &unused[digits % base];

        letters[i] = *chosen;
        memmove(chosen, chosen + 1, strlen(chosen));
        digits /= base;
    }
}

static int compare_counts(const void *first, const void *second)
{
    return *(const uint8_t *)first - *(const uint8_t *)second;
}

/* This is Huffman's algorithm on a few sorted counts. A new node goes after its equals. */
static bool suits(const Series *series, const uint8_t counts[MAX_LETTERS])
{
    struct {
        unsigned weight, height;
    } roots[2 * MAX_LETTERS] = {{0, 0}};
    unsigned end = series->symbols;
    bool has_ties = false;

    for (unsigned i = 0; i < end; i++)
        roots[i].weight = counts[i];
    for (unsigned first = 0; first + 1 < end; first += 2) {
        unsigned weight = roots[first].weight + roots[first + 1].weight;
        unsigned height = roots[first + (roots[first + 1].height > roots[first].height)].height;
        unsigned place = end++;

        for (; roots[place - 1].weight > weight; place--)
            roots[place] = roots[place - 1];
        roots[place].weight = weight;
        roots[place].height = height + 1;
    }
    for (unsigned i = 1; i < end; i++)
        has_ties |= roots[i].weight == roots[i - 1].weight;
    return counts[0] > 0 && has_ties == series->has_ties &&
           roots[end - 1].height == series->longest_code;
}

/* The total is cut at random places, until the pieces suit the series. */
static void choose_counts(const Series *series, uint64_t *seed, uint8_t counts[MAX_LETTERS])
{
    if (series == all_series) {
        memcpy(counts, first_counts[next_random(seed, LENGTH_OF(first_counts))], MAX_LETTERS);
        return;
    }
    do {
        for (unsigned i = 0; i < series->symbols; i++)
            counts[i] = (uint8_t)(i > 0 ? next_random(seed, series->total) : series->total);
        qsort(counts, series->symbols, 1, compare_counts);
        for (unsigned i = series->symbols - 1; i > 0; i--)
            counts[i] = (uint8_t)(counts[i] - counts[i - 1]);
        qsort(counts, series->symbols, 1, compare_counts);
    } while (!suits(series, counts));
}

/* The rows are in the order of the alphabet, since that of the weights is part of the answer. */
static void write_table(const Series *series, const char *letters, const uint8_t *counts,
                        char *text)
{
    const char *separator = "";

    for (int letter = 'A'; letter <= 'Z'; letter++) {
        const char *found = memchr(letters, letter, series->symbols);
        AUTO_FREE char *share =
            found ? format_decimal(share_of(counts[found - letters], series->total), 2) : NULL;

        if (found) {
            text += sprintf(text, "%s%c %s", separator, letter, share);
            separator = "; ";
        }
    }
}

void exercise_write(uint32_t number, char text[EXERCISE_TEXT_SIZE])
{
    const Series *series = series_of_exercise(number);
    uint64_t seed = number;
    uint8_t counts[MAX_LETTERS] = {0};
    char letters[MAX_LETTERS] = "";
    uint32_t order[MAX_TOTAL] = {0};

    choose_counts(series, &seed, counts);
    choose_letters(number, series->symbols, letters);
    if (series->form == EXERCISE_OF_PROBABILITIES) {
        write_table(series, letters, counts, text);
        return;
    }
    for (uint32_t letter = 0, length = 0; letter < series->symbols; letter++)
        for (unsigned i = 0; i < counts[letter]; i++)
            order[length++] = letter;
    shuffle_numbers(order, series->total, &seed);
    for (size_t i = 0; i < series->total; i++)
        text[i] = letters[order[i]];
    text[series->total] = '\0';
}

char *exercise_title(uint32_t number)
{
    return format(_("Exercise %u"), number);
}

void exercise_messages(const Code *code, uint32_t number, Message *messages[2])
{
    uint64_t seed = (uint64_t)number << 32;

    messages[0] = messages[1] = NULL;

    /* If there is only one word, it goes to the decoding, which it lets a pupil check. */
    if (series_of_exercise(number) != all_series)
        choose_real_words(code, number, &messages[1], &messages[0]);
    if (!messages[0])
        messages[0] = message_sample(code, seed);
    while (!messages[1] ||
           (code->weights->distinct > 1 && strcmp(messages[0]->bits, messages[1]->bits) == 0)) {
        shared_unref(messages[1]);
        messages[1] = message_sample(code, ++seed);
    }
}
