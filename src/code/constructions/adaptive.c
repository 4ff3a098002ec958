#include "code/constructions/adaptive.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "huf/huf-internal.h"

#include <string.h>

#define MAX_SWAPS_NAMED 3

Analysis *adaptive_analysis(const Analysis *source)
{
    Analysis *analysis = analysis_new(UNIT_BYTE, 1, HUF_ESCAPE + 1);

    analysis->is_adaptive = true;
    analysis->plain_size = source->plain_size;
    analysis->start = bytes_copy(source->start.data, source->start.size < MAX_ADAPTIVE_BYTES
                                                         ? source->start.size
                                                         : MAX_ADAPTIVE_BYTES);
    huf_count_bytes(analysis->start.data, analysis->start.size, analysis->byte_counts);
    for (uint32_t i = 0; i <= HUF_ESCAPE; i++)
        analysis->symbols[i] = (Symbol){
            .value = i,
            .weight = i < HUF_ESCAPE ? analysis->byte_counts[i] : 0,
            .text = copy_string(""),
            .label = i < HUF_ESCAPE ? byte_label((uint8_t)i, source->content)
                                    /* Translators: the label of the escape leaf, “not yet
                                     * transmitted”. Keep it short. */
                                    : copy_string(_("new")),
        };
    analysis_finish(analysis, RULE_LIGHTEST_LEFT, NULL, NULL);
    return analysis;
}

/* Returns the coder's state after the first `count` bytes, for the caller to free. It is large, so
 * it is not put on the stack. */
static huf_adaptive_state *state_after(const Analysis *analysis, size_t count)
{
    huf_adaptive_state *state = allocate(1, sizeof *state);

    huf_adaptive_replay(analysis->start.data, count, state);
    return state;
}

Forest *adaptive_forest(const Analysis *analysis, uint32_t step)
{
    AUTO_FREE huf_adaptive_state *state = state_after(analysis, step / 2);
    Forest *forest = forest_of_copy(analysis, state->nodes, state->node_count, state->root);

    if (step == 0)
        return forest;

    uint32_t own_leaf = state->leaves[analysis->start.data[(step - 1) / 2]];
    uint32_t leaf = own_leaf != HUF_NONE ? own_leaf : state->leaves[HUF_ESCAPE];
    bool has_swap = step % 2 == 0 && state->swap_count > 0;

    forest->path_end = step % 2 == 1 ? leaf : HUF_NONE;
    forest->highlighted[0] = has_swap ? state->swaps[0][0] : leaf;
    forest->highlighted[1] = has_swap ? state->swaps[0][1] : HUF_NONE;
    return forest;
}

static bool is_new_byte(const Analysis *analysis, size_t position)
{
    return !memchr(analysis->start.data, analysis->start.data[position], position);
}

char *adaptive_bits_sent(const Analysis *analysis, size_t position)
{
    AUTO_FREE huf_adaptive_state *state = state_after(analysis, position + 1);
    char *bits = allocate(state->last_code_length + 2, 1);
    char *next = bits;

    for (unsigned remaining = state->last_code_length; remaining > 0; remaining--) {
        if (remaining == 8 && next > bits && is_new_byte(analysis, position))
            *next++ = ' ';
        *next++ = (char)('0' + (state->last_code >> (remaining - 1) & 1));
    }
    return bits;
}

static char *describe_update(const Analysis *analysis, size_t position, const char *label)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    AUTO_FREE huf_adaptive_state *state = state_after(analysis, position + 1);
    AUTO_FREE char *total = format_bits(state->bits_sent);

    fprintf(out,
            /* Translators: %s is a symbol. The escape is the leaf that stands for any new byte. */
            is_new_byte(analysis, position) ? _("%s gets a leaf beside the escape.")
                                            /* Translators: %s is a symbol. */
                                            : _("%s weighs one more."),
            label);
    for (unsigned i = 0; i < state->swap_count && i < MAX_SWAPS_NAMED; i++) {
        AUTO_FREE char *first = forest_name_node(analysis, state->nodes, state->swaps[i][0]);
        AUTO_FREE char *second = forest_name_node(analysis, state->nodes, state->swaps[i][1]);

        /* Translators: follows a sentence, so keep the first space. Pairs of nodes come after it,
         * as in “a ↔ {b c}”. */
        fprintf(out, "%s %s ↔ %s", i == 0 ? _(" To keep the order, swap") : ",", first, second);
    }
    fputs(state->swap_count > MAX_SWAPS_NAMED ? "…" : state->swap_count > 0 ? "." : "", out);
    fputc(' ', out);
    /* Translators: %s is a size, such as “28 bits”. */
    fprintf(out, _("Sent so far: %s."), total);
    return string_builder_close(&builder);
}

char *adaptive_describe(const Analysis *analysis, uint32_t step)
{
    if (step == 0 && analysis->plain_size > analysis->start.size)
        return format(_("The encoder and the decoder start from the escape leaf alone. Only the "
                        "first %d bytes are shown."),
                      MAX_ADAPTIVE_BYTES);
    if (step == 0)
        return copy_string(_("The encoder and the decoder start from the escape leaf alone, which "
                             "stands for any new byte."));

    size_t position = (step - 1) / 2;
    const char *label = analysis->symbols[analysis->start.data[position]].label;
    if (step % 2 == 0)
        return describe_update(analysis, position, label);

    AUTO_FREE char *bits = adaptive_bits_sent(analysis, position);
    return format(is_new_byte(analysis, position)
                      /* Translators: a symbol, then the bits that are sent. */
                      ? _("%s is new: send the path to the escape, then its 8 bits: %s")
                      /* Translators: a symbol, then the bits that are sent. */
                      : _("%s is known: send its code, %s"),
                  label, bits);
}
