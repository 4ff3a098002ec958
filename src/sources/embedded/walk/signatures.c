#include "sources/embedded/walk/signatures.h"

#include "base/memory.h"

#include <string.h>

static bool starts_with(Bytes start, const char *signature)
{
    size_t size = strlen(signature);

    return start.size >= size && memcmp(start.data, signature, size) == 0;
}

ForeignFormat foreign_format_of(Bytes start)
{
    static const struct {
        const char *signature;
        ForeignFormat format;
    } signatures[] = {
        {"\x1F\x8B\x08", FOREIGN_GZIP},
        {"PK\3\4", FOREIGN_ZIP},
        {"PK\5\6", FOREIGN_ZIP},        /* it has no member */
        {"PK\7\10PK\3\4", FOREIGN_ZIP}, /* it is split, perhaps into one part only */
        {"PK00PK\3\4", FOREIGN_ZIP},    /* it was to be split, and one part was enough */
        {"\x89PNG\r\n\x1A\n", FOREIGN_PNG},
        {"\xFF\xD8\xFF", FOREIGN_JPEG},
    };

    for (size_t i = 0; i < LENGTH_OF(signatures); i++)
        if (starts_with(start, signatures[i].signature))
            return signatures[i].format;
    return FOREIGN_FORMATS;
}
