/* This module prints the list of the trees in a foreign file, for `huf trees`. */
#include "study/report/report.h"

#include "base/memory.h"
#include "base/text/json.h"
#include "base/text/numbers.h"
#include "sources/embedded/foreign-text.h"
#include "sources/embedded/foreign.h"

#include <inttypes.h>

/* A text table holds its cells until it is printed, so a long list goes out in parts. */
#define ROWS_AT_A_TIME 5000

static const char *const bit_use_keys[BIT_USES] = {"tables", "codes", "extra", "rest", "unread"};
static const char *const unread_keys[UNREAD_KINDS] = {
    [UNREAD_FRAMES] = "frames",
    [UNREAD_PROFILE] = "profile",
    [UNREAD_TEXT] = "text",
    [UNREAD_THUMBNAIL] = "thumbnail",
    [UNREAD_PICTURES] = "pictures",
    [UNREAD_OTHER_METHODS] = "other_methods",
    [UNREAD_ENCRYPTED] = "encrypted",
    [UNREAD_STORED_FILES] = "stored_files",
    [UNREAD_GAPS] = "gaps",
    [UNREAD_TRAILER] = "trailer",
    [UNREAD_AFTER_STOP] = "after_stop",
};

static void print_rows(const ForeignFile *file, uint32_t first, FILE *out)
{
    TextTable table = {.column_count = TREE_COLUMNS};

    for (TreeColumn column = 0; column < TREE_COLUMNS; column++) {
        table.is_numeric[column] = tree_column_is_numeric(column);
        text_table_add(&table, copy_string(tree_column_title(column)));
    }
    for (uint32_t number = first; number <= file->tree_count && number < first + ROWS_AT_A_TIME;
         number++)
        for (TreeColumn column = 0; column < TREE_COLUMNS; column++)
            text_table_add(&table, tree_cell(file, number, column));
    text_table_flush(&table, FORMAT_TEXT, out);
    fputc('\n', out);
}

static void print_text(const ForeignFile *file, FILE *out)
{
    AUTO_FREE char *title = describe_foreign_file(file);
    TextTable uses = {.column_count = 3, .is_numeric = {false, true}};

    fprintf(out, "%s\n\n", title);
    if (file->tree_count == 0) {
        AUTO_FREE char *reason = explain_no_trees(file);

        fprintf(out, "%s\n", reason);
        return;
    }
    for (uint32_t first = 1; first <= file->tree_count; first += ROWS_AT_A_TIME)
        print_rows(file, first, out);
    for (BitUse use = 0; use < BIT_USES; use++) {
        if (!is_bit_use_shown(file, use))
            continue;
        text_table_add(&uses, describe_bit_use(file, use));
        text_table_add(&uses, format_bits(file->bits[use]));
        text_table_add(&uses, explain_bit_use(file, use));
    }
    text_table_flush(&uses, FORMAT_TEXT, out);

    AUTO_FREE char *kinds = explain_tree_kinds(file);
    fprintf(out, "\n%s\n", kinds);
}

static void print_json_tree(const ForeignFile *file, uint32_t number, FILE *out)
{
    const ForeignTree *tree = &file->trees[number - 1];
    const Member *member = &file->members[tree->member];
    const char *is_fixed = tree->is_fixed ? "true" : "false";

    fprintf(out,
            "{\"number\": %u, \"kind\": \"%s\", \"total\": %" PRIu64 ", \"bits\": %" PRIu64
            ", \"optimal_bits\": %" PRIu64 ", \"leaves\": %u, \"used\": %u, \"is_partial\": %s",
            number, tree_kind_names[tree->kind], tree->total, tree->bits, tree->optimal_bits,
            tree->leaf_count, tree->used, tree->is_partial ? "true" : "false");
    if (file->format == FOREIGN_JPEG) {
        AUTO_FREE char *components = list_components(file, tree);

        fprintf(out, ", \"table\": %u, \"scan\": %u, \"components\": \"%s\", \"is_fixed\": %s}",
                tree->table, tree->scan, components, is_fixed);
        return;
    }
    if (file->format != FOREIGN_PNG)
        fprintf(out, ", \"member\": %" PRIu64, member->number);
    if (member->name) {
        fputs(", \"name\": ", out);
        json_print_string(member->name, out);
    }
    fprintf(out, ", \"block\": %u, \"is_fixed\": %s}", tree->block, is_fixed);
}

static void print_json_unread(const ForeignFile *file, FILE *out)
{
    const char *separator = "";

    for (UnreadKind kind = 0; kind < UNREAD_KINDS; kind++) {
        if (file->unread_bits[kind] > 0) {
            fprintf(out, "%s\"%s\": %" PRIu64, separator, unread_keys[kind],
                    file->unread_bits[kind]);
            separator = ", ";
        }
    }
}

static void print_json(const ForeignFile *file, FILE *out)
{
    fprintf(out, "{\n  \"format\": \"%s\",\n  \"file_bits\": {",
            foreign_format_names[file->format]);
    for (BitUse use = 0; use < BIT_USES; use++)
        fprintf(out, "%s\"%s\": %" PRIu64, use > 0 ? ", " : "", bit_use_keys[use], file->bits[use]);
    fputs("},\n  \"unread_bits\": {", out);
    print_json_unread(file, out);
    fputs("},\n  \"trees\": [", out);
    for (uint32_t number = 1; number <= file->tree_count; number++) {
        fputs(number > 1 ? ",\n    " : "\n    ", out);
        print_json_tree(file, number, out);
    }
    fputs(file->tree_count > 0 ? "\n  ]\n}\n" : "]\n}\n", out);
}

static void print_csv_row(const ForeignFile *file, uint32_t number, FILE *out)
{
    const ForeignTree *tree = &file->trees[number - 1];
    const Member *member = &file->members[tree->member];
    const uint64_t figures[] = {tree->total, tree->bits, tree->optimal_bits, tree->leaf_count,
                                tree->used};
    bool is_jpeg = file->format == FOREIGN_JPEG;
    TextTable row = {.column_count = 2 + LENGTH_OF(figures) + 3};

    text_table_add(&row, format("%u", number));
    text_table_add(&row, copy_string(tree_kind_names[tree->kind]));
    for (size_t i = 0; i < LENGTH_OF(figures); i++)
        text_table_add(&row, format("%" PRIu64, figures[i]));
    text_table_add(&row, format("%" PRIu64, is_jpeg ? tree->table : member->number));
    text_table_add(&row, format("%u", is_jpeg ? tree->scan : tree->block));
    text_table_add(&row, is_jpeg ? list_components(file, tree)
                                 : copy_string(member->name ? member->name : ""));
    text_table_flush(&row, FORMAT_CSV, out);
}

void report_trees(const ForeignFile *file, Format form, FILE *out)
{
    if (form == FORMAT_JSON) {
        print_json(file, out);
    } else if (form == FORMAT_CSV) {
        fprintf(out, "number,kind,total,bits,optimal_bits,leaves,used,%s\n",
                file->format == FOREIGN_JPEG ? "table,scan,components" : "member,block,name");
        for (uint32_t number = 1; number <= file->tree_count; number++)
            print_csv_row(file, number, out);
    } else {
        print_text(file, out);
    }
}
