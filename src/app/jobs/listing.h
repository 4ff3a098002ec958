/* A listing turns the files and folders that were dropped or named into the items of a job. It
 * reads the disk, so it is for a worker thread. */
#pragma once

#include "app/jobs/item.h"

#define MAX_JOB_FILES 10000

/* Takes GFiles, and returns Items whose plans are like the model. It adds their sources to the
 * batch, unless that is NULL. A file that comes twice is taken once.
 *
 * Under OPERATION_PACK and OPERATION_COMPRESS_EACH, a folder is one item, and any other file is
 * compressed. Otherwise a folder gives the ordinary files in it and below it, without hidden files
 * and links: the compressed ones to decompress, or the others to compress. Under OPERATION_UNPACK,
 * a file that is not named as an archive is decompressed.
 *
 * What cannot be listed gives an item that has failed. More than MAX_JOB_FILES give one alone. */
GPtrArray *list_items(GPtrArray *files, const Plan *model, Batch *batch,
                      const huf_options *options);

/* Counts the files that a folder would give. Having none, or too many, is a problem. */
Problem *count_files_to_convert(const char *folder, Direction direction, const huf_options *options,
                                uint64_t *count);
