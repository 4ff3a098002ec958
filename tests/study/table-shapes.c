/* One table, laid out in random shapes. Each must give the table back. With stray numbers put in,
 * none of its numbers may go unaccounted for. */
#include "analyses.h"

#include "base/text/json.h"
#include "study/report/report.h"

#include <ctype.h>
#include <string.h>

#define MAX_SYMBOLS 12
#define MAX_CELLS 16
#define MAX_LINES 96

typedef struct {
    const char *symbols[MAX_SYMBOLS];
    char weights[MAX_SYMBOLS][8]; /* of three digits, and all different */
    size_t count;
} Table;

typedef struct {
    const char *start, *between, *end;
    const char *before, *after; /* lines around the table, or NULL */
} Style;

typedef struct {
    uint64_t *seed;
    const Table *table;
    const Style *style;
    const char *const *titles; /* NULL for none */
    char *lines[MAX_LINES];
    size_t line_count;
    bool sets_columns_aside;
} Page;

static const Style styles[] = {
    {"", "\t", "", NULL, NULL},
    {"", ",", "", NULL, NULL},
    {"", ", ", "", NULL, NULL},
    {"", ";", "", NULL, NULL},
    {"", " ", "", NULL, NULL},
    {"  ", "   ", "", NULL, NULL},
    {"| ", " | ", " |", NULL, NULL},
    {"", " & ", " \\\\ \\hline", "\\begin{tabular}{|l|p{2cm}|}", "\\end{tabular}"},
};

static const char *const titles[][2] = {
    {"Letter", "Count"}, {"Lettre", "Effectif"}, {"symbol", "weight"}, {"Caractère", "Fréquence"}};

static bool one_in(size_t chances, const Page *page)
{
    return random_below(page->seed, chances) == 0;
}

static Table random_table(uint64_t *seed)
{
    static const char *const symbols[] = {"a",   "Z", "é", "rain", "t", "ω", "e",
                                          "sun", "!", "B", "q",    "?", "א"};
    Table table = {.count = 4 + random_below(seed, MAX_SYMBOLS - 3)};
    size_t first = random_below(seed, LENGTH_OF(symbols));
    size_t weight = random_below(seed, 900);

    for (size_t i = 0; i < table.count; i++, weight += 371) {
        table.symbols[i] = symbols[(first + i) % LENGTH_OF(symbols)];
        snprintf(table.weights[i], sizeof table.weights[i], "%zu", 100 + weight % 900);
    }
    return table;
}

static char **new_line(Page *page)
{
    CHECK(page->line_count < MAX_LINES);
    page->lines[page->line_count] = copy_string("");
    return &page->lines[page->line_count++];
}

static void add_row(Page *page, const char *const *cells, size_t count)
{
    char **line = new_line(page);

    for (size_t i = 0; i < count; i++)
        append(line, "%s%s", i == 0 ? page->style->start : page->style->between, cells[i]);
    append(line, "%s", page->style->end);
}

/* ---- The shapes ---- */

/* Pairs of columns stand side by side, and the header comes again now and then. */
static void write_down(Page *page)
{
    const Table *table = page->table;
    size_t pairs = 1 + random_below(page->seed, 3);
    size_t height = (table->count + pairs - 1) / pairs;
    bool is_reversed = (page->titles || pairs == 1) && one_in(4, page);
    const char *cells[MAX_CELLS];

    for (size_t row = 0; row < height; row++) {
        size_t count = 0;

        for (size_t i = 0; page->titles && i < 2 * pairs; i++)
            cells[i] = page->titles[i % 2 != is_reversed];
        if (page->titles && (row == 0 || one_in(5, page)))
            add_row(page, cells, 2 * pairs);
        for (size_t i = row; i < table->count; i += height, count += 2) {
            cells[count + is_reversed] = table->symbols[i];
            cells[count + !is_reversed] = table->weights[i];
        }
        add_row(page, cells, count);
    }
}

static void write_among_other_columns(Page *page)
{
    const char *const *names = page->titles ? page->titles : titles[0];

    page->sets_columns_aside = true;
    add_row(page, (const char *[]){"Rank", names[0], "Code", names[1], "Length"}, 5);
    for (size_t i = 0; i < page->table->count; i++) {
        AUTO_FREE char *rank = format("%zu", i + 1);

        add_row(
            page,
            (const char *[]){rank, page->table->symbols[i], "0110", page->table->weights[i], "4"},
            5);
    }
}

static void write_in_bands(Page *page)
{
    const Table *table = page->table;
    size_t width = 3 + random_below(page->seed, table->count - 2);
    bool has_gaps = one_in(2, page);

    for (size_t first = 0; first < table->count; first += width) {
        for (size_t row = 0; row < 2; row++) {
            const char *cells[MAX_CELLS] = {page->titles ? page->titles[row] : NULL};
            size_t count = page->titles != NULL;

            for (size_t i = first; i < first + width && i < table->count; i++)
                cells[count++] = row == 0 ? table->symbols[i] : table->weights[i];
            add_row(page, cells, count);
        }
        if (has_gaps)
            new_line(page);
    }
}

/* In a pair, S stands for the symbol and W for its weight. */
static void write_in_notation(Page *page)
{
    static const struct {
        const char *start, *pair, *between, *end;
    } notations[] = {
        {"{", "\"S\": W", ", ", "}"},
        {"Counter({", "'S': W", ", ", "})"},
        {"table = [", "('S', W)", ", ", "]"},
        {"[", "[W, \"S\"]", ",", "]"},
        {"[", "{\"char\": \"S\", \"count\": W}", ", ", "]"},
        {"", "S (W)", ", ", ""},
        {"", "S(W)", " ", ""},
        {"", "S: W", "; ", ""},
        {"", "    W S", NULL, ""},
    };
    size_t choice = random_below(page->seed, LENGTH_OF(notations));
    const char *between = notations[choice].between;
    size_t per_line = between ? 1 + random_below(page->seed, MAX_SYMBOLS) : 1;
    char **line = new_line(page);

    append(line, "%s", notations[choice].start);
    for (size_t i = 0; i < page->table->count; i++) {
        append(line, "%s", i > 0 && between ? between : "");
        line = i > 0 && i % per_line == 0 ? new_line(page) : line;
        for (const char *c = notations[choice].pair; *c; c++)
            append(line, "%s",
                   *c == 'S'   ? page->table->symbols[i]
                   : *c == 'W' ? page->table->weights[i]
                               : (char[]){*c, '\0'});
    }
    append(line, "%s", notations[choice].end);
}

static void write_page(Page *page)
{
    static void (*const grids[])(Page * page) = {write_down, write_down, write_in_bands,
                                                 write_among_other_columns};

    page->style = &RANDOM_CHOICE(page->seed, styles);
    page->titles = one_in(3, page) ? NULL : RANDOM_CHOICE(page->seed, titles);
    if (one_in(4, page)) {
        static const Style words = {.between = " "};

        page->style = &words;
        write_in_notation(page);
        return;
    }
    if (page->style->before)
        append(new_line(page), "%s", page->style->before);
    RANDOM_CHOICE(page->seed, grids)(page);
    if (page->style->after)
        append(new_line(page), "%s", page->style->after);
}

/* Frees the lines. */
static char *join_lines(Page *page)
{
    const char *line_end = one_in(4, page) ? "\r\n" : "\n";
    char *text = NULL;

    for (size_t i = 0; i < page->line_count; i++) {
        append(&text, "%s%s", page->lines[i], line_end);
        free(page->lines[i]);
    }
    return text;
}

TEST(every_shape_gives_the_table_back)
{
    uint64_t seed = 1;

    for (size_t round = 0; round < 3000; round++) {
        Table table = random_table(&seed);
        Page page = {&seed, .table = &table};

        write_page(&page);
        AUTO_FREE char *text = join_lines(&page);
        AUTO_SHARED Code *code = analyse_table(text, &lightest_left_rule);
        CHECK_INT(code->weights->symbol_count, table.count);
        CHECK_TEXT(code->notice ? code->notice : "", "");
        for (size_t i = 0; i < table.count; i++) {
            const Symbol *symbol = code_find(code, table.symbols[i]);
            CHECK(symbol);
            CHECK_INT(symbol->weight, atoi(table.weights[i]));
        }
    }
}

/* ---- Every number is accounted for ---- */

/* A stray number has four digits, and so is no weight of the table. */
static void put_stray_number(Page *page, unsigned number)
{
    static const char *const starts[] = {"",   "Class ",        "y ", "# ", "Source: a book of ",
                                         "% ", "see also page "};
    size_t place = random_below(page->seed, page->line_count);

    if (one_in(3, page)) {
        append(&page->lines[place], "%s%u", page->style->between, number);
        return;
    }

    char *line = *new_line(page);
    place += one_in(2, page);
    memmove(page->lines + place + 1, page->lines + place,
            (page->line_count - 1 - place) * sizeof line);
    append(&line, "%s%u", RANDOM_CHOICE(page->seed, starts), number);
    page->lines[place] = line;
}

static void remove_line(Page *page)
{
    page->lines[random_below(page->seed, page->line_count)][0] = '\0';
}

/* Looks in lists such as "Lines 2, 5–9". */
static bool notice_gives_line(const char *notice, unsigned long line)
{
    for (char *next = (char *)notice; next && (next = strpbrk(next, "0123456789"));) {
        unsigned long first = strtoul(next, &next, 10);
        unsigned long last = strncmp(next, "–", 3) == 0 ? strtoul(next + 3, &next, 10) : first;

        if (first <= line && line <= last)
            return true;
    }
    return false;
}

/* A number that shows in a symbol has not been lost either. */
static bool is_on_show(const Code *code, unsigned long number)
{
    AUTO_FREE char *digits = format("%lu", number);

    for (const Symbol *symbol = code->weights->symbols;
         symbol < code->weights->symbols + code->weights->symbol_count; symbol++)
        if (symbol->weight == number * code->weights->denominator || strstr(symbol->text, digits))
            return true;
    return false;
}

static void check_numbers(const char *text, const Code *code)
{
    unsigned long line = 1;

    for (char *next = (char *)text; *next; line += *next == '\n', next += *next != '\0') {

        unsigned long number = isdigit((unsigned char)*next) ? strtoul(next, &next, 10) : 0;

        check_note("%lu, on line %lu of\n%s\n%s", number, line, text,
                   code->notice ? code->notice : "");
        CHECK(number < 100 || is_on_show(code, number) || notice_gives_line(code->notice, line));
    }
}

TEST(no_number_is_dropped_without_its_line)
{
    uint64_t seed = 2;
    size_t read = 0;
    size_t refused = 0;

    for (size_t round = 0; round < 6000; round++) {
        Table table = random_table(&seed);
        Page page = {&seed, .table = &table};

        write_page(&page);
        for (unsigned i = 0; i <= round % 2; i++)
            put_stray_number(&page, 4711 + i);
        if (one_in(4, &page))
            remove_line(&page);

        AUTO_FREE char *text = join_lines(&page);
        AUTO_PROBLEM *problem = NULL;
        AUTO_SHARED Code *code =
            code_of_source(&(Source){SOURCE_WEIGHTS, .text = text, .block = 1}, NULL, &problem);
        check_note("%s", text);
        CHECK(code || (problem->line > 0 && problem->line <= page.line_count));
        if (code && !page.sets_columns_aside)
            check_numbers(text, code);
        read += code != NULL;
        refused += code == NULL;
    }
    CHECK(read > 500 && refused > 500);
}

/* ---- Ramure's own tables ---- */

static void check_reads_back(Code *code)
{
    for (ReportKind kind = REPORT_CODES; kind <= REPORT_NODES; kind++) {
        for (Format form = FORMAT_TEXT; form <= FORMAT_LATEX; form++) {
            StringBuilder builder;
            report_print(code, kind, form, string_builder_open(&builder));
            AUTO_FREE char *text = string_builder_close(&builder);
            AUTO_SHARED Code *again = analyse_table(text, &lightest_left_rule);

            CHECK_INT(again->weights->distinct, code->weights->distinct);
            for (uint32_t i = 0; i < code->weights->distinct; i++) {
                const Symbol *symbol = code->ranked[i];
                const Symbol *found = again->ranked[i];

                /* JSON has the character of a byte, where the others have its label. */
                CHECK_NEAR((double)found->weight / (double)again->weights->denominator,
                           (double)symbol->weight / (double)code->weights->denominator, 1e-14);
                if (!code->weights
                         ->rows) /* the weights of blocks may be rounded, which breaks ties */
                    CHECK_TEXT(codeword_of(again, found), codeword_of(code, symbol));
                if (form == FORMAT_JSON || strcmp(symbol->label, "␣") == 0)
                    CHECK(*symbol->text ? strcmp(found->text, symbol->text) == 0 : !*found->text);
                else if (form == FORMAT_CSV)
                    CHECK_TAKEN(symbol_plain_label(symbol), found->label);
                else
                    CHECK_TEXT(found->label, symbol->label);
            }
        }
    }
    shared_unref(code);
}

/* Labels are made of the signs and the words that mean something to the reader. */
static char *random_label(uint64_t *seed)
{
    static const char *const parts[] = {
        "a",  "b",  "é",  "%",   "(",     ")",       ",",      ";",      ":",     "=",     "|",
        "-",  "\"", "'",  "#",   "&",     "{",       "[",      "<",      "*",     "`",     "\\",
        "0",  "1",  "7",  "0.5", " ",     "count",   "weight", "symbol", "code",  "total", "Note",
        "->", "_",  "\t", "$",   "Table", "country", "word",   "/",      "dtype", "+",     "."};
    char *label = NULL;

    for (size_t count = 1 + random_below(seed, 3); count > 0; count--)
        append(&label, "%s", RANDOM_CHOICE(seed, parts));
    return label;
}

/* JSON is the one notation in which any label can be given without doubt. */
static char *random_json_table(uint64_t *seed)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    size_t count = 1 + random_below(seed, 5);

    for (size_t i = 0; i < count; i++) {
        AUTO_FREE char *label = random_label(seed);

        fputs(i == 0 ? "[{\"symbol\": " : ", {\"symbol\": ", out);
        json_print_string(label, out);
        fprintf(out, ", \"weight\": %zu}", 1 + random_below(seed, 12));
    }
    fputc(']', out);
    return string_builder_close(&builder);
}

TEST(an_export_reads_back_whatever_its_labels_and_blocks)
{
    uint64_t seed = 3;
    size_t tried = 0;

    for (size_t round = 0; round < 1500; round++) {
        bool is_table = round % 2 == 0;
        AUTO_FREE char *start = random_label(&seed);
        AUTO_FREE char *end = random_label(&seed);
        AUTO_FREE char *text = is_table ? random_json_table(&seed) : format("%s%s", start, end);
        Source source = {is_table ? SOURCE_WEIGHTS : SOURCE_TEXT, .text = text,
                         .unit = &character_unit,
                         .block = 1 + (unsigned)random_below(&seed, is_table ? 2 : 4)};
        AUTO_PROBLEM *problem = NULL;
        Code *code = code_of_source(&source, NULL, &problem);

        check_note("%s", text);
        CHECK(code || problem->code == PROBLEM_SYMBOL_REPEATED);
        tried += code != NULL;
        if (code)
            check_reads_back(code);
    }
    CHECK(tried > 1400);
}

TEST(an_export_reads_back_with_the_same_symbols_and_codes)
{
    uint8_t every_byte[3 * 256];
    for (size_t i = 0; i < sizeof every_byte; i++)
        every_byte[i] = (uint8_t)(i < 256 ? i : i * i / 7);
    write_whole_file("bytes", every_byte, sizeof every_byte);

    check_reads_back(analyse((Source){.path = "bytes", .block = 1}));
    check_reads_back(analyse_text("aaa", &lightest_left_rule));
    check_reads_back(analyse_text("0112223333", &lightest_left_rule));
    check_reads_back(analyse((Source){SOURCE_TEXT, .text = "a, b, \"c\" = 1\n", .block = 2}));
    check_reads_back(analyse((Source){SOURCE_TEXT, .text = "שלום e\u0301 🙂\u200B",
                                      .unit = &character_unit, .block = 1}));
    check_reads_back(analyse_table("New York;1234\ncount;7\n=1+2;3\nnone;0", &lightest_left_rule));
    check_reads_back(analyse_table("a 12.5%, b 87.5%", &lightest_left_rule));
}
