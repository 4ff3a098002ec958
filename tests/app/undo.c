/* Undo, and doing a job again in another folder or by another method. */
#include "job-driving.h"

#include <fcntl.h>

#define SPELL "abracadabrara"

/* The clock of a file system may tick only every few milliseconds. */
static void rewrite_keeping_size_and_date(const char *path)
{
    struct stat before;
    struct stat after;
    AUTO_BYTES bytes = read_whole_file(path);

    CHECK(stat(path, &before) == 0);
    bytes.data[0] ^= 1;
    do {
        write_whole_file(path, bytes.data, bytes.size);
        CHECK(utimensat(AT_FDCWD, path, (struct timespec[]){before.st_atim, before.st_mtim}, 0) ==
              0);
        CHECK(stat(path, &after) == 0);
    } while (after.st_ctim.tv_nsec == before.st_ctim.tv_nsec);
}

TEST(undo_removes_what_was_written_and_nothing_else)
{
    write_files("a b b.HUF sub/c other.HUF", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, ".");
    do_to_all(job, COMMAND_KEEP_BOTH);
    CHECK_TAKEN(list_folder(), "a a.HUF b b (2).HUF b.HUF other.HUF sub");
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(list_folder(), "a b b.HUF other.HUF sub");
    CHECK(exists("sub/c") && !exists("sub/c.HUF"));
    CHECK_TAKEN(heading_of(job), "3 files removed");
    CHECK_INT(ramure_job_get_totals(job)->offers[COMMAND_UNDO], 0);
}

TEST(undo_keeps_an_output_that_has_changed_or_is_the_only_copy)
{
    write_files("edited gone moved swapped untouched", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, ".");
    rewrite_keeping_size_and_date("edited.HUF");
    CHECK(remove("gone") == 0 && rename("moved.HUF", "safe") == 0);
    CHECK(remove("swapped.HUF") == 0 && symlink("untouched", "swapped.HUF") == 0);
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(list_folder(),
                "edited edited.HUF gone.HUF moved safe swapped swapped.HUF untouched");
    CHECK_TAKEN(row_at(job, 0), "edited.HUF |  | Kept, since it has changed.");
    CHECK_TAKEN(row_at(job, 1),
                "gone.HUF |  | Kept, since what it was made from has changed or gone.");
    CHECK_TAKEN(row_at(job, 3), "moved.HUF | Removed | It was no longer there.");
    CHECK_TAKEN(heading_of(job), "2 files removed, 3 files kept");
}

TEST(undo_says_that_a_replaced_file_cannot_come_back)
{
    g_autofree char *text = g_strnfill(100, 'a');
    write_files("a a.HUF", text);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a");
    do_at(job, 0, COMMAND_REPLACE);
    CHECK_TAKEN(details_at(job, 0), "It replaced a file, which Undo cannot bring back.");
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(row_at(job, 0), "a.HUF | Removed | The file that it replaced cannot come back.");
    CHECK_TAKEN(heading_of(job), "1 file removed, 1 replaced file cannot come back");
}

TEST(undo_follows_a_restored_name_but_not_past_an_edit)
{
    write_huf("a.txt.HUF", SPELL);
    write_huf("b.txt.HUF", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_DECOMPRESS, ".");
    rewrite_keeping_size_and_date("b.txt.DEC");
    do_to_all(job, COMMAND_RESTORE_NAME);
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(list_folder(), "a.txt.HUF b.txt b.txt.HUF");
}

TEST(undo_removes_an_unpacked_folder_only_while_all_of_it_is_as_it_was)
{
    write_files("F/a F/sub/b", SPELL);
    CHECK(symlink("../F", "F/link") == 0 && chmod("F/sub", 0555) == 0);
    g_object_unref(run_job(OPERATION_PACK, "F"));

    act_as_ordinary_user(true);
    for (int change = 0; change < 3; change++) {
        g_autoptr(RamureJob) job = run_job(OPERATION_UNPACK, "F.tar.HUF");
        g_autofree char *inside =
            g_strconcat(item_output(item_at(job, 0))->path, change == 1 ? "/sub/b" : "/mine", NULL);
        if (change == 1)
            rewrite_keeping_size_and_date(inside);
        if (change == 2)
            write_text_file(inside, "");
        do_to_all(job, COMMAND_UNDO);
        CHECK_TAKEN(heading_of(job), change == 0 ? "1 folder removed" : "1 folder kept");
    }
    act_as_ordinary_user(false);
    CHECK_TAKEN(list_folder(), "F F (2) F (3) F.tar.HUF");
    CHECK(exists("F/sub/b") && exists("F (2)/a") && exists("F (3)/a"));
    CHECK(system("chmod -R u+w .") == 0);
}

TEST(undo_keeps_an_archive_whose_folder_has_lost_a_file)
{
    write_files("F/a F/b G/a", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "F G G/a");
    CHECK(remove("F/b") == 0);
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(list_folder(), "F F.tar.HUF G");
}

static void change_folder(RamureJob *job, const char *path)
{
    g_autoptr(GFile) folder = g_file_new_for_path(path);

    CHECK(g_mkdir_with_parents(path, 0755) == 0);
    ramure_job_change_folder(job, folder);
    run_until_at_rest(job);
}

TEST(another_destination_gets_the_outputs_in_their_subfolders)
{
    write_files("F/a F/doc/a F/doc/old/a F/own/a", SPELL);
    CHECK(g_mkdir_with_parents("stick/own", 0755) == 0);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "F");
    change_folder(job, "stick");
    CHECK(exists("stick/a.HUF") && exists("stick/doc/old/a.HUF") && !exists("F/doc/a.HUF"));

    change_folder(job, "stick");
    change_folder(job, "disk");
    CHECK(exists("disk/own/a.HUF") && !exists("stick/doc") && rmdir("stick/own") == 0);
    CHECK_TAKEN(heading_of(job), "4 files written");
    do_to_all(job, COMMAND_UNDO);
    CHECK(rmdir("stick") == 0 && rmdir("disk") == 0);
}

TEST(another_destination_asks_before_replacing_and_loses_nothing_meanwhile)
{
    write_files("a a.HUF stick/a.HUF", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a");
    do_to_all(job, COMMAND_REPLACE);
    change_folder(job, "stick");
    CHECK_TAKEN(read_text_file("stick/a.HUF"), SPELL);
    do_at(job, 0, COMMAND_KEEP_BOTH);

    g_autofree char *details = details_at(job, 0);
    CHECK(g_pattern_match_simple("The earlier “*/a.HUF” is kept.", details));
    CHECK(exists("a.HUF") && exists("stick/a (2).HUF"));
}

TEST(a_job_that_is_still_running_can_be_given_another_destination)
{
    write_files("a held z", SPELL);
    int lease = take_lease("held");
    g_autoptr(GFile) stick = g_file_new_for_path("stick");
    g_autoptr(RamureJob) job = ramure_job_new();
    add_files(job, OPERATION_COMPRESS, "a held z");
    while (ramure_job_get_totals(job)->counts[ITEM_DONE] == 0)
        g_main_context_iteration(NULL, TRUE);
    CHECK(mkdir("stick", 0755) == 0);
    ramure_job_change_folder(job, stick);
    close(lease);
    run_until_at_rest(job);
    CHECK_TAKEN(list_folder(), "a held stick z");
    CHECK(exists("stick/a.HUF") && exists("stick/held.HUF") && exists("stick/z.HUF"));
}

TEST(a_chosen_name_is_replaced_once_and_not_again_after_an_edit)
{
    g_autoptr(GFile) source = g_file_new_for_path("a");
    g_autoptr(GFile) target = g_file_new_for_path("chosen");
    g_autoptr(RamureJob) job = ramure_job_new();
    write_files("a chosen", SPELL);
    ramure_job_add(job, &(Plan){source, .target = target});
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "1 file written");

    write_text_file("chosen", "mine");
    ramure_job_change_method(job, HUF_METHOD_BEST);
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "1 question for you");
    CHECK_TAKEN(read_text_file("chosen"), "mine");

    ramure_job_add(job, &(Plan){.source = source});
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "1 file written");
}

static huf_method method_of_file(const char *path)
{
    huf_report report = HUF_REPORT_INIT;

    CHECK(huf_decompress_file(path, "/dev/null",
                              &(huf_options){sizeof(huf_options), .flags = HUF_WRITE_INTO},
                              &report) == HUF_OK);
    return report.method;
}

TEST(another_method_writes_over_the_jobs_own_outputs_only)
{
    write_files("a b b.HUF edited F/a", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "a b edited F");
    do_to_all(job, COMMAND_KEEP_BOTH);
    CHECK_INT(method_of_file("a.HUF"), HUF_METHOD_CLASSIC);
    CHECK_INT(method_of_file("F.tar.HUF"), HUF_METHOD_CHECKED);
    write_text_file("edited.HUF", "mine");

    ramure_job_change_method(job, HUF_METHOD_ADAPTIVE);
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "1 question for you, 3 files written");
    CHECK_TAKEN(read_text_file("edited.HUF"), "mine");
    CHECK_TAKEN(read_text_file("b.HUF"), SPELL);
    CHECK_INT(method_of_file("b (2).HUF"), HUF_METHOD_ADAPTIVE);
    CHECK_INT(method_of_file("F.tar.HUF"), HUF_METHOD_ADAPTIVE);
    do_to_all(job, COMMAND_SKIP);
    do_to_all(job, COMMAND_UNDO);
    CHECK_TAKEN(heading_of(job), "3 files removed, 1 file kept");
}
