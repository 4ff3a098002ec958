/* Each call that the library makes to the system fails in its turn. The linker sends those calls
 * here. Whatever fails, the outcome is named, nothing leaks and nothing is left behind. */
#include "check.h"
#include "samples.h"

#include <errno.h>
#include <fcntl.h>
#include <huf.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static atomic_long countdown; /* the call that brings it to 0 fails */
static atomic_long blocks_held;
static enum {
    LIKE_EXT4,
    LIKE_NFS,
    LIKE_FAT
} disk;
static long faults_injected;

static bool fails(int error)
{
    if (--countdown != 0)
        return false;
    errno = error;
    return true;
}

static bool is_missing(bool is_so, int error)
{
    errno = is_so ? error : errno;
    return is_so;
}

static void *hold(void *block)
{
    blocks_held += block != NULL;
    return block;
}

/* clang-format off */
#define WRAP(type, name, parameters, result)                                                       \
    type __real_##name parameters;                                                                 \
    type __wrap_##name parameters;                                                                 \
    type __wrap_##name parameters { return result; }

WRAP(void *, malloc, (size_t size), fails(ENOMEM) ? NULL : hold(__real_malloc(size)))
WRAP(void *, calloc, (size_t n, size_t size), fails(ENOMEM) ? NULL : hold(__real_calloc(n, size)))
WRAP(void *, realloc, (void *old, size_t size), fails(ENOMEM) ? NULL : __real_realloc(old, size))
WRAP(ssize_t, read, (int fd, void *to, size_t size), fails(EIO) ? -1 : __real_read(fd, to, size))
WRAP(ssize_t, write, (int fd, const void *from, size_t size),
     fails(EDQUOT) ? -1 : __real_write(fd, from, size))
#ifdef __GLIBC__ /* whose headers turn open() into open64() */
WRAP(int, open64, (const char *path, int flags, mode_t mode),
     fails(EMFILE) ? -1 : __real_open64(path, flags, mode))
#else
WRAP(int, open, (const char *path, int flags, mode_t mode),
     fails(EMFILE) ? -1 : __real_open(path, flags, mode))
#endif
WRAP(int, close, (int fd), __real_close(fd) != 0 || fails(ENOSPC) ? -1 : 0)
WRAP(int, fsync, (int fd), fails(EIO) ? -1 : __real_fsync(fd))
WRAP(int, rename, (const char *from, const char *to), fails(EIO) ? -1 : __real_rename(from, to))
WRAP(long, syscall, (long renameat2, int a, const char *from, int b, const char *to, int flags),
     is_missing(disk != LIKE_EXT4, EINVAL) || fails(EIO) ? -1 :
     __real_syscall(renameat2, a, from, b, to, flags))
WRAP(int, link, (const char *from, const char *to),
     is_missing(disk == LIKE_FAT, EPERM) ? -1 : __real_link(from, to))
WRAP(int, fchmod, (int fd, mode_t mode),
     is_missing(disk == LIKE_FAT, EPERM) ? -1 : __real_fchmod(fd, mode))
WRAP(int, pthread_create, (pthread_t *id, const pthread_attr_t *how, void *(*run)(void *), void *it),
     fails(EAGAIN) ? EAGAIN : __real_pthread_create(id, how, run, it))
/* clang-format on */

void __real_free(void *block);
void __wrap_free(void *block);

void __wrap_free(void *block)
{
    blocks_held -= block != NULL;
    __real_free(block);
}

static int count_open_files(void)
{
    int count = 0;
    for (int fd = 0; fd < 64; fd++)
        count += fcntl(fd, F_GETFD) >= 0;
    return count;
}

static void check_file(const char *path, Bytes wanted)
{
    AUTO_BYTES found = read_whole_file(path);
    CHECK(bytes_equal(found, wanted));
}

typedef huf_status (*Convert)(const char *, const char *, const huf_options *, huf_report *);

/* Some failures are got round, such as that of a thread to start: the output must then be right. */
static void fail_each_call(Convert convert, huf_options options, Bytes input, Bytes output)
{
    AUTO_BYTES old = bytes_copy("precious", 8);
    bool replaces = options.flags & HUF_REPLACE;
    write_whole_file("in", input.data, input.size);
    for (long turn = 1, left = 0; left <= 0; turn++) {
        huf_report report = HUF_REPORT_INIT;
        int open_files = count_open_files();
        remove("out");
        if (replaces)
            write_whole_file("out", old.data, old.size);
        blocks_held = 0;
        countdown = turn;
        huf_status status = convert("in", "out", &options, &report);
        left = atomic_exchange(&countdown, 0);
        faults_injected += left <= 0;

        CHECK_INT(blocks_held, 0);
        CHECK_INT(count_open_files(), open_files);
        CHECK(status == HUF_OK ||
              (left <= 0 && (status == HUF_ERROR_MEMORY || report.system_error != 0)));
        CHECK_TAKEN(list_folder(), status == HUF_OK || replaces ? "in out" : "in");
        if (status == HUF_OK || replaces)
            check_file("out", status == HUF_OK ? output : old);
    }
}

static void fail_both_ways(huf_options options, size_t size)
{
    uint64_t seed = 13;
    AUTO_BYTES plain = sample_bytes(SAMPLE_GEOMETRIC, size, &seed);
    void *data = NULL;
    options.struct_size = sizeof options;
    CHECK_INT(huf_compress_buffer(plain.data, plain.size, &data, &size, &options), HUF_OK);
    AUTO_BYTES packed = {data, size};
    fail_each_call(huf_compress_file, options, plain, packed);
    fail_each_call(huf_decompress_file, options, packed, plain);
}

TEST(every_method_from_file_to_file)
{
    for (huf_method method = 0; method <= HUF_METHOD_BEST; method++) {
        fail_both_ways((huf_options){.method = method}, 5000);
        fail_both_ways((huf_options){.method = method, .flags = HUF_REPLACE}, 1);
    }
}

TEST(with_threads)
{
    fail_both_ways((huf_options){.threads = 3, .flags = HUF_REPLACE}, 1200000);
    fail_both_ways((huf_options){.threads = 3, .method = HUF_METHOD_CHECKED}, 2200000);
}

TEST(on_a_network_disk_and_on_a_stick_with_no_links_and_no_permissions)
{
    for (disk = LIKE_FAT; disk != LIKE_EXT4; disk--)
        fail_both_ways((huf_options){0}, 5000);
}

static int read_once(void *context, void *buffer, size_t capacity, size_t *size)
{
    size_t *left = context;
    *size = *left < capacity ? *left : capacity;
    *left -= *size;
    memset(buffer, 'a', *size);
    return 0;
}

TEST(in_memory_and_through_the_spool)
{
    for (long turn = 1, left = 0; left <= 0; turn++) {
        void *packed = NULL;
        size_t size = 0;
        size_t piped = 600000;
        int open_files = count_open_files();
        blocks_held = 0;
        countdown = turn;
        huf_status status = huf_compress_buffer("abc", 3, &packed, &size, NULL);
        CHECK(status == HUF_OK ? size == 5 : status == HUF_ERROR_MEMORY && !packed);
        status = huf_compress(&(huf_source){read_once, .context = &piped}, NULL, NULL, NULL);
        CHECK(status == HUF_OK || status == HUF_ERROR_MEMORY || status == HUF_ERROR_SPOOL);
        left = atomic_exchange(&countdown, 0);
        faults_injected += left <= 0;
        free(packed);
        CHECK_INT(blocks_held, 0);
        CHECK_INT(count_open_files(), open_files);
    }
    printf("%ld faults injected ... ", faults_injected);
}
