"""The command lines of every release still give the same exit status, files and JSON.

Those of ramure that need a display are in window.py.
"""

import contextlib
import functools
import json
import os
import pathlib
import shlex
import struct
import subprocess
import tempfile
import unittest

from common import GTK_VERSION, HUF, PATIENCE, RAMURE, environment, main
from releases import assert_kept, records

SIGNATURES = {b"\x89PNG": "PNG", b"%PDF": "PDF", b"<?xml": "SVG", b"digraph": "dot", b"|": "table"}


# A release's wrong results are no promise. A row has the keys of one, and the right value.
CORRECTIONS = {
    # The file's compressed text was counted among its headers.
    "huf trees --format json text.png": (["output", "file_bits", "rest"], 656),
}


def corrected(line, promised):
    if line in CORRECTIONS:
        (*path, key), value = CORRECTIONS[line]
        functools.reduce(dict.get, path, promised)[key] = value
    return promised


@contextlib.contextmanager
def folder_with(inputs):
    """Works in a new folder that holds the record's files, whose characters stand for bytes."""
    before = os.getcwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        try:
            for name, content in inputs.items():
                pathlib.Path(name).write_bytes(content.encode("latin-1"))
            yield
        finally:
            os.chdir(before)


def identify(content, inputs):
    """Says what an output is, leaving out what may change, such as a drawing or a wording."""
    for name, known in inputs.items():
        if content == known.encode("latin-1"):
            return f"the bytes of {name}"
    if content.startswith(b"\x89HUF\nR"):
        return f"the checked format, method {content[7]}"
    if b"\\begin{" in content:
        return "LaTeX"
    kinds = (kind for start, kind in SIGNATURES.items() if content.startswith(start))
    return next(kinds, "text" if content else "nothing")


def changes(inputs):
    """What became of the folder. It is one string, so that a file too many is a change as well."""
    now = {path.name: path.read_bytes() for path in pathlib.Path().iterdir()}
    notes = [f"{name} is gone" for name in inputs if name not in now]
    notes += [f"{name} holds {identify(content, inputs)}" for name, content in now.items()
              if content.decode("latin-1") != inputs.get(name)]
    return "; ".join(sorted(notes))


def promised_part(report):
    """Labels are for people, and the methods may improve, so only their types are kept."""
    for symbol in report.get("symbols", []):
        symbol["label"] = type(symbol.get("label")).__name__
    for key in {"methods", "references"} & set(report):
        if isinstance(report[key], list) and report[key]:
            report[key] = {row.get("name"): {column: type(row[column]).__name__ for column in row}
                           for row in report[key]}
    return report


def printed(output, line, inputs):
    if output.startswith(b"{"):
        return promised_part(json.loads(output))
    if "csv" in line:
        return output.decode().partition("\n")[0].strip().split(",")
    return identify(output, inputs)


def observe(line, inputs):
    """Runs a command line, which may end with "< FILE", and says what a script would see."""
    command, _, redirected = line.partition(" < ")
    program, *arguments = shlex.split(command)
    env = environment(DISPLAY="", WAYLAND_DISPLAY="")
    with folder_with(inputs):
        feed = ({"input": inputs[redirected].encode("latin-1")} if redirected
                else {"stdin": subprocess.DEVNULL})
        result = subprocess.run([{"huf": HUF, "ramure": RAMURE}[program], *arguments], env=env,
                                capture_output=True, timeout=PATIENCE, check=False, **feed)
        seen = {"status": result.returncode, "files": changes(inputs),
                "output": printed(result.stdout, line, inputs)}
        if {"-q", "--quiet"} & set(arguments):
            seen["silent"] = not result.stderr
        if "--size" in arguments and os.path.exists("out.png"):
            seen["size"] = list(struct.unpack_from(">II", pathlib.Path("out.png").read_bytes(), 16))
    return seen


class Commands(unittest.TestCase):
    def replay(self, name):
        for version, record in records("commands.json"):
            self.assertTrue(record[name])
            for line, promised in record[name].items():
                with self.subTest(line):
                    assert_kept(corrected(line, promised), observe(line, record["inputs"]),
                                version)

    def test_huf(self):
        self.replay("huf")

    @unittest.skipIf(GTK_VERSION == (0,), "this build has no ramure")
    def test_ramure(self):
        self.replay("ramure")


if __name__ == "__main__":
    main()
