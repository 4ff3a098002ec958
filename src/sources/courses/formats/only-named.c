/* Ramure does not read these formats. It knows them well enough to say whose a file is. */
#include "sources/courses/course.h"

#include "base/i18n.h"

#define TOO_LARGE (UINT64_C(1) << 48)

/* After the signature come the permissions, the sizes of the tree and the original, and a leaf. */
static Likeness recognise_santa_cruz(Bytes start, uint64_t size)
{
    uint64_t signature = bytes_little_endian(start, 0, 4);
    bool is_sure = start.size > 16 && bytes_little_endian(start, 6, 2) % 3 == 2 &&
                   bytes_little_endian(start, 8, 8) < TOO_LARGE && start.data[16] == 'L';

    (void)size;
    if (signature != 0xBEEFD00D && signature != 0xDEADBEEF)
        return UNLIKE;
    return is_sure ? SURELY_LIKE : SOMEWHAT_LIKE;
}

/* The header has the sizes of the file, of its tree and of the original. */
static Likeness recognise_purdue(Bytes start, uint64_t size)
{
    bool is_sure = start.size >= 24 && size >= 24 && bytes_little_endian(start, 0, 8) == size &&
                   bytes_little_endian(start, 8, 8) <= size - 24 &&
                   bytes_little_endian(start, 16, 8) < TOO_LARGE;

    return is_sure ? SURELY_LIKE : UNLIKE;
}

const Course santa_cruz_course = {.title = N_("Santa Cruz’s format"),
                                  .recognise = recognise_santa_cruz};
const Course purdue_course = {.title = N_("Purdue’s format"), .recognise = recognise_purdue};
