#include "code/constructions/adaptive.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "code/alphabets/text-alphabets.h"
#include "code/constructions/constructions.h"
#include "huf/huf-internal.h"

#include <string.h>

#define MAX_SWAPS_NAMED 3

/* Returns the coder's state after the first `count` bytes, for the caller to free. It is large, so
 * it is not put on the stack. */
static huf_adaptive_state *state_after(const Code *code, size_t count)
{
    huf_adaptive_state *state = allocate(1, sizeof *state);

    huf_adaptive_replay(code->weights->text.start.data, count, state);
    return state;
}

static Tree *tree_of_state(const huf_adaptive_state *state)
{
    return tree_of_huf_nodes(state->nodes, state->node_count, state->root, HUF_ESCAPE + 1);
}

static uint32_t last_step(const Code *code)
{
    return 2 * (uint32_t)code->weights->text.start.size;
}

static Forest *forest_at(const Code *code, uint32_t step)
{
    AUTO_FREE huf_adaptive_state *state = state_after(code, step / 2);
    AUTO_SHARED Tree *tree = tree_of_state(state);
    Forest *forest = forest_of_tree(code, tree);

    forest->newest = HUF_NONE;

    if (step == 0)
        return forest;

    uint32_t own_leaf = state->leaves[code->weights->text.start.data[(step - 1) / 2]];
    uint32_t leaf = own_leaf != HUF_NONE ? own_leaf : state->leaves[HUF_ESCAPE];
    bool has_swap = step % 2 == 0 && state->swap_count > 0;

    forest->path_end = step % 2 == 1 ? leaf : HUF_NONE;
    forest->highlighted =
        has_swap ? (NodeSet){{state->swaps[0][0], state->swaps[0][1]}, 2} : (NodeSet){{leaf}, 1};
    return forest;
}

static bool is_new_byte(const Code *code, size_t position)
{
    return !memchr(code->weights->text.start.data, code->weights->text.start.data[position],
                   position);
}

char *adaptive_bits_sent(const Code *code, size_t position)
{
    AUTO_FREE huf_adaptive_state *state = state_after(code, position + 1);
    char *bits = allocate(state->last_code_length + 2, 1);
    char *next = bits;

    for (unsigned remaining = state->last_code_length; remaining > 0; remaining--) {
        if (remaining == 8 && next > bits && is_new_byte(code, position))
            *next++ = ' ';
        *next++ = (char)('0' + (state->last_code >> (remaining - 1) & 1));
    }
    return bits;
}

static char *describe_update(const Code *code, size_t position, const char *label)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    AUTO_FREE huf_adaptive_state *state = state_after(code, position + 1);
    AUTO_SHARED Tree *tree = tree_of_state(state);
    AUTO_FREE char *total = format_bits(state->bits_sent);

    fprintf(out,
            /* Translators: %s is a symbol. The escape is the leaf that stands for any new byte. */
            is_new_byte(code, position) ? _("%s gets a leaf beside the escape.")
                                        /* Translators: %s is a symbol. */
                                        : _("%s weighs one more."),
            label);
    for (unsigned i = 0; i < state->swap_count && i < MAX_SWAPS_NAMED; i++) {
        AUTO_FREE char *first = forest_name_node(code, tree, state->swaps[i][0]);
        AUTO_FREE char *second = forest_name_node(code, tree, state->swaps[i][1]);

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

static char *describe_step(const Code *code, uint32_t step)
{
    if (step == 0 && code->weights->text.size > code->weights->text.start.size)
        return format(_("The encoder and the decoder start from the escape leaf alone. Only the "
                        "first %d bytes are shown."),
                      MAX_ADAPTIVE_BYTES);
    if (step == 0)
        return copy_string(_("The encoder and the decoder start from the escape leaf alone, which "
                             "stands for any new byte."));

    size_t position = (step - 1) / 2;
    const char *label = code->weights->symbols[code->weights->text.start.data[position]].label;
    if (step % 2 == 0)
        return describe_update(code, position, label);

    AUTO_FREE char *bits = adaptive_bits_sent(code, position);
    return format(is_new_byte(code, position)
                      /* Translators: a symbol, then the bits that are sent. */
                      ? _("%s is new: send the path to the escape, then its 8 bits: %s")
                      /* Translators: a symbol, then the bits that are sent. */
                      : _("%s is known: send its code, %s"),
                  label, bits);
}

static const Steps adaptive_steps = {last_step, forest_at, describe_step};
static const Construction adaptive_construction = {
    .make_tree = take_huffman_tree, .method = METHOD_ADAPTS, .steps = &adaptive_steps};

Code *adaptive_code(const CountedText *text)
{
    AUTO_SHARED Weights *weights = weights_new(&byte_alphabet, 1, HUF_ESCAPE + 1);
    AUTO_PROBLEM *problem = NULL;
    CountedText *shown = &weights->text;

    shown->size = text->size;
    shown->start =
        bytes_copy(text->start.data,
                   text->start.size < MAX_ADAPTIVE_BYTES ? text->start.size : MAX_ADAPTIVE_BYTES);
    huf_count_bytes(shown->start.data, shown->start.size, shown->byte_counts);
    for (uint32_t byte = 0; byte < HUF_ESCAPE; byte++)
        weights->symbols[byte] =
            (Symbol){byte, .weight = shown->byte_counts[byte], .text = copy_string(""),
                     .label = byte_label((uint8_t)byte, text->content)};
    weights->symbols[HUF_ESCAPE] = (Symbol){
        HUF_ESCAPE, .text = copy_string(""),
        /* Translators: the label of the escape leaf, “not yet transmitted”. Keep it short. */
        .label = copy_string(_("new"))};
    weights_add_up(weights);
    return code_new(weights, &adaptive_construction, (Conventions){0}, NULL, NULL, &problem);
}
