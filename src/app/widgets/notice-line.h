/* A notice line is a result or a warning, across the window, so that it covers nothing. It is
 * hidden until it has a text, and then stays until that changes or the user closes it. */
#pragma once

#include <gtk/gtk.h>

typedef enum {
    NOTICE_REMARK,
    NOTICE_RESULT,
    NOTICE_WARNING,
} NoticeKind;

/* It emits "accepted" when the button that it offers is clicked. */
#define RAMURE_TYPE_NOTICE_LINE (ramure_notice_line_get_type())
G_DECLARE_FINAL_TYPE(RamureNoticeLine, ramure_notice_line, RAMURE, NOTICE_LINE, GtkBox)

/* Shows a plain text, with no button to accept. NULL hides the line. */
void ramure_notice_line_show(RamureNoticeLine *self, NoticeKind kind, const char *text);
void ramure_notice_line_hide(RamureNoticeLine *self);

/* Adds a button to what is shown. */
void ramure_notice_line_offer(RamureNoticeLine *self, const char *button_label);
