#include "sources/source-arguments.h"

#include "base/choice.h"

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
        source->unit = &character_unit;
    } else if (arguments->weights) {
        source->kind = SOURCE_WEIGHTS;
    } else if (arguments->from || (path && has_compressed_extension(path) && !arguments->tree)) {
        source->kind = SOURCE_HUF;
    }
    if ((arguments->from || arguments->tree) &&
        (arguments->text || arguments->weights || (arguments->from && arguments->tree)))
        return problem_new(PROBLEM_FROM_OR_TREE);
    if (arguments->from)
        source->from =
            course_if_chosen(parse_row("--from", arguments->from, all_courses, &problem));
    if (arguments->tree)
        source->tree = parse_tree_number(arguments->tree, &problem);
    if (arguments->unit && !problem)
        source->unit = parse_row("--unit", arguments->unit, all_units, &problem);
    if (arguments->block && !problem)
        source->block += parse_choice("--block", arguments->block, blocks, &problem);
    if (arguments->rule && !problem)
        source->rule = parse_row("--rule", arguments->rule, all_rules, &problem);
    if (arguments->code && !problem && arguments->rule && source->rule != &given_rule)
        return problem_new(PROBLEM_CODE_WITH_OTHER_RULE);
    if (arguments->code)
        source->rule = &given_rule;
    return problem;
}
