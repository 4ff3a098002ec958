/* These are the questions that a worksheet may ask. The teacher chooses a set of them. */
#pragma once

#include "code/code.h"

typedef enum {
    QUESTION_COUNTS,
    QUESTION_TREE,
    QUESTION_CODES,
    QUESTION_SIZE,
    QUESTION_ENTROPY,
    QUESTION_ENCODE,
    QUESTION_DECODE,
    QUESTIONS,
} Question;

/* A set has the bit 1 << question for each of its questions. */
typedef unsigned QuestionSet;

#define ALL_QUESTIONS ((1U << QUESTIONS) - 1)
#define USUAL_QUESTIONS (ALL_QUESTIONS & ~(1U << QUESTION_ENTROPY))

/* A longer text is too tedious to count, so its counts are given. */
#define MAX_COUNTED_SYMBOLS 120

static inline bool has_question(QuestionSet set, Question question)
{
    return set >> question & 1;
}

/* The name of each question in options and settings. The list ends with NULL. */
extern const char *const question_names[];

/* Returns a few words for a list of choices, in the user's language. */
const char *question_title(Question question);

/* Returns those that can be asked of a code. */
QuestionSet possible_questions(const Code *code);

/* Reads names with commas between them. Returns 0 with *problem set if one is unknown. */
QuestionSet parse_questions(const char *names, Problem **problem);

/* Returns NULL, or a problem that names the first question that cannot be asked. */
Problem *questions_check(QuestionSet set, const Code *code);

/* Probabilities have no size, so that question asks for their mean length instead. */
bool size_asks_for_mean_length(QuestionSet set, const Code *code);

/* Returns one question of a set, as a sheet asks it. */
char *ask_question(Question question, QuestionSet set, const Code *code);
