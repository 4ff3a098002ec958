/* bench-stopping NOVEL NOISE: cancels each kind of long work at many moments, and prints the
 * longest that it then took to end, in ms. NOISE holds 4 MB of random bytes. */
#include "samples.h"

#include "base/memory.h"
#include "study/compare/comparison.h"
#include "study/marking/check.h"

#include <assert.h>
#include <limits.h>
#include <math.h>
#include <time.h>

#define EVEN_MOMENTS 4

typedef struct {
    const char *name;
    Source source;
    Bytes file; /* to check against the original */
    bool is_compared;
} Work;

/* Only one thread at a time asks whether the work is cancelled. */
typedef struct {
    double last_asked;
    double longest_gap;
    long asked;
    long asked_before_gap;
    long cancel_after; /* this many questions */
    double cancel_time;
} Clock;

static Bytes original;

static double now(void)
{
    struct timespec time;

    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e3 * (double)time.tv_sec + (double)time.tv_nsec / 1e6;
}

/* The cancel comes at the worst moment: just after a question. */
static bool is_cancelled(void *context)
{
    Clock *clock = context;
    double time = now();

    if (time - clock->last_asked > clock->longest_gap) {
        clock->longest_gap = time - clock->last_asked;
        clock->asked_before_gap = clock->asked;
    }
    clock->last_asked = time;
    if (++clock->asked == clock->cancel_after)
        clock->cancel_time = time;
    return clock->asked > clock->cancel_after;
}

static void check(Bytes file, const huf_options *options)
{
    Original counted = original_of(original, options);
    Finding finding = check_bytes(file, NULL, &counted);

    finding_clear(&finding);
}

static Clock run(const Work *work, long cancel_after)
{
    Clock clock = {.last_asked = now(), .cancel_after = cancel_after, .cancel_time = now()};
    huf_options options = HUF_OPTIONS_INIT;
    AUTO_PROBLEM *problem = NULL;

    options.cancelled = is_cancelled;
    options.context = &clock;
    if (work->file.data)
        check(work->file, &options);
    else if (work->is_compared)
        problem = compare_source(&work->source, &options, &(Comparison){0});
    else
        shared_unref(code_of_source(&work->source, &options, &problem));
    assert(!problem || problem_is_cancellation(problem));
    is_cancelled(&clock);
    return clock;
}

/* A slow stop is tried again, since the machine may have been busy with something else. */
static double time_to_stop(const Work *work, long cancel_after)
{
    double best = INFINITY;

    for (int round = 0; round < 3 && best > 100; round++) {
        Clock clock = run(work, cancel_after);

        best = fmin(best, clock.asked > cancel_after ? clock.last_asked - clock.cancel_time : 0);
    }
    return best;
}

/* One run to the end finds the longest gap between two questions. The next is cancelled there. */
static void measure(Work work)
{
    Clock whole = run(&work, LONG_MAX);
    double longest = time_to_stop(&work, whole.asked_before_gap);

    for (long i = 1; i <= EVEN_MOMENTS; i++)
        longest = fmax(longest, time_to_stop(&work, (whole.asked - 1) * i / EVEN_MOMENTS));
    printf("%s\t%.0f\t%.0f\n", work.name, whole.last_asked - whole.cancel_time, longest);
    fflush(stdout);
    free(work.file.data);
}

static Bytes repeated(Bytes text, size_t size)
{
    Bytes whole = {allocate(size, 1), size};

    for (size_t i = 0; i < size; i++)
        whole.data[i] = text.data[i % text.size];
    return whole;
}

static Bytes cut_short(void)
{
    void *data = NULL;
    size_t size = 0;

    huf_compress_buffer(original.data, original.size, &data, &size, NULL);
    assert(data);
    return (Bytes){data, size - 9};
}

int main(int argc, char **argv)
{
    assert(argc == 3);

    AUTO_BYTES novel = read_whole_file(argv[1]);
    AUTO_FREE char *largest = sample_table("symbol-number-", 65536);
    AUTO_FREE char *paired = sample_table("symbol-number-", 1024);
    const char *noise = argv[2];

    measure((Work){.name = "a table of 65,536 rows",
                   .source = {SOURCE_WEIGHTS, .text = largest, .block = 1}});
    measure(
        (Work){.name = "a million pairs of rows, canonical",
               .source = {SOURCE_WEIGHTS, .text = paired, .block = 2, .rule = &canonical_rule}});
    measure((Work){.name = "a million blocks of a file, heaviest left",
                   .source = {SOURCE_FILE, noise, .block = 4, .rule = &heaviest_left_rule}});
    measure((Work){.name = "the same, by a heap",
                   .source = {SOURCE_FILE, noise, .block = 4, .rule = &heap_rule}});
    measure((Work){.name = "Compare, on that file",
                   .source = {SOURCE_FILE, noise, .block = 1},
                   .is_compared = true});
    original = repeated(novel, MAX_CHECKED_BYTES);
    measure((Work){.name = "a check of a file cut short, against 128 MiB", .file = cut_short()});
    measure((Work){.name = "a check of 128 MiB of typed bits",
                   .file = repeated((Bytes){(uint8_t[]){"0110100"}, 7}, MAX_CHECKED_BYTES)});
    return 0;
}
