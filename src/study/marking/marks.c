/* Implements the functions of marks.h that hold the marks, and that check their files. */
#include "study/marking/marks.h"

#include "base/memory.h"
#include "base/passes.h"
#include "base/sort.h"
#include "base/text/label.h"
#include "base/text/utf8.h"
#include "study/marking/check.h"

#include <string.h>

static void clear_marks(void *value)
{
    Marks *marks = value;

    for (size_t i = 0; i < marks->count; i++) {
        free(marks->marks[i].path);
        free(marks->marks[i].original);
        finding_clear(&marks->marks[i].finding);
    }
    for (size_t i = 0; i < marks->student_count; i++)
        free(marks->students[i].name);
    for (size_t i = 0; i < marks->column_count; i++)
        free(marks->columns[i]);
    free(marks->marks);
    free(marks->students);
    free(marks->columns);
    problem_free(marks->problem);
}

Marks *marks_new(void)
{
    return shared_new(sizeof(Marks), clear_marks);
}

Mark *marks_add(Marks *marks, const char *path)
{
    marks->marks = grow_array(marks->marks, &marks->capacity, marks->count + 1, sizeof(Mark));
    marks->marks[marks->count] = (Mark){copy_string_or_null(path), .student = NO_STUDENT};
    return &marks->marks[marks->count++];
}

char *mark_path(const Mark *mark)
{
    return utf8_printable(name_or_standard_input(mark->path));
}

char *mark_name(const Marks *marks, const Mark *mark)
{
    AUTO_FREE char *name =
        mark->path ? utf8_printable(mark->path + mark->name_start) : mark_path(mark);

    return marks->student_count > 1 && mark->student != NO_STUDENT
               ? format("%s/%s", marks->students[mark->student].name, name)
               : copy_string(name);
}

/* This is the one original that is in memory. */
typedef struct {
    const char *path;
    Bytes bytes;
    Problem *problem;
    Original original;
} Loaded;

static void unload(Loaded *loaded)
{
    bytes_clear(&loaded->bytes);
    problem_clear(&loaded->problem);
}

static void load(Loaded *loaded, const Source *source, const huf_options *options)
{
    unload(loaded);
    loaded->path = source->path;
    loaded->problem = check_load(source, options, &loaded->bytes);
    loaded->original = original_of(loaded->bytes, options);
}

static int compare_by_original(const void *first, const void *second, void *context)
{
    const Mark *marks = context;
    size_t a = *(const size_t *)first;
    size_t b = *(const size_t *)second;
    int order = strcmp(marks[a].original ? marks[a].original : "",
                       marks[b].original ? marks[b].original : "");

    return order != 0 ? order : a < b ? -1 : 1;
}

static size_t *order_by_original(const Marks *marks, const huf_options *options)
{
    size_t *order = allocate(marks->count, sizeof *order);

    for (size_t i = 0; i < marks->count; i++)
        order[i] = i;
    sort_array(order, marks->count, sizeof *order, compare_by_original, marks->marks, options);
    return order;
}

void marks_check(Marks *marks, const MarkingRequest *request, const huf_options *options)
{
    Passes passes = {options, (unsigned)marks->count, 0};
    huf_options of_one_file = options_for_passes(&passes);
    AUTO_FREE size_t *order = order_by_original(marks, options);
    bool has_one_original = request->against >= AGAINST_PATH && marks->column_count == 0;
    Loaded loaded = {0};

    /* A file is gone through several times against its original, which would shake the progress. */
    huf_options without_progress = of_one_file;
    without_progress.progress = NULL;

    if (has_one_original && !marks->problem) {
        load(&loaded,
             request->against == AGAINST_TEXT ? &(Source){.text = request->original}
                                              : &(Source){.path = request->original},
             &without_progress);
        marks->problem = loaded.problem ? problem_copy(loaded.problem) : NULL;
    }
    for (; !marks->problem && passes.finished < passes.count && !work_is_cancelled(options);
         passes.finished++) {
        Mark *mark = &marks->marks[order[passes.finished]];

        if (options && options->progress)
            options->progress(options->context, passes.finished, passes.count);
        if (mark->finding.detail)
            continue;
        if (mark->original && (!loaded.path || strcmp(mark->original, loaded.path) != 0))
            load(&loaded, &(Source){.path = mark->original}, &without_progress);
        if (!mark->original && !has_one_original)
            mark->finding = check_alone(mark->path, request->from, &of_one_file);
        else
            mark->finding = loaded.problem
                                ? finding_of_problem(loaded.problem)
                                : check_against(mark->path, request->from, &loaded.original);
    }
    if (!marks->problem && work_is_cancelled(options))
        marks->problem = problem_cancelled();
    unload(&loaded);
}
