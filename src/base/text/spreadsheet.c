#include "base/text/spreadsheet.h"

#include "base/memory.h"
#include "base/text/utf8.h"
#include "base/zip-writer.h"

#include <string.h>

#define MEDIA_TYPE "application/vnd.oasis.opendocument.spreadsheet"
#define XML_START "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
#define NAMESPACE(prefix, name)                                                                    \
    " xmlns:" prefix "=\"urn:oasis:names:tc:opendocument:xmlns:" name ":1.0\""

/* clang-format off */
static const char manifest[] =
    XML_START
    "<manifest:manifest" NAMESPACE("manifest", "manifest") " manifest:version=\"1.2\">\n"
    "<manifest:file-entry manifest:full-path=\"/\" manifest:media-type=\"" MEDIA_TYPE "\"/>\n"
    "<manifest:file-entry manifest:full-path=\"content.xml\" manifest:media-type=\"text/xml\"/>\n"
    "</manifest:manifest>\n";

/* The style "text" keeps a cell a text even when the user edits it. */
static const char content_start[] =
    XML_START
    "<office:document-content" NAMESPACE("office", "office") NAMESPACE("table", "table")
    NAMESPACE("text", "text") NAMESPACE("style", "style") NAMESPACE("number", "datastyle")
    NAMESPACE("fo", "xsl-fo-compatible") " office:version=\"1.2\">\n"
    "<office:automatic-styles>\n"
    "<number:text-style style:name=\"as-typed\"><number:text-content/></number:text-style>\n"
    "<style:style style:name=\"text\" style:family=\"table-cell\""
    " style:data-style-name=\"as-typed\"/>\n"
    "<style:style style:name=\"title\" style:family=\"table-cell\">"
    "<style:text-properties fo:font-weight=\"bold\"/></style:style>\n";
/* clang-format on */

static void print_xml_text(const char *text, FILE *out)
{
    for (; *text; text++) {
        if (strchr("<>&\"", *text))
            fprintf(out, "&#%d;", *text);
        else
            fputc(*text, out);
    }
}

static void print_cell(const char *text, const char *style, bool is_number, FILE *out)
{
    if (!*text) {
        fputs("<table:table-cell/>", out);
    } else if (is_number) {
        fprintf(out,
                "<table:table-cell office:value-type=\"float\" office:value=\"%s\">"
                "<text:p>%s</text:p></table:table-cell>",
                text, text);
    } else {
        AUTO_FREE char *words = copy_string(text);

        fprintf(out,
                "<table:table-cell table:style-name=\"%s\" office:value-type=\"string\"><text:p>",
                style);

        /* A reader drops a plain space at the start, or after another. */
        for (char *rest = words; rest;) {
            const char *word = strsep(&rest, " ");

            print_xml_text(word, out);
            fputs(!rest ? "" : *word && *rest ? " " : "<text:s/>", out);
        }
        fputs("</text:p></table:table-cell>", out);
    }
}

static void print_column_styles(const TextTable *table, size_t page, FILE *out)
{
    const size_t widest = 80; /* in characters, of 2 mm each */

    for (size_t column = 0; column < table->column_count; column++) {
        size_t width = 10;

        for (size_t i = column; i < table->cell_count; i += table->column_count)
            if ((i == column || !text_table_is_numeric(table, column)) &&
                utf8_width(table->cells[i]) > width)
                width = utf8_width(table->cells[i]);
        fprintf(out,
                "<style:style style:name=\"column-%zu-%zu\" style:family=\"table-column\">"
                "<style:table-column-properties style:column-width=\"%zumm\"/></style:style>\n",
                page, column, 2 * (width < widest ? width : widest) + 6);
    }
}

static void print_page(const SpreadsheetPage *page, size_t number, FILE *out)
{
    const TextTable *table = &page->table;

    fputs("<table:table table:name=\"", out);
    print_xml_text(page->name, out);
    fputs("\">\n", out);
    for (size_t column = 0; column < table->column_count; column++)
        fprintf(out, "<table:table-column table:style-name=\"column-%zu-%zu\"/>\n", number, column);
    for (size_t i = 0; i < table->cell_count; i++) {
        size_t column = i % table->column_count;

        fputs(column == 0 ? "<table:table-row>" : "", out);
        print_cell(table->cells[i], i == column ? "title" : "text",
                   i != column && text_table_is_numeric(table, column), out);
        fputs(column + 1 == table->column_count ? "</table:table-row>\n" : "", out);
    }
    fputs("</table:table>\n", out);
}

static char *write_content(const SpreadsheetPage *pages, size_t count)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    fputs(content_start, out);
    for (size_t i = 0; i < count; i++)
        print_column_styles(&pages[i].table, i, out);
    fputs("</office:automatic-styles>\n<office:body><office:spreadsheet>\n", out);
    for (size_t i = 0; i < count; i++)
        print_page(&pages[i], i, out);
    fputs("</office:spreadsheet></office:body></office:document-content>\n", out);
    return string_builder_close(&builder);
}

void spreadsheet_flush(SpreadsheetPage *pages, size_t count, FILE *out)
{
    AUTO_FREE char *content = write_content(pages, count);

    /* The media type must come first, and be stored as it is. */
    const ZipMember members[] = {{"mimetype", MEDIA_TYPE, ZIP_STORED},
                                 {"META-INF/manifest.xml", manifest, ZIP_DEFLATED},
                                 {"content.xml", content, ZIP_DEFLATED}};
    zip_print(members, LENGTH_OF(members), out);
    for (size_t i = 0; i < count; i++)
        text_table_clear(&pages[i].table);
}
