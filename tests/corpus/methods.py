"""Every method on the corpus."""

import subprocess
import sys

from common import METHODS, SOURCE, FolderTest, corpus, huf, main


class Methods(FolderTest):
    def test_round_trips_and_sizes(self):
        for path in corpus():
            sizes = {}
            for method in METHODS:
                packed = huf("compress", "-c", "--method", method, path).stdout
                self.assertTrue(huf("decompress", data=packed).stdout == path.read_bytes())
                sizes[method] = len(packed)
            if path.parent.name == "books":
                self.assertLess(sizes["adaptive"], 1.01 * sizes["classic"])
            if "germinal" in path.name:
                self.assertLessEqual(sizes["best"], 495000)

    def test_the_static_tables_are_what_their_script_counts(self):
        books = next(path.parent for path in corpus() if path.parent.name == "books")
        made = subprocess.check_output(
            [sys.executable, SOURCE / "src/huf/formats/count-static-tables.py", books])
        self.assertEqual(made, (SOURCE / "src/huf/formats/static-tables.c").read_bytes())


main()
