#include "app/model/page-names.h"

#include "base/i18n.h"

#include <stddef.h>

const char *const page_names[] = {"overview", "build", "message", "figures",
                                  "bits",     "try",   "compare", NULL};

const char *page_title(Page page)
{
    static const char *const titles[PAGES] = {
        /* Translators: a tab. Four tabs share the title bar, so keep them short. */
        N_("Overview"),
        /* Translators: a tab, on which the tree is built step by step. */
        N_("Build"),
        /* Translators: a tab, on which a message is encoded and decoded. */
        N_("Message"),
        /* Translators: a tab, with numbers such as the entropy. */
        N_("Figures"),
        /* Translators: a tab, which shows a file bit by bit. */
        N_("Bits"),
        N_("Try a Code"),
        /* Translators: a tab, on which the methods are compared. */
        N_("Compare"),
    };

    return _(titles[page]);
}
