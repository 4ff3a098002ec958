"""How long huf check takes to name a mistake, and to mark a class."""

import json
import os
import random
import subprocess
import time

from common import HUF
from measuring import row, table
from student import MISTAKES, encode

MEGABYTE = 1000000


def check(*arguments, rounds=3):
    """The best time in ms, the peak memory in MB, and what was found for each file."""
    best = float("inf")
    for _ in range(rounds):
        start = time.perf_counter()
        result = subprocess.run(["/usr/bin/time", "-f", "%M", HUF, "check", "--format=json",
                                 *arguments], capture_output=True, text=True, check=False)
        best = min(best, 1000 * (time.perf_counter() - start))
    return best, int(result.stderr.split()[-1]) / 1024, json.loads(result.stdout)["files"]


def each_mistake(folder, text, size):
    """The times of a right file and of the slowest wrong one, with that one's mistake."""
    data = (text * (size // len(text) + 1))[:size]
    data = data[:-9] + b"\0\xff\r\n" + data[-5:]
    (folder / "a").write_bytes(data)
    right = encode(data)
    times = {}
    for mistake in ["", "cut", *MISTAKES]:
        file = right[:-9] if mistake == "cut" else encode(data, mistake)
        (folder / "a.HUF").write_bytes(file)
        times[mistake], _, (found,) = check(folder / "a.HUF", "--against", folder / "a")
        assert file == right or mistake in ("cut", "no-data:planned") or (
            mistake.partition(":")[0] in [found["cause"], *found["also"]]), found
    slowest = max(times, key=times.get)
    return times[""], times[slowest], slowest


def mistakes(folder, text):
    table("original", "right file, ms", "slowest wrong file, ms", "its mistake",
          "ms for each MB, against 1 MB")
    results = {size: each_mistake(folder, text, size * MEGABYTE) for size in (1, 10)}
    for size, (right, wrong, mistake) in results.items():
        row(f"{size} MB", f"{right:.0f}", f"{wrong:.0f}", f"`{mistake}`",
            f"{wrong / size / results[1][1]:.2f}")


def largest(folder, text):
    original = folder / "large"
    original.write_bytes((text * (1 + (128 << 20) // len(text)))[:128 << 20])
    right = subprocess.check_output([HUF, "-c", original])
    files = {"right": right, "cut short": right[:-9],
             "a flipped bit near its end": right[:-99] + bytes([right[-99] ^ 8]) + right[-98:],
             "written in text mode": right.replace(b"\n", b"\r\n")}
    table("against 128 MiB", "ms", "against the right file", "peak memory, MB")
    results = {}
    for name, file in files.items():
        (folder / "a.HUF").write_bytes(file)
        results[name] = check(folder / "a.HUF", "--against", original)
        assert (results[name][2][0]["verdict"] == "wrong") == (name != "right")
        row(name, f"{results[name][0]:.0f}", f"{results[name][0] / results['right'][0]:.1f}",
            f"{results[name][1]:.0f}")


def write_class(folder, text, share_wrong):
    """200 students with 10 files each, of 0.5 to 5 kB."""
    dice = random.Random(1)
    originals = {f"{number}.txt": text[9000 * number:][:500 * (number + 1)] for number in range(10)}
    os.makedirs(folder / "originals", exist_ok=True)
    for name, data in originals.items():
        (folder / "originals" / name).write_bytes(data)
    for student in range(200):
        os.makedirs(folder / f"class/{student}", exist_ok=True)
        mistake = dice.choice(MISTAKES) if dice.random() < share_wrong else ""
        for name, data in originals.items():
            (folder / f"class/{student}/{name}.HUF").write_bytes(encode(data, mistake, dice=dice))


def whole_class(folder, text):
    table("200 students × 10 files", "wrong files", "ms", "against all right", "peak memory, MB")
    first = None
    for name, share in ("all right", 0), ("each student with a mistake", 1):
        write_class(folder, text, share)
        milliseconds, memory, found = check("-r", folder / "class", "--against",
                                            folder / "originals")
        assert len(found) == 2000
        first = first or milliseconds
        row(name, sum(each["verdict"] == "wrong" for each in found), f"{milliseconds:.0f}",
            f"{milliseconds / first:.1f}", f"{memory:.0f}")


def checking(folder, text):
    mistakes(folder, text)
    largest(folder, text)
    whole_class(folder, text)
