/* Telling the courses' formats from the classic one, in both directions, on seeded inputs. */
#include "check.h"
#include "course-files.h"
#include "samples.h"

#include "base/memory.h"
#include "base/streams.h"
#include "sources/courses/course-clues.h"
#include "sources/courses/decoding.h"
#include "study/bits/bit-fields.h"

#include <string.h>

#define SHORT_INPUTS 2000
#define LONG_INPUTS 12

/* A long input passes the start that is kept, and the decoder's buffer. */
static Bytes random_input(unsigned round, uint64_t *seed)
{
    size_t size = round < SHORT_INPUTS ? 2 + random_below(seed, round % 3 ? 40 : 700)
                                       : 60000 + random_below(seed, 140000);
    Bytes data = sample_bytes(round % SAMPLE_KINDS, size, seed);

    check_note("round %u, %zu bytes", round, size);
    return data;
}

/* The size of a pipe is not known. */
static Decoding check_decoding(Bytes file, const char *name, const Course *course, Bytes original,
                               bool is_pipe)
{
    Bytes rest = file;
    huf_source source = memory_source(&rest);
    Collector output = {.limit = SIZE_MAX};
    huf_sink sink = collector_sink(&output);

    source.expected_size = is_pipe ? 0 : file.size;

    Decoding decoding = decode_stream(&source, name, &sink, NULL, NULL, NULL);
    CHECK_INT(decoding.status, HUF_OK);
    CHECK(decoding.course == course);
    CHECK(decoding.resembled == NULL);
    CHECK_INT(decoding.report.input_size, file.size);
    CHECK(bytes_equal(output.bytes, original));
    bytes_clear(&output.bytes);
    return decoding;
}

static Bytes classic_file_of(Bytes data)
{
    void *file = NULL;
    size_t size = 0;

    CHECK_INT(huf_compress_buffer(data.data, data.size, &file, &size, NULL), HUF_OK);
    return (Bytes){file, size};
}

static Decoding check_round_trip(Bytes data, bool is_pipe)
{
    AUTO_BYTES file = classic_file_of(data);
    Decoding decoding =
        check_decoding(file, is_pipe ? NULL : "a.HUF", &classic_course, data, is_pipe);

    CHECK(decoding.is_own);
    return decoding;
}

TEST(every_classic_file_reads_as_classic)
{
    uint64_t seed = 1;

    for (unsigned round = 0; round < SHORT_INPUTS + LONG_INPUTS; round++) {
        AUTO_BYTES data = random_input(round, &seed);

        check_round_trip(data, random_below(&seed, 2));
    }
}

/* Such files have zeros where Princeton's length would be. */
TEST(so_does_a_classic_file_of_one_run_or_two)
{
    uint8_t runs[60];

    for (unsigned round = 0; round < 256 * 3; round++) {
        size_t size = 30 + round / 256 * 10;

        memset(runs, (uint8_t)round, size);
        memset(runs + size - round % 3, 'z', round % 3);
        check_note("round %u", round);
        check_round_trip((Bytes){runs, size}, false);
    }
}

/* Princeton's length is 32 bits, where this format has its first codes. It can be true only after
 * a run of about 25 of the symbol whose code is 0, and few texts by chance would have that. */
TEST(so_does_one_that_is_a_sound_file_of_princeton_too)
{
    uint64_t seed = 5;
    unsigned ambiguous = 0;

    for (unsigned round = 0; round < 20000; round++) {
        uint8_t text[200];
        size_t size = 0;
        size_t run = 23 + random_below(&seed, 5);

        for (unsigned runs = 3 + round % 2; runs > 0; runs--, run = 1 + random_below(&seed, 36)) {
            memset(text + size, runs % 2 ? 'o' : 'x', run);
            size += run;
        }
        check_note("%.*s", (int)size, text);
        ambiguous += check_round_trip((Bytes){text, size}, round % 2).alternative != NULL;
    }
    CHECK(ambiguous >= 10);
}

TEST(so_does_one_that_starts_like_a_damaged_file_of_princeton)
{
    uint64_t seed = 6;
    unsigned resembling = 0;

    for (unsigned round = 0; round < 40000; round++) {
        uint8_t text[200];
        size_t size = 0;

        for (unsigned letter = 0; letter < 8; letter++) {
            size_t run = 1 + random_below(&seed, 24);

            memset(text + size, (int)('a' + letter), run);
            size += run;
        }
        check_note("%.*s", (int)size, text);

        AUTO_BYTES file = classic_file_of((Bytes){text, size});
        if (course_resembled(file, file.size) != NULL)
            check_round_trip((Bytes){text, size}, resembling++ % 2);
    }
    CHECK(resembling >= 5);
}

/* Purdue's files start with their own size, as the classic file of these many zeros does. */
TEST(so_does_one_that_starts_with_its_own_size)
{
    unsigned resembling = 0;

    for (size_t size = 2105376; size < 2105400; size += 5) {
        AUTO_BYTES zeros = {allocate(size, 1), size};
        AUTO_BYTES file = classic_file_of(zeros);

        check_note("%zu zeros", size);
        check_round_trip(zeros, false);
        resembling += course_named_only(file, file.size, &(Likeness){UNLIKE}) != NULL;
    }
    CHECK(resembling > 0);
}

static huf_status status_as_classic(Bytes file)
{
    huf_source source = memory_source(&file);

    return huf_decompress(&source, NULL, NULL, NULL);
}

TEST(every_file_of_princeton_reads_as_such_and_says_if_it_is_classic_too)
{
    uint64_t seed = 2;
    unsigned ambiguous = 0;

    for (unsigned round = 0; round < SHORT_INPUTS + LONG_INPUTS; round++) {
        AUTO_BYTES data = random_input(round, &seed);

        data.data[0] = data.data[1] ^ 1;

        AUTO_BYTES file = course_file(&princeton_course, data, false);
        Decoding decoding =
            check_decoding(file, "a.huf", &princeton_course, data, random_below(&seed, 2));
        bool is_also_classic = decoding.alternative == &classic_course;
        if (round < SHORT_INPUTS)
            CHECK_INT(is_also_classic, status_as_classic(file) == HUF_OK);
        ambiguous += is_also_classic;
    }
    CHECK(ambiguous > 100);
}

/* The test compresses the classic reading again, and compares the two files. */
TEST(without_its_name_it_is_classic_only_if_ramure_would_write_it)
{
    uint64_t seed = 7;
    unsigned own = 0;

    for (unsigned round = 0; round < SHORT_INPUTS; round++) {
        AUTO_BYTES data = random_input(round, &seed);

        data.data[0] = data.data[1] ^ 1;

        AUTO_BYTES file = course_file(&princeton_course, data, false);
        AUTO_FREE void *classic = NULL;
        size_t size = 0;
        bool decodes = huf_decompress_buffer(file.data, file.size, &classic, &size, NULL) == HUF_OK;
        Bytes reading = {classic, size};
        AUTO_BYTES again = decodes ? classic_file_of(reading) : (Bytes){0};

        if (decodes && bytes_equal(again, file)) {
            own++;
            CHECK(check_decoding(file, NULL, &classic_course, reading, true).alternative ==
                  &princeton_course);
        } else {
            check_decoding(file, NULL, &princeton_course, data, true);
        }
    }
    CHECK(own > 0);
}

static const Course *const read_courses[] = {&princeton_course, &duke_course, &texas_course,
                                             &stanford_course};

TEST(every_file_with_a_signature_reads_as_its_course)
{
    uint64_t seed = 3;

    for (unsigned round = SHORT_INPUTS - 300; round < SHORT_INPUTS + LONG_INPUTS; round++) {
        const Course *course = read_courses[1 + random_below(&seed, 3)];
        AUTO_BYTES data = random_input(round, &seed);

        data.data[0] = data.data[1] ^ 1;

        AUTO_BYTES file = course_file(course, data, random_below(&seed, 2));
        check_decoding(file, NULL, course, data, random_below(&seed, 2));
    }
}

TEST(the_fields_and_the_decoder_agree_on_a_damaged_file)
{
    uint64_t seed = 4;

    for (unsigned round = 0; round < 800; round++) {
        const Course *course = read_courses[round % 4];
        AUTO_BYTES data = sample_bytes(SAMPLE_SKEWED, 30, &seed);
        AUTO_BYTES file = course_file(course, data, round % 16 == 2);

        if (round % 3 == 0)
            file.size = 1 + random_below(&seed, file.size);
        else
            bytes_flip_bit(file, random_below(&seed, 8 * file.size));
        check_note("round %u", round);

        Bytes rest = file;
        huf_source source = memory_source(&rest);
        Collector output = {.limit = 1000};
        huf_sink sink = collector_sink(&output);
        huf_status status = decode_stream(&source, NULL, &sink, course, NULL, NULL).status;
        BitFields *fields =
            bit_fields_of_file((FileStart){file, file.size, course}, NULL, CONTENT_BINARY);
        if (status != HUF_ERROR_WRITE)
            CHECK_INT(fields->damage, status < 0 ? status : HUF_OK);
        shared_unref(fields);
        bytes_clear(&output.bytes);
    }
}
