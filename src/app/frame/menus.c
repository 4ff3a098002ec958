#include "app/frame/menus.h"

#include "app/paper/exports.h"
#include "app/widgets/widgets.h"
#include "base/i18n.h"
#include "code/baseline.h"
#include "draw/views/views.h"

#define MAX_LINE_CHARACTERS 54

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

/* The menu keeps the submenu alive. */
static GMenu *add_submenu(GMenu *menu, const char *label)
{
    g_autoptr(GMenu) submenu = g_menu_new();

    g_menu_append_submenu(menu, label, G_MENU_MODEL(submenu));
    return submenu;
}

static void add_units(GMenu *menu, const Source *source)
{
    const char *title = source->tree > 0 ? _("Stored Tree")
                        /* Translators: in a menu, short for a table of weights. */
                        : source->kind == SOURCE_CODE ? _("Code Alone")
                        : source->kind == SOURCE_WEIGHTS
                            ? _("Table")
                            : _((source->unit ? source->unit : &byte_unit)->title);
    /* Translators: a menu. %s is “Bytes”, “Characters” or “Table”. */
    g_autofree char *label = g_strdup_printf(_("_Symbols: %s"), title);
    GMenu *units = add_submenu(menu, label);

    for (const Unit *const *unit = all_units; *unit; unit++)
        add_item(units, _((*unit)->menu_label), "win.unit", (*unit)->name);
    add_item(units, _("Table of _Weights"), "win.unit", "weights");
    add_item(units, _("Co_de Alone"), "win.unit", "code");
}

static void add_blocks(GMenu *menu)
{
    const char *const labels[MAX_BLOCK] = {
        /* Translators: said of symbols, as opposed to in blocks. */
        _("_One at a Time"), _("In Blocks of _2"), _("In Blocks of _3"), _("In Blocks of _4")};
    GMenu *blocks = add_submenu(menu, _("_Blocks"));

    for (unsigned block = 1; block <= MAX_BLOCK; block++) {
        g_autofree char *action = g_strdup_printf("win.block(%u)", block);

        g_menu_append(blocks, labels[block - 1], action);
    }
}

/* The label names the construction in use, which is not the given code until that fits. A menu's
 * own items cannot hold an explanation, so this leaves a place for new_rule_choices(). */
static void add_constructions(GMenu *menu, const Code *code)
{
    /* Translators: a menu of the ways to build the tree. %s is one, such as “Lightest Left”. */
    g_autofree char *label = g_strdup_printf(_("_Construction: %s"), _(code->construction->title));
    g_autoptr(GMenuItem) place = g_menu_item_new(NULL, NULL);

    g_menu_item_set_attribute(place, "custom", "s", "rules");
    g_menu_append_item(add_submenu(menu, label), place);
}

/* A label that wraps by itself would make the menu as wide as the screen, to keep it short. */
static char *break_into_lines(const char *text)
{
    char *lines = g_strdup(text);
    const char *line = lines;

    for (char *space = strchr(lines, ' '); space; space = strchr(space + 1, ' ')) {
        if (g_utf8_pointer_to_offset(line, strchrnul(space + 1, ' ')) > MAX_LINE_CHARACTERS) {
            *space = '\n';
            line = space + 1;
        }
    }
    return lines;
}

/* The arrow keys choose each rule on their way, so the menu stays open for them. */
static void close_after_click(GtkCheckButton *choice)
{
    GtkWidget *widget = GTK_WIDGET(choice);

    if (gtk_widget_get_mapped(widget) && gtk_check_button_get_active(choice) &&
        !gtk_window_get_focus_visible(GTK_WINDOW(gtk_widget_get_root(widget))))
        gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(widget, GTK_TYPE_POPOVER)));
}

static GtkWidget *new_rule_choices(const Code *code)
{
    GtkWidget *choices = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

    for (const Construction *const *rule = all_rules; *rule; rule++) {
        const Construction *shown = construction_for(*rule, code->weights, code->conventions);
        g_autofree char *explanation = break_into_lines(_(shown->explanation));

        box_append_choice(GTK_BOX(choices), _(shown->title), explanation, "win.rule",
                          (*rule)->name);
        g_signal_connect(gtk_widget_get_last_child(choices), "toggled",
                         G_CALLBACK(close_after_click), NULL);
    }
    return choices;
}

static void add_digits(GMenu *menu, const Code *code)
{
    g_autofree char *title =
        code->conventions.arity > 2
            /* Translators: this and the next are the title of a menu. %u is a digit. */
            ? g_strdup_printf(_("_Digits: 0 to %u"), code->conventions.arity - 1)
            : g_strdup_printf(_("_Digits: %u on the Left"), code->conventions.left_digit);
    GMenu *digits = add_submenu(menu, title);
    GMenu *sides = add_section(digits);
    GMenu *arities = add_section(digits);

    g_menu_append(sides, _("_0 on the Left"), "win.left(0)");
    g_menu_append(sides, _("_1 on the Left"), "win.left(1)");
    for (unsigned arity = 2; arity <= MAX_CHILDREN; arity++) {
        g_autofree char *action = g_strdup_printf("win.arity(%u)", arity);
        g_autofree char *label = g_strdup_printf(_("%u Digits"), arity);

        g_menu_append(arities,
                      arity == 2   ? _("_Binary")
                      : arity == 3 ? _("_Ternary")
                                   : label,
                      action);
    }
}

static void add_baselines(GMenu *menu, const Code *code)
{
    /* Translators: these are the fixed lengths that a code can be compared with. */
    const char *const labels[] = {_("_Automatic"), _("_8 Bits"), _("_7 Bits"),
                                  _("_Shortest Fixed Length")};
    g_autofree char *length = format_digits(code->conventions.arity, baseline_length(code));
    /* Translators: a menu of the fixed lengths to compare with. %s is “8 bits” or the like. */
    g_autofree char *title = g_strdup_printf(_("Bas_eline: %s"), length);
    GMenu *baselines = add_submenu(menu, title);

    for (Baseline baseline = 0; baseline_names[baseline]; baseline++)
        add_item(baselines, labels[baseline], "win.baseline", baseline_names[baseline]);
}

static void add_display_options(GMenu *menu)
{
    /* Translators: a menu of the ways to show weights. */
    GMenu *weights = add_submenu(menu, _("_Weights"));
    GMenu *histogram = add_submenu(menu, _("_Histogram"));

    /* Translators: said of the way weights are shown. */
    add_item(weights, _("_Automatic"), "win.weights", "automatic");
    /* Translators: said of weights. */
    add_item(weights, _("_Exact"), "win.weights", "counts");
    /* Translators: a way to show weights. */
    add_item(weights, _("_Percentages"), "win.weights", "percent");
    add_item(histogram, _("By _Frequency"), "win.histogram-order", "frequency");
    add_item(histogram, _("By _Symbol"), "win.histogram-order", "value");
    g_menu_append(add_section(histogram), _("_Logarithmic Scale"), "win.logarithmic");
    g_menu_append(menu, _("_Fit the Panes to Their Content"), "win.fit-panes");
}

GtkWidget *view_menu_new(RamureDocument *document)
{
    const Code *code = ramure_document_get_code(document);
    g_autoptr(GMenuModel) formats = format_menu_new();
    g_autoptr(GMenu) menu = g_menu_new();
    GMenu *reading = add_section(menu);

    add_units(reading, ramure_document_get_source(document));
    if (weights_are_known(code->weights)) {
        add_blocks(reading);
        add_constructions(reading, code);
    }
    add_digits(reading, code);
    add_baselines(reading, code);
    if (ramure_document_get_setup(document)->file)
        /* Translators: a menu of the formats that a compressed file can be read in. */
        g_menu_append_submenu(reading, _("_Read As"), formats);
    add_display_options(add_section(menu));

    GtkWidget *popover = gtk_popover_menu_new_from_model(G_MENU_MODEL(menu));
    if (weights_are_known(code->weights))
        gtk_popover_menu_add_child(GTK_POPOVER_MENU(popover), new_rule_choices(code), "rules");
    return popover;
}

/* With no label, the item bears the name of its format. */
static void add_export(GMenu *menu, const char *label, const char *name)
{
    g_autofree char *usual = g_strconcat(export_format_title(name), "…", NULL);

    add_item(menu, label ? label : usual, "win.export", name);
}

static void add_view(GMenu *menu, const View *view)
{
    GMenu *submenu = add_submenu(menu, _(view->menu_label));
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
    if (view->subject != SHOWS_LESSON)
        add_item(section, _("_Copy as an Image"), "win.copy", view->name);
    add_item(section, _("_Print…"), "win.print", view->name);
}

GMenuModel *export_menu_new(void)
{
    GMenu *menu = g_menu_new();
    GMenu *drawings = add_section(menu);
    GMenu *handouts = add_section(menu);

    for (const View *const *view = all_views; *view; view++)
        if ((*view)->menu_label)
            add_view(drawings, *view);
    g_menu_append(handouts, _("_Worksheet…"), "win.worksheet");
    g_menu_append(handouts, _("E_xercises for a Class…"), "win.exercises");
    return G_MENU_MODEL(menu);
}
