/* Writes a drawing or a table of codes to a file. Each kind of export has a name, such as
 * "tree.svg" or "codes.csv". No display is needed, and any thread may call these functions. */
#pragma once

#include "draw/paper/export.h"

/* Returns the view that a name starts with, or NULL. */
const View *view_of_export(const char *name);

bool export_exists(const char *name);
bool export_is_drawn(const char *name); /* rather than written as text or as a spreadsheet */

/* Returns the format of an export that exists, such as "SVG" or "Markdown". */
const char *export_format_title(const char *name);

/* Returns the name of a view's export to a file that ends in ".svg" or the like, or NULL if there
 * is none. The second function lists the endings that it has. */
char *export_name_of(const View *view, const char *ending);
char *list_export_endings(const View *view);

/* Returns the content of the file, or NULL with *problem set. The name decides the view, whatever
 * the drawing says. */
GBytes *export_render(const char *name, Drawing drawing, Problem **problem);

/* Returns the sentence that says where an export went. */
char *describe_export(const char *path);
