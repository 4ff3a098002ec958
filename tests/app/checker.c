/* What a checker does with files, drops, changes on the disk and a cancel. */
#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/checker/checker.h"

#include <sys/stat.h>
#include <unistd.h>

#define INTERVAL_MS 4

/* The file is never seen half written. */
static void write_compressed(const char *path, const char *text)
{
    g_autofree void *data = NULL;
    size_t size = 0;

    CHECK_INT(huf_compress_buffer(text, strlen(text), &data, &size, NULL), HUF_OK);
    CHECK(g_file_set_contents(path, data, (gssize)size, NULL));
}

static void give(RamureChecker *checker, const char *names, Giving giving)
{
    g_auto(GStrv) list = g_strsplit(names, " ", 0);
    g_autoslist(GFile) files = NULL;

    for (char **name = list; *name; name++)
        files = g_slist_append(files, g_file_new_for_commandline_arg(*name));
    ramure_checker_take(checker, files, giving);
}

static const Marks *finish(RamureChecker *checker)
{
    RUN_UNTIL(ramure_checker_get_state(checker) != CHECKER_BUSY);
    return ramure_checker_get_marks(checker);
}

static Grade selected_grade(RamureChecker *checker)
{
    return ramure_checker_get_selection(checker)->finding.grade;
}

static void write_class(void)
{
    CHECK(g_mkdir_with_parents("class/one", 0700) == 0 && mkdir("class/two", 0700) == 0);
    CHECK(mkdir("originals", 0700) == 0);
    write_text_file("originals/a", "abac");
    write_text_file("originals/b", "a b c");
    write_compressed("class/one/a.HUF", "abac");
    write_compressed("class/one/b.HUF", "a b c");
    write_compressed("class/two/b.HUF", "abc");
}

TEST(a_file_is_checked_against_the_original_beside_it_and_again_when_either_changes)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();

    write_compressed("a.HUF", "abac\xff");
    ramure_checker_watch(checker, INTERVAL_MS);
    give(checker, "a.HUF", GIVEN_TO_CHECK);
    finish(checker);
    CHECK_INT(selected_grade(checker), GRADE_UNDAMAGED);

    write_text_file("a", "abac");
    RUN_UNTIL(finding_cause(&ramure_checker_get_selection(checker)->finding) == CAUSE_EXTRA_BYTE);
    write_compressed("a.HUF", "abac");
    RUN_UNTIL(selected_grade(checker) == GRADE_IDENTICAL);
    write_text_file("a", "abca");
    RUN_UNTIL(finding_cause(&ramure_checker_get_selection(checker)->finding) == CAUSE_OTHER_TEXT);
    CHECK(unlink("a.HUF") == 0);
    RUN_UNTIL(selected_grade(checker) == GRADE_NOT_CHECKED);
    write_compressed("a.HUF", "abca");
    RUN_UNTIL(selected_grade(checker) == GRADE_IDENTICAL);
}

TEST(a_change_while_it_does_not_watch_is_seen_when_it_does_again)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();

    write_compressed("a.HUF", "abc");
    ramure_checker_set_original(checker, NULL, "abac");
    give(checker, "a.HUF", GIVEN_TO_CHECK);
    finish(checker);
    CHECK_INT(selected_grade(checker), GRADE_WRONG);
    write_compressed("a.HUF", "abac");
    ramure_checker_watch(checker, INTERVAL_MS);
    RUN_UNTIL(selected_grade(checker) == GRADE_IDENTICAL);
}

TEST(a_class_opens_on_its_first_failure_and_keeps_its_selection_as_files_come)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();

    write_class();
    ramure_checker_watch(checker, INTERVAL_MS);
    give(checker, "originals", GIVEN_AS_ORIGINAL);
    CHECK_INT(ramure_checker_get_state(checker), CHECKER_WITHOUT_FILES);
    give(checker, "class", GIVEN_TO_CHECK);
    CHECK_INT(finish(checker)->student_count, 2);
    CHECK_INT(selected_grade(checker), GRADE_MISSING);

    write_compressed("class/two/a.HUF", "abac");
    RUN_UNTIL(selected_grade(checker) == GRADE_IDENTICAL);
    CHECK(mkdir("class/a-third", 0700) == 0);
    RUN_UNTIL(ramure_checker_get_marks(checker)->student_count == 3);
    CHECK(g_str_has_suffix(ramure_checker_get_selection(checker)->path, "two/a.HUF"));
}

TEST(coming_back_from_one_of_its_files_keeps_the_class)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();
    g_autoptr(GFile) theirs = g_file_new_for_path("class/one/b.HUF");
    g_autoptr(GFile) another = g_file_new_for_path("c.HUF");

    write_class();
    write_compressed("c.HUF", "abc");
    give(checker, "originals/a originals/b", GIVEN_AS_ORIGINAL);
    give(checker, "class/one class/two", GIVEN_TO_CHECK);
    CHECK_INT(finish(checker)->count, 4);
    ramure_checker_show_file(checker, theirs);
    CHECK_INT(ramure_checker_get_selection(checker) - finish(checker)->marks, 1);
    ramure_checker_show_file(checker, another);
    CHECK_INT(finish(checker)->count, 1);
    CHECK_INT(selected_grade(checker), GRADE_UNDAMAGED);
}

TEST(what_comes_with_a_compressed_file_is_its_original_on_either_target)
{
    write_compressed("out.HUF", "abac");
    write_text_file("in.txt", "abac");
    for (Giving giving = GIVEN_TO_CHECK; giving <= GIVEN_AS_ORIGINAL; giving++) {
        g_autoptr(RamureChecker) checker = ramure_checker_new();

        give(checker, "in.txt out.HUF", giving);
        CHECK_INT(finish(checker)->count, 1);
        CHECK_INT(selected_grade(checker), GRADE_IDENTICAL);
    }
}

TEST(a_file_out_of_reach_is_told_and_the_rest_are_checked)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();

    write_compressed("a.HUF", "abac");
    CHECK(mkfifo("pipe.HUF", 0600) == 0);
    give(checker, "pipe.HUF a.HUF", GIVEN_TO_CHECK);
    CHECK_INT(finish(checker)->marks[0].finding.grade, GRADE_UNDAMAGED);
    CHECK(strstr(ramure_checker_get_selection(checker)->finding.detail, "not an ordinary file"));

    give(checker, "gone.txt", GIVEN_AS_ORIGINAL);
    CHECK_INT(finish(checker)->problem->status, HUF_ERROR_READ);
    CHECK(!ramure_checker_get_selection(checker));
}

TEST(a_cancel_leaves_no_old_marks_and_the_check_can_start_again)
{
    g_autoptr(RamureChecker) checker = ramure_checker_new();

    write_compressed("a.HUF", "abac");
    give(checker, "a.HUF", GIVEN_TO_CHECK);
    finish(checker);
    ramure_checker_check_again(checker);
    CHECK(ramure_checker_get_marks(checker));
    ramure_checker_cancel(checker);
    CHECK_INT(ramure_checker_get_state(checker), CHECKER_CANCELLED);
    CHECK(!ramure_checker_get_marks(checker) && !ramure_checker_get_selection(checker));
    ramure_checker_check_again(checker);
    CHECK_INT(finish(checker)->count, 1);
}
