/* The application. It makes the windows, owns the actions that belong to none of them, sets the
 * keyboard shortcuts, and closes everything cleanly at a signal. */
#pragma once

/* Runs the program until its last window closes, and returns its exit status. */
int ramure_application_run(int argc, char **argv);
