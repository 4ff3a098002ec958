/* Packs a folder. libhuf asks for bytes, and each time that none is left, the packer has libarchive
 * write a little more of the tar: the header of the next entry, or the next piece of its file. */
#include "app/archive/archive.h"

#include "app/archive/omissions.h"
#include "app/archive/removal.h"
#include "base/cancel.h"
#include "huf/huf-internal.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

#define PIECE_SIZE ((size_t)128 * 1024)
#define LEASE_WAIT_US 10000

/* For the progress, a file takes as long to open as this many bytes do to pack. */
#define BYTES_PER_FILE 8192

typedef struct {
    const huf_options *options;
    FolderTotals expected;
    uint64_t bytes_read;

    char *top_name;
    FolderWalk *walk;
    const WalkEntry *entry;
    int file; /* the entry's, while there is more of it to read; otherwise -1 */
    uint64_t bytes_left;

    struct archive *tar;
    struct archive_entry *header;
    GHashTable *first_names; /* by inode, the path of each file that has other names too */
    GByteArray *written; /* what libarchive has written, of which libhuf has had `taken` bytes */
    size_t taken;
    bool has_ended;

    Omissions omissions;
    Problem *problem;
    uint8_t piece[PIECE_SIZE];
} Packer;

huf_method archive_method(huf_method wanted)
{
    return wanted == HUF_METHOD_CLASSIC ? HUF_METHOD_CHECKED : wanted;
}

static la_ssize_t keep_written(struct archive *tar, void *context, const void *data, size_t size)
{
    Packer *packer = context;

    if (!packer->written)
        return -1;
    g_byte_array_append(packer->written, data, (guint)size);
    return (la_ssize_t)size;
}

static Problem *read_problem(const Packer *packer, int error)
{
    return folder_walk_problem(packer->walk, HUF_ERROR_READ, error);
}

static Problem *tar_problem(const Packer *packer)
{
    return read_problem(packer, archive_errno(packer->tar) > 0 ? archive_errno(packer->tar) : EIO);
}

/* It does not block, so that a cancel is heard while another program has a lease on the file. */
static Problem *open_file(Packer *packer)
{
    const int flags = O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY | O_CLOEXEC;

    while ((packer->file = openat(packer->entry->parent, packer->entry->name, flags)) < 0) {
        if (errno != EWOULDBLOCK)
            return read_problem(packer, errno);
        if (work_is_cancelled(packer->options))
            return problem_cancelled();
        g_usleep(LEASE_WAIT_US);
    }
    return NULL;
}

static Problem *close_file(Packer *packer)
{
    const struct stat *before = &packer->entry->info;
    struct stat now;
    bool is_unchanged = packer->bytes_left == 0 && fstat(packer->file, &now) == 0 &&
                        now.st_size == before->st_size &&
                        now.st_mtim.tv_sec == before->st_mtim.tv_sec &&
                        now.st_mtim.tv_nsec == before->st_mtim.tv_nsec;

    close(packer->file);
    packer->file = -1;
    return is_unchanged ? NULL : folder_walk_problem(packer->walk, HUF_ERROR_SOURCE_CHANGED, 0);
}

static Problem *write_piece(Packer *packer)
{
    ssize_t size = read(packer->file, packer->piece, (size_t)MIN(packer->bytes_left, PIECE_SIZE));

    if (size < 0)
        return errno == EINTR ? NULL : read_problem(packer, errno);
    if (archive_write_data(packer->tar, packer->piece, (size_t)size) != size)
        return tar_problem(packer);
    packer->bytes_left -= (size_t)size;
    packer->bytes_read += (size_t)size;
    return size == 0 || packer->bytes_left == 0 ? close_file(packer) : NULL;
}

/* Returns the path under which this very file has been packed already, or NULL. libarchive has such
 * a table, but it keeps a whole header for each file. */
static const char *find_first_name(Packer *packer, const struct stat *info, const char *path)
{
    if (!S_ISREG(info->st_mode) || info->st_nlink <= 1)
        return NULL;

    g_autofree char *inode =
        g_strdup_printf("%jx:%jx", (uintmax_t)info->st_dev, (uintmax_t)info->st_ino);
    const char *first = g_hash_table_lookup(packer->first_names, inode);
    if (!first)
        g_hash_table_insert(packer->first_names, g_steal_pointer(&inode), g_strdup(path));
    return first;
}

static Problem *write_header(Packer *packer)
{
    const WalkEntry *entry = packer->entry;
    mode_t mode = entry->info.st_mode;
    g_autofree char *path = g_strconcat(packer->top_name, entry->path, NULL);

    if (!S_ISREG(mode) && !S_ISDIR(mode) && !S_ISLNK(mode)) {
        omissions_add(&packer->omissions, OMITTED_SPECIAL, path);
        return NULL;
    }

    struct archive_entry *header = archive_entry_clear(packer->header);
    archive_entry_copy_stat(header, &entry->info);
    archive_entry_copy_pathname(header, path);
    if (S_ISLNK(mode)) {
        char destination[PATH_MAX] = "";

        if (readlinkat(entry->parent, entry->name, destination, sizeof destination - 1) < 0)
            return read_problem(packer, errno);
        archive_entry_copy_symlink(header, destination);
    }

    const char *first_name = find_first_name(packer, &entry->info, path);
    if (first_name)
        archive_entry_copy_hardlink(header, first_name);
    packer->bytes_left = S_ISREG(mode) && !first_name ? (uint64_t)entry->info.st_size : 0;
    archive_entry_set_size(header, (la_int64_t)packer->bytes_left);
    if (archive_write_header(packer->tar, header) != ARCHIVE_OK)
        return tar_problem(packer);
    return packer->bytes_left > 0 ? open_file(packer) : NULL;
}

static Problem *write_more(Packer *packer)
{
    Problem *problem = NULL;

    if (work_is_cancelled(packer->options))
        return problem_cancelled();
    if (packer->file >= 0)
        return write_piece(packer);

    packer->entry = folder_walk_next(packer->walk, &problem);
    if (packer->entry)
        return write_header(packer);

    packer->has_ended = true;
    return problem || archive_write_close(packer->tar) == ARCHIVE_OK ? problem
                                                                     : tar_problem(packer);
}

static int read_tar(void *context, void *buffer, size_t capacity, size_t *size)
{
    Packer *packer = context;

    while (packer->taken == packer->written->len && !packer->has_ended && !packer->problem) {
        g_byte_array_set_size(packer->written, 0);
        packer->taken = 0;
        packer->problem = write_more(packer);
    }

    /* After EAGAIN, libhuf looks at the cancel for itself. */
    if (packer->problem)
        return problem_is_cancellation(packer->problem) ? EAGAIN : EIO;

    *size = MIN(capacity, packer->written->len - packer->taken);
    memcpy(buffer, packer->written->data + packer->taken, *size);
    packer->taken += *size;

    uint64_t done =
        packer->bytes_read + BYTES_PER_FILE * folder_walk_get_totals(packer->walk).files;
    uint64_t total = packer->expected.size + BYTES_PER_FILE * packer->expected.files;
    if (packer->options->progress)
        packer->options->progress(packer->options->context, MIN(done, total), total);
    return 0;
}

static Packer *packer_new(const char *folder, FolderTotals expected, const huf_options *options)
{
    Packer *packer = g_new0(Packer, 1);

    packer->options = options;
    packer->expected = expected;
    packer->top_name = archive_top_name(folder);
    packer->walk = folder_walk_new(folder);
    packer->file = -1;
    packer->written = g_byte_array_sized_new(2 * PIECE_SIZE);
    packer->header = archive_entry_new();
    packer->first_names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);

    /* GNU's format takes any size, and keeps a name of any length as the bytes that it is. */
    packer->tar = archive_write_new();
    archive_write_set_format_gnutar(packer->tar);
    archive_write_set_bytes_per_block(packer->tar, 0);
    archive_write_open(packer->tar, packer, NULL, keep_written, NULL);
    return packer;
}

static void packer_free(Packer *packer)
{
    if (packer->file >= 0)
        close(packer->file);

    /* This comes first, or libarchive would fill the rest of an unfinished file with zeros. */
    g_clear_pointer(&packer->written, g_byte_array_unref);
    archive_write_free(packer->tar);
    g_hash_table_unref(packer->first_names);
    archive_entry_free(packer->header);
    folder_walk_free(packer->walk);
    g_free(packer->top_name);
    g_free(packer);
}

ArchiveResult pack_folder(const char *folder, FolderTotals expected, const char *target,
                          const huf_options *options)
{
    Packer *packer = packer_new(folder, expected, options);
    g_autofree char *target_name = g_path_get_basename(target);
    huf_options compression = *options;
    huf_report report = HUF_REPORT_INIT;
    struct stat info;

    compression.method = archive_method(options->method);
    compression.progress = NULL;
    if (stat(folder, &info) == 0) {
        huf_source tar = {read_tar, NULL, packer, expected.size};
        int discarded = -1;
        huf_status status =
            huf_compress_to_file(&tar, &info, target, &compression, &report, &discarded);

        if (discarded >= 0)
            close_without_waiting_long(discarded);
        if (!packer->problem)
            packer->problem = problem_from_status(status, &report, packer->top_name, target_name);
    } else {
        packer->problem = read_problem(packer, errno);
    }

    ArchiveResult result = {packer->problem, omissions_finish(&packer->omissions),
                            folder_walk_get_totals(packer->walk), report.output_size, NULL};
    packer_free(packer);
    return result;
}
