#include "app/archive/folder-writer.h"

#include "base/cancel.h"

#include <archive_entry.h>
#include <errno.h>
#include <fcntl.h>
#include <unistd.h>

#define FOLDER_ONLY (O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC)

/* A folder gets its mode and its date when the writer leaves it. Until then the mode could forbid
 * writing in it, and each new member would change the date. */
typedef struct {
    char *name;
    int descriptor;
    mode_t mode;
    struct timespec date;
} OpenFolder;

struct FolderWriter {
    GArray *folders; /* from the top down to where the last member was */
    const char *archive_name;
    Omissions *omissions;
    const huf_options *options;
    uint64_t member_count; /* with the folders that the archive only implies */
    bool has_own_top;
};

typedef struct {
    struct archive_entry *header;
    const char *path;
    char **names; /* the parts of the path */
    guint depth;  /* how many there are */
} Member;

Problem *damaged_tar_problem(struct archive *tar, const char *archive_name)
{
    const char *reason = archive_error_string(tar);

    return problem_new(PROBLEM_TAR_DAMAGED, .file = archive_name, .subject = reason ? reason : "?");
}

/* Returns NULL if the path is absolute or has a "..". */
static char **split_path(const char *path)
{
    g_auto(GStrv) parts = g_strsplit(path, "/", -1);
    g_autoptr(GStrvBuilder) names = g_strv_builder_new();

    if (path[0] == '/' || g_strv_contains((const char *const *)parts, ".."))
        return NULL;
    for (char **part = parts; *part; part++)
        if (**part && !g_str_equal(*part, "."))
            g_strv_builder_add(names, *part);
    return g_strv_builder_end(names);
}

static struct timespec date_of(const Member *member)
{
    return (struct timespec){.tv_sec = archive_entry_mtime(member->header),
                             .tv_nsec = archive_entry_mtime_nsec(member->header)};
}

/* A set-group-ID folder only lends its group to new files, so it keeps that bit. */
static mode_t safe_mode_of(FolderWriter *writer, const Member *member)
{
    mode_t mode = archive_entry_perm(member->header) & 07777;
    mode_t unsafe = S_ISUID | (archive_entry_filetype(member->header) == AE_IFDIR ? 0 : S_ISGID);

    if (mode & unsafe)
        omissions_add(writer->omissions, OMITTED_SET_ID, member->path);
    return mode & ~unsafe;
}

/* Failures are ignored, since FAT has no modes and the data is safe anyway. */
static void set_mode_and_date(int descriptor, mode_t mode, struct timespec date)
{
    fchmod(descriptor, mode);
    futimens(descriptor, (const struct timespec[]){{.tv_nsec = UTIME_OMIT}, date});
}

/* ---- Folders. From here on, an int is 0 or an errno value, and ELOOP stands for a link. ---- */

static void leave_folder(void *data)
{
    OpenFolder *folder = data;

    set_mode_and_date(folder->descriptor, folder->mode, folder->date);
    close(folder->descriptor);
    g_free(folder->name);
}

static OpenFolder *folder_at(const FolderWriter *writer, guint depth)
{
    return &g_array_index(writer->folders, OpenFolder, depth);
}

static OpenFolder *current_folder(const FolderWriter *writer)
{
    return folder_at(writer, writer->folders->len - 1);
}

static int look_at_folder(int parent, const char *name, struct stat *info)
{
    if (fstatat(parent, name, info, AT_SYMLINK_NOFOLLOW) != 0)
        return errno;
    if (S_ISLNK(info->st_mode))
        return ELOOP;
    return S_ISDIR(info->st_mode) ? 0 : ENOTDIR;
}

static int enter_folder(FolderWriter *writer, const char *name)
{
    int parent = current_folder(writer)->descriptor;
    struct stat info;

    if (mkdirat(parent, name, 0777) == 0)
        writer->member_count++;
    else if (errno != EEXIST)
        return errno;

    int error = look_at_folder(parent, name, &info);
    if (error)
        return error;
    if ((info.st_mode & S_IRWXU) != S_IRWXU)
        fchmodat(parent, name, S_IRWXU, 0);

    int descriptor = openat(parent, name, O_RDONLY | FOLDER_ONLY);
    if (descriptor < 0)
        return errno;

    OpenFolder folder = {g_strdup(name), descriptor, info.st_mode & 07777, info.st_mtim};
    g_array_append_val(writer->folders, folder);
    return 0;
}

/* Makes the folder of the first `depth` names the current one. */
static int go_to_folder(FolderWriter *writer, char *const *names, guint depth)
{
    guint shared = 0;
    int error = 0;

    while (shared < depth && shared + 1 < writer->folders->len &&
           g_str_equal(folder_at(writer, shared + 1)->name, names[shared]))
        shared++;
    g_array_set_size(writer->folders, shared + 1);
    for (guint i = shared; i < depth && !error; i++)
        error = enter_folder(writer, names[i]);
    return error;
}

static int make_folder(FolderWriter *writer, const Member *member)
{
    int error = go_to_folder(writer, member->names, member->depth);

    if (!error) {
        current_folder(writer)->mode = safe_mode_of(writer, member);
        current_folder(writer)->date = date_of(member);
        writer->has_own_top |= member->depth == 0;
    }
    return error;
}

/* ---- Files and links. Each is made in the current folder. ---- */

static const char *name_of(const Member *member)
{
    return member->names[member->depth - 1];
}

/* As in tar, the later of two members of one name wins. It is never written into the earlier, which
 * may be a link. Returns whether there is reason to try again. */
static bool remove_earlier(FolderWriter *writer, const Member *member)
{
    if (errno != EEXIST || unlinkat(current_folder(writer)->descriptor, name_of(member), 0) != 0)
        return false;
    omissions_add(writer->omissions, OMITTED_REPEAT, member->path);
    return true;
}

/* FAT has no links, and the file that a hard link names may itself have been left out. */
static int omit_impossible_link(FolderWriter *writer, const Member *member, int error)
{
    if (error != EPERM && error != EOPNOTSUPP && error != ENOSYS && error != ENOENT)
        return error;
    omissions_add(writer->omissions, OMITTED_LINK, member->path);
    return 0;
}

static int make_symbolic_link(FolderWriter *writer, const Member *member)
{
    const char *destination = archive_entry_symlink(member->header);
    int folder = current_folder(writer)->descriptor;

    while (symlinkat(destination ? destination : "", folder, name_of(member)) != 0)
        if (!remove_earlier(writer, member))
            return omit_impossible_link(writer, member, errno);
    utimensat(folder, name_of(member),
              (const struct timespec[]){{.tv_nsec = UTIME_OMIT}, date_of(member)},
              AT_SYMLINK_NOFOLLOW);
    return 0;
}

/* `names` lead from `folder` to the file that is to have a second name. */
static int link_from(FolderWriter *writer, const Member *member, int folder, char *const *names)
{
    if (!names[1]) {
        while (linkat(folder, names[0], current_folder(writer)->descriptor, name_of(member), 0))
            if (!remove_earlier(writer, member))
                return errno;
        return 0;
    }

    int error = look_at_folder(folder, names[0], &(struct stat){0});
    int inner = error ? -1 : openat(folder, names[0], O_PATH | FOLDER_ONLY);
    if (inner < 0)
        return error ? error : errno;
    error = link_from(writer, member, inner, names + 1);
    close(inner);
    return error;
}

static int make_hard_link(FolderWriter *writer, const Member *member)
{
    g_auto(GStrv) names = split_path(archive_entry_hardlink(member->header));

    if (!names || !names[0]) {
        omissions_add(writer->omissions, OMITTED_OUTSIDE, member->path);
        return 0;
    }

    /* tar writes a link to itself for a file that it was given twice. */
    if (g_strv_equal((const char *const *)names, (const char *const *)member->names))
        return 0;
    return omit_impossible_link(writer, member,
                                link_from(writer, member, folder_at(writer, 0)->descriptor, names));
}

static int write_at(int file, const char *data, size_t size, off_t offset)
{
    for (size_t done = 0; done < size;) {
        ssize_t written = pwrite(file, data + done, size - done, offset + (off_t)done);

        if (written < 0 && errno != EINTR)
            return errno;
        done += (size_t)MAX(written, 0);
    }
    return 0;
}

/* Sets *problem if the fault is the archive's. The pieces of a sparse file have gaps between. */
static int copy_contents(FolderWriter *writer, struct archive *tar, const Member *member, int file,
                         Problem **problem)
{
    const void *data = NULL;
    size_t size = 0;
    la_int64_t offset = 0;
    la_int64_t end = 0;
    int status = ARCHIVE_OK;

    while ((status = archive_read_data_block(tar, &data, &size, &offset)) == ARCHIVE_OK) {
        int error =
            work_is_cancelled(writer->options) ? ECANCELED : write_at(file, data, size, offset);

        if (error)
            return error;
        end = size > 0 ? offset + (la_int64_t)size : end;
    }
    if (status != ARCHIVE_EOF) {
        *problem = damaged_tar_problem(tar, writer->archive_name);
        return 0;
    }

    la_int64_t whole_size = archive_entry_size(member->header);
    return end < whole_size && ftruncate(file, whole_size) != 0 ? errno : 0;
}

static int make_file(FolderWriter *writer, struct archive *tar, const Member *member,
                     Problem **problem)
{
    const int flags = O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC;
    int folder = current_folder(writer)->descriptor;
    int file = -1;

    while ((file = openat(folder, name_of(member), flags, 0600)) < 0)
        if (!remove_earlier(writer, member))
            return errno;

    int error = copy_contents(writer, tar, member, file, problem);
    if (!*problem)
        set_mode_and_date(file, safe_mode_of(writer, member), date_of(member));
    if (close(file) != 0 && !error)
        error = errno;
    if (*problem) {
        omissions_add(writer->omissions, OMITTED_CUT, member->path);
        unlinkat(folder, name_of(member), 0);
    }
    return error;
}

/* ---- Members ---- */

static int make_member(FolderWriter *writer, struct archive *tar, const Member *member,
                       Problem **problem)
{
    bool is_hard_link = archive_entry_hardlink(member->header) != NULL;
    mode_t type = is_hard_link ? AE_IFREG : archive_entry_filetype(member->header);

    if (type == AE_IFDIR)
        return make_folder(writer, member);
    if (member->depth == 0 || (type != AE_IFREG && type != AE_IFLNK)) {
        omissions_add(writer->omissions, member->depth == 0 ? OMITTED_OUTSIDE : OMITTED_SPECIAL,
                      member->path);
        return 0;
    }

    int error = go_to_folder(writer, member->names, member->depth - 1);
    if (error)
        return error;
    if (is_hard_link)
        return make_hard_link(writer, member);
    return type == AE_IFLNK ? make_symbolic_link(writer, member)
                            : make_file(writer, tar, member, problem);
}

Problem *folder_writer_add(FolderWriter *writer, struct archive *tar, struct archive_entry *header)
{
    const char *path = archive_entry_pathname(header);
    g_auto(GStrv) names = path ? split_path(path) : NULL;
    Member member = {header, path ? path : "", names, names ? g_strv_length(names) : 0};
    guint folder_depth =
        member.depth - (member.depth > 0 && archive_entry_filetype(header) != AE_IFDIR);
    uint64_t count_before = writer->member_count;
    Problem *problem = NULL;
    int error = 0;

    if (folder_depth > MAX_FOLDER_DEPTH)
        return problem_new(PROBLEM_FOLDERS_TOO_DEEP, .file = writer->archive_name,
                           .limit = MAX_FOLDER_DEPTH);
    if (names)
        error = make_member(writer, tar, &member, &problem);
    else
        omissions_add(writer->omissions, OMITTED_OUTSIDE, member.path);

    writer->member_count = MAX(writer->member_count, count_before + 1);
    if (error == ELOOP)
        omissions_add(writer->omissions, OMITTED_THROUGH_LINK, member.path);
    else if (error && !problem)
        problem = problem_from_write_error(error, member.path);
    if (!problem && writer->member_count > MAX_MEMBERS)
        problem = problem_new(PROBLEM_TOO_MANY_MEMBERS, .file = writer->archive_name,
                              .limit = MAX_MEMBERS);
    return problem;
}

FolderWriter *folder_writer_new(int folder, const char *archive_name, Omissions *omissions,
                                const huf_options *options)
{
    FolderWriter *writer = g_new(FolderWriter, 1);
    struct stat info = {.st_mode = S_IRWXU};

    fstat(folder, &info);
    *writer = (FolderWriter){
        g_array_new(FALSE, FALSE, sizeof(OpenFolder)), archive_name, omissions, options, 0, false};

    OpenFolder top = {NULL, folder, info.st_mode & 07777, info.st_mtim};
    g_array_set_clear_func(writer->folders, leave_folder);
    g_array_append_val(writer->folders, top);
    return writer;
}

bool folder_writer_has_own_top(const FolderWriter *writer)
{
    return writer->has_own_top;
}

void folder_writer_finish(FolderWriter *writer)
{
    g_array_unref(writer->folders);
    g_free(writer);
}
