#include "base/interrupts.h"

#include "base/memory.h"

#include <signal.h>
#include <stdatomic.h>

static atomic_int caught_signal;

bool signal_is_ignored(int number)
{
    struct sigaction action;

    return sigaction(number, NULL, &action) != 0 || action.sa_handler == SIG_IGN;
}

static void note_signal(int number)
{
    caught_signal = number;
}

void catch_signals(void)
{
    static const int numbers[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU};

    for (size_t i = 0; i < LENGTH_OF(numbers); i++)
        if (!signal_is_ignored(numbers[i]))
            sigaction(numbers[i], &(struct sigaction){.sa_handler = note_signal}, NULL);
    signal(SIGXFSZ, SIG_IGN); /* the write then fails, with a cause to report */
}

bool was_interrupted(void)
{
    return caught_signal != 0;
}

void exit_by_caught_signal(void)
{
    if (caught_signal) {
        signal(caught_signal, SIG_DFL);
        raise(caught_signal);
    }
}

bool cancel_if_interrupted(void *context)
{
    (void)context;
    return was_interrupted();
}
