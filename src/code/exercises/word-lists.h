/* These are short words that any pupil knows, for the messages of a worksheet. */
#pragma once

/* Returns those of the user's language, in lines with spaces between them. NULL ends the lines. */
const char *const *common_words(void);
