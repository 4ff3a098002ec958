"""Light and dark, large and long texts, and screens that have two pixels to a point."""

import os
import pathlib

from common import GTK_VERSION, main
from desktop import WindowTest, call_bus, role_of, xdotool
from picture import grab, ink_width, is_dark, lines_of_ink

# Too tall for the window, so that it is drawn at the smallest size.
DEEP_TREE = b"".join(bytes([ord("a") + depth]) * 2 ** depth for depth in range(16))


class AppearanceTest(WindowTest):
    def configure(self, settings, style_sheet=""):
        """Returns the variables that give a program these files of GTK's."""
        usual = pathlib.Path(os.environ["XDG_CONFIG_HOME"], "gtk-4.0/settings.ini").read_text()
        os.makedirs("gtk-4.0", exist_ok=True)
        self.write("gtk-4.0/settings.ini", f"{usual}{settings}\n".encode())
        self.write("gtk-4.0/gtk.css", style_sheet.encode())
        return {"XDG_CONFIG_HOME": str(self.folder)}


class Dark(AppearanceTest):
    def follows_unless_overridden(self, **variables):
        app = self.launch(**variables)
        window = app.focus("Ramure")
        app.wait(lambda: is_dark(grab(window)), "the desktop's dark")
        for choice, dark in ("light", False), ("dark", True), ("light", False), ("system", True):
            app.act("color-scheme", repr(choice), window=None)
            app.wait(lambda: is_dark(grab(window)) == dark, choice)
        return app, window

    def test_by_the_portal(self):
        self.serve_session("dark-session")
        app, window = self.follows_unless_overridden()
        call_bus("org.freedesktop.portal.Desktop", "/org/freedesktop/portal/desktop",
                 "org.freedesktop.portal.Settings.Change", "2")
        app.wait(lambda: not is_dark(grab(window)), "the desktop's light")
        self.quit(app)

    def test_by_the_name_of_the_theme(self):
        variables = self.configure("gtk-theme-name=Adwaita-dark")
        self.quit(self.follows_unless_overridden(**variables)[0])

    def test_by_the_setting_that_gtk_has_for_it(self):
        if GTK_VERSION >= (4, 20):
            # A style sheet of the user's, as some desktops write, asks for the scheme itself.
            variables = self.configure("gtk-interface-color-scheme=dark", """
                @media (prefers-color-scheme: dark) { .background { background: black; } }""")
        else:
            variables = self.configure("gtk-application-prefer-dark-theme=true")
        self.quit(self.follows_unless_overridden(**variables)[0])


class Scale(AppearanceTest):
    def look(self, scale=1, **variables):
        """Returns the pictures of the tree, and of the caption under the histogram."""
        app = self.launch(self.write("deep", DEEP_TREE), GDK_SCALE=str(scale), **variables)
        window = app.focus("deep")
        app.wait(lambda: app.rows("Code table"), "the rows")  # which come after the drawings

        def inside(name):
            x, y, width, height = app.place_of(app.find("image", name))
            return grab(window, [scale * each for each in (x + 20, y + 4, width - 40, height - 8)])

        def settled():
            pictures = inside("Huffman tree"), inside("Histogram")
            again = inside("Huffman tree"), inside("Histogram")
            return pictures == again and all(map(lines_of_ink, pictures)) and pictures

        tree, histogram = app.wait(settled, "the drawings")
        self.quit(app)
        return lines_of_ink(tree)[0], lines_of_ink(histogram)[-1]

    def test_the_drawings_grow_with_the_text(self):
        usual_tree, usual_caption = self.look()
        resources = self.write("resources", b"Xft.dpi: 144\n")
        large_font = self.configure("gtk-font-name=Cantarell 16.5")
        for variables in {"XENVIRONMENT": resources}, large_font:
            tree, caption = self.look(**variables)
            self.assertAlmostEqual(ink_width(caption) / ink_width(usual_caption), 1.5, delta=0.03)
            # The upper half of the root. A tree also grows to fill its frame.
            self.assertGreater(ink_width(tree[:15]) / ink_width(usual_tree[:10]), 1.4)

    def test_the_drawings_are_sharp_at_a_scale_of_2(self):
        # Enlarged smoothly, an edge would take two steps; enlarged crudely, every other column.
        for rows in self.look(scale=2):
            contrast = 255 - min(map(min, rows))
            for first in 0, 1:
                steps = [abs(row[x] - row[x + 1]) for row in rows
                         for x in range(first, len(row) - 1, 2)]
                self.assertGreater(max(steps), 0.7 * contrast)


class LongTexts(AppearanceTest):
    def test_a_long_code_wraps_in_its_column(self):
        app = self.launch(self.write("deep", DEEP_TREE))
        xdotool("windowsize", app.focus("deep"), 800, 850)
        short, long = app.find("label", "01"), app.find("label", "0" * 15)
        app.wait(lambda: app.box(long).height > 1.5 * app.box(short).height > 0, "two lines")
        row = long.parent
        while role_of(row) != "table row":
            row = row.parent
        app.wait(lambda: app.box(row).height >= app.box(long).height, "a taller row")
        self.quit(app)

    def test_a_label_is_whole_beside_its_field(self):
        app = self.launch("--text", "\t\ta")
        app.see("2 distinct")
        app.act("page", "'try'")
        label, weight = list(app.find("text", "Code of TAB").parent)[:2]
        self.assertEqual((label.name, weight.name), ("TAB", "2"))
        app.wait(lambda: app.box(label).width >= 3 * app.box(weight).width > 0, "three letters")
        self.quit(app)


main()
