/* Telling the courses' formats from the classic one, in both directions, on seeded inputs. */
#include "check.h"
#include "course-files.h"
#include "samples.h"

#include "study/base/memory.h"
#include "study/base/streams.h"
#include "study/bits/bit-fields.h"
#include "study/courses/decoding.h"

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

/* Half of the sources are pipes, whose size is not known. */
static Decoding check_decoding(Bytes file, Course course, Bytes original, bool is_pipe)
{
    Bytes rest = file;
    huf_source source = memory_source(&rest);
    Collector output = {.limit = SIZE_MAX};
    huf_sink sink = collector_sink(&output);

    source.expected_size = is_pipe ? 0 : file.size;

    Decoding decoding = decode_stream(&source, &sink, COURSE_ANY, NULL, NULL);
    CHECK_INT(decoding.status, HUF_OK);
    CHECK_INT(decoding.course, course);
    CHECK_INT(decoding.resembled, COURSE_ANY);
    CHECK_INT(decoding.report.input_size, file.size);
    CHECK(bytes_equal(output.bytes, original));
    bytes_clear(&output.bytes);
    return decoding;
}

TEST(every_classic_file_reads_as_classic)
{
    uint64_t seed = 1;

    for (unsigned round = 0; round < SHORT_INPUTS + LONG_INPUTS; round++) {
        AUTO_BYTES data = random_input(round, &seed);
        AUTO_FREE void *file = NULL;
        size_t size = 0;

        CHECK_INT(huf_compress_buffer(data.data, data.size, &file, &size, NULL), HUF_OK);
        check_decoding((Bytes){file, size}, COURSE_CLASSIC, data, random_below(&seed, 2));
    }
}

/* Such files have zeros where Princeton's length would be. */
TEST(so_does_a_classic_file_of_one_run_or_two)
{
    uint8_t runs[60];

    for (unsigned round = 0; round < 256 * 3; round++) {
        size_t size = 30 + round / 256 * 10;
        AUTO_FREE void *file = NULL;
        size_t file_size = 0;

        memset(runs, (uint8_t)round, size);
        memset(runs + size - round % 3, 'z', round % 3);
        check_note("round %u", round);
        CHECK_INT(huf_compress_buffer(runs, size, &file, &file_size, NULL), HUF_OK);
        check_decoding((Bytes){file, file_size}, COURSE_CLASSIC, (Bytes){runs, size}, false);
    }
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

        AUTO_BYTES file = course_file(COURSE_PRINCETON, data, false);
        Decoding decoding = check_decoding(file, COURSE_PRINCETON, data, random_below(&seed, 2));
        if (round < SHORT_INPUTS)
            CHECK_INT(decoding.is_also_classic, status_as_classic(file) == HUF_OK);
        ambiguous += decoding.is_also_classic;
    }
    CHECK(ambiguous > 100);
}

TEST(every_file_with_a_signature_reads_as_its_course)
{
    uint64_t seed = 3;

    for (unsigned round = SHORT_INPUTS - 300; round < SHORT_INPUTS + LONG_INPUTS; round++) {
        Course course = COURSE_DUKE + (unsigned)random_below(&seed, 3);
        AUTO_BYTES data = random_input(round, &seed);

        data.data[0] = data.data[1] ^ 1;

        AUTO_BYTES file = course_file(course, data, random_below(&seed, 2));
        check_decoding(file, course, data, random_below(&seed, 2));
    }
}

TEST(the_fields_and_the_decoder_agree_on_a_damaged_file)
{
    uint64_t seed = 4;

    for (unsigned round = 0; round < 800; round++) {
        Course course = COURSE_PRINCETON + round % 4;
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
        huf_status status = decode_stream(&source, &sink, course, NULL, NULL).status;
        BitFields *fields =
            bit_fields_of_file((FileStart){file, file.size, course}, NULL, CONTENT_BINARY);
        if (status != HUF_ERROR_WRITE)
            CHECK_INT(fields->damage, status < 0 ? status : HUF_OK);
        bit_fields_free(fields);
        bytes_clear(&output.bytes);
    }
}
