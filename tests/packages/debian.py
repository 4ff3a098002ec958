"""The Debian package is built, installed on this machine, used, and removed."""

import os
import pathlib
import re
import shlex
import subprocess

from common import PATIENCE, SOURCE, environment, main, need
from desktop import Program, WindowTest

TEXT = b"abracadabrara" * 100


def run(*command, **options):
    return subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          check=False, **options)


class Debian(WindowTest):
    def output(self, *command, **options):
        result = run(*command, **options)
        self.assertEqual(result.returncode, 0, result.stdout[-4000:])
        return result.stdout

    def build(self):
        """Unoptimised, which is several times quicker."""
        self.output(SOURCE / "data/build-debian-package", "out",
                    env=dict(os.environ, DEB_BUILD_OPTIONS="noopt"))
        report = self.output("lintian", "--allow-root", "--fail-on", "error",
                             *self.folder.glob("out/*.changes"))
        self.assertEqual(re.findall(r"(?m)^E: .*", report), [])
        return next(self.folder.glob("out/ramure_*.deb"))

    def right_click(self, entry, path):
        text = pathlib.Path("/usr/share/Thunar/sendto", entry).read_text()
        self.assertRegex(text, r"Name\[fr\]=.* avec Ramure")
        command = shlex.split(re.search(r"Exec=(.*) %U", text)[1])
        self.assertEqual(command[0], "/usr/bin/ramure")
        self.output(*command, (self.folder / path).as_uri(), env=environment(), timeout=PATIENCE)

    def double_click_and_decompress(self):
        self.write("a", TEXT)
        self.output("/usr/bin/huf", "compress", "a")
        subprocess.run(["gio", "open", "a.HUF"], env=environment("fr"), check=True)
        app = Program()
        self.addCleanup(app.kill)
        app.see("un texte de 1,3\u00a0ko")
        app.click("Décompresser")
        app.see("a.DEC")
        self.assertEqual(self.read("a.DEC"), TEXT)
        app.act("quit", window=None)

    def test_from_the_tarball_to_its_removal(self):
        need("dpkg-buildpackage", "lintian")
        if run("dpkg", "--status", "ramure").returncode == 0:
            self.fail("Ramure is installed here already, and this test would remove it.")
        package = self.build()
        self.addCleanup(run, "apt-get", "purge", "--yes", "ramure")
        self.output("apt-get", "install", "--yes", "--no-install-recommends", package)
        files = [path for path in self.output("dpkg", "--listfiles", "ramure").splitlines()
                 if os.path.isfile(path)]

        self.double_click_and_decompress()
        os.mkdir("F")
        self.write("F/a", TEXT)
        self.right_click("ramure-compress.desktop", "F")
        self.right_click("ramure-decompress.desktop", "F.tar.HUF")
        self.assertEqual(self.read("F (2)/a"), TEXT)
        self.assertNotIn("ramure", self.output("gio", "mime", "text/plain"))

        self.output("apt-get", "purge", "--yes", "ramure")
        self.assertIn("/usr/share/doc/ramure/help.fr.html", files)
        self.assertIn("/usr/share/nemo/actions/ramure-compress.nemo_action", files)
        self.assertEqual(list(filter(os.path.exists, files)), [])
        self.assertNotIn("x-huf", self.output("gio", "info", "a.HUF"))


main()
