#include "huf/io/descriptor.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* This is the longest that a silent pipe can delay a cancel. */
#define POLL_INTERVAL_MS 50

int huf_descriptor_adopt(huf_descriptor *file, int fd, bool owned)
{
    *file = (huf_descriptor){.fd = fd, .owned = owned};
    if (fd < 0 || fstat(fd, &file->info) != 0) {
        int error = errno;
        huf_descriptor_close(file);
        return error;
    }
    if (S_ISREG(file->info.st_mode))
        file->start = lseek(fd, 0, SEEK_CUR);
    return 0;
}

int huf_descriptor_open_input(huf_descriptor *file, const char *path)
{
    /* Without O_NONBLOCK, opening a FIFO would wait for a writer, and could not be cancelled. */
    int fd = path ? open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC) : STDIN_FILENO;
    int error = huf_descriptor_adopt(file, fd, path != NULL);

    if (!error && S_ISDIR(file->info.st_mode)) {
        huf_descriptor_close(file);
        return EISDIR;
    }
    return error;
}

int huf_descriptor_close(huf_descriptor *file)
{
    int error = file->owned && file->fd >= 0 && close(file->fd) != 0 ? errno : 0;

    file->fd = -1;
    return error;
}

/* Files such as those of /proc claim to be empty, and make up their content at each read. */
static bool has_fixed_content(const huf_descriptor *file)
{
    return S_ISREG(file->info.st_mode) && file->info.st_size > 0 && file->start >= 0;
}

bool huf_descriptor_has_changed(const huf_descriptor *file)
{
    struct stat now;

    if (!S_ISREG(file->info.st_mode) || fstat(file->fd, &now) != 0)
        return false;
    return now.st_size != file->info.st_size ||
           (has_fixed_content(file) && (now.st_mtim.tv_sec != file->info.st_mtim.tv_sec ||
                                        now.st_mtim.tv_nsec != file->info.st_mtim.tv_nsec));
}

void huf_pause(void)
{
    poll(NULL, 0, POLL_INTERVAL_MS);
}

/* Returns EAGAIN if the file is still not ready after a moment, so that the caller can check for a
 * cancel. */
static int wait_until_ready(const huf_descriptor *file, short events)
{
    if (S_ISREG(file->info.st_mode))
        return 0;

    struct pollfd watch = {.fd = file->fd, .events = events};
    int ready = poll(&watch, 1, POLL_INTERVAL_MS);
    if (ready < 0)
        return errno;
    return ready > 0 ? 0 : EAGAIN;
}

/* Splits the result of read() or write() into a size and an errno value, which it returns. */
static int split_result(ssize_t result, size_t *size)
{
    *size = result < 0 ? 0 : (size_t)result;
    return result < 0 ? errno : 0;
}

static int read_descriptor(void *context, void *buffer, size_t capacity, size_t *size)
{
    const huf_descriptor *file = context;
    int error = wait_until_ready(file, POLLIN);

    return error ? error : split_result(read(file->fd, buffer, capacity), size);
}

/* Returns how much can be written without blocking once poll() has found the file ready. A write
 * that blocks could not be cancelled. */
static size_t writable_size(const huf_descriptor *file)
{
    int unread = 0;
    if (!S_ISFIFO(file->info.st_mode))
        return S_ISSOCK(file->info.st_mode) ? PIPE_BUF : SIZE_MAX;

    int free_space =
        ioctl(file->fd, FIONREAD, &unread) == 0 ? fcntl(file->fd, F_GETPIPE_SZ) - unread : 0;
    /* The pipe's first and last pages may be only partly used, so they are not counted on. */
    return free_space > 3 * PIPE_BUF ? (size_t)free_space - (size_t)2 * PIPE_BUF : PIPE_BUF;
}

static int write_descriptor(void *context, const void *data, size_t size, size_t *written)
{
    const huf_descriptor *file = context;
    int error = wait_until_ready(file, POLLOUT);

    size_t limit = writable_size(file);
    return error ? error
                 : split_result(write(file->fd, data, size < limit ? size : limit), written);
}

static int rewind_descriptor(void *context)
{
    const huf_descriptor *file = context;

    return lseek(file->fd, file->start, SEEK_SET) < 0 ? errno : 0;
}

huf_source huf_descriptor_source(huf_descriptor *file)
{
    huf_source source = {.read = read_descriptor, .context = file};

    if (has_fixed_content(file) && file->info.st_size >= file->start) {
        source.rewind = rewind_descriptor;
        source.expected_size = (uint64_t)(file->info.st_size - file->start);
    }
    return source;
}

huf_sink huf_descriptor_sink(huf_descriptor *file)
{
    return (huf_sink){.write = write_descriptor, .context = file};
}

/* This is the context of a source from huf_source_open(). While another program has a lease on the
 * file, it stays closed and its path is kept for the next try. */
typedef struct {
    huf_descriptor file; /* first, so that a pointer to the struct also points to this */
    char path[];
} descriptor_with_path;

/* The wait for a lease happens here, because the library checks for a cancel between two reads. */
static int open_and_read(void *context, void *buffer, size_t capacity, size_t *size)
{
    descriptor_with_path *input = context;
    int error = input->file.fd < 0 ? huf_descriptor_open_input(&input->file, input->path) : 0;

    if (error == EWOULDBLOCK)
        huf_pause();
    return error ? error : read_descriptor(&input->file, buffer, capacity, size);
}

int huf_source_open(huf_source *source, const char *path)
{
    size_t path_size = path ? strlen(path) + 1 : 0;
    descriptor_with_path *input = malloc(sizeof *input + path_size);
    if (!input)
        return ENOMEM;

    int error = huf_descriptor_open_input(&input->file, path);
    if (path && error == EWOULDBLOCK) {
        memcpy(input->path, path, path_size);
        error = stat(path, &input->file.info) == 0 ? 0 : errno;
    }
    if (error) {
        free(input);
        return error;
    }
    *source = huf_descriptor_source(&input->file);
    source->read = open_and_read;
    return 0;
}

void huf_source_close(huf_source *source)
{
    huf_descriptor_close(source->context);
    free(source->context);
    *source = (huf_source){0};
}
