/* Implements the functions of source.h that make the code which a source asks for. */
#include "sources/source.h"

#include "base/memory.h"
#include "code/baseline.h"
#include "code/given/given-code.h"
#include "sources/typed-codes/table-codes.h"
#include "sources/typed-codes/typed-code.h"

Problem *source_check(const Source *source)
{
    if (source->kind == SOURCE_CODE &&
        (source->block > 1 || (source->rule && source->rule != &lightest_left_rule)))
        return problem_new(PROBLEM_CODE_IS_NOT_BUILT);
    return conventions_check(source->conventions, source->rule);
}

const Construction *construction_for(const Construction *rule, const Weights *weights,
                                     Conventions conventions)
{
    if (rule && rule != &lightest_left_rule)
        return rule;
    return stored_tree_of(weights) && arity_of(conventions) == 2 ? &stored_construction
                                                                 : &lightest_left_rule;
}

static Problem *read_given_code(const Source *source, Proposal *proposal)
{
    const Origin *origin = proposal->code->weights->origin;

    if (source->given)
        return proposal_set_codewords(proposal, source->given);
    if (source->code)
        return proposal_read(proposal, source->code);
    return proposal_read_column(proposal, &(TypedTable){origin->table.text, source->column});
}

/* `usual` is the code of Lightest Left, or the stored one. */
static Code *apply_given_code(const Source *source, const Code *usual, Problem **problem)
{
    if (!source->given && !source->code && !comes_from(usual, ORIGIN_TABLE)) {
        *problem = problem_new(PROBLEM_NO_GIVEN_CODE);
        return NULL;
    }

    AUTO_SHARED Proposal *proposal = proposal_new(usual, problem);
    if (!proposal)
        return NULL;
    *problem = read_given_code(source, proposal);
    proposal_judge(proposal);

    return *problem ? NULL : given_code_new(proposal, problem);
}

static Code *build_code(const Source *source, const Weights *weights, const huf_options *options,
                        Problem **problem)
{
    bool is_given = source->rule == &given_rule;
    const Construction *construction =
        construction_for(is_given ? NULL : source->rule, weights, source->conventions);
    AUTO_SHARED Code *code = code_new(
        weights, construction, source->conventions,
        construction == &stored_construction ? stored_tree_of(weights) : NULL, options, problem);

    return code && is_given && weights->distinct > 0 ? apply_given_code(source, code, problem)
                                                     : shared_ref(code);
}

Code *code_of_weights(const Source *source, const Weights *weights, const huf_options *options,
                      Problem **problem)
{
    Code *code = weights_are_known(weights) ? build_code(source, weights, options, problem)
                                            : typed_code_read(weights->origin->table.text, weights,
                                                              source->conventions, problem);

    if (code)
        append_sentence(&code->notice, describe_baseline_misfit(code));
    return code;
}

Code *code_of_source(const Source *source, const huf_options *options, Problem **problem)
{
    AUTO_SHARED const Weights *weights = weights_of_source(source, options, problem);
    Problem *error = NULL;
    Code *code = weights ? code_of_weights(source, weights, options, &error) : NULL;

    /* An error outranks a warning. */
    if (error) {
        problem_free(*problem);
        *problem = error;
    }
    return code;
}
