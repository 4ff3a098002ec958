#include "study/report/report-message.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/message/message-symbols.h"
#include "study/message/message-text.h"
#include "study/text/json.h"
#include "study/text/latex.h"
#include "study/text/numbers.h"

#include <inttypes.h>
#include <string.h>

static void print_table(const Message *message, Format form, FILE *out)
{
    /* Translators: column titles. The last two are running totals of bits. */
    const char *const titles[][4] = {
        {_("Symbol"), _("Code"), _("Bits so far"), _("At a fixed length")},
        {"symbol", "code", "bits", "fixed_bits"}};
    TextTable table = {.column_count = 4, .is_numeric = {false, false, true, true}};
    uint64_t plain_bits = 0;

    text_table_add_titles(&table, titles[form == FORMAT_CSV]);
    for (const CodeWord *word = message->words; word < message->words + message->word_count;
         word++) {
        plain_bits += code_word_plain_bits(message, word);

        const uint64_t totals[] = {word->end, plain_bits};
        text_table_add(&table, copy_string(code_word_label(word)));
        text_table_add(&table, message_bits_of(message, word->start, word->end));
        for (size_t i = 0; i < LENGTH_OF(totals); i++)
            text_table_add(&table, form == FORMAT_CSV ? format("%" PRIu64, totals[i])
                                                      : format_count(totals[i]));
    }
    text_table_flush(&table, form, out);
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
