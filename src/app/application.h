/* The application: its windows, and the actions that belong to none of them. */
#pragma once

#include <gtk/gtk.h>

#define RAMURE_TYPE_APPLICATION (ramure_application_get_type())
G_DECLARE_FINAL_TYPE(RamureApplication, ramure_application, RAMURE, APPLICATION, GtkApplication)

/* Returns the exit status. */
int ramure_application_run(int argc, char **argv);
