#include "app/frame/format-menu.h"

#include "base/i18n.h"
#include "study/base/course.h"

GMenuModel *format_menu_new(void)
{
    const char *const titles[] = {
        /* Translators: in the menu Read As, it lets Ramure find the format. */
        [COURSE_ANY] = _("Any Format"),   [COURSE_CLASSIC] = _("Classic"),
        [COURSE_PRINCETON] = "Princeton", [COURSE_DUKE] = "Duke",
        [COURSE_TEXAS] = "Texas",         [COURSE_STANFORD] = "Stanford",
    };
    GMenu *menu = g_menu_new();

    for (Course course = 0; course < G_N_ELEMENTS(titles); course++) {
        g_autofree char *action = g_strconcat("win.from::", course_names[course], NULL);

        g_menu_append(menu, titles[course], action);
    }
    return G_MENU_MODEL(menu);
}
