/* Labels, names, numbers and search. */
#include "analyses.h"

#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "code/code-columns.h"
#include "study/convert/conversion.h"

#include <string.h>

static Content content_of(const char *bytes, size_t size)
{
    uint64_t counts[256] = {0};
    huf_count_bytes(bytes, size, counts);
    return guess_content(counts, bytes, size);
}

TEST(the_kind_of_content_is_recognised)
{
    CHECK_INT(content_of("café", 5), CONTENT_UTF8_TEXT);
    CHECK_INT(content_of("caf\xE9", 4), CONTENT_SINGLE_BYTE_TEXT);
    CHECK_INT(content_of("\xA9\xC3", 2), CONTENT_SINGLE_BYTE_TEXT);
    CHECK_INT(content_of("a\0b", 3), CONTENT_BINARY);
}

TEST(bytes_have_visible_labels)
{
    CHECK_TAKEN(byte_label(' ', CONTENT_UTF8_TEXT), "␣");
    CHECK_TAKEN(byte_label('\n', CONTENT_UTF8_TEXT), "LF");
    CHECK_TAKEN(byte_label(0, CONTENT_BINARY), "00");
    CHECK_TAKEN(byte_label(0xE9, CONTENT_SINGLE_BYTE_TEXT), "é");
    CHECK_TAKEN(byte_label(0x9C, CONTENT_SINGLE_BYTE_TEXT), "œ");
    CHECK_TAKEN(byte_label(0xE9, CONTENT_UTF8_TEXT), "E9");
}

TEST(no_two_bytes_share_a_label)
{
    for (Content content = 0; content <= CONTENT_SINGLE_BYTE_TEXT; content++) {
        char *labels[256];
        for (size_t byte = 0; byte < 256; byte++) {
            labels[byte] = byte_label((uint8_t)byte, content);
            CHECK_TAKEN(utf8_printable(labels[byte]), labels[byte]);
            for (size_t other = 0; other < byte; other++)
                CHECK(strcmp(labels[byte], labels[other]) != 0);
        }
        for (size_t byte = 0; byte < 256; byte++)
            free(labels[byte]);
    }
}

TEST(outputs_are_named_by_the_rules)
{
    CHECK_TAKEN(output_path("d/a.txt", COMPRESS), "d/a.txt.HUF");
    CHECK_TAKEN(output_path("a.HUF", COMPRESS), "a.HUF.HUF");
    CHECK_TAKEN(output_path("a.txt.hUf", DECOMPRESS), "a.txt.DEC");
    CHECK_TAKEN(output_path("a.bin", DECOMPRESS), "a.bin.DEC");
    CHECK_TAKEN(proposed_path("a.txt.HUF", DECOMPRESS), "a.txt");
    CHECK_TAKEN(proposed_path("d/.HUF", DECOMPRESS), "d/.DEC");
    CHECK_TAKEN(numbered_path("d.x/notes.txt.HUF", 2), "d.x/notes (2).txt.HUF");
    CHECK_TAKEN(numbered_path("d.x/.profile.HUF", 3), "d.x/.profile (3).HUF");
}

TEST(a_name_cannot_command_a_terminal)
{
    CHECK_TAKEN(utf8_printable("a\033[2J\n\xFF\xC2\x9Bé"), "a\uFFFD[2J\uFFFD\uFFFD\uFFFDé");
}

TEST(a_small_share_never_reads_as_zero)
{
    CHECK_TAKEN(format_percent(0.431, 1), "43.1%");
    CHECK_TAKEN(format_percent(1e-7, 2), "<\u00A00.01%");
    CHECK_TAKEN(format_short_share(0.097), "9.7");
    CHECK_TAKEN(format_short_share(0.0004), "0.04");
}

TEST(search_finds_a_label_a_name_a_byte_or_a_code)
{
    AUTO_SHARED Code *code = analyse((Source){SOURCE_TEXT, .text = "a\n", .block = 1,
                                              .rule = &given_rule, .code = "a 1, LF 0110"});
    const Symbol *symbol = code_find(code, "LF");
    const char *const hits[] = {"", "lf", "feed", "10", "0x0A", "011"};
    const char *const misses[] = {"l", "1", "110", "tab"};
    for (size_t i = 0; i < LENGTH_OF(hits); i++)
        CHECK(symbol_matches(code, symbol, hits[i]));
    for (size_t i = 0; i < LENGTH_OF(misses); i++)
        CHECK(!symbol_matches(code, symbol, misses[i]));
}
