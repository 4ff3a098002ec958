/* Writes out a message that was encoded or decoded, as `huf codes --show message` prints it. */
#include "study/report/report.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/json.h"
#include "base/text/latex.h"
#include "base/text/numbers.h"
#include "code/baseline.h"
#include "code/message/message-text.h"

#include <inttypes.h>
#include <string.h>

enum {
    SYMBOL,
    CODE,
    BITS_SO_FAR,
    PLAIN_BITS_SO_FAR,
    COLUMNS
};

typedef struct {
    const Message *message;
    Format form;
    uint64_t plain_bits;
} Rows;

static char *make_cell(void *context, size_t index)
{
    static const char *const titles[COLUMNS] = {
        /* Translators: column titles. The last two are running totals of bits. */
        N_("Symbol"), N_("Code"), N_("Bits so far"), N_("At a fixed length")};
    static const char *const keys[COLUMNS] = {"symbol", "code", "bits", "fixed_bits"};
    Rows *rows = context;
    size_t column = index % COLUMNS;

    if (index < COLUMNS) {
        rows->plain_bits = 0;
        if (rows->form != FORMAT_CSV && column == BITS_SO_FAR &&
            rows->message->code->conventions.arity > 2)
            return copy_string(_("Digits so far"));
        return copy_string(rows->form == FORMAT_CSV ? keys[column] : _(titles[column]));
    }

    const CodeWord *word = &rows->message->words[index / COLUMNS - 1];
    if (column == SYMBOL)
        return rows->form == FORMAT_CSV && word->symbol ? symbol_plain_label(word->symbol)
                                                        : copy_string(code_word_label(word));
    if (column == CODE)
        return message_bits_of(rows->message, word->start, word->end);
    if (column == PLAIN_BITS_SO_FAR)
        rows->plain_bits += baseline_length_of(rows->message->code, word->symbol);

    uint64_t total = column == BITS_SO_FAR ? word->end : rows->plain_bits;
    return rows->form == FORMAT_CSV ? format("%" PRIu64, total) : format_count(total);
}

static void print_table(const Message *message, Format form, FILE *out)
{
    TextTable table = {.column_count = COLUMNS,
                       .is_numeric = {[BITS_SO_FAR] = true, [PLAIN_BITS_SO_FAR] = true}};
    TextCells cells = {COLUMNS * ((size_t)message->word_count + 1), make_cell,
                       &(Rows){.message = message, .form = form}};

    text_table_print_cells(&table, &cells, form, out);
}

static void print_text_and_bits(const Message *message, FILE *out)
{
    size_t size = 0;
    AUTO_FREE char *text = message_to_text(message, &size);

    /* A NUL would end the text, where any other control character shows as a mark. */
    for (size_t i = 0; i < size; i++)
        if (text[i] == '\0')
            text[i] = '\1';
    for (char *rest = text; rest;) {
        AUTO_FREE char *line = utf8_printable(strsep(&rest, "\n"));

        fprintf(out, "\n%s", line);
    }
    fputc('\n', out);
    for (const CodeWord *word = message->words; word < message->words + message->word_count; word++)
        fprintf(out, "%s%.*s", word > message->words ? " " : "", (int)(word->end - word->start),
                message->bits + word->start);

    AUTO_FREE char *total = describe_encoding(message, message->word_count);
    fprintf(out, "\n%s\n", total);
}

void message_print(const Message *message, Format form, FILE *out)
{
    if (form == FORMAT_LATEX)
        latex_begin(out);
    print_table(message, form, out);
    if (form == FORMAT_LATEX)
        latex_end(out);
    if (form == FORMAT_TEXT && message->word_count > 0)
        print_text_and_bits(message, out);
}

void message_print_json_members(const Message *message, bool was_decoded, FILE *out)
{
    if (!was_decoded) {
        fprintf(out, ",\n  \"message_bits\": \"%s\"", message->bits);
        return;
    }

    size_t size = 0;
    AUTO_FREE char *text = message_to_text(message, &size);
    fputs(",\n  \"decoded\": ", out);
    json_print_bytes(text, size, out);
    fprintf(out, ",\n  \"leftover_bits\": \"%s\"",
            message->bits + message->bit_count - message_leftover(message));
}
