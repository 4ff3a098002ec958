/* This module removes whole folders. It follows no link, and waits on the disk. */
#pragma once

/* Removes a file, or a folder with all that it holds. Returns 0 or an errno value. */
int remove_with_contents(const char *path);

/* Does the same for work that was cancelled, and so must end promptly. What takes longer than a
 * moment is finished by another thread. Call the second function before the program ends. */
void remove_without_waiting_long(const char *path);
void wait_for_removals(void);
