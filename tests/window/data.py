"""The installed files are valid and translated, and claim the right types."""

import os
import re
import subprocess

from common import GTK_PREFIX, HUF, RAMURE, SOURCE, VECTORS, FolderTest, environment, main, need
from installed import install


class Installed(FolderTest):
    def setUp(self):
        super().setUp()
        self.share = install(self)
        self.env = environment(XDG_DATA_DIRS=f"{self.share}:{self.folder}:/usr/share")

    def output(self, *command):
        need(command[0])
        result = subprocess.run(command, env=self.env, text=True, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, check=False)
        self.assertEqual(result.returncode, 0, result.stdout)
        return result.stdout

    def test_entries_icons_and_schema(self):
        for entry in [*self.share.glob("applications/*.desktop"), *self.share.glob("Thunar/*/*")]:
            self.assertEqual(self.output("desktop-file-validate", entry), "")
        menus = [*self.share.glob("Thunar/*/*"), *self.share.glob("kio/*/*"),
                 *self.share.glob("nemo/*/*")]
        self.assertEqual(len(menus), 6)
        for entry in menus:
            self.assertRegex(entry.read_text(), r"Name\[fr\]=.* avec Ramure")
            self.assertIn(" --unpack " if "decompress" in entry.name else " --pack ",
                          entry.read_text())
        self.output("glib-compile-schemas", "--strict", "--dry-run",
                    self.share / "glib-2.0/schemas")
        icons = list(self.share.glob("icons/hicolor/*/*/*.svg"))
        self.assertEqual(len(icons), 3)
        self.output("xmllint", "--noout", *icons)

    def test_the_metainfo_lacks_only_a_web_address(self):
        name = "org.ramure.Ramure.metainfo.xml"
        text = (self.share / "metainfo" / name).read_text()
        self.assertIn('<summary xml:lang="fr">', text)
        address = '<url type="homepage">https://example.org</url>'
        self.write(name, text.replace("</component>", f"{address}</component>").encode())
        # Debian 12's AppStream is older than <developer>, which it only remarks on.
        validate = ([f"{GTK_PREFIX}/bin/appstreamcli", "validate", "--strict"] if GTK_PREFIX
                    else ["appstreamcli", "validate"])
        report = self.output(*validate, "--no-net", name)
        self.assertEqual(re.findall(r"(?m)^[EWI]: (?!.*unknown-tag developer).*", report), [])

    def test_man_pages_name_every_option(self):
        for program in HUF, RAMURE:
            options = set(re.findall(r"--(?!help-|gapplication)[a-z]+",
                                     self.output(program, "--help")))
            pages = list(self.share.glob(f"man/**/{os.path.basename(program)}.1"))
            self.assertEqual(len(pages), 2)
            for page in pages:
                text = self.output("man", "--warnings", "--no-hyphenation", "--local-file", page)
                self.assertNotIn("warning: ", text)
                self.assertEqual({option for option in options if option not in text}, set())

    def test_a_huf_file_is_ours(self):
        info = self.output("gio", "info", VECTORS / "exact-abracadabra.HUF")
        self.assertIn("content-type: application/x-huf", info)
        self.assertIn("icon: org.ramure.Ramure-huf", info)
        self.assertRegex(self.output("gio", "mime", "application/x-huf"), "^Default.*org.ramure")
        self.assertIn("content-type: application/x-ramure-lesson",
                      self.output("gio", "info", VECTORS.parent / "kept/v1-text.ramure"))
        self.assertRegex(self.output("gio", "mime", "application/x-ramure-lesson"),
                         "^Default.*org.ramure")
        for name in "a.hf", "a.huff":
            self.assertIn("content-type: application/x-huf",
                          self.output("gio", "info", self.write(name, b"\xfa\xce\x82\x01")))
        for kind in "application/octet-stream", "application/gzip", "application/zip", \
                "image/png", "image/jpeg":
            self.assertNotIn("ramure", self.output("gio", "mime", kind))

    def test_text_files_are_offered_but_keep_their_editor(self):
        os.mkdir("applications")
        self.write("applications/editor.desktop", b"[Desktop Entry]\nType=Application\n"
                   b"Name=Editor\nExec=cat %f\nMimeType=text/plain;\n")
        self.output("update-desktop-database", "applications")
        self.env["MESON_INSTALL_PREFIX"] = str(self.share.parent)
        self.output(SOURCE / "data/keep-text-editor", "share")
        default, *others = self.output("gio", "mime", "text/plain").splitlines()
        self.assertNotIn("ramure", default)
        self.assertIn("\torg.ramure.Ramure.desktop", others)

    def test_the_nautilus_script(self):
        self.env["NAUTILUS_SCRIPT_SELECTED_URIS"] = "".join(
            self.write(name, b"a").as_uri() + "\n" for name in ("a %d", "*"))
        os.mkdir("F")
        self.env["NAUTILUS_SCRIPT_SELECTED_URIS"] += (self.folder / "F").as_uri()
        self.output(self.share / "ramure/nautilus/compress")
        self.assert_files("a %d", "a %d.HUF", "*", "*.HUF", "F", "F.tar.HUF")


main()
