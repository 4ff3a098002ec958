#include "study/base/exit-status.h"

ExitStatus exit_status_of(huf_status status)
{
    if (status == HUF_OK)
        return EXIT_OK;
    return status < 0 ? EXIT_ERROR : EXIT_WARNING;
}

ExitStatus worse_status(ExitStatus a, ExitStatus b)
{
    return a == EXIT_ERROR || b == EXIT_OK ? a : b;
}
