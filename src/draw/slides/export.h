/* A drawing as the bytes of an SVG, PDF or PNG file. Any thread may call this. */
#pragma once

#include "draw/slides/drawing.h"

#define MIN_EXPORT_WIDTH 480
#define MIN_EXPORT_HEIGHT 360
#define MAX_EXPORT_SIDE 14400
#define MAX_EXPORT_PIXELS 100000000

typedef enum {
    IMAGE_SVG,
    IMAGE_PDF,
    IMAGE_PNG,
} ImageFormat;

/* The extensions, without their dot; the list ends with NULL. */
extern const char *const image_format_names[];

/* Reads "1024x768". Returns false for any other text, and for a size outside the limits. */
bool export_parse_size(const char *text, Point *size);

/* A PDF takes every page; the others take `page` alone. Returns NULL with *problem set if the
 * drawing cannot be made. */
GBytes *export_drawing(const Drawing *drawing, ImageFormat form, unsigned page, Problem **problem);
