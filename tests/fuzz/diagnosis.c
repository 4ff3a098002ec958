/* huf check and huf bits on any file, against any original. */
#include "fuzz.h"

#include "study/bits/bit-fields-text.h"
#include "study/marking/check.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    size_t cut = take_setting(&rest);
    unsigned setting = take_setting(&rest);
    cut = cut < rest.size ? cut : rest.size;
    AUTO_BYTES original = bytes_copy(rest.data + rest.size - cut, cut);
    AUTO_BYTES file = bytes_copy(rest.data, rest.size - cut);
    free(check_bytes(file, original).detail);

    Dissection *dissection =
        dissect_file((Specimen){file, file.size + setting % 2}, NULL, setting % 3);
    dissection_print(dissection, nowhere());
    free(dissection_remark(dissection));
    for (uint32_t bit = setting % 7; bit < dissection->bit_count; bit += 7) {
        free(dissection_describe_bit(dissection, bit));
        free(analysis_path(dissection->analysis, dissection_node_at(dissection, bit)));
    }

    /* The two readers of the classic format must agree. */
    void *decoded = NULL;
    huf_status status = huf_decompress_buffer(file.data, file.size, &decoded, &size, NULL);
    if (setting % 2 == 0 && status > HUF_ERROR_CHECKSUM && (file.size == 0 || file.data[1] != 'H'))
        REQUIRE(dissection->damage == (status < 0 ? status : HUF_OK));
    free(decoded);
    dissection_free(dissection);
    return 0;
}
