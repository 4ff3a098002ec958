#include "sources/embedded/symbol-labels.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "sources/embedded/formats/deflate-symbols.h"

#include <string.h>

#define MAX_MATCH_LENGTH 258

/* A label is one or two words, each with a number or a range. The words are not translated yet. */
typedef struct {
    const char *word;
    uint32_t first;
    uint32_t count; /* of the numbers from `first` on: 0 for none, and over 1 for a range */
} Term;

typedef struct {
    Term terms[2];
    const char *name;
} Meaning;

static Meaning range_meaning(const char *word, ValueRange range, const char *name)
{
    return (Meaning){{{word, range.first, 1U << range.extra_bits}}, name};
}

static Meaning reserved_meaning(uint32_t value)
{
    /* Translators: a label, followed by a number. The format gives that symbol no meaning. */
    return (Meaning){{{N_("reserved"), value, 1}}, N_("has a code, but never occurs")};
}

static Meaning mean_length(uint32_t value)
{
    if (value == END_OF_BLOCK)
        /* Translators: a label on a leaf. Keep it short. */
        return (Meaning){.terms = {{.word = N_("end of block")}}};
    if (value >= FIRST_LENGTH_SYMBOL + LENGTH_SYMBOLS)
        return reserved_meaning(value);

    /* Translators: explains the label “length 11–12”. */
    const char *name = N_("bytes to copy from earlier");
    Meaning meaning = range_meaning(N_("length"), length_ranges[value - FIRST_LENGTH_SYMBOL], name);

    /* The longest match has a symbol of its own. */
    Term *term = &meaning.terms[0];
    term->count -= term->count > 1 && term->first + term->count > MAX_MATCH_LENGTH;
    return meaning;
}

static Meaning mean_distance(uint32_t value)
{
    if (value >= DISTANCE_SYMBOLS)
        return reserved_meaning(value);
    /* Translators: a label such as “distance 33–48”, then what explains it. */
    return range_meaning(N_("distance"), distance_ranges[value], N_("how far back to copy from"));
}

static Meaning mean_code_length(uint32_t value)
{
    if (value < FIRST_REPEAT_SYMBOL)
        /* Translators: these explain the labels “length 5” and “length 0”. */
        return (Meaning){{{N_("length"), value, 1}},
                         value > 0 ? N_("of one symbol’s code") : N_("a symbol with no code")};

    ValueRange range = repeat_ranges[value - FIRST_REPEAT_SYMBOL];
    if (value == FIRST_REPEAT_SYMBOL)
        /* Translators: a label such as “repeat 3–6”, then what explains it. */
        return range_meaning(N_("repeat"), range, N_("times the previous length"));
    /* Translators: a label such as “zeros 3–10”, then what explains it. */
    return range_meaning(N_("zeros"), range, N_("symbols with no code"));
}

static Meaning mean_ac(uint32_t value, bool is_progressive)
{
    uint32_t run = value >> 4;
    uint32_t size = value & 15;

    if (size == 0 && run == 15)
        return (Meaning){{{.word = "ZRL"}}, N_("a run of 16 zeros")};
    if (size == 0 && run == 0)
        return (Meaning){{{.word = "EOB"}}, N_("end of block: the rest is zeros")};
    if (size == 0 && is_progressive)
        /* Translators: explains the label “EOB 4–7”. */
        return (Meaning){{{"EOB", 1U << run, 1U << run}}, N_("ends that many blocks")};
    /* Translators: the two words of a label such as “run 2, size 3”, then what explains it. A run
     * is a number of zeros in a row. */
    return (Meaning){{{N_("run"), run, 1}, {N_("size"), size, 1}},
                     N_("that many zeros, then a value of that many bits")};
}

static char *write_label(const Meaning *meaning, bool is_translated)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t i = 0; i < LENGTH_OF(meaning->terms) && meaning->terms[i].word; i++) {
        const Term *term = &meaning->terms[i];

        fprintf(out, "%s%s", i > 0 ? ", " : "", is_translated ? _(term->word) : term->word);
        if (term->count > 0)
            fprintf(out, " %u", term->first);
        if (term->count > 1)
            fprintf(out, "–%u", term->first + term->count - 1);
    }
    return string_builder_close(&builder);
}

static Meaning mean(TreeKind kind, uint32_t value, bool is_progressive)
{
    switch (kind) {
    case TREE_CODE_LENGTH:
        return mean_code_length(value);
    case TREE_LITERAL_LENGTH:
        return mean_length(value);
    case TREE_DISTANCE:
        return mean_distance(value);
    case TREE_DC:
        /* Translators: explains the label “size 3”. */
        return (Meaning){{{N_("size"), value, 1}},
                         N_("bits of the change from the previous block")};
    default:
        return mean_ac(value, is_progressive);
    }
}

void label_foreign_symbol(Symbol *symbol, TreeKind kind, bool is_progressive, Content content)
{
    if (kind == TREE_LITERAL_LENGTH && symbol->value < END_OF_BLOCK) {
        symbol->text = allocate(UTF8_MAX + 1, 1);
        symbol->text_size = utf8_encode(symbol->value, symbol->text);
        symbol->label = byte_label((uint8_t)symbol->value, content);
        symbol->label_kind = content == CONTENT_BINARY ? LABEL_HEXADECIMAL : LABEL_TEXT;
        symbol->name = byte_name((uint8_t)symbol->value, content);
        return;
    }

    Meaning meaning = mean(kind, symbol->value, is_progressive);
    symbol->text = write_label(&meaning, false);
    symbol->text_size = strlen(symbol->text);
    symbol->label = write_label(&meaning, true);
    symbol->label_kind = LABEL_TRANSLATED;
    symbol->name = meaning.name ? _(meaning.name) : NULL;
}
