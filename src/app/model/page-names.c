#include "app/model/page-names.h"

const char *const page_names[] = {"overview", "build", "bits", "try", "compare", NULL};

View page_view(Page page)
{
    static const View views[PAGES] = {
        [PAGE_OVERVIEW] = VIEW_TREE, [PAGE_BUILD] = VIEW_STEPS,        [PAGE_BITS] = VIEW_BITS,
        [PAGE_TRY] = VIEW_TREE,      [PAGE_COMPARE] = VIEW_COMPARISON,
    };

    return views[page];
}
