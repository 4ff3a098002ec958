"""The Flatpak, on a stand-in runtime, with the real portals."""

import os
import pathlib
import subprocess
import time

from common import PATIENCE, SOURCE, environment, huf, main, need, wait_for
from desktop import APP_ID, Program, WindowTest, press, xdotool

TEXT = b"abracadabrara" * 100


class Flatpak(WindowTest):
    def start(self, *command, name=None):
        program = Program(command, self.env, name)
        self.addCleanup(program.kill)
        return program

    def start_portals(self):
        for program, name in [("xdg-permission-store", "impl.portal.PermissionStore"),
                              ("xdg-document-portal", "portal.Documents"),
                              ("xdg-desktop-portal-gtk", "impl.portal.desktop.gtk"),
                              ("xdg-desktop-portal", "portal.Desktop")]:
            self.start(f"/usr/libexec/{program}")
            subprocess.run(["gdbus", "wait", "--session", "--timeout", str(PATIENCE),
                            f"org.freedesktop.{name}"], check=True)

    def compress(self, path):
        return self.start("flatpak", "run", "--file-forwarding", APP_ID, "--compress", "@@", path,
                          "@@")

    def test_no_output_is_lost_in_home_or_outside_it(self):
        need("flatpak", "flatpak-builder", "eu-strip")
        self.env = environment(FLATPAK_USER_DIR=str(self.folder / "work/flatpak"))
        subprocess.run([SOURCE / "flatpak/build-on-stand-in", "work"], check=True)
        self.start_portals()

        at_home = pathlib.Path.home() / "a"
        at_home.write_bytes(TEXT)
        self.assertEqual(self.compress(at_home).process.wait(PATIENCE), 0)
        self.assertEqual(huf("decompress", "-c", f"{at_home}.HUF").stdout, TEXT)

        os.mkdir("outside")
        app = self.compress(self.write("outside/b", TEXT))
        app.focus("Choose Where to Save")
        time.sleep(1)  # the portal's dialog fills its name field once it has read its folder
        press("ctrl+a")
        xdotool("type", self.folder / "outside/b.HUF")
        wait_for(lambda: app.process.poll() is not None or press("Return") or time.sleep(1),
                 app.errors)
        self.assertEqual(app.process.returncode, 0)
        self.assertEqual(sorted(os.listdir("outside")), ["b", "b.HUF"])
        self.assertEqual(huf("decompress", "-c", "outside/b.HUF").stdout, TEXT)


main()
