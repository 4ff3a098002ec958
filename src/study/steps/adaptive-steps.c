#include "study/steps/adaptive-steps.h"

#include "huf/huf-internal.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/source/symbol-counter.h"
#include "study/text/label.h"
#include "study/text/numbers.h"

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
            /* Translators: the label of the escape leaf, “not yet transmitted”. Keep it short. */
            .label =
                i < HUF_ESCAPE ? byte_label((uint8_t)i, source->content) : copy_string(_("new")),
        };
    analysis_finish(analysis, RULE_LIGHTEST_LEFT, NULL);
    return analysis;
}

/* The coder's state after the first `count` bytes. It is large, so it is not on the stack. */
static huf_adaptive_state *replay(const Analysis *analysis, size_t count)
{
    huf_adaptive_state *state = allocate(1, sizeof *state);

    huf_adaptive_replay(analysis->start.data, count, state);
    return state;
}

Forest *adaptive_forest(const Analysis *analysis, uint32_t step)
{
    AUTO_FREE huf_adaptive_state *state = replay(analysis, step / 2);
    Forest *forest = forest_begin(analysis, state->node_count);

    memcpy(forest->nodes, state->nodes, state->node_count * sizeof *state->nodes);
    forest->roots[forest->root_count++] = state->root;
    if (step == 0)
        return forest;

    uint32_t own_leaf = state->leaves[analysis->start.data[(step - 1) / 2]];
    uint32_t leaf = own_leaf != HUF_NONE ? own_leaf : state->leaves[HUF_ESCAPE];
    bool has_swap = step % 2 == 0 && state->swap_count > 0;

    forest->traced = step % 2 == 1 ? leaf : HUF_NONE;
    forest->marked[0] = has_swap ? state->swaps[0][0] : leaf;
    forest->marked[1] = has_swap ? state->swaps[0][1] : HUF_NONE;
    return forest;
}

static bool is_new_byte(const Analysis *analysis, size_t place)
{
    return !memchr(analysis->start.data, analysis->start.data[place], place);
}

char *adaptive_bits_sent(const Analysis *analysis, size_t place)
{
    AUTO_FREE huf_adaptive_state *state = replay(analysis, place + 1);
    char *bits = allocate(state->last_code_length + 2, 1);
    char *next = bits;

    for (unsigned left = state->last_code_length; left > 0; left--) {
        if (left == 8 && next > bits && is_new_byte(analysis, place))
            *next++ = ' ';
        *next++ = (char)('0' + (state->last_code >> (left - 1) & 1));
    }
    return bits;
}

static char *describe_update(const Analysis *analysis, size_t place, const char *label)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    AUTO_FREE huf_adaptive_state *state = replay(analysis, place + 1);
    AUTO_FREE char *total = format_bits(state->bits_sent);

    fprintf(out,
            is_new_byte(analysis, place) ? _("%s gets a leaf beside the escape.")
                                         : _("%s weighs one more."),
            label);
    for (unsigned i = 0; i < state->swap_count && i < MAX_SWAPS_NAMED; i++) {
        AUTO_FREE char *first = forest_name_node(analysis, state->nodes, state->swaps[i][0]);
        AUTO_FREE char *second = forest_name_node(analysis, state->nodes, state->swaps[i][1]);

        fprintf(out, "%s %s ↔ %s", i == 0 ? _(" To keep the order, swap") : ",", first, second);
    }
    fputs(state->swap_count > MAX_SWAPS_NAMED ? "…" : state->swap_count > 0 ? "." : "", out);
    fputc(' ', out);
    fprintf(out, _("Sent so far: %s."), total);
    return string_builder_close(&builder);
}

char *adaptive_describe(const Analysis *analysis, uint32_t step)
{
    if (step == 0 && analysis->plain_size > analysis->start.size)
        return format(
            _("Both sides start from the escape leaf alone. Only the first %d bytes are shown."),
            MAX_ADAPTIVE_BYTES);
    if (step == 0)
        return copy_string(
            _("Both sides start from the escape leaf alone, which stands for any new byte."));

    size_t place = (step - 1) / 2;
    const char *label = analysis->symbols[analysis->start.data[place]].label;
    if (step % 2 == 0)
        return describe_update(analysis, place, label);

    AUTO_FREE char *bits = adaptive_bits_sent(analysis, place);
    return format(is_new_byte(analysis, place)
                      ? _("%s is new: send the path to the escape, then its 8 bits: %s")
                      : _("%s is known: send its code, %s"),
                  label, bits);
}
