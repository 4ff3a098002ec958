/* What the window's own files share. */
#pragma once

#include "app/model/document.h"
#include "app/pages/overview-page.h"
#include "app/queue/queue-panel.h"
#include "app/window/drop-zones.h"
#include "app/window/editor.h"
#include "app/window/summary-bar.h"
#include "app/window/window.h"
#include "draw/slides/drawing.h"

struct _RamureWindow {
    GtkApplicationWindow parent;
    GtkWidget *convert_box;
    GtkButton *convert_button;
    GtkMenuButton *convert_menu;
    GtkBox *method_choices;
    GtkActionable *other_way;
    GtkStack *states; /* start, loading, failure, document */
    GtkLabel *loading_title;
    GtkProgressBar *loading_progress;
    GtkLabel *failure_title;
    GtkLabel *failure_message;
    GtkWidget *failure_bits;
    GtkWidget *failure_as_plain;
    GtkWidget *failure_back;
    RamureSummaryBar *summary;
    RamureEditor *editor;
    GtkMenuButton *unit_button;
    GtkMenuButton *rule_button;
    GtkBox *rule_choices;
    GtkMenuButton *export_button;
    GMenuModel *export_menu;
    GtkStack *pages;
    GtkLabel *empty_title;
    GtkLabel *empty_message;
    RamureOverviewPage *overview;
    RamureQueuePanel *queue_panel;
    RamureDropZones *drop_zones;

    RamureDocument *document; /* NULL until a source has opened */
    GFile *requested;         /* the last file asked for, opened or not; NULL for the editor */
    Source source;            /* what was asked for, without its strings */
    char *typed_name;         /* of the file that the editor was filled from, or NULL */
    char *last_typed[2];      /* the last text, and the last table */
    bool is_new_source;       /* rather than the same one, edited or read another way */
    bool presents_when_loaded;
    GtkWindow *presentation; /* weak; NULL unless one is on screen */
    guint page;
    RamureProgress *load_meter; /* NULL unless a file is loading */
    guint load_timer;
    GdkDrop *hovering; /* only ever compared */
    double drop_x;
};

/* window.c */
void window_show_state(RamureWindow *self, const char *state);
void window_show_document(RamureWindow *self);
void window_set_document(RamureWindow *self, RamureDocument *document);
bool window_shows_document(RamureWindow *self);
RamureQueue *window_get_queue(RamureWindow *self);

/* window-loading.c */
void window_load(RamureWindow *self);
void window_begin_loading(RamureWindow *self);
void window_show_failure(RamureWindow *self, const GError *error);
void window_stop_loading(RamureWindow *self);

/* window-source.c */
void window_add_source_actions(RamureWindow *self);
void window_open_typed(RamureWindow *self, SourceKind kind, const char *text);
void window_show_options(RamureWindow *self);

/* window-pages.c */
void window_add_page_actions(RamureWindow *self);
void window_show_page(RamureWindow *self);
View window_get_view(RamureWindow *self);

/* window-export.c */
void window_add_export_actions(RamureWindow *self);

/* window-drop.c */
void window_accept_drops(RamureWindow *self);
void window_paste(RamureWindow *self);

/* window-actions.c */
void window_add_actions(RamureWindow *self);
void window_update_actions(RamureWindow *self);
