#include "code/exercises/real-words.h"

#include "base/memory.h"
#include "base/shuffle.h"
#include "code/exercises/word-lists.h"

#include <string.h>

/* Past this many letters, a word is no better for being longer. */
#define GOOD_LENGTH 5

typedef struct {
    Message *message;
    uint32_t score;
} Candidate;

static char to_capital(char letter)
{
    return (char)(letter - 'a' + 'A');
}

static bool *find_letters(const Code *code)
{
    bool *is_known = allocate(256, sizeof *is_known);

    for (uint32_t rank = 0; rank < code->weights->distinct; rank++)
        for (const char *byte = code->ranked[rank]->text; *byte; byte++)
            is_known[(uint8_t)*byte] = true;
    return is_known;
}

/* Tries the word in small letters, then with a capital first, then all in capitals. */
static Message *spell(const Code *code, const bool *is_known, char *word)
{
    size_t length = strlen(word);
    const size_t capitals[] = {0, 1, length};
    Message *message = NULL;

    for (size_t way = 0, done = 0; way < LENGTH_OF(capitals) && !message; way++) {
        AUTO_PROBLEM *problem = NULL;
        size_t known = 0;

        for (; done < capitals[way]; done++)
            word[done] = to_capital(word[done]);
        while (known < length && is_known[(uint8_t)word[known]])
            known++;
        message = known == length ? message_of_text(code, word, &problem) : NULL;
    }

    /* Where the symbols are words themselves, one alone is no exercise. */
    if (message && message->word_count < 2)
        shared_clear(&message);
    return message;
}

/* Keeps the two best candidates, the better first. */
static void offer(Candidate best[2], Candidate candidate)
{
    for (size_t i = 0; i < 2; i++) {
        if (candidate.score > best[i].score) {
            Candidate beaten = best[i];

            best[i] = candidate;
            candidate = beaten;
        }
    }
    shared_unref(candidate.message);
}

void choose_real_words(const Code *code, uint64_t seed, Message **first, Message **second)
{
    const uint32_t chances = 1000;
    AUTO_FREE bool *is_known = find_letters(code);
    Candidate best[2] = {{*first, 0}, {*second, 0}};

    for (const char *const *line = common_words(); *line; line++) {
        AUTO_FREE char *words = copy_string(*line);

        for (char *rest = words; rest;) {
            char *word = strsep(&rest, " ");
            uint32_t length = strlen(word) < GOOD_LENGTH ? (uint32_t)strlen(word) : GOOD_LENGTH;
            Message *message = spell(code, is_known, word);

            if (message)
                offer(best, (Candidate){message, length * chances + next_random(&seed, chances)});
        }
    }
    *first = best[0].message;
    *second = best[1].message;
}
