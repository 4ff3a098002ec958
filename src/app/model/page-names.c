#include "app/model/page-names.h"

#include "base/i18n.h"

const char *const page_names[] = {"overview", "build", "message", "bits", "try", "compare", NULL};

const char *page_title(Page page)
{
    static const char *const titles[PAGES] = {
        /* Translators: a tab. The six tabs share the title bar, so keep them short. */
        N_("Overview"),
        /* Translators: a tab, on which the tree is built step by step. */
        N_("Build"),
        /* Translators: a tab, on which a message is encoded and decoded. */
        N_("Message"),
        /* Translators: a tab, which shows a file bit by bit. */
        N_("Bits"),
        N_("Try a Code"),
        /* Translators: a tab, on which the methods are compared. */
        N_("Compare"),
    };

    return _(titles[page]);
}

View page_view(Page page)
{
    static const View views[PAGES] = {
        [PAGE_OVERVIEW] = VIEW_TREE, [PAGE_BUILD] = VIEW_STEPS, [PAGE_MESSAGE] = VIEW_MESSAGE,
        [PAGE_BITS] = VIEW_TREE,     [PAGE_TRY] = VIEW_TREE,    [PAGE_COMPARE] = VIEW_COMPARISON,
    };

    return views[page];
}
