/* Wraps a file descriptor, so that it can serve as a huf_source or a huf_sink. Every function here
 * that returns an int gives 0 or an errno value. */
#pragma once

#include <huf.h>
#include <sys/stat.h>

typedef struct {
    int fd;
    bool owned;       /* false for standard input and output, which stay open */
    struct stat info; /* as it was when opened */
    off_t start;      /* the offset that a rewind returns to */
} huf_descriptor;

/* Wraps the result of a call such as open(). If that call failed, this returns its errno. After any
 * failure, nothing is left to close. */
int huf_descriptor_adopt(huf_descriptor *file, int fd, bool owned);

/* Opens a file to read, or standard input if `path` is NULL. EWOULDBLOCK means that a program such
 * as Samba has a lease on the file, and has now been asked to give it up: try again. */
int huf_descriptor_open_input(huf_descriptor *file, const char *path);

/* Closes the descriptor if it is owned. A second call does nothing. */
int huf_descriptor_close(huf_descriptor *file);

/* Says whether an ordinary file's size or modification time has changed since it was opened. */
bool huf_descriptor_has_changed(const huf_descriptor *file);

/* The source and the sink that these return point to `file`, which must outlive them. */
huf_source huf_descriptor_source(huf_descriptor *file);
huf_sink huf_descriptor_sink(huf_descriptor *file);

/* Waits a moment, so that a loop which retries neither spins nor delays a cancel. */
void huf_pause(void);
