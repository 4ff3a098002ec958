#include "study/diagnosis/original.h"

#include "base/text/label.h"

#define PIECE_SIZE ((size_t)4 * 1024 * 1024)
#define START_TO_GUESS_BY ((size_t)4096)

Original original_of(Bytes bytes, const huf_options *options)
{
    Original original = {.bytes = bytes, .options = options};

    for (size_t done = 0; done < bytes.size && !work_is_cancelled(options); done += PIECE_SIZE)
        huf_count_bytes(bytes.data + done,
                        bytes.size - done < PIECE_SIZE ? bytes.size - done : PIECE_SIZE,
                        original.counts);
    original.content = content_for_labels(
        guess_content(original.counts, bytes.data ? (char *)bytes.data : "",
                      bytes.size < START_TO_GUESS_BY ? bytes.size : START_TO_GUESS_BY),
        original.counts);
    return original;
}
