#include "sources/size-text.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/numbers.h"

char *describe_sizes(uint64_t before, uint64_t after)
{
    AUTO_FREE char *first = format_count(before);
    AUTO_FREE char *second = format_bytes(after);

    return format("%s → %s", first, second);
}

char *describe_saving(uint64_t plain_size, uint64_t compressed_size)
{
    if (compressed_size == plain_size)
        /* Translators: follows two sizes. Compression gains no room. */
        return copy_string(_("saves nothing"));
    if (compressed_size > plain_size) {
        AUTO_FREE char *growth = format_bytes(compressed_size - plain_size);

        /* Translators: follows two sizes. %s is a size, such as “12 bytes”. */
        return format(_("grows by %s"), growth);
    }

    AUTO_FREE char *saving = format_percent(share_of(plain_size - compressed_size, plain_size), 1);
    /* Translators: follows two sizes. %s is the percentage of room gained. */
    return format(_("saves %s"), saving);
}

const char *describe_growth(uint64_t plain_size)
{
    /* A classic header takes 321 bytes at most. A file of this size or more that does not save that
     * much has codes that save little. */
    const uint64_t short_file = 4096;

    if (plain_size < short_file)
        return _("The file is so short that its header takes more room than its codes save.");
    return _("The codes save less room than the header takes: the bytes are about equally "
             "frequent, as in a file that is already compressed, or do not suit this method.");
}
