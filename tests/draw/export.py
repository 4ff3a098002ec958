"""ramure --export, with no display."""

import collections
import fcntl
import gzip
import json
import os
import re
import resource
import signal
import string
import struct
import threading
from xml.etree import ElementTree

from common import FolderTest, codes, export, huf, main
from drawings import (LEAF, assert_shows_comparison, assert_shows_histogram, assert_shows_tree,
                      boxes_of, holds)
from pdf import overlaps, page_size, words

SENTENCE = "THIS IS AN EXAMPLE OF A HUFFMAN TREE"


def centre_of(word):
    return ((word.left + word.right) / 2, (word.top + word.bottom) / 2) * 2


class Export(FolderTest):
    def export_each_format(self, view):
        """Returns the names of the files, after checking that each has the size asked for."""
        names = "a.png", "a.svg", "a.pdf"
        for name in names:
            self.expect(export(name, "--view", view, "--size", "800x600", "--text", SENTENCE))
        self.assertEqual(struct.unpack(">II", self.read("a.png")[16:24]), (800, 600))
        self.assertEqual(ElementTree.parse("a.svg").getroot().get("viewBox"), "0 0 800 600")
        self.assertEqual(page_size("a.pdf"), (800, 600))
        return names

    def test_each_format_shows_the_tree(self):
        symbols = sorted(codes("--text", SENTENCE)["codes"].items(), key=lambda pair: pair[1])
        for name in self.export_each_format("tree"):
            with self.subTest(name):
                assert_shows_tree(name, [code for _, code in symbols])

        # Only the PDF keeps the labels and the weights as text.
        page = words("a.pdf")[0]
        self.assertEqual([[word.text for word in page if holds(leaf, centre_of(word))]
                          for leaf in boxes_of("a.pdf", LEAF)],
                         [[symbol.replace(" ", "␣"), str(SENTENCE.count(symbol))]
                          for symbol, _ in symbols])

    def test_each_format_shows_the_histogram(self):
        for name in self.export_each_format("histogram"):
            with self.subTest(name):
                assert_shows_histogram(name, collections.Counter(SENTENCE).values())

    def test_the_bars_of_the_comparison_are_as_long_as_the_sizes(self):
        self.write("a", SENTENCE.encode() * 30)
        self.expect(export("a.svg", "--view", "compare", "a"))
        assert_shows_comparison("a.svg", json.loads(huf("compare", "--format=json", "a").stdout))

    def test_a_pipe_gives_the_comparison_that_a_file_does(self):
        os.mkfifo("fifo")
        text = SENTENCE.encode() * 30
        for data, options in ((text, []), (b"a 0.7\nb 0.3", ["--weights"]),
                              (huf("-c", data=text).stdout, ["--from", "classic"]),
                              (gzip.compress(text), ["--tree", "2"])):
            with self.subTest(options):
                self.write("a", data)
                self.expect(export("file.png", "--view", "compare", *options, "a"))
                self.expect(export("pipe.png", "--view", "compare", *options, "-", input=data))
                threading.Thread(target=self.write, args=("fifo", data), daemon=True).start()
                self.expect(export("fifo.png", "--view", "compare", *options, "fifo"))
                self.assertEqual({self.read("pipe.png"), self.read("fifo.png")},
                                 {self.read("file.png")})
        self.expect(export("a.svg", "--code", "-", "-", input=b"a 0\nb 1"), 1,
                    "ramure: Standard input can be read only once.")

    def test_a_signal_leaves_the_old_file_and_nothing_else(self):
        def signal_at_first_new_file():
            signal.signal(number, signal.SIG_DFL)
            fcntl.fcntl(folder, fcntl.F_SETSIG, number)
            fcntl.fcntl(folder, fcntl.F_NOTIFY, fcntl.DN_CREATE)
            fcntl.fcntl(folder, fcntl.F_SETOWN, os.getpid())

        self.write("a.svg", b"old")
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP:
            folder = os.open(".", os.O_RDONLY)
            self.addCleanup(os.close, folder)
            self.expect(export("a.svg", "--text", SENTENCE, pass_fds=[folder],
                               preexec_fn=signal_at_first_new_file), -number)
            self.assert_files("a.svg")
            self.assertEqual(self.read("a.svg"), b"old")

    def test_so_does_a_limit_on_the_size_of_files(self):
        self.write("a.svg", b"old")
        result = export("a.svg", "--text", SENTENCE,
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (512, 512)))
        self.expect(result, 1, "ramure: Cannot write “a.svg”: the file is larger than this disk or "
                    "account allows.")
        self.assert_files("a.svg")
        self.assertEqual(self.read("a.svg"), b"old")

    def test_the_whole_tree_keeps_every_symbol_as_text(self):
        for data, labels in [(bytes(range(256)), {f"{byte:02X}" for byte in range(256)}),
                             (b"\0\n" + bytes(range(32, 127)), {*'"\\<&%|=', "NUL", "LF"})]:
            self.expect(export("a.pdf", self.write("all", data)))
            page = words("a.pdf")[0]
            self.assertLessEqual(labels, {word.text for word in page})
            self.assertEqual(overlaps(page), [])

    def test_a_wide_tree_is_scaled_to_the_largest_page(self):
        labels = {f"symbol{number:03}" for number in range(600)}
        self.write("wide", "".join(f"{label} 1\n" for label in labels).encode())
        for name in "a.pdf", "a.svg":
            self.expect(export(name, "--weights", "wide", language="fr"))

        width, height = page_size("a.pdf")
        page = words("a.pdf")[0]
        self.assertEqual(width, 14400)
        self.assertLessEqual(labels, {word.text for word in page})
        self.assertTrue(0.99 * width < max(word.right for word in page) < width)
        self.assertTrue(0.9 * height < max(word.bottom for word in page) < height)

        svg = ElementTree.parse("a.svg").getroot()
        self.assertEqual((svg.get("width"), svg.get("viewBox")), ("14400px", f"0 0 14400 {height}"))
        scale = float(re.fullmatch(r"scale\((.*)\)", svg[0].get("transform"))[1])
        last_letter = max(float(letter.get("x")) for letter in svg.iterfind(".//{*}use"))
        self.assertTrue(0.99 * width < scale * last_letter < width)

    def test_the_steps_have_a_page_each(self):
        self.expect(export("a.pdf", "--view", "steps", "--text", SENTENCE))
        pages = words("a.pdf")
        self.assertEqual(len(pages), 17)
        self.assertEqual([overlaps(page) for page in pages], [[]] * 17)
        self.assertIn("135", [word.text for word in pages[-1]])

    def test_refusals(self):
        self.write("a.svg", b"precious")
        for arguments, sentence in [
            (["a.svg", "a.svg"], "Cannot write “a.svg”: it is the same file as “a.svg”."),
            (["b.jpg", "a.svg"],
             "The name to export to must end in one of: .svg, .pdf, .png, .dot, .tex."),
            (["b.png", "--view=steps", "a.svg"],
             "That view takes several pages: export it to a .pdf file."),
            (["b.png", "--size=99999x9", "a.svg"],
             "“99999x9” is not a size from 480x360 to 14400x14400."),
            (["b.png", "--size=14000x14000", "a.svg"],
             "This drawing is too large for a PNG. Choose SVG or PDF."),
            (["b.pdf", "--view=worksheet", "--size=800x600", "a.svg"],
             "That view is made for paper, so it takes --paper and no --size."),
            (["b.pdf", "--view=worksheet", "--text", string.ascii_letters],
             "A worksheet has room for at most 32 symbols. Choose a shorter source."),
            (["b.png", "--view=message", "--message=bravo", "--text=abracadabra"],
             "The symbol “v” has no code."),
            (["b.png", "--message=a", "a.svg"],
             "The options --message and --decode go with --save, or with --view message, lesson, "
             "worksheet, questions or answers."),
            (["b.png"],
             "Choose one source: a file, --text, --weights, --code-alone or --exercise."),
            (["no/b.png", "a.svg"], "Cannot write “no/b.png”: there is no such file or folder."),
        ]:
            self.expect(export(*arguments), 1, f"ramure: {sentence}")
        self.assertEqual(self.read("a.svg"), b"precious")
        self.assert_files("a.svg")

    def test_a_private_file_stays_private(self):
        path = self.write("out.svg", b"old")
        path.chmod(0o600)
        self.expect(export("out.svg", "--text", "abracadabra"))
        self.assertEqual((path.stat().st_mode & 0o777, path.read_bytes()[:5]), (0o600, b"<?xml"))


main()
