#include "draw/slides/lesson-plan.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"
#include "code/steps/reduction.h"
#include "code/steps/steps.h"
#include "draw/slides/count-slide.h"

#define MAX_STOPS 20

/* Decoding goes bit by bit to the end of the code that holds the first of these, but no further
 * than the second. */
#define FEWEST_SLOW_BITS 6
#define MOST_SLOW_BITS 9

const char *const slide_names[] = {"count",   "build",     "codes",   "encode",   "decode",
                                   "entropy", "result",    "working", "formulas", "reduction",
                                   "tree",    "histogram", "nodes",   "bits",     "try",
                                   "compare", NULL};

const char *chapter_title(Slide chapter)
{
    const char *const titles[] = {
        /* Translators: a chapter of the lesson: to count the symbols. */
        [SLIDE_COUNT] = C_("chapter", "Count"),
        [SLIDE_BUILD] = C_("chapter", "Build"),
        [SLIDE_CODES] = _("Codes"),
        [SLIDE_ENCODE] = _("Encode"),
        [SLIDE_DECODE] = _("Decode"),
        [SLIDE_ENTROPY] = _("Entropy"),
        [SLIDE_RESULT] = _("Result"),
    };

    return titles[chapter];
}

Problem *slide_check(Slide slide, const Code *code)
{
    bool needs_weights = slide != SLIDE_CODES && slide != SLIDE_ENCODE && slide != SLIDE_DECODE &&
                         slide != SLIDE_TREE;

    if (needs_weights && !weights_are_known(code->weights))
        return problem_new(PROBLEM_CODE_HAS_NO_WEIGHTS);
    if (slide == SLIDE_BITS && code->conventions.arity > 2)
        return problem_new(PROBLEM_BITS_ARE_BINARY);
    return slide == SLIDE_REDUCTION ? reduction_check(code) : NULL;
}

bool has_slide(Slide slide, const Code *code)
{
    AUTO_PROBLEM *problem = slide_check(slide, code);

    return !problem;
}

/* A class that codes a text counts bits, and one that starts from a table has met entropy. */
bool is_chapter(Slide slide, const Code *code)
{
    return slide <= SLIDE_RESULT && has_slide(slide, code) &&
           (slide != SLIDE_ENTROPY || !weights_have_text(code->weights));
}

static uint32_t chapter_last_step(const Lesson *lesson, Slide chapter)
{
    switch (chapter) {
    case SLIDE_COUNT:
    case SLIDE_CODES:
        return lesson->code->weights->distinct;
    case SLIDE_BUILD:
        return steps_last(lesson->code);
    case SLIDE_ENCODE:
        return lesson->encoded->word_count;
    case SLIDE_DECODE:
        return lesson->decoded->bit_count;
    default:
        return 0;
    }
}

/* ---- The usual pace -------------------------------------------------------------------------- */

typedef struct {
    uint32_t count;
    uint32_t steps[MAX_STOPS];
} Stops;

/* A chapter takes so many steps one by one, and then so many strides, each twice as long as the
 * last. Those of Decode are whole codes, after its first bits. */
static const struct {
    uint32_t single_steps;
    uint32_t strides;
} paces[SLIDE_RESULT + 1] = {
    [SLIDE_COUNT] = {3, 2},  [SLIDE_BUILD] = {11, 3}, [SLIDE_CODES] = {4, 2},
    [SLIDE_ENCODE] = {4, 3}, [SLIDE_DECODE] = {2, 3},
};

/* A chapter that is short enough keeps every step. */
static void add_stops(Stops *stops, Slide chapter, uint32_t last)
{
    uint32_t most = paces[chapter].single_steps + paces[chapter].strides;
    uint32_t stride = 1;

    for (uint32_t i = 0, step = 0; step < last; i++) {
        if (i >= paces[chapter].single_steps && last > most + 1)
            stride *= 2;
        step = i < most ? MIN(step + stride, last) : last;
        stops->steps[stops->count++] = step;
    }
}

static void add_decoding_stops(Stops *stops, const Message *message)
{
    uint32_t word = message_words_within(message, FEWEST_SLOW_BITS - 1);
    uint32_t slow_bits = MIN(
        word < message->word_count ? message->words[word].end : message->bit_count, MOST_SLOW_BITS);
    uint32_t decoded = message_words_within(message, slow_bits);
    Stops words = {0};

    for (uint32_t bit = 1; bit <= slow_bits; bit++)
        stops->steps[stops->count++] = bit;
    if (slow_bits < message->bit_count)
        add_stops(&words, SLIDE_DECODE,
                  message->word_count - decoded + (message_leftover(message) > 0));
    for (uint32_t i = 0; i < words.count; i++) {
        word = decoded + words.steps[i] - 1;
        stops->steps[stops->count++] =
            word < message->word_count ? message->words[word].end : message->bit_count;
    }
}

static Stops stops_of(const Lesson *lesson, Slide chapter)
{
    uint32_t last = chapter_last_step(lesson, chapter);
    Stops stops = {.count = 1};

    if (chapter == SLIDE_DECODE) {
        add_decoding_stops(&stops, lesson->decoded);
    } else if (chapter == SLIDE_BUILD) {
        /* The last step joins nothing, so it is a stop only if it brings another tree. */
        add_stops(&stops, chapter, last - 1);
        if (lesson->code->construction->last_step)
            stops.steps[stops.count++] = last;
    } else if (chapter != SLIDE_COUNT || class_can_count(lesson->code)) {
        add_stops(&stops, chapter, last);
    }
    return stops;
}

uint32_t next_stop(const Lesson *lesson, Slide chapter, uint32_t step, Pace pace)
{
    Stops stops = stops_of(lesson, chapter);

    if (pace == PACE_EVERY_STEP)
        return MIN(step + 1, chapter_last_step(lesson, chapter));
    for (uint32_t i = 0; i < stops.count; i++)
        if (stops.steps[i] > step)
            return stops.steps[i];
    return step;
}

uint32_t previous_stop(const Lesson *lesson, Slide chapter, uint32_t step, Pace pace)
{
    Stops stops = stops_of(lesson, chapter);

    if (pace == PACE_EVERY_STEP)
        return MIN(MAX(step, 1) - 1, chapter_last_step(lesson, chapter));
    for (uint32_t i = stops.count; i-- > 0;)
        if (stops.steps[i] < step)
            return stops.steps[i];
    return step;
}

/* ---- Numbers --------------------------------------------------------------------------------- */

static uint32_t count_stops_up_to(const Lesson *lesson, Slide chapter, uint32_t step, Pace pace)
{
    Stops stops = stops_of(lesson, chapter);

    if (pace == PACE_EVERY_STEP)
        return MIN(step, chapter_last_step(lesson, chapter)) + 1;
    while (stops.steps[stops.count - 1] > step)
        stops.count--;
    return stops.count;
}

static uint32_t number_of(const Lesson *lesson, LessonPlace place, Pace pace)
{
    uint32_t number = 0;

    for (Slide chapter = SLIDE_COUNT; chapter <= place.slide; chapter++)
        if (is_chapter(chapter, lesson->code))
            number += count_stops_up_to(lesson, chapter,
                                        chapter < place.slide ? UINT32_MAX : place.step, pace);
    return number;
}

uint32_t lesson_count_slides(const Lesson *lesson, Pace pace)
{
    return number_of(lesson, (LessonPlace){.slide = SLIDE_RESULT}, pace);
}

LessonPlace lesson_place_of_slide(const Lesson *lesson, uint32_t number)
{
    for (Slide chapter = SLIDE_COUNT; chapter < SLIDE_RESULT; chapter++) {
        Stops stops = is_chapter(chapter, lesson->code) ? stops_of(lesson, chapter) : (Stops){0};

        if (number <= stops.count)
            return (LessonPlace){chapter, stops.steps[number - 1],
                                 stops.steps[number - 1] - stops.steps[MAX(number, 2) - 2]};
        number -= stops.count;
    }
    return (LessonPlace){.slide = SLIDE_RESULT};
}

char *lesson_describe_place(const Lesson *lesson, LessonPlace place, Pace pace)
{
    AUTO_FREE char *number = format_count(number_of(lesson, place, pace));
    AUTO_FREE char *count = format_count(lesson_count_slides(lesson, pace));

    return format("%s / %s", number, count);
}
