/* Declares the commands of huf. Each prints its own output and messages, and returns the program's
 * exit status. */
#pragma once

#include "cli/arguments.h"
#include "cli/terminal.h"

/* Runs both `huf compress` and `huf decompress`. */
ExitStatus run_convert(const Arguments *arguments);

/* These are gzip's -t and -l. */
ExitStatus run_test(const Arguments *arguments);
ExitStatus run_list(const Arguments *arguments);

ExitStatus run_codes(const Arguments *arguments);
ExitStatus run_check(const Arguments *arguments);
ExitStatus run_bits(const Arguments *arguments);
ExitStatus run_compare(const Arguments *arguments);
ExitStatus run_trees(const Arguments *arguments);
ExitStatus run_help(const Arguments *arguments);
ExitStatus run_version(const Arguments *arguments);
