"""Real files of other courses and of other programs give their known answers."""

import collections
import csv
import hashlib
import os
import pathlib
import unittest

from common import huf, main
from foreign import trees

OTHERS = pathlib.Path(os.environ["RAMURE_CORPUS"]).parent / "others"


def rows_of(name):
    with open(OTHERS / name, encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    assert rows
    return rows


class Others(unittest.TestCase):
    def test_what_each_course_file_holds(self):
        for row in rows_of("EXPECTED-contents.tsv"):
            with self.subTest(row["file"]):
                result = huf("decompress", "-c", OTHERS / row["file"])
                self.assertEqual((result.returncode, hashlib.sha256(result.stdout).hexdigest()),
                                 (0, row["sha256"]))
                self.assertIn(row["file"].split("/")[0].title().encode(), result.stderr)
                if len(result.stdout) < 20000:
                    self.assertEqual(huf("bits", OTHERS / row["file"]).returncode, 0)
                self.assertIn(b"  right  ", huf("check", OTHERS / row["file"], "--against", "-",
                                                data=result.stdout).stdout)

    def test_the_sums_of_each_kind_of_tree(self):
        wanted = collections.defaultdict(collections.Counter)
        for row in rows_of("EXPECTED-trees.tsv"):
            wanted[row["file"]].update({(row["kind"], key): int(row[key])
                                        for key in ("total", "bits")})
        for name, sums in wanted.items():
            found = collections.Counter()
            for tree in trees((OTHERS / name).read_bytes())["trees"]:
                if tree["kind"] != "code-length":
                    found.update({(tree["kind"], key): tree[key] for key in ("total", "bits")})
            self.assertEqual(+found, +sums, name)

    def test_one_photo_in_full(self):
        keys = "kind", "leaves", "used", "total", "bits", "optimal_bits"
        self.assertEqual([tuple(map(tree.get, keys))
                          for tree in trees((OTHERS / "jpeg/testorig.jpg").read_bytes())["trees"]],
                         [("dc", 12, 9, 600, 1856, 1811), ("ac", 162, 37, 5688, 18998, 18928),
                          ("dc", 12, 7, 300, 914, 795), ("ac", 162, 26, 1513, 4909, 4741)])

    def test_what_is_only_named(self):
        for command, name, words in [
            ("trees", "arithmetic.jpg", "arithmetic"), ("trees", "encrypted.zip", "is encrypted"),
            ("-dc", "empty.hbt", "Purdue"), ("-dc", "gophers.hbt", "Purdue"),
            ("-dc", "santa-cruz.huf", "Santa Cruz"),
        ]:
            result = huf(command, data=(OTHERS / "named-only" / name).read_bytes())
            self.assertEqual((result.returncode, result.stdout), (1, b""))
            self.assertIn(words, result.stderr.decode())


main()
