"""tiny-huf against the vectors and huf, its care for files, and its build with no help."""

import json
import os
import random
import re
import resource
import shlex
import subprocess

from common import BUILD, METHODS, SOURCE, VECTORS, huf, main, need
from student import encode
from tiny_huf import TinyTest

CODE = (SOURCE / "src/tiny-huf.c").read_text()
MISFIT = "its tree does not fit its data, so it may be damaged"
CHECKED = "it is in the checked format, which only huf and Ramure read"
CAUSES = {
    "bad-byte-on-two-leaves": "a byte is on two leaves of the tree",
    "bad-endless-tree": "the tree is deeper than 255",
    "bad-ends-inside-a-code": "the data ends inside a code",
    "bad-lone-leaf-no-count": "a lone leaf has no bits after it, so its count is lost",
    "bad-padding-not-zero": "the padding is not zero",
    "bad-tree-cut": "the file ends inside its tree",
}


def file_of(bits):
    padding = -(3 + len(bits)) % 8
    return int(f"{padding:03b}{bits}{'0' * padding}", 2).to_bytes((len(bits) + 10) // 8, "big")


def flip(file, bit):
    flipped = bytearray(file)
    flipped[bit // 8] ^= 0x80 >> bit % 8
    return bytes(flipped)


class Format(TinyTest):
    def assert_read_as_by_huf(self, file):
        """Returns the exit status on which the two agree."""
        result = huf("decompress", data=file)
        expected = (result.returncode, None if result.returncode == 1 else result.stdout)
        self.assertEqual(self.convert("decompress", file)[:2], expected, file.hex())
        return result.returncode

    def test_every_vector(self):
        verdicts = set()
        for path in VECTORS.glob("*.HUF"):
            verdict = path.name.split("-")[0]
            verdicts.add(verdict)
            plain = None if verdict == "bad" else path.with_suffix(".DEC").read_bytes()
            status, message = {"exact": (0, ""), "read": (0, ""), "warn": (2, MISFIT),
                               "bad": (1, CAUSES.get(path.stem))}[verdict]
            with self.subTest(path.name):
                self.assertEqual(self.convert("decompress", path.read_bytes()),
                                 (status, plain, message))
                if verdict == "exact":
                    self.assertEqual(self.convert("compress", plain), (0, path.read_bytes(), ""))
        self.assertEqual(verdicts, {"exact", "read", "warn", "bad"})

    def test_it_writes_what_huf_writes(self):
        dice = random.Random(1)
        inputs = [b"", b"\0", b"\1" * 5, b"\xfe" * 6, b"\xff" * 70000, b"\r\n\x1a\0\xff",
                  bytes(range(256)) * 2, dice.randbytes(70000)]
        for _ in range(60):
            # Small counts give many ties, among leaves and inner nodes alike.
            alphabet = dice.sample(range(256), dice.choice([2, 3, 5, 9, 40, 256]))
            most = dice.choice([2, 4, 50])
            data = [byte for byte in alphabet for _ in range(dice.randint(1, most))]
            inputs.append(bytes(dice.sample(data, len(data))))
        for data in inputs:
            self.assertTrue(self.round_trip(data) == huf("compress", data=data).stdout, data[:40])

    def test_it_judges_damage_as_huf_does(self):
        good = encode(b"abracadabrara")
        files = [flip(good, bit) for bit in range(8 * len(good))]
        files += [good[:size] for size in range(len(good))]
        files += [bytes([padding << 5 | 0x1f]) for padding in range(8)]
        self.assertEqual(set(map(self.assert_read_as_by_huf, files)), {0, 1, 2})

    def test_lone_and_unused_leaves(self):
        a, b, c = (f"1{byte:08b}" for byte in b"abc")
        mixed = (1, None, "a lone leaf is followed by both 0s and 1s")
        for bits, expected in [(a + "000", (0, b"aaa", "")), (a + "1" * 20, (0, b"a" * 20, "")),
                               (a + "001", mixed), (a + "10", mixed),
                               (f"0{a}{c}11", (0, b"cc", "")), (f"0{a}{b}", (2, b"", MISFIT)),
                               (f"0{a}0{b}{c}00", (2, b"aa", MISFIT))]:
            self.assertEqual(self.convert("decompress", file_of(bits)), expected)
            self.assert_read_as_by_huf(file_of(bits))

    def test_the_limit_on_depth_is_255(self):
        self.assertEqual(self.convert("decompress", file_of("0" * 255))[2], CAUSES["bad-tree-cut"])
        self.assertEqual(self.convert("decompress", file_of("0" * 256))[2],
                         CAUSES["bad-endless-tree"])

    def test_the_checked_format_is_named(self):
        files = [huf("compress", "--method", method, data=b"abc").stdout for method in METHODS[1:]]
        for file in files + [files[0][:6]] + [flip(files[0], bit) for bit in range(48)]:
            self.assertEqual(self.convert("decompress", file), (1, None, CHECKED))

    def test_the_example_in_its_first_comment(self):
        fields = re.findall(r"^ \*     ([01].*?)   +[a-z]", CODE, re.MULTILINE)
        bits = re.sub(r"\[(.)\]", lambda leaf: f"{ord(leaf[1]):08b}", "".join(fields))
        self.assertEqual("".join(f"{byte:08b}" for byte in self.round_trip(b"aab")),
                         bits.replace(" ", ""))


class Files(TinyTest):
    def test_no_file_is_overwritten_or_removed(self):
        self.write("a", encode(b"first"))
        self.write("b", b"second")
        os.symlink("a", "link")
        os.symlink("nowhere", "dangling")
        for command in "compress", "decompress":
            for target in "a", "./a", "b", "link", "dangling":
                self.expect(self.tiny(command, "a", target), 1, f"{target}: File exists")
        self.assertEqual((self.read("a"), self.read("b")), (encode(b"first"), b"second"))
        self.assert_files("a", "b", "link", "dangling")

    def test_an_input_that_cannot_be_read_leaves_nothing(self):
        for command in "compress", "decompress":
            for name, cause in ("missing", "No such file or directory"), (".", "Is a directory"):
                self.expect(self.tiny(command, name, "out"), 1, f"{name}: {cause}")
                self.assert_files()

    def test_the_input_may_be_a_pipe(self):
        self.expect(self.tiny("compress", "/dev/stdin", "out", input=b"abracadabrara"))
        self.assertEqual(self.read("out"), encode(b"abracadabrara"))

    def test_a_write_or_a_close_that_fails_leaves_nothing(self):
        def limit_file_size():
            resource.setrlimit(resource.RLIMIT_FSIZE, (5, 5))

        # The short output stays in the buffer until the file is closed.
        for data in b"abracadabrara", b"abracadabrara" * 9000:
            for command, content in ("compress", data), ("decompress", encode(data)):
                self.write("in", content)
                # Python ignores SIGXFSZ, and the child must too for its write to fail.
                result = self.tiny(command, "in", "out", preexec_fn=limit_file_size,
                                   restore_signals=False)
                self.expect(result, 1, "out: File too large")
                self.assert_files("in")

    def test_wrong_arguments(self):
        self.write("a", b"a")
        for arguments in [], ["compress", "a"], ["pack", "a", "b"], ["compress", "a", "b", "c"]:
            self.expect(self.tiny(*arguments), 1,
                        "tiny-huf: usage: tiny-huf compress|decompress INPUT OUTPUT")
        self.assert_files("a")


class Alone(TinyTest):
    def compile(self, *flags):
        need("cc")
        self.write("tiny-huf.c", CODE.encode())
        self.expect(subprocess.run(["cc", *flags, "tiny-huf.c"], capture_output=True, check=False))

    def test_it_builds_outside_the_tree_with_no_flag(self):
        self.compile()
        self.program = self.folder / "a.out"
        self.assertEqual(self.round_trip(b"abracadabrara").hex(), "4b0ae4b12c76469cf690")

    def test_it_is_standard_c_and_gives_no_warning(self):
        self.assertLessEqual(set(re.findall(r"#\s*include\s*(\S+)", CODE)), {
            f"<{name}.h>" for name in ("stdbool", "stdint", "stdio", "stdlib", "string")})
        commands = json.loads((BUILD / "compile_commands.json").read_text())
        command = next(each["command"] for each in commands if each["file"].endswith("tiny-huf.c"))
        warnings = [flag for flag in shlex.split(command) if flag.startswith("-W")]
        self.assertIn("-Wconversion", warnings)
        for standard in "c99", "c11":
            self.compile(f"-std={standard}", "-pedantic", "-O2", *warnings)


main()
