"""Printing, to the printer that writes a file, and each way in which that fails."""

import os
import resource

from common import PATIENCE, export, main
from desktop import WindowTest, press, xdotool
from pdf import words


def texts_by_page(path):
    """They are sorted, since the order in which poppler reads a drawing depends on its size."""
    return [sorted(word.text for word in page) for page in words(path)]


class Printing(WindowTest):
    def open_dialog(self, **variables):
        app = self.launch("--text", "abracadabrara", GTK_PRINT_BACKENDS="file", **variables)
        app.see("5 distinct")
        app.act("print", "'steps'")
        xdotool("mousemove", "--window", app.focus("Print"), 100, 90)
        app.wait(lambda: xdotool("click", 1) or "output.pdf" in "".join(app.labels()), "a printer")
        return app

    def leave(self, app):
        app.act("quit", window=None)
        self.assertEqual(app.process.wait(PATIENCE), 0)  # GTK may have said that CUPS is away

    def expect_failure(self, app, cause):
        press("alt+p")
        app.see(cause)
        self.assertEqual(app.labels().count("Cannot print"), 1)
        self.leave(app)

    def test_the_steps_share_a_page(self):
        app = self.open_dialog()
        press("alt+p")
        app.wait(lambda: self.read("output.pdf").endswith(b"%%EOF\n"), "the printout")
        self.assertEqual([page.count("Join") for page in texts_by_page("output.pdf")], [4])
        self.assertNotIn("Cannot print", app.labels())
        self.leave(app)

        self.expect(export("steps.pdf", "--view", "step-sheets", "--text", "abracadabrara"))
        self.assertEqual(texts_by_page("output.pdf"), texts_by_page("steps.pdf"))
        self.assertLessEqual({"Join", "{c", "d}:"}, set(texts_by_page("output.pdf")[0]))

    def test_with_no_temporary_folder(self):
        self.expect_failure(self.open_dialog(TMPDIR=f"{self.folder}/missing"), "/missing/gtkprint")

    def test_with_no_room_for_the_pages(self):
        app = self.open_dialog()
        resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (2000, 2000))
        self.expect_failure(app, "The pages could not be written")

    def test_when_the_printer_refuses(self):
        os.mkdir("gone")
        os.chdir("gone")
        app = self.open_dialog()
        os.chdir("..")
        os.rmdir("gone")
        self.expect_failure(app, "gone/output.pdf”: No such file")


main()
