/* A file's kind is what it is to its user, such as a JPEG picture. It also says whether the file
 * can be handed to another application with no risk that it is run. The first call reads the
 * desktop's list of types from the disk. */
#pragma once

#include "base/bytes.h"

typedef enum {
    OPENS_NEVER,
    OPENS_AS_IT_IS,
    OPENS_AS_TEXT, /* it may be a script or a launcher, so it is shown under a name in .txt */
} Opening;

typedef enum {
    MATCH_SIGNATURE, /* this very type, and only if the bytes say so */
    MATCH_TYPE,      /* this very type */
    MATCH_FAMILY,    /* this type, or any that derives from it */
    MATCH_ICON,      /* any type whose generic icon has a name that starts so */
} Match;

typedef struct {
    const char *name;
    const char *phrase; /* such as "a JPEG picture"; not translated yet */
    Match match;
    Opening opening;
} FileKind;

/* Goes by the first bytes of a file where they tell, and otherwise by its name. */
const FileKind *guess_file_kind(const char *name, Bytes start);

/* Returns a name under which the desktop will take the file for what it is, and never for a
 * program. It returns NULL if there is none. */
char *name_to_open_by(const char *name, Bytes start);

/* Says whether the desktop would hand this file to an application that only shows it. */
bool is_safe_to_open(const char *path);
