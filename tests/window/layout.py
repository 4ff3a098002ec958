"""The frame around the pages: the start page, the menus, the lines of results, the room of each
pane, the help, and keyboards that are not American."""

import subprocess

from common import huf, main
from desktop import APP_ID, WindowTest, copy, descendants, press, role_of, typed_text, xdotool
from viewer import install_viewer, wait_for_viewer

TEXT = b"abracadabrara" * 100

# Counts that double give codes of up to 17 bits.
DEEP = b"".join(bytes([ord("A") + rank]) * 2 ** rank for rank in range(18))

# The numbers of these keys in X, whatever the layout.
KEY_1, KEY_0, KEY_S, KEY_F = "10", "19", "39", "41"


class Frame(WindowTest):
    def test_each_way_in_is_one_click_from_home_and_back(self):
        app = self.launch("--text", "abac")
        app.see("This text takes 6 bits")
        app.click("Start page")
        for title in "Files", "Learn and teach", "Check an encoder":
            app.see(title)
        app.find("push button", "Continue with “abac”")
        app.focus("Ramure")
        press("Return")
        app.click("Figures")
        app.see("H = −Σ p · log₂ p")
        app.see("1.5000 bits per character")
        app.act("method", "'checked'", window=None)
        app.see("42 bytes (Checked)")
        app.click("Start page")
        app.click("Check Files…")
        app.see("Files to Check")

    def test_home_leaves_the_targets_of_a_folder(self):
        app = self.launch(self.folder)
        app.see("A folder has no tree")
        app.click("Start page")
        app.see_no("A folder has no tree")

    def test_three_methods_show_and_none_under_decompress(self):
        def choices():
            return [node.name for node in app.nodes() if role_of(node) in
                    ("radio button", "check box") and node.name != "Always Restore Names"]

        self.write("a", TEXT)
        huf("compress", "a")
        app = self.launch("a")
        app.focus("a")
        app.see("distinct")
        app.click("Other ways to save")
        app.wait(lambda: choices() == ["Classic", "Checked", "Best"], "three methods")
        press("Escape")
        app.act("open-uri", repr((self.folder / "a.HUF").as_uri()))
        app.see("holds")
        app.click("Other ways to save")
        app.see("Compress Again")
        self.assertEqual(choices(), [])
        press("Escape")
        app.see_no("Compress Again")
        self.quit(app)

    def test_a_choice_in_a_submenu_leaves_the_keys_to_the_tree(self):
        app = self.launch("--weights", self.write("w", b"a 1, b 1, c 2"))
        tree = app.find("image", "Huffman tree")
        app.focus("w")
        app.point_at(tree, 0.05, 0.05)
        xdotool("click", 1)
        press("alt+v")
        app.find("menu")
        press("w", "p")
        app.see("weights in %")
        press("0")
        app.wait(lambda: tree.description.startswith("Leaf c"), "the key to reach the tree")

    def test_what_cannot_be_pasted_is_said_on_a_line_that_covers_nothing(self):
        copy("x", "image/png")
        app = self.launch("--text", "abracadabra")
        app.focus("Text")
        tree = app.find("image", "Huffman tree")
        press("ctrl+v")
        line = app.find("label", app.see("A picture cannot be pasted here"))
        app.wait(lambda: 0 < sum(app.place_of(tree)[1::2]) <= app.place_of(line)[1], "the room")
        app.see("5 distinct characters")
        copy("")
        app.wait(lambda: app.act("paste") or "nothing to paste" in "".join(app.labels()), "that")
        app.see("5 distinct characters")


class Room(WindowTest):
    def widths(self, app):
        return [app.box(app.find(*part)).width
                for part in (("image", "Huffman tree"), ("tree table", "Code table"))]

    def resize(self, app, window, width):
        xdotool("windowsize", "--sync", window, width, 700, "windowmove", window, 0, 0)
        app.wait(lambda: width - 20 < sum(self.widths(app)) <= width, f"a width of {width}")

    def test_the_table_takes_what_its_codes_need_and_the_tree_the_rest(self):
        kept = {"GSETTINGS_BACKEND": "keyfile", "XDG_CONFIG_HOME": str(self.folder)}
        self.write("deep", DEEP)
        app = self.launch("deep", **kept)
        window = app.focus("deep")
        self.resize(app, window, 1000)

        def heights():
            table = app.find("tree table", "Code table")
            return [app.box(node).height for node in descendants(table)
                    if role_of(node) == "table row"][1:]
        app.wait(lambda: len(heights()) == 18 and len(set(heights())) == 1, "no code to wrap")
        table = self.widths(app)[1]
        self.resize(app, window, 1250)
        self.assertEqual(self.widths(app)[1], table)

        app.act("type-text", "'abracadabra'")
        app.wait(lambda: self.widths(app)[1] < 1250 * 0.28, "a narrow table")
        table = self.widths(app)[1]
        app.point_at(app.find("image", "Huffman tree"), x=1)
        xdotool("mousedown", 1, "mousemove_relative", "--", -50, 0, "sleep", 0.1,
                "mousemove_relative", "--", -100, 0)
        app.wait(lambda: self.widths(app)[1] > table + 100, "the divider to move")
        xdotool("mouseup", 1)
        self.quit(app)

        app = self.launch("--text", "abracadabra", **kept)
        app.wait(lambda: self.widths(app)[1] > table + 100, "the width to be remembered")
        app.act("fit-panes")
        app.wait(lambda: self.widths(app)[1] == table, "the width of its content")


class Keyboards(WindowTest):
    def use_layout(self, *arguments):
        self.addCleanup(subprocess.run, ["setxkbmap", "us"], check=True)
        subprocess.run(["setxkbmap", *arguments], check=True)

    def walk_and_swap(self):
        self.write("a", TEXT)
        app = self.launch("a")
        app.focus("a")
        tree = app.find("image", "Huffman tree")
        app.see("5 distinct")
        press(KEY_1, KEY_0)
        app.wait(lambda: tree.description.startswith("Leaf r, code 10"), "the walk")
        press(KEY_S)
        app.see("Given Code")
        return app

    def test_cyrillic(self):
        self.use_layout("ru")
        app = self.walk_and_swap()
        app.act("page", "'bits'")
        app.see("The first 3 bits")
        press(KEY_F)
        app.see("Restore")

    def test_azerty_needs_no_shift(self):
        self.use_layout("fr")
        app = self.walk_and_swap()
        app.act("page", "'try'")
        app.click("Clear All")
        app.see("has no code yet")
        press(KEY_1, KEY_0, KEY_1)
        app.wait(lambda: typed_text(app.find("text", "Code of a")) == "101", "the bits")


class Help(WindowTest):
    def test_f1_opens_it_in_the_users_language(self):
        viewer = install_viewer(self.folder)
        for count, (language, titles) in enumerate([
            ("en", ["Manual", "Files and folders", "Classroom guide"]),
            ("fr", ["Manuel", "Fichiers et dossiers", "Guide pour la classe"]),
        ], 1):
            app = self.launch(language=language, **viewer)
            app.focus("Ramure")
            press("F1")
            page = wait_for_viewer(self.folder, count).read_text()
            for title in titles:
                self.assertIn(f">{title}</h1>", page)
            self.quit(app)

    def test_with_no_browser_it_says_where_the_help_is(self):
        app = self.launch(**install_viewer(self.folder, APP_ID))
        app.click("Help")
        app.see("The help needs a web browser")
        app.see("help.en.html")

    def test_on_a_slide_f1_lists_its_keys_instead(self):
        app = self.launch("--present", "--text", "abac", **install_viewer(self.folder))
        app.focus("Presentation")
        press("Right")
        app.see_no("F1: more keys")
        press("F1")
        app.see("B: blank screen")
        self.assertEqual(self.read("log"), b"")


main()
