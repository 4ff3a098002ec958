/* Tables of weights: their shapes, what is assumed, and what is refused. */
#include "analyses.h"

#include "code/weight-text.h"
#include "sources/tables/table-reader.h"

#include <string.h>

#define MAX_ROWS 8

/* ---- Shapes ---- */

TEST(tables_are_read_and_what_was_assumed_is_said)
{
    static const struct {
        const char *text;
        const char *weights;
        const char *notice;
    } cases[] = {
        {"a 10, b 8, c 1", "a=10, b=8, c=1", ""},
        {"a;30 %\nb;70 %", "a=30%, b=70%", ""},
        {"Symbol  a    b    c\nWeight  1/2  1/4  1/4", "a=1/2, b=1/4, c=1/4", ""},
        {"New York 9\n\" \" 8\nc 0", "New York=9, ␣=8, c=0", ""},
        {"id,frequency,letter\n1,5,a\n2,3,b", "a=5, b=3", ""},
        {"count,name\n5,a\n3,b", "a=5, b=3", ""},
        {"a 0%\nb 1", "a=0%, b=100%", ""},
        {"x P(x)\na 0.75\nb 1/4", "a=3/4, b=1/4", "Line 1 was read as a heading."},
        {"a 50%\nb 0.5", "a=50%, b=50%", ""},
        {"symbol weight\n0 3\n1 5", "0=3, 1=5", ""},
        {"0:3, 1:5, 2:4", "0=3, 1=5, 2=4", ""},
        {"a 1,234\nb 0,5", "a=1.234, b=0.5",
         "The weights add up to 1.734, so they are normalised by that sum."},
        {"a 1,234\nb 1,000,000", "a=1234, b=1000000", ""},
        {"\nExercise 3\na 5\nb 3", "a=5, b=3", "Line 2 was read as a heading."},
        {"a 5\nb 3\nTotal 8", "a=5, b=3", "Line 3 was read as a total."},
        {"a 5\nb 3\nTotal 9", "a=5, b=3, Total=9",
         "On line 3, “Total” is not the sum of the other weights, so it was read as a symbol."},
        {"Rank,Letter,Count\n1,a,5\n2,b,3\nTotal,,8", "a=5, b=3", "Line 4 was read as a total."},
        {"a;33%\nb;66%\nTotal;100%", "a=33%, b=66%",
         "Line 3 was read as a total. The weights add up to 99%, so they are normalised by that "
         "sum."},
        {"a ½, b ¼, c ¼", "a=1/2, b=1/4, c=1/4", ""},
        {"{'a': 0.9992599999999999, 'b': 0.0007400000000000001}", "a=0.99926, b=0.00074",
         "The weights are rounded to 15 decimals."},
        {"Letter;Count\ne;21,912\nt;587", "e=21912, t=587", ""},
        {"Lettre;Fréquence;Nombre de bits\na;5;1\nb;3;2", "a=5, b=3", ""},
        {"Letter,Count,Letter,Count\na,1,c,3\nb,2,,", "a=1, b=2, c=3", ""},
        {"Letter frequencies in English\na 5 b 3\nc 2 d 1", "a=5, c=2, b=3, d=1", ""},
        {"Lettre a % c\nNombre d'occurrences 1 2 3", "a=1, %=2, c=3", ""},
        {"Letter;a;b\nTally;1;2\n\nLetter;c;d\nCount;3;4", "a=1, b=2, c=3, d=4", ""},
        {"a,5\nLetter,Count\nb,3", "a=5, b=3", ""},
        {"( 5\n) 3", "(=5, )=3", ""},
        {"[ 24, b 95", "[=24, b=95", ""},
        {"0 3, 1 5, 2 4", "0=3, 1=5, 2=4", ""},
        {"word: 39\nweight: 18", "word=39, weight=18", ""},
        {"Word Relative frequency\nthe 33\ncount 72", "the=33, count=72", ""},
        {"a, New York\n5, 3", "a=5, New York=3", ""},
        {"{'e ': 2, 'e\\n': 1}", "e␣=2, e·LF=1", ""},
        {"Route 66: 5\nA 7: 3", "Route 66=5, A 7=3", ""},
        {"word\t\t5\nlong word\t3", "word=5, long word=3", ""},
        {"a\t= 5\nb\t= 3", "a=5, b=3", ""},
        {"\"a\":\t5,\n\"b\":\t3", "a=5, b=3", ""},
        {"a , b\n5 4 3", "a=5, ,=4, b=3", ""},
        {"word,\"count\nin all\"\n\"a\nb\",5\nc,3", "a·LF·b=5, c=3", ""},
        {"P(1) = 0.5\nP(2) = 0.5", "P(1)=0.5, P(2)=0.5", ""},
        {"Qty,Name\n5,rain\n3,sun", "rain=5, sun=3", "Line 1 was read as a heading."},

        /* These are what a lab's program and pandas print. */
        {"4\n\n 1\nb 2\n  7\n: 9", "LF=1, b=2, ␣=7, :=9", "Line 1 was read as a heading."},
        {"a : 3\n  : 7\n: : 1", "a=3, ␣=7, :=1", ""},
        {"Nombre de caractères : 2\na 5\nb 1", "a=5, b=1",
         "Line 1 was read as the number of symbols."},
        {"Total frequency: 6\na 5\nb 1", "a=5, b=1", "Line 1 was read as a total."},
        {"Total frequency: 9\na 5\nb 1", "Total frequency=9, a=5, b=1",
         "On line 1, “Total frequency” is not the sum of the other weights, so it was read as a "
         "symbol."},
        {"a 5\nb 1\n  6", "a=5, b=1, ␣=6",
         "Line 3 was read as the weight of a space, but it is also the sum of the others."},
        {"e    12\n      9\nz     1\ndtype: int64", "e=12, ␣=9, z=1", "Line 4 was read as a note."},
        {"e    0.75\nz    0.25\nName: proportion, dtype: float64", "e=0.75, z=0.25",
         "Line 3 was read as a note."},

        /* What is left out is given with its line. */
        {"Results 2020\na\t5\nb\t3", "a=5, b=3", "Line 1 was read as a heading."},
        {"Year,2024\nWord,Count\nrain,5\nsun,3\n\nSource: a book of 1999", "rain=5, sun=3",
         "Line 1 was read as a heading. Line 6 was read as a note."},
        {"Country,Population\nFrance,67\nSpain,47", "France=67, Spain=47",
         "Line 1 was read as a heading."},
        {"Name,rain,sun\nQty,5,3", "rain=5, sun=3",
         "The first cells of lines 1–2 were read as their titles."},
        {"  letter  count\n0      a      5\n1      b      3", "a=5, b=3",
         "Lines 2–3 have numbers that are not in the table, and were left out."},
        {"{\"total\": 8,\n\"counts\": {\"a\": 5, \"b\": 3}}", "a=5, b=3",
         "Line 1 has a number that is not in the table, and was left out."},

        /* Where either could be the weights, the notice says how to take the other, and that works.
         */
        {"     12 0\n      7 1", "0=12, 1=7",
         "The weights were taken from the first column, as uniq -c prints them. To take the "
         "second, add the header “symbol weight”."},
        {"symbol weight\n     12 0\n      7 1", "12=0, 7=1", ""},
        {"0 3\n1 5\n2 4", "0=3, 1=5, 2=4",
         "The weights were taken from the second column. To take the first, add the header “weight "
         "symbol”."},
        {"weight symbol\n0 3\n1 5\n2 4", "3=0, 5=1, 4=2", ""},
        {"0 1 2\n5 6 7", "0=5, 1=6, 2=7",
         "The weights were taken from line 2. To take line 1 instead, start it with “weight”, and "
         "the other with “symbol”."},
        {"weight 0 1 2\nsymbol 5 6 7", "5=0, 6=1, 7=2", ""},
        {"Letter,Count,Frequency\na,3,5\nb,1,2", "a=3, b=1",
         "The weights were taken from “Count”. To take “Frequency” instead, make it the only one "
         "with the title “weight”."},
        {"Letter,Count,weight\na,3,5\nb,1,2", "a=5, b=2", ""},
        {"Letter,English,weight\na,3,5\nb,1,2", "a=5, b=2", ""},
        {"a 5\nsum 5", "a=5, sum=5", ""},
        {" \n\n", "", ""},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_SHARED Code *code = analyse_table(cases[i].text, &lightest_left_rule);
        CHECK_TAKEN(list_weights(code), cases[i].weights);
        CHECK_TEXT(code->notice ? code->notice : "", cases[i].notice);
    }
}

typedef struct {
    const char *label;
    char weight[24];
    unsigned numerator;
    unsigned denominator;
} RandomRow;

typedef struct {
    RandomRow rows[MAX_ROWS];
    size_t count;
} RandomTable;

/* Where spaces alone separate the cells, the % of "30 % 70" is a symbol that weighs 70. So "30 %"
 * is written only on request. */
static RandomTable random_table(bool may_space_percent, uint64_t *seed)
{
    static const char *const labels[] = {"a", "Z", "é", "rain", "x1", "ω", "e", "sun", "!", "B"};
    RandomTable table = {.count = 3 + random_below(seed, MAX_ROWS - 2)};
    size_t first_label = random_below(seed, LENGTH_OF(labels));
    size_t notation = random_below(seed, may_space_percent ? 6 : 5);

    for (size_t i = 0; i < table.count; i++) {
        RandomRow *row = &table.rows[i];
        /* Any weight but the last may be zero. */
        unsigned number = (unsigned)random_below(seed, 150) + (i + 1 == table.count);

        *row = (RandomRow){labels[(first_label + i) % LENGTH_OF(labels)], "", number, 100};
        if (notation == 0) {
            row->denominator = 1;
            snprintf(row->weight, sizeof row->weight, "%u", number);
        } else if (notation == 1) {
            row->denominator = 1 + (unsigned)random_below(seed, 12);
            snprintf(row->weight, sizeof row->weight, "%u/%u", number, row->denominator);
        } else if (notation < 4) {
            snprintf(row->weight, sizeof row->weight, "%u%c%02u", number / 100, ".,"[notation % 2],
                     number % 100);
        } else {
            snprintf(row->weight, sizeof row->weight, "%u%s%%", number, notation % 2 ? " " : "");
        }
    }
    return table;
}

/* Frees the text. */
static void check_reads_as(char *text, const RandomTable *table)
{
    AUTO_SHARED Code *code = analyse_table(text, &lightest_left_rule);

    CHECK_INT(code->weights->symbol_count, table->count);
    for (size_t i = 0; i < table->count; i++) {
        const RandomRow *row = &table->rows[i];
        CHECK_TEXT(code->weights->symbols[i].text, row->label);
        CHECK_INT(code->weights->symbols[i].weight * row->denominator,
                  row->numerator * code->weights->denominator);
        CHECK_INT(code_length_of(code, &code->weights->symbols[i]) > 0, row->numerator > 0);
    }
    free(text);
}

/* How the cells of one line are written. */
typedef struct {
    const char *start;
    const char *between;
    const char *end;
} Style;

static const Style styles[] = {
    {"", "\t", "\n"},  {"", "\t", "\r\n"}, {"", ",", "\n"},       {"", ", ", "\n"},
    {"", ";", "\r\n"}, {"", " ", "\n"},    {"  ", "   ", "\n\n"}, {"", ":", "\n"},
    {"", ": ", "\n"},  {"", " = ", "\n"},  {"| ", " | ", " |\n"},
};

static bool is_spaces_only(const Style *style)
{
    return style->between[strspn(style->between, " ")] == '\0';
}

static void append_line(char **text, const Style *style, const char *const *cells, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        /* A spreadsheet quotes a decimal comma where commas also separate. */
        const char *quote = *style->between == ',' && strchr(cells[i], ',') ? "\"" : "";
        append(text, "%s%s%s%s", i == 0 ? style->start : style->between, quote, cells[i], quote);
    }
    append(text, "%s", style->end);
}

static char *write_down(const RandomTable *table, const Style *style, bool has_header)
{
    char *text = NULL;

    if (has_header)
        append_line(&text, style, (const char *[]){"Symbol", "Weight"}, 2);
    if (has_header && *style->start == '|')
        append(&text, "|---|--:|\n");
    for (const RandomRow *row = table->rows; row < table->rows + table->count; row++)
        append_line(&text, style, (const char *[]){row->label, row->weight}, 2);
    return text;
}

static char *write_across(const RandomTable *table, const Style *style, bool has_header)
{
    const char *lines[2][MAX_ROWS + 1] = {{"Symbol"}, {"Weight"}};
    char *text = NULL;

    for (size_t i = 0; i < table->count; i++) {
        lines[0][i + 1] = table->rows[i].label;
        lines[1][i + 1] = table->rows[i].weight;
    }
    for (size_t i = 0; i < 2; i++)
        append_line(&text, style, lines[i] + !has_header, table->count + has_header);
    return text;
}

TEST(a_table_reads_the_same_down_and_across_with_every_separator)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 60; round++) {
        RandomTable table = random_table(true, &seed);
        for (const Style *style = styles; style < styles + LENGTH_OF(styles); style++) {
            check_reads_as(write_down(&table, style, false), &table);
            check_reads_as(write_down(&table, style, true), &table);
            check_reads_as(write_across(&table, style, false), &table);
            check_reads_as(write_across(&table, style, true), &table);
        }
    }
}

TEST(a_table_reads_the_same_as_pairs_on_a_line)
{
    static const char *const separators[][2] = {
        {" ", ", "}, {" ", "; "}, {" ", " "}, {":", ", "}, {": ", "; "}, {"=", " "}, {" = ", ", "},
    };
    uint64_t seed = 2;

    for (size_t round = 0; round < 60; round++) {
        RandomTable table = random_table(true, &seed);
        for (size_t style = 0; style < LENGTH_OF(separators); style++) {
            char *text = NULL;
            for (size_t i = 0; i < table.count; i++)
                append(&text, "%s%s%s%s", i > 0 ? separators[style][1] : "", table.rows[i].label,
                       separators[style][0], table.rows[i].weight);
            check_reads_as(text, &table);
        }
    }
}

TEST(a_header_finds_the_weights_among_other_columns)
{
    static const char *const headers[] = {"weight", "Count", "FREQUENCY", "Probability"};
    uint64_t seed = 3;

    for (size_t round = 0; round < 300; round++) {
        const Style *style = &RANDOM_CHOICE(&seed, styles);
        RandomTable table = random_table(!is_spaces_only(style), &seed);
        size_t weights = random_below(&seed, 3);
        size_t labels = (weights + 1 + random_below(&seed, 2)) % 3;
        const char *cells[3] = {"id", "id", "id"};
        char *text = NULL;

        cells[weights] = RANDOM_CHOICE(&seed, headers);
        cells[labels] = "Symbol";
        append_line(&text, style, cells, 3);
        for (size_t i = 0; i < table.count; i++) {
            cells[3 - weights - labels] = "#7";
            cells[weights] = table.rows[i].weight;
            cells[labels] = table.rows[i].label;
            append_line(&text, style, cells, 3);
        }
        check_reads_as(text, &table);
    }
}

/* ---- Refusals ---- */

static Problem *problem_of(const char *text, unsigned block)
{
    Problem *problem = NULL;

    check_note("%s", text);
    CHECK(!code_of_source(&(Source){SOURCE_WEIGHTS, .text = text, .block = block}, NULL, &problem));
    return problem;
}

TEST(each_refusal_says_what_and_where)
{
    static const struct {
        const char *text;
        Problem problem;
    } cases[] = {
        {"\nsymbol,count", {PROBLEM_TABLE_WITHOUT_ROWS, .line = 2}},
        {"\n0 3\n1 5", {PROBLEM_TABLE_READS_BOTH_WAYS, .line = 2, .choices = "1\n2"}},
        {"a,0,3\nb,0,7", {PROBLEM_WHICH_COLUMN_NUMBER, .line = 1, .choices = "2\n3"}},
        {"1,r,31\n2,a,44", {PROBLEM_WHICH_COLUMN_NUMBER, .line = 1, .choices = "1\n3"}},
        {"a 5 (10%)\nb 3 (6%)", {PROBLEM_WHICH_COLUMN_NUMBER, .line = 1, .choices = "2\n3"}},
        {"Rank,Letter,English,French\n1,a,8,7\n2,b,1,2\n3,c,3,4",
         {PROBLEM_WHICH_COLUMN, .line = 1, .choices = "English\nFrench"}},
        {"Letter\tFrequency\nTexts\tDictionaries\nA\t8%\t\t7%\nB\t1%\t\t2%",
         {PROBLEM_WHICH_COLUMN, .line = 2, .choices = "Texts\nDictionaries"}},
        {"Symbol a b c\nEnglish 1 2 3\nFrench 4 5 6",
         {PROBLEM_WHICH_ROW, .line = 1, .choices = "English\nFrench"}},
        {"a b c\n1 2 3\n4 5 6", {PROBLEM_WHICH_LINE_NUMBER, .line = 1, .choices = "2\n3"}},
        {"Letter Count Share\na 5 50%\n  3 30%\nb 2 20%", {PROBLEM_TOO_FEW_CELLS, .line = 3}},
        {"{\"a\": 5,\n\"b\": 3", {PROBLEM_BRACKET_NOT_CLOSED, .line = 2}},
        {"{\"a\": 5\n\"b\": 3}", {PROBLEM_SYNTAX, .line = 2, .subject = "\"b\": 3}"}},
        {"{\"a\": 5,\n\"b\": \"x\"}",
         {PROBLEM_WEIGHT_INVALID, .line = 2, .column = 2, .subject = "x"}},
        {"Symbol,a,b,c\nWeight,3,x,5",
         {PROBLEM_WEIGHT_INVALID, .line = 2, .column = 3, .subject = "x"}},
        {"a = x\nb = 3\nc = 4", {PROBLEM_WEIGHT_INVALID, .line = 1, .column = 2, .subject = "x"}},
        {"a 1\nb 1.00000000000000001e-30",
         {PROBLEM_WEIGHT_TOO_LONG, .line = 2, .column = 2, .subject = "1.00000000000000001e-30"}},
        {"word;count\na;1\nb;2;3", {PROBLEM_EXTRA_CELLS, .line = 3, .subject = "b"}},
        {"a\t5\nb\t4\n\t3", {PROBLEM_SYMBOL_MISSING, .line = 3, .column = 2, .subject = "3"}},
        {"a 5\n\nb 3\na 2",
         {PROBLEM_SYMBOL_REPEATED, .line = 4, .subject = "a", .earlier_line = 1}},
        {"a,5\nb,\nc,2", {PROBLEM_WEIGHT_MISSING, .line = 2, .subject = "b"}},
        {"a x\nb y\nc 1\nd 2", {PROBLEM_WEIGHT_INVALID, .line = 1, .column = 2, .subject = "x"}},
        {"a 5, b 2, c -3", {PROBLEM_WEIGHT_NEGATIVE, .line = 1, .column = 6, .subject = "-3"}},
        {"a 1,234\nb 5",
         {PROBLEM_WEIGHT_AMBIGUOUS_COMMA, .line = 1, .column = 2, .subject = "1,234"}},
        {"a 1,234\nb 0,5\nc 0.5",
         {PROBLEM_WEIGHT_AMBIGUOUS_COMMA, .line = 1, .column = 2, .subject = "1,234"}},
        {"a 30%\nb 70", {PROBLEM_WEIGHT_NOT_PERCENT, .line = 2, .column = 2, .subject = "70"}},
        {"a 0\nb 0.0", {.code = PROBLEM_WEIGHTS_ALL_ZERO}},

        /* One odd cell changes nothing in how the others are read. */
        {"e\t12\nz\t1 in 8", {PROBLEM_WEIGHT_INVALID, .line = 2, .column = 2, .subject = "1 in 8"}},
        {"e: 12\nt: 9\nz: 1 in 8",
         {PROBLEM_WEIGHT_INVALID, .line = 3, .column = 2, .subject = "1 in 8"}},
        {"e 12\nt 9\nz 1 in 8", {PROBLEM_EXTRA_CELLS, .line = 3, .subject = "z"}},
        {"z\t1 in 8", {PROBLEM_WHICH_COLUMN_NUMBER, .line = 1, .choices = "2\n4"}},
        {"a 5, b", {PROBLEM_WEIGHT_MISSING, .line = 1, .subject = "b"}},
        {"e 0.9\nk < 0.01", {PROBLEM_WEIGHT_INVALID, .line = 2, .column = 2, .subject = "<"}},
        {"e 9\nk\tabout 1", {PROBLEM_WEIGHT_INVALID, .line = 2, .column = 2, .subject = "about"}},
        {"e,9\nt,8\nk,about 1",
         {PROBLEM_WEIGHT_INVALID, .line = 3, .column = 2, .subject = "about 1"}},
        {"word\tcount\nthe\t9\ncount\tunknown\nof\t5",
         {PROBLEM_WEIGHT_INVALID, .line = 3, .column = 2, .subject = "unknown"}},
        {"5\na 5\nb 1", {PROBLEM_WEIGHT_MISSING, .line = 1, .subject = "5"}},

        /* What passes 64 bits: the common denominator, one weight, the total, and the cost. */
        {"a 1/4294967311\nb 1/4294967357",
         {PROBLEM_WEIGHT_TOO_LONG, .line = 2, .column = 2, .subject = "1/4294967357"}},
        {"a 1e-10\nb 1e10", {PROBLEM_WEIGHT_TOO_LONG, .line = 2, .column = 2, .subject = "1e10"}},
        {"a 1e19\nb 9e18", {PROBLEM_WEIGHT_TOO_LONG, .line = 2, .column = 2, .subject = "9e18"}},
        {"a 6e18\nb 6e18\nc 6e18", {.code = PROBLEM_WEIGHTS_TOO_LARGE}},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++)
        check_problem(problem_of(cases[i].text, 1), cases[i].problem);
}

TEST(a_faulty_weight_is_found_wherever_it_stands)
{
    static const struct {
        ProblemCode code;
        const char *weight;
    } faults[] = {
        {PROBLEM_WEIGHT_INVALID, "1/0"},
        {PROBLEM_WEIGHT_INVALID, "1.2.3"},
        {PROBLEM_WEIGHT_NEGATIVE, "-4"},
        {PROBLEM_WEIGHT_TOO_LONG, "1234567890123456789"},
    };
    uint64_t seed = 4;

    for (size_t round = 0; round < 1000; round++) {
        const Style *style = &RANDOM_CHOICE(&seed, styles);
        RandomTable table = random_table(!is_spaces_only(style), &seed);
        size_t kind = round % LENGTH_OF(faults);
        Problem fault = {faults[kind].code, .subject = faults[kind].weight};
        size_t row = random_below(&seed, table.count);
        bool has_bars = *style->start == '|';
        size_t line_step = strcmp(style->end, "\n\n") == 0 ? 2 : 1;

        snprintf(table.rows[row].weight, sizeof table.rows[row].weight, "%s", fault.subject);
        /* The empty cell before the first bar counts as a column, and the rule as a line. */
        AUTO_FREE char *down = write_down(&table, style, true);
        fault.line = 1 + (1 + has_bars + row) * line_step;
        fault.column = 2 + has_bars;

        check_problem(problem_of(down, 1), fault);

        AUTO_FREE char *across = write_across(&table, style, true);
        fault.line = 1 + line_step;
        fault.column = 2 + has_bars + row;

        check_problem(problem_of(across, 1), fault);
    }
}

TEST(a_label_may_have_forty_characters)
{
    AUTO_FREE char *label = NULL;
    for (size_t i = 0; i < MAX_LABEL_CHARACTERS; i++)
        append(&label, "é");

    AUTO_FREE char *longest = format("a 1\n%s 2", label);
    AUTO_SHARED Code *code = analyse_table(longest, &lightest_left_rule);
    CHECK_TEXT(code->weights->symbols[1].label, label);

    append(&label, "é");
    AUTO_FREE char *too_long = format("a 1\n%s 2", label);
    check_problem(problem_of(too_long, 1),
                  (Problem){PROBLEM_SYMBOL_TOO_LONG, .line = 2, .subject = label, .limit = 40});
}

static char *table_of_rows(size_t count)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    for (size_t i = 0; i < count; i++)
        fprintf(out, "s%zu 1\n", i);
    return string_builder_close(&builder);
}

TEST(a_table_has_a_limit_on_its_rows_its_bytes_and_its_blocks)
{
    AUTO_FREE char *longest = table_of_rows(MAX_TABLE_ROWS);
    AUTO_SHARED Code *code = analyse_table(longest, &lightest_left_rule);
    CHECK_INT(code->weights->distinct, 65536);

    append(&longest, "more 1");
    check_problem(problem_of(longest, 1), (Problem){PROBLEM_TOO_MANY_ROWS, .limit = 65536});

    AUTO_FREE char *blank = memset(allocate(MAX_TABLE_BYTES + 2, 1), ' ', MAX_TABLE_BYTES + 1);
    check_problem(problem_of(blank, 1), (Problem){PROBLEM_TEXT_TOO_LONG, .limit = 2097152});

    /* 32 rows make exactly as many blocks of 4 as are allowed. */
    AUTO_FREE char *wide = table_of_rows(33);
    check_problem(problem_of(wide, 4), (Problem){PROBLEM_TOO_MANY_SYMBOLS, .limit = 1048576});
}
