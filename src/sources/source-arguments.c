#include "sources/source-arguments.h"

#include "study/base/choice.h"
#include "study/convert/conversion.h"

#include <stdlib.h>
#include <string.h>

const char *path_of_argument(const char *argument)
{
    return argument && strcmp(argument, "-") != 0 ? argument : NULL;
}

static uint32_t parse_tree_number(const char *text, Problem **problem)
{
    size_t digits = strspn(text, "0123456789");
    uint32_t number = digits <= 9 && !text[digits] ? (uint32_t)strtoul(text, NULL, 10) : 0;

    if (number == 0)
        *problem = problem_new(PROBLEM_NOT_A_TREE_NUMBER, .subject = text);
    return number;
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

    if (arguments->column && !arguments->weights)
        return problem_new(PROBLEM_COLUMN_WITHOUT_WEIGHTS);

    *source = (Source){.path = path_of_argument(path), .block = 1, .column = arguments->column};
    if (arguments->text) {
        source->kind = SOURCE_TEXT;
        source->text = arguments->text;
        source->unit = UNIT_CHAR;
    } else if (arguments->weights) {
        source->kind = SOURCE_WEIGHTS;
    } else if (arguments->from || (path && has_compressed_extension(path) && !arguments->tree)) {
        source->kind = SOURCE_HUF;
    }
    if ((arguments->from || arguments->tree) &&
        (arguments->text || arguments->weights || (arguments->from && arguments->tree)))
        return problem_new(PROBLEM_FROM_OR_TREE);
    if (arguments->from)
        source->from = parse_choice("--from", arguments->from, course_names, &problem);
    if (arguments->tree)
        source->tree = parse_tree_number(arguments->tree, &problem);
    if (arguments->unit && !problem)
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
