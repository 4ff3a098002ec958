/* This module reads one member of a ZIP file: its header, its data, and any descriptor after it. */
#pragma once

#include "sources/embedded/formats/deflate.h"

/* Starts after the record's signature. Returns the compressed size that the member claims. */
uint64_t zip_member_read(Walk *walk, Deflate *deflate);
