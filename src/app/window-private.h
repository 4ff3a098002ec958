/* What the window's own files share. */
#pragma once

#include "app/document.h"
#include "app/drop-zones.h"
#include "app/overview.h"
#include "app/queue-panel.h"
#include "app/summary-bar.h"
#include "app/window.h"

struct _RamureWindow {
    GtkApplicationWindow parent;
    GtkWidget *convert_box;
    GtkButton *convert_button;
    GtkMenuButton *convert_menu;
    GMenuModel *plain_menu;
    GMenuModel *huf_menu;
    GtkStack *states; /* start, loading, failure, document */
    GtkLabel *loading_title;
    GtkProgressBar *loading_progress;
    GtkLabel *failure_title;
    GtkLabel *failure_message;
    GtkWidget *failure_as_plain;
    GtkWidget *failure_back;
    RamureSummaryBar *summary;
    GtkStack *pages; /* empty, overview */
    RamureOverview *overview;
    RamureQueuePanel *queue_panel;
    RamureDropZones *drop_zones;

    RamureDocument *document; /* NULL until a file has opened */
    GFile *requested;         /* the last file asked for, whether or not it opened */
    RamureMeter *load_meter;  /* NULL unless a file is loading */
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
void window_load(RamureWindow *self, GFile *file, ReadAs read_as);
void window_stop_loading(RamureWindow *self);

/* window-drop.c */
void window_accept_drops(RamureWindow *self);
void window_paste(RamureWindow *self);

/* window-actions.c */
void window_add_actions(RamureWindow *self);
void window_update_actions(RamureWindow *self);
