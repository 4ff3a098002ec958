/* Any bytes, as a .HUF and as a file to compress, by any path. The plain coder is the judge. */
#include "fuzz.h"
#include "paths.h"

static void compare(unsigned path, huf_operation operation, Bytes input)
{
    AUTO_BYTES wanted = {0};
    AUTO_BYTES found = {0};
    huf_status status = convert_plainly(operation, HUF_METHOD_CLASSIC, input, &wanted);
    size_t capacity = status < 0 ? 8 * input.size : wanted.size;
    huf_status other =
        convert_by_path(path, operation, HUF_METHOD_CLASSIC, input, capacity, &found);
    REQUIRE(other == status || (status < 0 && other == HUF_ERROR_NO_ROOM));
    REQUIRE(bytes_equal(found, wanted));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    Bytes rest = {(uint8_t *)data, size};
    unsigned path = take_setting(&rest);
    unsigned setting = take_setting(&rest);
    AUTO_BYTES input = stretch(rest, setting);
    compare(path, path < 192 ? huf_run_decompress : huf_run_compress, input);
    return 0;
}
