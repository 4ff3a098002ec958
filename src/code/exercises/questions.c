#include "code/exercises/questions.h"

#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"
#include "code/baseline.h"
#include "code/figures.h"

#include <string.h>

const char *const question_names[] = {"counts",  "tree",   "codes",  "size",
                                      "entropy", "encode", "decode", NULL};

const char *question_title(Question question)
{
    const char *const titles[QUESTIONS] = {
        /* Translators: these seven are the questions that a worksheet may ask. */
        _("Counts"),
        _("Tree"),
        C_("a question", "Codes"),
        _("Size and saving"),
        _("Entropy and efficiency"),
        _("A word to encode"),
        _("Bits to decode"),
    };

    return titles[question];
}

QuestionSet possible_questions(const Code *code)
{
    const Weights *weights = code->weights;
    QuestionSet impossible = 0;

    if (!weights_have_text(weights) || weights->total > MAX_COUNTED_SYMBOLS)
        impossible |= 1U << QUESTION_COUNTS;
    if (!weights_are_known(weights))
        impossible |= 1U << QUESTION_SIZE | 1U << QUESTION_ENTROPY;
    return ALL_QUESTIONS & ~impossible;
}

QuestionSet parse_questions(const char *names, Problem **problem)
{
    AUTO_FREE char *list = copy_string(names);
    QuestionSet set = 0;

    for (char *rest = list; rest && !*problem;) {
        rest += strspn(rest, " ");
        set |= 1U << parse_choice("--questions", strsep(&rest, ","), question_names, problem);
    }
    return *problem ? 0 : set;
}

Problem *questions_check(QuestionSet set, const Code *code)
{
    for (Question question = 0; question < QUESTIONS; question++)
        if (has_question(set & ~possible_questions(code), question))
            return problem_new(PROBLEM_QUESTION_HAS_NO_ANSWER, .subject = question_names[question]);
    return NULL;
}

static char *ask_for_tree(const Code *code)
{
    const Construction *rule = code->construction;
    unsigned arity = code->conventions.arity;
    AUTO_FREE char *branches = describe_branches(code->conventions);

    /* Translators: in these three, %s is “0 to the left and 1 to the right” or the like. */
    char *text = format(!rule->instructions           ? _("Draw the tree of this code, with %s.")
                        : rule->method == METHOD_CUTS ? _("Build Shannon–Fano’s tree, with %s.")
                                                      : _("Build Huffman’s tree, with %s."),
                        branches);
    if (rule->instructions && arity > 2)
        append_sentence(&text, format(_("Each join takes %u roots, so first add any leaves of "
                                        "weight 0 that this needs."),
                                      arity));
    append_sentence(&text, rule->instructions ? copy_string(_(rule->instructions)) : NULL);
    return text;
}

static char *ask_for_size(const Code *code)
{
    AUTO_FREE char *rate = describe_baseline(code);
    char *text = format(figure_has_counts(code)
                            /* Translators: %s is “8 bits per character” or the like. */
                            ? _("How long is the whole source with this code, and at a fixed "
                                "length of %s? What share does the code save?")
                            /* Translators: %s is “3 bits per symbol” or the like. */
                            : _("What is the mean length of this code? What share does it save "
                                "over a fixed length of %s?"),
                        rate);

    append_sentence(&text, describe_baseline_misfit(code));
    return text;
}

bool size_asks_for_mean_length(QuestionSet set, const Code *code)
{
    return has_question(set, QUESTION_SIZE) && !figure_has_counts(code);
}

char *ask_question(Question question, QuestionSet set, const Code *code)
{
    switch (question) {
    case QUESTION_COUNTS:
        return copy_string(_("Count each symbol of this text."));
    case QUESTION_TREE:
        return ask_for_tree(code);
    case QUESTION_CODES:
        return copy_string(_("Write each code in the table."));
    case QUESTION_SIZE:
        return ask_for_size(code);
    case QUESTION_ENTROPY:
        if (size_asks_for_mean_length(set, code))
            return copy_string(
                _("Work out the entropy of the source, and the efficiency of the code."));
        return copy_string(_("Work out the entropy of the source, then the mean length and the "
                             "efficiency of the code."));
    case QUESTION_ENCODE:
        return copy_string(_("Encode this word."));
    default:
        return copy_string(code->conventions.arity > 2 ? _("Decode these digits.")
                                                       : _("Decode these bits."));
    }
}
