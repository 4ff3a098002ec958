/* What a compressed file is said to hold, and what Open It hands to another application. */
#include "job-driving.h"

#include "app/contents/contents.h"
#include "app/contents/viewing-copy.h"

#include <fcntl.h>

#define BYTES_OF(text) ((Bytes){(uint8_t *)(text), sizeof(text) - 1})
#define JPEG BYTES_OF("\xFF\xD8\xFF\xE0\0\x10JFIF\0\1")
#define PNG BYTES_OF("\x89PNG\r\n\x1A\n\0\0\0\rIHDR")
#define PROGRAM BYTES_OF("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\2\0>\0")
#define ZIP BYTES_OF("PK\3\4\x14\0\0\0\0\0")
#define NOISE BYTES_OF("\3\x91\0\xF2\7\1")
#define TEXT BYTES_OF("Some words.\n")

static void use_own_cache(void)
{
    /* GLib reads the variable once, and each test has a folder of its own. */
    g_setenv("XDG_CACHE_HOME", "/proc/self/cwd/cache", TRUE);
    CHECK(g_str_has_prefix(g_get_user_cache_dir(), "/proc/self/cwd"));
}

static char *open_it(const char *name, Bytes bytes, Problem **problem)
{
    use_own_cache();
    write_whole_file("plain", bytes.data, bytes.size);
    CHECK(chmod("plain", 0755) == 0);
    remove("a.HUF");
    CHECK(huf_compress_file("plain", "a.HUF", NULL, NULL) == HUF_OK);
    return prepare_for_viewing(&(Source){SOURCE_HUF, "a.HUF", .name = name}, NULL, problem);
}

TEST(each_file_has_its_kind_and_none_is_opened_as_a_program)
{
    const struct {
        const char *name;
        Bytes bytes;
        const char *kind;
        const char *opened_as; /* NULL if it is not opened */
    } cases[] = {
        {"photo.jpg", JPEG, "a JPEG picture", "photo.jpg"},
        {"photo", JPEG, "a JPEG picture", "photo"},
        {"photo.jpg", PNG, "a PNG picture", "photo_jpg"},
        {"photo.jar", JPEG, "a JPEG picture", "photo_jar"},
        {"photo.jpg", NOISE, "a file", NULL},
        {"photo.jpg", TEXT, "a text", "photo.jpg.txt"},
        {"photo.jpg", PROGRAM, "a program", NULL},
        {"notes.txt", TEXT, "a text", "notes.txt"},
        {"notes.txt", PROGRAM, "a program", NULL},
        {"marks.csv", TEXT, "a table", "marks.csv"},
        {"report.odt", ZIP, "a document", "report.odt"},
        {"a.zip", ZIP, "a ZIP archive", "a.zip"},
        {"game.jar", ZIP, "a file", NULL},
        {"setup.exe", BYTES_OF("MZ\x90\0\3\0"), "a program", NULL},
        {"run", BYTES_OF("#!/bin/sh\nrm a\n"), "a text", "run.txt"},
        {"run.py", TEXT, "a text", "run.py.txt"},
        {"a.desktop", BYTES_OF("[Desktop Entry]\nExec=rm a\n"), "a text", "a.desktop.txt"},
        {"a.flatpakref", BYTES_OF("[Flatpak Ref]\nName=a\n"), "a text", "a.flatpakref.txt"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        AUTO_PROBLEM *problem = NULL;
        g_autofree char *path = open_it(cases[i].name, cases[i].bytes, &problem);
        struct stat info;

        check_note("row %zu, %s", i, cases[i].name);
        CHECK_TEXT(guess_file_kind(cases[i].name, cases[i].bytes)->phrase, cases[i].kind);
        if (!cases[i].opened_as) {
            CHECK(!path && problem->code == PROBLEM_NOT_SAFE_TO_OPEN);
            continue;
        }
        CHECK(path && stat(path, &info) == 0 && (info.st_mode & 07777) == 0400);
        CHECK_TEXT(file_name_of(path), cases[i].opened_as);

        AUTO_BYTES copy = read_whole_file(path);
        CHECK(bytes_equal(copy, cases[i].bytes));
    }
}

TEST(an_output_is_opened_itself_only_if_that_is_safe)
{
    const char *const cases[][3] = {{"notes.txt", "notes.txt", NULL},
                                    {"notes.txt.DEC", "notes.txt", "notes.txt"},
                                    {"run.sh", "run.sh", "run.sh.txt"}};

    use_own_cache();
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        AUTO_PROBLEM *problem = NULL;

        write_text_file(cases[i][0], "words");

        g_autofree char *path = prepare_for_viewing(
            &(Source){SOURCE_FILE, cases[i][0], .name = cases[i][1]}, NULL, &problem);
        CHECK_TEXT(cases[i][2] ? file_name_of(path) : path, cases[i][cases[i][2] ? 2 : 0]);
        CHECK_TAKEN(read_text_file(path), "words");
    }
}

TEST(a_copy_goes_after_a_day)
{
    AUTO_PROBLEM *problem = NULL;
    g_autofree char *old = open_it("old.txt", TEXT, &problem);
    g_autofree char *recent = open_it("recent.txt", TEXT, &problem);
    g_autofree char *folder = g_path_get_dirname(old);

    CHECK(utimensat(AT_FDCWD, folder, (struct timespec[]){{0}, {.tv_sec = time(NULL) - 90000}},
                    0) == 0);
    remove_old_viewing_copies();
    CHECK(!exists(folder) && exists(recent));
}

static char *sentence_for(const char *name, Bytes start, uint64_t size)
{
    g_autofree char *inner = contents_name(name);

    return describe_contents(&(Contents){(char *)name, start, size, guess_file_kind(inner, start)});
}

TEST(the_sentence_gives_the_name_the_kind_and_the_size)
{
    uint8_t tar[512] = {'a', [257] = 'u', 's', 't', 'a', 'r'};

    CHECK_TAKEN(sentence_for("photo.jpg.HUF", JPEG, 5812),
                "“photo.jpg.HUF” holds “photo.jpg”, a JPEG picture of 5.8\u00A0kB.");
    CHECK_TAKEN(sentence_for("renamed.bin", TEXT, 12), "“renamed.bin” holds a text of 12 bytes.");
    CHECK_TAKEN(sentence_for("a.HUF", BYTES_OF(""), 0), "“a.HUF” holds an empty file.");
    CHECK_TAKEN(sentence_for("F.tar.HUF", (Bytes){tar, sizeof tar}, 999950),
                "“F.tar.HUF” holds a folder, as a tar archive of 1.0\u00A0MB.");
}
