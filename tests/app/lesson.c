/* The lesson, the message and the given code of a session, with no display. */
#include "check.h"
#include "rules.h"
#include "sessions.h"

#include "app/model/coding.h"
#include "app/model/lesson.h"
#include "app/model/trial.h"
#include "code/alphabets/text-alphabets.h"

static RamureSession *session_of_text(const char *text)
{
    RamureSession *session = ramure_session_new();

    open_typed(session, SOURCE_TEXT, text);
    return session;
}

static RamureCoding *coding_of(RamureSession *session)
{
    return ramure_document_get_coding(ramure_session_get_document(session));
}

static const char *bits_of(RamureSession *session)
{
    return ramure_coding_get_strip(coding_of(session)).message->bits;
}

static const char *word_of(RamureSession *session, const char *label)
{
    return codeword_of(code_of(session), code_find(code_of(session), label));
}

/* Presses Next to the end, and then Previous back to the start. Returns how many slides that is. */
static unsigned walk_lesson(RamureDocument *document, Pace pace)
{
    g_autoptr(GArray) places = g_array_new(FALSE, FALSE, sizeof(LessonPlace));

    lesson_enter(document, lesson_begin(document, PAGE_OVERVIEW, PRESENT_LESSON));
    do {
        LessonPlace place = lesson_place(document);

        g_array_append_val(places, place);
    } while (lesson_step(document, 1, pace));
    for (guint i = places->len; i-- > 0;) {
        LessonPlace place = lesson_place(document);
        g_autofree char *counter = g_strdup_printf("%u / %u", i + 1, places->len);

        CHECK(memcmp(&place, &g_array_index(places, LessonPlace, i), sizeof place) == 0);
        if (pace == PACE_USUAL)
            CHECK_TAKEN(lesson_counter(document), counter);
        CHECK_INT(lesson_step(document, -1, pace), i > 0);
    }
    return places->len;
}

TEST(every_step_is_there_for_the_teacher_who_asks)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");

    CHECK_INT(walk_lesson(ramure_session_get_document(session), PACE_EVERY_STEP),
              (1 + 5) + (1 + 4 + 1) + (1 + 5) + (1 + 11) + (1 + 23) + 1);
}

TEST(no_lesson_takes_sixty_presses)
{
    static const char *const rules[] = {"lightest-left", "canonical", "shannon-fano"};
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(GString) text = g_string_new(NULL);
    g_autoptr(GString) table = g_string_new(NULL);

    for (gunichar length = 1; length <= 120; length += 1 + length / 16) {
        while (g_utf8_strlen(text->str, -1) < length) {
            g_string_append_unichar(text, 0x100 + (gunichar)text->len / 2);
            g_string_append_printf(table, "s%zu %zu\n", text->len, text->len * text->len);
        }
        for (SourceKind kind = SOURCE_TEXT; kind <= SOURCE_WEIGHTS; kind++) {
            check_note("%u symbols", length);
            open_typed(session, kind, (kind == SOURCE_TEXT ? text : table)->str);
            SET(session, "rule", rules[length % G_N_ELEMENTS(rules)]);
            CHECK(walk_lesson(ramure_session_get_document(session), PACE_USUAL) < 60);
        }
    }
}

TEST(a_presentation_resumes_unless_the_page_or_the_source_is_another)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");

    lesson_enter(ramure_session_get_document(session), SLIDE_CODES);
    lesson_step(ramure_session_get_document(session), G_MAXINT, PACE_USUAL);
    SET(session, "text", "abba");

    RamureDocument *document = ramure_session_get_document(session);
    CHECK_INT(lesson_begin(document, PAGE_OVERVIEW, PRESENT_WHERE_LEFT), SLIDE_CODES);
    CHECK_INT(lesson_place(document).step, 2);
    CHECK_INT(lesson_begin(document, PAGE_FIGURES, PRESENT_WHERE_LEFT), SLIDE_WORKING);
    CHECK_INT(lesson_begin(document, PAGE_OVERVIEW, PRESENT_PAGE), SLIDE_TREE);

    open_typed(session, SOURCE_TEXT, "other");
    CHECK_INT(lesson_begin(ramure_session_get_document(session), PAGE_OVERVIEW, PRESENT_WHERE_LEFT),
              SLIDE_TREE);
}

TEST(next_makes_the_picks_of_a_practice_and_then_goes_on)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    ramure_session_open_exercise(session, 12, true);
    finish_loading(session);

    RamureDocument *document = ramure_session_get_document(session);
    CHECK_TEXT(ramure_document_get_name(document), "Exercise 12");
    lesson_show(document, SLIDE_BUILD);
    for (int picks = 0; picks < 10; picks++)
        CHECK(lesson_step(document, 1, PACE_USUAL) && lesson_place(document).slide == SLIDE_BUILD);
    CHECK_INT(ramure_document_get_practice(document)->forest->root_count, 1);
    CHECK(lesson_step(document, 1, PACE_USUAL) && lesson_place(document).slide == SLIDE_CODES);

    SET(session, "text", "another");
    CHECK_TEXT(ramure_document_get_name(ramure_session_get_document(session)), "Text");
}

TEST(a_message_and_the_adaptive_tree_outlast_an_edit_but_not_their_source)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");

    ramure_coding_type(coding_of(session), ENCODING, "bar");
    ramure_document_set_build_mode(ramure_session_get_document(session), BUILD_ADAPTIVE);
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

TEST(flips_go_through_every_digit_of_a_code)
{
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Code *code = code_of_source(
        &(Source){SOURCE_TEXT, .text = "abc", .block = 1, .conventions = {.arity = 3}}, NULL,
        &problem);
    g_autoptr(RamureCoding) coding =
        ramure_coding_new(code, &(Typed){.mode = DECODING, .texts[DECODING] = "1"});

    for (const char *digit = "201"; *digit; digit++) {
        ramure_coding_flip(coding, 0);
        CHECK_INT(ramure_coding_get_strip(coding).message->bits[0], *digit);
    }
}

TEST(a_swap_gives_the_code_and_keeps_its_node_selected)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");
    const Code *code = code_of(session);

    ramure_document_select(ramure_session_get_document(session),
                           code->tree->nodes[leaf_of(code, code_find(code, "b"))].parent);
    for (int swaps = 1; swaps <= 3; swaps++) {
        ramure_session_swap(session);
        finish_loading(session);
        CHECK_TEXT(word_of(session, "b"), swaps == 2 ? "110" : "111");
    }
    CHECK(ramure_session_get_setup(session)->source.rule == &given_rule);

    /* The code waits while another rule is tried, but it is not for the next source. */
    SET(session, "rule", "lightest-left");
    SET(session, "rule", "given");
    CHECK_TEXT(word_of(session, "b"), "111");
    CHECK_INT(ramure_session_get_setup(session)->page, PAGE_OVERVIEW);
    open_typed(session, SOURCE_TEXT, "abracadabra");
    CHECK(ramure_session_get_setup(session)->source.rule == &lightest_left_rule);
}

TEST(a_given_code_is_asked_for_then_pasted_and_gives_way_while_it_does_not_fit)
{
    g_autoptr(RamureSession) session = session_of_text("aabc");

    CHECK(!ramure_session_paste_code(session, "a 1, b 10, c 11"));
    CHECK(ramure_session_paste_code(session, "a = 1\nb = 01\nc = 00"));
    CHECK_INT(ramure_session_get_setup(session)->page, PAGE_TRY);
    SET(session, "page", PAGE_OVERVIEW);
    SET(session, "rule", "given");
    CHECK_INT(ramure_session_get_setup(session)->page, PAGE_TRY);
    CHECK(strstr(code_of(session)->notice, "Paste your codes"));

    CHECK(ramure_session_paste_code(session, "a 1, z 0"));
    CHECK_INT(
        ramure_trial_get_state(ramure_document_get_trial(ramure_session_get_document(session)))
            ->problem->code,
        PROBLEM_SYMBOL_UNKNOWN);
    CHECK(ramure_session_paste_code(session, "a 1, b 00, c 01"));
    finish_loading(session);
    CHECK(!code_of(session)->notice);
    CHECK_TEXT(word_of(session, "a"), "1");

    SET(session, "text", "aabcd");
    CHECK(code_of(session)->construction == &lightest_left_rule);
    CHECK(strstr(code_of(session)->notice, "“d” has no code"));
    SET(session, "text", "aabcc");
    CHECK_TEXT(word_of(session, "a"), "1");
}

TEST(a_word_typed_over_a_table_is_a_text_under_the_same_rule)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_WEIGHTS, "a 1, b 2");
    SET(session, "rule", "heap");
    CHECK(!ramure_session_retype(session, "x 1, y 2, z 3"));
    finish_loading(session);
    CHECK_INT(code_of(session)->weights->total, 6);

    AUTO_PROBLEM *problem = ramure_session_retype(session, "x 1, y");
    CHECK_INT(problem->code, PROBLEM_WEIGHT_MISSING);
    CHECK_TAKEN(text_of(session), "x 1, y 2, z 3");
    CHECK(!ramure_session_retype(session, "word"));
    finish_loading(session);
    CHECK(code_of(session)->weights->alphabet == &character_alphabet &&
          code_of(session)->construction == &heap_rule);
}

TEST(a_column_of_codes_needs_only_the_rule)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_WEIGHTS, "symbol,weight,code\na,2,1\nb,1,01\nc,1,00");
    SET(session, "rule", "given");
    CHECK_TEXT(word_of(session, "b"), "01");
    CHECK_INT(ramure_session_get_setup(session)->page, PAGE_OVERVIEW);
}

TEST(a_swap_in_blocks_needs_no_table_of_its_symbols)
{
    g_autoptr(RamureSession) session = session_of_text("hello (world)");

    SET(session, "block", 2);

    g_autofree char *before = g_strdup(word_of(session, "he"));
    ramure_session_swap(session);
    finish_loading(session);
    CHECK(code_of(session)->construction == &given_rule && !code_of(session)->notice);
    *before = *before == '0' ? '1' : '0';
    CHECK_TEXT(word_of(session, "he"), before);

    SET(session, "text", "hello (world");
    CHECK(strstr(code_of(session)->notice, "The source has no symbol “)”."));
}

static const Proposal *proposal_of(RamureSession *session)
{
    return ramure_trial_get_state(ramure_document_get_trial(ramure_session_get_document(session)))
        ->proposal;
}

TEST(the_setup_holds_all_that_was_chosen_and_typed)
{
    g_autoptr(RamureSession) session = session_of_text("abracadabra");
    const Setup *setup = ramure_session_get_setup(session);

    ramure_coding_type(coding_of(session), ENCODING, "bar");
    ramure_trial_set_code(ramure_document_get_trial(ramure_session_get_document(session)), 0,
                          "101");
    SET(session, "page", PAGE_MESSAGE);
    SET(session, "rule", "heap");
    CHECK_TEXT(setup->typed.texts[ENCODING], "bar");
    CHECK(setup->page == PAGE_MESSAGE && setup->source.rule == &heap_rule);

    /* A tried code waits for its symbol, and a failure loses nothing. */
    SET(session, "text", "br");
    ramure_trial_set_code(ramure_document_get_trial(ramure_session_get_document(session)), 0, "0");
    open_file(session, "missing");
    ramure_session_go_back(session);
    SET(session, "text", "aaabbr");

    const Proposal *proposal = proposal_of(session);
    CHECK_TEXT(proposal->codes[0], "101");
    CHECK_TEXT(proposal->codes[1], "0");
    CHECK_TEXT(ramure_coding_get_typed(coding_of(session), ENCODING), "bar");

    open_typed(session, SOURCE_TEXT, "ab");
    CHECK(!setup->typed.texts[ENCODING] && !setup->typed.tried);
}

TEST(a_trial_of_many_symbols_starts_from_their_codes_until_it_is_cleared)
{
    g_autoptr(RamureSession) session = session_of_text("abcdefghijklmnop");

    CHECK_INT(proposal_count_bits(proposal_of(session)), 0);
    SET(session, "text", "abcdefghijklmnopq");
    CHECK_INT(proposal_of(session)->verdict, VERDICT_OPTIMAL);
    SET(session, "text", "abcdefghijklmnopqrrrrrr");
    CHECK_INT(proposal_of(session)->verdict, VERDICT_OPTIMAL);

    ramure_trial_clear(ramure_document_get_trial(ramure_session_get_document(session)));
    SET(session, "text", "abcdefghijklmnopqrs");
    CHECK_INT(proposal_count_bits(proposal_of(session)), 0);
}
