/* The checked format. Its CRCs are put right first, or the fuzzer would never get past them. */
#include "fuzz.h"
#include "paths.h"

#include "huf/formats/checked.h"

#include <zlib.h>

static void mend_crcs(Bytes file)
{
    uLong crc = 0;
    size_t size = HUF_CHECKED_HEADER_SIZE - HUF_CRC_SIZE;
    for (size_t at = 0; size + HUF_CRC_SIZE <= file.size - at;) {
        crc = crc32_z(crc, file.data + at, size);
        huf_put_number(file.data + at + size, HUF_CRC_SIZE, crc);
        at += size + HUF_CRC_SIZE;
        if (file.size - at < HUF_CHUNK_HEADER_SIZE)
            break;
        size = HUF_CHUNK_HEADER_SIZE +
               (file.data[at] == HUF_END_MARK ? 0 : huf_get_number(file.data + at + 5, 4));
    }
}

static void read_any_file(unsigned path, Bytes input)
{
    AUTO_BYTES file = bytes_copy(input.data, input.size);
    AUTO_BYTES wanted = {0};
    AUTO_BYTES found = {0};
    mend_crcs(file);
    huf_status status = convert_plainly(huf_run_decompress, 0, file, &wanted);
    huf_status other = convert_by_path(path, huf_run_decompress, 0, file, wanted.size, &found);
    REQUIRE(status < 0 ? other < 0 : other == status && bytes_equal(found, wanted));
}

static void go_there_and_back(unsigned path, huf_method method, Bytes plain)
{
    AUTO_BYTES packed = {0};
    AUTO_BYTES decoded = {0};
    REQUIRE(convert_by_path(path, huf_run_compress, method, plain, plain.size + 64, &packed) ==
            HUF_OK);
    REQUIRE(convert_by_path(path, huf_run_decompress, method, packed, plain.size, &decoded) ==
            HUF_OK);
    REQUIRE(bytes_equal(decoded, plain));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    unsigned path = take_setting(&rest);
    unsigned setting = take_setting(&rest);
    if (path < 192) {
        read_any_file(path, rest);
    } else {
        AUTO_BYTES plain = stretch(rest, setting % 32);
        go_there_and_back(path, (huf_method)(1 + setting / 32), plain);
    }
    return 0;
}
