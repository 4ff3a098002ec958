"""Measures Ramure against its peers, and prints the figures for docs/performance.md."""

import filecmp
import gzip
import json
import os
import pathlib
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

from checking import checking, write_class
from common import BUILD, HUF, RAMURE, SOURCE
from first_release import first_release
from jobs import jobs
from measuring import row, table, timed
from other_formats import other_formats

BENCH = BUILD / "tests/bench"
CORPUS = pathlib.Path(sys.argv[1])
FRENCH = CORPUS / "books/germinal.latin1.txt"


def speeds(path, *names):
    lines = subprocess.check_output([BENCH / "bench-memory", path, *names], text=True).splitlines()
    return {name: (int(packing), int(unpacking))
            for name, _, packing, unpacking in map(str.split, lines)}


def compressible_inputs(folder):
    headers = sorted(pathlib.Path("/usr/include/linux").glob("*.h"))
    (folder / "headers").write_bytes(b"".join(path.read_bytes() for path in headers))
    return {"French": FRENCH, "English": CORPUS / "books/crime-and-punishment.utf8.txt",
            "Chinese": pathlib.Path("/usr/share/games/fortunes/chinese"),
            "C source": folder / "headers", "kennedy.xls": CORPUS / "canterbury/kennedy.xls",
            "ptt5": CORPUS / "canterbury/ptt5", "bash": pathlib.Path(shutil.which("bash")),
            "font": pathlib.Path("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf")}


def in_memory(folder):
    results = {name: speeds(path) for name, path in compressible_inputs(folder).items()}
    table("against huff0", "mean", "worst")
    for coder in list(results["French"])[1:]:
        ways = [[each[coder][way] / each["huff0"][way] for each in results.values()]
                for way in (0, 1)]
        row(coder, *("%.2f, %.2f" % tuple(map(figure, ways))
                     for figure in (statistics.geometric_mean, min)))

    shown = "huff0", "classic", "classic-2", "checked", "best", "best-2"
    (folder / "noise").write_bytes(random.Random(1).randbytes(8000000))
    table("MB/s", *shown)
    for name, each in {**results, "noise": speeds(folder / "noise", *shown)}.items():
        row(name, *("%d, %d" % each[coder] for coder in shown))

    # In runs of one letter, a cursor that starts out of step never comes back.
    (folder / "runs").write_bytes(b"".join(bytes([c]) * 6400000 for c in b"abcde"))
    (folder / "even").write_bytes(bytes(random.Random(1).choices(b"aaaabbbbccccdefg", k=999999)))
    table("codes that do not fall in step", "MB/s", "against one cursor")
    for name in "runs", "even", "noise":
        each = speeds(folder / name, "classic", "one-cursor")
        row(name, each["classic"][1], f"{each['classic'][1] / each['one-cursor'][1]:.2f}")


def methods(folder):
    """The static tables were counted from the novels, and from none of these but the first."""
    latin = folder / "guide"
    guide = SOURCE / "docs/classroom.fr.md"
    latin.write_bytes(guide.read_text().replace("’", "'").encode("latin-1", "ignore"))
    inputs = {"Germinal": FRENCH, "French guide": guide, "the same in Latin-1": latin,
              **{name: CORPUS / "canterbury" / name for name in ("alice29.txt", "lcet10.txt")}}
    shares = {}
    for path in inputs.values():
        report = json.loads(subprocess.check_output([HUF, "compare", "--format=json", path]))
        for each in report["methods"] + report["references"][-1:]:
            shares.setdefault(each["name"], []).append(100 * each["bytes"] / path.stat().st_size)
    table("% of the original", *inputs)
    for name, each in shares.items():
        row(name, *(f"{share:.1f}" for share in each))


def write_french(path, size):
    text = FRENCH.read_bytes()
    with open(path, "wb") as file:
        for _ in range(size // len(text) + 1):
            file.write(text)
        file.truncate(size)


def there_and_back(plain, *options, rounds=5):
    packed, decoded = plain.with_suffix(".HUF"), plain.with_suffix(".DEC")
    results = (timed([HUF, "compress", *options, plain], packed, rounds),
               timed([HUF, "decompress", *options[:1], packed], decoded, rounds))
    assert filecmp.cmp(plain, decoded, shallow=False)
    packed.unlink()
    decoded.unlink()
    return [each[0] for each in results], max(each[1] for each in results)


def whole_process(folder):
    plain = folder / "a"
    write_french(plain, 200000000)
    packing = timed(["pigz", "-H", "-k", plain], folder / "a.gz")[0]
    pigz = packing, timed(["pigz", "-d", "-k", folder / "a.gz"], plain)[0]

    # By turns, so that a slow moment of the machine falls on all alike.
    copies = []
    runs = {options: [] for options in ("-T0", "-T1", "-T6", "-T0 --method=checked",
                                        "-T0 --method=best")}
    for _ in range(12):
        copies.append(timed(["cp", plain, folder / "copy"], folder / "copy", rounds=1)[0])
        for options, each in runs.items():
            each.append(there_and_back(plain, *options.split(), rounds=1))

    table("200 MB on tmpfs", "seconds", "times faster than pigz", "times the time of cp", "peak MB")
    row("cp", "%.2f" % min(copies), "", "", "")
    row("pigz -H, pigz -d", "%.2f, %.2f" % pigz, "", "", "")
    for options, each in runs.items():
        times = [min(seconds[way] for seconds, _ in each) for way in (0, 1)]
        row("huf " + options, "%.2f, %.2f" % tuple(times),
            "%.1f, %.1f" % (pigz[0] / times[0], pigz[1] / times[1]),
            "%.1f, %.1f" % (times[0] / min(copies), times[1] / min(copies)),
            "%.0f" % max(memory for _, memory in each))
    write_french(plain, 2000000000)
    times, memory = there_and_back(plain, "-T0", rounds=2)
    row("huf -T0, 2 GB", "%.2f, %.2f" % tuple(times), "", "", f"{memory:.0f}")


def peak_memory(folder):
    """Six threads are the most. Long runs between other data spread the decoder's output widest."""
    chance = random.Random(1)
    (folder / "sparse").write_bytes(b"".join(
        bytes(chance.randrange(500000)) + chance.randbytes(chance.randrange(9000))
        for _ in range(800)))
    (folder / "varied").write_bytes(pathlib.Path(shutil.which("bash")).read_bytes() * 40)
    names = "classic", "checked", "best"
    table("peak MB with six threads", *names)
    for title, path in ("mostly zeros", folder / "sparse"), ("bash", folder / "varied"):
        row(title, *("%.0f" % there_and_back(path, "-T6", f"--method={name}", rounds=1)[1]
                     for name in names))

    table("peak MB for a message of 4 MiB", "text", "json")
    for title, data in ("French", FRENCH.read_bytes() * 5), ("noise", chance.randbytes(1 << 22)):
        (folder / "message").write_bytes(data[:1 << 22])
        row(title, *("%.0f" % timed([HUF, "codes", folder / "message", "--show=message",
                                     f"--format={form}"], rounds=1)[1]
                     for form in ("text", "json")))


def write_gigabyte(folder):
    write_french(folder / "a", 1000000000)
    return folder / "a"


def cancelling(folder):
    gigabyte = write_gigabyte(folder)
    table("from a cancel to the end of huf", "longest of 9, ms")
    for method in "classic", "adaptive", "best":
        waits = []
        for turn in range(9):
            with subprocess.Popen([HUF, "compress", "--method", method, gigabyte]) as process:
                time.sleep(0.1 + turn / 29)
                start = time.perf_counter()
                process.terminate()
            waits.append(time.perf_counter() - start)
            assert process.returncode < 0
        row(method, f"{1000 * max(waits):.0f}")


def window(folder):
    gigabyte = write_gigabyte(folder)
    turns = [[timed([BENCH / "bench-window", *file], rounds=1)[0] for file in ([], [FRENCH])]
             for _ in range(15)]
    bare, small = map(min, zip(*turns))
    large, _, busy = timed([BENCH / "bench-window", gigabyte], rounds=3)
    frames = timed([BENCH / "bench-frames", CORPUS / "canterbury/kennedy.xls"], rounds=1)[2]
    table("the window", "ms")
    row("launch of a bare GTK window", f"{1000 * bare:.0f}")
    row("launch to the tree of 1 MB", f"{1000 * small:.0f}")
    row("launch to the tree of 1 GB", f"{1000 * large:.0f}")
    row("the longest that it is busy meanwhile", busy)
    row("a frame while zooming 256 leaves at 1920×1080: median, longest", frames.replace(" ", ", "))


def changes(folder):
    """Each kind of change counts with the slowest of its five turns."""
    lines = subprocess.check_output([BENCH / "bench-changes", write_gigabyte(folder)], text=True)
    worst = {}
    for name, ms, size in (line.split("\t") for line in lines.splitlines()):
        worst[name] = tuple(map(max, worst.get(name, (0, 0)), (float(ms), int(size))))
    table("with a file of 1 GB", "ms", "share of opening it", "share of 50 ms", "bytes read")
    for name, (ms, size) in worst.items():
        row(name, f"{ms:.0f}", f"{ms / worst['opening it'][0]:.3f}", f"{ms / 50:.2f}", size)


def write_limits(folder):
    """An input at each limit of docs/limits.md."""
    rows = [f"symbol-number-is-{i:06} {1 + i * 7919 % 100003}" for i in range(65536)]
    (folder / "table").write_text("\n".join(rows))
    (folder / "line").write_text(", ".join(rows))
    (folder / "leaves").write_text("\n".join(rows[:4096]))
    (folder / "proposal").write_text("\n".join(rows[:512]))
    (folder / "text").write_text(FRENCH.read_text("latin-1")[:125000])
    (folder / "noise").write_bytes(random.Random(1).randbytes(4000000))
    (folder / "trees.gz").write_bytes(gzip.compress(b"aab") * 500000)
    shutil.rmtree(folder / "files", ignore_errors=True)
    (folder / "files").mkdir()
    for i in range(10000):
        (folder / "files" / f"{i}.txt").write_text(rows[i])


def busy(folder):
    """Each step counts with the best of three runs, and each case with its worst step."""
    runs = []
    write_class(folder, FRENCH.read_bytes(), 0.5)
    for _ in range(3):
        write_limits(folder)
        lines = subprocess.check_output([BENCH / "bench-busy", folder], text=True).splitlines()
        runs.append([line.split("\t") for line in lines])
    worst = {}
    for same_step in zip(*runs):
        case, step, _ = same_step[0]
        hold = min(int(each[2]) for each in same_step)
        worst[case] = max(worst.get(case, (0, "")), (hold, step))
    table("the main loop, with", "longest hold, ms", "share of 100 ms", "at")
    for case, (hold, step) in worst.items():
        row(case, hold, f"{hold / 100:.2f}", step)


def stopping(folder):
    write_limits(folder)
    table("work", "whole, ms", "from a cancel to its end, ms", "share of 200 ms")
    for line in subprocess.check_output([BENCH / "bench-stopping", FRENCH, folder / "noise"],
                                        text=True).splitlines():
        name, whole, wait = line.split("\t")
        row(name, whole, wait, f"{int(wait) / 200:.2f}")


def digits(folder):
    """Decoding nothing makes the whole code, and spends no time on printing it."""
    blocks = random.Random(1).sample(range(1 << 24), 1000000)
    path = folder / "blocks"
    path.write_bytes(b"".join(block.to_bytes(3, "big") * (1 + 1000 // (1 + place % 5000))
                              for place, block in enumerate(blocks)))
    choices = ["--arity=2", "--arity=3", "--arity=10", "--rule=shannon-fano"]
    turns = [[timed([HUF, "codes", path, "--block=3", "--decode=", each], rounds=1)[0]
              for each in choices] for _ in range(5)]
    times = list(map(min, zip(*turns)))
    table("a million symbols", "ms", "against binary")
    for choice, seconds in zip(choices, times):
        row(f"`{choice}`", f"{1000 * seconds:.0f}", f"{seconds / times[0]:.2f}")


def lesson(folder):
    """The whole lesson as a PDF, against the one page of its tree."""
    sources = {"a sentence": ["--text", "les chaussettes de l'archiduchesse sèche"],
               "a novel": [FRENCH]}
    table("source", "lesson, ms", "against its tree")
    for name, source in sources.items():
        whole, tree = (timed([RAMURE, "--export", folder / "a.pdf", "--view", view, *source])[0]
                       for view in ("lesson", "tree"))
        row(name, f"{1000 * whole:.0f}", f"{whole / tree:.1f}")


PARTS = {
    "memory": in_memory,
    "release": lambda folder: first_release(folder, compressible_inputs(folder)),
    "process": whole_process,
    "peak": peak_memory,
    "cancel": cancelling,
    "sizes": methods,
    "others": lambda folder: other_formats(
        folder, FRENCH.read_bytes()[:1000000],
        (CORPUS / "canterbury/kennedy.xls").read_bytes()[:1000000]),
    "checking": lambda folder: checking(folder, FRENCH.read_bytes()),
    "digits": digits,
    "lesson": lesson,
    "window": window,
    "changes": changes,
    "jobs": lambda folder: jobs(folder, FRENCH.read_bytes()),
    "busy": busy,
    "stopping": stopping,
}

for part in [PARTS[name] for name in sys.argv[2:] or PARTS]:
    with tempfile.TemporaryDirectory(dir=os.environ.get("RAMURE_TMPFS", "/dev/shm")) as scratch:
        part(pathlib.Path(scratch))
