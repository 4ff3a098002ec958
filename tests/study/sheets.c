/* How a text is cut into cells, by each split. */
#include "analyses.h"

#include "sources/tables/cells/splits.h"

#include <string.h>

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
        Sheet (*split)(const char *text);
        const char *text;
        const char *cells;
    } cases[] = {
        {split_at_tabs, "New York \t 9\r\n\r\nb\t\t2\t\t\rc\t3", "[New York][9] [b][2] [c][3]"},
        {split_at_tabs, "a\t1\t\tb\t2\n\u200Eא\u200F\t3", "[a][1][b][2] [א][3]"},
        {split_at_commas, "\"a,b\",1\n\"say \"\"no\"\"\" ,2", "[a,b][1] [say \"no\"][2]"},
        {split_at_commas, "\",1\n\"a\"b,2", "[\"][1] [\"a\"b][2]"},
        {split_at_commas, "title\n,,a,1\n,,b,2", "[title] [a][1] [b][2]"},
        {split_at_semicolons, "'=;1\n ;2\na\u00A0;3\n\"'=,\";4", "[=][1] [ ][2] [a][3] [=,][4]"},
        {split_at_bars, "| **a** | 1 |\n|:--|--:|\n| \\| | 2 |\n| `b` | 3 |",
         "[a][1] [|][2] [b][3]"},
        {split_at_spaces, "a 30 % b 1 / 3 c 1\u00A0024", "[a][30 %][b][1 / 3][c][1\u00A0024]"},
        {split_at_spaces, "a 30 % 5\n```\nb:2\n30 % 70 %", "[a][30][%][5] [b:2] [30 %][70 %]"},
        {split_at_spaces, "1\u00A02\u00A03456", "[1][2][3456]"},
        {split_loosely, "a=0,5, b : 2;: 3", "[a][0,5][b][2][:][3]"},
        {split_loosely, "a -> 1, b→2, c - 3 - 4", "[a][1][b][2][c][3][-][4]"},
        {split_loosely, "- a: 1\n- b 2\n- 3", "[a][1] [b][2] [-][3]"},
        {split_aligned, "n  Word   Count\n1  x y       20\n2              3",
         "[n][Word][Count] [1][x y][20] [2][][3]"},
        {split_brackets, "Counts: A (6), , (2), ( (1); ' '(3).",
         "[Counts:][A][6][,][2][(][1][ ][3]"},
        {split_uniq_counts, "12 0\n      7  \n      1 \n12345678 a b",
         "[12][0] [7][ ] [12345678][a b]"},
        {split_uniq_counts, "  12 e\n   9 t", "[12][e] [9][t]"},
        {split_uniq_counts, "   1 5\n   2 3\n   3 9", ""},
        {split_literal,
         "{'\\n': 1, \"\\u00e9\\ud83d\\ude42\": 2, b'\\x41': Fraction(1, 3), c: np.int64(4)}",
         "[\n][1] [é🙂][2] [A][1/3] [c][4]"},
        {split_literal, "[{\"c\": \"a\", \"n\": 1}, {\"n\": 2, \"c\": \"b\"}]",
         "[c][n] [a][1] [n][c] [2][b]"},
        {split_literal, "{\"a\": {\"n\": 1}, \"b\": {\"n\": 2}}", "[symbol][n] [a][1] [b][2]"},
        {split_literal, "chars = ['a', 'b']\nfreq = [5, 3]", "[chars][a][b] [freq][5][3]"},
        {split_literal, "defaultdict(<class 'int'>, {'a': 5})", "[a][5]"},
        {split_literal, "P(a) = 0.5", ""},
        {split_tabular,
         "x \\begin{tabularx}{5cm}{l*{2}{c}}\\toprule\n\\multicolumn{2}{c}{\\textbf{T}} & \\'e "
         "\\\\[2pt]\n"
         "\\cmidrule(lr){1-2} $\\frac{1}{2}$ & 0{,}25 & 25\\,\\% \\\\ % & 7\n\\verb|&| & \\frac14 "
         "& $\\alpha$\\end{tabularx}",
         "[T][][é] [1/2][0,25][25\u202F%] [&][1/4][\\alpha]"},
    };
    for (size_t i = 0; i < LENGTH_OF(cases); i++) {
        Sheet sheet = cases[i].split(cases[i].text);
        CHECK_TAKEN(write_sheet(&sheet), cases[i].cells);
        sheet_clear(&sheet);
    }
}

TEST(a_cell_knows_its_line_and_its_column)
{
    Sheet sheet = split_at_commas("title\n\n,a,\"\n\"\n,1,2");

    CHECK_TAKEN(write_sheet(&sheet), "[title] [a][\n] [1][2]");
    CHECK_INT(sheet.rows[1].cells[0].line, 3);
    CHECK_INT(sheet.rows[2].cells[1].line, 5);
    CHECK_INT(sheet.rows[2].cells[1].column, 3);
    CHECK(sheet.rows[1].follows_gap && !sheet.rows[2].follows_gap);
    sheet_clear(&sheet);
}

TEST(brackets_nested_without_end_are_an_error_and_no_crash)
{
    const size_t depth = 100000;
    AUTO_FREE char *text = memset(allocate(depth + 1, 1), '[', depth);
    Sheet sheet = split_literal(text);

    CHECK_INT(sheet.syntax_error.line, 1);
    sheet_clear(&sheet);
}
