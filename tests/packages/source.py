"""A tarball, and a clone with no window, each install outside the checkout and work there."""

import collections
import os
import re
import shutil
import subprocess

from common import SOURCE, codes, corpus, environment, main
from desktop import Program, WindowTest
from picture import grab, lines_of_ink

# Zola's Germinal, if the tests were given the corpus.
TEXT = (next(path for path in corpus() if "germinal" in path.name).read_bytes()
        if os.environ.get("RAMURE_CORPUS") else b"abracadabrara")


def run(*command, **options):
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            check=False, **options)
    assert result.returncode == 0, result.stdout
    return result.stdout


class Source(WindowTest):
    def see_the_three_views(self, app):
        byte, count = collections.Counter(TEXT).most_common(1)[0]
        first_row = app.wait(lambda: app.rows("Table des codes"), "the codes")[0]
        self.assertEqual((int(first_row[1]), int(first_row[2].replace("\u202f", "")), first_row[4]),
                         (byte, count, codes("a")["codes"][chr(byte)]))
        window = app.focus("a")
        for name in "Arbre de Huffman", "Histogramme":
            place = app.place_of(app.find("image", name))
            app.wait(lambda: sum(map(len, lines_of_ink(grab(window, place)))) > place[3] / 3, name)

    def install(self, source, *options):
        prefix = self.folder / "my prefix"
        run("meson", "setup", "work", source, "--prefix", prefix, "--libdir=lib", "-Dtests=false",
            "--buildtype=plain", "-Doptimization=0", *options)
        run("meson", "install", "-C", "work")
        shutil.rmtree("work")
        shutil.rmtree(source)

        self.write("a", TEXT)
        self.assertIn("Effectif", run(prefix / "bin/huf", "codes", "a", env=environment("fr")))
        return prefix

    def use_the_window(self, prefix):
        app = Program([prefix / "bin/ramure", "a"], environment("fr", G_DEBUG="fatal-warnings"))
        self.addCleanup(app.kill)
        self.see_the_three_views(app)
        for button in "Compresser", "Examiner", "Décompresser":
            app.click(button)
        app.see("a.DEC")
        self.assertEqual(self.read("a.DEC"), TEXT)
        self.quit(app)

    def test_the_tarball(self):
        run("git", "clone", SOURCE.as_uri(), "clone")
        run("meson", "setup", "dist", "clone", "-Dgui=false", "-Dtests=false")
        run("meson", "dist", "-C", "dist", "--no-tests")
        run("tar", "xf", *self.folder.glob("dist/meson-dist/*.tar.xz"))
        self.use_the_window(self.install(next(self.folder.glob("ramure-*"))))

    def test_a_clone_without_the_window_and_the_program_of_the_docs(self):
        run("git", "clone", SOURCE.as_uri(), "clone")
        prefix = self.install("clone", "-Dgui=false")
        run(prefix / "bin/huf", "compress", "a")
        page = (SOURCE / "docs/library.md").read_text()
        self.write("pack.c", re.search(r"```c\n(.*?)```", page, re.DOTALL)[1].encode())
        env = dict(os.environ, PKG_CONFIG_PATH=prefix / "lib/pkgconfig",
                   LD_LIBRARY_PATH=prefix / "lib")
        run("sh", "-c", 'eval "cc pack.c $(pkg-config --cflags --libs huf) -o pack"', env=env)
        self.assertEqual(run("./pack", "a", "b", env=env), "HUF_OK\n")
        self.assertEqual(self.read("b"), self.read("a.HUF"))


main()
