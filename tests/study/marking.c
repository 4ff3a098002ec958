/* Students' files against their original: the grades, the usual mistakes, and the place of a fault.
 */
#include "analyses.h"
#include "classic-file.h"

#include "study/marking/check.h"
#include "study/marking/mistakes.h"

#include <string.h>

static Bytes bytes_of(const char *text)
{
    return (Bytes){(uint8_t *)text, strlen(text)};
}

static void check_finding(Bytes file, const char *original, Grade grade, const char *detail)
{
    Finding finding = check_bytes(file, NULL, bytes_of(original), NULL);

    if (!strstr(finding.detail, detail))
        CHECK_TEXT(finding.detail, detail);
    CHECK_INT(finding.grade, grade);
    free(finding.detail);
}

static void check_bits(const char *bits, const char *original, Grade grade, const char *detail)
{
    AUTO_BYTES file = pack_bits(bits);

    check_note("%s", bits);
    check_finding(file, original, grade, detail);
}

TEST(the_files_of_the_format_page_get_their_grades)
{
    check_finding(bytes_of("\x4b\x0a\xe4\xb1\x2c\x76\x46\x9c\xf6\x90"), "abracadabrara",
                  GRADE_IDENTICAL, "the same bytes");
    check_finding(bytes_of("\xab\x0a\xe4\xb1\x2c\x76\x46\x9c\xf6\x80"), "abracadabra", GRADE_RIGHT,
                  "another optimal tree");
    check_bits("", "", GRADE_IDENTICAL, "the same bytes");
    check_bits("001 101100001 000", "aaa", GRADE_RIGHT, "another optimal tree");
    check_bits("", "ab", GRADE_WRONG, "it stops short in the padding count, at bit 0");
}

TEST(each_grade_has_the_exit_status_of_the_guide)
{
    static const int statuses[] = {
        [GRADE_UNDAMAGED] = 0, [GRADE_DOUBTFUL] = 2,    [GRADE_DAMAGED] = 1,
        [GRADE_IDENTICAL] = 0, [GRADE_RIGHT] = 0,       [GRADE_TOO_LONG] = 2,
        [GRADE_WRONG] = 1,     [GRADE_NOT_CHECKED] = 1, [GRADE_UNDECODABLE] = 1,
    };
    for (Grade grade = 0; grade < LENGTH_OF(statuses); grade++)
        CHECK_INT(grade_exit_status(grade), statuses[grade]);
}

TEST(a_file_alone_is_sound_doubtful_damaged_or_unread)
{
    static const struct {
        const char *path;
        Grade grade;
    } cases[] = {
        {VECTORS "/exact-abracadabra.HUF", GRADE_UNDAMAGED},
        {VECTORS "/warn-tree-not-optimal.HUF", GRADE_DOUBTFUL},
        {VECTORS "/bad-tree-cut.HUF", GRADE_UNDECODABLE},
        {"missing.HUF", GRADE_NOT_CHECKED},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Finding finding = check_file(cases[i].path, NULL, NULL, NULL);
        CHECK_INT(finding.grade, cases[i].grade);
        free(finding.detail);
    }
}

TEST(a_file_of_the_checked_format_is_judged_by_what_it_holds)
{
    huf_options options = HUF_OPTIONS_INIT;
    void *data = NULL;
    size_t size = 0;
    options.method = HUF_METHOD_CHECKED;
    CHECK_INT(huf_compress_buffer("abc", 3, &data, &size, &options), HUF_OK);
    AUTO_BYTES file = {data, size};

    check_finding(file, "abc", GRADE_RIGHT, "holds the original");
    check_finding(file, "abd", GRADE_WRONG, "holds something else");
    check_finding(file, "ab", GRADE_WRONG, "holds something else");
    check_finding((Bytes){data, size - 1}, "abc", GRADE_WRONG, "it is cut short");
}

TEST(a_file_that_decodes_is_graded_by_the_cost_of_its_tree)
{
    size_t seen[GRADE_NOT_CHECKED + 1] = {0};
    uint64_t seed = 1;

    for (size_t round = 0; round < 100; round++) {
        size_t distinct = 2 + random_below(&seed, 5);
        AUTO_FREE char *text = random_text_with_ties(distinct, &seed);
        AUTO_FREE char *other_text = random_text_with_ties(distinct, &seed);
        AUTO_SHARED Code *students = analyse_text(other_text, all_rules[round % TIE_RULES]);
        AUTO_SHARED Code *ours = analyse_text(text, &lightest_left_rule);
        AUTO_CLASSIC_FILE file = classic_file_write(students->tree, text);
        AUTO_CLASSIC_FILE our_file = classic_file_write(ours->tree, text);

        size_t excess =
            file.data_bits - (size_t)optimal_cost(&ours->weights->text.byte_counts['a'], distinct);
        AUTO_FREE char *longer = format("is %zu bit%s longer", excess, excess == 1 ? "" : "s");
        Grade grade = excess > 0                                ? GRADE_TOO_LONG
                      : bytes_equal(file.bytes, our_file.bytes) ? GRADE_IDENTICAL
                                                                : GRADE_RIGHT;
        check_finding(file.bytes, text, grade, excess > 0 ? longer : "");
        seen[grade]++;
    }
    CHECK(seen[GRADE_IDENTICAL] > 3 && seen[GRADE_RIGHT] > 3 && seen[GRADE_TOO_LONG] > 3);
}

/* ---- Mistakes ---- */

/* Each takes the bits of a right file, and returns the file of a student who makes one mistake.
 * It has no data if that mistake would not show in this file. */
typedef Bytes Mistake(const ClassicFile *file, char *bits, uint64_t *seed);

static void invert(char *bit)
{
    *bit = *bit == '0' ? '1' : '0';
}

static Bytes reverse_each_byte(const ClassicFile *file, char *bits, uint64_t *seed)
{
    AUTO_FREE char *reversed = copy_string(bits);

    (void)file, (void)seed;
    for (size_t i = 0; bits[i]; i++)
        reversed[i] = bits[i ^ 7];
    return pack_bits(reversed);
}

static Bytes write_characters(const ClassicFile *file, char *bits, uint64_t *seed)
{
    /* Such a student may also leave out the padding, count none, and end the line. */
    if (random_below(seed, 2) == 0)
        return bytes_copy(bits, strlen(bits));

    char *line = format("000%.*s\n", (int)(file->header_bits + file->data_bits - 3), bits + 3);
    return bytes_of(line);
}

static Bytes miscount_padding(const ClassicFile *file, char *bits, uint64_t *seed)
{
    Bytes wrong = pack_bits(bits);

    (void)file;
    wrong.data[0] ^= (uint8_t)((1 + random_below(seed, 7)) << 5);
    return wrong;
}

static Bytes pad_a_whole_byte(const ClassicFile *file, char *bits, uint64_t *seed)
{
    AUTO_FREE char *longer = format("%s00000000", bits);

    (void)seed;
    return file->padding_bits == 0 ? pack_bits(longer) : (Bytes){0};
}

static Bytes swap_the_markers(const ClassicFile *file, char *bits, uint64_t *seed)
{
    (void)seed;
    for (size_t i = 0; i < file->field_count; i++)
        if (file->fields[i].kind == FIELD_INNER || file->fields[i].kind == FIELD_LEAF)
            invert(&bits[file->fields[i].start]);
    return pack_bits(bits);
}

static Bytes forget_to_flush(const ClassicFile *file, char *bits, uint64_t *seed)
{
    (void)seed;
    bits[strlen(bits) - 8] = '\0';
    return file->padding_bits > 0 ? pack_bits(bits) : (Bytes){0};
}

static void check_is_named(Mistake *mistake, const char *name)
{
    size_t made = 0;
    uint64_t seed = 2;

    for (size_t round = 0; round < 40; round++) {
        AUTO_FREE char *text = random_text_with_ties(4 + random_below(&seed, 20), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        AUTO_CLASSIC_FILE file = classic_file_write(code->tree, text);
        AUTO_FREE char *bits = unpack_bits(file.bytes);
        AUTO_BYTES wrong = mistake(&file, bits, &seed);
        if (!wrong.data)
            continue;

        check_finding(wrong, text, GRADE_WRONG, name);
        made++;

        /* With a second fault, undoing the mistake no longer gives the original. */
        text[0] = text[0] == 'a' ? 'b' : 'a';
        CHECK(!find_mistake(wrong, &(Original){bytes_of(text), NULL}));
    }
    CHECK(made >= 3);
}

TEST(reversed_bits_are_named)
{
    check_is_named(reverse_each_byte, "the bit order is reversed");
}

TEST(bits_written_as_characters_are_named)
{
    check_is_named(write_characters, "written as the characters 0 and 1");
}

TEST(a_wrong_padding_count_is_named)
{
    check_is_named(miscount_padding, "the padding count is wrong");
    check_is_named(pad_a_whole_byte, "the padding count is wrong");
}

TEST(swapped_markers_are_named)
{
    check_is_named(swap_the_markers, "markers are swapped");
}

TEST(a_missing_flush_is_named_only_if_the_last_byte_was_partial)
{
    check_is_named(forget_to_flush, "the last byte was not flushed");

    AUTO_BYTES cut = pack_bits("000 0 101100001 101100010 01");
    CHECK(!find_mistake(cut, &(Original){bytes_of("ababababab"), NULL}));
}

TEST(a_lone_leaf_with_no_count_is_named_for_a_text_of_that_byte)
{
    AUTO_BYTES file = pack_bits("100 101100001");
    AUTO_FREE char *text = NULL;

    for (size_t size = 1; size <= 20; size++) {
        append(&text, "a");
        check_finding(file, text, GRADE_WRONG, "a lone leaf has no count");
    }
    CHECK(!find_mistake(file, &(Original){bytes_of("bbb"), NULL}));
}

/* ---- The place of a fault ---- */

TEST(a_flipped_bit_is_placed_in_its_code_under_the_students_own_tree)
{
    uint64_t seed = 3;

    for (size_t round = 0; round < 100; round++) {
        AUTO_FREE char *text = random_text_with_ties(2 + random_below(&seed, 20), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        AUTO_CLASSIC_FILE file = classic_file_write(code->tree, text);
        size_t place = random_below(&seed, strlen(text));
        const Field *field = &file.fields[1 + code->tree->node_count + place];
        size_t bit = field->start + random_below(&seed, field->length);
        uint8_t right = file.bytes.data[bit / 8];

        bytes_flip_bit(file.bytes, bit);
        AUTO_FREE char *detail =
            format("first difference in the code of the original’s byte %zu "
                   "(%c), at bit %zu: byte %zu is 0x%02x, not 0x%02x",
                   place, text[place], bit, bit / 8, right ^ 0x80U >> bit % 8, right);
        check_finding(file.bytes, text, GRADE_WRONG, detail);
    }
}

TEST(a_fault_outside_the_codes_is_placed_too)
{
    /* The right file is 111 0 1[a] 1[b] 011, then 7 bits of padding. */
    check_bits("111 0 101100001 101100011 011", "abb", GRADE_WRONG,
               "first difference in the tree, at bit 21");
    check_bits("111 0 101100001 101100010 011 1", "abb", GRADE_WRONG,
               "first difference in the padding, at bit 25");
    check_bits("111 0 101100001 101100010 011 0000000 1", "abb", GRADE_WRONG,
               "it goes on past the end, at bit 32: byte 4 is one too many");
    check_bits("110 0 101100001 101100010 1011", "abb", GRADE_WRONG,
               "padding count, at bit 2: byte 0 is 0xcb, not 0xeb; "
               "the next is in the code of the original’s byte 0 (a), at bit 22");

    /* The next difference is told only after one in the padding count. */
    AUTO_BYTES file = pack_bits("111 1 101100001 101100010 011");
    CHECK_TAKEN(check_bytes(file, NULL, bytes_of("abb"), NULL).detail,
                "first difference in the tree, at bit 3: byte 0 is 0xfb, not 0xeb");
}
