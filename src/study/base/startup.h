/* What both programs do as they start: find their data, take the user's language, and see which
 * signals they may catch. */
#pragma once

#include <stdbool.h>

/* For a program that runs from its build folder, returns the folder there that has this name and
 * holds `content`. For any other, returns a copy of `installed`. */
char *find_data_folder(const char *built_name, const char *content, const char *installed);

/* Takes the locale and the translations from the environment. Call it before any thread starts. */
void use_users_language(void);

/* A signal that nohup or the shell had the program ignore must stay ignored. */
bool signal_is_ignored(int number);
