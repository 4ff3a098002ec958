"""Times a command, and prints a table."""

import subprocess
import time


def row(*cells):
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def table(*titles):
    print()
    row(*titles)
    row(*["---"] * len(titles))


def timed(command, output=None, rounds=5):
    """The best time in seconds, the peak memory in MB, and the last round's text."""
    best = float("inf")
    for _ in range(rounds):
        if output:
            output.unlink(missing_ok=True)
        start = time.perf_counter()
        result = subprocess.run(["/usr/bin/time", "-f", "%M", *command], capture_output=True,
                                text=True, check=True)
        best = min(best, time.perf_counter() - start)
    return best, int(result.stderr.split()[-1]) / 1024, result.stdout.strip()
