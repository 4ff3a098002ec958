/* Unpacks an archive. libhuf pushes its output and libarchive pulls its input, so each has a
 * thread, with a socket between them. */
#include "app/archive/archive.h"

#include "app/archive/folder-writer.h"
#include "app/archive/removal.h"
#include "base/cancel.h"
#include "huf/huf-internal.h"
#include "sources/source.h"
#include "study/convert/conversion.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <sys/socket.h>
#include <unistd.h>

#define READ_SIZE ((size_t)256 * 1024)

typedef struct {
    Source source;
    const huf_options *options;
    int sockets[2]; /* libarchive reads the first, and libhuf writes to the second */
    Decoding decoding;

    Omissions omissions;
    uint64_t member_count;
    bool has_own_top;
} Unpacker;

/* Unlike a pipe, a socket can be told not to raise a signal once its reader has left. */
static int send_tar(void *unpacker, const void *data, size_t size, size_t *written)
{
    ssize_t sent = send(((Unpacker *)unpacker)->sockets[1], data, size, MSG_NOSIGNAL);

    *written = (size_t)MAX(sent, 0);
    return sent < 0 ? errno : 0;
}

static void *decode(void *data)
{
    Unpacker *unpacker = data;
    huf_sink sink = {send_tar, unpacker};

    unpacker->decoding = source_decode(&unpacker->source, &sink, unpacker->options, NULL);
    shutdown(unpacker->sockets[1], SHUT_WR);
    return NULL;
}

/* It reads past the tar's end mark, so that joined tars are whole and every checksum is seen. */
static Problem *read_members(Unpacker *unpacker, FolderWriter *writer)
{
    const char *name = unpacker->source.name;
    struct archive *tar = archive_read_new();
    Problem *problem = NULL;

    archive_read_support_format_tar(tar);
    archive_read_set_options(tar, "read_concatenated_archives");
    if (archive_read_open_fd(tar, unpacker->sockets[0], READ_SIZE) != ARCHIVE_OK)
        problem = problem_new(PROBLEM_NOT_A_TAR, .file = name);

    while (!problem && !work_is_cancelled(unpacker->options)) {
        struct archive_entry *header = NULL;
        int status = archive_read_next_header(tar, &header);

        if (status == ARCHIVE_EOF)
            break;

        /* The usual warning is for a name that the locale cannot spell, which is kept as it is. */
        problem = status == ARCHIVE_OK || status == ARCHIVE_WARN
                      ? folder_writer_add(writer, tar, header)
                      : damaged_tar_problem(tar, name);
        unpacker->member_count += !problem;
    }
    archive_read_free(tar);
    return problem;
}

/* When one side fails, the other then fails too. This returns the first cause. */
static Problem *choose_cause(const Unpacker *unpacker, Problem *tar_problem)
{
    huf_status status = unpacker->decoding.status;
    bool is_tar_at_fault = tar_problem && (status >= 0 || status == HUF_ERROR_WRITE ||
                                           tar_problem->status == HUF_ERROR_WRITE);

    if (is_tar_at_fault && !work_is_cancelled(unpacker->options))
        return tar_problem;
    problem_free(tar_problem);
    return work_is_cancelled(unpacker->options)
               ? problem_cancelled()
               : decoding_problem(&unpacker->decoding, unpacker->source.name, NULL);
}

static Problem *decode_into(Unpacker *unpacker, FolderWriter *writer)
{
    pthread_t decoder;

    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, unpacker->sockets) != 0)
        return problem_from_write_error(errno, unpacker->source.name);

    int error = pthread_create(&decoder, NULL, decode, unpacker);
    Problem *problem = error ? problem_from_write_error(error, unpacker->source.name)
                             : read_members(unpacker, writer);

    close(unpacker->sockets[0]);
    if (!error)
        pthread_join(decoder, NULL);
    close(unpacker->sockets[1]);
    return choose_cause(unpacker, problem);
}

static Problem *unpack_into(Unpacker *unpacker, const char *folder)
{
    int descriptor = mkdir(folder, 0777) == 0 ? open(folder, O_RDONLY | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return problem_from_write_error(errno, unpacker->source.name);

    uint64_t stamp = folder_measure(unpacker->source.path, NULL).stamp;
    FolderWriter *writer = folder_writer_new(descriptor, unpacker->source.name,
                                             &unpacker->omissions, unpacker->options);
    Problem *problem = decode_into(unpacker, writer);

    unpacker->has_own_top = folder_writer_has_own_top(writer);
    folder_writer_finish(writer);
    if (problem_is_cancellation(problem) ||
        folder_measure(unpacker->source.path, NULL).stamp == stamp)
        return problem;
    problem_free(problem);
    return problem_from_status(HUF_ERROR_SOURCE_CHANGED, &unpacker->decoding.report,
                               unpacker->source.name, NULL);
}

/* Returns the name of the one folder that holds all the rest, or NULL. A hidden one counts only if
 * the archive has its name, so that holiday.tar.HUF cannot plant a .ssh in the user's home. */
static char *find_lone_folder(const char *contents, const char *stem)
{
    g_autoptr(GDir) listing = g_dir_open(contents, 0, NULL);
    g_autofree char *name = listing ? g_strdup(g_dir_read_name(listing)) : NULL;

    if (!name || g_dir_read_name(listing) || (name[0] == '.' && !g_str_equal(name, stem)))
        return NULL;

    g_autofree char *path = g_build_filename(contents, name, NULL);
    struct stat info;
    return lstat(path, &info) == 0 && S_ISDIR(info.st_mode) ? g_steal_pointer(&name) : NULL;
}

/* A folder can change parents only while it may be written to. */
static Problem *move_to_free_name(const char *folder, const char *wanted, char **path)
{
    struct stat info;
    int error = stat(folder, &info) == 0 ? EEXIST : errno;
    bool is_read_only = error == EEXIST && !(info.st_mode & S_IWUSR);

    if (is_read_only)
        chmod(folder, info.st_mode | S_IWUSR);
    for (unsigned n = 1; n <= MAX_NAME_NUMBER && error == EEXIST; n++) {
        g_free(*path);
        *path = n == 1 ? g_strdup(wanted) : g_strdup_printf("%s (%u)", wanted, n);
        error = huf_rename_without_replacing(folder, *path);
    }
    if (is_read_only && !error)
        chmod(*path, info.st_mode);
    return error ? problem_from_write_error(error, file_name_of(wanted)) : NULL;
}

static Problem *show_folder(const Unpacker *unpacker, const char *contents, const char *destination,
                            bool is_whole, char **path)
{
    g_autofree char *stem = archive_stem(unpacker->source.path);
    g_autofree char *original = proposed_path(file_name_of(unpacker->source.path), DECOMPRESS);
    const char *usual_name = stem ? stem : original;
    g_autofree char *lone = unpacker->has_own_top ? NULL : find_lone_folder(contents, usual_name);
    g_autofree char *folder = g_build_filename(contents, lone, NULL);
    g_autofree char *wanted =
        g_strconcat(destination, "/", lone ? lone : usual_name, is_whole ? "" : part_mark(), NULL);

    return move_to_free_name(folder, wanted, path);
}

static bool is_damage(const Problem *problem)
{
    return problem && (problem->code == PROBLEM_TAR_DAMAGED ||
                       huf_status_damage(problem->status) != HUF_DAMAGE_NONE);
}

ArchiveResult unpack_archive(const char *source, const Course *from, const char *destination,
                             const huf_options *options)
{
    Unpacker unpacker = {{.path = source, .name = file_name_of(source), .from = from},
                         .options = options};
    g_autofree char *hidden = g_strdup_printf("%s/.huf-%x-XXXXXX", destination, (unsigned)getpid());
    ArchiveResult result = {0};

    if (!g_mkdtemp(hidden))
        return (ArchiveResult){.problem =
                                   problem_from_write_error(errno, file_name_of(destination))};

    /* The outer folder stays private, whatever modes the archive gives to what is in it. */
    g_autofree char *contents = g_build_filename(hidden, "contents", NULL);
    result.problem = unpack_into(&unpacker, contents);

    bool is_whole = problem_exit_status(result.problem) != EXIT_ERROR;
    if (options->flags & HUF_READ_TO_THE_CUT && is_damage(result.problem))
        result.problem->is_warning = unpacker.member_count > 0 || is_whole;
    if (problem_exit_status(result.problem) != EXIT_ERROR) {
        Problem *problem = show_folder(&unpacker, contents, destination, is_whole, &result.path);

        if (problem) {
            problem_free(result.problem);
            result.problem = problem;
        } else {
            result.folder = folder_measure(result.path, NULL);
        }
    }
    if (problem_is_cancellation(result.problem))
        remove_without_waiting_long(hidden);
    else
        remove_with_contents(hidden);
    result.omissions = omissions_finish(&unpacker.omissions);
    result.archive_size = folder_measure(source, NULL).size;
    return result;
}
