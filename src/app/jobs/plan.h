/* A plan says what is to be done with one file or folder, and where the output goes. */
#pragma once

#include "app/archive/folder-walk.h"
#include "study/convert/conversion.h"

#include <gio/gio.h>

typedef enum {
    OPERATION_COMPRESS,
    OPERATION_COMPRESS_EACH, /* counts the files of a folder, and asks before it compresses them */
    OPERATION_PACK,
    OPERATION_DECOMPRESS,        /* asks first if the file does not look compressed */
    OPERATION_DECOMPRESS_ANYWAY, /* does not */
    OPERATION_UNPACK,
    OPERATION_SALVAGE, /* saves what can be read of a damaged file */
} Operation;

typedef enum {
    NAMING_DEC,
    NAMING_ORIGINAL, /* a decompressed file takes its original name, if that is free */
} Naming;

typedef struct {
    Operation operation;
    huf_method method;  /* to compress by */
    const Course *from; /* the format to decompress from, or NULL to find that out */
    Naming naming;
} Conversion;

typedef struct {
    GFile *source;
    Conversion conversion;
    const char *text;      /* if this is set, it is what is read, and the source is only a name */
    const char *subfolder; /* where the source is, below a folder that was given; or NULL */
    FolderTotals expected; /* for the progress only */

    /* With neither of these, the output goes beside the source. */
    GFile *folder; /* it goes in there, in the same subfolder */
    GFile *target; /* it has this name, and the user has agreed to replace what is there */
} Plan;

/* Returns a copy that is a shared value, with strings and references of its own. */
const Plan *plan_copy(const Plan *plan);

Direction plan_direction(const Plan *plan);

/* Returns the method that will really be used, since an archive cannot have the classic one. */
huf_method plan_method(const Plan *plan);

bool plan_may_write_folder(const Plan *plan);

/* Returns the usual name of the output, with no folder. */
char *plan_output_name(const Plan *plan);

/* Returns the name that the output had before it was compressed, or NULL if none is known. */
char *plan_original_name(const Plan *plan);

/* Says whether the two would do the same work. */
bool plan_equal(const Plan *first, const Plan *second);

/* Says whether a file that failed with this problem may still have a part that can be read. */
bool can_salvage_after(const Problem *problem);
