/* This module turns the name of a member of a gzip or ZIP file into text that is safe to show. */
#pragma once

#include "base/bytes.h"
#include "sources/embedded/walk/foreign-file.h"

/* A longer name loses its start. */
#define MAX_NAME_BYTES 255

/* Returns the name, or NULL if it is empty. Most tools write UTF-8. A name that is not is read as
 * its format says: Latin-1 for gzip, and the code page of MS-DOS for ZIP. */
char *member_name(Bytes name, ForeignFormat format);
