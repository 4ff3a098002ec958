#include "study/marking/marks-report.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/json.h"
#include "base/text/label.h"
#include "base/text/spreadsheet.h"
#include "base/text/utf8.h"
#include "study/marking/totals.h"

/* ---- The grid ---- */

size_t grid_column_count(const Marks *marks)
{
    return GRID_FIRST_FILE + marks->column_count + has_other_files(marks);
}

const char *grid_title(const Marks *marks, size_t column)
{
    /* Translators: the titles of columns. The second counts the student’s files that are right. */
    if (column < GRID_FIRST_FILE)
        return column == GRID_STUDENT ? _("Student") : _("Passes");
    column -= GRID_FIRST_FILE;
    return column < marks->column_count ? marks->columns[column] : _("Other files");
}

static char *total_cell(const Marks *marks, size_t column)
{
    size_t passes = 0;

    if (column == GRID_STUDENT)
        return copy_string(_("Total"));
    for (size_t i = 0; i < marks->column_count; i++)
        if (column == GRID_PASSES || column == GRID_FIRST_FILE + i)
            passes += count_passes_of_column(marks, i);
    if (column == GRID_PASSES)
        return format("%zu", passes);

    /* A spreadsheet would take 3/12 for a date. */
    return column < GRID_FIRST_FILE + marks->column_count
               /* Translators: how many students have this file right, out of all of them. */
               ? format(_("%zu of %zu"), passes, marks->student_count)
               : copy_string("");
}

char *grid_cell(const Marks *marks, size_t row, size_t column)
{
    if (row == marks->student_count)
        return total_cell(marks, column);
    if (column == GRID_STUDENT)
        return copy_string(marks->students[row].name);
    return column == GRID_PASSES ? format("%zu", count_passes_of_student(marks, row))
                                 : describe_cell(marks, row, column - GRID_FIRST_FILE);
}

static TextTable grid_table(const Marks *marks)
{
    TextTable table = {grid_column_count(marks), .is_numeric = {[GRID_PASSES] = true}};

    for (size_t column = 0; column < table.column_count; column++)
        text_table_add(&table, copy_string(grid_title(marks, column)));
    for (size_t row = 0; row <= marks->student_count; row++)
        for (size_t column = 0; column < table.column_count; column++)
            text_table_add(&table, grid_cell(marks, row, column));
    return table;
}

void marks_print_grid(const Marks *marks, Format form, FILE *out)
{
    TextTable table = grid_table(marks);

    text_table_flush(&table, form, out);
}

/* ---- For people ---- */

static void add_line(TextTable *table, const Mark *mark)
{
    text_table_add(table, mark_path(mark));
    text_table_add(table, copy_string(grade_title(mark->finding.grade)));
    text_table_add(table, describe_finding(&mark->finding));
}

static void print_sentence(char *sentence, FILE *out)
{
    if (sentence)
        fprintf(out, "%s\n", sentence);
    free(sentence);
}

static void print_totals(const Marks *marks, const char *before, FILE *out)
{
    if (marks->student_count == 0)
        return;
    fputs(before, out);
    print_sentence(describe_passes(marks), out);
    print_sentence(describe_failures(marks), out);
    print_sentence(describe_commonest_causes(marks), out);
}

/* A grid has no room to say why a file was not checked, so those files follow it. */
static void print_as_text(const Marks *marks, FILE *out)
{
    TextTable lines = {.column_count = 3};
    bool is_class = marks->student_count > 1;

    if (is_class) {
        marks_print_grid(marks, FORMAT_TEXT, out);
        fputc('\n', out);
    }
    for (const Mark *mark = marks->marks; mark < marks->marks + marks->count; mark++)
        if (!is_class || mark->finding.grade == GRADE_NOT_CHECKED)
            add_line(&lines, mark);

    bool has_lines = lines.cell_count > 0;
    text_table_flush(&lines, FORMAT_TEXT, out);
    print_totals(marks, has_lines ? "\n" : "", out);
}

const char *yours_title(void)
{
    /* Translators: names the row of the student’s own bits, above those that were expected. */
    return _("yours");
}

const char *expected_title(void)
{
    /* Translators: names the row of the right bits. */
    return _("expected");
}

/* The rows are the titles, the two sides, and a mark under the first bit that differs. */
static char *difference_cell(const Difference *difference, size_t row, size_t index)
{
    const DifferenceColumn *column = &difference->columns[index];
    const char *const texts[] = {column->title, column->yours, column->expected, ""};

    if (row == 1 && column->note)
        return format("%s (%s)", column->yours, column->note);
    if (row == 3 && index == difference->marked)
        return format("%*s^", (int)column_same_bits(column), "");
    return copy_string(texts[row]);
}

static void print_difference(const Difference *difference, FILE *out)
{
    const char *const titles[] = {"", yours_title(), expected_title(), ""};
    TextTable table = {.column_count = 1 + difference->count};

    for (size_t row = 0; row < LENGTH_OF(titles) && difference->count > 0; row++) {
        text_table_add(&table, format("   %s", titles[row]));
        for (size_t i = 0; i < difference->count; i++)
            text_table_add(&table, difference_cell(difference, row, i));
    }
    text_table_flush(&table, FORMAT_TEXT, out);
}

static void print_indented(const char *sentence, FILE *out)
{
    if (sentence)
        fprintf(out, "   %s\n", sentence);
}

void marks_print_at_length(const Marks *marks, FILE *out)
{
    bool has_advice = false;

    for (const Mark *mark = marks->marks; mark < marks->marks + marks->count; mark++)
        has_advice |= mark->finding.diagnosis && mark->finding.diagnosis->advice;
    if (marks->student_count > 1 || !has_advice) {
        print_as_text(marks, out);
        return;
    }
    for (const Mark *mark = marks->marks; mark < marks->marks + marks->count; mark++) {
        const Diagnosis *diagnosis = mark->finding.diagnosis;
        AUTO_FREE char *path = mark_path(mark);

        fprintf(out, "%s%s  %s  %s\n", mark > marks->marks ? "\n" : "", path,
                grade_title(mark->finding.grade), finding_summary(&mark->finding));
        if (diagnosis) {
            print_indented(diagnosis->advice, out);
            print_indented(diagnosis->evidence, out);
            print_difference(&diagnosis->difference, out);
            print_indented(diagnosis->hexadecimal, out);
        }
    }
    print_totals(marks, "\n", out);
}

/* ---- For programs ---- */

static const char *student_of(const Marks *marks, const Mark *mark)
{
    return mark->student != NO_STUDENT ? marks->students[mark->student].name : NULL;
}

static void print_member(const char *before, const char *key, const char *text, FILE *out)
{
    fprintf(out, "%s\"%s\": ", before, key);
    if (text)
        json_print_string(text, out);
    else
        fputs("null", out);
}

static void print_json_mark(const Marks *marks, const Mark *mark, FILE *out)
{
    const Diagnosis *diagnosis = mark->finding.diagnosis;
    AUTO_FREE char *detail = describe_finding(&mark->finding);
    const char *separator = "";

    print_member("{", "file", mark->path ? mark->path : "-", out);
    print_member(", ", "verdict", grade_name(mark->finding.grade), out);
    print_member(", ", "cause", cause_name(finding_cause(&mark->finding)), out);
    fputs(", \"also\": [", out);
    for (Cause cause = CAUSE_NONE; diagnosis && cause < CAUSES; cause++)
        if (diagnosis->also[cause]) {
            fprintf(out, "%s\"%s\"", separator, cause_name(cause));
            separator = ", ";
        }
    print_member("], ", "student", student_of(marks, mark), out);
    print_member(", ", "original", mark->original, out);
    print_member(", ", "detail", detail, out);
    fputc('}', out);
}

static void print_json(const Marks *marks, FILE *out)
{
    CauseCount counts[CAUSES];
    size_t causes = count_causes(marks, counts);

    fputs("{\n  \"files\": [", out);
    for (size_t i = 0; i < marks->count; i++) {
        fputs(i > 0 ? ",\n    " : "\n    ", out);
        print_json_mark(marks, &marks->marks[i], out);
    }
    fputs("\n  ],\n  \"students\": [", out);
    for (size_t i = 0; i < marks->student_count; i++) {
        print_member(i > 0 ? ",\n    {" : "\n    {", "student", marks->students[i].name, out);
        fprintf(out, ", \"passes\": %zu, \"originals\": %zu}", count_passes_of_student(marks, i),
                marks->column_count);
    }
    fputs("\n  ],\n  \"causes\": [", out);
    for (size_t i = 0; i < causes; i++)
        fprintf(out, "%s\n    {\"cause\": \"%s\", \"files\": %zu}", i > 0 ? "," : "",
                cause_name(counts[i].cause), counts[i].files);
    fputs("\n  ]\n}\n", out);
}

static TextTable files_table(const Marks *marks)
{
    static const char *const titles[] = {"file",    "verdict",  "cause",
                                         "student", "original", "detail"};
    TextTable table = {.column_count = LENGTH_OF(titles)};

    text_table_add_titles(&table, titles);
    for (const Mark *mark = marks->marks; mark < marks->marks + marks->count; mark++) {
        const char *const cells[] = {mark->path ? mark->path : "-", grade_name(mark->finding.grade),
                                     cause_name(finding_cause(&mark->finding)),
                                     student_of(marks, mark), mark->original};

        for (size_t i = 0; i < LENGTH_OF(cells); i++)
            text_table_add(&table, utf8_printable(cells[i] ? cells[i] : ""));
        text_table_add(&table, describe_finding(&mark->finding));
    }
    return table;
}

static TextTable causes_table(const Marks *marks)
{
    /* Translators: the titles of columns. The last two are numbers. */
    const char *const titles[] = {_("Cause"), _("Files"), _("Students")};
    TextTable table = {marks->student_count > 0 ? 3 : 2, .is_numeric = {false, true, true}};
    CauseCount counts[CAUSES];
    size_t causes = count_causes(marks, counts);

    text_table_add_titles(&table, titles);
    for (size_t i = 0; i < causes; i++) {
        text_table_add(&table, copy_string(cause_title(counts[i].cause)));
        text_table_add(&table, format("%zu", counts[i].files));
        if (marks->student_count > 0)
            text_table_add(&table, format("%zu", counts[i].students));
    }
    return table;
}

static void print_spreadsheet(const Marks *marks, FILE *out)
{
    SpreadsheetPage pages[3];
    size_t count = 0;

    /* Translators: the names of the sheets of a spreadsheet. */
    if (marks->student_count > 0)
        pages[count++] = (SpreadsheetPage){_("Students"), grid_table(marks)};
    pages[count++] = (SpreadsheetPage){_("Files"), files_table(marks)};
    pages[count++] = (SpreadsheetPage){_("Causes"), causes_table(marks)};
    spreadsheet_flush(pages, count, out);
}

void marks_print(const Marks *marks, Format form, FILE *out)
{
    if (form == FORMAT_JSON) {
        print_json(marks, out);
    } else if (form == FORMAT_ODS) {
        print_spreadsheet(marks, out);
    } else if (form == FORMAT_CSV) {
        TextTable table = files_table(marks);

        text_table_flush(&table, form, out);
    } else {
        print_as_text(marks, out);
    }
}
