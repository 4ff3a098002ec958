#include "huf/io/file-target.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

#define NAME_ATTEMPTS 100

/* musl has neither this flag nor renameat2() before its version 1.2.6, so the kernel is called. */
#ifndef RENAME_NOREPLACE
#define RENAME_NOREPLACE 1
#endif

static huf_status write_status(huf_run *run, int error)
{
    return error ? huf_run_fail(run, HUF_ERROR_WRITE, error) : HUF_OK;
}

/* A terminal or a socket may be both input and output; a file or a disk may not. */
static bool would_overwrite(const huf_file *source, const huf_file *target)
{
    return !S_ISCHR(source->info.st_mode) && !S_ISSOCK(source->info.st_mode) &&
           huf_is_same_file(source, target);
}

/* The temporary file is hidden, and its name is short however long the target's is. O_EXCL makes
 * sure that no other program has made it. */
static int open_temporary(huf_target *target)
{
    const char *slash = strrchr(target->path, '/');
    int folder_length = slash ? (int)(slash + 1 - target->path) : 0;

    /* The file is private until it takes its model's permissions. With none, the umask decides. */
    mode_t mode = S_ISREG(target->model.st_mode) ? 0600 : 0666;

    char path[PATH_MAX];
    int error = EEXIST;
    for (int attempt = 0; attempt < NAME_ATTEMPTS && error == EEXIST; attempt++) {
        struct timespec now;
        clock_gettime(CLOCK_REALTIME, &now);
        if (snprintf(path, sizeof path, "%.*s.huf-%x-%lx", folder_length, target->path,
                     (unsigned)getpid(), (unsigned long)now.tv_nsec) >= (int)sizeof path)
            return ENAMETOOLONG;

        int fd = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (fd >= 0)
            memcpy(target->temporary, path, sizeof path);
        error = huf_descriptor_adopt(&target->file, fd, true);
    }
    return error;
}

static huf_status open_device_or_fifo(huf_run *run, huf_target *target, bool is_fifo)
{
    for (;;) {
        int fd = open(target->path, O_WRONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
        int error = huf_descriptor_adopt(&target->file, fd, true);

        /* ENXIO means that the FIFO has no reader yet. */
        if (!is_fifo || error != ENXIO)
            return write_status(run, error);
        if (huf_run_is_cancelled(run))
            return HUF_ERROR_CANCELLED;
        huf_pause();
    }
}

/* /dev/stdout and /dev/stderr are links, to an ordinary file if the shell redirected them.
 * Returns the descriptor that such a link stands for, or -1. */
static int standard_stream_behind(const struct stat *entry, const struct stat *destination)
{
    struct stat stream;

    for (int fd = STDOUT_FILENO; S_ISLNK(entry->st_mode) && fd <= STDERR_FILENO; fd++)
        if (fstat(fd, &stream) == 0 && stream.st_dev == destination->st_dev &&
            stream.st_ino == destination->st_ino)
            return fd;
    return -1;
}

static huf_status open_over_existing(huf_run *run, huf_target *target, const struct stat *entry,
                                     const huf_file *source)
{
    struct stat destination;

    /* This fails for a dangling link, which counts as a file that exists. */
    if (stat(target->path, &destination) == 0) {
        if (would_overwrite(source, &(huf_file){target->path, destination}))
            return HUF_ERROR_SAME_FILE;
        if (S_ISDIR(destination.st_mode))
            return write_status(run, EISDIR);

        if (run->options.flags & HUF_WRITE_INTO) {
            int stream = standard_stream_behind(entry, &destination);
            if (stream >= 0)
                return write_status(run, huf_descriptor_adopt(&target->file, stream, false));
            if (!S_ISREG(destination.st_mode))
                return open_device_or_fifo(run, target, S_ISFIFO(destination.st_mode));
        }
        if (!S_ISREG(target->model.st_mode)) {
            target->model = destination;
            target->model.st_mtim.tv_nsec = UTIME_OMIT;
        }
    }

    if (!(run->options.flags & HUF_REPLACE))
        return HUF_ERROR_TARGET_EXISTS;
    target->replaces = true;
    return write_status(run, open_temporary(target));
}

huf_status huf_target_open(huf_run *run, huf_target *target, const char *path,
                           const huf_file *source, bool is_like_source)
{
    *target = (huf_target){.file.fd = -1, .path = path};
    if (is_like_source)
        target->model = source->info;

    if (!path) {
        int error = huf_descriptor_adopt(&target->file, STDOUT_FILENO, false);
        if (!error && would_overwrite(source, &(huf_file){"/dev/stdout", target->file.info}))
            return HUF_ERROR_SAME_FILE;
        return write_status(run, error);
    }

    struct stat entry;
    if (lstat(path, &entry) == 0)
        return open_over_existing(run, target, &entry, source);
    return write_status(run, errno == ENOENT && *path ? open_temporary(target) : errno);
}

/* Failures are ignored: FAT has neither owners nor permissions, and the data is safe anyway. */
static void copy_metadata(const huf_descriptor *file, const struct stat *model)
{
    mode_t mode = model->st_mode & 0777;

    /* Under another group, people move between "group" and "others". So each of the two keeps only
     * the rights that both had. */
    if (file->info.st_gid != model->st_gid && fchown(file->fd, (uid_t)-1, model->st_gid) != 0) {
        mode_t shared = mode >> 3 & mode & 07;
        mode = (mode & 0700) | shared << 3 | shared;
    }
    fchmod(file->fd, mode);

    const struct timespec times[2] = {{.tv_nsec = UTIME_OMIT}, model->st_mtim};
    futimens(file->fd, times);

    /* This comes last, since the rest takes the owner's rights. Only root may give a file away. */
    if (file->info.st_uid != model->st_uid)
        (void)!fchown(file->fd, model->st_uid, (gid_t)-1);
}

/* Takes a name with something empty, of the kind that a rename of `from` may replace. */
static int make_placeholder(const char *from, const char *to)
{
    struct stat info;

    if (lstat(from, &info) == 0 && S_ISDIR(info.st_mode))
        return mkdir(to, 0700) == 0 ? 0 : errno;

    int fd = open(to, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    if (fd < 0)
        return errno;
    close(fd);
    return 0;
}

/* It tries three ways in turn, because NFS has no RENAME_NOREPLACE, and FAT through FUSE has no
 * hard links either. */
int huf_rename_without_replacing(const char *from, const char *to)
{
    if (syscall(SYS_renameat2, AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0)
        return 0;
    if (errno != EINVAL && errno != ENOSYS && errno != EOPNOTSUPP)
        return errno;

    if (link(from, to) == 0) {
        unlink(from);
        return 0;
    }

    int error = make_placeholder(from, to);
    if (error || rename(from, to) == 0)
        return error;

    error = errno;
    (void)remove(to);
    return error;
}

huf_status huf_target_commit(huf_run *run, huf_target *target)
{
    if (!target->temporary[0])
        return write_status(run, huf_descriptor_close(&target->file));

    if (S_ISREG(target->model.st_mode))
        copy_metadata(&target->file, &target->model);

    /* Without a sync, a power cut could leave neither the old file nor the new one. EINVAL only
     * says that this file system cannot sync. */
    if (target->replaces && fsync(target->file.fd) != 0 && errno != EINVAL)
        return write_status(run, errno);

    int error = huf_descriptor_close(&target->file);
    if (error)
        return write_status(run, error);
    if (huf_run_is_cancelled(run))
        return HUF_ERROR_CANCELLED;

    if (run->options.flags & HUF_REPLACE)
        error = rename(target->temporary, target->path) == 0 ? 0 : errno;
    else
        error = huf_rename_without_replacing(target->temporary, target->path);
    if (!error)
        target->temporary[0] = '\0';
    return error == EEXIST ? HUF_ERROR_TARGET_EXISTS : write_status(run, error);
}

void huf_target_discard(huf_target *target)
{
    huf_descriptor_close(&target->file);
    if (target->temporary[0])
        unlink(target->temporary);
}
