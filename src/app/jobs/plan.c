#include "app/jobs/plan.h"

#include "app/archive/archive.h"
#include "base/shared.h"

static void clear_plan(void *value)
{
    Plan *plan = value;

    g_object_unref(plan->source);
    g_free((char *)plan->text);
    g_free((char *)plan->subfolder);
    g_clear_object(&plan->folder);
    g_clear_object(&plan->target);
}

const Plan *plan_copy(const Plan *plan)
{
    Plan *copy = shared_new(sizeof *copy, clear_plan);

    *copy = (Plan){g_object_ref(plan->source), plan->conversion, g_strdup(plan->text),
                   g_strdup(plan->subfolder), .expected = plan->expected};
    g_set_object(&copy->folder, plan->folder);
    g_set_object(&copy->target, plan->target);
    return copy;
}

Direction plan_direction(const Plan *plan)
{
    return plan->conversion.operation < OPERATION_DECOMPRESS ? COMPRESS : DECOMPRESS;
}

huf_method plan_method(const Plan *plan)
{
    return plan->conversion.operation == OPERATION_PACK ? archive_method(plan->conversion.method)
                                                        : plan->conversion.method;
}

bool plan_may_write_folder(const Plan *plan)
{
    g_autofree char *name = g_file_get_basename(plan->source);

    return plan->conversion.operation == OPERATION_UNPACK ||
           (plan->conversion.operation == OPERATION_SALVAGE && has_archive_name(name));
}

/* Both names of the output come from this one. */
static char *source_name_of(const Plan *plan)
{
    g_autofree char *name = g_file_get_basename(plan->source);

    return marked_path(name, plan->conversion.operation == OPERATION_SALVAGE ? part_mark() : "");
}

char *plan_output_name(const Plan *plan)
{
    g_autofree char *name = source_name_of(plan);

    return plan->conversion.operation == OPERATION_PACK ? archive_name_for(name)
                                                        : output_path(name, plan_direction(plan));
}

char *plan_original_name(const Plan *plan)
{
    g_autofree char *name = source_name_of(plan);

    return plan_direction(plan) == DECOMPRESS ? path_before_compression(name) : NULL;
}

bool plan_equal(const Plan *first, const Plan *second)
{
    return g_file_equal(first->source, second->source) &&
           first->conversion.operation == second->conversion.operation &&
           (plan_direction(first) == DECOMPRESS ? first->conversion.from == second->conversion.from
                                                : plan_method(first) == plan_method(second)) &&
           !first->target && !second->target;
}

bool can_salvage_after(const Problem *problem)
{
    switch (problem ? problem->status : HUF_OK) {
    case HUF_ERROR_CODE_CUT:
    case HUF_ERROR_PADDING:
    case HUF_ERROR_CHECKSUM:
    case HUF_ERROR_CUT:
    case HUF_ERROR_CHUNK:
    case HUF_ERROR_TRAILING:
        return true;
    default:
        return problem && problem->code == PROBLEM_TAR_DAMAGED;
    }
}
