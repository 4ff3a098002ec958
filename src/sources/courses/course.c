#include "sources/courses/course.h"

#include "base/choice.h"
#include "base/i18n.h"

#include <string.h>
#include <strings.h>

const Course *const all_courses[] = {COURSES(ROW_ADDRESS) NULL};

/* Translators: in the menu Read As, it lets Ramure find the format. */
const Course any_course = {
    .name = "auto",
    .label = N_("Any Format"),
    /* Translators: this and the other formats stand alone, or follow ““a.huf” is in ”. */
    .title = N_("unknown format")};

const Course classic_course = {
    .name = "classic", .label = N_("Classic"), .title = N_("classic format")};

const Course *course_of_signature(Bytes start)
{
    uint64_t signature = start.size >= 4 ? bytes_big_endian(start, 0, 4) : 0;

    for (const Course *const *course = all_courses; signature != 0 && *course; course++)
        if (signature == (*course)->signatures[0] || signature == (*course)->signatures[1])
            return *course;
    return NULL;
}

const char *course_title(const Course *course)
{
    return _((course ? course : &any_course)->title);
}

const char *end_symbol_name(void)
{
    /* Translators: explains the symbol EOF. */
    return _("end of file");
}

static bool has_extension(const char *path, const char *extension)
{
    const char *dot = strrchr(path, '.');

    return dot && strcasecmp(dot, extension) == 0;
}

bool has_huf_extension(const char *path)
{
    return has_extension(path, ".HUF");
}

bool has_compressed_extension(const char *path)
{
    return has_huf_extension(path) || has_extension(path, ".hf") || has_extension(path, ".huff");
}
