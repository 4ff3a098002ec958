/* What each target of a drop says, and takes. */
#include "job-driving.h"

#include "app/jobs/drop.h"
#include "base/memory.h"

static void keep_drop(gpointer slot, gpointer drop)
{
    shared_set(slot, drop);
}

static Drop *sort(const char *names)
{
    g_autoptr(GPtrArray) files = files_named(names);
    Drop *drop = NULL;

    drop_sort(files, DROP_COUNTED, NULL, keep_drop, &drop);
    while (!drop)
        g_main_context_iteration(NULL, TRUE);
    return drop;
}

/* The words of a dimmed target are in brackets. */
static char *targets_for(const char *names, Naming naming)
{
    AUTO_SHARED Drop *drop = sort(names);
    char *text = NULL;

    for (Zone zone = ZONE_LOOK; zone <= ZONE_DECOMPRESS; zone++) {
        g_autofree char *words = drop_describe(drop, zone, naming);

        append_part(&text, " | ", format(drop->files[zone]->len > 0 ? "%s" : "[%s]", words));
    }
    return text;
}

TEST(each_target_says_what_it_would_do_or_why_it_would_not)
{
    const char *const cases[][2] = {
        {"a", "Its tree, histogram and codes | “a” into “a.HUF” | [No .HUF file in here]"},
        {"a.HUF", "Its tree, histogram and codes | “a.HUF” into “a.HUF.HUF”\nfor a second time | "
                  "“a.HUF” into “a.DEC”"},
        {"a b c.huf d.tar.HUF",
         "4 files, each in a window of its own | 2 files, each into a .HUF\n2 left out as already "
         "compressed | 1 archive, into a folder\n1 compressed file\n2 left out as not compressed"},
        {"1 2 3 4 5 6 7 8 9",
         "[At most 8 files at a time] | 9 files, each into a .HUF | [No .HUF file in here]"},
        {"Project", "[A folder has no tree: open one of its files] | “Project” into "
                    "“Project.tar.HUF”\nwith 3 files inside | [No .HUF file in here]"},
        {"Project Inbox a",
         "[A folder has no tree: open one of its files] | 2 folders, each into a .tar.HUF\nwith 5 "
         "files inside\n1 file, into a .HUF | 1 compressed file inside, where it is\n2 left out as "
         "not compressed"},
    };

    write_files("Project/a Project/.hidden Project/sub/b Inbox/a Inbox/sub/b.HUF", "");
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++)
        CHECK_TAKEN(targets_for(cases[i][0], NAMING_DEC), cases[i][1]);

    g_autofree char *by_habit = targets_for("a.txt.HUF", NAMING_ORIGINAL);
    CHECK(g_str_has_suffix(by_habit, "“a.txt.HUF” into “a.txt”"));
}

TEST(compressed_files_are_left_out_of_a_mixed_drop_and_counted)
{
    write_files("a b.HUF c.hf F/a", "abracadabrara");
    AUTO_SHARED Drop *drop = sort("b.HUF a F c.hf");
    g_autoptr(RamureJob) job = ramure_job_new();

    ramure_job_add_files(job, drop->files[ZONE_COMPRESS], drop->left_out[ZONE_COMPRESS],
                         (Conversion){.operation = zone_operation(ZONE_COMPRESS)});
    run_until_at_rest(job);
    CHECK_TAKEN(heading_of(job), "2 files written, 2 left out as already compressed");
    CHECK_TAKEN(row_at(job, 2), "b.HUF | Left out |");
    CHECK_TAKEN(list_folder(), "F F.tar.HUF a a.HUF b.HUF c.hf");
    for (Command command = 0; command < COMMANDS; command++)
        CHECK(!item_offers(item_at(job, 2), command));
}
