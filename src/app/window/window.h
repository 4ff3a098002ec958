/* The main window. It owns a session, and puts together the parts that follow it. To open something
 * in a window, tell its session. */
#pragma once

#include "app/session/session.h"

#define RAMURE_TYPE_WINDOW (ramure_window_get_type())
G_DECLARE_FINAL_TYPE(RamureWindow, ramure_window, RAMURE, WINDOW, GtkApplicationWindow)

RamureWindow *ramure_window_new(GtkApplication *application);

RamureSession *ramure_window_get_session(RamureWindow *self);

/* Starts presentation mode as soon as the load in progress ends, if that gives a tree. */
void ramure_window_present_when_loaded(RamureWindow *self);
