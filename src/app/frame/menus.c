#include "app/frame/menus.h"

#include "app/paper/exports.h"
#include "base/i18n.h"
#include "draw/views/views.h"

static void add_item(GMenu *menu, const char *label, const char *action, const char *target)
{
    g_autofree char *detailed = g_strconcat(action, "::", target, NULL);

    g_menu_append(menu, label, detailed);
}

/* The menu keeps the section alive. */
static GMenu *add_section(GMenu *menu)
{
    g_autoptr(GMenu) section = g_menu_new();

    g_menu_append_section(menu, NULL, G_MENU_MODEL(section));
    return section;
}

GMenuModel *format_menu_new(void)
{
    GMenu *menu = g_menu_new();

    for (const Course *const *course = all_courses; *course; course++)
        if ((*course)->name)
            add_item(menu, _((*course)->label), "win.from", (*course)->name);
    return G_MENU_MODEL(menu);
}

GMenuModel *unit_menu_new(void)
{
    const char *const block_labels[MAX_BLOCK] = {
        /* Translators: said of symbols, as opposed to in blocks. */
        _("_One at a Time"), _("In Blocks of _2"), _("In Blocks of _3"), _("In Blocks of _4")};
    g_autoptr(GMenuModel) formats = format_menu_new();
    GMenu *menu = g_menu_new();
    GMenu *section = add_section(menu);

    for (const Unit *const *unit = all_units; *unit; unit++)
        add_item(section, _((*unit)->menu_label), "win.unit", (*unit)->name);
    add_item(section, _("Table of _Weights"), "win.unit", "weights");
    section = add_section(menu);
    for (unsigned block = 1; block <= MAX_BLOCK; block++) {
        g_autofree char *action = g_strdup_printf("win.block(%u)", block);

        g_menu_append(section, block_labels[block - 1], action);
    }
    /* Translators: a menu of the formats that a compressed file can be read in. */
    g_menu_append_submenu(add_section(menu), _("_Read As"), formats);
    return G_MENU_MODEL(menu);
}

/* With no label, the item bears the name of its format. */
static void add_export(GMenu *menu, const char *label, const char *name)
{
    g_autofree char *usual = g_strconcat(export_format_title(name), "…", NULL);

    add_item(menu, label ? label : usual, "win.export", name);
}

static void add_view(GMenu *menu, const View *view)
{
    g_autoptr(GMenu) submenu = g_menu_new();
    GMenu *section = add_section(submenu);

    for (const char *const *extension = image_format_names; *extension; extension++) {
        g_autofree char *name = g_strconcat(view->name, ".", *extension, NULL);

        if (export_exists(name))
            add_export(section, NULL, name);
    }
    if (view->printed_as) {
        g_autofree char *name = g_strconcat(view->printed_as->name, ".pdf", NULL);

        add_export(section, _("PDF, _Several to a Page…"), name);
    }
    section = view->text_exports ? add_section(submenu) : NULL;
    for (const char *const *name = view->text_exports; name && *name; name++)
        add_export(section, NULL, *name);

    section = add_section(submenu);
    if (view->paper != PAPER_A4)
        add_item(section, _("_Copy as an Image"), "win.copy", view->name);
    add_item(section, _("_Print…"), "win.print", view->name);
    g_menu_append_submenu(menu, _(view->menu_label), G_MENU_MODEL(submenu));
}

GMenuModel *export_menu_new(void)
{
    GMenu *menu = g_menu_new();
    GMenu *drawings = add_section(menu);
    GMenu *handouts = add_section(menu);

    for (const View *const *view = all_views; *view; view++)
        if ((*view)->menu_label)
            add_view((*view)->paper == PAPER_A4 ? handouts : drawings, *view);
    g_menu_append(handouts, _("E_xercises…"), "win.exercises");
    return G_MENU_MODEL(menu);
}
