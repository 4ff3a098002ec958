/* Students' files against their original: the grades, the place of a fault, and what is shown
 * of it. tests/cli/mistakes.py has the causes. */
#include "analyses.h"
#include "classic-file.h"

#include "study/marking/check.h"

#include <string.h>

static Bytes bytes_of(const char *text)
{
    return (Bytes){(uint8_t *)text, strlen(text)};
}

static Finding check_with_text(Bytes file, const char *text)
{
    Original original = original_of(bytes_of(text), NULL);

    return check_bytes(file, NULL, &original);
}

static void check_finding(Bytes file, const char *original, Grade grade, const char *detail)
{
    Finding finding = check_with_text(file, original);
    AUTO_FREE char *words = describe_finding(&finding);

    if (!strstr(words, detail))
        CHECK_TEXT(words, detail);
    CHECK_INT(finding.grade, grade);
    finding_clear(&finding);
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
    check_bits("", "ab", GRADE_WRONG, "It is empty");
}

TEST(each_grade_has_the_exit_status_of_the_guide)
{
    static const int statuses[] = {
        [GRADE_UNDAMAGED] = 0,   [GRADE_DOUBTFUL] = 2, [GRADE_DAMAGED] = 1, [GRADE_IDENTICAL] = 0,
        [GRADE_RIGHT] = 0,       [GRADE_TOO_LONG] = 2, [GRADE_WRONG] = 1,   [GRADE_NOT_CHECKED] = 1,
        [GRADE_UNDECODABLE] = 1, [GRADE_MISSING] = 1,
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
        Finding finding = check_alone(cases[i].path, NULL, NULL);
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
    check_finding(file, "abd", GRADE_WRONG, "it has “abc”, where the original has “abd”");
    check_finding(file, "ab", GRADE_WRONG, "goes on at byte 2");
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

/* ---- The place of a fault ---- */

TEST(a_flipped_bit_is_placed_in_its_code_under_the_students_own_tree)
{
    size_t seen[CAUSES] = {0};
    uint64_t seed = 3;

    for (size_t round = 0; round < 200; round++) {
        AUTO_FREE char *text = random_text_with_ties(4 + random_below(&seed, 20), &seed);
        AUTO_SHARED Code *code = analyse_text(text, all_rules[round % TIE_RULES]);
        AUTO_CLASSIC_FILE file = classic_file_write(code->tree, text);
        size_t place = random_below(&seed, strlen(text));
        const Field *field = &file.fields[1 + code->tree->node_count + place];
        size_t bit = field->start + random_below(&seed, field->length);

        AUTO_FREE char *bits = unpack_bits(file.bytes);
        AUTO_FREE char *right = format("%.*s", (int)field->length, bits + field->start);

        bytes_flip_bit(file.bytes, bit);

        Finding finding = check_with_text(file.bytes, text);
        const Difference *difference = &finding.diagnosis->difference;
        const DifferenceColumn *column = &difference->columns[difference->marked];

        CHECK_INT(column->symbol, text[place]);
        CHECK_TEXT(column->expected, right);
        if (finding_cause(&finding) == CAUSE_UNKNOWN) {
            CHECK_INT(column->byte, place);
            CHECK_INT(column->position + column_same_bits(column), bit);
        }
        seen[finding_cause(&finding)]++;
        finding_clear(&finding);
    }
    CHECK(seen[CAUSE_UNKNOWN] > 10 && seen[CAUSE_OTHER_TEXT] > 10);
    CHECK_INT(seen[CAUSE_UNKNOWN] + seen[CAUSE_OTHER_TEXT], 200);
}

/* Writes each column as "yours/expected", and the marked one between brackets. */
static char *describe_columns(const Difference *difference)
{
    char *text = NULL;

    for (size_t i = 0; i < difference->count; i++)
        append_part(&text, " ",
                    format(i == difference->marked ? "[%s/%s]" : "%s/%s",
                           difference->columns[i].yours, difference->columns[i].expected));
    return text;
}

TEST(yours_is_set_above_expected_at_the_first_difference_that_matters)
{
    /* The right file of "a bba" is 000 0 1[a] 0 1[␣] 1[b] 0 10 11 11 0. */
    static const struct {
        const char *bits;
        Cause cause;
        const char *columns;
    } cases[] = {
        {"010 0 101100001 0 100100000 101100010 0 11 11 0", CAUSE_DROPS_WHITESPACE,
         "101100010/101100010 0/0 [/10] 11/11 11/11"},
        {"111 0 101100001 0 100100000 101100010 0 10 11 11 0 0", CAUSE_EXTRA_BYTE,
         "11/11 0/0 [0/] 0000000/"},
        {"101 0 101100001 0 100100000 101100010 0 10 11 11 0", CAUSE_PADDING_COUNT_WRONG,
         "[101/000] 0/0 101100001/101100001"},
        {"0 101100001 0 100100000 101100010 0 10 11 11 0", CAUSE_PADDING_COUNT_MISSING,
         "[/000] 0/0 101100001/101100001"},
        {"000 1 001100001 1 000100000 001100010 0 10 11 11 0", CAUSE_MARKERS_SWAPPED,
         "000/000 [1/0] 001100001/101100001 1/0"},
        {"000 101100001 100100000 101100010 0 0 0 10 11 11 0", CAUSE_TREE_POSTORDER,
         "000/000 [101100001/0] 100100000/101100001 101100010/0"},
        {"000 0 101100001 0 100100000 101100010 0 01 11 11 0", CAUSE_CODES_REVERSED,
         "101100010/101100010 0/0 [01/10] 11/11 11/11"},
        {"000 0 101100001 0 100100000 101100010 0 10 11 11 0 11111111", CAUSE_UNKNOWN,
         "11/11 0/0 [11111111/]"},
    };

    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_BYTES file = pack_bits(cases[i].bits);
        Finding finding = check_with_text(file, "a bba");
        AUTO_SHARED Code *code = diagnosis_code(finding.diagnosis);

        check_note("%s", cases[i].bits);
        CHECK_INT(finding_cause(&finding), cases[i].cause);
        CHECK_TAKEN(describe_columns(&finding.diagnosis->difference), cases[i].columns);

        /* The tree is the student's, however it was written. */
        CHECK_INT(code->tree->nodes[code->tree->root].weight, 5);
        CHECK_INT(code_symbol_at(code, tree_child(code->tree, code->tree->root, 0))->value, 'a');
        finding_clear(&finding);
    }
}
