/* Long work asks often whether it was cancelled, and a cancel at any of those moments ends it with
 * no result. How long that takes is for the benchmark. */
#include "check.h"
#include "rules.h"
#include "samples.h"

#include "base/memory.h"
#include "base/sort.h"
#include "study/marking/check.h"

#include <limits.h>
#include <string.h>

#define MOMENTS 6

typedef struct {
    long asked;
    long cancel_after; /* this many questions */
} Questions;

static bool is_cancelled(void *context)
{
    Questions *questions = context;

    return ++questions->asked > questions->cancel_after;
}

/* It returns whether the work gave its result. */
typedef bool (*Work)(const void *input, const huf_options *options);

static void check_cancels(Work work, const void *input, long fewest_questions)
{
    Questions questions = {0, LONG_MAX};
    huf_options options = HUF_OPTIONS_INIT;

    options.cancelled = is_cancelled;
    options.context = &questions;
    CHECK(work(input, &options));

    long total = questions.asked;
    CHECK(total >= fewest_questions);
    for (long i = 0; i <= MOMENTS; i++) {
        questions = (Questions){0, (total - 1) * i / MOMENTS};
        CHECK(!work(input, &options));
        CHECK(questions.asked - questions.cancel_after < 12);
    }
}

static int by_value(const void *first, const void *second, void *unused)
{
    (void)unused;
    return *(const uint32_t *)first < *(const uint32_t *)second ? -1 : 1;
}

static bool sort_shuffled(const void *input, const huf_options *options)
{
    uint32_t count = *(const uint32_t *)input;
    AUTO_FREE uint32_t *numbers = allocate(count + 1, sizeof *numbers);

    /* The factor is prime, so each number below the count comes once. */
    for (uint32_t i = 0; i < count; i++)
        numbers[i] = (uint32_t)((uint64_t)i * 1000003 % count);
    if (!sort_array(numbers, count, sizeof *numbers, by_value, NULL, options))
        return false;
    for (uint32_t i = 0; i < count; i++)
        CHECK_INT(numbers[i], i);
    return true;
}

TEST(a_sort_of_any_size_is_right_and_a_long_one_can_be_cancelled)
{
    static const uint32_t counts[] = {0, 1, 2, 16384, 16385, 70001};

    for (size_t i = 0; i < LENGTH_OF(counts); i++)
        CHECK(sort_shuffled(&counts[i], NULL));
    check_cancels(sort_shuffled, &counts[5], 30);
}

static bool analyse(const void *source, const huf_options *options)
{
    AUTO_PROBLEM *problem = NULL;
    Code *code = code_of_source(source, options, &problem);

    CHECK(code ? !problem : problem_is_cancellation(problem));
    shared_unref(code);
    return !problem;
}

TEST(the_code_of_a_table_can_be_cancelled_under_every_rule)
{
    AUTO_FREE char *rows = sample_table("s", 9000);
    AUTO_FREE char *few = sample_table("s", 100);

    check_cancels(analyse, &(Source){SOURCE_WEIGHTS, .text = rows, .block = 1}, 6);
    FOR_EACH_TIE_RULE (rule)
        check_cancels(analyse, &(Source){SOURCE_WEIGHTS, .text = few, .block = 2, .rule = rule}, 5);
}

TEST(the_code_of_many_blocks_can_be_cancelled)
{
    AUTO_FREE char *text = sample_table("s", 9000);

    check_cancels(analyse, &(Source){SOURCE_TEXT, .text = text, .block = 4}, 4);
}

static bool check_pair(const void *input, const huf_options *options)
{
    const Bytes *files = input;
    Original original = original_of(files[1], options);
    Finding finding = check_bytes(files[0], NULL, &original);
    Grade grade = finding.grade;

    finding_clear(&finding);
    CHECK(grade == GRADE_WRONG || grade == GRADE_NOT_CHECKED);
    return grade == GRADE_WRONG;
}

TEST(a_check_against_an_original_can_be_cancelled)
{
    AUTO_FREE char *text = sample_table("s", 20000);
    AUTO_FREE void *packed = NULL;
    size_t size = 0;

    CHECK_INT(huf_compress_buffer(text, strlen(text), &packed, &size, NULL), HUF_OK);
    check_cancels(check_pair, (Bytes[]){{packed, size - 9}, {(uint8_t *)text, strlen(text)}}, 40);
}
