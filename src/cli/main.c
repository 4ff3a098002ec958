/* This is the entry point of huf, Ramure's command-line program. It parses the arguments, and runs
 * the command that they name. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/startup.h"

#include <errno.h>

static ExitStatus (*const commands[])(const Arguments *arguments) = {
    [COMMAND_HELP] = run_help,        [COMMAND_VERSION] = run_version,
    [COMMAND_COMPRESS] = run_convert, [COMMAND_DECOMPRESS] = run_convert,
    [COMMAND_TEST] = run_test,        [COMMAND_LIST] = run_list,
    [COMMAND_CHECK] = run_check,      [COMMAND_CODES] = run_codes,
    [COMMAND_BITS] = run_bits,        [COMMAND_COMPARE] = run_compare,
    [COMMAND_TREES] = run_trees,
};

/* A write error, such as a full disk, may show only when the buffered text goes out. */
static ExitStatus flush_output(void)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return EXIT_OK;

    return print_problem(
        &(Problem){PROBLEM_STATUS, .status = HUF_ERROR_WRITE, .report.system_error = errno});
}

int main(int argc, char **argv)
{
    Arguments arguments;

    use_users_language();
    AUTO_FREE char *error = arguments_parse(&arguments, argc, argv);
    if (error) {
        print_message(error);
        print_message(_("Try “huf --help”."));
        return EXIT_ERROR;
    }

    ExitStatus status = commands[arguments.command](&arguments);
    return (int)worse_status(status, flush_output());
}
