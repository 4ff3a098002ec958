#include "draw/slides/chapter-captions.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/steps/steps.h"
#include "draw/slides/count-slide.h"

uint32_t leaf_of_place(const Code *code, LessonPlace place)
{
    return place.step > 0 && place.stride <= 1 ? leaf_of(code, code->ranked[place.step - 1])
                                               : HUF_NONE;
}

SlideCaption count_caption(const Code *code, LessonPlace place, uint32_t node)
{
    uint32_t rank = code_rank_at(code, node);

    if (rank != HUF_NONE || place.step == 0 || !class_can_count(code))
        return count_slide_caption(code, rank);
    return (SlideCaption){
        .sentence = copy_string(place.step < code->weights->distinct
                                    ? _("The next symbols are counted in the same way.")
                                    : _("Every symbol is counted. The most frequent should get "
                                        "the shortest codes."))};
}

/* Takes a sentence that introduces a list. */
static char *with_full_stop(const char *sentence)
{
    g_autoptr(GRegex) colon = g_regex_new("\\s*:$", 0, 0, NULL);

    return g_regex_replace_literal(colon, sentence, -1, 0, ".", 0, NULL);
}

SlideCaption build_caption(const Code *code, LessonPlace place)
{
    SlideCaption caption = {.lines = 2};

    if (place.step == steps_last(code) && code->construction->method != METHOD_ADAPTS) {
        caption.sentence = code->construction->last_step
                               ? with_full_stop(_(code->construction->last_step))
                               : copy_string(_("The tree is complete."));
        return caption;
    }
    if (place.stride > 1) {
        AUTO_FREE char *count = format_count(place.stride);

        /* Translators: %s is a number, above 1. A sentence follows, which describes that step. */
        caption.sentence = format(_("%s steps at once, of which this is the last."), count);
    }
    append_part(&caption.sentence, "\n", steps_describe(code, place.step));
    return caption;
}

SlideCaption codes_caption(const Code *code, WeightDisplay weights, LessonPlace place,
                           uint32_t node)
{
    if (node != HUF_NONE || (place.step > 0 && !weights_are_known(code->weights)))
        return slide_caption_of_node(code, weights, node);

    char *sentence = NULL;
    if (place.step == 0)
        sentence =
            copy_string(weights_are_known(code->weights)
                            ? _("Each code is the path to a leaf, so no code starts another.")
                            : _("Each code is a path from the root."));
    append_sentence(&sentence, copy_string(place.step == 0 ? _("What is the code of each symbol?")
                                           : place.step < code->weights->distinct
                                               ? _("The next codes are read in the same way.")
                                               : _("Every symbol has its code.")));
    return (SlideCaption){.sentence = sentence};
}
