/* This module says in the user's language what is wrong with a foreign file, and where. */
#pragma once

#include "sources/embedded/walk/foreign-file.h"

/* Describes a PROBLEM_FAULT. */
char *describe_fault(const Problem *problem);

/* Returns a sentence for each of the file's faults, or NULL if it has none. */
char *describe_faults(const ForeignFile *file);
