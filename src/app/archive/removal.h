/* This module removes whole folders. It follows no link, and waits on the disk. */
#pragma once

/* Removes a file, or a folder with all that it holds. Returns 0 or an errno value. */
int remove_with_contents(const char *path);

/* These are for work that was cancelled, and so must end promptly. The first does the same, and the
 * second closes a removed file, which gives back its room. What takes longer than a moment is
 * finished by another thread. */
void remove_without_waiting_long(const char *path);
void close_without_waiting_long(int descriptor);

/* Call it before the program ends. */
void wait_for_removals(void);
