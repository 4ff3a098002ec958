/* Saving and opening lessons, Undo, and drafts, with no display. */
#include "check.h"
#include "sessions.h"

#include "app/lesson-files/drafts.h"
#include "app/lesson-files/lesson-file.h"
#include "app/session/draft-keeper.h"
#include "sources/examples.h"
#include "sources/tables/table-reader.h"

#include <utime.h>

static const char *word_of(RamureSession *session, const char *label)
{
    return codeword_of(code_of(session), code_find(code_of(session), label));
}

static void run(RamureSession *session, void (*command)(RamureSession *session))
{
    command(session);
    finish_loading(session);
}

static void open_example(RamureSession *session)
{
    ramure_session_open_source(session, &examples[0].source, NULL);
    finish_loading(session);
}

static void type_message(RamureSession *session, const char *message)
{
    ramure_coding_type(ramure_document_get_coding(ramure_session_get_document(session)), ENCODING,
                       message);
}

static bool holds(RamureSession *session, const char *condition)
{
    gboolean is_true = FALSE;

    g_object_get(session, condition, &is_true, NULL);
    return is_true;
}

static RamureSession *saved_and_opened(RamureSession *session)
{
    RamureSession *other = ramure_session_new();

    CHECK(!lesson_save(ramure_session_get_work(session), "a.ramure", NULL));
    open_file(other, "a.ramure");
    CHECK_INT(ramure_session_get_state(other), SESSION_DOCUMENT);
    CHECK(!setup_has_unsaved_work(ramure_session_get_work(other)));
    return other;
}

/* ---- The file -------------------------------------------------------------------------------- */

TEST(a_lesson_holds_the_whole_setup)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_TEXT, " a;b\\ab\r\n\t#=[é] ");
    SET(session, "block", 2);
    SET(session, "left", 1);
    SET(session, "baseline", "7");
    run(session, ramure_session_swap);
    type_message(session, " a");
    ramure_trial_set_code(ramure_document_get_trial(ramure_session_get_document(session)), 0, "11");
    ramure_document_set_build_mode(ramure_session_get_document(session), BUILD_REDUCTION);
    SET(session, "page", PAGE_FIGURES);

    g_autoptr(RamureSession) other = saved_and_opened(session);
    CHECK(setup_equal(ramure_session_get_work(session), ramure_session_get_work(other)));
    CHECK(code_of(other)->construction == &given_rule);
    CHECK_TEXT(word_of(other, ";b"), word_of(session, ";b"));
}

TEST(every_example_and_odd_text_comes_back)
{
    static const char *const texts[] = {"", " ", "\fa", "a\x01", "\\", "\n[Source]\nkind=code\n"};
    g_autoptr(RamureSession) session = ramure_session_new();

    for (const Example *example = examples; example->id; example++) {
        ramure_session_open_source(session, &example->source, NULL);
        finish_loading(session);

        g_autoptr(RamureSession) other = saved_and_opened(session);
        CHECK_INT(code_of(other)->bits, code_of(session)->bits);
        CHECK(code_of(other)->construction == code_of(session)->construction);
    }
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++) {
        open_typed(session, SOURCE_TEXT, texts[i]);

        g_autoptr(RamureSession) other = saved_and_opened(session);
        CHECK_TAKEN(text_of(other), texts[i]);
    }
}

TEST(a_file_goes_inside_and_its_copy_goes_with_the_session)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    CHECK(g_file_set_contents("data.bin", "a\0\xFF\xFF", 4, NULL));
    open_file(session, "data.bin");

    RamureSession *other = saved_and_opened(session);
    g_autofree char *copy = g_file_get_path(ramure_session_get_work(other)->file);
    CHECK(remove("data.bin") == 0);
    SET(other, "block", 2);
    CHECK_INT(code_of(other)->weights->total, 2);
    CHECK_TEXT(ramure_document_get_name(ramure_session_get_document(other)), "data.bin");
    CHECK(setup_nearby_file(ramure_session_get_work(other)) ==
          setup_lesson_file(ramure_session_get_work(other)));

    g_object_unref(other);
    while (g_file_test(copy, G_FILE_TEST_EXISTS))
        g_main_context_iteration(NULL, FALSE);
}

TEST(a_lesson_that_is_cut_or_changed_anywhere_is_refused)
{
    Setup setup = {{SOURCE_TEXT, .text = "abac", .block = 2}, .typed.texts = {"ab"}};
    g_autoptr(GBytes) text = g_bytes_new_static("abac", 4);
    g_autoptr(GBytes) lesson = lesson_write(&setup, text);
    size_t size = g_bytes_get_size(lesson);

    /* Only the last line's end may be lost. */
    for (size_t at = 0; at < 2 * size - 1; at++) {
        g_autofree char *data = g_memdup2(g_bytes_get_data(lesson, NULL), size);
        g_auto(Setup) read = {0};
        AUTO_PROBLEM *problem = NULL;

        check_note("at %zu", at);
        if (at < size)
            data[at] ^= 1;

        g_autoptr(GBytes) content =
            lesson_read(data, at < size ? size : at - size, "a", NULL, &read, &problem);
        CHECK(!content && problem);
        CHECK_TEXT(problem->file, "a");
    }
}

/* ---- Undo ------------------------------------------------------------------------------------ */

TEST(undo_and_redo_go_through_swaps_choices_and_sources)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_TEXT, "aaé");
    CHECK(!holds(session, "can-undo"));
    run(session, ramure_session_swap);
    SET(session, "unit", "byte");
    SET(session, "rule", "heap");
    type_message(session, "aa");
    open_example(session);
    open_file(session, "missing");
    ramure_session_go_back(session);

    run(session, ramure_session_undo);
    CHECK_TEXT(ramure_session_get_work(session)->typed.texts[ENCODING], "aa");
    run(session, ramure_session_undo);
    CHECK(code_of(session)->construction == &heap_rule);
    CHECK(have_same_messages(&ramure_session_get_work(session)->typed, &(Typed){0}));
    run(session, ramure_session_undo);
    run(session, ramure_session_undo);
    CHECK_TEXT(word_of(session, "é"), "1");
    run(session, ramure_session_undo);
    CHECK_TEXT(word_of(session, "é"), "0");
    CHECK(!holds(session, "can-undo"));

    /* Keys may come faster than loads. */
    for (int i = 0; i < 5; i++)
        ramure_session_redo(session);
    finish_loading(session);
    CHECK_TAKEN(text_of(session), examples[0].source.text);
    run(session, ramure_session_undo);
    SET(session, "block", 2);
    CHECK(!holds(session, "can-redo"));
}

TEST(typing_is_undone_a_word_at_a_time)
{
    static const char *const typed[] = {"é",      "ét",    "été",  "été ", "été à",
                                        "été àb", "été à", "été ", "x",    "xy"};
    static const char *const undone[] = {"été ", "été àb", "été", ""};
    g_autoptr(RamureSession) session = ramure_session_new();

    open_typed(session, SOURCE_TEXT, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(typed); i++)
        SET(session, "text", typed[i]);
    for (size_t i = 0; i < G_N_ELEMENTS(undone); i++) {
        run(session, ramure_session_undo);
        CHECK_TAKEN(text_of(session), undone[i]);
    }
}

TEST(the_largest_table_comes_back_once_it_is_deleted)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autofree char *table = g_strdup_printf("%-*s", (int)MAX_TABLE_BYTES, "a 1, b 2");

    open_typed(session, SOURCE_WEIGHTS, table);
    SET(session, "text", "");
    run(session, ramure_session_undo);
    CHECK_INT(strlen(ramure_session_get_work(session)->source.text), MAX_TABLE_BYTES);
}

static void count_call(int *count)
{
    (*count)++;
}

static RamureSession *open_saved_lesson(int *times_left)
{
    g_autoptr(RamureSession) first = ramure_session_new();

    open_typed(first, SOURCE_TEXT, "abac");

    RamureSession *session = saved_and_opened(first);
    g_signal_connect_swapped(session, "work-left", G_CALLBACK(count_call), times_left);
    return session;
}

TEST(a_lesson_has_changes_only_while_it_differs_from_its_file)
{
    int times_left = 0;
    g_autoptr(RamureSession) session = open_saved_lesson(&times_left);

    SET(session, "page", PAGE_MESSAGE);
    type_message(session, "");
    run(session, ramure_session_swap);
    CHECK(setup_has_unsaved_lesson(ramure_session_get_work(session)));
    open_example(session);
    CHECK(times_left == 1 && !setup_lesson_file(ramure_session_get_work(session)));

    run(session, ramure_session_undo);
    run(session, ramure_session_undo);
    CHECK(setup_lesson_file(ramure_session_get_work(session)));
    CHECK(!setup_has_unsaved_lesson(ramure_session_get_work(session)));
    open_example(session);
    CHECK_INT(times_left, 1);
}

TEST(a_pupils_word_is_no_edit_of_the_lesson_and_brings_no_question)
{
    int times_left = 0;
    g_autoptr(RamureSession) session = open_saved_lesson(&times_left);

    run(session, ramure_session_swap);
    open_typed(session, SOURCE_TEXT, NULL);
    CHECK(!ramure_session_retype(session, "zoo"));
    finish_loading(session);
    CHECK(times_left == 0 && !setup_lesson_file(ramure_session_get_work(session)));
    run(session, ramure_session_take_back);
    CHECK(setup_has_unsaved_lesson(ramure_session_get_work(session)) &&
          !holds(session, "can-redo"));
}

/* ---- Drafts ---------------------------------------------------------------------------------- */

static int days = -1;

static int days_kept(void)
{
    return days;
}

static void take_drafts(gpointer slot, gpointer drafts)
{
    shared_set(slot, drafts);
}

static Drafts *list_drafts(void)
{
    Drafts *drafts = NULL;

    drafts_list(NULL, take_drafts, &drafts);
    while (!drafts)
        g_main_context_iteration(NULL, TRUE);
    return drafts;
}

static guint count_drafts(void)
{
    AUTO_SHARED Drafts *drafts = list_drafts();

    return drafts->uris->len;
}

/* GLib reads the variable once, so each test has the same path, which leads to its own folder. */
__attribute__((constructor)) static void keep_drafts_here(void)
{
    g_setenv("XDG_STATE_HOME", "/proc/self/cwd/state", TRUE);
}

TEST(typed_work_outlasts_an_example_and_a_window)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureDraftKeeper) keeper = ramure_draft_keeper_new(session, days_kept);

    open_typed(session, SOURCE_TEXT, NULL);
    SET(session, "text", "m");
    SET(session, "text", "mine");
    type_message(session, "in");
    CHECK(count_drafts() == 0 &&
          !ramure_draft_keeper_must_ask(keeper, ramure_session_get_work(session)));
    open_example(session);
    SET(session, "rule", "heap");
    open_typed(session, SOURCE_TEXT, NULL);
    CHECK_TAKEN(text_of(session), "mine");
    g_clear_object(&keeper);

    AUTO_SHARED Drafts *drafts = list_drafts();
    CHECK_INT(drafts->uris->len, 1);
    CHECK_TEXT(drafts->titles->pdata[0], "mine");

    g_autofree char *path = g_filename_from_uri(drafts->uris->pdata[0], NULL, NULL);
    keeper = ramure_draft_keeper_new(session, days_kept);
    open_file(session, path);
    CHECK_TEXT(ramure_session_get_work(session)->typed.texts[ENCODING], "in");
    CHECK(!setup_lesson_file(ramure_session_get_work(session)));
    SET(session, "text", "mine too");
    g_clear_object(&keeper);
    CHECK_INT(count_drafts(), 1);

    time_t long_ago = time(NULL) - (time_t)10 * 24 * 60 * 60;
    CHECK(utime(path, &(struct utimbuf){long_ago, long_ago}) == 0);
    drafts_forget(11);
    CHECK_INT(count_drafts(), 1);
    drafts_forget(9);
    CHECK_INT(count_drafts(), 0);
}

TEST(where_no_draft_can_be_kept_closing_asks)
{
    for (days = 0; days <= 1; days++) {
        g_autoptr(RamureSession) session = ramure_session_new();
        g_autoptr(RamureDraftKeeper) keeper = ramure_draft_keeper_new(session, days_kept);

        open_example(session);
        CHECK(!ramure_draft_keeper_must_ask(keeper, ramure_session_get_work(session)));
        SET(session, "text", "mine");
        CHECK_INT(count_drafts(), 0);
        CHECK(ramure_draft_keeper_must_ask(keeper, ramure_session_get_work(session)));

        /* Nothing was written at first, and then a file stands in the way of the folder. */
        CHECK(g_file_set_contents("state", "", 0, NULL));
    }
    CHECK_INT(count_drafts(), 0);
}
