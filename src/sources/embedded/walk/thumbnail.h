/* Cameras and editors keep a small JPEG of the picture among its metadata. Each has its own way to
 * say where, so this module finds such a thumbnail by its own markers. */
#pragma once

#include "base/bytes.h"

/* Returns how many of these bytes belong to JPEG pictures. */
size_t count_thumbnail_bytes(Bytes metadata);
