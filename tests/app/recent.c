/* Ramure's part of the desktop's list of recent files. */
#include "check.h"
#include "samples.h"

#include "app/desktop/recent-list.h"

#include <sys/stat.h>

#define LIST "data/recently-used.xbel"

static void add(const char *uri)
{
    g_autoptr(GFile) file = g_file_new_for_uri(uri);

    recent_list_add(LIST, file);
}

static char *ours(void)
{
    g_auto(GStrv) uris = recent_list_read(LIST);

    return g_strjoinv(" ", uris);
}

static void write_others_list(GDateTime *time)
{
    g_autoptr(GBookmarkFile) bookmarks = g_bookmark_file_new();

    for (const char *const *uri = (const char *[]){"file:///shared", "file:///theirs", NULL}; *uri;
         uri++) {
        g_bookmark_file_set_mime_type(bookmarks, *uri, "text/x-theirs");
        g_bookmark_file_set_application_info(bookmarks, *uri, "Editor", "editor %u", 3, time, NULL);
    }
    CHECK(mkdir("data", 0700) == 0 && g_bookmark_file_to_file(bookmarks, LIST, NULL));
}

TEST(a_new_list_is_private_and_has_the_newest_first)
{
    struct stat info;

    CHECK_TAKEN(ours(), "");
    add("file:///a");
    add("file:///b%20c");
    CHECK_TAKEN(ours(), "file:///b%20c file:///a");
    add("file:///a");
    CHECK_TAKEN(ours(), "file:///a file:///b%20c");
    CHECK(stat(LIST, &info) == 0);
    CHECK_INT(info.st_mode & 0777, 0600);
}

TEST(clearing_keeps_what_other_applications_know_of_the_same_files)
{
    g_autoptr(GDateTime) time = g_date_time_new_utc(2020, 1, 2, 3, 4, 5);
    g_autoptr(GBookmarkFile) after = g_bookmark_file_new();
    guint count = 0;

    write_others_list(time);
    add("file:///shared");
    add("file:///ours");
    CHECK_TAKEN(ours(), "file:///ours file:///shared");
    recent_list_forget(LIST, NULL);
    CHECK_TAKEN(ours(), "");

    CHECK(g_bookmark_file_load_from_file(after, LIST, NULL));
    CHECK_INT(g_bookmark_file_get_size(after), 2);
    CHECK(g_bookmark_file_get_application_info(after, "file:///shared", "Editor", NULL, &count,
                                               NULL, NULL));
    CHECK_INT(count, 3);
    CHECK_TAKEN(g_bookmark_file_get_mime_type(after, "file:///shared", NULL), "text/x-theirs");
}

TEST(only_the_files_before_the_limit_are_forgotten)
{
    add("file:///old");

    g_autoptr(GDateTime) now = g_date_time_new_now_utc();
    g_autoptr(GDateTime) before = g_date_time_add_days(now, -1);
    g_autoptr(GDateTime) after = g_date_time_add_days(now, 1);
    recent_list_forget(LIST, before);
    CHECK_TAKEN(ours(), "file:///old");
    recent_list_forget(LIST, after);
    CHECK_TAKEN(ours(), "");
}

TEST(a_list_that_cannot_be_read_is_not_written_over)
{
    CHECK(mkdir("data", 0700) == 0);
    write_text_file(LIST, "<xbel version=\"1.0\"><bookmark href=");
    add("file:///a");
    recent_list_forget(LIST, NULL);
    CHECK_TAKEN(read_text_file(LIST), "<xbel version=\"1.0\"><bookmark href=");
}
