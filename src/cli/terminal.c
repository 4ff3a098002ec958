#include "cli/terminal.h"

#include "base/i18n.h"
#include "base/interrupts.h"
#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/label.h"
#include "base/text/numbers.h"
#include "base/text/utf8.h"
#include "study/convert/conversion.h"
#include "study/report/problem-text.h"

#include <time.h>
#include <unistd.h>

#define UPDATE_SECONDS 0.25

/* These are escape sequences for the terminal. With wrapping off, a long name cannot spill onto a
 * second line, which CLEAR_LINE would not erase. */
#define CLEAR_LINE "\r\033[K"
#define WRAP_OFF "\033[?7l"
#define WRAP_ON "\033[?7h"

void print_message(const char *sentence)
{
    /* Translators: %s is a message. huf is the name of the program. */
    fprintf(stderr, _("huf: %s\n"), sentence);
}

ExitStatus print_problem(const Problem *problem)
{
    AUTO_FREE char *sentence = problem ? describe_problem_in_terminal(problem) : NULL;

    if (sentence)
        print_message(sentence);
    return problem_exit_status(problem);
}

bool refuse_terminal_input(const char *path)
{
    bool is_terminal = !path && isatty(STDIN_FILENO);

    if (is_terminal)
        print_message(_("Compressed data is not read from a terminal. Name a file, or redirect the "
                        "input."));
    return is_terminal;
}

/* A terminal has one such line. */
static struct {
    const char *name;
    double next_update; /* in seconds */
    bool is_shown;
} progress;

static double seconds_now(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void show_progress(void *context, uint64_t done, uint64_t total)
{
    (void)context;

    double now = seconds_now();
    if (now < progress.next_update)
        return;

    AUTO_FREE char *printable = utf8_printable(progress.name);
    AUTO_FREE char *name = isolate(printable);
    AUTO_FREE char *amount =
        total > 0 ? format_percent(share_of(done, total), 1) : format_bytes(done);
    fprintf(stderr, CLEAR_LINE WRAP_OFF "%s  %s" WRAP_ON, amount, name);
    progress.next_update = now + UPDATE_SECONDS;
    progress.is_shown = true;
}

huf_options progress_begin(const char *path, bool quiet)
{
    huf_options options = HUF_OPTIONS_INIT;

    progress.name = name_or_standard_input(path ? file_name_of(path) : NULL);
    progress.next_update = seconds_now() + UPDATE_SECONDS;
    options.progress = !quiet && isatty(STDERR_FILENO) ? show_progress : NULL;
    options.threads = HUF_EVERY_CORE;
    options.cancelled = cancel_if_interrupted;

    return options;
}

void progress_end(void)
{
    if (progress.is_shown)
        fputs(CLEAR_LINE, stderr);
    progress.is_shown = false;
}
