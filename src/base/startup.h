/* Both programs, `huf` and `ramure`, call these functions as they start: to find their data, and
 * to take the user's language. */
#pragma once

/* Returns the path of the folder `built_name` in the build folder, if the program runs from there
 * and that folder holds `expected_file`. Otherwise it returns a copy of `installed`. */
char *find_data_folder(const char *built_name, const char *expected_file, const char *installed);

/* Takes the locale and the translations from the environment. Call it before any thread starts. */
void use_users_language(void);
