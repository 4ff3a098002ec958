"""This build of libhuf has the symbols of every release, and huf.h still suits their programs.

abi.py compares the layouts. It cannot see macros, an enum that no function names, or the const of a
const void *.
"""

import pathlib
import subprocess
import tempfile
import unittest
from xml.etree import ElementTree

from common import BUILD, SOURCE, main, need
from releases import assert_kept, records, releases


def preprocess(source, *flags):
    return subprocess.check_output(["cc", "-E", *flags, source / "src/huf/huf.h"], text=True)


def macros(source):
    names = (line.split()[1].split("(")[0] for line in preprocess(source, "-dM").splitlines())
    return sorted(name for name in names if name.startswith("HUF_"))


def evaluate(source, expressions):
    """The value of each C expression, in a program that includes the header."""
    lines = "".join(f'printf("%lld\\n", (long long)({each}));\n' for each in expressions)
    program = f"#include <huf.h>\n#include <stdio.h>\nint main(void)\n{{\n{lines}}}\n"
    with tempfile.TemporaryDirectory() as folder:
        path = pathlib.Path(folder, "values")
        subprocess.run(["cc", "-I", source / "src/huf", "-x", "c", "-", "-o", path], input=program,
                       text=True, check=True)
        return dict(zip(expressions, map(int, subprocess.check_output([path]).split())))


class Library(unittest.TestCase):
    def test_symbols(self):
        need("nm")
        exported = subprocess.check_output(
            ["nm", "--dynamic", "--defined-only", BUILD / "src/huf/libhuf.so"], text=True).split()
        for release in releases():
            symbols = ElementTree.parse(release / "libhuf.abi").iter("elf-symbol")
            assert_kept({each.get("name"): True for each in symbols},
                        dict.fromkeys(exported, True), release.name)

    def test_declarations(self):
        """C lets a function be declared twice only if the types agree."""
        need("cc")
        for version, record in records("header.json"):
            self.assertTrue(record["declarations"])
            result = subprocess.run(
                ["cc", "-I", SOURCE / "src/huf", "-fsyntax-only", "-Werror", "-x", "c", "-"],
                input="\n".join(["#include <huf.h>", *record["declarations"]]), text=True,
                capture_output=True, check=False)
            self.assertEqual(result.returncode, 0, f"since {version}:\n{result.stderr}")

    def test_constants(self):
        need("cc")
        for version, record in records("header.json"):
            assert_kept(dict.fromkeys(record["macros"], True), dict.fromkeys(macros(SOURCE), True),
                        version)
            assert_kept(record["values"], evaluate(SOURCE, record["values"]), version)


if __name__ == "__main__":
    main()
