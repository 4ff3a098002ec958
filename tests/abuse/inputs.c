#include "inputs.h"

#include "check.h"
#include "moves.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *const files[] = {
    "<b>&\033[31m", "all",      "huge", "empty", "missing", "folder", "bad.HUF",
    "deep.HUF",     "lone.HUF", "kept", "a.gz",  "a.gz",    "cut.gz", "duke.hf",
};

GFile *any_input(void)
{
    return g_file_new_for_path(ONE_OF(files));
}

char *lent_path(const char *name)
{
    return g_build_filename(g_get_user_runtime_dir(), "doc", "1f2e", name, NULL);
}

static void copy_in(const char *path, const char *name)
{
    AUTO_BYTES content = read_whole_file(path);
    write_whole_file(name, content.data, content.size);
}

/* The second member of the gzip file has a tree that it never uses. */
static void write_others(void)
{
    AUTO_BYTES text = read_whole_file(VECTORS "/../kept/original.txt");
    AUTO_BYTES first = gzip_bytes(text, 6, 0);
    AUTO_BYTES second = gzip_bytes((Bytes){text.data, 3}, 6, 0);
    g_autoptr(GByteArray) both = g_byte_array_new();

    g_byte_array_append(both, first.data, (guint)first.size);
    g_byte_array_append(both, second.data, (guint)second.size);
    write_whole_file("a.gz", both->data, both->len);
    write_whole_file("cut.gz", first.data, first.size / 2);
    write_whole_file("duke.hf", "\xFA\xCE\x82\x01\x4C\x26\x01\x31\x27\x24\xC7\x32\x2E\x73\xD7\x20",
                     16);
}

static void write_lent(const char *name)
{
    g_autofree char *path = lent_path(name);
    g_autofree char *folder = g_path_get_dirname(path);

    CHECK(g_mkdir_with_parents(folder, 0700) == 0);
    write_text_file(path, name);
}

void write_inputs(void)
{
    write_text_file(files[0], "<b>abra & cadabra</b>");
    write_text_file("empty", "");
    write_text_file("huge", "x");
    CHECK(truncate("huge", 300000000) == 0);
    copy_in(VECTORS "/exact-all-256.DEC", "all");
    copy_in(VECTORS "/bad-tree-cut.HUF", "bad.HUF");
    copy_in(VECTORS "/warn-depth-255.HUF", "deep.HUF");
    copy_in(VECTORS "/exact-one-symbol.HUF", "lone.HUF");
    copy_in(VECTORS "/../kept/v1-best.HUF", "kept");
    write_others();
    write_text_file("twice", "abracadabra");
    write_text_file("twice.HUF", "");
    CHECK(mkdir("folder", 0700) == 0 && mkfifo("silent", 0600) == 0);
    write_text_file("folder/a", "abracadabra");
    copy_in("lone.HUF", "folder/b.HUF");
    CHECK(open("silent", O_RDWR | O_CLOEXEC) >= 0); /* so that its reader waits for ever */
    write_lent("first");
    write_lent("second");
}
