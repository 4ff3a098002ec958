#include "sources/source-arguments.h"

#include "base/choice.h"

#include <stdlib.h>
#include <string.h>

const char *path_of_argument(const char *argument)
{
    return argument && strcmp(argument, "-") != 0 ? argument : NULL;
}

uint32_t parse_positive_number(const char *text)
{
    size_t digits = strspn(text, "0123456789");

    return digits <= 9 && !text[digits] ? (uint32_t)strtoul(text, NULL, 10) : 0;
}

const char *source_arguments_path(const SourceArguments *arguments)
{
    return arguments->weights      ? arguments->weights
           : arguments->code_alone ? arguments->code_alone
                                   : arguments->file;
}

bool source_arguments_name_one(const SourceArguments *arguments)
{
    return source_arguments_path(arguments) || arguments->text || arguments->exercise;
}

static Problem *find_conflict(const SourceArguments *arguments)
{
    int typed =
        !!arguments->text + !!arguments->weights + !!arguments->code_alone + !!arguments->exercise;

    if (!!arguments->file + typed > 1)
        return problem_new(PROBLEM_SEVERAL_SOURCES);
    if (arguments->column && !arguments->weights)
        return problem_new(PROBLEM_COLUMN_WITHOUT_WEIGHTS);
    if ((arguments->from || arguments->tree) && (typed > 0 || (arguments->from && arguments->tree)))
        return problem_new(PROBLEM_FROM_OR_TREE);
    if (arguments->code_alone && (arguments->rule || arguments->unit))
        return problem_new(PROBLEM_CODE_IS_NOT_BUILT);
    return NULL;
}

static Problem *parse_kind(SourceArguments *arguments, Source *source)
{
    const char *path = source_arguments_path(arguments);

    *source = (Source){.path = path_of_argument(path), .block = 1, .column = arguments->column};
    if (arguments->exercise) {
        uint32_t number = parse_positive_number(arguments->exercise);

        if (!series_of_exercise(number))
            return problem_new(PROBLEM_NOT_AN_EXERCISE, .subject = arguments->exercise);
        *source = exercise_source(number, arguments->exercise_text);
    } else if (arguments->text) {
        source->kind = SOURCE_TEXT;
        source->text = arguments->text;
        source->unit = &character_unit;
    } else if (arguments->weights || arguments->code_alone) {
        source->kind = arguments->weights ? SOURCE_WEIGHTS : SOURCE_CODE;
    } else if (arguments->from || (path && has_compressed_extension(path) && !arguments->tree)) {
        source->kind = SOURCE_HUF;
    }
    return NULL;
}

static Problem *parse_reading(const SourceArguments *arguments, Source *source)
{
    static const char *const blocks[] = {"1", "2", "3", "4", NULL};
    Problem *problem = NULL;

    source->tree = arguments->tree ? parse_positive_number(arguments->tree) : 0;
    if (arguments->tree && source->tree == 0)
        return problem_new(PROBLEM_NOT_A_TREE_NUMBER, .subject = arguments->tree);
    if (arguments->from)
        source->from =
            course_if_chosen(parse_row("--from", arguments->from, all_courses, &problem));
    if (arguments->unit && !problem)
        source->unit = parse_row("--unit", arguments->unit, all_units, &problem);
    if (arguments->block && !problem)
        source->block += parse_choice("--block", arguments->block, blocks, &problem);
    return problem;
}

static Problem *parse_coding(const SourceArguments *arguments, Source *source)
{
    static const char *const arities[] = {"2", "3", "4", "5", "6", "7", "8", "9", "10", NULL};
    static const char *const bits[] = {"0", "1", NULL};
    Conventions *conventions = &source->conventions;
    Problem *problem = NULL;

    if (arguments->rule)
        source->rule = parse_row("--rule", arguments->rule, all_rules, &problem);
    if (arguments->code && !problem && arguments->rule && source->rule != &given_rule)
        return problem_new(PROBLEM_CODE_WITH_OTHER_RULE);
    if (arguments->code)
        source->rule = &given_rule;
    if (arguments->arity && !problem)
        conventions->arity = 2 + parse_choice("--arity", arguments->arity, arities, &problem);
    if (arguments->left && !problem)
        conventions->left_digit = parse_choice("--left", arguments->left, bits, &problem);
    if (arguments->baseline && !problem)
        conventions->baseline = BASELINE_8 + parse_choice("--baseline", arguments->baseline,
                                                          baseline_names + BASELINE_8, &problem);
    return problem;
}

Problem *source_parse(SourceArguments *arguments, Source *source)
{
    Problem *problem = find_conflict(arguments);

    problem = problem ? problem : parse_kind(arguments, source);
    problem = problem ? problem : parse_reading(arguments, source);
    problem = problem ? problem : parse_coding(arguments, source);
    return problem ? problem : source_check(source);
}
