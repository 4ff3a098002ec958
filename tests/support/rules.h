/* The constructions that the tests go through. */
#pragma once

#include "code/constructions/constructions.h"

#define TIE_RULES 5 /* they come first in the table of rules */

#define FOR_EACH_TIE_RULE(rule)                                                                    \
    for (const Construction *const *row = all_rules, *(rule);                                      \
         row < all_rules + TIE_RULES && ((rule) = *row); row++)

/* This gives the heaviest symbol 0, the next 10, the next 110, and so on. It stands for a
 * construction that someone adds. */
extern const Construction unary_rule;
