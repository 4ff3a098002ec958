"""Jobs of many files through the window, against the same work in a terminal."""

import os
import random
import shutil
import subprocess
import time

from common import BUILD, HUF
from measuring import row, table

ROUNDS = 9
TAR = ["tar", "-I", f"{HUF} --method checked"]


def write_files(folder, text, count, largest):
    """Pieces of the text, a hundred to a folder."""
    chance = random.Random(1)
    for number in range(count):
        path = folder / f"part{number // 100}" / f"{number}.txt"
        path.parent.mkdir(parents=True, exist_ok=True)
        start = chance.randrange(len(text) - largest)
        path.write_bytes(text[start:start + chance.randrange(largest // 16, largest)])


def in_window(*arguments):
    """The ms that it took, the longest hold of the main loop, and the MB above the idle window."""
    words = subprocess.check_output([BUILD / "tests/bench/bench-jobs", *map(str, arguments)])
    return tuple(map(float, words.split()))


def in_terminal(*command):
    start = time.perf_counter()
    subprocess.run(command, check=True)
    return 1000 * (time.perf_counter() - start)


def remove(*paths):
    subprocess.run(["rm", "-rf", *paths], check=True)


def compare(title, arguments, command, check_and_tidy):
    """By turns, so that a slow moment of the machine falls on both alike."""
    ours, theirs = [], []
    for _ in range(ROUNDS):
        ours.append(in_window(*arguments))
        check_and_tidy()
        theirs.append(in_terminal(*command))
        check_and_tidy()
    best = min(ours)[0]
    row(title, f"{best:.0f}", f"{min(theirs):.0f}", f"{best / min(theirs):.2f}",
        "%.0f" % min(each[1] for each in ours))


def small_files(folder, text):
    source, archive = folder / "Project", folder / "Project.tar.HUF"
    inbox = folder / "inbox"
    write_files(source, text, 9000, 8192)

    def remove_outputs():
        outputs = list(source.glob("*/*.HUF"))
        assert len(outputs) == 9000
        for path in outputs:
            path.unlink()

    def keep_archive():
        subprocess.run([*TAR, "-df", archive, "-C", folder], check=True)
        archive.rename(inbox / archive.name)

    def remove_copy():
        subprocess.run(["diff", "-r", source, inbox / "Project"], check=True)
        remove(inbox / "Project")

    inbox.mkdir()
    table("9,000 small files", "window, ms", "terminal, ms", "ratio", "longest hold, ms")
    compare("each on its own, against `huf -r`", ["compress", source], [HUF, "-qr", source],
            remove_outputs)
    compare("packing, against `tar -c`", ["pack", source],
            [*TAR, "-cf", archive, "-C", folder, "Project"], keep_archive)
    compare("unpacking, against `tar -x`", ["unpack", inbox / archive.name],
            [*TAR, "-xf", inbox / archive.name, "-C", inbox], remove_copy)
    return source, inbox / archive.name


def time_to_stop(operation, path, whole_ms):
    """The worst of three cancels, each of which must leave no hidden file."""
    waits = []
    for share in 0.15, 0.35, 0.55:
        waits.append(in_window(operation, path, int(share * whole_ms))[0])
        assert not list(path.parent.glob(".huf-*"))
        remove(*path.glob("*/*.HUF"))
    return f"{max(waits):.0f}"


def large_folder(title, source):
    archive = source.with_suffix(".tar.HUF")
    packing = in_window("pack", source)
    archive.rename(source.parent / "kept.tar.HUF")
    stop_packing = time_to_stop("pack", source, packing[0])
    archive = (source.parent / "kept.tar.HUF").rename(archive)
    shutil.rmtree(source)
    unpacking = in_window("unpack", archive)
    shutil.rmtree(source)
    row(title, "%.0f, %.0f" % (packing[0], unpacking[0]), "%.0f, %.0f" % (packing[2], unpacking[2]),
        f"{stop_packing}, {time_to_stop('unpack', archive, unpacking[0])}")
    archive.unlink()


def jobs(folder, text):
    source, archive = small_files(folder, text)
    remove(archive.parent)

    table("packing and unpacking", "ms", "MB above the idle window", "from a cancel to the end, ms")
    large_folder("9,000 small files", source)
    write_files(source, text, 100000, 1024)
    large_folder("100,000 files", source)
    source.mkdir()
    with open(source / "large", "wb") as file:
        file.writelines([text] * (2000000000 // len(text) + 1))
    assert os.path.getsize(source / "large") > 2000000000
    large_folder("one file of 2 GB", source)
