/* Two symbols may look the same and have different codes: "é" in its two spellings, or the Latin
 * and the Cyrillic "a". This module tells the user, who would otherwise suspect the tree. */
#pragma once

#include "code/weights.h"

/* Adds a notice about the first such pair, if there is one. */
void note_look_alikes(Weights *weights);
