"""Each file of the corpus compresses to the expected bytes, and comes back whole."""

import hashlib
import json

from common import FolderTest, corpus, huf, main


class Corpus(FolderTest):
    def test_every_file(self):
        for path, row in corpus().items():
            with self.subTest(row["file"]):
                self.expect(huf("compress", "-f", path, "-o", "a.HUF"))
                self.expect(huf("decompress", "-f", "a.HUF"))
                self.assertEqual(hashlib.sha256(self.read("a.HUF")).hexdigest(),
                                 row["classic_sha256"])
                self.assertTrue(self.read("a.DEC") == path.read_bytes())

    def test_the_figures_of_germinal(self):
        path = next(path for path in corpus() if "germinal" in path.name)
        report = json.loads(huf("codes", "--format", "json", path).stdout)
        self.assertEqual((len(report["symbols"]), max(len(s["code"]) for s in report["symbols"]),
                          round(report["entropy"], 4), round(report["mean_length"], 4)),
                         (105, 20, 4.5295, 4.5534))
        once = huf("compress", "-c", path).stdout
        self.assertEqual((len(once), len(huf("compress", data=once).stdout)), (595725, 587333))


main()
