/* Hebrew and Arabic symbols, in the sentences that Pango lays out. */
#include "check.h"

#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "code/given/verdict-text.h"
#include "code/node-text.h"
#include "code/steps/steps.h"
#include "draw/slides/slide-caption.h"
#include "sources/source.h"
#include "sources/summary.h"
#include "sources/typed-codes/table-codes.h"

static const char *const tables[] = {"א 5, ב 3, ג 2, ד 1", "شمس 5, قمر 3, نجم 2, بحر 1"};

static Code *analyse(const char *table)
{
    return code_of_source(&(Source){.kind = SOURCE_WEIGHTS, .text = table, .block = 1}, NULL,
                          &(Problem *){NULL});
}

/* Says whether all the ASCII of each line stands in the order in which it is written. */
static bool keeps_order(PangoLayout *layout)
{
    const char *text = pango_layout_get_text(layout);
    PangoRectangle before = {.x = -1};

    for (int i = 0; text[i]; i++) {
        PangoRectangle place;

        if (!g_ascii_isgraph(text[i]))
            continue;
        pango_layout_index_to_pos(layout, i, &place);
        if (place.y == before.y && place.x < before.x)
            return false;
        before = place;
    }
    return true;
}

/* A drawing sets the direction of its lines. A label takes it from their first letter. */
static void check_sentence(char *sentence)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    AUTO_FREE char *marked = start_left_to_right(sentence);
    g_autoptr(PangoLayout) drawn = paragraph_new(typesetter, TEXT_PLAIN, sentence, 0);
    g_autoptr(PangoLayout) label = paragraph_new(typesetter, TEXT_PLAIN, marked, 0);

    check_note("%s", sentence);
    pango_layout_set_auto_dir(label, TRUE);
    CHECK(keeps_order(drawn));
    CHECK(keeps_order(label));
    free(sentence);
}

TEST(symbols_that_are_not_isolated_swap_their_codes)
{
    g_autoptr(Typesetter) typesetter = typesetter_new(NULL);
    g_autoptr(PangoLayout) layout = paragraph_new(typesetter, TEXT_PLAIN, "א = 0    ב = 10", 0);

    CHECK(!keeps_order(layout));
}

TEST(steps_and_nodes_keep_their_order)
{
    for (size_t i = 0; i < LENGTH_OF(tables); i++) {
        Code *code = analyse(tables[i]);

        for (uint32_t step = 0; step <= steps_last(code); step++)
            check_sentence(steps_describe(code, step));
        for (uint32_t node = 0; node <= code->tree->root; node++)
            check_sentence(describe_node(code, node));
        shared_unref(code);
    }
}

TEST(a_verdict_keeps_its_order)
{
    Code *code = analyse(tables[0]);
    Proposal *proposal = proposal_new(code, &(Problem *){NULL});

    CHECK(!proposal_read(proposal, "א 0, ב 01, ג 10, ד 11"));
    proposal_judge(proposal);
    check_sentence(proposal_describe_verdict(proposal));
    shared_unref(proposal);
    shared_unref(code);
}

TEST(a_file_name_leaves_the_figures_after_it_in_order)
{
    AUTO_FREE char *name = quote_name("שלום");

    check_sentence(format("%s: 12 → 34", name));
}
