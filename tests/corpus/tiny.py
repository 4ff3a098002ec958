"""tiny-huf gives the expected bytes for each file of the corpus, and gets the file back."""

import hashlib

from common import corpus, main
from tiny_huf import TinyTest


class Corpus(TinyTest):
    def test_every_file(self):
        for path, row in corpus().items():
            with self.subTest(row["file"]):
                packed = self.round_trip(path.read_bytes())
                self.assertEqual((len(packed), hashlib.sha256(packed).hexdigest()),
                                 (int(row["classic_bytes"]), row["classic_sha256"]))


main()
