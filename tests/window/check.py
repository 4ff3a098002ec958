"""The Check screen in the real window: a student's loop, and a teacher's marking."""

import csv
import os
import zipfile

from common import VECTORS, Lease, main
from desktop import WindowTest, copy, press, role_of, xdotool
from student import encode
from xdnd import Drag

TEXT = b"abracadabra, dit le magicien"
ORIGINALS = {"a.txt": TEXT, "b.txt": b"un, deux\r\ntrois"}


class Student(WindowTest):
    def test_from_a_double_click_to_a_right_file(self):
        self.write("text.txt", TEXT)
        app = self.launch(self.write("text.txt.HUF", encode(TEXT, "extra-byte")))
        app.see("Stored tree")
        app.click("Check")
        app.see("It decodes to the original, plus one byte.")
        app.see("against “text.txt”, which lies beside it")
        for words in "yours", "expected", "code of FF", "The tree in this file":
            app.see(words)
        self.assertEqual(len(list(app.windows())), 1)

        self.write("text.txt.HUF", encode(TEXT, "leaf-7-bits"))
        app.see("only 7 bits")
        self.write("text.txt.HUF", encode(TEXT))
        app.see("The same bytes as Ramure’s.")
        app.see_no("yours")
        self.write("text.txt", TEXT + b"!")
        app.see("of another text")

        app.focus("Check")
        press("alt+Left")
        app.see("Stored tree")
        self.assertEqual(sorted(os.listdir()), ["text.txt", "text.txt.HUF"])
        self.quit(app)

    def test_a_file_that_does_not_decode_in_french(self):
        self.write("a", TEXT)
        app = self.launch(self.write("a.HUF", encode(TEXT, "bits-as-text")), language="fr")
        app.click("Vérifier le codeur qui l’a écrit")
        app.see("chaque bit est écrit comme le caractère 0 ou 1")
        self.quit(app)

    def test_against_the_typed_text_and_then_alone(self):
        self.write("mine.HUF", encode(TEXT, "bit-order"))
        app = self.launch("--text", TEXT.decode())
        app.see("distinct")
        app.act("check")
        app.click("Choose Files…")
        app.choose_file("Choose Files", self.folder / "mine.HUF")
        app.see("in reverse order")
        app.see("against the typed text")
        app.click("Forget this original")
        app.see("with no original")
        app.see_no("in reverse order")
        self.quit(app)

    def test_a_check_that_waits_is_cancelled_and_started_again_by_its_key(self):
        file = self.write("a.HUF", (VECTORS / "exact-abracadabra.HUF").read_bytes())
        app = self.launch()
        app.click("Check Files…")
        app.see("Files to Check")
        app.focus("Check")
        with Lease(file) as lease:
            copy(file.as_uri(), "text/uri-list")
            press("ctrl+v")
            lease.wait_until_wanted()
            app.click("Cancel")
            app.see("The check was cancelled")
        press("ctrl+r")
        app.see("10 → 11 bytes")
        self.quit(app)


class Teacher(WindowTest):
    def setUp(self):
        super().setUp()
        os.mkdir("originals")
        for name, text in ORIGINALS.items():
            self.write(f"originals/{name}", text)
        for student, mistake in ("007", ""), ("=Ada <b>", "drops-cr"), ("Eli", "bit-order"):
            os.makedirs(f"class/{student}")
            for name, text in ORIGINALS.items():
                self.write(f"class/{student}/{name}.HUF", encode(text, mistake))
        os.remove("class/Eli/a.txt.HUF")

    def drop(self, window, name, x):
        drag = Drag("text/uri-list", (self.folder / name).as_uri().encode() + b"\r\n", ["Copy"])
        self.addCleanup(drag.close)
        drag.drop(window, x, 300)

    def mark_by_drops(self):
        app = self.launch()
        app.click("Check Files…")
        app.see("Files to Check")
        window = app.focus("Check")
        self.drop(window, "class", 100)
        app.see("may be sound and still wrong")
        self.drop(window, "originals", 700)
        app.see("3 files of 6 pass · 1 student of 3 has no fault")
        return app

    def test_the_grid_by_keys_and_by_pointer(self):
        app = self.mark_by_drops()
        rows = {row[0]: row[1:] for row in app.rows("Verdicts")}
        self.assertEqual(rows, {"007": ["2", "identical", "identical"],
                                "=Ada <b>": ["1", "identical", "CR lost"],
                                "Eli": ["0", "missing", "bit order"]})
        app.see("Commonest causes: CR lost (1), bit order (1).")
        app.see("=Ada <b>/b.txt.HUF")

        app.point_at(app.find("label", "bit order"))
        xdotool("click", 1)
        app.see("in reverse order")
        press("Left")
        app.see("The student’s folder has no “a.txt.HUF”.")
        press("Up")
        app.see("less the CR of each CR LF")
        app.click("Previous file")
        app.see("=Ada <b>/a.txt.HUF")

        app.point_at(app.find("push button", "Look Inside"))  # just under the handle of the panes
        xdotool("click", 1)
        app.see("Stored tree")
        app.click("Check")
        app.see("3 files of 6 pass")
        self.write("class/Eli/a.txt.HUF", encode(TEXT))
        app.see("4 files of 6 pass")
        self.quit(app)

    def test_the_grid_is_exported(self):
        app = self.mark_by_drops()
        for name in "marks.csv", "marks.ods":
            app.click("Export…")
            app.choose_file("Export the Marks", self.folder / name)
            app.see(f"“{name}”")
        with open("marks.csv", encoding="utf-8") as file:
            rows = list(csv.reader(file))
        self.assertEqual((rows[0], rows[-1]), (["Student", "Passes", "a.txt", "b.txt"],
                                               ["Total", "3", "2 of 3", "1 of 3"]))
        self.assertIn(["'=Ada <b>", "1", "identical", "CR lost"], rows)
        self.assertIn(b'"string"><text:p>007<', zipfile.ZipFile("marks.ods").read("content.xml"))

        app.click("Export…")
        app.choose_file("Export the Marks", self.folder / "marks.xlsx")
        app.see("End the name with .ods")
        self.assertFalse(os.path.exists("marks.xlsx"))

    def test_it_fits_a_small_screen_in_french(self):
        app = self.launch(self.folder / "class/Eli/b.txt.HUF", language="fr")
        app.wait(lambda: list(app.windows()), "the window")
        app.act("check")
        window = app.focus("Vérification")
        self.drop(window, "class", 100)
        app.see("sur 5")
        self.drop(window, "originals", 700)
        app.see("3 fichiers réussis sur 6")
        xdotool("windowsize", window, 800, 560)
        frame = next(node for node in app.nodes() if role_of(node) == "frame")
        app.wait(lambda: frame.box.width <= 800 and frame.box.height <= 600, "a small window")


main()
