/* File descriptors as sources and sinks. Functions that return int give 0 or an errno value. */
#pragma once

#include <huf.h>
#include <sys/stat.h>

typedef struct {
    int fd;
    bool owned;       /* false for standard input and output, which stay open */
    struct stat info; /* as it was when opened */
    off_t start;      /* where a rewind returns to */
} huf_descriptor;

/* Takes the result of a call such as open(), even a failed one. After a failure, nothing is left
 * to close. */
int huf_descriptor_adopt(huf_descriptor *file, int fd, bool owned);

/* Opens a file to read, or standard input if `path` is NULL. EWOULDBLOCK means that a program such
 * as Samba has a lease on the file, and has now been asked to give it up: try again. */
int huf_descriptor_open_input(huf_descriptor *file, const char *path);

int huf_descriptor_close(huf_descriptor *file);

/* Whether the file's size or modification time has moved since it was opened. */
bool huf_descriptor_has_changed(const huf_descriptor *file);

/* Both keep a pointer to `file`. */
huf_source huf_descriptor_source(huf_descriptor *file);
huf_sink huf_descriptor_sink(huf_descriptor *file);

/* Waits a moment, so that a loop which retries neither spins nor delays a cancel. */
void huf_pause(void);
