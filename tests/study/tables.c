/* Tables of weights: their cells, their shapes, and what is refused. */
#include "analyses.h"

#include "study/analysis/weight-text.h"
#include "study/source/table-cells.h"
#include "study/source/table-reader.h"

#include <string.h>

#define MAX_ROWS 8

/* ---- Cells ---- */

/* Returns "[a][1] [b][2]". */
static char *write_sheet(const Sheet *sheet)
{
    char *text = copy_string("");

    for (size_t i = 0; i < sheet->row_count; i++)
        for (size_t column = 0; column < sheet->rows[i].count; column++)
            append(&text, "%s[%s]", i > 0 && column == 0 ? " " : "",
                   row_text(&sheet->rows[i], column));
    return text;
}

TEST(a_text_is_split_into_cells)
{
    static const struct {
        Split split;
        const char *text;
        const char *cells;
    } cases[] = {
        {SPLIT_TAB, "New York \t 9\r\n\r\nb\t\t2\t\t\rc\t3", "[New York][9] [b][][2] [c][3]"},
        {SPLIT_COMMA, "\"a,b\",1\n\"say \"\"no\"\"\" ,2", "[a,b][1] [say \"no\"][2]"},
        {SPLIT_COMMA, "\",1\n\"a\"b,2", "[\"][1] [\"a\"b][2]"},
        {SPLIT_COMMA, "title\n,,a,1\n,,b,2", "[title] [a][1] [b][2]"},
        {SPLIT_SEMICOLON, "'=;1\n ;2\na\u00A0;3", "[=][1] [ ][2] [a][3]"},
        {SPLIT_BAR, "| a | 1 |\n|:--|--:|\n| \\| | 2 |\n| `b` | 3 |", "[a][1] [|][2] [b][3]"},
        {SPLIT_SPACE, "a 30 % b 1 / 3 c 1\u00A0024", "[a][30 %][b][1 / 3][c][1\u00A0024]"},
        {SPLIT_SPACE, "a 30 % 5\n```\nb:2", "[a][30][%][5] [b:2]"},
        {SPLIT_SPACE, "1\u00A02\u00A03456", "[1][2][3456]"},
        {SPLIT_LOOSE, "a=0,5, b : 2;: 3", "[a][0,5][b][2][:][3]"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Sheet sheet = sheet_split(cases[i].text, cases[i].split);
        CHECK_TAKEN(write_sheet(&sheet), cases[i].cells);
        sheet_clear(&sheet);
    }
}

TEST(a_cell_keeps_its_place_when_the_sheet_is_rearranged)
{
    Sheet sheet = sheet_split("title\n\na,b,\"\n\"\n1,2", SPLIT_COMMA);
    Sheet turned = sheet_transpose(&sheet, 1);
    Sheet paired = sheet_pair_up(&sheet, 1);

    CHECK_TAKEN(write_sheet(&turned), "[a][1] [b][2] [\n][]");
    CHECK_INT(turned.rows[1].cells[0].line, 3);
    CHECK_INT(turned.rows[1].cells[1].line, 5);
    CHECK_INT(turned.rows[1].cells[1].column, 2);
    CHECK_INT(turned.rows[2].cells[1].column, 0);
    CHECK_TAKEN(write_sheet(&paired), "[a][b] [\n] [1][2]");
    CHECK_INT(paired.rows[1].cells[0].column, 3);

    sheet_clear(&paired);
    sheet_clear(&turned);
    sheet_clear(&sheet);
}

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
        {"a 5\nb 3\nTotal 9", "a=5, b=3, Total=9", ""},
        {"a 5\nsum 5", "a=5, sum=5", ""},
        {" \n\n", "", ""},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        AUTO_ANALYSIS *analysis = analyse_table(cases[i].text, RULE_LIGHTEST_LEFT);
        CHECK_TAKEN(list_weights(analysis), cases[i].weights);
        CHECK_TEXT(analysis->notice ? analysis->notice : "", cases[i].notice);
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
    AUTO_ANALYSIS *analysis = analyse_table(text, RULE_LIGHTEST_LEFT);

    CHECK_INT(analysis->symbol_count, table->count);
    for (size_t i = 0; i < table->count; i++) {
        const RandomRow *row = &table->rows[i];
        CHECK_TEXT(analysis->symbols[i].text, row->label);
        CHECK_INT(analysis->symbols[i].weight * row->denominator,
                  row->numerator * analysis->denominator);
        CHECK_INT(analysis->symbols[i].length > 0, row->numerator > 0);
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
            if (is_spaces_only(style) && strchr(table.rows[0].weight, ' '))
                continue;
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
    CHECK(!source_analyse(&(Source){SOURCE_WEIGHTS, .text = text, .block = block}, NULL, &problem));
    return problem;
}

TEST(each_refusal_says_what_and_where)
{
    static const struct {
        const char *text;
        Problem problem;
    } cases[] = {
        {"\nsymbol,count", {PROBLEM_TABLE_WITHOUT_ROWS, .line = 2}},
        {"\n0 3\n1 5", {PROBLEM_TABLE_READS_BOTH_WAYS, .line = 2}},
        {"a,0,3\nb,0,7", {PROBLEM_EXTRA_CELLS, .line = 1, .subject = "a"}},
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

/* A weight that is no number can lose to a wrong reading: a first row is taken for a heading,
 * "Weight 3 x 5" for two pairs, and "a,1/0" among quoted cells for a symbol with no weight. */
static bool has_another_reading(const char *text, const RandomTable *table, size_t faulty_row)
{
    return faulty_row == 0 || (table->count == 3 && faulty_row == 1) || strchr(text, '"');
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
        bool is_invalid = fault.code == PROBLEM_WEIGHT_INVALID;
        bool has_bars = *style->start == '|';
        size_t line_step = strcmp(style->end, "\n\n") == 0 ? 2 : 1;

        snprintf(table.rows[row].weight, sizeof table.rows[row].weight, "%s", fault.subject);
        /* The empty cell before the first bar counts as a column, and the rule as a line. */
        AUTO_FREE char *down = write_down(&table, style, true);
        fault.line = 1 + (1 + has_bars + row) * line_step;
        fault.column = 2 + has_bars;
        if (!is_invalid || !has_another_reading(down, &table, row))
            check_problem(problem_of(down, 1), fault);

        AUTO_FREE char *across = write_across(&table, style, true);
        fault.line = 1 + line_step;
        fault.column = 2 + has_bars + row;
        if (!is_invalid || !has_another_reading(across, &table, row))
            check_problem(problem_of(across, 1), fault);
    }
}

TEST(a_label_may_have_forty_characters)
{
    AUTO_FREE char *label = NULL;
    for (size_t i = 0; i < MAX_LABEL_CHARACTERS; i++)
        append(&label, "é");

    AUTO_FREE char *longest = format("a 1\n%s 2", label);
    AUTO_ANALYSIS *analysis = analyse_table(longest, RULE_LIGHTEST_LEFT);
    CHECK_TEXT(analysis->symbols[1].label, label);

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
    AUTO_ANALYSIS *analysis = analyse_table(longest, RULE_LIGHTEST_LEFT);
    CHECK_INT(analysis->distinct, 65536);

    append(&longest, "more 1");
    check_problem(problem_of(longest, 1), (Problem){PROBLEM_TOO_MANY_ROWS, .limit = 65536});

    AUTO_FREE char *blank = memset(allocate(MAX_TABLE_BYTES + 2, 1), ' ', MAX_TABLE_BYTES + 1);
    check_problem(problem_of(blank, 1), (Problem){PROBLEM_TEXT_TOO_LONG, .limit = 2097152});

    /* 32 rows make exactly as many blocks of 4 as are allowed. */
    AUTO_FREE char *wide = table_of_rows(33);
    check_problem(problem_of(wide, 4), (Problem){PROBLEM_TOO_MANY_SYMBOLS, .limit = 1048576});
}
