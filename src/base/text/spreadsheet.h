/* This module writes tables as an OpenDocument spreadsheet (.ods). Unlike in CSV, each cell says
 * whether it is a text or a number, so that the code 010 is not read as ten. */
#pragma once

#include "base/text/text-table.h"

/* The cells of a numeric column are empty, or as format_plain_number() writes them. */
typedef struct {
    const char *name;
    TextTable table;
} SpreadsheetPage;

/* Prints the file, then frees the cells of the tables. */
void spreadsheet_flush(SpreadsheetPage *pages, size_t count, FILE *out);
