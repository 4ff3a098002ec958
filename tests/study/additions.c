/* The recipes of docs/contributing.md hold: a construction, a unit and a course's format that are
 * defined here, and known to no other file, work wherever those of the tables do. */
#include "analyses.h"

#include "base/streams.h"
#include "code/alphabets/row-alphabet.h"
#include "code/figures.h"
#include "code/message/message-text.h"
#include "sources/courses/course-header.h"
#include "sources/figure-list.h"
#include "study/bits/bit-fields-text.h"
#include "study/report/report.h"

#include <string.h>

/* ---- A construction ---- */

TEST(a_node_may_have_three_children_in_the_codes_the_steps_and_the_reports)
{
    AUTO_SHARED Code *code = analyse_table("a 1, b 2, c 3, d 4, e 5, f 6", &ternary_rule);
    AUTO_SHARED Forest *forest = steps_forest(code, 2);
    StringBuilder builder;

    CHECK_TAKEN(write_subtree(code, code->tree, code->tree->root), "(e f (c (∅ a b) d))");
    CHECK_TAKEN(list_codes(code), "a 211, b 212, c 20, d 22, e 0, f 1");
    CHECK_INT(code->bits, 34);
    CHECK_INT(steps_last(code), 4);
    CHECK_TAKEN(steps_describe(code, 2),
                "Join the lightest roots, c, {∅ a b} and d: 3 + 3 + 4 = 10.");
    CHECK(forest->root_count == 3 && forest->highlighted.count == 3);

    report_print(code, REPORT_CODES, FORMAT_DOT, string_builder_open(&builder));

    AUTO_FREE char *dot = string_builder_close(&builder);
    CHECK(strstr(dot, "n9 -> n8 [label=\"2\"]"));
}

TEST(a_message_takes_as_many_digits_as_a_node_has_children)
{
    AUTO_SHARED Code *code = analyse_table("a 1, b 2, c 3, d 4, e 5, f 6", &ternary_rule);
    Problem *problem = NULL;
    AUTO_SHARED Message *encoded = message_of_text(code, "face", &problem);
    AUTO_SHARED Message *decoded = message_decode(code, "212 0 22 210", &problem);

    CHECK_TEXT(encoded->bits, "1211200");
    CHECK_TAKEN(message_to_text(decoded, &(size_t){0}), "bed");
    CHECK_TAKEN(describe_decoding(decoded, NULL, 0),
                "To decode, go down from the root, along the branch of each digit. Click a digit "
                "to change it.");
    CHECK_TAKEN(describe_decoding(decoded, NULL, 1), "Take the branch 2.");
    CHECK_TAKEN(describe_stray_bits(decoded), "No code starts with 210.");
    CHECK(!message_decode(code, "3", &problem));
    check_problem(problem, (Problem){PROBLEM_NOT_A_BIT, .subject = "3"});
}

/* ---- A unit: short words of ASCII, each followed by a space ---- */

#define MAX_WORDS 8

typedef struct {
    char words[MAX_WORDS + 1][8]; /* the one after the last is being read */
    uint64_t counts[MAX_WORDS];
    uint32_t count;
} Words;

static void *new_words(unsigned block)
{
    return allocate(block, sizeof(Words));
}

static void add_to_words(void *counter, uint32_t character)
{
    Words *self = counter;
    char *word = self->words[self->count];
    uint32_t place = 0;

    if (character != ' ') {
        word[strlen(word)] = (char)character;
        return;
    }
    while (strcmp(self->words[place], word) != 0)
        place++;
    self->counts[place]++;
    if (place == self->count)
        self->count++;
    else
        memset(word, 0, sizeof self->words[0]);
}

static bool has_too_many_words(const void *counter)
{
    return ((const Words *)counter)->count == MAX_WORDS;
}

static Weights *finish_words(void *counter, const Alphabet *alphabet, Content content,
                             const huf_options *options)
{
    const Words *self = counter;
    Weights *weights = weights_new(alphabet, 1, self->count);

    CHECK(content == CONTENT_UTF8_TEXT && !options);
    for (uint32_t i = 0; i < self->count; i++)
        weights->symbols[i] = (Symbol){HUF_NONE,
                                       i,
                                       self->counts[i],
                                       copy_string(self->words[i]),
                                       strlen(self->words[i]),
                                       .label = copy_string(self->words[i])};
    weights_add_up(weights);
    return weights;
}

static Message *encode_own_words(const Code *code, uint32_t max_symbols)
{
    AUTO_PROBLEM *problem = NULL;

    CHECK(code->weights->total <= max_symbols);
    return message_of_text(code, (const char *)code->weights->text.start.data, &problem);
}

TEST(a_unit_needs_only_its_counter_and_its_alphabet)
{
    const Alphabet words = {"per word",
                            {"%s distinct word", "%s distinct words"},
                            "Count",
                            "Words",
                            .encode = row_alphabet.encode,
                            .encode_source = encode_own_words,
                            .join = row_alphabet.join};
    const Counter counter = {new_words, add_to_words, has_too_many_words, free, finish_words};
    const Unit unit = {.alphabet = &words, &counter};
    AUTO_SHARED Code *code = analyse(
        (Source){SOURCE_TEXT, .text = "12 12 200 200 12 12 200 200 12 50 50 200 12 12 12 255 ",
                 .unit = &unit, .block = 1});
    AUTO_SHARED Message *message = message_of_source(code, MAX_SHOWN_SYMBOLS);
    Figures figures = list_figures(code, NULL);

    CHECK_TAKEN(list_weights(code), "12=8, 200=5, 50=2, 255=1");
    CHECK_TAKEN(figure_distinct_symbols(code), "4 distinct words");
    CHECK_TAKEN(describe_encoding(message, 16), "27 bits in all, against 32 at 2 bits per word.");
    CHECK_TEXT(figures.items[9].term, "Words");
    figures_clear(&figures);
}

/* ---- A course's format: a length of 8 bits, and then the tree ---- */

static void read_short_header(HeaderReader *reader)
{
    reader->header.length = header_read_field(reader, FIELD_LENGTH, 8);
    header_read_tree(reader);
}

TEST(a_format_needs_only_its_header_and_its_end)
{
    const Course course = {
        .title = "a new format", .read_header = read_short_header, .end = END_BY_LENGTH};
    const char bits[] = "00000011 0 1 01100001 1 01100010 011";
    AUTO_BYTES file = bytes_from_bit_text(bits, strlen(bits), &(size_t){0});

    write_whole_file("new.huf", file.data, file.size);

    AUTO_SHARED Code *code = analyse((Source){SOURCE_HUF, "new.huf", .block = 1, .from = &course});
    CHECK_TEXT((const char *)code->weights->text.start.data, "abb");
    CHECK_TAKEN(summary_remark(code, NULL), "This file is in a new format.");

    AUTO_SHARED BitFields *fields =
        bit_fields_of_file((FileStart){file, file.size, &course}, NULL, CONTENT_UTF8_TEXT);
    CHECK_INT(fields->damage, HUF_OK);
    CHECK_TAKEN(bit_fields_describe_bit(fields, 29),
                "1 reaches a leaf: write b, and go back to the root.");
}
