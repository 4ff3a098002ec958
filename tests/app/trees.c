/* A session on the trees inside a file, and on another course's file, with no display. */
#include "check.h"
#include "samples.h"
#include "sessions.h"

#include "app/model/bit-reading.h"
#include "sources/summary.h"

#include <zlib.h>

static void write_gzip(const char *path, size_t size, size_t bytes_cut)
{
    uint64_t seed = 1;
    AUTO_BYTES data = sample_bytes(SAMPLE_SKEWED, size, &seed);
    AUTO_BYTES file = gzip_bytes(data, 6, Z_DEFAULT_STRATEGY);

    write_whole_file(path, file.data, file.size - bytes_cut);
}

TEST(a_file_shows_its_own_bytes_and_then_the_stored_tree_whatever_the_preferred_rule)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    write_gzip("a.gz", 5000, 0);
    g_object_set(session, "preferred-rule", "heap", NULL);
    open_file(session, "a.gz");

    const ForeignFile *trees = ramure_session_get_outcome(session)->trees->file;
    CHECK(trees && trees->tree_count == 3);
    CHECK_INT(code_of(session)->weights->total, trees->size);
    SET(session, "tree", 2);
    CHECK(code_of(session)->construction == &stored_construction &&
          ramure_session_can_convert(session));
    CHECK_INT(code_of(session)->bits, trees->trees[1].bits);
    CHECK(ramure_session_get_outcome(session)->trees->file == trees);
    SET(session, "tree", 0);
    CHECK(!comes_from(code_of(session), ORIGIN_EMBEDDED) &&
          code_of(session)->construction == &heap_rule);
    open_typed(session, SOURCE_TEXT, "ab");
    CHECK(!ramure_session_get_outcome(session)->trees);
}

TEST(a_file_that_changes_is_listed_again)
{
    g_autoptr(RamureSession) session = ramure_session_new();

    write_gzip("a.gz", 5000, 0);
    open_file(session, "a.gz");
    SET(session, "tree", 2);
    CHECK(!summary_is_damaged(code_of(session)));
    write_gzip("a.gz", 5000, 99);
    ramure_session_reload_file(session);
    finish_loading(session);
    CHECK(summary_is_damaged(code_of(session)) && comes_from(code_of(session), ORIGIN_EMBEDDED));
    CHECK(strstr(code_of(session)->notice, "is cut short at byte"));

    SET(session, "tree", 9);
    CHECK_INT(ramure_session_get_state(session), SESSION_FAILED);
    ramure_session_go_back(session);
    CHECK_INT(ramure_session_get_setup(session)->source.tree, 2);
}

TEST(a_tree_past_those_that_are_kept_is_read_again)
{
    const unsigned members = 3500; /* each has the 320 leaves of the fixed trees */
    g_autoptr(RamureSession) session = ramure_session_new();
    g_autoptr(GByteArray) file = g_byte_array_new();
    AUTO_BYTES member = gzip_bytes((Bytes){(uint8_t *)"aab", 3}, 6, Z_FIXED);

    for (unsigned i = 0; i < members; i++)
        g_byte_array_append(file, member.data, (guint)member.size);
    write_whole_file("a.gz", file->data, file->len);
    open_file(session, "a.gz");
    CHECK(!ramure_session_get_outcome(session)->trees->file->trees[2 * members - 2].leaves);
    SET(session, "tree", 2 * members - 1);
    CHECK_TEXT(code_of(session)->ranked[0]->label, "a");
    CHECK_INT(code_of(session)->weights->total, 4);
}

TEST(another_format_can_be_chosen)
{
    /* Princeton's lone leaf "z", with the length 3. */
    static const uint8_t file[] = {0xBD, 0, 0, 0, 0x01, 0x80};
    g_autoptr(RamureSession) session = ramure_session_new();

    write_whole_file("z.huf", file, sizeof file);
    open_file(session, "z.huf");
    CHECK_INT(ramure_session_get_state(session), SESSION_FAILED);
    SET(session, "from", "princeton");
    CHECK_INT(code_of(session)->weights->text.byte_counts['z'], 3);
    CHECK_TAKEN(summary_remark(code_of(session), NULL), "This file is in Princeton’s format.");
}

TEST(a_flip_takes_the_bit_that_is_shown_even_where_bytes_are_read_backwards)
{
    /* Stanford's "abb". */
    static const uint8_t file[] = {0xA7, 0x6B, 0x10, 0xC5, 1, 'a', 'b', 6, 0x31};
    g_autoptr(RamureSession) session = ramure_session_new();

    write_whole_file("a.huff", file, sizeof file);
    open_file(session, "a.huff");

    RamureBitReading *reading =
        ramure_document_get_bit_reading(ramure_session_get_document(session));
    gtk_adjustment_set_value(ramure_bit_reading_get_steps(reading), 67);
    CHECK_TAKEN(ramure_bit_reading_describe(reading),
                "0 reaches a leaf: write a, and go back to the root.");
    ramure_bit_reading_flip(reading);
    CHECK_TAKEN(ramure_bit_reading_describe(reading),
                "1 reaches a leaf: write b, and go back to the root.");
}
