/* The counts alone give the size of a classic file. For any other method, this module finds it out
 * by compressing the source, and throwing the output away. */
#pragma once

#include "app/base/task.h"
#include "sources/source.h"
#include "sources/summary.h"

/* The source is a text or a plain file. The size is UNKNOWN_SIZE if it could not be read. */
CompressedSize measure_compressed_size(const Source *source, huf_method method,
                                       const huf_options *options);

/* Does that in a task, on a copy of the source. done() is given the CompressedSize. */
void measure_compressed_size_in_task(const Source *source, huf_method method,
                                     RamureProgress *progress, TaskDone done, gpointer owner);
