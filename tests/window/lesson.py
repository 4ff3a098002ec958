"""The whole lesson in the real window, by pointer alone and by a clicker alone."""

from common import huf, main
from desktop import WindowTest, copy, descendants, press, role_of, xdotool
from picture import grab, is_dark

# What the slides say after each Next, for a word of three letters: a 0, b 10 and c 11.
LESSON = [
    "3 distinct characters. How often", "a · 2 times out of 4", "b · 1 time", "c · 1 time",
    "Start with 3 leaves", "b and c: 1 + 1 = 2", "a and {b c}: 2 + 2 = 4",
    "Each code is the path", "a → 0", "b → 10", "c → 11",
    "To encode a symbol", "a → 0 · 1 bit so far, against 8", "b → 10 · 3 bits so far",
    "a → 0 · 4 bits so far", "c → 11 · 6 bits in all, against 32",
    "To decode", "0 leads to “a”", "1: go right.", "10 leads to “b”", "0 leads to “a”",
    "1: go right.", "11 leads to “c”. The message is decoded.",
    "file: 4 → 5 bytes",
]
BAR = ["Previous", "Next", "Count", "Build", "Codes", "Encode", "Decode", "Result", "More",
       "Edit the Text", "Smaller Text", "Larger Text", "Leave"]
WIDTH, HEIGHT = 1400, 900  # of the screen


class LessonTest(WindowTest):
    def in_presentation(self, app, role, name):
        return app.wait(lambda: [node for window in app.windows() if window.name == "Presentation"
                                 for node in descendants(window)
                                 if (role_of(node), node.name) == (role, name)], name)[0]

    def says(self, app, text):
        app.wait(lambda: text in self.in_presentation(app, "image", "Slide").description, text)

    def wait_for_full_screen(self, app):
        window = app.focus("Presentation")
        app.wait(lambda: app.box(self.in_presentation(app, "image", "Slide")).width == WIDTH,
                 "the full screen")
        return window


class Pointer(LessonTest):
    def tap(self, x, y):
        xdotool("mousemove", x - 2, y, "mousemove", x, y, "click", 1)

    def swipe(self, start, end):
        xdotool("mousemove", start, 500, "mousedown", 1, "mousemove", (start + end) // 2, 500,
                "mousemove", end, 500, "mouseup", 1)

    def use_bar(self, app, name):
        # The buttons have their boxes before they are drawn, and take a click only from then on.
        def is_drawn():
            xdotool("mousemove", 5, 5, "mousemove", 9, 9)
            return is_dark(grab("root", (WIDTH // 4, HEIGHT - 40, WIDTH // 2, 20)))

        app.wait(is_drawn, "the bar")
        button = self.in_presentation(app, "push button", name)
        app.wait(lambda: app.box(button).y >= HEIGHT - 60, "the bar's place")
        box = app.box(button)
        self.tap(box.x + box.width // 2, box.y + box.height // 2)

    def test_the_whole_lesson(self):
        app = self.launch("--text", "abac")
        app.focus("Text")
        app.see("3 distinct")
        app.point_at(app.find("push button", "Present"))
        xdotool("click", 1)
        self.wait_for_full_screen(app)
        self.says(app, "Nothing is selected")

        # A tap, a swipe and the button take turns.
        ways = [lambda: self.tap(WIDTH - 6, 400), lambda: self.swipe(900, 500),
                lambda: self.use_bar(app, "Next")]
        for number, text in enumerate(LESSON):
            ways[number % 3]()
            self.says(app, text)

        slide_height = HEIGHT - 60
        for name in BAR:
            box = app.box(self.in_presentation(app, "push button", name))
            self.assertTrue(min(box.width, box.height) >= 48 and box.y >= slide_height, (name, box))

        for go_back, text in zip([lambda: self.tap(6, 400), lambda: self.swipe(500, 900),
                                  lambda: self.use_bar(app, "Previous")], LESSON[-2::-1]):
            go_back()
            self.says(app, text)

        # The six bits are centred, so this is the fourth: the second a becomes the start of a c.
        self.tap(WIDTH // 2 + 20, 50)
        self.says(app, "1: go right.")
        for name, text in [("Count", LESSON[0]), ("Build", LESSON[4]), ("Codes", LESSON[7]),
                           ("Encode", LESSON[11]), ("Decode", LESSON[16]),
                           ("Result", LESSON[-1])]:
            self.use_bar(app, name)
            self.says(app, text)
        self.use_bar(app, "Leave")
        app.wait(lambda: len(list(app.windows())) == 1, "the end of the presentation")
        self.quit(app)

    def test_a_clicker_works_after_a_click_and_the_text_changes_in_place(self):
        app = self.launch("--text", "abac", "--present")
        self.wait_for_full_screen(app)
        self.use_bar(app, "Count")
        self.says(app, LESSON[0])
        press("Next")
        self.says(app, LESSON[1])

        self.use_bar(app, "Edit the Text")
        self.in_presentation(app, "text", "What to show")
        xdotool("type", "banana split\r")
        self.says(app, "9 distinct characters")
        self.use_bar(app, "Encode")
        self.says(app, "To encode")
        for message, text in ("bravo", "The symbol “r” has no code."), ("nab", "To encode"):
            press("F2")
            xdotool("type", message + "\r")
            self.says(app, text)
        press("Next")
        self.says(app, "n → ")
        self.quit(app)


class Clicker(LessonTest):
    def test_the_whole_lesson(self):
        app = self.launch("--text", "abac", "--present")
        self.wait_for_full_screen(app)
        for text in LESSON:
            press("Next")
            self.says(app, text)
        self.quit(app)

    def test_a_page_steps_whatever_has_the_focus_and_projects_what_it_shows(self):
        app = self.launch("--text", "abac")
        app.focus("Text")
        app.see("3 distinct")
        press("alt+2")
        app.point_at(app.find("push button", "Adaptive"))
        xdotool("click", 1)
        app.see("escape leaf alone")
        press("Next")
        app.see("a is new")

        for action, parameter, text in [("page", "'build'", "a is new"),
                                        ("page", "'try'", "“a” has no code yet."),
                                        ("page", "'message'", "To encode")]:
            app.act(action, parameter)
            app.act("present")
            self.says(app, text)
        app.act("another-exercise")
        app.see("Exercise ")
        app.act("present")
        self.says(app, "Pick the two roots")
        self.quit(app)


class Pages(WindowTest):
    def test_a_handouts_code_is_pasted_used_and_swapped(self):
        app = self.launch("--text", "abac")
        app.focus("Text")
        app.see("3 distinct")
        press("alt+6")
        app.see("has no code yet")
        copy("a 1\nb 01\nc 00")
        press("ctrl+v")
        app.see("Huffman’s algorithm can build it")
        app.click("Use This Code")
        app.see("Given Code")

        def codes_become(*wanted):
            app.wait(lambda: tuple(row[3] for row in app.rows("Code table")) == wanted, wanted)
        codes_become("1", "01", "00")
        press("0", "s")
        codes_become("1", "00", "01")

        press("alt+3")
        app.see("To encode")
        app.point_at(app.find("text", "Type another message"))
        xdotool("click", 1)
        xdotool("type", "cab")
        app.see("b → 00 · 5 bits in all")
        app.click("Decode")
        app.click("Flip This Bit")
        app.click("Last Step")
        app.see("2 symbols came out wrong. The decoder is back in step.")
        self.quit(app)

    def test_every_page_fits_800_by_600_in_french(self):
        self.write("a.HUF", huf("compress", data=b"abracadabra " * 100000).stdout)
        app = self.launch("--text", "Wikipédia", "--rule=minimum-variance", language="fr")
        window = app.focus("Texte")
        app.see("7 caractères distincts")
        for action, parameter, text in [
            ("page", "'build'", "On part de"), ("page", "'message'", "Pour coder"),
            ("page", "'figures'", "Borne de Shannon"),
            ("page", "'bits'", "bourrage"), ("page", "'try'", "Somme de Kraft"),
            ("page", "'compare'", "peut passer sous H"), ("another-exercise", "", "Choisissez"),
            ("arity", "10", "chiffres"), ("type-code", "'0, 01, 10'", "pas un code préfixe"),
            ("type-text", "'abracadabra'", "Ce texte"),
            ("page", "'overview'", "Cliquez sur un"), ("start", "", "Exemples"),
            ("open-uri", repr((self.folder / "a.HUF").as_uri()), "Décompresser"),
        ]:
            app.act(action, parameter)
            app.see(text)
            # The window manager grants no size below the window's least.
            xdotool("windowsize", "--sync", window, 820, 620, "windowsize", window, 800, 600)
            app.wait(lambda: "800x600" in xdotool("getwindowgeometry", window), text)
        self.quit(app)


main()
