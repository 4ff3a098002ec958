/* These are the walkers of the four formats. Each starts at the file's signature, which has been
 * recognised, and tells the walk what it finds. */
#pragma once

#include "sources/embedded/walk/walk.h"

void gzip_walk(Walk *walk);
void zip_walk(Walk *walk);
void png_walk(Walk *walk);
void jpeg_walk(Walk *walk);
