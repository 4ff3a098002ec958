#include "huf/io/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int huf_spool_open(huf_descriptor *spool)
{
    const char *folder = secure_getenv("TMPDIR");
    char path[PATH_MAX];

    if (!folder || !*folder)
        folder = "/tmp";
    if (snprintf(path, sizeof path, "%s/huf-XXXXXX", folder) >= (int)sizeof path)
        return ENAMETOOLONG;

    int fd = mkostemp(path, O_CLOEXEC);
    if (fd >= 0)
        unlink(path);
    return huf_descriptor_adopt(spool, fd, true);
}

huf_source huf_spool_source(huf_descriptor *spool, uint64_t size)
{
    spool->info.st_size = (off_t)size;
    return huf_descriptor_source(spool);
}
