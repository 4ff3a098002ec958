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

TEST(a_construction_needs_only_its_joins)
{
    AUTO_SHARED Code *code = analyse_table("a 3, b 4, c 5, d 6", &unary_rule);
    AUTO_PROBLEM *problem = NULL;
    AUTO_SHARED Message *encoded = message_of_text(code, "cab", &problem);
    StringBuilder builder;

    CHECK_TAKEN(list_codes(code), "a 111, b 110, c 10, d 0");
    CHECK_TAKEN(figure_against_optimum(code), "37 bits; Huffman’s own tree would take 36");
    CHECK_INT(steps_last(code), 4);
    CHECK_TEXT(encoded->bits, "10111110");
    report_print(code, REPORT_CODES, FORMAT_DOT, string_builder_open(&builder));

    AUTO_FREE char *dot = string_builder_close(&builder);
    CHECK(strstr(dot, "n6 -> n5 [label=\"1\"]"));
}

/* ---- A unit: short words of ASCII, each followed by a comma ---- */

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

    if (character != ',') {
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

static CountingFault find_fault(const void *counter)
{
    return ((const Words *)counter)->count == MAX_WORDS ? COUNTING_TOO_MANY_SYMBOLS
                                                        : COUNTING_SOUND;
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
                            "count %s",
                            "Words",
                            .usual_baseline = BASELINE_SHORTEST,
                            .encode = row_alphabet.encode,
                            .encode_source = encode_own_words,
                            .join = row_alphabet.join};
    const Counter counter = {new_words, add_to_words, find_fault, free, finish_words};
    const Unit unit = {.alphabet = &words, &counter};
    AUTO_SHARED Code *code = analyse(
        (Source){SOURCE_TEXT, .text = "12,12,200,200,12,12,200,200,12,50,50,200,12,12,12,255,",
                 .unit = &unit, .block = 1});
    AUTO_SHARED Message *message = message_of_source(code, MAX_SHOWN_SYMBOLS);
    Figures figures = list_figures(code, NULL);

    CHECK_TAKEN(list_weights(code), "12=8, 200=5, 50=2, 255=1");
    CHECK_TAKEN(figure_distinct_symbols(code), "4 distinct words");
    CHECK_TAKEN(describe_encoding(message, 16), "27 bits in all, against 32 at 2 bits per word.");
    CHECK_TEXT(figures.items[figures.count - 5].term, "Words");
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
