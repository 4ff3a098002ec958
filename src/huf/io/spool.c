#include "huf/io/spool.h"

#include "huf/huf-internal.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int huf_open_scratch_file(void)
{
    const char *folder = secure_getenv("TMPDIR");
    char path[PATH_MAX];

    if (!folder || !*folder)
        folder = "/tmp";
    if (snprintf(path, sizeof path, "%s/huf-XXXXXX", folder) >= (int)sizeof path) {
        errno = ENAMETOOLONG;
        return -1;
    }

    int fd = mkostemp(path, O_CLOEXEC);
    if (fd >= 0)
        unlink(path);
    return fd;
}

int huf_spool_open(huf_descriptor *spool)
{
    return huf_descriptor_adopt(spool, huf_open_scratch_file(), true);
}

huf_source huf_spool_source(huf_descriptor *spool, uint64_t size)
{
    spool->info.st_size = (off_t)size;
    return huf_descriptor_source(spool);
}
