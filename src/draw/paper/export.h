/* Turns a drawing into the bytes of an SVG, PDF or PNG file. Any thread may call these
 * functions. */
#pragma once

#include "draw/paper/drawing.h"

#define MIN_EXPORT_WIDTH 480
#define MIN_EXPORT_HEIGHT 360
#define MAX_EXPORT_SIDE 14400
#define MAX_EXPORT_PIXELS 100000000

typedef enum {
    IMAGE_SVG,
    IMAGE_PDF,
    IMAGE_PNG,
} ImageFormat;

/* These are the file extensions of the formats, without their dot. The list ends with NULL. */
extern const char *const image_format_names[];

/* Reads a size such as "1024x768". Returns false for any other text, and for a size outside the
 * limits. */
bool export_parse_size(const char *text, Point *size);

/* Returns the bytes of the file, which the caller releases, or NULL with *problem set. A PDF holds
 * every page; the other formats hold `page` alone. */
GBytes *export_drawing(const Drawing *drawing, ImageFormat form, unsigned page, Problem **problem);
