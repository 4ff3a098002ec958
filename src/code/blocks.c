#include "code/blocks.h"

#include "base/cancel.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "huf/huf-internal.h"

#include <math.h>
#include <string.h>

/* The weights of the blocks add up to about this at most, so that their sum times a mean length
 * still fits in 64 bits. */
#define MAX_TOTAL 1e17

/* A factor is a row of the table, with the weight that it brings to the product. */
typedef struct {
    const Symbol *symbol;
    uint64_t weight;
} Factor;

/* Replaces the weights with the smallest whole numbers in the same proportions, and returns their
 * sum. If their products would still be too large, it scales them down and rounds them. */
static uint64_t reduce_weights(Factor *factors, uint32_t count, unsigned block, bool *is_rounded)
{
    uint64_t divisor = 0;
    uint64_t total = 0;

    for (uint32_t i = 0; i < count; i++)
        divisor = huf_greatest_common_divisor(factors[i].weight, divisor);
    for (uint32_t i = 0; i < count; i++)
        total += factors[i].weight /= divisor;

    double scale = pow(MAX_TOTAL, 1.0 / block) / (double)total;
    *is_rounded = scale < 1;
    if (!*is_rounded)
        return total;
    total = 0;
    for (uint32_t i = 0; i < count; i++)
        total += factors[i].weight = (uint64_t)fmax(1, round((double)factors[i].weight * scale));
    return total;
}

/* Makes the block that has this number. Written in base `count`, the number has one digit for each
 * symbol of the block. */
static Symbol make_block(uint32_t number, const Factor *factors, uint32_t count, unsigned block)
{
    Symbol symbol = {.value = HUF_NONE, .appearance = number, .weight = 1};
    const char *labels[MAX_BLOCK] = {"", "", "", ""};
    const char *texts[MAX_BLOCK] = {"", "", "", ""};

    for (unsigned i = block; i-- > 0; number /= count) {
        labels[i] = factors[number % count].symbol->label;
        texts[i] = factors[number % count].symbol->text;
        symbol.weight *= factors[number % count].weight;
        if (factors[number % count].symbol->label_kind > symbol.label_kind)
            symbol.label_kind = factors[number % count].symbol->label_kind;
    }
    symbol.label = block_label(labels, block);
    symbol.text = block_label(texts, block);
    symbol.text_size = strlen(symbol.text);
    return symbol;
}

Weights *weights_in_blocks(const Weights *table, unsigned block, const huf_options *options)
{
    AUTO_FREE Factor *factors = allocate(table->symbol_count, sizeof *factors);
    uint32_t count = 0;

    for (uint32_t i = 0; i < table->symbol_count; i++)
        if (table->symbols[i].weight > 0)
            factors[count++] = (Factor){&table->symbols[i], table->symbols[i].weight};
    if (pow(count, block) > MAX_DISTINCT_SYMBOLS)
        return NULL;

    Weights *product = weights_new(table->alphabet, block, (uint32_t)lround(pow(count, block)));
    product->rows = shared_ref(table);
    product->origin = shared_ref(table->origin);
    if (count == 0)
        return product;

    bool is_rounded = false;
    uint64_t total = reduce_weights(factors, count, block, &is_rounded);
    for (unsigned i = 0; i < block; i++)
        product->denominator *= total;
    for (uint32_t i = 0; i < product->symbol_count; i++) {
        product->symbols[i] = make_block(i, factors, count, block);
        if (loop_is_cancelled(options, i)) {
            shared_unref(product);
            return NULL;
        }
    }
    weights_add_up(product);
    product->notation = table->notation == NOTATION_COUNT ? NOTATION_FRACTION : table->notation;
    product->notice = copy_string_or_null(table->notice);
    if (is_rounded)
        append_sentence(
            &product->notice,
            copy_string(_("The weights are rounded, so that their products fit in 64 bits.")));
    return product;
}
