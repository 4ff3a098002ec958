"""The targets of a drop, the Files screen, and what a double-clicked file offers."""

import os
import pathlib
import subprocess

from common import HUF, PATIENCE, huf, main
from desktop import WindowTest, copy, poll, press, xdotool
from picture import grab
from viewer import install_viewer, wait_for_viewer
from xdnd import Drag

TEXT = b"abracadabrara" * 100
JPEG = b"\xff\xd8\xff\xe0\0\x10JFIF\0" + bytes(range(256)) * 22
LOOK, COMPRESS, DECOMPRESS, EACH = (150, 300), (500, 300), (850, 300), (500, 650)


class FilesTest(WindowTest):
    def write_project(self):
        os.makedirs("Project/doc")
        for name in "a", "b", "doc/c":
            self.write(f"Project/{name}", TEXT)

    def start(self, *arguments, **variables):
        app = self.launch(*arguments, **variables)
        self.window = app.focus("Ramure")
        xdotool("windowsize", "--sync", self.window, 1000, 700)
        app.wait(lambda: app.box(app.find("frame")).width <= 1000, "the new size")
        return app

    def drag(self, app, names, place, until):
        """Holds the files over a place until a label shows, and returns the way to drop them."""
        uris = "".join((self.folder / name).as_uri() + "\r\n" for name in names)
        drag = Drag("text/uri-list", uris.encode(), ["Copy"])
        self.addCleanup(drag.close)
        target = drag.hover(self.window, *place, until=lambda: False)
        drag.hold(target, *place, lambda: any(until in each for each in poll(app.labels) or [])
                  and app.box(app.find("push button", "Compress")).width > 0)
        return lambda: drag.release(target)


class Targets(FilesTest):
    def left_edge(self):
        return grab(self.window, (0, 300, 11, 1))[0]

    def test_they_never_move_and_the_outline_goes_after_the_drop(self):
        self.write_project()
        self.write("a.HUF", huf("compress", data=TEXT).stdout)
        app = self.start()
        app.see("Examples")
        edge_at_rest = app.wait(lambda: self.left_edge()[-1] > 200 and self.left_edge(), "the page")
        places = set()
        for names, place, words, outcome in [
            (["Project"], COMPRESS, "with 3 files inside", "A folder of 3 files."),
            (["a.HUF"], DECOMPRESS, "“a.HUF” into “a.DEC”", "332 → 1,300 bytes"),
            (["a.HUF", "a.DEC"], COMPRESS, "1 left out", "1 file written, 1 left out as already"),
        ]:
            drop = self.drag(app, names, place, words)
            places.add(tuple(app.box(app.find("push button", name)).x
                             for name in ("Compress", "Decompress")))
            drop()
            if "→" in outcome:
                app.find("check box", "Exact Sizes")
                press("alt+x")
            app.see(outcome)
        self.assertEqual(len(places), 1)
        self.assert_files("Project", "Project.tar.HUF", "a.HUF", "a.DEC", "a.DEC.HUF")

        app.click("Back")
        app.see("Examples")
        app.wait(lambda: self.left_edge() == edge_at_rest, "no outline")

    def test_a_folder_on_a_dimmed_target_writes_nothing_and_waits_for_a_choice(self):
        self.write_project()
        app = self.start()
        self.drag(app, ["Project"], LOOK, "A folder has no tree")()
        app.find("push button", "Cancel")
        app.see("No .HUF file in here")
        self.assert_files("Project")
        app.click("Compress")
        app.see("1 file written")
        listing = subprocess.check_output(["tar", "-I", HUF, "-tf", "Project.tar.HUF"], text=True)
        self.assertEqual(listing.split(), ["Project/", "Project/a", "Project/b", "Project/doc/",
                                           "Project/doc/c"])

    def test_each_file_on_its_own_with_conflicts_and_undo(self):
        self.write_project()
        for name in "b", "doc/c":
            self.write(f"Project/{name}.HUF", b"old")
        app = self.start()
        self.drag(app, ["Project"], EACH, "Each File on Its Own")()
        app.click("Compress 3 Files")
        app.see("2 questions for you, 1 file written")
        app.see("/Project/doc”: 3 bytes, changed ")
        self.assertEqual([label for label in app.labels() if label.endswith(".HUF")],
                         ["b.HUF", "doc/c.HUF", "a.HUF"])
        app.click("Keep Both for All")
        app.see("3.9\u00a0kB → 996 bytes, saves 74.5%")
        app.click("Undo")
        app.see("3 files removed")
        self.assertEqual(sorted(path.name for path in pathlib.Path("Project").glob("**/*.HUF")),
                         ["b.HUF", "c.HUF"])


class Screen(FilesTest):
    def test_a_folder_by_keys_alone_then_elsewhere_by_another_method(self):
        self.write_project()
        os.mkdir("stick")
        app = self.start()
        press("ctrl+shift+o")
        app.choose_file("Choose a Folder", self.folder / "Project")
        app.see("with 3 files inside")
        app.focus("Ramure")
        press("Return")
        app.see("1 file written")
        app.focus("Files")
        press("alt+e")
        app.choose_file("Choose Where to Save", self.folder / "stick")
        app.wait(lambda: os.listdir("stick") == ["Project.tar.HUF"]
                 and not os.path.exists("Project.tar.HUF"), "the archive to move")

        app.see("1 file written")
        app.focus("Files")
        press("alt+m")
        app.see("Compress These Files Again By")
        press("Down", "Down", "Down", "Right", "Down", "Down", "Down", "Return")
        app.wait(lambda: self.read("stick/Project.tar.HUF")[7] > 1, "the other method")
        app.see_no("Checked")
        app.find("push button", "Undo")
        press("ctrl+z")
        app.see("1 file removed")
        self.assertEqual(os.listdir("stick"), [])
        press("alt+Left")
        app.see("Examples")

    def test_a_double_click_answers_one_conflict_only(self):
        for name in "a", "b", "a.HUF", "b.HUF", "c", "c.HUF":
            self.write(name, b"old")
        app = self.launch("--compress", "a", "b", "c")
        app.see("3 questions")
        app.focus("Files")
        app.wait(lambda: app.labels().count("Replace") == 3, "the rows")
        app.point_at(app.find("push button", "Replace"))
        xdotool("sleep", 0.5, "click", "--repeat", 2, "--delay", 150, 1)
        app.see("2 questions for you, 1 file written")
        app.click("Cancel")
        app.see("1 file written, 2 files cancelled")
        self.assertEqual(self.read("b.HUF"), b"old")
        press("ctrl+w")
        self.assertEqual(app.process.wait(PATIENCE), 1)

    def test_a_batch_ends_with_its_last_answer(self):
        for answer in "Skip", "Skip All":
            names = ["a", "b"][:len(answer.split())]
            for name in names + [f"{name}.HUF" for name in names]:
                self.write(name, b"old")
            app = self.launch("--compress", *names)
            app.see(f"{len(names)} question")
            app.click(answer)
            self.assert_ends_well(app)
            self.assertEqual(self.read("a.HUF"), b"old")

    def test_names_are_restored_for_a_whole_job_and_then_by_habit(self):
        kept = {"GSETTINGS_BACKEND": "keyfile", "XDG_CONFIG_HOME": str(self.folder / "config")}
        os.mkdir("in")
        for name in "abcd":
            self.write(f"in/{name}.txt.HUF", huf("compress", data=TEXT).stdout)
        app = self.start(**kept)
        copy("".join(f"{self.folder.as_uri()}/in/{name}.txt.HUF\r\n" for name in "ab"))
        press("ctrl+v")
        app.click("Decompress")
        app.click("Restore Names")
        app.see_no(".DEC")
        press("alt+n")
        app.wait(lambda: b"restore-names=true" in self.read("config/glib-2.0/settings/keyfile"),
                 "the habit")
        self.quit(app)
        self.assert_ends_well(self.launch("--unpack", "in/c.txt.HUF", **kept))
        self.assert_ends_well(self.launch("--decompress", "in/d.txt.HUF", **kept))
        self.assertEqual(sorted(name for name in os.listdir("in") if "HUF" not in name),
                         ["a.txt", "b.txt", "c.txt", "d.txt.DEC"])

    def test_pack_and_unpack_and_the_older_flags(self):
        self.write_project()
        self.write("loose", TEXT)
        self.assert_ends_well(self.launch("--pack", "Project/", "loose"))
        self.assert_ends_well(self.launch("--unpack", "Project.tar.HUF", "loose.HUF"))
        self.assert_ends_well(self.launch("--decompress", "Project.tar.HUF"))
        self.assert_ends_well(self.launch("--compress", "Project (2)"))
        self.assert_files("Project", "Project (2)", "Project.tar.HUF", "Project.tar.DEC", "loose",
                          "loose.HUF", "loose.DEC")
        self.assertEqual(self.read("Project (2)/doc/c.HUF"), self.read("loose.HUF"))


class DoubleClick(FilesTest):
    def opened(self, count):
        return wait_for_viewer(self.folder, count)

    def test_it_says_what_it_holds_and_opens_that_but_runs_nothing(self):
        for name, data in ("photo.jpg", JPEG), ("run.sh", b"#!/bin/sh\ntouch ran\n"):
            self.write(f"{name}.HUF", huf("compress", data=data).stdout).chmod(0o755)
        self.write("true.HUF", huf("compress", "-c", "/bin/true").stdout)
        app = self.launch("photo.jpg.HUF", **install_viewer(self.folder))
        app.see("“photo.jpg.HUF” holds “photo.jpg”, a JPEG picture of 5.6\u00a0kB.")
        app.click("Open It")
        self.assertEqual((self.opened(1).name, self.opened(1).read_bytes()), ("photo.jpg", JPEG))

        app.act("open-uri", repr((self.folder / "run.sh.HUF").as_uri()))
        app.see("“run.sh”, a text of")
        app.click("Decompress")
        app.click("Restore Name")
        app.see_no("run.sh.DEC")
        app.click("Open It")
        self.assertEqual(self.opened(2).name, "run.sh.txt")

        app.act("open-uri", repr((self.folder / "true.HUF").as_uri()))
        app.see("“true”, a program of")
        app.see_no("Open It")
        app.act("open-contents")
        app.see("so Ramure does not open it")
        self.assertFalse(os.path.exists("ran") or os.path.exists("photo.jpg.DEC"))

    def test_an_archive_is_unpacked_by_the_main_button(self):
        self.write_project()
        subprocess.run(["tar", "-I", HUF, "-cf", "Project.tar.HUF", "Project"], check=True)
        app = self.launch("Project.tar.HUF")
        app.see("holds a folder")
        app.click("Unpack")
        app.see("Project (2)")
        self.assertEqual(self.read("Project (2)/doc/c"), TEXT)
        app.click("Undo")
        app.see("Removed")
        app.act("convert")
        app.see("Project.tar.DEC")
        self.assert_files("Project", "Project.tar.HUF", "Project.tar.DEC")

    def test_a_cut_file_offers_what_can_be_read(self):
        self.write("a.HUF", huf("compress", "--method=checked", data=TEXT).stdout[:200])
        app = self.launch("a.HUF")
        app.click("Save What Can Be Read")
        app.see("This is the part that could be read.")
        self.assertEqual(self.read("a (part).DEC"), TEXT[:len(self.read("a (part).DEC"))])
        self.assertGreater(len(self.read("a (part).DEC")), len(TEXT) / 2)

    def test_the_button_and_the_headline_follow_the_method(self):
        self.write("a", TEXT)
        size = len(huf("compress", "--method=blocks-3", data=TEXT).stdout)
        app = self.launch("a")
        app.see("1,300 → 332 bytes")
        app.act("method", "'blocks-3'", window=None)
        app.see(f"1,300 → {size} bytes")
        app.click("Compress · Blocks of 3")
        app.see("Show in Folder")
        self.assertEqual(len(self.read("a.HUF")), size)
        app.act("type-text", repr(TEXT.decode()))
        app.see(f"its Blocks of 3 file also stores checksums, and takes {size} bytes.")

    def test_decompress_on_a_plain_text_asks_first(self):
        self.write("a", b"Hello, world")
        app = self.launch("a")
        app.see("distinct bytes")
        app.act("decompress")
        app.see("This does not look like a compressed file.")
        self.assert_files("a")
        app.click("Decompress Anyway")
        app.see("probably nonsense")


main()
