/* What a session does when its file changes or goes. */
#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/session/file-watch.h"

#include <unistd.h>

#define INTERVAL_MS 4

static bool shows_total(RamureSession *session, uint64_t total)
{
    return ramure_session_get_state(session) == SESSION_DOCUMENT &&
           code_of(session)->weights->total == total;
}

static void open_table(RamureSession *session, const char *path)
{
    g_autoptr(GFile) file = g_file_new_for_path(path);

    ramure_session_open_table_file(session, file);
    finish_loading(session);
}

/* The file is never seen half written. */
static void replace_file(const char *path, const char *text)
{
    CHECK(g_file_set_contents(path, text, -1, NULL));
}

TEST(a_file_that_is_written_again_is_read_again_with_its_options_and_selection)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);

    write_text_file("a", "aab");
    open_file(session, "a");
    SET(session, "rule", "canonical");
    ramure_document_select(ramure_session_get_document(session),
                           leaf_of(code_of(session), code_find(code_of(session), "b")));
    replace_file("a", "abbbcc");
    RUN_UNTIL(shows_total(session, 6));
    CHECK(code_of(session)->construction == &canonical_rule);
    CHECK_INT(ramure_document_get_selection(ramure_session_get_document(session)),
              leaf_of(code_of(session), code_find(code_of(session), "b")));
    CHECK_INT(ramure_file_watch_get_state(watch), FILE_UNCHANGED);
}

TEST(a_change_between_the_reading_and_the_first_look_is_not_missed)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    write_text_file("a", "aab");
    open_file(session, "a");
    replace_file("a", "abcd");

    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);
    CHECK(watch && shows_total(session, 3));
    RUN_UNTIL(shows_total(session, 4));
}

TEST(a_file_that_goes_keeps_its_figures_under_a_warning_until_it_is_back)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);

    CHECK(mkdir("folder", 0700) == 0);
    write_text_file("folder/a", "aab");
    open_file(session, "folder/a");
    CHECK(rename("folder", "moved") == 0);
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_GONE);
    CHECK_TAKEN(ramure_file_watch_describe(watch),
                "“a” was moved or removed, or is out of reach. This is what it held.");
    CHECK(shows_total(session, 3));

    CHECK(rename("moved", "folder") == 0);
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_UNCHANGED);
}

TEST(a_huf_file_that_failed_opens_once_the_encoder_is_right)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);
    g_autofree void *packed = NULL;
    size_t size = 0;

    write_text_file("a.HUF", "\x01");
    open_file(session, "a.HUF");
    CHECK_INT(ramure_session_get_state(session), SESSION_FAILED);
    CHECK_INT(huf_compress_buffer("abracadabrara", 13, &packed, &size, NULL), HUF_OK);
    CHECK(g_file_set_contents("a.HUF", packed, (gssize)size, NULL));
    RUN_UNTIL(shows_total(session, 13));

    /* Going back from a failure does not lead straight to it again. */
    replace_file("a.HUF", "\x01");
    RUN_UNTIL(ramure_session_get_state(session) == SESSION_FAILED);
    ramure_session_go_back(session);
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_CHANGED);
    CHECK(shows_total(session, 13));
}

TEST(a_large_file_waits_to_be_asked)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);

    write_text_file("a", "aab");
    open_file(session, "a");
    CHECK(truncate("a", MAX_RELOADED_BYTES + 1) == 0);
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_CHANGED);
    CHECK_TAKEN(ramure_file_watch_describe(watch), "“a” has changed since it was read.");
    CHECK(shows_total(session, 3));

    ramure_session_reload_file(session);
    finish_loading(session);
    CHECK(shows_total(session, MAX_RELOADED_BYTES + 1));
    CHECK_INT(ramure_file_watch_get_state(watch), FILE_UNCHANGED);
}

TEST(a_table_follows_its_file_until_the_user_edits_it)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);

    write_text_file("t", "a 1, b 2");
    open_table(session, "t");
    replace_file("t", "a 1, b 20");
    RUN_UNTIL(shows_total(session, 21));

    SET(session, "text", "a 1, b 30");
    open_file(session, "missing");
    ramure_session_go_back(session);
    replace_file("t", "a 1, b 400");
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_CHANGED);
    CHECK_TAKEN(ramure_file_watch_describe(watch),
                "“t” has changed since it was read. Reloading it replaces your edits.");
    CHECK(shows_total(session, 31));

    ramure_session_reload_file(session);
    finish_loading(session);
    CHECK(shows_total(session, 401));
}

TEST(the_warning_goes_with_the_file_that_it_was_about)
{
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(RamureFileWatch) watch = ramure_file_watch_new(session, INTERVAL_MS);

    write_text_file("a", "aab");
    open_file(session, "a");
    CHECK(remove("a") == 0);
    RUN_UNTIL(ramure_file_watch_get_state(watch) == FILE_GONE);
    open_typed(session, SOURCE_TEXT, "xy");
    CHECK_INT(ramure_file_watch_get_state(watch), FILE_UNCHANGED);
}
