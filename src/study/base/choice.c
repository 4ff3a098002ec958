#include "study/base/choice.h"

#include "study/base/i18n.h"
#include "study/base/memory.h"
#include "study/convert/status-text.h"

#include <string.h>

unsigned parse_choice(const char *option, const char *value, const char *const *names,
                      char **problem)
{
    for (unsigned i = 0; names[i]; i++)
        if (strcmp(value, names[i]) == 0)
            return i;

    StringBuilder builder;
    FILE *out = string_builder_open(&builder);
    for (size_t i = 0; names[i]; i++)
        fprintf(out, "%s%s", i > 0 ? ", " : "", names[i]);

    AUTO_FREE char *list = string_builder_close(&builder);
    AUTO_FREE char *quoted = quote_name(value);
    *problem = format(_("%s is not a value of %s. Choose among: %s."), quoted, option, list);
    return 0;
}
