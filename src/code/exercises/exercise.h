/* An exercise is a text or a table of probabilities that follows from a number. The millions of the
 * number give its series, in which all are equally hard: they have as many symbols, the same total
 * and the same longest code. Neighbours never have the same letters in the same order of weight.
 *
 * Teachers keep these numbers, so the exercise of each must never change. */
#pragma once

#include "code/message/message.h"

#define SERIES_SIZE 1000000
#define MAX_EXERCISE (7 * SERIES_SIZE - 1) /* the first is 1 */
#define MAX_EXERCISES_AT_ONCE 500
#define EXERCISE_LEVELS 3
#define EXERCISE_TEXT_SIZE 128

typedef enum {
    EXERCISE_OF_TEXT,
    EXERCISE_OF_PROBABILITIES,
} ExerciseForm;

typedef struct {
    ExerciseForm form;
    unsigned level; /* from 1, the easiest */
    unsigned symbols;
    unsigned total; /* the length of the text, or the denominator of the probabilities */
    unsigned longest_code;
    bool has_ties;
} Series;

/* Returns NULL if no exercise has this number. */
const Series *series_of_exercise(uint32_t number);

/* Returns the number that has the same place as this one, in the series of a form and a level. */
uint32_t exercise_in_series(ExerciseForm form, unsigned level, uint32_t number);

/* Returns how many exercises can be made at once from this one on, within its series. */
uint32_t most_exercises_from(uint32_t first);

/* Writes the text or the table of an exercise that exists. */
void exercise_write(uint32_t number, char text[EXERCISE_TEXT_SIZE]);

/* Returns "Exercise 12", in the user's language. */
char *exercise_title(uint32_t number);

/* Gives a worksheet's two messages: one to encode, and another to decode. They are words of the
 * user's language if the symbols allow. The number is 0 for a source that is no exercise. */
void exercise_messages(const Code *code, uint32_t number, Message *messages[2]);
