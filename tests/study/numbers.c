/* Numbers as they are typed in a table, and as they are shown in the C locale. */
#include "analyses.h"

#include "base/text/numbers.h"
#include "code/weight-text.h"
#include "sources/tables/cells/table-number.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

static TableNumber parse(const char *text, Comma comma)
{
    TableNumber number;

    check_note("%s", text);
    CHECK(table_number_parse(text, comma, &number));
    return number;
}

/* The fraction need not be in its lowest terms, but the number that was read must be. */
static void check_value(TableNumber number, uint64_t numerator, uint64_t denominator)
{
    uint64_t divisor = denominator;
    for (uint64_t rest = numerator; rest > 0;) {
        uint64_t next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    CHECK(!number.is_too_long);
    CHECK_INT(number.numerator, numerator / divisor);
    CHECK_INT(number.denominator, denominator / divisor);
}

static uint64_t power(uint64_t base, size_t exponent)
{
    return exponent == 0 ? 1 : base * power(base, exponent - 1);
}

TEST(each_notation_is_read_exactly)
{
    static const struct {
        const char *text;
        uint64_t numerator;
        uint64_t denominator;
        Notation notation;
    } cases[] = {
        {"12", 12, 1, NOTATION_COUNT},
        {"+007", 7, 1, NOTATION_COUNT},
        {"2.0", 2, 1, NOTATION_COUNT},
        {"1.5E+2", 150, 1, NOTATION_COUNT},
        {"1 024", 1024, 1, NOTATION_COUNT},
        {"1\u00A0000\u202F000\u2009001", 1000000001, 1, NOTATION_COUNT},
        {"0.25", 1, 4, NOTATION_DECIMAL},
        {".1", 1, 10, NOTATION_DECIMAL},
        {"5e-3", 1, 200, NOTATION_DECIMAL},
        {"30 %", 3, 10, NOTATION_PERCENT},
        {"100%", 1, 1, NOTATION_PERCENT},
        {"2/6", 1, 3, NOTATION_FRACTION},
        {"1.5 / 4", 3, 8, NOTATION_FRACTION},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        TableNumber number = parse(cases[i].text, COMMA_UNKNOWN);
        check_value(number, cases[i].numerator, cases[i].denominator);
        CHECK_INT(number.notation, cases[i].notation);
        CHECK(!number.is_negative && !number.is_ambiguous);
    }
}

TEST(what_is_no_number_is_refused)
{
    static const char *const texts[] = {
        "",    "-",     ".",    "%",    "x",     "1x",     "1.",       ",5",    "1e",  "1/",
        "1/0", "1/2/3", "1/2%", "1 23", "0 123", "1 2345", "1234 567", "1.2.3", "+-1", "0x10",
    };
    for (size_t i = 0; i < LENGTH_OF(texts); i++) {
        check_note("%s", texts[i]);
        for (Comma comma = COMMA_UNKNOWN; comma <= COMMA_THOUSANDS; comma++)
            CHECK(!table_number_parse(texts[i], comma, &(TableNumber){0}));
    }
}

TEST(either_minus_sign_makes_a_number_negative_unless_it_is_zero)
{
    CHECK(parse("-3", COMMA_UNKNOWN).is_negative);
    CHECK(parse("−0.5", COMMA_UNKNOWN).is_negative);
    CHECK(!parse("-0.0", COMMA_UNKNOWN).is_negative);
}

TEST(a_comma_that_can_mean_one_thing_only_ignores_the_rest_of_the_table)
{
    static const struct {
        const char *text;
        uint64_t thousandths;
        Comma comma_meaning;
    } cases[] = {
        {"0,234", 234, COMMA_DECIMAL},
        {"1,23", 1230, COMMA_DECIMAL},
        {"1,2340", 1234, COMMA_DECIMAL},
        {"1234,567", 1234567, COMMA_DECIMAL},
        {"1 234,5", 1234500, COMMA_DECIMAL},
        {"12,500 %", 125, COMMA_DECIMAL},
        {"1,234,567", 1234567000, COMMA_THOUSANDS},
        {"1,234.5", 1234500, COMMA_THOUSANDS},
        {"1.234", 1234, COMMA_THOUSANDS},
        {"1 234", 1234000, COMMA_UNKNOWN},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        for (Comma comma = COMMA_UNKNOWN; comma <= COMMA_THOUSANDS; comma++) {
            TableNumber number = parse(cases[i].text, comma);
            check_value(number, cases[i].thousandths, 1000);
            CHECK_INT(number.comma_meaning, cases[i].comma_meaning);
            CHECK(!number.is_ambiguous);
        }
    }
}

TEST(a_comma_before_the_last_three_digits_is_read_as_the_table_says)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 500; round++) {
        size_t digits = 1000 + random_below(&seed, (size_t)power(10, 1 + round % 3) * 1000 - 1000);
        AUTO_FREE char *text = format("%zu,%03zu", digits / 1000, digits % 1000);

        check_value(parse(text, COMMA_DECIMAL), digits, 1000);
        check_value(parse(text, COMMA_THOUSANDS), digits, 1);
        CHECK(parse(text, COMMA_UNKNOWN).is_ambiguous);
        CHECK_INT(parse(text, COMMA_UNKNOWN).comma_meaning, COMMA_UNKNOWN);
    }
}

TEST(up_to_eighteen_digits_are_exact_wherever_the_point_stands)
{
    uint64_t seed = 2;

    for (size_t round = 0; round < 2000; round++) {
        size_t length = 2 + random_below(&seed, 17); /* up to the 18 digits that are allowed */
        size_t decimals = 1 + random_below(&seed, length - 1);
        uint64_t digits = random_next(&seed) % power(10, length);
        uint64_t scale = power(10, decimals);
        AUTO_FREE char *pointed = format("%" PRIu64 "%c%0*" PRIu64, digits / scale, ".,"[round % 2],
                                         (int)decimals, digits % scale);
        AUTO_FREE char *scientific = format("%" PRIu64 "e-%zu", digits, decimals);
        AUTO_FREE char *fraction = format("%" PRIu64 "/%" PRIu64, digits, scale);

        check_value(parse(pointed, COMMA_DECIMAL), digits, scale);
        check_value(parse(scientific, COMMA_DECIMAL), digits, scale);
        check_value(parse(fraction, COMMA_DECIMAL), digits, scale);
    }
}

TEST(what_cannot_be_kept_exact_is_marked)
{
    static const char *const too_long[] = {
        "1000000000000000000",
        "18446744073709551617",
        "1.000000000000000001",
        "2e19",
        "1e-20",
        "1e-18%",
        "1e99999999999",
        "1/1000000000000000000",
        "0.00000000000000000001",
    };
    for (size_t i = 0; i < LENGTH_OF(too_long); i++)
        CHECK(parse(too_long[i], COMMA_UNKNOWN).is_too_long);

    check_value(parse("999999999999999999", COMMA_UNKNOWN), power(10, 18) - 1, 1);
    check_value(parse("0000000000000000000001", COMMA_UNKNOWN), 1, 1);
    check_value(parse("1e-19", COMMA_UNKNOWN), 1, power(10, 19));
    check_value(parse("0e99999999999", COMMA_UNKNOWN), 0, 1);
}

static char *show(Notation notation, uint64_t weight, uint64_t denominator)
{
    return format_weight(&(Weights){.notation = notation, .denominator = denominator}, weight);
}

TEST(a_weight_is_shown_in_its_notation_or_else_as_a_fraction)
{
    CHECK_TAKEN(show(NOTATION_COUNT, UINT64_MAX, 1), "18446744073709551615");
    CHECK_TAKEN(show(NOTATION_DECIMAL, 110, 1000), "0.11");
    CHECK_TAKEN(show(NOTATION_DECIMAL, 0, 1000), "0");
    CHECK_TAKEN(show(NOTATION_PERCENT, 1, 8), "12.5%");
    CHECK_TAKEN(show(NOTATION_FRACTION, 2, 8), "1/4");
    CHECK_TAKEN(show(NOTATION_FRACTION, 16, 8), "2");
    CHECK_TAKEN(show(NOTATION_PERCENT, 1, 3), "1/3");
    CHECK_TAKEN(show(NOTATION_DECIMAL, 1, 1 << 20), "0.00000095367431640625");
    CHECK_TAKEN(show(NOTATION_DECIMAL, 1, 1 << 21), "1/2097152");

    /* The next step of the division would pass 64 bits in each of these. */
    CHECK_TAKEN(show(NOTATION_PERCENT, power(10, 18), 1), "1000000000000000000");
    CHECK_TAKEN(show(NOTATION_DECIMAL, power(2, 63), power(2, 63) + 1),
                "9223372036854775808/9223372036854775809");
}

TEST(a_weight_that_is_shown_reads_back_the_same)
{
    uint64_t seed = 3;

    for (size_t round = 0; round < 4000; round++) {
        uint64_t weight = random_below(&seed, 1000000);
        uint64_t denominator = power(2, random_below(&seed, 9));
        denominator *= power(5, random_below(&seed, 9));
        denominator *= power(3, random_below(&seed, 2));
        AUTO_FREE char *text = show((Notation)(round % 4), weight, denominator);

        check_value(parse(text, COMMA_UNKNOWN), weight, denominator);
    }
}

TEST(a_weight_for_programs_is_never_a_fraction)
{
    const Weights thirds = {.notation = NOTATION_FRACTION, .denominator = 3};

    CHECK_TAKEN(format_plain_weight(&thirds, 1), "0.333333333333333");
    CHECK_TAKEN(format_plain_weight(&(Weights){.denominator = 1}, power(10, 18) + 1),
                "1000000000000000001");
}

TEST(long_weights_become_percentages_in_the_nodes)
{
    const Weights short_total = {.denominator = 1, .total = 9999};
    const Weights long_total = {.denominator = 1, .total = 10000};

    CHECK_TAKEN(format_node_weight(&short_total, WEIGHTS_AUTOMATIC, 2500), "2500");
    CHECK_TAKEN(format_node_weight(&long_total, WEIGHTS_AUTOMATIC, 2500), "25");
    CHECK_TAKEN(format_node_weight(&short_total, WEIGHTS_PERCENT, 2500), "25");
    CHECK_TAKEN(format_node_weight(&long_total, WEIGHTS_COUNTS, 2500), "2500");
    CHECK(!weights_are_percent(&(Weights){.denominator = 10000}, WEIGHTS_AUTOMATIC));
    CHECK(weights_are_percent(&(Weights){.denominator = 10001}, WEIGHTS_AUTOMATIC));
}

TEST(units_agree_with_their_number)
{
    CHECK_TAKEN(format_bytes(1), "1 byte");
    CHECK_TAKEN(format_bytes(0), "0 bytes");
    CHECK_TAKEN(format_bytes((UINT64_C(1) << 32) + 1), "4294967297 bytes");
    CHECK_TAKEN(format_bits(1), "1 bit");
    CHECK_TAKEN(format_bits(28), "28 bits");
    CHECK_TAKEN(format_mean_bits(4.5296, 3), "4.530 bits");
}

TEST(a_share_is_rounded_to_its_last_figure_and_only_zero_reads_as_zero)
{
    uint64_t seed = 4;

    for (size_t round = 0; round < 2000; round++) {
        uint64_t whole = power(10, 3 + random_below(&seed, 5)) + 1;
        double share = share_of(1 + random_below(&seed, 1000), whole);
        AUTO_FREE char *percent = format_percent(share, 1);
        AUTO_FREE char *brief = format_short_share(share);

        check_note("%g, shown as %s and as %s", share, percent, brief);
        if (share < 0.0005)
            CHECK_TEXT(percent, "<\u00A00.1%");
        else
            CHECK_NEAR(strtod(percent, NULL), 100 * share, 0.05);

        const char *point = strchr(brief, '.');
        if (share < 0.00005)
            CHECK_TEXT(brief, "<0.01");
        else
            CHECK_NEAR(strtod(brief, NULL), 100 * share,
                       pow(10, point ? -(double)strlen(point + 1) : 0) / 2);
        CHECK(strspn(brief, "0.") < strlen(brief));
    }
    CHECK_TAKEN(format_percent(share_of(0, 0), 1), "0.0%");
    CHECK_TAKEN(format_short_share(0), "0");
    CHECK_TAKEN(format_short_share(0.0009), "0.09");
    CHECK_TAKEN(format_short_share(0.0996), "10");
}
