/* These are the widgets around the pages, each of which has a file of its name. Where one has a
 * follow(), the window calls that once, and the widget then keeps up with the session. */
#pragma once

#include "app/jobs/drop.h"
#include "app/session/session.h"
#include "sources/embedded/walk/foreign-file.h"
#include "sources/examples.h"

#define RAMURE_TYPE_START_PAGE (ramure_start_page_get_type())
G_DECLARE_FINAL_TYPE(RamureStartPage, ramure_start_page, RAMURE, START_PAGE, GtkBox)
void ramure_start_page_follow(RamureStartPage *self, RamureSession *session);

#define RAMURE_TYPE_FAILURE_PAGE (ramure_failure_page_get_type())
G_DECLARE_FINAL_TYPE(RamureFailurePage, ramure_failure_page, RAMURE, FAILURE_PAGE, GtkBox)
void ramure_failure_page_follow(RamureFailurePage *self, RamureSession *session);

#define RAMURE_TYPE_PAGE_SWITCHER (ramure_page_switcher_get_type())
G_DECLARE_FINAL_TYPE(RamurePageSwitcher, ramure_page_switcher, RAMURE, PAGE_SWITCHER, GtkWidget)
void ramure_page_switcher_follow(RamurePageSwitcher *self, RamureSession *session);

#define RAMURE_TYPE_CONVERT_BUTTON (ramure_convert_button_get_type())
G_DECLARE_FINAL_TYPE(RamureConvertButton, ramure_convert_button, RAMURE, CONVERT_BUTTON, GtkBox)
void ramure_convert_button_follow(RamureConvertButton *self, RamureSession *session);

#define RAMURE_TYPE_EDITOR (ramure_editor_get_type())
G_DECLARE_FINAL_TYPE(RamureEditor, ramure_editor, RAMURE, EDITOR, GtkBox)
void ramure_editor_follow(RamureEditor *self, RamureSession *session);

#define RAMURE_TYPE_HEADLINE_BAR (ramure_headline_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureHeadlineBar, ramure_headline_bar, RAMURE, HEADLINE_BAR, GtkBox)
void ramure_headline_bar_follow(RamureHeadlineBar *self, RamureSession *session);

#define RAMURE_TYPE_OPTION_BAR (ramure_option_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureOptionBar, ramure_option_bar, RAMURE, OPTION_BAR, GtkBox)
void ramure_option_bar_follow(RamureOptionBar *self, RamureSession *session);

#define RAMURE_TYPE_TREE_BAR (ramure_tree_bar_get_type())
G_DECLARE_FINAL_TYPE(RamureTreeBar, ramure_tree_bar, RAMURE, TREE_BAR, GtkBox)
void ramure_tree_bar_follow(RamureTreeBar *self, RamureSession *session);

#define RAMURE_TYPE_NOTICES (ramure_notices_get_type())
G_DECLARE_FINAL_TYPE(RamureNotices, ramure_notices, RAMURE, NOTICES, GtkBox)
void ramure_notices_follow(RamureNotices *self, RamureSession *session);

#define RAMURE_TYPE_BIT_USES (ramure_bit_uses_get_type())
G_DECLARE_FINAL_TYPE(RamureBitUses, ramure_bit_uses, RAMURE, BIT_USES, GtkBox)

/* The widget keeps no pointer to the file. */
void ramure_bit_uses_show(RamureBitUses *self, const ForeignFile *file);

GtkWidget *example_button_new(const Example *example);

/* It emits "chosen" with a Zone and the Drop. */
#define RAMURE_TYPE_DROP_ZONES (ramure_drop_zones_get_type())
G_DECLARE_FINAL_TYPE(RamureDropZones, ramure_drop_zones, RAMURE, DROP_ZONES, GtkBox)

/* Shows what each target would do with these files, once it has looked at them. The targets follow
 * a drag, or else wait for a click. */
void ramure_drop_zones_show(RamureDropZones *self, GSList *files, bool is_dragging);
void ramure_drop_zones_hide(RamureDropZones *self);

/* These are the steps of a drop: the pointer moves, in the coordinates of the widget's parent; its
 * button is released; and the files arrive, to be given to the target that it was on. */
void ramure_drop_zones_hover(RamureDropZones *self, double x, double y);
void ramure_drop_zones_release(RamureDropZones *self);
void ramure_drop_zones_drop(RamureDropZones *self, GSList *files);
