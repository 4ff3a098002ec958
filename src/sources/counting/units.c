#include "sources/counting/units.h"

#include "base/choice.h"
#include "base/i18n.h"
#include "code/alphabets/text-alphabets.h"
#include "code/alphabets/word-alphabet.h"

const Unit *const all_units[] = {UNITS(ROW_ADDRESS) NULL};

/* Translators: these say what a symbol is, in a menu. */
const Unit byte_unit = {"byte", N_("Bytes"), N_("_Bytes"), &byte_alphabet, &block_counter};
const Unit character_unit = {"char", N_("Characters"), N_("_Characters"), &character_alphabet,
                             &block_counter};
const Unit word_unit = {"word", N_("Words"), N_("W_ords or Pixels"), &word_alphabet, &word_counter};
