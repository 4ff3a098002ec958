/* Both programs, `huf` and `ramure`, call these functions as they start: to find their data, to
 * take the user's language, and to see which signals they may catch. */
#pragma once

#include <stdbool.h>

/* Returns the path of the folder `built_name` in the build folder, if the program runs from there
 * and that folder holds `expected_file`. Otherwise it returns a copy of `installed`. */
char *find_data_folder(const char *built_name, const char *expected_file, const char *installed);

/* Takes the locale and the translations from the environment. Call it before any thread starts. */
void use_users_language(void);

/* Says whether a signal is being ignored. If nohup or the shell has arranged that, the program must
 * not install a handler for it. */
bool signal_is_ignored(int number);
