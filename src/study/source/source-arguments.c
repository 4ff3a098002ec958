#include "study/source/source-arguments.h"

#include "study/base/choice.h"
#include "study/convert/conversion.h"

#include <string.h>

const char *path_of_argument(const char *argument)
{
    return argument && strcmp(argument, "-") != 0 ? argument : NULL;
}

Problem *source_parse(const SourceArguments *arguments, Source *source)
{
    /* A table is chosen by --weights, not by --unit. */
    const char *const units[] = {unit_names[UNIT_BYTE], unit_names[UNIT_CHAR], NULL};
    static const char *const blocks[] = {"1", "2", "3", "4", NULL};
    const char *path = arguments->weights ? arguments->weights : arguments->file;
    Problem *problem = NULL;

    if (!!arguments->file + !!arguments->text + !!arguments->weights > 1)
        return problem_new(PROBLEM_SEVERAL_SOURCES);

    *source = (Source){.path = path_of_argument(path), .block = 1};
    if (arguments->text) {
        source->kind = SOURCE_TEXT;
        source->text = arguments->text;
        source->unit = UNIT_CHAR;
    } else if (arguments->weights) {
        source->kind = SOURCE_WEIGHTS;
    } else if (path && has_huf_extension(path)) {
        source->kind = SOURCE_HUF;
    }
    if (arguments->unit)
        source->unit = parse_choice("--unit", arguments->unit, units, &problem);
    if (arguments->block && !problem)
        source->block += parse_choice("--block", arguments->block, blocks, &problem);
    if (arguments->rule && !problem)
        source->rule = parse_choice("--rule", arguments->rule, rule_names, &problem);
    if (arguments->code && !problem && arguments->rule && source->rule != RULE_GIVEN)
        return problem_new(PROBLEM_CODE_WITH_OTHER_RULE);
    if (arguments->code)
        source->rule = RULE_GIVEN;
    return problem;
}
