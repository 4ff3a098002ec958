/* Any bytes as the file of a lesson. One that opens must give a code or a problem, and must come
 * back the same once it is saved again. */
#include "fuzz.h"

#include "app/lesson-files/lesson-format.h"
#include "study/report/problem-text.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    g_auto(Setup) setup = {0};
    g_auto(Setup) again = {0};
    AUTO_PROBLEM *problem = NULL;

    g_log_set_always_fatal(G_LOG_LEVEL_CRITICAL | G_LOG_LEVEL_WARNING);

    g_autoptr(GBytes) content = lesson_read((const char *)data, size, "a", NULL, &setup, &problem);
    REQUIRE(!content != !problem);
    if (problem) {
        free(describe_problem(problem));
        return 0;
    }

    g_autoptr(GBytes) saved = lesson_write(&setup, content);
    g_autoptr(GBytes) same = lesson_read(g_bytes_get_data(saved, NULL), g_bytes_get_size(saved),
                                         "a", NULL, &again, &problem);
    REQUIRE(same && g_bytes_equal(same, content));

    g_autoptr(GBytes) saved_again = lesson_write(&again, same);
    REQUIRE(g_bytes_equal(saved, saved_again));

    AUTO_SHARED Code *code =
        setup.source.text ? code_of_source(&setup.source, NULL, &problem) : NULL;
    if (code)
        try_as_message(code, setup.typed.texts[setup.typed.mode]);
    return 0;
}
