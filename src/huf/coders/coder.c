/* Chooses the fastest coder that this processor can run. */
#include "huf/coders/coder.h"

const huf_coder *const huf_coders[] = {
    &huf_plain_coder,
    &huf_portable_coder,
#ifdef __x86_64__
    &huf_bmi2_coder,
#endif
    NULL,
};

bool huf_coder_is_supported(const huf_coder *coder)
{
    return !coder->is_supported || coder->is_supported();
}

const huf_coder *huf_fastest_coder(void)
{
    const huf_coder *fastest = NULL;

    for (const huf_coder *const *coder = huf_coders; *coder; coder++)
        if (huf_coder_is_supported(*coder))
            fastest = *coder;
    return fastest;
}
