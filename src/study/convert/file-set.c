#include "study/convert/file-set.h"

#include "base/memory.h"
#include "base/text/utf8.h"
#include "huf/huf-internal.h"
#include "study/convert/conversion.h"

#include <search.h>
#include <stdint.h>
#include <string.h>
#include <wctype.h>

/* A file is filed under several keys, one of which any other path to it will share. Different files
 * may share a key too, so each key starts a list. */
typedef struct Member {
    char *key;
    char *path; /* with the links of its folders resolved */
    char *note;
    struct Member *earlier;
} Member;

static int compare_keys(const void *a, const void *b)
{
    return strcmp(((const Member *)a)->key, ((const Member *)b)->key);
}

/* The user's own locale may be "C", which knows no É. */
static char *lower_case(FileSet *set, const char *path)
{
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    if (!set->unicode)
        set->unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
    while (*path) {
        uint32_t character = (unsigned char)*path;
        size_t size = utf8_decode(path, strnlen(path, UTF8_MAX), &character);
        char bytes[UTF8_MAX + 1];

        utf8_encode(set->unicode ? towlower_l(character, set->unicode) : towlower(character),
                    bytes);
        fputs(bytes, out);
        path += size > 0 ? size : 1;
    }
    return string_builder_close(&builder);
}

static char *inode_key(const struct stat *info)
{
    return format("%jx:%jx", (uintmax_t)info->st_dev, (uintmax_t)info->st_ino);
}

static char *resolve_folder(const char *path)
{
    const char *name = file_name_of(path);
    AUTO_FREE char *folder = format("%.*s.", (int)(name - path), path);
    AUTO_FREE char *real = realpath(folder, NULL);

    return real ? format("%s/%s", real[1] ? real : "", name) : copy_string(path);
}

static const Member *members_under(const FileSet *set, char *key)
{
    Member **found = tfind(&(Member){.key = key}, &set->tree, compare_keys);

    return found ? *found : NULL;
}

static void file_under(FileSet *set, const char *key, const char *path, const char *note)
{
    Member *member = allocate(1, sizeof *member);
    *member = (Member){copy_string(key), copy_string(path), copy_string(note), NULL};

    Member **first = check_allocation(tsearch(member, &set->tree, compare_keys));
    if (*first != member)
        member->earlier = *first;
    *first = member;
}

/* Neither path is followed if it is a link. Two hard links are two names. */
static bool is_same_name(const char *first, const char *second)
{
    huf_file a = {.path = first};
    huf_file b = {.path = second};

    return strcmp(first, second) == 0 ||
           (lstat(first, &a.info) == 0 && lstat(second, &b.info) == 0 && a.info.st_nlink <= 1 &&
            huf_is_same_file(&a, &b));
}

bool file_set_add(FileSet *set, const char *path, const char *note)
{
    AUTO_FREE char *name = resolve_folder(path);
    AUTO_FREE char *name_key = lower_case(set, name);

    for (const Member *member = members_under(set, name_key); member; member = member->earlier)
        if (is_same_name(member->path, name))
            return false;
    file_under(set, name_key, name, note);

    struct stat info;
    if (stat(path, &info) != 0)
        return true;

    AUTO_FREE char *inode = inode_key(&info);
    AUTO_FREE char *real = realpath(path, NULL);
    file_under(set, inode, name, note);
    if (real && strcmp(real, name) != 0) {
        AUTO_FREE char *real_key = lower_case(set, real);

        file_under(set, real_key, name, note);
    }
    return true;
}

static const char *find_under(const FileSet *set, char *key, const huf_file *file)
{
    for (const Member *member = members_under(set, key); member; member = member->earlier) {
        huf_file known = {.path = member->path};

        if (stat(known.path, &known.info) == 0 && huf_is_same_file(&known, file))
            return member->note;
    }
    return NULL;
}

const char *file_set_find(FileSet *set, const char *path)
{
    huf_file file = {.path = path};
    if (stat(path, &file.info) != 0 || S_ISCHR(file.info.st_mode) || S_ISSOCK(file.info.st_mode))
        return NULL;

    AUTO_FREE char *inode = inode_key(&file.info);
    AUTO_FREE char *real = realpath(path, NULL);
    AUTO_FREE char *real_key = lower_case(set, real ? real : path);
    const char *note = find_under(set, inode, &file);
    return note ? note : find_under(set, real_key, &file);
}

static void free_members(void *first)
{
    for (Member *member = first, *next = NULL; member; member = next) {
        next = member->earlier;
        free(member->key);
        free(member->path);
        free(member->note);
        free(member);
    }
}

void file_set_clear(FileSet *set)
{
    tdestroy(set->tree, free_members);
    if (set->unicode)
        freelocale(set->unicode);
    *set = (FileSet){0};
}
