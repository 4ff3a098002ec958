/* What the tests of jobs share: starting one, waiting for it, and reading it as its user would. */
#pragma once

#include "check.h"
#include "samples.h"

#include "app/jobs/job-text.h"

#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

/* The names have spaces between them. One with a colon is an address. */
static inline GPtrArray *files_named(const char *names)
{
    g_auto(GStrv) list = g_strsplit(names, " ", -1);
    GPtrArray *files = g_ptr_array_new_with_free_func(g_object_unref);

    for (char **name = list; *name; name++)
        g_ptr_array_add(files, strchr(*name, ':') ? g_file_new_for_uri(*name)
                                                  : g_file_new_for_path(*name));
    return files;
}

static inline void add_files(RamureJob *job, Operation operation, const char *names)
{
    g_autoptr(GPtrArray) files = files_named(names);

    ramure_job_add_files(job, files, NULL, (Conversion){.operation = operation});
}

static inline void run_until_at_rest(RamureJob *job)
{
    while (ramure_job_get_totals(job)->is_busy)
        g_main_context_iteration(NULL, TRUE);
}

static inline RamureJob *run_job(Operation operation, const char *names)
{
    RamureJob *job = ramure_job_new();

    add_files(job, operation, names);
    run_until_at_rest(job);
    return job;
}

static inline Item *item_at(RamureJob *job, guint position)
{
    CHECK(position < ramure_job_get_items(job)->len);
    return ramure_job_get_items(job)->pdata[position];
}

static inline void do_at(RamureJob *job, guint position, Command command)
{
    CHECK(item_offers(item_at(job, position), command));
    ramure_job_do(job, item_at(job, position), command);
    run_until_at_rest(job);
}

static inline void do_to_all(RamureJob *job, Command command)
{
    ramure_job_do_to_all(job, command);
    run_until_at_rest(job);
}

static inline char *heading_of(RamureJob *job)
{
    return describe_job(ramure_job_get_totals(job));
}

/* Returns "name | figures | details". */
static inline char *row_at(RamureJob *job, guint position)
{
    g_autofree char *name = describe_item_name(item_at(job, position));
    g_autofree char *figures = describe_item_figures(item_at(job, position), SIZES_ROUNDED);
    g_autofree char *details = describe_item_details(item_at(job, position));

    return g_strchomp(g_strjoin(" | ", name, figures, details, NULL));
}

static inline char *details_at(RamureJob *job, guint position)
{
    return describe_item_details(item_at(job, position));
}

static inline bool exists(const char *path)
{
    return lstat(path, &(struct stat){0}) == 0;
}

static inline void write_files(const char *names, const char *text)
{
    g_auto(GStrv) list = g_strsplit(names, " ", -1);

    for (char **name = list; *name; name++) {
        g_autofree char *folder = g_path_get_dirname(*name);

        CHECK(g_mkdir_with_parents(folder, 0755) == 0);
        write_text_file(*name, text);
    }
}

static inline void write_huf(const char *path, const char *text)
{
    write_text_file("plain", text);
    CHECK(huf_compress_file("plain", path, NULL, NULL) == HUF_OK && unlink("plain") == 0);
}

/* Root passes every check of permissions. */
static inline void act_as_ordinary_user(bool is_ordinary)
{
    if (getuid() == 0)
        CHECK((!is_ordinary || chmod(".", 0777) == 0) && seteuid(is_ordinary ? 65534 : 0) == 0);
}
