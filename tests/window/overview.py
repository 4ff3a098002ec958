"""The main job, in the real window."""

import os
import shutil

from common import GTK_VERSION, VECTORS, huf, main
from desktop import WindowTest, press, xdotool
from student import RENAMED_TEXT, encode

TEXT = b"abracadabrara" * 100


class MainJob(WindowTest):
    def there_and_back(self, language, table, first_row, compress, sizes, open_it, decompress):
        self.write("a.txt", TEXT)
        app = self.launch("a.txt", language=language)
        self.assertEqual(app.rows(table)[0], first_row)
        self.assertEqual([row[4] for row in app.rows(table)], ["0", "10", "110", "1110", "1111"])
        app.click(compress)
        app.see(sizes)
        app.click(open_it)
        app.click(decompress)
        app.see("a.txt.DEC")
        self.assertEqual((self.read("a.txt.DEC"), len(self.read("a.txt.HUF"))), (TEXT, 332))
        self.quit(app)

    def test_in_english(self):
        self.there_and_back("en", "Code table", ["a", "97", "600", "46.15%", "0", "1"],
                            "Compress", "1,300 → 332 bytes, saves 74.5%", "Look Inside",
                            "Decompress")

    def test_in_french(self):
        self.there_and_back("fr", "Table des codes", ["a", "97", "600", "46,15\u00a0%", "0", "1"],
                            "Compresser", "1\u202f300 → 332\u00a0octets, ", "Examiner",
                            "Décompresser")

    def test_an_existing_file_is_skipped_kept_or_replaced(self):
        self.write("a.txt", TEXT)
        self.write("a.txt.HUF", b"old")
        app = self.launch("a.txt")
        for answer, outcome in ("Skip", "Skipped"), ("Keep Both", "a (2).txt.HUF"):
            app.click("Compress")
            app.click(answer)
            app.see(outcome)
            self.assertEqual(self.read("a.txt.HUF"), b"old")
        app.click("Compress")
        app.click("Replace")
        app.wait(lambda: self.read("a.txt.HUF") == self.read("a (2).txt.HUF"), "the new file")
        self.quit(app)

    def test_a_dec_file_is_offered_its_original_name(self):
        shutil.copy(VECTORS / "exact-abracadabra.HUF", "spell.txt.HUF")
        app = self.launch("spell.txt.HUF")
        app.click("Decompress")
        app.click("Restore Name")
        app.see_no("spell.txt.DEC")
        self.assert_files("spell.txt", "spell.txt.HUF")
        self.quit(app)

    def test_the_window_follows_its_file(self):
        self.write("a.HUF", encode(TEXT))
        app = self.launch("a.HUF")
        app.see("5 distinct bytes")
        self.write("a.HUF", encode(b"abc" * 50))
        app.see("3 distinct bytes")
        os.remove("a.HUF")
        app.see("“a.HUF” was moved or removed")
        app.see("3 distinct bytes")
        self.quit(app)

    def test_save_as_proposes_the_original_name(self):
        shutil.copy(VECTORS / "exact-abracadabra.HUF", "spell.txt.HUF")
        app = self.launch("spell.txt.HUF")
        app.see("Stored tree")
        self.assert_files("spell.txt.HUF")
        for number in range(3000):  # so that the chooser reads its folder after it has the focus
            self.write(f"other{number}", b"")
        app.act("save-as")
        app.focus("Save As")
        if GTK_VERSION >= (4, 10):  # before, its rows are no labels
            app.see("other")
        app.choose_file("Save As")
        app.see("Show in Folder")
        self.assertEqual(self.read("spell.txt"), b"abracadabra")
        self.quit(app)


class Selection(WindowTest):
    def test_the_three_views_share_it(self):
        self.write("a.txt", TEXT)
        app = self.launch("a.txt")
        tree = app.find("image", "Huffman tree")
        histogram = app.find("image", "Histogram")

        def expect(start):
            app.wait(lambda: tree.description.startswith(start), start)
            self.assertEqual(histogram.description, tree.description)

        app.focus("a.txt")
        press("Down", "Down", "Right", "Down")
        expect("Leaf r, code 10")
        app.point_at(histogram, x=0.53)
        xdotool("click", 1)
        expect("Leaf b, code 110")
        press("ctrl+f", "d", "Return")
        expect("Leaf d, code 1111")
        app.wait(lambda: [row[0] for row in app.rows("Code table")] == ["d"], "one row")
        self.quit(app)

    def test_the_keys_sort_the_table_and_tab_leaves_it(self):
        self.write("a.txt", TEXT)
        app = self.launch("a.txt")
        app.wait(lambda: app.rows("Code table"), "the rows")
        app.focus("a.txt")
        press("ctrl+f", "Tab", "Left")
        app.wait(lambda: [row[0] for row in app.rows("Code table")] == list("cdbra"), "the order")
        press("Down", "Down", "shift+Tab", "r")
        app.wait(lambda: [row[0] for row in app.rows("Code table")] == ["r"], "the search")
        self.quit(app)


class States(WindowTest):
    def test_each_odd_file_gets_its_message(self):
        self.write("empty", b"")
        self.write("lone", b"aaaa")
        self.write("table.csv", b"a;1\nb;2\n")
        self.write("text.HUF", RENAMED_TEXT)
        self.write("renamed", encode(bytes(range(40)) * 9))
        self.write("cut.HUF", huf("compress", "--method=checked", data=TEXT).stdout[:-1])
        os.mkdir("folder")
        os.mkfifo("pipe")
        app = self.launch()
        app.see("Drop files or a folder here")
        for path, message in [
            ("empty", "This File Is Empty"),
            ("lone", "There is only one symbol"),
            ("folder", "“folder” into “folder.tar.HUF”"),
            ("missing", "Cannot read “missing”: there is no such file or folder."),
            ("pipe", "“pipe” is a device, a pipe or a socket"),
            (VECTORS / "bad-tree-cut.HUF", "it ends in the middle of its tree"),
            (VECTORS / "warn-cut-short.HUF", "tree does not fit its data"),
            ("table.csv", "also reads as a table of weights"),
            ("text.HUF", "looks like plain text"),
            ("renamed", "seems to be a renamed .HUF"),
            ("cut.HUF", "“cut.HUF” is damaged: it is cut short."),
        ]:
            app.act("open-uri", repr((self.folder / path).as_uri()))
            app.see(message)
        self.assertNotIn("Show Its Bits", app.labels())
        self.quit(app)


main()
