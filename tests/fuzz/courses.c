/* Any file, read in each course's format and in whichever is found. */
#include "fuzz.h"

#include "base/streams.h"
#include "study/bits/bit-fields-text.h"
#include "study/marking/check.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    const Course *from = course_if_chosen(all_courses[take_setting(&rest) % 6]);
    unsigned setting = take_setting(&rest);
    AUTO_BYTES file = stretch(rest, setting);

    /* A lone leaf gives gigabytes from six bytes. */
    Collector output = {.limit = 2000000};
    huf_sink sink = collector_sink(&output);
    Bytes unread = file;
    huf_source source = memory_source(&unread);
    Decoding decoding = decode_stream(&source, NULL, &sink, from, NULL, NULL);
    AUTO_BYTES decoded = output.bytes;

    if (file.size == 0 || file.size > 2000 || !course_is_read(decoding.course))
        return 0;

    /* The decoder, the fields and the marking must agree. */
    BitFields *fields =
        bit_fields_of_file((FileStart){file, file.size, decoding.course}, NULL, setting % 3);
    REQUIRE(decoding.status == HUF_ERROR_WRITE ||
            fields->damage == (decoding.status < 0 ? decoding.status : HUF_OK));
    bit_fields_print(fields, nowhere());
    free(bit_fields_remark(fields));
    for (uint32_t bit = setting % 7; bit < fields->bit_count; bit += 7) {
        free(bit_fields_describe_bit(fields, bit));
        free(tree_path(fields->code->tree, bit_fields_node_at(fields, bit)));
    }
    shared_unref(fields);

    Original original = original_of(decoded, NULL);
    Finding finding = check_bytes(file, from, &original);
    REQUIRE(decoding.status != HUF_OK || grade_exit_status(finding.grade) != EXIT_ERROR);
    finding_clear(&finding);
    return 0;
}
