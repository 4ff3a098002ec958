/* Encoding and decoding a message. */
#include "analyses.h"

#include "code/alphabets/text-alphabets.h"
#include "code/code-columns.h"
#include "code/message/message-text.h"
#include "sources/summary.h"

#include <string.h>

static Code *analyse_characters(const char *text, unsigned block)
{
    return analyse((Source){SOURCE_TEXT, .text = text, .unit = &character_unit, .block = block});
}

/* Returns "b=110 a=0", and frees the message. */
static char *spell(Message *message)
{
    char *text = copy_string("");

    CHECK(message);
    for (const CodeWord *word = message->words; word < message->words + message->word_count; word++)
        append(&text, "%s%s=%.*s", *text ? " " : "", code_word_label(word),
               (int)(word->end - word->start), message->bits + word->start);
    shared_unref(message);
    return text;
}

static void check_round_trip(const Code *code, const char *text, const char *wanted)
{
    Problem *problem = NULL;
    Message *encoded = message_of_text(code, text, &problem);
    size_t size = 0;

    check_note("%s", text);
    CHECK(encoded);

    Message *decoded = message_decode(code, encoded->bits, &problem);
    CHECK_TAKEN(message_to_text(decoded, &size), wanted ? wanted : text);
    shared_unref(encoded);
    shared_unref(decoded);
}

static void check_refused(const Code *code, const char *text, Problem wanted)
{
    Problem *problem = NULL;

    CHECK(!message_of_text(code, text, &problem));
    check_problem(problem, wanted);
}

TEST(a_message_is_read_in_the_units_of_its_source)
{
    AUTO_SHARED Code *characters = analyse_characters("été à", 1);
    AUTO_SHARED Code *utf8 = analyse_text("été à", &heap_rule);
    AUTO_SHARED Code *latin = analyse_text("\xE9t\xE9 \xE0 5 \x80", &lightest_left_rule);
    AUTO_SHARED Code *blocks = analyse_characters("abcdabe", 2);

    check_round_trip(characters, "à té", NULL);
    check_round_trip(utf8, "à té", NULL);
    check_round_trip(latin, "à té €", NULL);
    check_round_trip(blocks, "cdabe", NULL);
    check_refused(characters, "et", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "e"});
    check_refused(utf8, "ê", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "AA"});
    check_refused(latin, "tα", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "α"});
    check_refused(blocks, "abba", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "ba"});
}

TEST(a_table_takes_letters_words_or_blocks_of_them)
{
    AUTO_SHARED Code *letters = analyse_table("a 3, b 2, space 1, z 0", &lightest_left_rule);
    AUTO_SHARED Code *unspaced = analyse_table("a 3, b 2", &lightest_left_rule);
    AUTO_SHARED Code *words = analyse_table("x1;4\nx10;3\nNew York;1", &lightest_left_rule);
    AUTO_SHARED Code *blocks =
        analyse((Source){SOURCE_WEIGHTS, .text = "sun 3, fog 0, rain 1", .block = 2});
    Problem *problem = NULL;

    check_round_trip(letters, "ab ba", NULL);
    check_round_trip(words, "x10x1, New York  x1", "x10 x1 New York x1");
    check_round_trip(blocks, "rain sun sun sun", NULL);
    CHECK_TAKEN(spell(message_of_text(blocks, "sun sun", &problem)), "sun·sun=1");
    check_refused(letters, "az", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "z"});
    check_refused(unspaced, "a b", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "␣"});
    check_refused(words, "x1 x12 x1", (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = "x12"});
    check_refused(blocks, "sun rain sun", (Problem){PROBLEM_MESSAGE_ENDS_IN_BLOCK, .limit = 2});

    /* Its own message follows the weights: six a and four b. */
    Message *typical = message_of_source(unspaced, MAX_SHOWN_SYMBOLS);
    unsigned heavy = 0;
    for (uint32_t i = 0; i < typical->word_count; i++)
        heavy += typical->words[i].symbol == unspaced->ranked[0];
    CHECK(typical->word_count == 10 && heavy == 6);
    shared_unref(typical);
}

TEST(the_text_of_any_source_takes_the_bits_that_its_code_says)
{
    uint64_t seed = 1;

    for (unsigned round = 0; round < 160; round++) {
        AUTO_BYTES bytes = sample_bytes(round % SAMPLE_KINDS, 1 + random_below(&seed, 300), &seed);

        write_whole_file("a", bytes.data, bytes.size);

        AUTO_SHARED Code *code =
            analyse((Source){SOURCE_FILE, "a", .unit = all_units[random_below(&seed, 2)],
                             .block = 1 + round % MAX_BLOCK, .rule = all_rules[round % TIE_RULES]});
        Message *message = message_of_source(code, UINT32_MAX);
        Problem *problem = NULL;
        CHECK_INT(message->bit_count, code->bits);
        CHECK(!message->is_start_only);

        AUTO_FREE char *decoded = spell(message_decode(code, message->bits, &problem));
        CHECK_TAKEN(spell(message), decoded);
    }
}

TEST(a_long_source_gives_its_start_in_whole_symbols_and_says_so)
{
    AUTO_FREE char *text = NULL;

    /* The bytes that are kept end inside a character, and inside a block. */
    for (size_t i = 0; i < START_SIZE / 40; i++)
        append(&text, "€€€€€€€€€€€€€€€€");

    AUTO_SHARED Code *code = analyse_characters(text, 2);
    Message *kept = message_of_source(code, UINT32_MAX);
    Message *start = message_of_source(code, 3);
    CHECK(kept->is_start_only && kept->word_count == START_SIZE / 6);
    CHECK_TAKEN(describe_encoding(start, 3), "3 bits in all, against 48 at 8 bits per character. "
                                             "These are the first 3 symbols of the source.");
    shared_unref(kept);
    shared_unref(start);
}

TEST(decoding_goes_down_the_tree_and_recovers_from_a_flipped_bit)
{
    AUTO_SHARED Code *code = analyse_characters("abracadabra", 1);
    Problem *problem = NULL;
    Message *sent = message_decode(code, "0 110 111 0 100", &problem);
    Message *flipped = message_decode(code, "0 010 111 0 100", &problem);

    CHECK_INT(message_node_after(sent, 0), code->tree->root);
    CHECK_TAKEN(tree_path(code->tree, message_node_after(sent, 3)), "11");
    CHECK_INT(message_node_after(sent, 4), leaf_of(code, code_find(code, "b")));
    CHECK_TAKEN(describe_decoding(sent, NULL, 3), "1: go right.");
    CHECK_TAKEN(describe_decoding(flipped, sent, 1), "0 leads to “a”. Start again from the root.");
    CHECK_TAKEN(describe_decoding(flipped, sent, 6),
                "1: go right. 2 symbols came out wrong. The decoder is out of step.");
    CHECK_TAKEN(describe_decoding(flipped, sent, 11),
                "100 leads to “c”. The message is decoded. 3 symbols came out wrong. The decoder "
                "is back in step.");
    CHECK_TAKEN(spell(flipped), "a=0 a=0 d=101 b=110 c=100");
    shared_unref(sent);
}

TEST(bits_that_make_no_symbol_are_named)
{
    AUTO_SHARED Code *lone = analyse_characters("aaa", 1);
    AUTO_SHARED Code *fixed = analyse((Source){SOURCE_TEXT, .text = "abc", .block = 1,
                                               .rule = &given_rule, .code = "a 00, b 01, c 10"});
    Problem *problem = NULL;
    Message *message = message_decode(fixed, "01 11 00 1", &problem);

    CHECK_TAKEN(describe_stray_bits(message),
                "No code starts with 11. The last bit, 1, ends inside a code.");
    CHECK_TAKEN(spell(message), "b=01 ∅=11 a=00");
    CHECK_TAKEN(spell(message_decode(lone, "010", &problem)), "a=0 ∅=1 a=0");
    CHECK(!message_decode(fixed, "01O", &problem));
    check_problem(problem, (Problem){PROBLEM_NOT_A_BIT, .subject = "O"});
}

TEST(a_typed_word_is_summed_up_in_bits_and_then_as_a_file)
{
    AUTO_SHARED Code *word = analyse_characters("Wikipédia", 1);
    AUTO_SHARED Code *bytes = analyse_text("Wikipédia", &lightest_left_rule);
    AUTO_SHARED Code *blocks = analyse_characters("Wikipédia", 2);

    CHECK_TAKEN(figure_bits(word), "72 → 24 bits");
    CHECK_TAKEN(figure_bits(bytes), "80 → 29 bits");
    CHECK_TAKEN(figure_bits(blocks), "72 → 12 bits");
    CHECK_TAKEN(summary_file_size(word), "file: 10 → 14 bytes, as it stores the tree");
}

/* ---- Accents, and labels that run together ---- */

#define ONE "\u00E9"
#define TWO "e\u0301"

TEST(a_typed_accent_matches_either_spelling)
{
    static const struct {
        Source source;
        const char *typed, *decoded;
    } cases[] = {
        {{SOURCE_TEXT, .text = TWO "t" TWO, .unit = &character_unit, .block = 1}, "t" ONE, "t" TWO},
        {{SOURCE_TEXT, .text = TWO "t" TWO, .unit = &byte_unit, .block = 1}, ONE "t", TWO "t"},
        {{SOURCE_TEXT, .text = TWO "tt", .unit = &character_unit, .block = 2}, "tt" ONE, "tt" TWO},
        {{SOURCE_TEXT, .text = ONE "te", .unit = &character_unit, .block = 1}, TWO "e", ONE "e"},
        {{SOURCE_TEXT, .text = ONE "a\u0300", .unit = &character_unit, .block = 1},
         TWO "\u00E0",
         ONE "a\u0300"},
        {{SOURCE_TEXT, .text = "e\u0323\u0302", .unit = &character_unit, .block = 1},
         "\u1EC7",
         "e\u0323\u0302"},
        {{SOURCE_WEIGHTS, .text = TWO " 2, e 1", .block = 1}, ONE "e", TWO "e"},
        {{SOURCE_WEIGHTS, .text = ONE " 2, e 1", .block = 1}, TWO "e", ONE "e"},
        {{SOURCE_WEIGHTS, .text = ONE " 2, " TWO " 1", .block = 1}, TWO ONE, TWO ONE},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse(cases[i].source);
        check_round_trip(code, cases[i].typed, cases[i].decoded);
    }

    AUTO_SHARED Code *plain = analyse_characters("et", 1);
    check_refused(plain, ONE, (Problem){PROBLEM_SYMBOL_HAS_NO_CODE, .subject = ONE});
}

TEST(so_does_one_in_a_code_or_a_search)
{
    const char *const spellings[] = {ONE, TWO};

    for (size_t i = 0; i < 2; i++) {
        AUTO_FREE char *table = format("%s 2, e 1, caf%s 1", spellings[i], spellings[i]);
        AUTO_FREE char *words = format("e 0, %s 10, caf%s 11", spellings[!i], spellings[!i]);
        AUTO_SHARED Code *code = analyse((Source){SOURCE_WEIGHTS, .text = table, .block = 1,
                                                  .rule = &given_rule, .code = words});

        CHECK_TEXT(codeword_of(code, &code->weights->symbols[0]), "10");
        for (size_t row = 0; row < 3; row++)
            CHECK_INT(symbol_matches(code, &code->weights->symbols[row], spellings[!i]), row != 1);
        CHECK(symbol_for_key(code, spellings[!i], NULL) == code->weights->symbols);
    }

    AUTO_SHARED Code *text = analyse_characters(TWO, 1);
    CHECK(!symbol_matches(text, &text->weights->symbols[0], ONE) &&
          symbol_matches(text, &text->weights->symbols[1], ONE));
}

TEST(symbols_that_look_alike_get_a_notice)
{
    AUTO_SHARED Code *table = analyse_table(ONE " 2, " TWO " 1", &lightest_left_rule);
    AUTO_SHARED Code *text = analyse_characters(ONE "t" TWO, 1);
    AUTO_SHARED Code *alphabets = analyse_table("a 2, \u0430 1", &lightest_left_rule);
    AUTO_SHARED Code *distinct = analyse_characters(ONE "e\u00E8 \u0436a\u0300", 1);

    CHECK_TEXT(table->notice, "“" ONE "” is written in two ways that look alike, U+00E9 and "
                              "U+0065 U+0301. They are coded apart.");
    CHECK_TEXT(text->weights->notice, table->notice);
    CHECK(strstr(alphabets->notice, "U+0061 and U+0430"));
    CHECK(!distinct->weights->notice);
}

TEST(decoded_bits_give_a_message_that_encodes_to_the_same_bits)
{
    static const char *const labels[] = {"th",  "e", " ",     "t",      "h",   "the",
                                         "t h", ",", "space", "·",      "e e", "_",
                                         "a·b", ONE, TWO,     "\u0301", "\n"};
    uint64_t seed = 1;

    for (size_t round = 0; round < 2000; round++) {
        AUTO_FREE char *table = copy_string("{");
        AUTO_FREE char *bits = copy_string("");

        for (size_t i = 0; i < LENGTH_OF(labels); i++)
            if (i == round % LENGTH_OF(labels) || random_below(&seed, 4) == 0)
                append(&table, "\"%s\": %zu, ", *labels[i] == '\n' ? "\\n" : labels[i], 1 + i);
        append(&table, "}");

        AUTO_SHARED Code *code =
            analyse((Source){SOURCE_WEIGHTS, .text = table, .block = 1 + round % 2});
        for (size_t i = 0; i < 8; i++)
            append(&bits, "%s",
                   codeword_of(code, code->ranked[random_below(&seed, code->weights->distinct)]));

        Problem *problem = NULL;
        Message *decoded = message_decode(code, bits, &problem);
        AUTO_FREE char *text = message_to_text(decoded, &(size_t){0});
        Message *again = message_of_text(code, text, &problem);
        check_note("%s gave %s", table, text);
        CHECK(again);
        CHECK_TEXT(again->bits, bits);
        shared_unref(decoded);
        shared_unref(again);
    }

    AUTO_SHARED Code *code = analyse_table("th 1, e 1, \" \" 1", &lightest_left_rule);
    check_round_trip(code, "the e", "th·e· ·e");
}
