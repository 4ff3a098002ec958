#include "study/diagnosis/replay.h"

#include "base/memory.h"
#include "huf/huf-internal.h"

/* Adds the bits of all the codes to *end, and says whether each of them exists. */
static bool add_codes(const Replay *replay, const WrittenCode *codes, const uint64_t counts[256],
                      uint64_t *end)
{
    bool all_exist = true;

    for (uint32_t byte = 0; byte < 256; byte++) {
        *end += counts[byte] * codes[byte].length;
        all_exist &= counts[byte] == 0 || codes[byte].exists;
    }
    *end += course_has_end_symbol(replay->course) ? codes[END_SYMBOL].length : 0;
    return all_exist;
}

static void prepare_codes(Replay *replay)
{
    const StudentHeader *header = &replay->header;
    const Course *course = replay->course;

    replay->bits.is_reversed ^= header->read.first_reversed_byte != SIZE_MAX;

    /* Where only the number of bits tells how many bytes there are, a lone leaf takes either. */
    const char *lone_code = course->end != END_WITH_FILE                          ? ""
                            : bits_at(&replay->bits, header->read.position) >> 63 ? "1"
                                                                                  : "0";
    replay->codes = written_codes(header->read.tree, replay->encoder->codes, lone_code);
    replay->right_codes = written_codes(header->read.tree, CODES_RIGHT, lone_code);
    replay->end = header->read.position;
    for (size_t i = 0; i < header->field_count; i++)
        replay->right_end +=
            right_field_length(header->fields[i].kind, header->fields[i].length, course);
    replay->has_codes = add_codes(replay, replay->codes, replay->input->counts, &replay->end);
    replay->has_right_codes =
        add_codes(replay, replay->right_codes, replay->original->counts, &replay->right_end);
    if (replay->encoder->ending == ENDING_NOT_SHIFTED)
        replay->bits.last_rotation = padding_after(replay->end);
}

static Replay *read_file(Replay model, const bool high_first[128])
{
    Replay *replay = allocate(1, sizeof *replay);

    *replay = model;
    student_header_read(&replay->header, model.encoder, model.course, &model.bits, model.original,
                        high_first);
    if (replay->header.read.status == HUF_OK)
        prepare_codes(replay);
    return replay;
}

/* Two bytes that differ only in their highest bit have the same leaf of 7 bits. If the codes go
 * wrong at one of them, this returns those bits, since the two leaves may be the other way round.
 */
static uint32_t find_confused_leaves(const Replay *replay)
{
    if (replay->encoder->nodes != NODES_7_BIT_LEAVES || !replay->has_codes)
        return HUF_NONE;

    Bytes original = replay->original->bytes;
    size_t step = replay_codes(replay, original.size).step;
    return step < original.size && replay->original->counts[original.data[step] ^ 128] > 0
               ? original.data[step] & 127U
               : HUF_NONE;
}

Replay *replay_new(const Encoder *encoder, const Course *course, const Original *original,
                   const EncoderInput *input, const FileBits *bits)
{
    Replay model = {encoder, course, original, input, .bits = *bits};
    bool high_first[128] = {false};
    Replay *replay = read_file(model, high_first);

    for (uint32_t low = find_confused_leaves(replay); low != HUF_NONE && !high_first[low];
         low = find_confused_leaves(replay)) {
        high_first[low] = true;
        replay_free(replay);
        replay = read_file(model, high_first);
    }
    return replay;
}

void replay_free(Replay *replay)
{
    student_header_clear(&replay->header);
    free(replay->codes);
    free(replay->right_codes);
    free(replay);
}

size_t replay_step_count(const Replay *replay)
{
    return replay->original->bytes.size + 2;
}

uint32_t replay_symbol(const Replay *replay, size_t step)
{
    Bytes original = replay->original->bytes;

    if (step <= original.size)
        return step < original.size ? original.data[step] : replay->input->extra_byte;
    return course_has_end_symbol(replay->course) ? END_SYMBOL : HUF_NONE;
}

const WrittenCode *replay_code(const Replay *replay, size_t step)
{
    uint32_t symbol = replay_symbol(replay, step);
    bool is_written =
        step < replay->original->bytes.size ? input_takes(replay->input, step) : symbol != HUF_NONE;

    return is_written ? &replay->codes[symbol] : NULL;
}

/* Says whether the file has the first `length` bits of a code at this position. */
static inline bool has_code(const FileBits *bits, uint64_t position, const WrittenCode *code,
                            uint32_t length)
{
    if (length <= BITS_AT_ONCE)
        return ((bits_at(bits, position) ^ code->start) & ~(UINT64_MAX >> length)) == 0;
    for (uint32_t i = 0; i < length; i++)
        if (bits_at(bits, position + i) >> 63 != (code->text[i] == '1'))
            return false;
    return true;
}

ReplayStop replay_codes(const Replay *replay, size_t limit)
{
    const FileBits *bits = &replay->bits;
    uint64_t position = replay->header.read.position;
    size_t step = 0;

    for (; step < limit && !loop_is_cancelled(replay->original->options, step); step++) {
        const WrittenCode *code = replay_code(replay, step);

        if (!code)
            continue;
        if (position + code->length > bits->count)
            return (ReplayStop){
                step, position,
                position > bits->count ||
                    has_code(bits, position, code, (uint32_t)(bits->count - position))};
        if (!has_code(bits, position, code, code->length))
            break;
        position += code->length;
    }
    return (ReplayStop){step, position, false};
}

static bool has_numbers(const Replay *replay, unsigned padding, uint64_t length)
{
    uint32_t stated = replay->header.padding_count;

    if (replay->course->end == END_BY_LENGTH)
        return replay->header.read.length == length;
    if (replay->encoder->count == COUNT_IN_FIRST_BYTE)
        return stated == padding || stated == padding << 5 || stated == '0' + padding;
    return stated == padding || stated == HUF_NONE;
}

/* Texas's header may give the counts in place of the tree. */
static bool has_counts(const Replay *replay, const uint64_t counts[256])
{
    const StudentHeader *header = &replay->header;
    size_t byte = 0;

    for (size_t i = 0; i < header->field_count; i++)
        if (header->fields[i].kind == FIELD_COUNT && header->fields[i].value != counts[byte++])
            return false;
    return true;
}

static bool has_its_numbers(const Replay *replay, NumbersStep numbers)
{
    if (!has_counts(replay, replay->input->counts) && !has_counts(replay, replay->original->counts))
        return false;
    if (has_numbers(replay, padding_after(replay->end), replay->input->size))
        return true;
    if (numbers == NUMBERS_TRUE_OR_PLANNED)
        return has_numbers(replay, padding_after(replay->right_end), replay->original->bytes.size);
    return numbers != NUMBERS_TRUE && replay->course->end == END_WITH_FILE &&
           (numbers == NUMBERS_ANY_COUNT || replay->header.padding_count == 0);
}

/* Says whether all that follows the last code is a number of `length` bits. */
static bool ends_with(const Replay *replay, unsigned length, unsigned number)
{
    return replay->bits.count == replay->end + length &&
           (length == 0 || bits_at(&replay->bits, replay->end) >> (64 - length) == number);
}

static bool has_its_ending(const Replay *replay)
{
    unsigned padding = padding_after(replay->end);
    unsigned before_count = padding_after(replay->end + HUF_PADDING_COUNT_BITS);

    if (replay->encoder->count == COUNT_IN_LAST_BITS)
        return ends_with(replay, before_count + HUF_PADDING_COUNT_BITS, before_count);
    if (replay->encoder->count == COUNT_IN_LAST_BYTE)
        return ends_with(replay, padding + 8, padding);

    switch (replay->encoder->ending) {
    case ENDING_NOT_PADDED:
        return ends_with(replay, 0, 0);
    case ENDING_NOT_FLUSHED:
        return padding > 0 && replay->bits.count == replay->end - replay->end % 8;
    case ENDING_WITH_ZERO_BYTE:
        return replay->course->end == END_WITH_FILE && padding == 0 && ends_with(replay, 8, 0);
    default:
        return ends_with(replay, padding, 0);
    }
}

/* The counts alone give the size of the file and its numbers. They rule out nearly every encoder,
 * so few need the pass over the codes. */
bool replay_gives_file(const Replay *replay, NumbersStep numbers)
{
    if (!replay->has_codes || !has_its_ending(replay) || !has_its_numbers(replay, numbers))
        return false;

    ReplayStop stop = replay_codes(replay, replay_step_count(replay));
    return stop.step == replay_step_count(replay) || stop.is_cut;
}
