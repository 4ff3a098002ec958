#include "study/steps/adaptive-steps.h"

#include "huf/formats/adaptive.h"
#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/source/symbol-counter.h"
#include "study/text/label.h"
#include "study/text/numbers.h"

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

/* Returns the bits that were sent for them. */
static uint64_t replay(const Analysis *analysis, size_t count, huf_adaptive *tree)
{
    uint64_t bits = 0;
    huf_adaptive_init(tree);
    for (size_t i = 0; i < count; i++) {
        uint64_t code = 0;
        bits += huf_adaptive_code(tree, analysis->start.data[i], &code);
        huf_adaptive_update(tree, analysis->start.data[i]);
    }
    return bits;
}

/* The nodes go by their names, so that each can be followed from one step to the next. */
Forest *adaptive_forest(const Analysis *analysis, uint32_t step)
{
    huf_adaptive tree;
    replay(analysis, step / 2, &tree);
    uint32_t first = (uint32_t)tree.leaves[HUF_ESCAPE];
    Forest *forest = forest_begin(analysis, HUF_ADAPTIVE_PLACES - first);
    forest->roots[forest->root_count++] = tree.nodes[HUF_ADAPTIVE_ROOT].name;
    for (uint32_t place = first; place < HUF_ADAPTIVE_PLACES; place++) {
        const huf_adaptive_node *node = &tree.nodes[place];
        bool is_inner = huf_adaptive_is_inner(node);
        forest->nodes[node->name] = (huf_node){
            .weight = node->rank / 2,
            .symbol = is_inner ? HUF_NONE : node->below,
            .parent =
                place == HUF_ADAPTIVE_ROOT ? HUF_NONE : tree.nodes[tree.parents[place / 2]].name,
            .child = {is_inner ? tree.nodes[node->below].name : HUF_NONE,
                      is_inner ? tree.nodes[node->below + 1].name : HUF_NONE},
        };
    }
    if (step > 0) {
        int place = tree.leaves[analysis->start.data[(step - 1) / 2]];
        uint32_t leaf = tree.nodes[place < 0 ? first : (uint32_t)place].name;
        bool has_swap = step % 2 == 0 && tree.swap_count > 0;
        forest->traced = step % 2 == 1 ? leaf : HUF_NONE;
        forest->marked[0] = has_swap ? tree.swaps[0][0] : leaf;
        forest->marked[1] = has_swap ? tree.swaps[0][1] : HUF_NONE;
    }
    return forest;
}

char *adaptive_bits_sent(const Analysis *analysis, size_t place)
{
    huf_adaptive tree;
    uint8_t byte = analysis->start.data[place];
    uint64_t code = 0;
    replay(analysis, place, &tree);
    unsigned length = huf_adaptive_code(&tree, byte, &code);
    char *bits = allocate(length + 2, 1);
    for (char *next = bits; length > 0; length--) {
        if (length == 8 && tree.leaves[byte] < 0 && next > bits)
            *next++ = ' ';
        *next++ = (char)('0' + (code >> (length - 1) & 1));
    }
    return bits;
}

static char *describe_update(const Analysis *analysis, uint32_t step, const char *label)
{
    huf_adaptive tree;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    Forest *forest = adaptive_forest(analysis, step);
    AUTO_FREE char *total = format_bits(replay(analysis, step / 2, &tree));
    bool is_first = tree.nodes[tree.leaves[analysis->start.data[step / 2 - 1]]].rank == 2;
    fprintf(out, is_first ? _("%s gets a leaf beside the escape.") : _("%s weighs one more."),
            label);
    for (unsigned i = 0; i < tree.swap_count && i < MAX_SWAPS_NAMED; i++) {
        AUTO_FREE char *first = forest_name_node(analysis, forest->nodes, tree.swaps[i][0]);
        AUTO_FREE char *second = forest_name_node(analysis, forest->nodes, tree.swaps[i][1]);
        fprintf(out, "%s %s ↔ %s", i == 0 ? _(" To keep the order, swap") : ",", first, second);
    }
    fputs(tree.swap_count > MAX_SWAPS_NAMED ? "…" : tree.swap_count > 0 ? "." : "", out);
    fputc(' ', out);
    fprintf(out, _("Sent so far: %s."), total);
    forest_free(forest);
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
        return describe_update(analysis, step, label);

    huf_adaptive tree;
    AUTO_FREE char *bits = adaptive_bits_sent(analysis, place);
    replay(analysis, place, &tree);
    return format(tree.leaves[analysis->start.data[place]] < 0
                      ? _("%s is new: send the path to the escape, then its 8 bits: %s")
                      : _("%s is known: send its code, %s"),
                  label, bits);
}
