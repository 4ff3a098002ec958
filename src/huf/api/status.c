/* Gives the library's version, the name of each status, and the kind of damage that a status
 * means. */
#include "config.h"
#include "huf/huf-internal.h"

const char *huf_version(void)
{
    return VERSION;
}

huf_damage huf_status_damage(huf_status status)
{
    switch (status) {
    case HUF_ERROR_TREE_CUT:
    case HUF_ERROR_TREE_TOO_DEEP:
    case HUF_ERROR_TREE_DUPLICATE:
    case HUF_ERROR_CODE_CUT:
    case HUF_ERROR_PADDING:
    case HUF_ERROR_LONE_LEAF_MIXED:
    case HUF_ERROR_LONE_LEAF_NO_COUNT:
        return HUF_DAMAGE_CLASSIC;
    case HUF_ERROR_CHECKSUM:
    case HUF_ERROR_CUT:
    case HUF_ERROR_CHUNK:
    case HUF_ERROR_TRAILING:
        return HUF_DAMAGE_CHECKED;
    case HUF_ERROR_VERSION:
    case HUF_ERROR_METHOD:
    case HUF_ERROR_OTHER_FORMAT:
        return HUF_DAMAGE_UNKNOWN_FORMAT;
    default:
        return HUF_DAMAGE_NONE;
    }
}

#define NAME(constant)                                                                             \
    case constant:                                                                                 \
        return #constant

const char *huf_status_name(huf_status status)
{
    switch (status) {
        NAME(HUF_OK);
        NAME(HUF_WARNING_TREE_MISFIT);
        NAME(HUF_ERROR_ARGUMENT);
        NAME(HUF_ERROR_MEMORY);
        NAME(HUF_ERROR_CANCELLED);
        NAME(HUF_ERROR_TOO_LARGE);
        NAME(HUF_ERROR_NO_ROOM);
        NAME(HUF_ERROR_READ);
        NAME(HUF_ERROR_WRITE);
        NAME(HUF_ERROR_SPOOL);
        NAME(HUF_ERROR_SOURCE_CHANGED);
        NAME(HUF_ERROR_TARGET_EXISTS);
        NAME(HUF_ERROR_SAME_FILE);
        NAME(HUF_ERROR_TREE_CUT);
        NAME(HUF_ERROR_TREE_TOO_DEEP);
        NAME(HUF_ERROR_TREE_DUPLICATE);
        NAME(HUF_ERROR_CODE_CUT);
        NAME(HUF_ERROR_PADDING);
        NAME(HUF_ERROR_LONE_LEAF_MIXED);
        NAME(HUF_ERROR_LONE_LEAF_NO_COUNT);
        NAME(HUF_ERROR_CHECKSUM);
        NAME(HUF_ERROR_CUT);
        NAME(HUF_ERROR_CHUNK);
        NAME(HUF_ERROR_TRAILING);
        NAME(HUF_ERROR_VERSION);
        NAME(HUF_ERROR_METHOD);
        NAME(HUF_ERROR_OTHER_FORMAT);
    }
    return "HUF_UNKNOWN_STATUS";
}
