/* A job's files, its questions and their answers, with no window. */
#include "job-driving.h"

#include "app/jobs/listing.h"

#include <fcntl.h>

#define SPELL "abracadabrara"

TEST(one_failure_does_not_stop_the_rest_and_comes_first)
{
    write_text_file("a", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a missing trash:///x");
    CHECK_TAKEN(details_at(job, 0), "Cannot read “missing”: there is no such file or folder.");
    CHECK_TAKEN(details_at(job, 1),
                "“x” is not a file on this computer’s disks. Copy it to a folder here first.");
    CHECK_TAKEN(row_at(job, 2), "a.HUF | 13 → 10 bytes, saves 23.1% |");
    CHECK_TAKEN(heading_of(job), "1 file written, 2 failures");
    CHECK_INT(ramure_job_get_exit_status(job), EXIT_ERROR);
}

TEST(sizes_are_added_up_rounded_or_exact)
{
    g_autofree char *text = g_strnfill(24600, 'a');
    write_files("a b", text);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a b");
    CHECK_TAKEN(row_at(job, 0), "a.HUF | 24.6\u00A0kB → 3.1\u00A0kB, saves 87.5% |");
    CHECK_TAKEN(describe_job_figures(ramure_job_get_totals(job), SIZES_ROUNDED),
                "49.2\u00A0kB → 6.2\u00A0kB, saves 87.5%");
    CHECK_TAKEN(describe_job_figures(ramure_job_get_totals(job), SIZES_EXACT),
                "49200 → 6156 bytes, saves 87.5%");
}

TEST(the_time_left_is_in_the_unit_that_suits_it)
{
    const struct {
        double seconds;
        const char *words;
    } cases[] = {{-1, ""},
                 {0.1, "1 second left"},
                 {89.5, "90 seconds left"},
                 {100, "2 minutes left"},
                 {9000, "3 hours left"}};

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        CHECK_TAKEN(
            describe_job_figures(&(JobTotals){.is_busy = true, .seconds_left = cases[i].seconds},
                                 SIZES_ROUNDED),
            cases[i].words);
}

TEST(a_conflict_comes_first_with_its_folder_size_and_date_while_the_others_go_on)
{
    g_autoptr(GDateTime) then = g_date_time_new_local(2020, 3, 4, 5, 6, 0);
    const struct timespec dates[] = {{0}, {.tv_sec = g_date_time_to_unix(then)}};
    write_files("a doc/b doc/b.HUF z", SPELL);
    CHECK(truncate("doc/b.HUF", 2100000) == 0 && utimensat(AT_FDCWD, "doc/b.HUF", dates, 0) == 0);

    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, ".");
    g_autofree char *row = row_at(job, 0);
    CHECK(g_pattern_match_simple(
        "doc/b.HUF |  | Already exists in “*/doc”: 2.1\u00A0MB, changed on 03/04/20 at 05:06.",
        row));
    CHECK_TAKEN(heading_of(job), "1 question for you, 2 files written");
    CHECK(!ramure_job_get_totals(job)->is_over && exists("z.HUF"));

    do_to_all(job, COMMAND_CANCEL);
    CHECK_TAKEN(heading_of(job), "2 files written, 1 file cancelled");
    CHECK(ramure_job_get_totals(job)->is_over);
}

TEST(each_conflict_has_its_own_answer_or_one_for_all)
{
    write_files("a b c d a.HUF b.HUF c.HUF d.HUF", "old");
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a b c d");
    do_at(job, 0, COMMAND_SKIP);
    do_at(job, 0, COMMAND_REPLACE);
    do_to_all(job, COMMAND_KEEP_BOTH);
    CHECK_TAKEN(list_folder(), "a a.HUF b b.HUF c c (2).HUF c.HUF d d (2).HUF d.HUF");
    CHECK_TAKEN(read_text_file("a.HUF"), "old");
    CHECK_TAKEN(row_at(job, 0), "a | Skipped | “a.HUF” already exists.");
    CHECK_TAKEN(heading_of(job), "3 files written, 1 file skipped");
    CHECK_INT(ramure_job_get_exit_status(job), EXIT_OK);
}

static void run_until(RamureJob *job, ItemState state, guint count)
{
    while (ramure_job_get_totals(job)->counts[state] != count ||
           ramure_job_get_totals(job)->is_listing)
        g_main_context_iteration(NULL, TRUE);
}

TEST(an_answer_for_all_holds_for_files_that_wait_but_not_for_a_later_drop)
{
    write_files("a a.HUF held waits waits.HUF z z.HUF", "old");
    int lease = take_lease("held");
    g_autoptr(RamureJob) job = ramure_job_new();
    add_files(job, OPERATION_COMPRESS, "a held waits");
    run_until(job, ITEM_ASKS_TO_REPLACE, 1);
    ramure_job_do_to_all(job, COMMAND_REPLACE);
    add_files(job, OPERATION_COMPRESS, "z");
    close(lease);
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "1 question for you, 3 files written");
    CHECK_TAKEN(read_text_file("z.HUF"), "old");
}

TEST(a_folder_gives_its_visible_files_of_the_right_kind)
{
    write_files("a sub/b .git/c d.huf", "");
    CHECK(mkdir("none", 0700) == 0 && symlink(".", "loop") == 0);
    g_autoptr(RamureJob) compressing = run_job(OPERATION_COMPRESS, ".");
    CHECK_TAKEN(heading_of(compressing), "2 files written");
    g_autoptr(RamureJob) decompressing = run_job(OPERATION_DECOMPRESS, "none .");
    CHECK_TAKEN(details_at(decompressing, 0), "This folder holds no .HUF file.");
    CHECK_TAKEN(list_folder(), ".git a a.DEC a.HUF d.DEC d.huf loop none sub");
    CHECK(exists("sub/b.DEC"));
}

TEST(a_closed_subfolder_is_reported)
{
    write_text_file("c", "abracadabra");
    write_text_file("a", SPELL);
    CHECK(mkdir("b", 0) == 0 && symlink(".", "here") == 0);
    act_as_ordinary_user(true);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "here");
    act_as_ordinary_user(false);
    CHECK(rmdir("b") == 0);
    CHECK_TAKEN(details_at(job, 0), "Cannot read “b”: permission is denied.");
    CHECK_TAKEN(row_at(job, 1), "a.HUF | 13 → 10 bytes, saves 23.1% |");
    CHECK_TAKEN(row_at(job, 2), "c.HUF | 11 → 10 bytes, saves 9.1% |");
}

TEST(each_file_on_its_own_asks_first_with_the_count)
{
    write_files("one/a one/sub/b one/c.HUF two/a three/a loose", SPELL);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS_EACH, "one two three loose");
    CHECK_TAKEN(row_at(job, 0),
                "one |  | Write a .HUF beside each of the 2 files in this folder and below it?");
    CHECK_TAKEN(describe_command(item_at(job, 0), COMMAND_COMPRESS_EACH), "Compress 2 Files");
    CHECK(!exists("one/a.HUF") && exists("loose.HUF"));

    do_at(job, 0, COMMAND_COMPRESS_EACH);
    do_at(job, 0, COMMAND_PACK);
    do_at(job, 0, COMMAND_SKIP);
    CHECK(exists("one/a.HUF") && exists("one/sub/b.HUF") && !exists("two/a.HUF"));
    CHECK_TAKEN(list_folder(), "loose loose.HUF one three two two.tar.HUF");
    CHECK_TAKEN(heading_of(job), "4 files written, 1 file skipped");

    do_at(job, 0, COMMAND_ASK_FOR_EACH_FILE);
    CHECK_INT(item_state(item_at(job, 0)), ITEM_ASKS_FOR_EACH_FILE);
}

TEST(too_many_files_are_refused_as_a_whole)
{
    for (int i = 0; i <= MAX_JOB_FILES; i++) {
        g_autofree char *name = g_strdup_printf("%d", i);
        write_text_file(name, "");
    }
    for (Operation way = OPERATION_COMPRESS; way <= OPERATION_COMPRESS_EACH; way++) {
        g_autoptr(RamureJob) job = run_job(way, ".");
        CHECK_TAKEN(details_at(job, 0),
                    "Ramure takes at most 10000 files at a time. Nothing was written.");
    }
    CHECK(!exists("0.HUF"));
}

TEST(progress_goes_by_bytes_and_a_cancel_leaves_nothing)
{
    write_files("a huge y z", SPELL);
    CHECK(truncate("huge", (off_t)1 << 40) == 0);
    g_autoptr(RamureJob) job = ramure_job_new();
    add_files(job, OPERATION_COMPRESS, "a huge y z");
    run_until(job, ITEM_DONE, 1);
    CHECK(ramure_job_get_totals(job)->fraction < 0.1);
    CHECK_TAKEN(heading_of(job), "1 of 4 files");

    ramure_job_do(job, item_at(job, 2), COMMAND_CANCEL);
    CHECK_TAKEN(row_at(job, 2), "y | Cancelled |");
    while (ramure_job_get_totals(job)->seconds_left < 0)
        g_main_context_iteration(NULL, TRUE);
    CHECK(ramure_job_get_totals(job)->seconds_left > 10);

    do_to_all(job, COMMAND_CANCEL);
    CHECK_TAKEN(heading_of(job), "1 file written, 3 files cancelled");
    CHECK_TAKEN(list_folder(), "a a.HUF huge y z");
}

TEST(a_read_only_folder_takes_one_answer_on_where_to_save)
{
    g_autoptr(GFile) here = g_file_new_for_path(".");
    write_files("disc/a disc/sub/a", "");
    CHECK(chmod("disc", 0555) == 0 && chmod("disc/sub", 0555) == 0);
    act_as_ordinary_user(true);
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "disc");
    CHECK_TAKEN(row_at(job, 0), "a |  | Its folder cannot be written to.");
    ramure_job_answer_with_folder(job, here);
    run_until_at_rest(job);
    act_as_ordinary_user(false);
    CHECK(chmod("disc", 0755) == 0 && chmod("disc/sub", 0755) == 0 && exists("sub/a.HUF"));
    CHECK_TAKEN(list_folder(), "a.HUF disc sub");
}

TEST(no_source_of_a_job_is_replaced_or_asked_about)
{
    write_text_file("a", "abracadabra");
    write_text_file("a.HUF", "precious");
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a a.HUF");
    CHECK_TAKEN(list_folder(), "a a (2).HUF a.HUF a.HUF.HUF");
    CHECK_TAKEN(read_text_file("a.HUF"), "precious");
}

TEST(two_files_never_share_an_output_even_if_all_is_to_be_replaced)
{
    write_huf("x.HUF", "first");
    write_huf("x.huf", "second");
    write_text_file("x.DEC", "old");
    g_autoptr(RamureJob) job = run_job(OPERATION_DECOMPRESS, "x.HUF x.huf");
    do_to_all(job, COMMAND_REPLACE);
    CHECK_TAKEN(read_text_file("x.DEC"), "first");
    CHECK_TAKEN(read_text_file("x (2).DEC"), "second");
}

TEST(a_file_that_is_given_twice_is_done_once)
{
    CHECK(symlink(".", "here") == 0);
    write_files("a a.HUF b", "");
    g_autoptr(RamureJob) job = run_job(OPERATION_COMPRESS, "a b here/b . a");
    add_files(job, OPERATION_COMPRESS, "a");
    run_until_at_rest(job);
    do_to_all(job, COMMAND_REPLACE);
    CHECK_TAKEN(heading_of(job), "2 files written");
}

TEST(names_are_restored_only_where_they_are_free)
{
    const char *const sources[] = {"free.txt.HUF", "late.txt.HUF", "taken.txt.HUF", "unnamed"};
    for (size_t i = 0; i < G_N_ELEMENTS(sources); i++)
        write_huf(sources[i], "inside");
    write_text_file("taken.txt", "mine");
    g_autoptr(RamureJob) job =
        run_job(OPERATION_DECOMPRESS, "free.txt.HUF late.txt.HUF taken.txt.HUF unnamed");
    for (guint i = 0; i < G_N_ELEMENTS(sources); i++)
        CHECK_INT(item_offers(item_at(job, i), COMMAND_RESTORE_NAME), i < 2);

    write_text_file("late.txt", "mine");
    do_to_all(job, COMMAND_RESTORE_NAME);
    CHECK_TAKEN(read_text_file("free.txt"), "inside");
    CHECK_TAKEN(read_text_file("late.txt"), "mine");
    CHECK_TAKEN(row_at(job, 0), "late.txt.DEC | 9 → 6 bytes | “late.txt” already exists.");
    CHECK_TAKEN(row_at(job, 1), "taken.txt.DEC | 9 → 6 bytes | “taken.txt” already exists.");
    CHECK_TAKEN(row_at(job, 2), "free.txt | 9 → 6 bytes |");
    CHECK(!exists("free.txt.DEC") && ramure_job_get_totals(job)->offers[COMMAND_RESTORE_NAME] == 0);
}

TEST(the_habit_gives_the_original_name_at_once_and_replaces_nothing)
{
    g_autoptr(GPtrArray) files = files_named("a.txt.HUF b.txt.HUF");
    g_autoptr(RamureJob) job = ramure_job_new();
    write_huf("a.txt.HUF", "inside");
    write_huf("b.txt.HUF", "inside");
    write_files("a.txt.DEC b.txt", "mine");
    ramure_job_add_files(job, files, NULL,
                         (Conversion){OPERATION_UNPACK, .naming = NAMING_ORIGINAL});
    run_until_at_rest(job);
    CHECK_TAKEN(row_at(job, 0), "a.txt | 9 → 6 bytes |");
    CHECK_TAKEN(row_at(job, 1), "b.txt.DEC | 9 → 6 bytes | “b.txt” already exists.");
    CHECK_TAKEN(read_text_file("b.txt"), "mine");
}

TEST(no_plain_text_is_decompressed_without_a_question)
{
    const char *const names[] = {"notes.txt", "notes.HUF"};
    uint64_t seed = 1;
    guint asked = 0;

    for (size_t turn = 0; turn < 1000; turn++) {
        const char *name = names[turn % 2];
        char text[200] = "";

        for (size_t i = 0, size = 8 + random_below(&seed, 150); i < size; i++)
            text[i] = (char)(' ' + random_below(&seed, 95));
        write_text_file(name, text);
        check_note("%s", text);

        g_autoptr(RamureJob) job = run_job(OPERATION_DECOMPRESS, name);
        if (item_state(item_at(job, 0)) == ITEM_FAILED)
            continue;
        if (turn % 2 == 1 && item_state(item_at(job, 0)) == ITEM_DONE) {
            /* It is the very file that compressing its output gives, so it is a true .HUF. */
            CHECK(huf_compress_file("notes.DEC", "again", NULL, NULL) == HUF_OK);
            CHECK_TAKEN(read_text_file("again"), text);
            CHECK(remove("again") == 0 && remove("notes.DEC") == 0);
            continue;
        }
        CHECK(!exists("notes.txt.DEC") && !exists("notes.DEC"));
        do_at(job, 0, COMMAND_DECOMPRESS_ANYWAY);
        CHECK_INT(item_state(item_at(job, 0)), ITEM_DONE_WITH_WARNING);
        CHECK(remove(item_output(item_at(job, 0))->path) == 0);
        asked++;
    }
    CHECK(asked > 20);
}

TEST(a_cut_file_of_any_method_gives_all_that_comes_before_the_cut)
{
    uint64_t seed = 1;
    AUTO_BYTES original = sample_bytes(SAMPLE_SKEWED, 30000, &seed);
    write_whole_file("whole", original.data, original.size);

    for (huf_method method = HUF_METHOD_CLASSIC; method <= HUF_METHOD_BEST; method++) {
        huf_options options = HUF_OPTIONS_INIT;
        huf_report report = HUF_REPORT_INIT;
        options.method = method;
        options.flags = HUF_REPLACE;
        check_note("%s", huf_method_name(method));
        CHECK(huf_compress_file("whole", "a.jpg.HUF", &options, &report) == HUF_OK);

        /* A classic file that is cut may happen to end well. */
        off_t size = (off_t)report.output_size * 9 / 10;
        do
            CHECK(truncate("a.jpg.HUF", size--) == 0);
        while (huf_decompress_file("a.jpg.HUF", "/dev/null",
                                   &(huf_options){sizeof options, .flags = HUF_WRITE_INTO},
                                   NULL) >= 0);

        g_autoptr(RamureJob) job = run_job(OPERATION_DECOMPRESS, "a.jpg.HUF");
        CHECK_TAKEN(list_folder(), "a.jpg.HUF whole");
        do_at(job, 0, COMMAND_SALVAGE);
        CHECK_INT(item_state(item_at(job, 0)), ITEM_DONE_WITH_WARNING);
        do_at(job, 0, COMMAND_RESTORE_NAME);

        AUTO_BYTES part = read_whole_file("a (part).jpg");
        CHECK(part.size > original.size * 6 / 10 && part.size < original.size);
        CHECK(memcmp(part.data, original.data, part.size) == 0 && remove("a (part).jpg") == 0);
    }
}

TEST(a_file_that_is_cut_before_its_first_byte_says_so)
{
    huf_options checked = HUF_OPTIONS_INIT;
    checked.method = HUF_METHOD_CHECKED;
    write_text_file("a", SPELL);
    CHECK(huf_compress_file("a", "a.HUF", &checked, NULL) == HUF_OK && truncate("a.HUF", 15) == 0);
    g_autoptr(RamureJob) job = run_job(OPERATION_SALVAGE, "a.HUF");
    CHECK_TAKEN(details_at(job, 0),
                "“a.HUF” is damaged: it is cut short. Nothing of it can be read.");
    CHECK_TAKEN(list_folder(), "a a.HUF");
}
