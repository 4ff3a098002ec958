"""What all the Python tests share. Meson passes the paths in the environment."""

import csv
import fcntl
import json
import os
import pathlib
import shutil
import signal
import subprocess
import sys
import tempfile
import time
import unittest

SOURCE = pathlib.Path(__file__).resolve().parents[2]
VECTORS = SOURCE / "tests" / "vectors"
BUILD = pathlib.Path(os.environ.get("RAMURE_BUILD", SOURCE / "build")).resolve()
HUF = str(BUILD / "src/cli/huf")
RAMURE = str(BUILD / "src/app/ramure")
GTK_PREFIX = os.environ.get("RAMURE_GTK_PREFIX")  # None for the system's GTK
GTK_VERSION = tuple(map(int, os.environ.get("RAMURE_GTK_VERSION", "4.8").split(".")))

METHODS = ["classic", "checked", "static-fr", "static-en", "adaptive", "blocks-2", "blocks-3",
           "blocks-4", "best"]

# Long, because it only bounds a failure: a test that passes never waits this out.
PATIENCE = int(os.environ.get("RAMURE_PATIENCE", 60))


def missing(what):
    """Skips a test that lacks a tool, or fails it where every tool must be there."""
    if os.environ.get("RAMURE_REQUIRE_TOOLS"):
        raise AssertionError(f"{what} is not installed")
    raise unittest.SkipTest(f"{what} is not installed; ./run --test installs it")


def need(*programs):
    for program in programs:
        if not shutil.which(program):
            missing(program)


def environment(language="en", **extra):
    name = {"en": "en_US.UTF-8", "fr": "fr_FR.UTF-8"}[language]
    locales = BUILD / "tests" / "locales"
    if not (locales / name / "LC_NUMERIC").exists():
        missing("the source of the locales")
    variables = dict(os.environ, LOCPATH=str(locales), LC_ALL=name, **extra)
    variables.pop("LANGUAGE", None)
    if "RAMURE_PRELOAD" in variables:
        variables["LD_PRELOAD"] = variables["RAMURE_PRELOAD"]
    return variables


def huf(*arguments, data=b"", language="en", **options):
    options.setdefault("stdout", subprocess.PIPE)
    if "stdin" not in options:
        options["input"] = data
    return subprocess.run([HUF, *arguments], stderr=subprocess.PIPE, env=environment(language),
                          timeout=PATIENCE, check=False, **options)


def codes(*arguments, **options):
    """What huf codes reports, with the code of each symbol under "codes"."""
    result = huf("codes", "--format", "json", *arguments, **options)
    assert result.returncode == 0, result.stderr.decode()
    report = json.loads(result.stdout)
    report["codes"] = {each["symbol"]: each["code"] for each in report["symbols"]}
    return report


def export(*arguments, language="en", **options):
    """Runs ramure --export, with no display."""
    env = environment(language, G_DEBUG="fatal-warnings", DISPLAY="", WAYLAND_DISPLAY="")
    return subprocess.run([RAMURE, "--export", *arguments], capture_output=True, env=env,
                          timeout=PATIENCE, check=False, **options)


def corpus():
    """The rows of the corpus's EXPECTED.tsv, by the path of their file."""
    folder = pathlib.Path(os.environ["RAMURE_CORPUS"])
    with open(folder / "EXPECTED.tsv", encoding="utf-8") as table:
        rows = {folder / row["file"]: row for row in csv.DictReader(table, delimiter="\t")}
    assert rows
    return rows


def wait_for(condition, what):
    """Polls until the condition gives something true, and returns that."""
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        if time.monotonic() > deadline:
            raise AssertionError(f"Timed out waiting for {what() if callable(what) else what}")
        time.sleep(0.03)
    return result


class Lease:
    """What Samba holds on a file that a client has open."""

    def __init__(self, path):
        signal.signal(signal.SIGIO, signal.SIG_IGN)  # or being asked for it would end the tests
        self.file = open(path, "rb")
        fcntl.fcntl(self.file, fcntl.F_SETLEASE, fcntl.F_WRLCK)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.file.close()

    def wait_until_wanted(self):
        wait_for(lambda: fcntl.fcntl(self.file, fcntl.F_GETLEASE) != fcntl.F_WRLCK, "a reader")


class FolderTest(unittest.TestCase):
    """Each test runs in an empty folder of its own."""

    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        self.folder = pathlib.Path(folder.name)
        os.chdir(self.folder)

    def write(self, name, content):
        path = self.folder / name
        path.write_bytes(content)
        return path

    def read(self, name):
        return (self.folder / name).read_bytes()

    def expect(self, result, status=0, *lines):
        """Checks a command's exit status, and all that it said on standard error."""
        self.assertEqual((result.returncode, result.stderr.decode().splitlines()),
                         (status, list(lines)))

    def assert_files(self, *names):
        self.assertEqual(sorted(os.listdir(self.folder)), sorted(names))


def main():
    result = unittest.main(exit=False, verbosity=2, warnings=False).result
    if not result.wasSuccessful() or not (result.testsRun or result.skipped):
        sys.exit(1)
    sys.exit(77 if len(result.skipped) >= result.testsRun else 0)
