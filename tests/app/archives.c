/* Packing a folder, and unpacking an archive, a hostile one included. */
#include "job-driving.h"

#include "app/archive/archive.h"
#include "app/archive/removal.h"
#include "huf/huf-internal.h"

#include <archive.h>
#include <archive_entry.h>
#include <signal.h>
#include <sys/resource.h>

static void shell(const char *command)
{
    check_note("%s", command);
    CHECK(system(command) == 0);
}

/* Each member is a letter for its kind, its path, and for a link ">" and its destination: "f" is a
 * file that holds its own path, "s" one that is set-user-ID, "d" a folder, "l" a symbolic link, "h"
 * a hard link, "c" a device and "p" a pipe. */
static void write_archive(const char *path, const char *members)
{
    static const mode_t modes[] = {
        ['f'] = AE_IFREG | 0644, ['s'] = AE_IFREG | 06755, ['d'] = AE_IFDIR | 0750,
        ['l'] = AE_IFLNK | 0777, ['h'] = AE_IFREG | 0666,  ['c'] = AE_IFCHR | 0666,
        ['p'] = AE_IFIFO | 0666};
    g_auto(GStrv) list = g_strsplit(members, " ", -1);
    struct archive *tar = archive_write_new();
    huf_options options = HUF_OPTIONS_INIT;

    archive_write_set_format_pax(tar);
    CHECK(archive_write_open_filename(tar, "plain.tar") == ARCHIVE_OK);
    for (char **member = list; *member; member++) {
        g_auto(GStrv) names = g_strsplit(*member + 1, ">", 2);
        struct archive_entry *header = archive_entry_new();
        unsigned char kind = (unsigned char)**member;
        size_t size = kind == 'f' || kind == 's' ? strlen(names[0]) : 0;

        archive_entry_set_pathname(header, names[0]);
        archive_entry_set_mode(header, modes[kind]);
        archive_entry_set_size(header, (la_int64_t)size);
        if (names[1])
            (kind == 'h' ? archive_entry_set_hardlink : archive_entry_set_symlink)(header,
                                                                                   names[1]);
        CHECK(archive_write_header(tar, header) == ARCHIVE_OK);
        archive_write_data(tar, names[0], size);
        archive_entry_free(header);
    }
    archive_write_free(tar);
    options.method = HUF_METHOD_CHECKED;
    options.flags = HUF_REPLACE;
    CHECK(huf_compress_file("plain.tar", path, &options, NULL) == HUF_OK &&
          remove("plain.tar") == 0);
}

static char *unpack(const char *path)
{
    g_autoptr(RamureJob) job = run_job(OPERATION_UNPACK, path);

    return details_at(job, 0);
}

static mode_t mode_of(const char *path)
{
    struct stat info;

    CHECK(lstat(path, &info) == 0);
    return info.st_mode & 07777;
}

#define LISTING "find . -printf '%p %y %m %n %l %Ts\\n' | sort"

TEST(a_folder_comes_back_with_its_hidden_files_empty_folders_links_modes_and_dates)
{
    act_as_ordinary_user(true);
    write_files("F/a F/.hidden F/.huf-mine F/locked/b F/caf\xE9 F/new\nline", "text");
    act_as_ordinary_user(false);
    shell("cd F && mkdir empty && ln a second && ln -s /etc/passwd out && ln -s no dangling && "
          ": >nothing && long=$(printf %0200d 1) && mkdir $long && seq 300000 >$long/$long && "
          "chmod 751 a && chmod 555 locked && chmod 2775 empty && "
          "touch -h -d 2001-02-03 a empty locked out . && chmod 555 . && " LISTING " >../listing");

    act_as_ordinary_user(true);
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "F");
    CHECK_TAKEN(details_at(job, 0), "A folder of 11 files. It is compressed by the Checked method. "
                                    "Whoever receives it opens it with Ramure.");
    CHECK_TAKEN(unpack("F.tar.HUF"), "A folder of 11 files.");
    act_as_ordinary_user(false);
    shell("cd 'F (2)' && " LISTING " | cmp ../listing && diff -r --no-dereference . ../F");

    CHECK(huf_decompress_file("F.tar.HUF", "F.tar", NULL, NULL) == HUF_OK);
    shell("mkdir by-tar && tar -C by-tar -xpf F.tar 2>errors && ! test -s errors && "
          "cd by-tar/F && " LISTING " | cmp ../../listing && diff -r --no-dereference . ../../F");
    shell("chmod -R u+w .");
}

TEST(an_archive_is_no_more_open_than_its_folder)
{
    write_files("private/a", "secret");
    CHECK(chmod("private", 0700) == 0);
    g_object_unref(run_job(OPERATION_PACK, "private"));
    CHECK_INT(mode_of("private.tar.HUF"), 0600);
}

TEST(what_cannot_be_packed_is_named)
{
    write_files("F/a G/closed", "text");
    CHECK(mkfifo("F/pipe", 0644) == 0 && chmod("G/closed", 0) == 0);
    act_as_ordinary_user(true);
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "F G");
    act_as_ordinary_user(false);
    CHECK_TAKEN(details_at(job, 0), "A folder of 2 files. It is compressed by the Checked method. "
                                    "Whoever receives it opens it with Ramure. "
                                    "Left out, as a device, a pipe or a socket: “F/pipe”.");
    CHECK_TAKEN(details_at(job, 1), "Cannot read “G/closed”: permission is denied.");
    CHECK_TAKEN(list_folder(), "F F.tar.HUF G");
}

static void grow_file(void *path, uint64_t done, uint64_t total)
{
    CHECK(truncate(path, 300000 + (off_t)done) == 0);
}

TEST(a_file_that_changes_while_it_is_packed_is_an_error)
{
    huf_options options = HUF_OPTIONS_INIT;
    write_files("F/log", "text");
    options.progress = grow_file;
    options.context = (char[]){"F/log"};

    ArchiveResult result = pack_folder("F", (FolderTotals){.size = 1 << 30}, "F.tar.HUF", &options);
    CHECK_INT(result.problem->status, HUF_ERROR_SOURCE_CHANGED);
    CHECK_TEXT(result.problem->file, "F/log");
    CHECK_TAKEN(list_folder(), "F");
    problem_free(result.problem);
}

TEST(an_archive_may_be_written_inside_its_own_folder)
{
    g_autoptr(GFile) inside = g_file_new_for_path("F");
    write_files("F/a", "text");
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "F");
    ramure_job_change_folder(job, inside);
    run_until_at_rest(job);
    CHECK_TAKEN(unpack("F/F.tar.HUF"), "A folder of 1 file.");
}

TEST(the_folder_has_the_name_of_its_lone_top_or_else_of_the_archive)
{
    const char *const cases[][3] = {
        {"x.tar.HUF", "dF fF/a", "F/a"},     {"x.tar.HUF", "fF/sub/a", "F/sub/a"},
        {"x.tar.HUF", "fa fF/b", "x/F/b"},   {"x.TAR(1).huf", "fa", "x/a"},
        {"x.tar.HUF", "d. f./F/a", "x/F/a"}, {"x.tar.HUF", "f.ssh/key", "x/.ssh/key"},
        {".x.tar.HUF", "f.x/a", ".x/a"},     {"x.tar.HUF", "lF>/tmp", "x/F"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *top = g_strndup(cases[i][2], strcspn(cases[i][2], "/"));

        check_note("%s", cases[i][1]);
        write_archive(cases[i][0], cases[i][1]);
        g_free(unpack(cases[i][0]));
        CHECK(exists(cases[i][2]) && remove(cases[i][0]) == 0 && remove_with_contents(top) == 0);
        CHECK_TAKEN(list_folder(), "");
    }
}

TEST(a_name_that_is_taken_even_by_an_empty_folder_is_not_used)
{
    write_archive("F.tar.HUF", "fF/a");
    CHECK(mkdir("F", 0755) == 0 && symlink("nowhere", "F (2)") == 0);
    g_free(unpack("F.tar.HUF"));
    CHECK(exists("F (3)/a") && rmdir("F") == 0);
}

TEST(what_is_unsafe_never_takes_effect_and_is_named)
{
    g_autofree char *here = g_get_current_dir();
    g_autofree char *members = g_strdup_printf(
        "fgood f../../up f%s/absolute fa/../b lout>%s fout/through dout/sub cdevice ppipe ssetuid "
        "hhard>../../victim hlinked>out/victim hlost>device lover>%s/victim fover",
        here, here, here);
    g_autofree char *wanted = g_strdup_printf(
        "A folder of 4 files. Left out, for a path that leads outside the folder: “../../up”, "
        "“%s/absolute”, “a/../b”, “hard”. Left out, for a path that goes through a link: "
        "“out/through”, “out/sub/”, “linked”. Left out, as a device, a pipe or a socket: “device”, "
        "“pipe”. Unpacked without the set-user-ID or set-group-ID bit: “setuid”. Left out, as a "
        "link "
        "that cannot be made here: “lost”. Unpacked over an earlier file of the same name: “over”.",
        here);
    write_text_file("victim", "mine");
    write_archive("x.tar.HUF", members);

    g_autoptr(RamureJob) job = run_job(OPERATION_UNPACK, "x.tar.HUF");
    CHECK_TAKEN(details_at(job, 0), wanted);
    CHECK_INT(ramure_job_get_exit_status(job), EXIT_WARNING);
    CHECK_TAKEN(list_folder(), "victim x x.tar.HUF");
    CHECK_TAKEN(read_text_file("victim"), "mine");
    CHECK_INT(mode_of("x/setuid"), 0755);
    shell("test \"$(echo $(ls x))\" = 'good out over setuid'");
}

TEST(no_order_of_members_and_links_reaches_outside)
{
    const char *const paths[] = {"a", "b", "a/a", "a/b", "b/victim", "a/b/victim", ".", "a/.."};
    const char *const destinations[] = {"..", "../..",    "../../..", "../../victim",
                                        "a",  "b/victim", "."};
    uint64_t seed = 1;
    guint unpacked = 0;

    write_files("victim box/victim", "mine");
    for (int turn = 0; turn < 300; turn++) {
        g_autoptr(GString) members = g_string_new("fc");

        for (int i = 0; i < 6; i++) {
            char kind = "fdllh"[random_below(&seed, 5)];

            g_string_append_printf(members, " %c%s", kind, RANDOM_CHOICE(&seed, paths));
            if (kind == 'l' || kind == 'h')
                g_string_append_printf(members, ">%s", RANDOM_CHOICE(&seed, destinations));
        }
        check_note("%s", members->str);
        write_archive("box/x.tar.HUF", members->str);

        uint64_t stamp = folder_measure(".", NULL).stamp;
        g_free(unpack("box/x.tar.HUF"));
        unpacked += remove_with_contents("box/x") == 0;
        CHECK_INT(folder_measure(".", NULL).stamp, stamp);
    }
    CHECK(unpacked > 50);
}

TEST(many_omissions_are_counted)
{
    g_autoptr(GString) members = g_string_new("fa");
    for (int i = 0; i < 23; i++)
        g_string_append_printf(members, " c%d", i);
    write_archive("x.tar.HUF", members->str);

    g_autofree char *details = unpack("x.tar.HUF");
    CHECK(g_str_has_suffix(details, "“18”, “19” and 3 others."));
}

TEST(both_ways_have_the_same_limit_on_depth)
{
    g_autoptr(GString) path = g_string_new("F");
    for (int depth = 1; depth < MAX_FOLDER_DEPTH; depth++)
        g_string_append(path, "/d");
    g_string_append(path, "/a");
    write_files(path->str, "text");
    g_object_unref(run_job(OPERATION_PACK, "F"));
    CHECK_TAKEN(unpack("F.tar.HUF"), "A folder of 1 file.");

    CHECK(remove(path->str) == 0 && mkdir(path->str, 0755) == 0 && remove("F.tar.HUF") == 0);
    g_autoptr(RamureJob) job = run_job(OPERATION_PACK, "F");
    CHECK_TAKEN(details_at(job, 0), "“F” holds folders more than 256 levels deep.");
    write_archive("x.tar.HUF", g_string_prepend_c(path, 'd')->str);
    CHECK_TAKEN(unpack("x.tar.HUF"), "“x.tar.HUF” holds folders more than 256 levels deep.");
    CHECK_TAKEN(list_folder(), "F F (2) x.tar.HUF");
}

/* Members that are left out count too, and cost no disk. */
static int read_endless_tar(void *header, void *buffer, size_t capacity, size_t *size)
{
    static unsigned count;

    *size = count++ <= MAX_MEMBERS ? 512 : 0;
    memcpy(buffer, header, *size);
    return 0;
}

TEST(an_archive_of_too_many_members_is_refused)
{
    shell("mkfifo pipe && tar -cf one.tar pipe && rm pipe");

    AUTO_BYTES tar = read_whole_file("one.tar");
    huf_options options = HUF_OPTIONS_INIT;
    huf_source endless = {read_endless_tar, .context = tar.data};
    struct stat model;
    options.method = HUF_METHOD_CHECKED;
    CHECK(stat(".", &model) == 0);
    CHECK(huf_compress_to_file(&endless, &model, "x.tar.HUF", &options, NULL, &(int){0}) == HUF_OK);
    CHECK_TAKEN(unpack("x.tar.HUF"), "“x.tar.HUF” holds more than 1000000 files and folders.");
    CHECK_TAKEN(list_folder(), "one.tar x.tar.HUF");
}

static void pack_numbers(void)
{
    shell("mkdir F && seq 1000 >F/a && seq 400000 >F/b && seq 1000 >F/c");
    g_object_unref(run_job(OPERATION_PACK, "F"));
    CHECK(rename("F", "original") == 0);
}

TEST(damage_anywhere_leaves_nothing)
{
    pack_numbers();

    AUTO_BYTES whole = read_whole_file("F.tar.HUF");
    for (size_t place = whole.size - 1; place > 12; place = place * 2 / 5) {
        check_note("at %zu", place);
        write_whole_file("F.tar.HUF", whole.data, place);
        CHECK_TAKEN(unpack("F.tar.HUF"), "“F.tar.HUF” is damaged: it is cut short.");
        whole.data[place] ^= 1;
        write_whole_file("F.tar.HUF", whole.data, whole.size);
        whole.data[place] ^= 1;

        g_autofree char *details = unpack("F.tar.HUF");
        CHECK(g_str_has_prefix(details, "“F.tar.HUF” is damaged: "));
        CHECK_TAKEN(list_folder(), "F.tar.HUF original");
    }
}

TEST(a_cut_archive_gives_its_whole_files_if_asked)
{
    pack_numbers();
    CHECK(truncate("F.tar.HUF", 100000) == 0);
    g_autoptr(RamureJob) job = run_job(OPERATION_UNPACK, "F.tar.HUF");
    do_at(job, 0, COMMAND_SALVAGE);
    CHECK_TAKEN(
        details_at(job, 0),
        "A folder of 1 file. “F.tar.HUF” is damaged: it is cut short. Left out, as it is not "
        "whole: “F/b”. This is the part that could be read.");
    shell("cmp original/a 'F (part)/a' && test $(ls 'F (part)') = a");
}

TEST(a_tar_that_was_cut_before_it_was_compressed_is_damaged)
{
    shell("seq 9000 >a && tar -cf - a | head -c 20000 >x.tar && rm a");
    g_object_unref(run_job(OPERATION_COMPRESS, "x.tar"));

    g_autofree char *details = unpack("x.tar.HUF");
    CHECK(g_str_has_prefix(details, "The tar archive in “x.tar.HUF” is damaged ("));
    CHECK_TAKEN(list_folder(), "x.tar x.tar.HUF");
}

TEST(a_disk_that_takes_no_more_leaves_nothing_either_way)
{
    struct rlimit usual;
    pack_numbers();
    signal(SIGXFSZ, SIG_IGN);
    CHECK(getrlimit(RLIMIT_FSIZE, &usual) == 0);
    CHECK(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, usual.rlim_max}) == 0);
    g_autofree char *details = unpack("F.tar.HUF");
    g_autoptr(RamureJob) packing = run_job(OPERATION_PACK, "original");
    CHECK(setrlimit(RLIMIT_FSIZE, &usual) == 0);

    CHECK_TEXT(details, "Cannot write “F/b”: the file is larger than this disk or account allows.");
    CHECK_INT(item_state(item_at(packing, 0)), ITEM_FAILED);
    CHECK_TAKEN(list_folder(), "F.tar.HUF original");
}

/* It also sees that nothing shows before the end. */
static bool cancel_after_some(void *calls_left)
{
    CHECK(!exists("F") && !exists("original.tar.HUF"));
    return g_atomic_int_add((int *)calls_left, -1) <= 0;
}

TEST(a_cancel_at_any_moment_leaves_nothing_either_way)
{
    pack_numbers();
    for (int packs = 0; packs <= 1; packs++) {
        for (int calls = 0, has_ended = 0; !has_ended; calls += 3) {
            huf_options options = HUF_OPTIONS_INIT;
            options.cancelled = cancel_after_some;
            options.context = &(int){calls};

            ArchiveResult result =
                packs ? pack_folder("original", (FolderTotals){0}, "original.tar.HUF", &options)
                      : unpack_archive("F.tar.HUF", NULL, ".", &options);
            has_ended = !result.problem;
            CHECK(has_ended ? calls > 9 : problem_is_cancellation(result.problem));
            CHECK(!has_ended || remove_with_contents(packs ? "original.tar.HUF" : "F") == 0);
            wait_for_removals();
            CHECK_TAKEN(list_folder(), "F.tar.HUF original");
            problem_free(result.problem);
            g_free(result.path);
            g_free(result.omissions);
        }
    }
}

TEST(the_tars_of_other_programs_are_read_sparse_and_joined_ones_too)
{
    shell("mkdir F && truncate -s 3M F/holes && echo middle >>F/holes && truncate -s 5M F/holes && "
          "echo a >F/été && echo b >F/b && tar -S -cf x.tar F/holes F/holes && "
          "tar --format=pax -cf - F/été >>x.tar && tar --format=v7 -cf - F/b >>x.tar");
    g_object_unref(run_job(OPERATION_COMPRESS, "x.tar"));
    g_free(unpack("x.tar.HUF"));
    shell("diff -r F 'F (2)'");
}

TEST(only_an_archive_by_both_name_and_contents_is_unpacked)
{
    write_huf("text.tar.HUF", "no tar");
    write_archive("comic.cbt.HUF", "fa");
    write_archive("plain.tar.HUF", "fa");
    g_object_unref(run_job(OPERATION_UNPACK, "text.tar.HUF comic.cbt.HUF"));
    g_object_unref(run_job(OPERATION_DECOMPRESS, "plain.tar.HUF"));
    CHECK_TAKEN(list_folder(),
                "comic.cbt.DEC comic.cbt.HUF plain.tar.DEC plain.tar.HUF text.tar.DEC "
                "text.tar.HUF");
}
