/* The main window. It owns a session, a job and a checker, and puts together the parts that follow
 * them. To open something in a window, tell its session. */
#pragma once

#include "app/checker/checker.h"
#include "app/jobs/job.h"
#include "app/session/session.h"

#define RAMURE_TYPE_WINDOW (ramure_window_get_type())
G_DECLARE_FINAL_TYPE(RamureWindow, ramure_window, RAMURE, WINDOW, GtkApplicationWindow)

/* The window has the size that the last one had. */
RamureWindow *ramure_window_new(GtkApplication *application);

RamureSession *ramure_window_get_session(RamureWindow *self);
RamureJob *ramure_window_get_job(RamureWindow *self);
RamureChecker *ramure_window_get_checker(RamureWindow *self);

/* Says whether the Files screen is showing. The action "files" shows it. */
bool ramure_window_shows_files(RamureWindow *self);

/* Starts presentation mode as soon as the load in progress ends, if that gives a tree. */
void ramure_window_present_when_loaded(RamureWindow *self);
