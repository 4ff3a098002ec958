"""libhuf keeps the functions and types of every release.

abidiff needs full debugging data, and Debian's compiler to spell types as the records do. So this
builds its own library, and is a step of .ci/run rather than a test of each build.
"""

import ctypes
import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import unittest
from xml.etree import ElementTree

from common import SOURCE, FolderTest, main, need
from releases import releases

# The caller allocates these two and gives their size, and the library allocates huf_node.
SIZED_STRUCTS = ("huf_options", "huf_report")
GROWING_STRUCTS = (*SIZED_STRUCTS, "huf_node")
OFFSET = "layout-offset-in-bits"


def build_library(source, build):
    env = {name: value for name, value in os.environ.items()
           if name not in ("CC", "CFLAGS", "LDFLAGS")}
    for command in (["setup", build, source, "-Dgui=false", "-Dtests=false", "-Ddebug=true",
                     "-Doptimization=0"], ["compile", "-C", build, "huf:shared_library"]):
        result = subprocess.run(["meson", *command], env=env, capture_output=True, text=True,
                                check=False)
        assert result.returncode == 0, result.stdout + result.stderr
    return build / "src/huf/libhuf.so"


def describe(source, library):
    """The library's interface, as abidw writes it, with no path and no private type."""
    header = source / "src/huf/huf.h"
    # Given the header itself, abidw 2.2 takes its structs for private ones.
    with tempfile.TemporaryDirectory() as public:
        shutil.copy(header, public)
        text = subprocess.check_output(
            ["abidw", "--headers-dir", public, "--drop-private-types", "--drop-undefined-syms",
             "--exported-interfaces-only", "--no-architecture", "--no-corpus-path",
             "--no-comp-dir-path", "--no-elf-needed", "--no-parameter-names", "--no-show-locs",
             "--short-locs", library], text=True)

    # Without type data, abidiff would compare the names of the symbols alone, and pass.
    abi = ElementTree.fromstring(text)
    described = {each.get("name") for tag in ("function-decl", "class-decl", "enum-decl")
                 for each in abi.iter(tag) if len(each)}
    wanted = {each.get("name") for each in abi.iterfind("elf-function-symbols/elf-symbol")}
    wanted.update(re.findall(r"^} (huf_\w+);", header.read_text(), re.MULTILINE))
    assert wanted and wanted <= described, f"no type data for {sorted(wanted - described)}"
    return text


def definitions(abi, tag, name):
    return [each for each in abi.iter(tag) if each.get("name") == name and len(each)]


def remove_additions(current, released):
    """abidiff's own rule for members added at the end would hide other changes to that struct."""
    for name in GROWING_STRUCTS:
        old = definitions(released, "class-decl", name)[0]
        size = int(old.get("size-in-bits"))
        # A member in the old padding would not show in struct_size, and would hold anything.
        first_free = size if name in SIZED_STRUCTS else int(old[-1].get(OFFSET)) + 1
        for new in definitions(current, "class-decl", name):
            added = [member for member in new[len(old):] if int(member.get(OFFSET)) >= first_free]
            for member in added:
                new.remove(member)
                new.set("size-in-bits", str(size))
    for old in released.iter("enum-decl"):
        known = {each.get("name") for each in old}
        for new in definitions(current, "enum-decl", old.get("name")):
            new[:] = [each for each in new if each.get("name") in known]


class Library(FolderTest):
    @classmethod
    def setUpClass(cls):
        if ctypes.sizeof(ctypes.c_void_p) != 8:
            raise unittest.SkipTest("the records are those of a 64-bit processor")
        need("meson", "abidw", "abidiff")
        build = tempfile.TemporaryDirectory()
        cls.addClassCleanup(build.cleanup)
        cls.library = build_library(SOURCE, pathlib.Path(build.name))

    def test_functions_and_types(self):
        for release in releases():
            current = ElementTree.fromstring(describe(SOURCE, self.library))
            remove_additions(current, ElementTree.parse(release / "libhuf.abi"))
            self.write("current.abi", ElementTree.tostring(current))
            # A new name for a member or a type is harmless to a binary, but not to its source.
            result = subprocess.run(["abidiff", "--no-default-suppression", "--no-added-syms",
                                     "--harmless", release / "libhuf.abi", "current.abi"],
                                    capture_output=True, text=True, check=False)
            self.assertEqual(result.returncode, 0,
                             f"since {release.name}:\n{result.stdout}{result.stderr}")

    def test_structs_of_a_released_size_are_accepted_and_not_overrun(self):
        beyond = b"\xa5" * 256

        def blank_struct(abi, name):
            size = int(definitions(abi, "class-decl", name)[0].get("size-in-bits")) // 8
            content = bytes(ctypes.c_size_t(size)).ljust(size, b"\0") + beyond
            return ctypes.create_string_buffer(content, len(content))

        library = ctypes.CDLL(str(self.library))
        for release in releases():
            abi = ElementTree.parse(release / "libhuf.abi")
            options, report = (blank_struct(abi, name) for name in SIZED_STRUCTS)
            self.write("a", b"abracadabrara")
            status = library.huf_compress_file(b"a", release.name.encode(), options, report)
            self.assertEqual((status, report.raw[-len(beyond):]), (0, beyond))
            self.assertEqual(self.read(release.name).hex(), "4b0ae4b12c76469cf690")


if __name__ == "__main__":
    main()
