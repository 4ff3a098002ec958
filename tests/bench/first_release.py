"""Short inputs, and the size that `best` gives, against the first release."""

import ctypes
import statistics
import subprocess
import time

from common import BUILD, HUF, SOURCE
from measuring import row, table

RELEASE = "37d00de"
SIZES = {"1 KB": 1000, "64 KB": 64000, "1 MB": 1000000}


def build_release(folder):
    """Returns its library and its command."""
    source, build = folder / "release", folder / "release/build"
    source.mkdir()
    archive = subprocess.check_output(["git", "-C", SOURCE, "archive", RELEASE])
    subprocess.run(["tar", "-xC", source], input=archive, check=True)
    for command in (["setup", build, source, "-Dgui=false", "-Dtests=false"],
                    ["compile", "-C", build]):
        subprocess.run(["meson", *command], stdout=subprocess.DEVNULL, check=True)
    return build / "src/huf/libhuf.so", build / "src/cli/huf"


def in_memory(library):
    codec = ctypes.CDLL(str(library))
    output = ctypes.create_string_buffer(2 * max(SIZES.values()))

    def convert(way, data):
        function = (codec.huf_compress_into, codec.huf_decompress_into)[way]
        size = ctypes.c_size_t(len(output))
        arguments = data, ctypes.c_size_t(len(data)), output, ctypes.byref(size), None
        start = time.perf_counter()
        status = function(*arguments)
        seconds = time.perf_counter() - start
        assert status == 0
        return seconds, ctypes.string_at(output, size.value)
    return convert


def as_process(command, folder):
    source, target = folder / "short", folder / "short-output"

    def convert(way, data):
        source.write_bytes(data)
        target.unlink(missing_ok=True)
        start = time.perf_counter()
        subprocess.run([command, ("compress", "decompress")[way], source, "-o", target],
                       stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True)
        return time.perf_counter() - start, target.read_bytes()
    return convert


def time_ratios(new, old, plain, rounds=100):
    """The new time over the old, each way. Both must give the same bytes."""
    packed = old(0, plain)[1]
    ratios = []
    for way, (data, wanted) in enumerate([(plain, packed), (packed, plain)]):
        turns = [(new(way, data), old(way, data)) for _ in range(rounds)]
        assert all(output == wanted for turn in turns for _, output in turn)
        new_time, old_time = (min(seconds for seconds, _ in each) for each in zip(*turns))
        ratios.append(new_time / old_time)
    return ratios


def best_size(command, path):
    return len(subprocess.check_output([command, "compress", "-c", "--method=best", path]))


def first_release(folder, inputs):
    library, command = build_release(folder)
    pairs = {"in memory": (in_memory(BUILD / "src/huf/libhuf.so"), in_memory(library)),
             "huf": (as_process(HUF, folder), as_process(command, folder))}
    table("share of the first release's time", *(f"{name}: {figure}" for name in pairs
                                                 for figure in ("mean", "worst")))
    for name, size in SIZES.items():
        cells = []
        for new, old in pairs.values():
            ways = list(zip(*(time_ratios(new, old, (path.read_bytes() * 2)[:size])
                              for path in inputs.values())))
            cells += ["%.2f, %.2f" % tuple(map(figure, ways))
                      for figure in (statistics.geometric_mean, max)]
        row(name, *cells)

    table("best", *inputs)
    row("bytes more than in the first release",
        *(best_size(HUF, path) - best_size(command, path) for path in inputs.values()))
