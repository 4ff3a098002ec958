"""The Flatpak, on a stand-in runtime, with the real portals and the real GVfs."""

import glob
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import time

from common import (BUILD, GTK_PREFIX, PATIENCE, RAMURE, SOURCE, environment, huf, main, need,
                    wait_for)
from desktop import APP_ID, Program, WindowTest, copy, press
from viewer import install_viewer, wait_for_viewer

TEXT = b"abracadabrara" * 100


def options_for_newest_gtk():
    """The stand-in has Debian's GTK. For another, this build is run in the Flatpak's sandbox."""
    modules = glob.glob("/usr/lib/*/gio/modules")[0]
    return [f"--command={RAMURE}", f"--filesystem={BUILD}:ro", f"--filesystem={GTK_PREFIX}:ro",
            f"--env=GSETTINGS_SCHEMA_DIR={GTK_PREFIX}/share/glib-2.0/schemas",
            f"--env=GIO_EXTRA_MODULES={modules}"] if GTK_PREFIX else []


class Flatpak(WindowTest):
    @classmethod
    def setUpClass(cls):
        need("flatpak", "flatpak-builder", "eu-strip")
        # Runs that name the same folder share one build, which takes minutes.
        work = pathlib.Path(os.environ.get("RAMURE_FLATPAK_FOLDER")
                            or cls.enterClassContext(tempfile.TemporaryDirectory()))
        if not (work / "flatpak/app" / APP_ID).exists():
            subprocess.run([SOURCE / "flatpak/build-on-stand-in", work], check=True)
        cls.viewer_folder = pathlib.Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        cls.env = environment(FLATPAK_USER_DIR=str(work / "flatpak"),
                              **install_viewer(cls.viewer_folder))
        del cls.env["GIO_USE_VFS"]
        for program, name in [("gvfsd", "gtk.vfs.Daemon"),
                              ("flatpak-portal", "freedesktop.portal.Flatpak"),
                              ("xdg-permission-store", "freedesktop.impl.portal.PermissionStore"),
                              ("xdg-document-portal", "freedesktop.portal.Documents"),
                              ("xdg-desktop-portal-gtk", "freedesktop.impl.portal.desktop.gtk"),
                              ("xdg-desktop-portal", "freedesktop.portal.Desktop")]:
            cls.addClassCleanup(Program([f"/usr/libexec/{program}"], cls.env).kill)
            subprocess.run(["gdbus", "wait", "--session", "--timeout", str(PATIENCE),
                            f"org.{name}"], check=True)

    def setUp(self):
        super().setUp()
        self.announce_portal()
        self.file_manager = self.serve("file-manager")

    def start(self, *arguments):
        app = Program(["flatpak", "run", "--file-forwarding", "--die-with-parent",
                       *options_for_newest_gtk(), APP_ID, *arguments], self.env)
        self.addCleanup(app.kill)
        return app

    def stop(self, app):
        app.act("quit", window=None)
        self.assertEqual(app.process.wait(PATIENCE), 0)

    def test_output_goes_beside_a_file_in_home_and_is_shown_in_its_folder(self):
        at_home = pathlib.Path.home() / "a"
        at_home.write_bytes(TEXT)
        app = self.start("@@", at_home, "@@")
        app.click("Compress")
        app.click("Show in Folder")
        self.assert_called(self.file_manager, f"ShowItems {at_home.as_uri()}.HUF")
        self.assertEqual(huf("decompress", "-c", f"{at_home}.HUF").stdout, TEXT)
        self.stop(app)

    def test_the_help_and_a_text_are_opened_outside_the_sandbox(self):
        compressed = pathlib.Path.home() / "e.txt.HUF"
        compressed.write_bytes(huf("compress", data=TEXT).stdout)
        app = self.start(compressed)
        app.click("Open It")
        self.assertEqual(wait_for_viewer(self.viewer_folder, 1).read_bytes(), TEXT)
        app.act("help", window=None)
        self.assertIn(">Classroom guide</h1>", wait_for_viewer(self.viewer_folder, 2).read_text())
        self.stop(app)

    def test_a_folder_is_packed_and_unpacked(self):
        folder = pathlib.Path.home() / "F"
        folder.mkdir()
        (folder / "a").write_bytes(TEXT)
        for arguments in ("--pack", folder), ("--unpack", f"{folder}.tar.HUF"):
            self.assertEqual(self.start(*arguments).process.wait(PATIENCE), 0)
        self.assertEqual((folder.parent / "F (2)/a").read_bytes(), TEXT)

    def save_in_portals_dialog(self, app, title, path):
        app.focus(title)
        time.sleep(1)  # it fills its name field once it has read its folder
        copy(path)
        press("ctrl+a", "ctrl+v")
        wait_for(lambda: time.sleep(1) or os.path.exists(path) or press("Return"), app.errors)

    def test_no_output_is_lost_outside_home(self):
        app = self.start("@@", self.write("b", TEXT), "@@")
        app.click("Compress")
        self.save_in_portals_dialog(app, "Choose Where to Save", f"{self.folder}/b.HUF")
        app.click("Show in Folder")
        self.assert_called(self.file_manager, f"ShowItems {self.folder.as_uri()}/b.HUF")
        self.stop(app)
        self.assert_files("b", "b.HUF")
        self.assertEqual(huf("decompress", "-c", "b.HUF").stdout, TEXT)

    def mount_server(self):
        """Shares the test's folder over FTP, on this machine alone. Returns its address."""
        server = Program([sys.executable, "-m", "pyftpdlib", "--interface=127.0.0.1", "--port=0",
                          "--write"])
        self.addCleanup(server.kill)
        address = "ftp://" + wait_for(lambda: re.search(r"127\.0\.0\.1:\d+", server.errors()),
                                      server.errors)[0]
        subprocess.run(["gio", "mount", "--anonymous", address], env=self.env, check=True,
                       timeout=PATIENCE)
        wait_for(lambda: glob.glob(f"{os.environ['XDG_RUNTIME_DIR']}/gvfs/ftp*"), "a local path")
        return address

    def test_a_remote_file_is_opened_and_compressed_where_it_is(self):
        self.write("c", TEXT)
        app = self.start(f"{self.mount_server()}/c")
        app.see("5 distinct bytes")
        app.click("Compress")
        app.click("Show in Folder")
        self.assert_called(self.file_manager, "/c.HUF")
        self.assertEqual(huf("decompress", "-c", "c.HUF").stdout, TEXT)
        app.act("save-as")
        self.save_in_portals_dialog(app, "Save As", "d.HUF")
        app.see("d.HUF")
        self.assertEqual(len(list(app.windows())), 1)
        self.assert_files("c", "c.HUF", "d.HUF")
        self.stop(app)


main()
