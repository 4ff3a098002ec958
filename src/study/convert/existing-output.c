#include "study/convert/existing-output.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "sources/source.h"

#include <math.h>
#include <sys/stat.h>
#include <time.h>

#define SECOND INT64_C(1000000000)

/* Volumes keep dates to the nearest of these, in nanoseconds: FAT, HFS+, exFAT, UDF and NTFS. */
static const int64_t precisions[] = {2 * SECOND, SECOND, SECOND / 100, 1000, 100};

/* On the source's own volume, a date is copied exactly. Another volume may have rounded it, and no
 * call tells by how much: but a date that it has rounded is a multiple of its precision. */
static int64_t precision_of(const struct stat *output, const struct stat *source)
{
    int64_t within_two_seconds = output->st_mtim.tv_sec % 2 * SECOND + output->st_mtim.tv_nsec;

    for (size_t i = 0; output->st_dev != source->st_dev && i < LENGTH_OF(precisions); i++)
        if (within_two_seconds % precisions[i] == 0)
            return precisions[i];
    return 1;
}

static OutputState compare_dates(const struct stat *output, const struct stat *source)
{
    /* Dates that are centuries apart would overflow as nanoseconds of 64 bits. */
    double difference = difftime(output->st_mtim.tv_sec, source->st_mtim.tv_sec) * (double)SECOND +
                        (double)(output->st_mtim.tv_nsec - source->st_mtim.tv_nsec);

    if (fabs(difference) < (double)precision_of(output, source))
        return OUTPUT_CURRENT;
    return difference < 0 ? OUTPUT_OLDER : OUTPUT_NEWER;
}

/* A compressed file may be no more than a header. The decoding stops at its first byte, if any. */
static bool holds_nothing(const char *path)
{
    Collector nothing = {.limit = 0};
    huf_sink sink = collector_sink(&nothing);

    Decoding decoding = source_decode(&(Source){.path = path}, &sink, NULL, NULL);

    bytes_clear(&nothing.bytes);
    return decoding.status >= 0;
}

OutputState find_output_state(Direction direction, const char *source, const char *output)
{
    struct stat source_info;
    struct stat output_info;

    if (stat(source, &source_info) != 0 || stat(output, &output_info) != 0 ||
        !S_ISREG(output_info.st_mode))
        return OUTPUT_ABSENT;
    if (output_info.st_size == 0 && source_info.st_size > 0 &&
        (direction == COMPRESS || !holds_nothing(source)))
        return OUTPUT_EMPTY;
    return compare_dates(&output_info, &source_info);
}

char *describe_output_state(OutputState state, const char *source, const char *output)
{
    AUTO_FREE char *source_name = quote_name(source);
    AUTO_FREE char *output_name = quote_name(output);

    static const char *const sentences[] = {
        /* Translators: this and the next two take the names of an output and of its input, in
           quotes. */
        [OUTPUT_OLDER] = N_("%s is older than %s, and is left as it is. Use -f to replace it."),
        [OUTPUT_NEWER] =
            N_("%s does not have the date of %s, so one of them has changed. It is left "
               "as it is. Use -f to replace it."),
        [OUTPUT_EMPTY] = N_("%s is empty, unlike %s, and is left as it is. Use -f to replace it."),
    };
    bool has_sentence = state < LENGTH_OF(sentences) && sentences[state];

    return has_sentence ? format_unchecked(_(sentences[state]), output_name, source_name) : NULL;
}
