/* Searches and sorts the rows of a code table. A list of rows is an array of Symbol. */
#pragma once

#include "app/base/task.h"

#include "code/code-columns.h"

/* Returns the rows if they take no time to find, and otherwise NULL. */
GPtrArray *search_rows_now(const Code *code, const char *query, const RowOrder *order);

typedef struct {
    const Code *code;
    char *query;
    RowOrder order;
    GPtrArray *rows;
} RowSearch;

/* Finds them in a task. done() is given the RowSearch. */
void search_rows(const Code *code, const char *query, const RowOrder *order,
                 RamureProgress *progress, TaskDone done, gpointer owner);
