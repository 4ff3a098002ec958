#include "code/weights.h"

#include "base/memory.h"
#include "base/text/label.h"

static void clear_weights(void *value)
{
    Weights *weights = value;

    for (uint32_t i = 0; i < weights->symbol_count; i++) {
        free(weights->symbols[i].text);
        free(weights->symbols[i].label);
    }
    free(weights->symbols);
    free(weights->text.start.data);
    free(weights->notice);
    shared_unref(weights->rows);
    shared_unref(weights->origin);
}

Weights *weights_new(const Alphabet *alphabet, unsigned block, uint32_t symbol_count)
{
    Weights *weights = shared_new(sizeof *weights, clear_weights);

    weights->alphabet = alphabet;
    weights->symbols = allocate(symbol_count, sizeof(Symbol));
    weights->symbol_count = symbol_count;
    weights->denominator = 1;
    weights->units_per_symbol = weights->block = block;
    return weights;
}

void weights_add_up(Weights *weights)
{
    weights->total = weights->distinct = 0;
    for (uint32_t i = 0; i < weights->symbol_count; i++) {
        weights->distinct += weights->symbols[i].weight > 0;
        weights->total += weights->symbols[i].weight;
    }
}

char *symbol_plain_label(const Symbol *symbol)
{
    if (symbol->label_kind == LABEL_HEXADECIMAL)
        return hexadecimal_label_as_ascii(symbol->label);
    return copy_string(symbol->label_kind == LABEL_TRANSLATED ? symbol->text : symbol->label);
}
