/* An exercise is a text that follows from a number. All exercises are equally hard: they have the
 * same length, the same number of letters and the same lengths of code, and no two nodes of their
 * tree tie. No two have the same letters in the same order of weight. */
#pragma once

#include "code/message/message.h"

#define MAX_EXERCISE 999999 /* the first is 1 */

/* Teachers keep these numbers, so the text of each must never change. */
char *exercise_text(uint32_t number);

/* Returns "Exercise 12", in the user's language. */
char *exercise_title(uint32_t number);

/* Gives a worksheet's two messages: one to encode, and another to decode. The number may be 0. */
void exercise_messages(const Code *code, uint32_t number, Message *messages[2]);
