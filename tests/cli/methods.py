"""The checked format's methods, and huf compare."""

import gzip
import json
import random

from common import METHODS, SOURCE, FolderTest, codes, huf, main

TEXT = (SOURCE / "tests/kept/original.txt").read_bytes()


class Methods(FolderTest):
    def test_each_goes_through_pipes_and_compare_gives_its_size(self):
        dice = random.Random(3)
        for data in b"", b"a", TEXT, dice.randbytes(3000), bytes(dice.choices(TEXT, k=1100000)):
            report = json.loads(huf("compare", "--format=json", data=data).stdout)
            sizes = {}
            for method in METHODS:
                packed = huf("compress", "--method", method, data=data).stdout
                self.assertTrue(huf("decompress", "-T2", data=packed).stdout == data)
                sizes[method] = len(packed)
            self.assertEqual({each["name"]: each["bytes"] for each in report["methods"]}, sizes)

    def test_compare_says_which_methods_store_the_bytes_raw(self):
        lines = huf("compare", "--text=le codage de huffman").stdout.decode().splitlines()
        self.assertEqual([line.split()[0] for line in lines if "(raw)" in line],
                         ["checked", "adaptive", "blocks-2", "blocks-3", "blocks-4"])

    def test_the_references(self):
        report = json.loads(huf("compare", "--format=json", data=TEXT).stdout)
        sizes = {each["name"]: each["bytes"] for each in report["references"]}
        twice = huf("compress", data=huf("compress", data=TEXT).stdout).stdout
        self.assertEqual((sizes["8-bit"], sizes["classic-twice"], sizes["gzip"]),
                         (len(TEXT), len(twice), len(gzip.compress(TEXT, 6))))
        lines = huf("compare", "--format=csv", "--text=abcdefghijklmnopq").stdout.split()
        self.assertLessEqual({b"fixed,28,17,11", b"macintosh,26,15,11", b"entropy,9,0,9"},
                             set(lines))

    def test_a_table_has_only_its_blocks(self):
        result = huf("compare", "--format=json", "--weights=-", data=b"a .9\nb .1")
        report = json.loads(result.stdout)
        self.assertEqual((report["methods"], [round(mean, 5) for mean in report["block_means"]]),
                         ([], [1, 0.645, 0.53267, 0.49255]))

    def test_a_later_version_or_method_is_refused_by_name(self):
        packed = huf("compress", "--method=checked", data=TEXT).stdout
        for header, words in (b"\2\1", b"in version 2 of"), (b"\1\x2a", b"uses method 42"):
            result = huf("decompress", data=packed[:6] + header + packed[8:])
            self.assertEqual((result.returncode, result.stdout), (1, b""))
            self.assertIn(words, result.stderr)

    def test_the_format_is_recognised_under_any_name(self):
        self.write("original", TEXT)
        self.write("a.bin", huf("compress", "--method=adaptive", data=TEXT).stdout)
        self.assertEqual(codes("a.bin")["symbols"], codes("original")["symbols"])
        self.assertIn(b"  sound  ", huf("check", "a.bin").stdout)
        self.assertIn(b"  right  ", huf("check", "a.bin", "--against=original").stdout)


main()
