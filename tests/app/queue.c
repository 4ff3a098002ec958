/* Jobs and their queue, with no window. */
#include "check.h"
#include "samples.h"

#include "app/jobs/job-list.h"
#include "app/jobs/queue.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static guint questions;

static void count_question(void)
{
    questions++;
}

static RamureQueue *queue_of(Direction direction, const char *names)
{
    RamureQueue *queue = ramure_queue_new();
    g_auto(GStrv) list = g_strsplit(names, " ", -1);
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func(g_object_unref);
    for (char **name = list; *name; name++)
        g_ptr_array_add(files, strchr(*name, ':') ? g_file_new_for_uri(*name)
                                                  : g_file_new_for_path(*name));
    questions = 0;
    g_signal_connect(queue, "question", count_question, NULL);
    ramure_queue_add_files(queue, files, (Conversion){direction, HUF_METHOD_CLASSIC, NULL});
    return queue;
}

static void run_until_idle_or_asking(RamureQueue *queue)
{
    guint asked = questions;
    while (ramure_queue_is_busy(queue) && questions == asked)
        g_main_context_iteration(NULL, TRUE);
}

static char *state_at(RamureQueue *queue, guint position)
{
    g_autoptr(RamureJob) job = g_list_model_get_item(ramure_queue_get_jobs(queue), position);
    return ramure_job_describe_state(job);
}

static void write_sparse_file(const char *path, off_t size)
{
    write_text_file(path, "");
    CHECK(truncate(path, size) == 0);
}

TEST(one_failure_does_not_stop_the_rest)
{
    write_text_file("a", "abracadabrara");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "missing trash:///x a");
    run_until_idle_or_asking(queue);
    CHECK_TAKEN(state_at(queue, 0), "Cannot read “missing”: there is no such file or folder.");
    CHECK_TAKEN(state_at(queue, 1),
                "“x” is not a file on this computer’s disks. Copy it to a folder here first.");
    CHECK_TAKEN(state_at(queue, 2), "13 → 10 bytes, saves 23.1%");
    CHECK_TAKEN(ramure_queue_describe(queue), "1 file written, 2 failures");
}

TEST(an_answer_may_apply_to_all)
{
    const char *const names[] = {"a", "b", "c", "a.HUF", "b.HUF", "c.HUF"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        write_text_file(names[i], "old");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "a b c");
    run_until_idle_or_asking(queue);
    ramure_queue_answer(queue, EXISTING_SKIP, false);
    run_until_idle_or_asking(queue);
    ramure_queue_answer(queue, EXISTING_KEEP_BOTH, true);
    run_until_idle_or_asking(queue);
    CHECK_INT(questions, 2);
    CHECK_TAKEN(list_folder(), "a a.HUF b b (2).HUF b.HUF c c (2).HUF c.HUF");
}

TEST(an_answer_for_all_does_not_replace_what_is_dropped_later)
{
    g_autoptr(GPtrArray) later = g_ptr_array_new_with_free_func(g_object_unref);
    g_ptr_array_add(later, g_file_new_for_path("z"));
    const char *const names[] = {"a", "a.HUF", "z", "z.HUF"};
    for (size_t i = 0; i < G_N_ELEMENTS(names); i++)
        write_text_file(names[i], "old");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "a");
    run_until_idle_or_asking(queue);
    ramure_queue_answer(queue, EXISTING_REPLACE, true);
    ramure_queue_add_files(queue, later, (Conversion){COMPRESS, HUF_METHOD_CLASSIC, NULL});
    run_until_idle_or_asking(queue);
    CHECK_INT(ramure_queue_count(queue, JOB_DONE), 1);
    CHECK_INT(ramure_queue_count(queue, JOB_TARGET_EXISTS), 1);
}

TEST(a_folder_gives_its_visible_files_of_the_right_kind)
{
    CHECK(mkdir("sub", 0700) == 0 && mkdir(".git", 0700) == 0 && mkdir("none", 0700) == 0);
    CHECK(symlink(".", "loop") == 0);
    write_text_file("a", "");
    write_text_file("sub/b", "");
    write_text_file(".git/c", "");
    write_text_file("d.huf", "");
    g_autoptr(RamureQueue) packing = queue_of(COMPRESS, ".");
    run_until_idle_or_asking(packing);
    CHECK_TAKEN(ramure_queue_describe(packing), "2 files written");
    g_autoptr(RamureQueue) unpacking = queue_of(DECOMPRESS, "none .");
    run_until_idle_or_asking(unpacking);
    CHECK_TAKEN(state_at(unpacking, 0), "This folder holds no .HUF file.");
    CHECK_TAKEN(list_folder(), ".git a a.DEC a.HUF d.DEC d.huf loop none sub");
    CHECK(access("sub/b.DEC", F_OK) == 0);
}

TEST(a_folder_is_walked_in_order_and_a_closed_subfolder_is_reported)
{
    bool is_root = geteuid() == 0;
    CHECK(chmod(".", 0777) == 0 && mkdir("b", 0) == 0 && symlink(".", "here") == 0);
    write_text_file("c", "abracadabra");
    write_text_file("a", "abracadabrara");
    CHECK(!is_root || seteuid(65534) == 0);
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "here");
    run_until_idle_or_asking(queue);
    CHECK((!is_root || seteuid(0) == 0) && rmdir("b") == 0);
    CHECK_TAKEN(state_at(queue, 0), "13 → 10 bytes, saves 23.1%");
    CHECK_TAKEN(state_at(queue, 1), "Cannot read “b”: permission is denied.");
    CHECK_TAKEN(state_at(queue, 2), "11 → 10 bytes, saves 9.1%");
}

TEST(too_many_files_are_refused_as_a_whole)
{
    for (int i = 0; i <= MAX_BATCH_FILES; i++) {
        g_autofree char *name = g_strdup_printf("%d", i);
        write_text_file(name, "");
    }
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, ".");
    run_until_idle_or_asking(queue);
    CHECK_TAKEN(state_at(queue, 0),
                "Ramure takes at most 10000 files at a time. Nothing was written.");
    CHECK(access("0.HUF", F_OK) != 0);
}

TEST(progress_goes_by_bytes_and_a_cancel_leaves_nothing)
{
    write_text_file("a", "abracadabra");
    write_sparse_file("huge", (off_t)1 << 40);
    write_text_file("z", "abracadabra");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "a huge z");
    while (ramure_queue_count(queue, JOB_DONE) == 0)
        g_main_context_iteration(NULL, TRUE);
    CHECK(ramure_queue_get_fraction(queue) < 0.1);
    ramure_queue_cancel_all(queue);
    run_until_idle_or_asking(queue);
    CHECK_TAKEN(state_at(queue, 1), "Cancelled");
    CHECK_TAKEN(ramure_queue_describe(queue), "1 file written, 2 files cancelled");
    CHECK_TAKEN(list_folder(), "a a.HUF huge z");
}

TEST(a_read_only_folder_asks_once_where_to_save)
{
    bool is_root = geteuid() == 0;
    g_autoptr(GFile) here = g_file_new_for_path(".");
    CHECK(chmod(".", 0777) == 0 && mkdir("disc", 0755) == 0);
    write_text_file("disc/a", "");
    write_text_file("disc/b", "");
    CHECK(chmod("disc", 0555) == 0 && (!is_root || seteuid(65534) == 0));
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "disc");
    run_until_idle_or_asking(queue);
    CHECK_INT(ramure_queue_count(queue, JOB_NEEDS_PLACE), 1);
    ramure_queue_answer_place(queue, here, true);
    run_until_idle_or_asking(queue);
    CHECK((!is_root || seteuid(0) == 0) && chmod("disc", 0755) == 0);
    CHECK_INT(questions, 1);
    CHECK_TAKEN(list_folder(), "a.HUF b.HUF disc");
}

TEST(no_source_of_a_drop_is_replaced_or_asked_about)
{
    write_text_file("a", "abracadabra");
    write_text_file("a.HUF", "precious");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "a a.HUF");
    run_until_idle_or_asking(queue);
    CHECK_INT(questions, 0);
    CHECK_TAKEN(list_folder(), "a a (2).HUF a.HUF a.HUF.HUF");
    CHECK_TAKEN(read_text_file("a.HUF"), "precious");
}

static void write_huf(const char *path, const char *text)
{
    write_text_file("plain", text);
    CHECK(huf_compress_file("plain", path, NULL, NULL) == HUF_OK && unlink("plain") == 0);
}

TEST(two_jobs_never_share_an_output_even_if_all_is_to_be_replaced)
{
    write_huf("x.HUF", "first");
    write_huf("x.huf", "second");
    write_text_file("x.DEC", "old");
    g_autoptr(RamureQueue) queue = queue_of(DECOMPRESS, "x.HUF x.huf");
    run_until_idle_or_asking(queue);
    ramure_queue_answer(queue, EXISTING_REPLACE, true);
    run_until_idle_or_asking(queue);
    CHECK_TAKEN(read_text_file("x.DEC"), "first");
    CHECK_TAKEN(read_text_file("x (2).DEC"), "second");
}

TEST(a_file_that_is_queued_twice_is_done_once)
{
    g_autoptr(GPtrArray) again = g_ptr_array_new_with_free_func(g_object_unref);
    g_ptr_array_add(again, g_file_new_for_path("b"));
    CHECK(symlink(".", "here") == 0);
    write_text_file("a", "");
    write_text_file("a.HUF", "");
    write_text_file("b", "");
    g_autoptr(RamureQueue) queue = queue_of(COMPRESS, "a b here/b . a");
    run_until_idle_or_asking(queue);
    ramure_queue_add_files(queue, again, (Conversion){COMPRESS, HUF_METHOD_CLASSIC, NULL});
    g_autoptr(GMainLoop) listed = g_main_loop_new(NULL, FALSE);
    gulong handler =
        g_signal_connect_swapped(queue, "changed", G_CALLBACK(g_main_loop_quit), listed);
    g_main_loop_run(listed);
    g_signal_handler_disconnect(queue, handler);
    ramure_queue_answer(queue, EXISTING_REPLACE, true);
    run_until_idle_or_asking(queue);
    CHECK_TAKEN(ramure_queue_describe(queue), "2 files written");
}

static void restore_name_at(RamureQueue *queue, guint position)
{
    g_autoptr(RamureJob) job = g_list_model_get_item(ramure_queue_get_jobs(queue), position);
    g_autoptr(GMainLoop) loop = g_main_loop_new(NULL, FALSE);
    g_signal_connect_swapped(job, "changed", G_CALLBACK(g_main_loop_quit), loop);
    ramure_job_restore_name(job);
    g_main_loop_run(loop);
    CHECK(ramure_job_get_original_name(job) == NULL);
}

TEST(an_output_takes_its_original_name_only_where_that_is_free)
{
    const char *const sources[] = {"free.txt.HUF", "late.txt.HUF", "taken.txt.HUF", "unnamed"};
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        write_huf(sources[i], "inside");
    write_text_file("taken.txt", "mine");
    g_autoptr(RamureQueue) queue =
        queue_of(DECOMPRESS, "free.txt.HUF late.txt.HUF taken.txt.HUF unnamed");
    run_until_idle_or_asking(queue);
    for (guint i = 0; i < G_N_ELEMENTS(sources); i++) {
        g_autoptr(RamureJob) job = g_list_model_get_item(ramure_queue_get_jobs(queue), i);
        g_autofree char *name = ramure_job_get_original_name(job);
        CHECK(g_strcmp0(name, (const char *[]){"free.txt", "late.txt", NULL, NULL}[i]) == 0);
    }

    write_text_file("late.txt", "mine");
    restore_name_at(queue, 0);
    restore_name_at(queue, 1);
    CHECK_TAKEN(read_text_file("free.txt"), "inside");
    CHECK_TAKEN(read_text_file("late.txt"), "mine");
    CHECK_TAKEN(state_at(queue, 1), "9 → 6 bytes. “late.txt” already exists.");
    CHECK(access("free.txt.DEC", F_OK) != 0 && access("late.txt.DEC", F_OK) == 0);
}
