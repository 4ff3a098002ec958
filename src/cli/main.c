/* This is the entry point of huf, Ramure's command-line program. It parses the arguments, and runs
 * the command that they name. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "base/startup.h"

#include <errno.h>

static ExitStatus run_command(const Arguments *arguments)
{
    switch (arguments->command) {
    case COMMAND_COMPRESS:
    case COMMAND_DECOMPRESS:
        return run_convert(arguments);
    case COMMAND_TEST:
        return run_test(arguments);
    case COMMAND_LIST:
        return run_list(arguments);
    case COMMAND_CODES:
        return run_codes(arguments);
    case COMMAND_CHECK:
        return run_check(arguments);
    case COMMAND_BITS:
        return run_bits(arguments);
    case COMMAND_COMPARE:
        return run_compare(arguments);
    case COMMAND_TREES:
        return run_trees(arguments);
    case COMMAND_VERSION:
        return run_version();
    default:
        return run_help();
    }
}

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

    ExitStatus status = run_command(&arguments);
    return (int)worse_status(status, flush_output());
}
