/* Keeps a session's document told of the size that compressing it would give. The counts alone give
 * that of a classic file. For any other method, this compresses the source and throws the output
 * away. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_SIZE_WATCH (ramure_size_watch_get_type())
G_DECLARE_FINAL_TYPE(RamureSizeWatch, ramure_size_watch, RAMURE, SIZE_WATCH, GObject)

/* Make it before any view follows the session, so that they never see a document without its size.
 * It keeps the session alive. */
RamureSizeWatch *ramure_size_watch_new(RamureSession *session);

void ramure_size_watch_set_method(RamureSizeWatch *self, huf_method method);
