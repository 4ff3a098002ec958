/* The rules for files: whole or not at all, and nothing of the user's is lost. */
#include "check.h"
#include "samples.h"

#include <errno.h>
#include <fcntl.h>
#include <huf.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#define CHECK_FILE(path, text) CHECK_TAKEN((char *)read_whole_file(path).data, text)

static huf_status compress(const char *source, const char *target, unsigned flags)
{
    huf_options options = HUF_OPTIONS_INIT;
    options.flags = flags;
    return huf_compress_file(source, target, &options, NULL);
}

TEST(the_output_keeps_the_permissions_and_the_date)
{
    const struct timespec times[2] = {{.tv_sec = 1000}, {.tv_sec = 123456789, .tv_nsec = 5000}};
    struct stat info;
    write_text_file("a", "abracadabra");
    CHECK(chmod("a", 0640) == 0 && utimensat(AT_FDCWD, "a", times, 0) == 0);
    CHECK_INT(compress("a", "a.HUF", 0), HUF_OK);
    CHECK_INT(huf_decompress_file("a.HUF", "a.DEC", NULL, NULL), HUF_OK);
    CHECK_FILE("a.DEC", "abracadabra");
    CHECK(stat("a.DEC", &info) == 0);
    CHECK_INT(info.st_mode & 07777, 0640);
    CHECK_INT(info.st_mtim.tv_sec, 123456789);
    CHECK_TAKEN(list_folder(), "a a.DEC a.HUF");
}

TEST(a_date_past_2038_is_kept_on_32_bits_too)
{
    const int64_t date = 4000000000;
    struct stat info;
    write_text_file("a", "abracadabra");
    CHECK(utimensat(AT_FDCWD, "a", (struct timespec[2]){[1].tv_sec = (time_t)date}, 0) == 0);
    CHECK_INT(compress("a", "a.HUF", 0), HUF_OK);
    CHECK(stat("a.HUF", &info) == 0);
    CHECK_INT(info.st_mtim.tv_sec, date);
}

TEST(an_existing_file_is_replaced_only_on_request)
{
    write_text_file("a", "");
    write_text_file("old", "precious");
    CHECK_INT(compress("a", "old", 0), HUF_ERROR_TARGET_EXISTS);
    CHECK_FILE("old", "precious");
    CHECK_INT(compress("a", "old", HUF_REPLACE), HUF_OK);
    CHECK_FILE("old", "");
}

TEST(output_onto_its_own_input_is_refused_through_links_too)
{
    write_text_file("a", "precious");
    CHECK(symlink("a", "soft") == 0 && link("a", "hard") == 0);
    CHECK_INT(compress("a", "./a", HUF_REPLACE), HUF_ERROR_SAME_FILE);
    CHECK_INT(compress("a", "soft", HUF_REPLACE), HUF_ERROR_SAME_FILE);
    CHECK_INT(compress("soft", "a", HUF_REPLACE), HUF_ERROR_SAME_FILE);
    CHECK_INT(compress("a", "hard", HUF_REPLACE), HUF_ERROR_SAME_FILE);
    CHECK_FILE("a", "precious");
}

TEST(a_failed_replace_leaves_the_old_file_and_nothing_else)
{
    huf_options options = HUF_OPTIONS_INIT;
    options.flags = HUF_REPLACE;
    write_text_file("old", "precious");
    CHECK_INT(huf_decompress_file(VECTORS "/bad-ends-inside-a-code.HUF", "old", &options, NULL),
              HUF_ERROR_CODE_CUT);
    CHECK_FILE("old", "precious");
    CHECK_TAKEN(list_folder(), "old");
}

static bool after_some_questions(void *context)
{
    int *left = context;
    return (*left)-- <= 0;
}

TEST(a_cancel_at_any_moment_leaves_the_old_file_and_nothing_else)
{
    huf_status status = HUF_ERROR_CANCELLED;
    int moment = 0;
    write_text_file("a", "abracadabra");
    write_text_file("old", "precious");
    for (; status == HUF_ERROR_CANCELLED; moment++) {
        int left = moment;
        huf_options options = HUF_OPTIONS_INIT;
        options.flags = HUF_REPLACE;
        options.cancelled = after_some_questions;
        options.context = &left;
        CHECK_FILE("old", "precious");
        status = huf_compress_file("a", "old", &options, NULL);
        CHECK_TAKEN(list_folder(), "a old");
    }
    CHECK_INT(status, HUF_OK);
    CHECK(moment > 3);
}

/* The holder has changes of its own to write first, as a client of Samba may. */
static bool give_up_lease(void *context)
{
    int *lease = context;
    if (*lease >= 0)
        CHECK(pwrite(*lease, "cadabra", 7, 4) == 7 && close(*lease) == 0);
    *lease = -1;
    return false;
}

TEST(a_file_under_a_lease_is_read_once_its_holder_lets_go)
{
    write_text_file("a", "abra");
    int lease = take_lease("a");
    huf_options options = {sizeof options, .cancelled = give_up_lease, .context = &lease};
    CHECK_INT(huf_compress_file("a", "a.HUF", &options, NULL), HUF_OK);
    CHECK_INT(huf_decompress_file("a.HUF", "a.DEC", NULL, NULL), HUF_OK);
    CHECK_FILE("a.DEC", "abracadabra");
}

TEST(the_wait_for_a_lease_can_be_cancelled)
{
    write_text_file("a", "abra");
    int lease = take_lease("a");
    int left = 2;
    huf_options options = {sizeof options, .cancelled = after_some_questions, .context = &left};
    CHECK_INT(huf_compress_file("a", "a.HUF", &options, NULL), HUF_ERROR_CANCELLED);
    CHECK_TAKEN(list_folder(), "a");

    huf_source source;
    left = 2;
    CHECK_INT(huf_source_open(&source, "a"), 0);
    CHECK_INT(huf_compress(&source, NULL, &options, NULL), HUF_ERROR_CANCELLED);

    huf_report report = HUF_REPORT_INIT;
    give_up_lease(&lease);
    CHECK_INT(huf_compress(&source, NULL, NULL, &report), HUF_OK);
    CHECK_INT(report.input_size, 11);
    huf_source_close(&source);
}

static void take_the_target(void *context, uint64_t done, uint64_t total)
{
    (void)context, (void)done, (void)total;
    write_text_file("a.HUF", "first");
}

TEST(a_target_that_appears_during_the_job_is_not_replaced)
{
    huf_options options = HUF_OPTIONS_INIT;
    options.progress = take_the_target;
    write_text_file("a", "abracadabra");
    CHECK_INT(huf_compress_file("a", "a.HUF", &options, NULL), HUF_ERROR_TARGET_EXISTS);
    CHECK_FILE("a.HUF", "first");
    CHECK_TAKEN(list_folder(), "a a.HUF");
}

static void expect_failure(const char *source, const char *target, huf_status status, int cause)
{
    huf_options options = HUF_OPTIONS_INIT;
    huf_report report = HUF_REPORT_INIT;
    options.flags = HUF_REPLACE | HUF_WRITE_INTO;
    CHECK_INT(huf_compress_file(source, target, &options, &report), status);
    CHECK_INT(report.system_error, cause);
}

TEST(a_failure_gives_its_side_and_its_cause)
{
    write_text_file("a", "abracadabra");
    expect_failure("missing", "b", HUF_ERROR_READ, ENOENT);
    expect_failure(".", "b", HUF_ERROR_READ, EISDIR);
    expect_failure("a", "missing/b", HUF_ERROR_WRITE, ENOENT);
    expect_failure("a", ".", HUF_ERROR_WRITE, EISDIR);
    expect_failure("a", "/dev/full", HUF_ERROR_WRITE, ENOSPC);
    CHECK_TAKEN(list_folder(), "a");
}
