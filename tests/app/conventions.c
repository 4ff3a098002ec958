/* How a session takes a course's conventions, a code alone, and choices that have no meaning. */
#include "check.h"
#include "sessions.h"

#include "app/model/lesson.h"

static void keep_refusal(ProblemCode *code, const Problem *problem)
{
    *code = problem->code;
}

static RamureSession *new_session(SourceKind kind, const char *text, ProblemCode *refusal)
{
    RamureSession *session = ramure_session_new();

    g_signal_connect_swapped(session, "refused", G_CALLBACK(keep_refusal), refusal);
    open_typed(session, kind, text);
    return session;
}

static const char *word_of(RamureSession *session, const char *label)
{
    return codeword_of(code_of(session), code_find(code_of(session), label));
}

TEST(a_choice_with_no_meaning_is_refused_and_changes_nothing)
{
    ProblemCode refusal = PROBLEM_CODES;
    g_autoptr(RamureSession) session = new_session(SOURCE_TEXT, "abracadabra", &refusal);

    SET(session, "arity", 3);
    CHECK_INT(refusal, PROBLEM_CODES);

    const Code *ternary = code_of(session);
    SET(session, "rule", "shannon-fano");
    CHECK_INT(refusal, PROBLEM_CUTS_ARE_BINARY);
    SET(session, "left", 1);
    CHECK_INT(refusal, PROBLEM_LEFT_DIGIT_IS_BINARY);
    SET(session, "baseline", "8");
    CHECK_INT(refusal, PROBLEM_BASELINE_IS_BINARY);
    CHECK(code_of(session) == ternary && ternary->bits == 15);
}

TEST(the_side_and_the_baseline_outlast_their_source_and_the_arity_does_not)
{
    ProblemCode refusal = PROBLEM_CODES;
    g_autoptr(RamureSession) session = new_session(SOURCE_TEXT, "aab", &refusal);

    SET(session, "left", 1);
    SET(session, "baseline", "7");
    SET(session, "arity", 4);
    CHECK_INT(code_of(session)->conventions.left_digit, 0);
    open_typed(session, SOURCE_TEXT, "xxy");
    CHECK_TEXT(word_of(session, "y"), "1");
    CHECK_INT(code_of(session)->conventions.arity, 2);
    CHECK_INT(code_of(session)->conventions.baseline, BASELINE_7);
    CHECK_INT(refusal, PROBLEM_CODES);
}

TEST(the_baseline_of_a_text_and_that_of_a_table_leave_each_other_alone)
{
    ProblemCode refusal = PROBLEM_CODES;
    g_autoptr(RamureSession) session = new_session(SOURCE_TEXT, "aab", &refusal);

    SET(session, "baseline", "7");
    open_typed(session, SOURCE_WEIGHTS, "0.5 0.3 0.2");
    CHECK_INT(code_of(session)->conventions.baseline, BASELINE_SHORTEST);
    SET(session, "baseline", "8");
    CHECK_INT(
        ramure_session_exercise_choices(session, EXERCISE_OF_PROBABILITIES).conventions.baseline,
        BASELINE_8);
    open_typed(session, SOURCE_TEXT, "aab");
    CHECK_INT(code_of(session)->conventions.baseline, BASELINE_7);
}

TEST(a_code_that_is_typed_as_weights_is_read_as_a_code_only_if_it_can_be_nothing_else)
{
    static const struct {
        const char *text;
        bool is_code;
    } cases[] = {
        {"N 00, M 010, S 011, O 1", true},
        {"((N,(M,S)),O)", true},
        {"a 0, b 10, c 11", false},
        {"a 100, b 10, c 1", false},
    };
    ProblemCode refusal = PROBLEM_CODES;

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(RamureSession) session = new_session(SOURCE_WEIGHTS, "", &refusal);

        check_note("%s", cases[i].text);
        SET(session, "text", cases[i].text);
        CHECK_INT(!weights_are_known(code_of(session)->weights), cases[i].is_code);
        SET(session, "unit", "code");
        CHECK(!weights_are_known(code_of(session)->weights));
    }
}

TEST(the_lesson_of_a_code_alone_has_only_the_slides_that_need_no_weights)
{
    ProblemCode refusal = PROBLEM_CODES;
    g_autoptr(RamureSession) session = new_session(SOURCE_CODE, "((N,(M,S)),O)", &refusal);
    RamureDocument *document = ramure_session_get_document(session);
    Slide slide = nearest_slide(SLIDE_COUNT, 1, code_of(session));
    unsigned seen = 0;

    lesson_enter(document, slide);
    for (int step = 0; step < 100; step++) {
        seen |= 1U << lesson_place(document).slide;
        lesson_step(document, 1, PACE_USUAL);
    }
    CHECK_INT(seen, 1U << SLIDE_CODES | 1U << SLIDE_ENCODE | 1U << SLIDE_DECODE);
    SET(session, "rule", "heap");
    CHECK_INT(refusal, PROBLEM_CODE_IS_NOT_BUILT);
}
