#include "code/message/exercise.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/shuffle.h"

#include <string.h>

#define LETTERS 6
#define LENGTH 36

/* Each adds up to LENGTH, has no tie at any join, and gives codes of 2, 2, 2, 3, 4 and 4 bits. */
static const uint8_t counts[][LETTERS] = {
    {1, 2, 4, 6, 11, 12}, {1, 2, 4, 8, 9, 12},  {1, 2, 4, 8, 10, 11}, {1, 2, 5, 6, 9, 13},
    {1, 2, 5, 6, 10, 12}, {1, 2, 5, 7, 9, 12},  {1, 2, 5, 7, 10, 11}, {1, 2, 6, 7, 8, 12},
    {1, 3, 5, 6, 8, 13},  {1, 3, 5, 6, 10, 11}, {1, 3, 5, 7, 8, 12},  {1, 3, 6, 7, 8, 11},
    {1, 4, 6, 7, 8, 10},  {2, 3, 4, 6, 8, 13},  {2, 3, 4, 6, 10, 11}, {2, 3, 4, 7, 8, 12},
    {2, 3, 6, 7, 8, 10},  {2, 4, 5, 7, 8, 10},
};

/* The letters are the digits of a number in a mixed base, so that different numbers give different
 * letters. Multiplying by a prime sets neighbouring numbers far apart, and keeps them different. */
static void choose_letters(uint32_t number, char letters[LETTERS])
{
    char unused[] = "ABCDEFGHKLMNPRSTUVXZ"; /* without those that look like 0 or 1 */
    uint64_t digits = number * UINT64_C(17249861);

    for (size_t i = 0; i < LETTERS; i++) {
        size_t base = strlen(unused);
        char *chosen = &unused[digits % base];

        letters[i] = *chosen;
        memmove(chosen, chosen + 1, strlen(chosen));
        digits /= base;
    }
}

char *exercise_text(uint32_t number)
{
    uint64_t seed = number;
    const uint8_t *count = counts[next_random(&seed, LENGTH_OF(counts))];
    char letters[LETTERS];
    uint32_t order[LENGTH] = {0};
    char *text = allocate(LENGTH + 1, 1);

    choose_letters(number, letters);
    for (uint32_t letter = 0, length = 0; letter < LETTERS; letter++)
        for (unsigned i = 0; i < count[letter]; i++)
            order[length++] = letter;
    shuffle_numbers(order, LENGTH, &seed);
    for (size_t i = 0; i < LENGTH; i++)
        text[i] = letters[order[i]];
    return text;
}

char *exercise_title(uint32_t number)
{
    return format(_("Exercise %u"), number);
}

void exercise_messages(const Code *code, uint32_t number, Message *messages[2])
{
    uint64_t seed = (uint64_t)number << 32;

    messages[0] = message_sample(code, seed);
    messages[1] = NULL;
    do {
        shared_unref(messages[1]);
        messages[1] = message_sample(code, ++seed);
    } while (code->weights->distinct > 1 && strcmp(messages[0]->bits, messages[1]->bits) == 0);
}
