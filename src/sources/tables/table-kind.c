#include "sources/tables/table-kind.h"

#include "sources/tables/cells/table-number.h"

#include <string.h>

static bool is_number(const char *text)
{
    TableNumber number;

    /* Most cells that are no number start with a letter, and there may be a million of them. */
    if (*text >= 'A' && *text <= 'z')
        return false;

    return table_number_parse(text, COMMA_UNKNOWN, &number) ||
           table_number_parse(text, COMMA_THOUSANDS, &number);
}

static bool is_code(const char *text)
{
    return *text && text[strspn(text, "01")] == '\0';
}

static bool is_code_of_any_digits(const char *text)
{
    return *text && text[strspn(text, "0123456789")] == '\0';
}

const TableKind table_of_weights = {
    .is_value = is_number,
    .titles = (const char *const[]){"weight", "poids", "count", "effectif", "occur", "nombre", "nb",
                                    "freq", "fréq", "FRÉQ", "fre\u0301q", "prob", "percent",
                                    "pourcent", "%", NULL},
    .other_titles =
        (const char *const[]){"rank",     "rang",  "index", "indice",  "id",    "no",    "n°",
                              "byte",     "octet", "ascii", "unicode", "code",  "morse", "length",
                              "longueur", "bit",   "bits",  "cumul",   "share", "part",  NULL},
    .plain_titles = 2,
    .is_weights = true,
    .missing = PROBLEM_WEIGHT_MISSING,
    .invalid = PROBLEM_WEIGHT_INVALID,
    .codes = &table_of_codes,
};

/* A handout often sets a fixed-length code beside Huffman's. */
const TableKind table_of_codes = {
    .is_value = is_code,
    .titles = (const char *const[]){"proposed", "your", "votre", "huffman", "variable", "code",
                                    "codage", "binaire", "binary", NULL},
    .other_titles = (const char *const[]){"length", "longueur", "ascii", "fixe", NULL},
    .missing = PROBLEM_CODE_MISSING,
    .invalid = PROBLEM_CODE_INVALID,
};

TableKind table_of_codes_with(unsigned arity)
{
    TableKind kind = table_of_codes;

    if (arity > 2) {
        kind.is_value = is_code_of_any_digits;
        kind.invalid = PROBLEM_CODE_NOT_DIGITS;
    }
    return kind;
}
