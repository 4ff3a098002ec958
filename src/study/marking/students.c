#include "study/marking/students.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/text/label.h"
#include "base/text/utf8.h"

#include <dirent.h>
#include <string.h>
#include <strings.h>

typedef struct {
    Marks *marks;
    const MarkingRequest *request;
    const Originals *originals;
    const huf_options *options;
    size_t capacity; /* of the students */
} Class;

FileList list_compressed_files(const char *path, const MarkingRequest *request,
                               const huf_options *options)
{
    FileList list = {DECOMPRESS, request->enters_folders, .keeps_repeats = true, .limit = MAX_MARKS,
                     .options = options};

    file_list_add(&list, path);
    return list;
}

Mark *add_listed_file(Marks *marks, const ListedFile *file, const Originals *originals)
{
    Mark *mark = marks_add(marks, file->path);
    AUTO_PROBLEM *problem = listed_file_problem(file, file->path);
    size_t index = 0;
    size_t matches = originals ? originals_match(originals, file->path, &index) : 0;

    mark->column = matches == 1 ? index : marks->column_count;
    mark->original = matches == 1 ? copy_string(originals->paths[index]) : NULL;
    if (problem)
        mark->finding = finding_of_problem(problem);
    else if (originals && matches != 1 && !is_folder(file->path))
        mark->finding =
            (Finding){GRADE_NOT_CHECKED,
                      /* Translators: each follows a file’s name and its verdict. */
                      .detail = copy_string(matches == 0 ? _("no original has its name")
                                                         : _("its name suits several originals"))};
    return mark;
}

static Student *add_student(Class *class, const char *path)
{
    Marks *marks = class->marks;
    AUTO_FREE char *trimmed = copy_string(path);

    for (size_t end = strlen(trimmed); end > 1 && trimmed[end - 1] == '/'; end--)
        trimmed[end - 1] = '\0';

    /* A folder that is given as "." goes by its real name. */
    AUTO_FREE char *real = *file_name_of(trimmed) == '.' ? realpath(trimmed, NULL) : NULL;
    marks->students =
        grow_array(marks->students, &class->capacity, marks->student_count + 1, sizeof(Student));
    marks->students[marks->student_count] =
        (Student){utf8_printable(file_name_of(real ? real : trimmed)), marks->count, 0};
    return &marks->students[marks->student_count++];
}

static int compare_marks(const void *first, const void *second)
{
    const Mark *a = first;
    const Mark *b = second;

    return a->column != b->column ? (a->column < b->column ? -1 : 1) : strcmp(a->path, b->path);
}

static Finding finding_of_absence(const char *name, const char *obstacle)
{
    AUTO_FREE char *quoted = quote_name(name);

    if (obstacle)
        return (Finding){GRADE_NOT_CHECKED, .detail = copy_string(obstacle)};
    /* Translators: follows the verdict “missing”. %s is a file’s name, in quotes. */
    return (Finding){GRADE_MISSING, .detail = format(_("the student’s folder has no %s"), quoted)};
}

/* A file is not called missing if an obstacle may hide it. That is a sentence, or NULL. */
static void finish_student(Class *class, Student *student, const char *folder, const char *obstacle)
{
    Marks *marks = class->marks;
    AUTO_FREE bool *is_found = allocate(marks->column_count + 1, sizeof *is_found);

    for (size_t i = student->first_mark; i < marks->count; i++)
        is_found[marks->marks[i].column] = true;
    for (size_t column = 0; column < marks->column_count; column++) {
        if (is_found[column])
            continue;

        AUTO_FREE char *name = output_path(class->originals->names[column], COMPRESS);
        AUTO_FREE char *path = path_in_folder(folder, name);
        Mark *mark = marks_add(marks, path);

        mark->column = column;
        mark->original = copy_string(class->originals->paths[column]);
        mark->finding = finding_of_absence(name, obstacle);
    }
    student->mark_count = marks->count - student->first_mark;
    for (Mark *mark = &marks->marks[student->first_mark]; mark < marks->marks + marks->count;
         mark++) {
        mark->student = marks->student_count - 1;
        mark->name_start = (size_t)(path_inside(folder, mark->path) - mark->path);
        mark->name_start = mark->path[mark->name_start] ? mark->name_start : 0;
    }
    qsort(&marks->marks[student->first_mark], student->mark_count, sizeof(Mark), compare_marks);
}

static void add_student_with_files(Class *class, const char *folder, const FileList *list)
{
    Student *student = add_student(class, folder);
    AUTO_FREE char *obstacle = NULL;

    for (size_t i = 0; i < list->count; i++) {
        const Mark *mark = add_listed_file(class->marks, &list->files[i], class->originals);

        if (list->files[i].error && !obstacle)
            obstacle = copy_string(mark->finding.detail);
    }
    finish_student(class, student, folder, obstacle);
}

static void add_folder_as_student(Class *class, const char *folder)
{
    FileList list = list_compressed_files(folder, class->request, class->options);

    add_student_with_files(class, folder, &list);
    file_list_clear(&list);
}

/* Returns the length of the extension of an archive's name, or 0 for any other name. */
static size_t archive_extension_length(const char *name)
{
    static const char *const extensions[] = {".zip",    ".7z",     ".rar",     ".tar",    ".tgz",
                                             ".tar.gz", ".tar.xz", ".tar.bz2", ".tar.HUF"};

    for (size_t i = 0; i < LENGTH_OF(extensions); i++) {
        size_t length = strlen(extensions[i]);

        if (strlen(name) > length && strcasecmp(name + strlen(name) - length, extensions[i]) == 0)
            return length;
    }
    return 0;
}

/* A student whose work is still packed must not drop out of the class in silence. */
static void add_archive_as_student(Class *class, const char *path)
{
    AUTO_FREE char *unpacked =
        format("%.*s", (int)(strlen(path) - archive_extension_length(path)), path);

    if (!is_folder(unpacked))
        /* Translators: follows a file’s name and its verdict. */
        finish_student(class, add_student(class, path), path,
                       _("it is in an archive: unpack that first"));
}

static bool has_stopped(const Class *class)
{
    return class->marks->count > MAX_MARKS || work_is_cancelled(class->options);
}

static void add_entry(Class *class, const char *path)
{
    if (is_folder(path) && !is_same_folder(path, class->request->original)) {
        add_folder_as_student(class, path);
    } else if (archive_extension_length(path) > 0) {
        add_archive_as_student(class, path);
    } else if (has_compressed_extension(path)) {
        Mark *mark = marks_add(class->marks, path);

        mark->name_start = (size_t)(file_name_of(path) - path);
        /* Translators: follows a file’s name and its verdict. */
        mark->finding =
            (Finding){GRADE_NOT_CHECKED, .detail = copy_string(_("it is in no student’s folder"))};
    }
}

/* An archive made on a Mac has a second folder, of hidden files. */
static int is_listed(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && strcmp(entry->d_name, "__MACOSX") != 0;
}

/* Puts zeros before each number in a name, so that student-2 comes before student-10. */
static char *pad_numbers(const char *name)
{
    const int width = 20;
    StringBuilder builder;
    FILE *out = string_builder_open(&builder);

    while (*name) {
        int digits = (int)strspn(name, "0123456789");
        int length = digits > 0 ? digits : 1;

        fprintf(out, "%.*s%.*s", digits > 0 && digits < width ? width - digits : 0,
                "00000000000000000000", length, name);
        name += length;
    }
    return string_builder_close(&builder);
}

static int compare_names(const struct dirent **first, const struct dirent **second)
{
    AUTO_FREE char *a = pad_numbers((*first)->d_name);
    AUTO_FREE char *b = pad_numbers((*second)->d_name);

    return strcoll(a, b) != 0 ? strcoll(a, b) : alphasort(first, second);
}

static void add_class(Class *class, const char *folder)
{
    struct dirent **entries = NULL;
    int count = scandir(folder, &entries, is_listed, compare_names);

    for (int i = 0; i < count; i++) {
        AUTO_FREE char *path = path_in_folder(folder, entries[i]->d_name);

        if (!has_stopped(class))
            add_entry(class, path);
        free(entries[i]);
    }
    free(entries);
}

static bool lies_directly_in(const char *folder, const FileList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        const char *name = path_inside(folder, list->files[i].path);

        if (strchr(name, '/') || archive_extension_length(name) > 0 ||
            (*name && list->files[i].error))
            return false;
    }
    return list->count > 0;
}

void add_students(Marks *marks, const MarkingRequest *request, const Originals *originals,
                  const huf_options *options)
{
    Class class = {marks, request, originals, options, 0};

    if (request->path_count > 1) {
        for (size_t i = 0; i < request->path_count && !has_stopped(&class); i++)
            if (!is_same_folder(request->paths[i], request->original))
                add_folder_as_student(&class, request->paths[i]);
        return;
    }

    const char *folder = request->paths[0];
    FileList list = list_compressed_files(folder, request, options);

    if (lies_directly_in(folder, &list))
        add_student_with_files(&class, folder, &list);
    else
        add_class(&class, folder);
    file_list_clear(&list);
}
