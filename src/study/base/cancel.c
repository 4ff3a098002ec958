#include "base/cancel.h"

bool work_is_cancelled(const huf_options *options)
{
    return options && options->cancelled && options->cancelled(options->context);
}
