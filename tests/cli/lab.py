"""huf check, huf bits and huf codes --code."""

import itertools
import os
import random
import re

from common import VECTORS, FolderTest, codes, huf, main
from student import RENAMED_TEXT, build_tree, encode

DICE = random.Random(2)
INPUTS = [b"abracadabrara", b"abracadabra", b"THIS IS AN EXAMPLE OF A HUFFMAN TREE", b"ab",
          b"0110100", bytes(range(256)) + b"zz", bytes(DICE.choices(b"eeetta \n\xe9", k=5000))]


class Check(FolderTest):
    def check(self, original, *files):
        self.write("original", original)
        names = [self.write(f"{i}.HUF", file).name for i, file in enumerate(files)]
        result = huf("check", *names, "--against", "original")
        lines = [re.split(" {2,}", line) for line in result.stdout.decode().splitlines()]
        self.assertEqual([line[0] for line in lines], names)
        return result.returncode, [line[1:] for line in lines]

    def test_right_answers(self):
        for data in INPUTS:
            self.assertEqual(
                self.check(data, encode(data), encode(data, tree=build_tree(data, True))),
                (0, [["identical", "the same bytes as Ramure’s"],
                     ["right", "it has another optimal tree"]]))

    def test_a_tree_that_is_not_optimal(self):
        self.assertEqual(self.check(b"aaaabc", encode(b"aaaabc", tree=(99, (97, 98)))),
                         (2, [["too long", "it decodes right, but is 3 bits longer than the "
                               "optimum"]]))

    def test_a_renamed_text_that_happens_to_decode_is_doubted(self):
        self.write("a.HUF", RENAMED_TEXT)
        result = huf("check", "a.HUF")
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"looks like plain text", result.stdout)
        self.expect(huf("decompress", "a.HUF"), 0, "huf: “a.HUF” looks like plain text. It happens "
                    "to decode, but is probably not a .HUF file.")
        self.write("b.HUF", encode(b"ab" * 500))  # nearly all of its bytes are the letter U
        self.assertEqual(huf("check", "b.HUF").returncode, 0)

    def test_alone_it_tests_and_writes_nothing(self):
        for prefix, status, word in ("exact", 0, "sound"), ("warn", 2, "doubtful"), \
                                    ("bad", 1, "undecodable"):
            files = [file for file in VECTORS.glob(f"{prefix}-*.HUF") if file.stat().st_size > 0]
            result = huf("check", *files)
            self.assertEqual((result.returncode, result.stdout.count(f"  {word}  ".encode())),
                             (status, len(files)))
        self.assertEqual(os.listdir(), [])


class Bits(FolderTest):
    def fields(self, *arguments):
        result = huf("bits", *arguments)
        rows = re.findall(r"^ *(\d+) +\d+\.\d +(?:[0-9a-f]{2} ?)*  +([01|]+)…? +(.*)$",
                          result.stdout.decode(), re.MULTILINE)
        return result, [(int(bit), bits.replace("|", ""), name) for bit, bits, name in rows]

    def test_the_fields_of_abracadabrara(self):
        _, fields = self.fields("--text", "abracadabrara")
        self.assertEqual(fields[:3], [(0, "010", "padding count: 2"), (3, "0", "inner node"),
                                      (4, "101100001", "leaf a")])
        self.assertEqual("".join(name[8:] for *_, name in fields if "code" in name),
                         "abracadabrara")
        self.assertEqual(int("".join(bits for _, bits, _ in fields), 2), 0x4b0ae4b12c76469cf690)

    def test_each_vector_gets_the_verdict_of_the_decoder(self):
        for vector in VECTORS.glob("*.HUF"):
            result, fields = self.fields(vector)
            self.assertEqual(result.returncode, huf("check", vector).returncode, vector.name)
            if vector.name.startswith("bad"):
                cause = huf("check", vector).stdout.split(b"damaged: ")[1].strip()
                self.assertRegex(result.stdout, rb"It goes wrong at bit \d+.*" + re.escape(cause))
            else:
                self.assertEqual(sum("code" in name for *_, name in fields),
                                 vector.with_suffix(".DEC").stat().st_size)

    def test_a_large_file_says_that_only_its_start_is_shown(self):
        self.write("big.HUF", huf("compress", data=bytes(range(256)) * 1000).stdout)
        self.assertIn(b"Only the start is shown: 65,536 of 256,321 bytes.",
                      huf("bits", "big.HUF").stdout)


def count_readings(bits, words):
    return 1 if not bits else sum(count_readings(bits[len(word):], words)
                                  for word in words if bits.startswith(word))


class TryACode(FolderTest):
    def verdict(self, code, *source):
        self.write("code", code.encode())
        return (codes("--code", "code", *source)["verdict"],
                *huf("codes", "--code", "code", *source).stdout.decode().splitlines()[-2:])

    def test_what_is_assumed_of_the_source_is_said(self):
        self.write("table", b"a 5\nb 3\nTotal 8")
        self.write("code", b"a 0, b 1")
        for form in "text", "json":
            self.expect(huf("codes", "--weights=table", "--code=code", f"--format={form}"), 0,
                        "huf: Line 3 was read as a total.")

    def test_the_worked_examples(self):
        self.write("abc", b"a 10, b 8, c 1")
        self.write("ab", b"a 1, b 1")
        self.assertEqual(self.verdict("a 00, b 01, c 1", "--weights=abc"),
                         ("not-optimal", "Kraft sum 1 · cost 37 bits · optimum 28 bits",
                          "This is a prefix code, but it is not optimal."))
        self.assertEqual(self.verdict("a 0, b 10, c 11", "--weights=abc")[::2],
                         ("optimal",
                          "This code is optimal, and Huffman’s algorithm can build it."))
        self.assertEqual(self.verdict("a 1, b 11", "--weights=ab"),
                         ("not-prefix", "Kraft sum 3/4 · cost 3 bits · optimum 2 bits",
                          "This is not a prefix code: the code of “a” starts that of “b”. "
                          "11 reads as “aa” or as “b”."))
        self.assertIn("No message has two readings", self.verdict("a 0\nb 01", "--weights=ab")[2])
        self.assertEqual(self.verdict(
            "space 000, F 0010, X 00110, P 00111, L 01000, O 01001, U 01010, R 01011, T 0110, "
            "H 0111, I 1000, S 1001, N 1010, M 1011, A 110, E 111",
            "--text", "THIS IS AN EXAMPLE OF A HUFFMAN TREE")[:2],
            ("optimal", "Kraft sum 1 · cost 135 bits · optimum 135 bits"))

    def test_the_ambiguous_string_is_a_shortest_one(self):
        strings = ["".join(bits) for n in range(1, 9) for bits in itertools.product("01", repeat=n)]
        for _ in range(60):
            words = DICE.choices(strings[:24], k=4)
            self.write("code", "\n".join(map(" ".join, zip("abcd", words))).encode())
            found = codes("--text=abcd", "--code=code").get("ambiguous")
            shortest = next((bits for bits in strings if count_readings(bits, words) > 1), None)
            if found:
                self.assertGreater(count_readings(found, words), 1)
            self.assertEqual(shortest and len(shortest),
                             len(found) if found and len(found) < 9 else None, words)

    def test_a_faulty_list(self):
        for code, sentence in [("a 0", "“b” has no code yet."),
                               ("a 0\nz 1", "Line 2: the source has no symbol “z”."),
                               ("a 0\nb 12", "Line 2: “12” is not made of 0s and 1s.")]:
            self.expect(huf("codes", "--text=ab", "--code=-", data=code.encode()), 1,
                        f"huf: {sentence}")


main()
