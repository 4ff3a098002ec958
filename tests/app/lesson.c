/* The lesson, the message and the given code of a session, with no display. */
#include "check.h"
#include "sessions.h"

#include "app/model/coding.h"
#include "app/model/lesson.h"
#include "app/model/trial.h"

static RamureSession *session_of_text(const char *text)
{
    RamureSession *session = ramure_session_new();

    open_typed(session, SOURCE_TEXT, text);
    return session;
}

static RamureCoding *coding_of(RamureSession *session)
{
    return ramure_coding_of(ramure_session_get_document(session));
}

static const char *bits_of(RamureSession *session)
{
    return ramure_coding_get_strip(coding_of(session)).message->bits;
}

static const char *code_of(RamureSession *session, const char *label)
{
    return analysis_find(analysis_of(session), label)->code;
}

TEST(next_visits_every_step_once_and_previous_goes_back_through_them)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");
    RamureDocument *document = ramure_session_get_document(session);
    const unsigned steps[] = {1 + 5, 1 + 4 + 1, 1 + 5, 1 + 11, 1 + 23, 1};
    Slide slide = lesson_step(document, SLIDE_TREE, 1);

    for (Slide wanted = SLIDE_COUNT; wanted <= SLIDE_RESULT; wanted++) {
        for (unsigned i = 0; i < steps[wanted]; i++) {
            CHECK_INT(slide, wanted);
            slide = lesson_step(document, slide, 1);
        }
    }
    for (int wanted = SLIDE_RESULT; wanted >= SLIDE_COUNT; wanted--) {
        for (unsigned i = 0; i < steps[wanted]; i++) {
            CHECK_INT(slide, wanted);
            slide = lesson_step(document, slide, -1);
        }
    }
    CHECK_INT(slide, SLIDE_COUNT);
}

TEST(next_makes_the_picks_of_a_practice_and_then_goes_on)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    ramure_session_open_exercise(session, 12, true);
    finish_loading(session);

    RamureDocument *document = ramure_session_get_document(session);
    CHECK_TEXT(ramure_document_get_name(document), "Exercise 12");
    for (int picks = 0; picks < 10; picks++)
        CHECK_INT(lesson_step(document, SLIDE_BUILD, 1), SLIDE_BUILD);
    CHECK_INT(ramure_document_get_practice(document)->forest->root_count, 1);
    CHECK_INT(lesson_step(document, SLIDE_BUILD, 1), SLIDE_CODES);

    SET(session, "text", "another");
    CHECK_TEXT(ramure_document_get_name(ramure_session_get_document(session)), "Text");
}

TEST(a_message_and_the_adaptive_tree_outlast_an_edit_but_not_their_source)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");

    ramure_coding_type(coding_of(session), ENCODING, "bar");
    ramure_document_build_adaptively(ramure_session_get_document(session), true);
    CHECK_TEXT(bits_of(session), "1100111");
    SET(session, "text", "abrr");
    CHECK_TEXT(bits_of(session), "11100");
    CHECK(ramure_document_get_build(ramure_session_get_document(session)) !=
          ramure_session_get_document(session));

    SET(session, "text", "ab");
    CHECK_INT(ramure_coding_get_problem(coding_of(session))->code, PROBLEM_SYMBOL_HAS_NO_CODE);
    ramure_coding_set_mode(coding_of(session), DECODING);
    CHECK(ramure_coding_get_problem(coding_of(session)) && !*bits_of(session));

    open_typed(session, SOURCE_TEXT, "xxy");
    CHECK_TEXT(bits_of(session), "110");
    CHECK(ramure_document_get_build(ramure_session_get_document(session)) ==
          ramure_session_get_document(session));
}

TEST(a_flip_is_undone_by_another_and_dropped_with_its_message)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");
    RamureCoding *coding = coding_of(session);

    ramure_coding_set_mode(coding, DECODING);
    ramure_coding_type(coding, DECODING, "110 0");
    ramure_coding_flip(coding, 2);
    CHECK_TEXT(bits_of(session), "1110");
    ramure_coding_flip(coding, 2);
    CHECK(!ramure_coding_get_strip(coding).sent);
    ramure_coding_flip(coding, HUF_NONE);
    CHECK_TEXT(bits_of(session), "0100");
    ramure_coding_type(coding, ENCODING, "c");
    CHECK_TEXT(bits_of(session), "100");
}

TEST(a_swap_gives_the_code_and_keeps_its_node_selected)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");
    const Analysis *analysis = analysis_of(session);

    ramure_document_select(ramure_session_get_document(session),
                           analysis_node(analysis, analysis_find(analysis, "b")->leaf)->parent);
    for (int swaps = 1; swaps <= 3; swaps++) {
        ramure_session_swap(session);
        finish_loading(session);
        CHECK_TEXT(code_of(session, "b"), swaps == 2 ? "110" : "111");
    }
    CHECK_INT(ramure_session_get_rule(session), RULE_GIVEN);

    /* The code waits while another rule is tried, but it is not for the next source. */
    SET(session, "rule", RULE_LIGHTEST_LEFT);
    SET(session, "rule", RULE_GIVEN);
    CHECK_TEXT(code_of(session, "b"), "111");
    CHECK_INT(ramure_session_get_page(session), PAGE_OVERVIEW);
    open_typed(session, SOURCE_TEXT, "abracadabra");
    CHECK_INT(ramure_session_get_rule(session), RULE_LIGHTEST_LEFT);
}

TEST(a_given_code_is_asked_for_then_pasted_and_gives_way_while_it_does_not_fit)
{
    g_autoptr(RamureSession) session = session_of_text("aabc");

    CHECK(!ramure_session_paste_code(session, "a 1, b 10, c 11"));
    CHECK(ramure_session_paste_code(session, "a = 1\nb = 01\nc = 00"));
    CHECK_INT(ramure_session_get_page(session), PAGE_TRY);
    SET(session, "page", PAGE_OVERVIEW);
    SET(session, "rule", RULE_GIVEN);
    CHECK_INT(ramure_session_get_page(session), PAGE_TRY);
    CHECK(strstr(analysis_of(session)->notice, "Paste your codes"));

    CHECK(ramure_session_paste_code(session, "a 1, z 0"));
    CHECK_INT(ramure_trial_get_problem(ramure_trial_of(ramure_session_get_document(session)))->code,
              PROBLEM_SYMBOL_UNKNOWN);
    CHECK(ramure_session_paste_code(session, "a 1, b 00, c 01"));
    finish_loading(session);
    CHECK(!analysis_of(session)->notice);
    CHECK_TEXT(code_of(session, "a"), "1");

    SET(session, "text", "aabcd");
    CHECK_INT(analysis_of(session)->rule, RULE_LIGHTEST_LEFT);
    CHECK(strstr(analysis_of(session)->notice, "“d” has no code"));
    SET(session, "text", "aabcc");
    CHECK_TEXT(code_of(session, "a"), "1");
}

TEST(a_word_typed_over_a_table_is_a_text_under_the_same_rule)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_WEIGHTS, "a 1, b 2");
    SET(session, "rule", RULE_HEAP);
    CHECK(!ramure_session_retype(session, "x 1, y 2, z 3"));
    finish_loading(session);
    CHECK_INT(analysis_of(session)->total, 6);

    AUTO_PROBLEM *problem = ramure_session_retype(session, "x 1, y");
    CHECK_INT(problem->code, PROBLEM_WEIGHT_MISSING);
    CHECK_TAKEN(text_of(session), "x 1, y 2, z 3");
    CHECK(!ramure_session_retype(session, "word"));
    finish_loading(session);
    CHECK(analysis_of(session)->unit == UNIT_CHAR && analysis_of(session)->rule == RULE_HEAP);
}

TEST(a_column_of_codes_needs_only_the_rule)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_WEIGHTS, "symbol,weight,code\na,2,1\nb,1,01\nc,1,00");
    SET(session, "rule", RULE_GIVEN);
    CHECK_TEXT(code_of(session, "b"), "01");
    CHECK_INT(ramure_session_get_page(session), PAGE_OVERVIEW);
}
