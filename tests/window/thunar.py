"""Real double-clicks and drags, with a real file manager."""

import os
import shutil
import time

from common import RAMURE, VECTORS, environment, huf, main, need, wait_for
from desktop import Program, WindowTest, press, selection, strict_environment, xdotool
from installed import install

NAMES = ["a é #%.txt", "-dash", "<b>&", "new\nline", os.fsdecode(b"caf\xe9")]
FIRST_ICON = (235, 110)
TYPED_TEXT = (60, 112)


class Thunar(WindowTest):
    def open_thunar(self, folder, **variables):
        need("thunar")
        thunar = Program(["thunar", self.folder / folder], environment(**variables), "thunar")
        self.addCleanup(thunar.kill)
        window = thunar.focus(f"{folder}( - Thunar)?")
        xdotool("windowmove", window, 0, 0, "windowsize", window, 560, 500)
        return thunar, window

    def place_beside(self, app, title):
        window = app.focus(title)
        xdotool("windowsize", "--sync", window, 800, 600, "windowmove", "--sync", window, 590, 0)

    def drag_to(self, x, y, modifier=None):
        xdotool("mousedown", 1)
        self.addCleanup(xdotool, "mouseup", 1)
        here = dict(pair.split(":") for pair in xdotool("getmouselocation").split())
        for step in range(1, 11):
            time.sleep(0.05)  # a pointer that jumps starts no drag
            xdotool("mousemove", int(here["x"]) + (x - int(here["x"])) * step // 10,
                    int(here["y"]) + (y - int(here["y"])) * step // 10)
            if modifier and step == 2:
                xdotool("keydown", modifier)
                self.addCleanup(xdotool, "keyup", modifier)

    def point_at_first_icon(self, thunar, window, status):
        thunar.wait(lambda: any(status in node.name for node in thunar.nodes()), status)
        xdotool("mousemove", "--window", window, *FIRST_ICON)

    def install_with_log(self):
        """Thunar starts the program, so a script keeps its errors and exit statuses in `log`."""
        variables = strict_environment()
        script = self.write("logged", f"""#!/bin/sh
            export G_DEBUG={variables["G_DEBUG"]} ASAN_OPTIONS={variables["ASAN_OPTIONS"]}
            exec >>'{self.write("log", b"")}' 2>&1
            '{RAMURE}' "$@"
            echo "exit $?"
            """.encode())
        script.chmod(0o700)
        share = install(self)
        for entry in share.glob("applications/*.desktop"):
            entry.write_text(entry.read_text().replace(RAMURE, str(script)))
        return share

    def test_each_double_click_opens_a_window_of_one_instance(self):
        os.mkdir("inbox")
        shutil.copy(VECTORS / "exact-abracadabra.HUF", "inbox/a é #%.txt.HUF")
        share = self.install_with_log()
        thunar, window = self.open_thunar("inbox", XDG_DATA_DIRS=f"{share}:/usr/share")
        app = Program()
        self.addCleanup(app.kill)
        for count in 1, 2:
            xdotool("windowactivate", "--sync", window)
            self.point_at_first_icon(thunar, window, "10 bytes")
            xdotool("click", "--repeat", 2, "--delay", 80, 1)
            app.wait(lambda: app.labels().count("Stored tree") == count, f"{count} windows")
            if count == 1:
                app.focus("a .*HUF")  # or it could still come up over Thunar
                time.sleep(1)  # within 0.8 s of a double-click, GTK counts a triple click
        app.act("convert", window=2)
        app.see("a é #%.txt.DEC")
        self.assertEqual(self.read("inbox/a é #%.txt.DEC"), b"abracadabra")
        app.act("quit", window=None)
        wait_for(lambda: self.read("log").count(b"exit ") == 2, lambda: self.read("log"))
        self.assertEqual(self.read("log").decode(), "exit 0\nexit 0\n")

    def drop_on_compress(self, modifier=None):
        os.mkdir("inbox")
        for name in NAMES:
            self.write(f"inbox/{name}", os.fsencode(name) * 50)
        app = self.launch()
        self.place_beside(app, "Ramure")
        thunar, window = self.open_thunar("inbox")
        self.point_at_first_icon(thunar, window, "5 files")
        press("ctrl+a")
        self.point_at_first_icon(thunar, window, "Selection")
        self.drag_to(990, 300, modifier)
        app.see("5 files, each into a .HUF")
        app.see("No .HUF file in here")
        xdotool("mouseup", 1)
        app.see("5 files written")
        for name in NAMES:
            self.assertEqual(huf("decompress", data=self.read(f"inbox/{name}.HUF")).stdout,
                             self.read(f"inbox/{name}"))
        app.see("<b>&.HUF")
        self.quit(app)
        self.assertEqual(len(os.listdir("inbox")), 10)

    def test_dragged_files_are_compressed(self):
        self.drop_on_compress()

    def test_a_drag_that_offers_to_move_leaves_the_sources(self):
        self.drop_on_compress("shift")

    def test_a_folder_is_dragged_to_be_packed_and_its_archive_to_be_unpacked(self):
        os.makedirs("inbox/F/empty")
        os.mkdir("received")
        self.write("inbox/F/.a", b"abracadabra")
        app = self.launch()
        self.place_beside(app, "Ramure")
        for folder, status, x, target, outcome in [
            ("inbox", "1 folder", 990, "“F” into “F.tar.HUF”", "inbox/F.tar.HUF"),
            ("received", "1 file", 1280, "1 archive, into a folder", "received/F"),
        ]:
            thunar, window = self.open_thunar(folder)
            self.point_at_first_icon(thunar, window, status)
            self.drag_to(x, 300)
            app.see(target)
            xdotool("mouseup", 1)
            app.wait((self.folder / outcome).exists, outcome)
            shutil.copy("inbox/F.tar.HUF", "received")
            thunar.kill()
        self.assertEqual((self.read("received/F/.a"), os.listdir("received/F/empty")),
                         (b"abracadabra", []))
        self.quit(app)

    def test_a_result_is_dragged_out(self):
        os.mkdir("outbox")
        self.write("a", b"abracadabra")
        app = self.launch("a")
        app.click("Compress")
        app.see("11 → 10 bytes, ")
        self.open_thunar("outbox")
        self.place_beside(app, "a")
        app.point_at(app.find("label", "a.HUF"), x=0.05)
        self.drag_to(350, 300)
        for _ in range(10):  # Thunar accepts a drop only after it has looked at the files
            xdotool("mousemove_relative", 1, 0, "sleep", 0.1)
        xdotool("mouseup", 1)
        app.wait(lambda: self.read("outbox/a.HUF") == self.read("a.HUF"), "the copy")
        self.quit(app)

    def test_a_file_is_dropped_on_the_check_screen(self):
        os.mkdir("inbox")
        shutil.copy(VECTORS / "exact-abracadabra.HUF", "inbox")
        app = self.launch("--text", "abracadabra")
        app.see("5 distinct")
        app.act("check")
        self.place_beside(app, "Check")
        self.point_at_first_icon(*self.open_thunar("inbox"), "10 bytes")
        self.drag_to(1000, 300)
        xdotool("mouseup", 1)
        app.see("The same bytes as Ramure’s")
        self.quit(app)

    def drag_a_text(self, modifier=None):
        app = self.launch()
        self.place_beside(app, "Ramure")
        # With no bus to find the first by, it stays a process of its own.
        other = self.launch("--text", "abracadabrara", DBUS_SESSION_BUS_ADDRESS="disabled:",
                            GTK_A11Y="none")
        window = other.focus("Text")
        xdotool("windowsize", "--sync", window, 800, 600, "windowmove", "--sync", window, 0, 0)
        press("ctrl+a")
        app.wait(lambda: selection("primary") == b"abracadabrara", "the selection")
        xdotool("mousemove", "--window", window, *TYPED_TEXT)
        self.drag_to(1250, 300, modifier)
        xdotool("mouseup", 1)
        app.see("26 bits with this code, against 104")
        self.quit(app)
        return other

    def test_a_text_is_dragged_from_another_program(self):
        self.drag_a_text()

    def test_a_text_dragged_with_shift_stays_where_it_was(self):
        other = self.drag_a_text("shift")
        xdotool("keyup", "shift")
        other.focus("Text")
        press("ctrl+End", "x", "ctrl+a")
        wait_for(lambda: selection("primary") == b"abracadabrarax", "the whole text")


main()
