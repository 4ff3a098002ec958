"""Whatever a drag asks for, its source is never told that its data has moved."""

from common import RAMURE, VECTORS, environment, main
from desktop import Program, WindowTest
from xdnd import Drag

COPIED = {("XdndStatus", "XdndActionCopy"), ("XdndFinished", "XdndActionCopy")}


class Drops(WindowTest):
    def drop(self, window, kind, data, actions, place=(400, 300)):
        drag = Drag(kind, data.encode(), actions)
        self.addCleanup(drag.close)
        self.assertEqual(drag.drop(window, *place), COPIED)

    def drop_file(self, actions):
        app = self.launch()
        app.see("Drop")
        self.drop(app.focus("Ramure"), "text/uri-list",
                  self.write("a", b"abracadabra").as_uri() + "\r\n", actions)
        app.see("5 distinct bytes")
        self.quit(app)

    def test_a_file_that_would_rather_move(self):
        self.drop_file(["Move", "Copy"])

    def test_a_file_that_offers_only_to_move(self):
        self.drop_file(["Move"])

    def test_a_text_that_lands_on_the_editor(self):
        app = self.launch("--text", "ab")
        app.see("2 distinct")
        self.drop(app.focus("Text"), "text/plain;charset=utf-8", "wxyz", ["Move"], (400, 70))
        app.see("4 distinct")
        self.quit(app)

    def test_a_file_that_lands_on_the_check_screen(self):
        app = self.launch("--text", "abracadabra")
        app.see("5 distinct")
        app.act("check")
        app.see("the typed text")
        self.drop(app.focus("Check"), "text/uri-list",
                  (VECTORS / "exact-abracadabra.HUF").as_uri() + "\r\n", ["Move"])
        app.see("The same bytes as Ramure’s")
        self.quit(app)

    def test_a_drag_is_refused_behind_a_modal_window(self):
        """GTK itself logs a critical here, so this program is not watched."""
        app = Program([RAMURE, "--text", "ab"], environment(G_DEBUG=""))
        self.addCleanup(app.process.wait)
        self.addCleanup(app.process.terminate)
        app.see("2 distinct")
        window = app.focus("Text")
        app.act("about", "", None)
        app.focus("About Ramure")
        drag = Drag("text/plain;charset=utf-8", b"wxyz", ["Copy"])
        self.addCleanup(drag.close)
        drag.hover(window, 400, 300, until=lambda: drag.refusals > 10)
        self.assertEqual(drag.answers, [])


main()
