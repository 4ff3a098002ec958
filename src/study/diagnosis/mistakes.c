#include "study/diagnosis/mistakes.h"

#include "base/memory.h"
#include "huf/huf-internal.h"
#include "study/diagnosis/replay.h"

/* This is how the file compares with the right one, in one format. */
typedef enum {
    FILE_DIFFERS,
    FILE_IS_CUT, /* it is the start of the right file */
    FILE_IS_SAME,
} Agreement;

static Agreement compare_with_right_file(Bytes file, const Course *course, const Original *original)
{
    EncoderInput input = encoder_input(INPUT_WHOLE, original);
    FileBits bits = file_bits(file, PACKING_RIGHT, NULL);
    Replay *replay = replay_new(&right_encoder, course, original, &input, &bits);
    bool is_cut = replay->has_codes && bits.count < replay->end &&
                  replay_codes(replay, replay_step_count(replay)).is_cut;
    bool is_same = replay_gives_file(replay, NUMBERS_TRUE);

    replay_free(replay);
    return is_same ? FILE_IS_SAME : is_cut ? FILE_IS_CUT : FILE_DIFFERS;
}

/* Any mistake that loses all of the input leaves a tree with no codes after it. That is a lone
 * leaf, or else a full tree under which the input was never read. */
static bool is_told_apart(const Replay *replay)
{
    const Encoder *encoder = replay->encoder;
    bool is_lone = huf_tree_node_count(replay->header.read.tree) == 1;

    if (is_lone && replay->course->end == END_WITH_FILE &&
        replay->end == replay->header.read.position)
        return encoder->codes == CODES_EMPTY_FOR_LONE_LEAF && replay->input->size > 0;
    if (encoder->input != INPUT_WHOLE && replay->input->size == 0)
        return encoder->input == INPUT_NOTHING && replay->has_right_codes;
    return true;
}

/* A file that was merely cut short has the numbers that were planned, so there they prove nothing.
 */
static bool explains(const Replay *replay, Agreement agreement)
{
    NumbersStep numbers = replay->encoder->numbers;

    if (agreement == FILE_IS_CUT && numbers == NUMBERS_TRUE_OR_PLANNED)
        numbers = NUMBERS_TRUE;
    return replay->has_codes && is_told_apart(replay) && replay_gives_file(replay, numbers);
}

/* This is a format that the file may be in. */
typedef struct {
    const Course *course;
    Agreement agreement;
} Candidate;

/* An encoder whose mistake does not show writes the right file, and must not be blamed for it. */
static bool may_show(const Encoder *encoder, Candidate candidate, const EncoderInput *input,
                     const Original *original)
{
    return candidate.agreement != FILE_IS_SAME &&
           (encoder->input == INPUT_WHOLE || input->size != original->bytes.size) &&
           (encoder->count == COUNT_FIRST || candidate.course == &classic_course);
}

static void note(Mistakes *mistakes, const Encoder *encoder, const Course *course)
{
    if (!mistakes->encoder)
        *mistakes = (Mistakes){encoder, .course = course};
    mistakes->also[encoder->cause] = encoder->cause != mistakes->encoder->cause;
}

static void try_encoder(Mistakes *mistakes, const Encoder *encoder, Bytes file,
                        const Candidate *candidates, const Original *original)
{
    EncoderInput input = encoder_input(encoder->input, original);
    FileBits bits = file_bits(file, encoder->packing, original->options);

    for (const Candidate *candidate = candidates; candidate->course && bits.count > 0;
         candidate++) {
        if (!may_show(encoder, *candidate, &input, original))
            continue;

        Replay *replay = replay_new(encoder, candidate->course, original, &input, &bits);
        if (explains(replay, candidate->agreement))
            note(mistakes, encoder, candidate->course);
        replay_free(replay);
    }
    free(bits.copy);
}

Mistakes find_mistakes(Bytes file, const Course *from, const Original *original)
{
    Candidate candidates[COURSE_COUNT + 1] = {0};
    size_t count = 0;
    Mistakes mistakes = {0};

    for (const Course *const *course = all_courses; *course; course++)
        if ((!from || *course == from) && (*course == &classic_course || course_is_read(*course)))
            candidates[count++] =
                (Candidate){*course, compare_with_right_file(file, *course, original)};
    for (const Encoder *encoder = faulty_encoders;
         encoder->cause != CAUSE_NONE && !work_is_cancelled(original->options); encoder++)
        try_encoder(&mistakes, encoder, file, candidates, original);
    return mistakes;
}
