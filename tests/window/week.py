"""A teacher's week with one lesson, and what may go wrong on the way."""

import pathlib

import pdf
from common import main, wait_for
from desktop import WindowTest, descendants, press, role_of, xdotool

PRESENTATION_KEY = "0x100811A9"


class WeekTest(WindowTest):
    def start(self, *arguments):
        return self.launch(*arguments, XDG_STATE_HOME=str(self.folder / "state"))

    def drafts(self):
        return [path.read_text() for path in pathlib.Path("state").glob("ramure/drafts/*.ramure")]

    def slide(self, app):
        return " ".join(node.description for window in app.windows()
                        if window.name == "Presentation" for node in descendants(window)
                        if (role_of(node), node.name) == ("image", "Slide"))

    def says(self, app, text):
        app.wait(lambda: text in self.slide(app), text)

    def a_has_code(self, app, code):
        app.wait(lambda: app.rows("Code table")[0][3] == code, f"the code {code}")

    def left(self, app):
        app.wait(lambda: len(list(app.windows())) == 1, "the end of the presentation")


class Week(WeekTest):
    def test_from_preparing_to_the_absent_pupil(self):
        app = self.start()
        app.focus("Ramure")
        app.see("Examples")
        press("ctrl+t")
        app.focus("Text")
        xdotool("type", "abac")
        self.a_has_code(app, "0")
        app.click("Swap")
        self.a_has_code(app, "1")
        press("ctrl+z")
        self.a_has_code(app, "0")
        press("ctrl+shift+z")
        self.a_has_code(app, "1")

        # The same keys serve in a field, where they cover the message.
        press("alt+3")
        app.point_at(app.find("text", "Type another message"))
        xdotool("click", 1)
        xdotool("type", "cab")
        app.see("5 bits in all")
        press("ctrl+z")
        app.see("6 bits in all")
        press("alt+1", "ctrl+s")
        app.choose_file("Save the Lesson", self.folder / "Monday")
        app.see("Saved as “Monday.ramure”")
        self.quit(app)
        self.assertEqual(self.drafts(), [])

        # A double click gives the address of the file. This desktop has no GNOME session.
        saver = self.serve("screen-saver")
        app = self.start((self.folder / "Monday.ramure").as_uri())
        app.focus("Monday.ramure")
        self.a_has_code(app, "1")
        press("F5")
        app.focus("Presentation")
        self.assert_called(saver, "Inhibit org.ramure.Ramure Presenting")
        self.says(app, "How often does each one occur? · 1 / 24")
        press(*["Next"] * 8)
        self.says(app, "a → 1")
        for leave, resume in ("Escape", "F5"), (PRESENTATION_KEY, PRESENTATION_KEY):
            press(leave)
            self.left(app)
            app.focus("Monday.ramure")
            press(resume)
            app.focus("Presentation")
            self.says(app, "9 / 24")
        self.assert_called(saver, "UnInhibit 9")

        # A pupil's word is no edit of the lesson, which would ask to be saved at the end.
        press("F2")
        xdotool("type", "zoo\r")
        self.says(app, "6 / 17")
        press("ctrl+z")
        self.says(app, "8 / 24")
        press("Next")

        # The press that ends a blank screen does not move on.
        for key in "b", "period":
            press(key)
            app.find("push button", "Blank Screen")
            press("Next")
        press("alt+c")
        self.says(app, "c → 01 · 1 time · 25.00% · 2 bits · 9 / 24")
        xdotool("mousemove", 700, 400)
        for button, counter in (5, "10 / 24"), (9, "11 / 24"), (8, "10 / 24"), (4, "9 / 24"):
            xdotool("click", button)
            self.says(app, counter)
        app.act("play-speed", "'fastest'", window=None)
        press("Tab", "Tab", "End", "Prior", "F3")
        self.says(app, "24 / 24")
        press("Escape")
        self.left(app)

        app.act("export", "'lesson.pdf'")
        app.choose_file("Export")
        app.see("Exported to “Monday.pdf”")
        self.assertEqual(len(pdf.words("Monday.pdf")), 24)
        app.act("start")
        app.find("push button", "Monday.ramure")
        self.quit(app)


class NothingIsLost(WeekTest):
    def test_typed_work_outlasts_a_crash(self):
        app = self.start("--text", "x")
        app.focus("Text")
        app.see("1 distinct")
        press("ctrl+a")
        xdotool("type", "my own")
        wait_for(lambda: any("my own" in draft for draft in self.drafts()), "the draft")
        app.process.kill()
        app.process.wait()
        app.process.returncode = 0  # that was no fault of the program's

        app = self.start()
        app.click("Continue with “my own”")
        app.see("6 distinct")
        self.quit(app)

    def test_changes_to_a_lesson_are_asked_about(self):
        head = b"[Ramure Lesson]\nversion=1\n[Source]\nkind=file\nname=a.txt\ncontent="
        app = self.start(self.write("a.ramure", head + b"abac"))
        app.focus("a.ramure")
        app.act("rule", "'heap'")
        app.see("• a")
        app.focus("• a.ramure")

        # The file that is inside has no folder of its own.
        press("ctrl+Return")
        app.choose_file("Save As")
        wait_for((self.folder / "a.txt.HUF").exists, "the output")

        app.act("example", "'sentence'")
        app.see("Save the changes to “a.ramure”?")
        app.click("Cancel")
        app.focus("• a.ramure")

        self.write("a.ramure", head + b"a colleague's")
        app.act("quit", window=None)
        app.click("Save")
        app.see("Replace “a.ramure”?")
        app.click("Replace")
        self.assert_ends_well(app)
        self.assertIn(b"rule=heap", self.read("a.ramure"))
        self.assertEqual(self.drafts(), [])


main()
