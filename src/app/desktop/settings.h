/* What Ramure remembers from one run to the next, in GSettings: the size of the window,
 * and the user's options. */
#pragma once

#include "app/jobs/plan.h"
#include "app/session/session.h"
#include "draw/paper/drawing.h"

#include <gtk/gtk.h>
#include <huf.h>

/* Call once, at start-up. Returns false if the schema is not installed. */
bool settings_init(void);
GSettings *settings_get(void);
huf_method settings_get_method(void);
Naming settings_get_naming(void);

/* Returns an operation, with the method and the naming that the user has chosen. */
Conversion settings_get_conversion(Operation operation);

/* These are the teacher's last choices for a worksheet. Until there is one, the paper is the
 * locale's, which needs no settings. */
QuestionSet settings_get_questions(void);
void settings_set_questions(QuestionSet questions);
const SheetSize *settings_get_sheet_size(void);
void settings_set_sheet_size(const SheetSize *size);
const SheetSize *sheet_size_of_locale(void);

/* Adds an action that stands for a setting. It must not go on a window, since GTK 4.8 goes on
 * telling a window of its actions' changes after it is freed. */
void settings_add_action(GApplication *application, const char *key);

/* Starts a session from the last tie rule and display options, and saves their changes. A window
 * that is already open keeps its own display options. */
void settings_remember_session(RamureSession *session);

/* Gives a window the size that the last one had, and saves its own when it closes. */
void settings_remember_window(GtkWindow *window);
