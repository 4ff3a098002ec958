#include "study/diagnosis/difference.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "study/bits/bit-fields.h"
#include "study/diagnosis/header-difference.h"

#define MAX_ENDING_SHOWN 16

/* ---- The codes, and what follows them ---- */

static char *file_bits_text(const FileBits *bits, uint64_t position, size_t length)
{
    char *text = allocate(length + 1, 1);

    for (size_t i = 0; i < length && position + i < bits->count; i++)
        text[i] = bits_at(bits, position + i) >> 63 ? '1' : '0';
    return text;
}

static const char *right_code_text(const Replay *replay, size_t step)
{
    const WrittenCode *code = &replay->right_codes[replay_symbol(replay, step)];
    bool is_extra = step == replay->original->bytes.size;

    return is_extra ? "" : code->exists ? code->text : "?";
}

/* Returns the first step at which the encoder writes another code than the right one. */
static size_t first_faulty_step(const Replay *replay)
{
    const Original *original = replay->original;
    bool differs[END_SYMBOL + 1];
    size_t step = 0;

    for (uint32_t symbol = 0; symbol <= END_SYMBOL; symbol++)
        differs[symbol] = strcmp(replay->codes[symbol].text, replay->right_codes[symbol].text) != 0;
    while (step < original->bytes.size && input_takes(replay->input, step) &&
           !differs[original->bytes.data[step]] && !loop_is_cancelled(original->options, step))
        step++;
    if (step < original->bytes.size || replay->input->extra_byte != HUF_NONE)
        return step;
    return differs[END_SYMBOL] ? step + 1 : replay_step_count(replay);
}

static void add_ending(Difference *difference, const Replay *replay, uint64_t position)
{
    AUTO_FREE char *bits = file_bits_text(&replay->bits, position, MAX_ENDING_SHOWN);
    bool goes_on = replay->bits.count > position + MAX_ENDING_SHOWN;
    unsigned padding = padding_after(replay->right_end);

    if (*bits || padding > 0)
        difference_add(difference, FIELD_PADDING, HUF_NONE, replay->original->content,
                       format("%s%s", bits, goes_on ? "…" : ""), format_binary(0, padding))
            ->position = position;
}

static void add_codes(Difference *difference, const Replay *replay, ReplayStop from)
{
    uint64_t position = from.position;
    size_t step = from.step;

    for (size_t added = 0; step < replay_step_count(replay) && added <= 2 * COLUMNS_AROUND;
         step++) {
        const WrittenCode *code = replay_code(replay, step);
        uint32_t symbol = replay_symbol(replay, step);
        uint32_t length = code ? code->length : 0;

        if (symbol == HUF_NONE)
            continue;

        DifferenceColumn *column =
            difference_add(difference, FIELD_CODE, symbol, replay->original->content,
                           file_bits_text(&replay->bits, position, length),
                           copy_string(right_code_text(replay, step)));
        column->byte = step < replay->original->bytes.size ? step : NO_BYTE;
        column->position = position;
        position += length;
        added++;
    }
    if (step == replay_step_count(replay))
        add_ending(difference, replay, position);
}

/* Goes back over a few codes, all of which are right. */
static ReplayStop step_back(const Replay *replay, ReplayStop stop)
{
    for (size_t count = 0; stop.step > 0 && count < COLUMNS_AROUND;) {
        const WrittenCode *code = replay_code(replay, --stop.step);

        stop.position -= code ? code->length : 0;
        count += code != NULL;
    }
    return stop;
}

/* A number of the right size is wrong whenever what it counts is. */
static bool is_consequence(const DifferenceColumn *column)
{
    return (column->kind == FIELD_PADDING_COUNT || column->kind == FIELD_LAST_BITS ||
            column->kind == FIELD_LENGTH || column->kind == FIELD_TREE_SIZE) &&
           strlen(column->yours) == strlen(column->expected);
}

/* Returns the first column that differs for a reason of its own, or else their count. */
static size_t find_first_cause(const Difference *difference)
{
    size_t i = 0;

    while (i < difference->count &&
           (!column_differs(&difference->columns[i]) || is_consequence(&difference->columns[i])))
        i++;
    return i;
}

static size_t find_first_difference(const Difference *difference)
{
    size_t i = 0;

    while (i < difference->count && !column_differs(&difference->columns[i]))
        i++;
    return i;
}

/* Marks that column. If it is past the last, there is nothing to show. */
static Difference marked_at(Difference difference, size_t column)
{
    if (column < difference.count)
        difference_mark(&difference, column);
    else
        difference_clear(&difference);
    return difference;
}

static Difference difference_of_fields(const Replay *replay)
{
    ReplayStop stop = step_back(replay, replay_codes(replay, first_faulty_step(replay)));
    Difference start = {0};
    Difference later = {0};

    add_header_columns(&start, replay);

    bool is_at_start = stop.step == 0 || find_first_cause(&start) < start.count;
    add_codes(&start, replay, (ReplayStop){.position = replay->header.read.position});
    if (!is_at_start)
        add_codes(&later, replay, stop);
    if (find_first_cause(&later) < later.count) {
        difference_clear(&start);
        return marked_at(later, find_first_cause(&later));
    }
    difference_clear(&later);

    size_t cause = find_first_cause(&start);
    return marked_at(start, cause < start.count ? cause : find_first_difference(&start));
}

/* ---- The bytes, where the mistake is in how they are packed ---- */

static void add_byte(Difference *difference, Bytes file, size_t index, char *expected)
{
    AUTO_FREE char *number = format("%zu", index);
    DifferenceColumn *column = difference_add(difference, FIELD_UNREAD, HUF_NONE, CONTENT_BINARY,
                                              format_binary(file.data[index], 8), expected);

    free(column->title);
    /* Translators: the title of a column. %s is a position in a file. */
    column->title = format(_("byte %s"), number);
    column->position = 8 * (uint64_t)index;
}

static size_t first_reversed_byte(const Replay *replay)
{
    const HeaderField *field = replay->header.fields;

    if (replay->encoder->packing == PACKING_REVERSED)
        return 0;
    while (field->kind != FIELD_INNER && field->kind != FIELD_LEAF)
        field++;
    return (field->start + 7) / 8;
}

/* Returns what stands for a byte of the file once it is unpacked, and sets its number of bits. */
static unsigned unpack_byte(PackingStep packing, Bytes file, size_t index, size_t reversed_from,
                            unsigned *length)
{
    uint8_t byte = file.data[index];

    *length = 8;
    if (packing == PACKING_AS_CHARACTERS)
        *length = byte == '0' || byte == '1';
    else if (packing == PACKING_WITH_CR && byte == '\r' && index + 1 < file.size)
        *length = file.data[index + 1] == '\n' ? 0 : 8;
    else if (index >= reversed_from)
        return (unsigned)reverse_bits_of_bytes(byte);
    return byte;
}

static Difference difference_of_bytes(const Replay *replay, Bytes file)
{
    PackingStep packing = replay->encoder->packing;
    size_t reversed_from = packing == PACKING_REVERSED || packing == PACKING_REVERSED_FROM_TREE
                               ? first_reversed_byte(replay)
                               : SIZE_MAX;
    Difference difference = {0};
    unsigned length = 0;
    size_t first = 0;

    while (first < file.size &&
           unpack_byte(packing, file, first, reversed_from, &length) == file.data[first] &&
           length == 8)
        first++;
    for (size_t i = first > COLUMNS_AROUND ? first - COLUMNS_AROUND : 0;
         i < file.size && i <= first + COLUMNS_AROUND; i++) {
        unsigned value = unpack_byte(packing, file, i, reversed_from, &length);

        add_byte(&difference, file, i, format_binary(value, length));
    }
    return marked_at(difference, find_first_difference(&difference));
}

Difference difference_of_replay(const Replay *replay, Bytes file)
{
    Replay as_stored = *replay;

    as_stored.bits.last_rotation = 0;
    if (!replay->has_codes)
        return difference_of_faulty_header(replay);
    return replay->encoder->packing == PACKING_RIGHT ? difference_of_fields(&as_stored)
                                                     : difference_of_bytes(replay, file);
}

/* ---- Another text ---- */

static char *bits_of_symbol(const Replay *replay, uint32_t symbol)
{
    if (symbol == HUF_NONE)
        return copy_string("");
    if (!replay)
        return format_binary(symbol, 8);
    return copy_string(replay->right_codes[symbol].exists ? replay->right_codes[symbol].text : "?");
}

Difference difference_of_text(const Replay *replay, const DecodedText *text,
                              const Original *original)
{
    size_t same = text->same_size;
    Difference difference = {0};

    for (size_t i = same > COLUMNS_AROUND ? same - COLUMNS_AROUND : 0; i <= same + COLUMNS_AROUND;
         i++) {
        uint32_t expected = i < original->bytes.size ? original->bytes.data[i] : HUF_NONE;
        uint32_t yours = i < same                     ? expected
                         : i - same < text->next_size ? text->next[i - same]
                                                      : HUF_NONE;

        if (expected == HUF_NONE && yours == HUF_NONE)
            break;

        DifferenceColumn *column = difference_add(
            &difference, FIELD_CODE, expected != HUF_NONE ? expected : yours, original->content,
            bits_of_symbol(replay, yours), bits_of_symbol(replay, expected));
        if (yours != column->symbol && yours != HUF_NONE)
            column->note = field_title(FIELD_CODE, yours, original->content);
        difference.marked = i == same ? difference.count - 1 : difference.marked;
    }
    return difference;
}
