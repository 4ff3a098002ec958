#include "sources/methods.h"

#include "base/choice.h"
#include "base/i18n.h"

static const struct {
    const char *title;
    const char *purpose;
} method_texts[METHODS] = {
    /* Translators: a compression method, then its purpose. Labs are practical classes. */
    {N_("Classic"), N_("The format of university labs. It cannot notice a flipped bit.")},
    /* Translators: a compression method whose files have checksums. */
    {N_("Checked"), N_("For files that you keep: any damage is noticed.")},
    /* Translators: a compression method with a fixed code, made for French. */
    {N_("Static, French"), N_("For short French texts: a built-in code, and no tree to store.")},
    /* Translators: a compression method with a fixed code, made for English. */
    {N_("Static, English"), N_("For short English texts: a built-in code, and no tree to store.")},
    /* Translators: a compression method whose tree changes as it reads. */
    {N_("Adaptive"), N_("Vitter’s algorithm: the tree learns as it reads. Slow.")},
    {N_("Blocks of 2"), N_("Pairs of bytes, for texts of some pages.")},
    {N_("Blocks of 3"), N_("Three bytes at a time, for whole books.")},
    {N_("Blocks of 4"), N_("Four bytes at a time, for very repetitive data.")},
    /* Translators: a compression method that tries the others. */
    {N_("Best"), N_("Tries each checked method, and keeps the smallest. Slow.")},
};

const char *method_title(huf_method method)
{
    return _(method_texts[method].title);
}

const char *method_purpose(huf_method method)
{
    return _(method_texts[method].purpose);
}

bool method_is_usual(huf_method method)
{
    return method == HUF_METHOD_CLASSIC || method == HUF_METHOD_CHECKED ||
           method == HUF_METHOD_BEST;
}

huf_method method_parse(const char *name, Problem **problem)
{
    const char *names[METHODS + 1] = {NULL};

    for (unsigned method = 0; method < METHODS; method++)
        names[method] = huf_method_name(method);
    return parse_choice("--method", name, names, problem);
}
