#include "code/given/code-alone.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "code/constructions/constructions.h"
#include "code/given/given-code.h"
#include "code/given/verdict-text.h"

const Construction code_alone_construction = {
    /* Translators: names a code that is given without any weights. */
    .title = N_("Code Alone"),
    .explanation = N_("The tree of a code that has no weights."),
    .make_joins = take_outside_tree,
    .steps = &given_steps,
};

Code *code_alone_new(const Proposal *proposal, Problem **problem)
{
    AUTO_SHARED Tree *tree = tree_of_proposal(proposal);

    return code_new(proposal->code->weights, &code_alone_construction, proposal->code->conventions,
                    tree, NULL, problem);
}

char *describe_code_alone(const Code *code)
{
    AUTO_SHARED Proposal *proposal = proposal_of_code(code);

    return proposal_describe_verdict(proposal);
}
