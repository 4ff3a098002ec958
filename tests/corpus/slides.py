"""Each file of the corpus makes a slide that can be read from the back row."""

from common import FolderTest, corpus, export, main
from pdf import fonts, overlaps, words


class Slides(FolderTest):
    def test_no_overlap_and_no_small_text(self):
        for path in corpus():
            with self.subTest(path.name):
                # A presentation on a screen of 1024×768 keeps 60 pixels for its bar.
                self.expect(export("t.pdf", "--size", "1024x708", path))
                self.assertEqual(overlaps(words("t.pdf")[0]), [])
                self.assertGreaterEqual(min(size for _, _, size in fonts("t.pdf")), 18)
                if "germinal" in path.name:
                    leaves = [leaf for text, family, _ in fonts("t.pdf") if "Mono" in family
                              for leaf in text.split()]
                    self.assertGreaterEqual(len(leaves), 24)


main()
