"""Each dialog and window, closed in each way with real keys. None may warn or stay behind."""

from common import PATIENCE, main
from desktop import WindowTest, press

# The title of each, and the action that opens it.
DIALOGS = [
    ("Exercises", ("exercises",)),
    ("About Ramure", ("about", "", None)),
    ("(Ramure|.*Shortcuts)", ("show-help-overlay",)),
    ("Presentation", ("present",)),
    ("Open a File", ("open",)),
    ("Export", ("export", "'codes.csv'")),
    ("Print", ("print", "'tree'")),
]


class Dialogs(WindowTest):
    def start(self):
        app = self.launch("--text", "abracadabrara", GTK_PRINT_BACKENDS="file")
        app.see("5 distinct")
        return app

    def open(self, app, title, action):
        app.act(*action)
        app.focus(title)

    def close_each_by(self, key):
        app = self.start()
        for title, action in DIALOGS:
            self.open(app, title, action)
            press(key)
            app.wait(lambda: len(list(app.windows())) == 1, f"{title!r} to close")

    def test_by_escape(self):
        self.close_each_by("Escape")

    def test_by_the_window_manager(self):
        self.close_each_by("alt+F4")

    def test_by_quitting(self):
        for title, action in DIALOGS:
            with self.subTest(title):
                app = self.start()
                self.open(app, title, action)
                app.act("quit", window=None)
                self.assertEqual(app.process.wait(PATIENCE), 0)


class Watching(WindowTest):
    """Every test of the window relies on these failing it."""

    def fails_with(self, cause, harm):
        class Harmed(WindowTest):
            def runTest(self):
                app = self.launch()
                app.focus("Ramure")
                harm(app)

        self.assertIn(cause, "".join(report for _, report in Harmed().run().failures))

    def test_a_crash_after_the_last_step(self):
        self.fails_with("-9 not found", lambda app: app.process.kill())

    def test_a_warning_that_did_not_stop_the_program(self):
        self.fails_with("Gtk-CRITICAL", lambda app: print("Gtk-CRITICAL **: x", file=app.log))


main()
