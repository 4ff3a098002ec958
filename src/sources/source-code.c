/* Implements the functions of source.h that make the code which a source asks for. */
#include "sources/source.h"

#include "code/given/given-code.h"
#include "sources/tables/table-codes.h"

const Construction *construction_for(const Construction *rule, const Weights *weights)
{
    if (rule && rule != &lightest_left_rule)
        return rule;
    return stored_tree_of(weights) ? &stored_construction : &lightest_left_rule;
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

Code *code_of_weights(const Source *source, const Weights *weights, const huf_options *options,
                      Problem **problem)
{
    bool is_given = source->rule == &given_rule;
    AUTO_SHARED Code *code =
        code_new(weights, construction_for(is_given ? NULL : source->rule, weights),
                 stored_tree_of(weights), options, problem);

    return code && is_given && weights->distinct > 0 ? apply_given_code(source, code, problem)
                                                     : shared_ref(code);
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
