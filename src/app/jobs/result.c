#include "app/jobs/result.h"

#include "base/shared.h"

static void clear_result(void *value)
{
    Result *result = value;

    problem_free(result->problem);
    g_free(result->remarks);
    shared_unref(result->output);
    g_free(result->path);
}

Result *result_new(ItemState state, const Result *earlier)
{
    Result *result = shared_new(sizeof *result, clear_result);

    if (earlier)
        *result = (Result){.output = shared_ref(earlier->output),
                           .path = g_strdup(earlier->path),
                           .size_before = earlier->size_before,
                           .size_after = earlier->size_after,
                           .file_count = earlier->file_count,
                           .is_folder = earlier->is_folder};
    result->state = state;
    return result;
}
