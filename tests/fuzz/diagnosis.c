/* huf check and huf bits on any file, against any original. */
#include "fuzz.h"

#include "huf/huf-internal.h"
#include "study/bits/bit-fields-text.h"
#include "study/marking/check.h"
#include "study/marking/marks-report.h"

static void check(Bytes file, Bytes bytes, unsigned setting)
{
    const Course *const courses[] = {NULL, &princeton_course, &duke_course, &stanford_course};
    Original original = original_of(bytes, NULL);
    AUTO_SHARED Marks *marks = marks_new();
    Finding *finding = &marks_add(marks, "a")->finding;

    *finding = check_bytes(file, courses[setting / 8 % 4], &original);
    REQUIRE((finding->grade == GRADE_WRONG) == (finding_cause(finding) != CAUSE_NONE));
    marks_print_at_length(marks, nowhere());
    shared_unref(diagnosis_code(finding->diagnosis));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    size_t cut = take_setting(&rest);
    unsigned setting = take_setting(&rest);
    cut = cut < rest.size ? cut : rest.size;
    AUTO_BYTES original = bytes_copy(rest.data + rest.size - cut, cut);
    AUTO_BYTES file = bytes_copy(rest.data, rest.size - cut);
    check(file, original, setting);

    BitFields *bit_fields = bit_fields_of_file(
        (FileStart){file, file.size + setting % 2, &classic_course}, NULL, setting % 3);
    bit_fields_print(bit_fields, nowhere());
    free(bit_fields_remark(bit_fields));
    for (uint32_t bit = setting % 7; bit < bit_fields->bit_count; bit += 7) {
        free(bit_fields_describe_bit(bit_fields, bit));
        free(tree_path(bit_fields->code->tree, bit_fields_node_at(bit_fields, bit)));
    }

    /* The two readers of the classic format must agree. */
    void *decoded = NULL;
    huf_status status = huf_decompress_buffer(file.data, file.size, &decoded, &size, NULL);
    huf_damage damage = huf_status_damage(status);
    bool is_classic = damage == HUF_DAMAGE_NONE || damage == HUF_DAMAGE_CLASSIC;
    if (setting % 2 == 0 && is_classic && (file.size == 0 || file.data[1] != 'H'))
        REQUIRE(bit_fields->damage == (status < 0 ? status : HUF_OK));
    free(decoded);
    shared_unref(bit_fields);
    return 0;
}
