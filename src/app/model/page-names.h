/* The pages on which a window can show a document. pages/page-stack.c has the widget for each. */
#pragma once

typedef enum {
    PAGE_OVERVIEW,
    PAGE_BUILD,
    PAGE_MESSAGE,
    PAGE_FIGURES,
    PAGE_BITS,
    PAGE_TRY,
    PAGE_COMPARE,
    PAGES,
} Page;

/* The name of each page in the action "page". The list ends with NULL. */
extern const char *const page_names[];

/* Returns the text of a page's tab, in the user's language. */
const char *page_title(Page page);
