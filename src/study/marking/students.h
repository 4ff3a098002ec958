/* This module finds the students in the folders that are checked against a folder of originals, and
 * gives each a mark for every original, even where the file is missing. */
#pragma once

#include "study/convert/file-list.h"
#include "study/marking/originals.h"

/* Several folders are a student each. One alone is a class, whose folders are its students, unless
 * all of its compressed files lie directly in it. */
void add_students(Marks *marks, const MarkingRequest *request, const Originals *originals,
                  const huf_options *options);

/* Adds the mark of a listed file. With `originals`, it finds that file's among them. */
Mark *add_listed_file(Marks *marks, const ListedFile *file, const Originals *originals);

/* Lists the compressed files in a folder and below it. The caller clears the list. */
FileList list_compressed_files(const char *path, const MarkingRequest *request,
                               const huf_options *options);
