"""Other courses' files, and the trees inside a photo, in the real window."""

import subprocess

from common import export, main, need
from courses import encode
from desktop import WindowTest, press, xdotool
from foreign import jpeg, trees


def photo():
    """It is small, and so are its tables, since every row slows the search for a label."""
    return jpeg("-optimize", "-quality", "5", width=24, height=16)


class Photo(WindowTest):
    def test_a_tree_is_chosen_from_the_list_then_by_keys_and_projected(self):
        listed = trees(photo())["trees"]
        app = self.launch(self.write("photo.jpg", photo()))
        app.see("distinct bytes")
        app.focus("photo.jpg")
        app.point_at(app.find("label", "JPEG · 4 trees inside"))
        xdotool("click", 1)
        app.wait(lambda: len(app.rows("Trees in this file")) == 5, "the list")
        self.assertEqual(app.rows("Trees in this file")[3][:3], ["3", "table 1, Cb Cr", "DC"])
        app.see("An AC tree codes the detail")
        press("Escape")
        app.see_no("The file’s own bytes")

        press("ctrl+Next")
        app.see("Tree 1 · DC · table 0, Y")
        app.see("A DC tree codes the mean shade")
        app.click("Next tree")
        app.see(f"{listed[1]['bits']} bits; Huffman’s own tree would take "
                f"{listed[1]['optimal_bits']}")
        app.see("run 0, size 1")
        app.see("extra bits")
        for page in "build", "message", "figures", "bits", "try", "compare", "overview":
            app.act("page", repr(page))
        press("F5")
        app.focus("Presentation")
        press("Escape")
        app.focus("photo.jpg")
        press("ctrl+Prior", "ctrl+Prior")
        app.see("distinct bytes")
        self.assert_files("photo.jpg")
        self.quit(app)

    def test_a_cut_photo_says_where(self):
        app = self.launch(self.write("photo.jpg", photo()[:-9]), "--tree", "2", language="fr")
        app.see(f"est tronqué à l’octet {len(photo()) - 9}")
        app.see("AC, inachevé")
        app.see("plage 0, taille 1")
        self.quit(app)

    def test_a_tree_is_exported(self):
        need("pdftotext")
        self.write("photo.jpg", jpeg())
        self.expect(export("tree.pdf", "photo.jpg", "--tree", "2", "--size", "1024x768"))
        words = subprocess.check_output(["pdftotext", "tree.pdf", "-"], text=True)
        self.assertIn("run 0, size 1", words)
        self.assertIn("Huffman’s own tree would take", words)


class Courses(WindowTest):
    def test_a_file_is_named_decompressed_and_marked(self):
        self.write("a.txt.hf", encode("duke", b"abracadabra"))
        app = self.launch("a.txt.hf")
        app.see("This file is in Duke’s format.")
        app.see("Stored tree")
        app.act("page", "'bits'")
        app.see("FACE8201")
        app.act("convert")
        app.see("“a.txt.hf” is in Duke’s format.")
        self.assertEqual(self.read("a.txt.hf.DEC"), b"abracadabra")
        app.act("check")
        app.see("Duke’s format: ")
        self.quit(app)

    def test_the_chosen_format_is_the_one_that_decompresses(self):
        app = self.launch(self.write("z.huf", encode("princeton", b"zzz")))
        app.see("not in a format that Ramure knows, or damaged")
        app.act("from", "'princeton'")
        app.see("1 distinct byte")
        app.act("convert")
        app.see("“z.huf” is in Princeton’s format.")
        self.assertEqual(self.read("z.DEC"), b"zzz")
        self.quit(app)

        self.write("y.huf", encode("princeton", b"yy"))
        self.assert_ends_well(self.launch("--decompress", "--from", "princeton", "y.huf"))
        self.assertEqual(self.read("y.DEC"), b"yy")


main()
