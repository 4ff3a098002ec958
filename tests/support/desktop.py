"""Drives the real application as a user would: through AT-SPI, keys and the pointer."""

import itertools
import os
import pathlib
import re
import subprocess
import sys
import tempfile
import time

from common import PATIENCE, RAMURE, SOURCE, FolderTest, environment, missing, need, wait_for

try:
    import accessible
    from gi.repository import GLib
except (ImportError, ValueError):
    accessible = None

APP_ID = "org.ramure.Ramure"

ACCEPT = ["Open"], ["Save"], ["Save Here"]

# How GLib and the sanitizers begin a report.
REPORT = re.compile(r"(WARNING|CRITICAL|ERROR) \*\*|Sanitizer|runtime error:")


def xdotool(*arguments):
    return subprocess.run(["xdotool", *map(str, arguments)], check=True, text=True,
                          stdout=subprocess.PIPE, timeout=PATIENCE).stdout.strip()


def press(*keys):
    for key in keys:
        xdotool("key", key)


def call_bus(name, path, method, *arguments):
    subprocess.run(["gdbus", "call", "--session", "-d", name, "-o", path, "-m", method, *arguments],
                   check=True, stdout=subprocess.DEVNULL, timeout=PATIENCE)


def selection(name, kind="UTF8_STRING"):
    need("xclip")
    return subprocess.run(["xclip", "-selection", name, "-target", kind, "-out"],
                          capture_output=True, check=False, timeout=PATIENCE).stdout


def copy(text, kind="UTF8_STRING"):
    need("xclip")
    command = ["xclip", "-selection", "clipboard", "-target", kind]
    subprocess.run(command, input=text.encode(), check=True, stdout=subprocess.DEVNULL,
                   stderr=subprocess.DEVNULL)
    wait_for(lambda: selection("clipboard", kind) == text.encode(), "the clipboard")


def strict_environment(language="en", **variables):
    """The variables under which a warning or a sanitizer's report stops the program."""
    # GTK keeps much until exit on purpose, so leaks are looked for below the widgets only.
    options = os.environ.get("ASAN_OPTIONS", "abort_on_error=1") + ":detect_leaks=0"
    return environment(language, G_DEBUG="fatal-warnings", ASAN_OPTIONS=options, **variables)


def descendants(node):
    """The node and everything visible below it."""
    return accessible.descendants(node)


def role_of(node):
    """GTK 4.8 calls a toggle button a push button, and an entry a text. The tests do the same."""
    role = node.getRoleName()
    return {"toggle button": "push button", "entry": "text"}.get(role, role)


def texts(node):
    # GTK 4.8 names an empty label after its class.
    return [each.name.replace("GtkLabel", "") for each in descendants(node)
            if role_of(each) == "label"]


def typed_text(entry):
    return entry.text


def poll(query):
    """Widgets come and go during a walk, which then simply finds nothing."""
    try:
        return query()
    except (accessible.Error, GLib.Error, LookupError, FileNotFoundError):
        return None


class Program:
    """A running program with windows, started here or found by its name."""

    def __init__(self, command=None, env=None, name="ramure"):
        self.name = name
        self.log = tempfile.TemporaryFile("a+", errors="replace")
        self.process = command and subprocess.Popen(command, env=env, stderr=self.log)

    def errors(self):
        self.log.seek(0)
        return self.log.read()

    def roots(self):
        return [root for root in accessible.programs()
                if poll(lambda: root.name.lower()) == self.name]

    def windows(self):
        for root in self.roots():
            yield from root

    def nodes(self):
        for root in self.roots():
            yield from itertools.islice(descendants(root), 1, None)

    def labels(self):
        return [text for root in self.roots() for text in texts(root)]

    def wait(self, query, what):
        def attempt():
            if self.process and self.process.poll() is not None:
                raise AssertionError(f"Ended with {self.process.returncode}:\n{self.errors()}")
            return poll(query)
        return wait_for(attempt, lambda: f"{what}; the labels are {poll(self.labels)}")

    def find(self, role, name=None):
        def search():
            return [node for node in self.nodes()
                    if role_of(node) == role and name in (None, node.name)][:1]
        return self.wait(search, f"the {role} {name!r}")[0]

    def see(self, text):
        """Waits for a label that holds this text, and returns all of it."""
        return self.wait(lambda: next((label for label in self.labels() if text in label), None),
                         repr(text))

    def see_no(self, text):
        self.wait(lambda: not any(text in label for label in self.labels()), f"{text!r} to go")

    def click(self, name, role="push button"):
        def search():
            return [node for node in self.nodes()
                    if role_of(node) == role and node.name == name
                    and node.has_state("SENSITIVE")][-1:]
        self.wait(search, f"the {role} {name!r}")[0].queryAction().doAction(0)

    def focus(self, title):
        """Gives the keyboard to the window of this title, and returns its X identifier."""
        def search():
            found = subprocess.run(["xdotool", "search", "--onlyvisible", "--name", f"^{title}$"],
                                   stdout=subprocess.PIPE, text=True, check=False)
            return found.stdout.split()
        window = self.wait(search, f"the window {title!r}")[-1]
        xdotool("windowactivate", "--sync", window)
        return window

    def choose_file(self, title, path=None):
        """Answers a file chooser with this path, or accepts the name that it proposes."""
        self.focus(title)
        self.see("Other Locations")

        def parts(role):
            return [node for window in self.windows() if window.name == title
                    for node in descendants(window) if role_of(node) == role]

        if path:
            # Pasted, since GTK 4.22 logs a critical if keys outrun its completion of the name.
            copy(str(path))
            press("ctrl+l", "ctrl+a", "ctrl+v")
            self.wait(lambda: str(path) in (typed_text(text).rstrip("/") for text in parts("text")),
                      "the pasted path")

        # A chooser lets its button pass while it reads a folder, hence the repeats.
        # A repeated Return could come too late, and land in the window behind.
        def accepted():
            buttons = [node for node in parts("push button") if texts(node) in ACCEPT]
            for button in buttons:
                button.queryAction().doAction(0)
                time.sleep(0.5)
            return not any(window.name == title for window in self.windows())

        # Not self.wait(): a batch may rightly end as soon as it has its answer.
        wait_for(lambda: poll(accepted), "the chooser to close")

    def box(self, node):
        return node.box

    def place_of(self, node):
        """A node's x, y, width and height in its X window, to within a few pixels."""
        self.wait(lambda: self.box(node).width > 0, "a size")
        box = self.box(node)
        while role_of(node) != "frame":
            node = node.parent
        # Newer versions of GTK subtract the window's border where they should add it.
        frame = self.box(node)
        return box.x - 2 * frame.x, box.y - 2 * frame.y, box.width, box.height

    def point_at(self, node, x=0.5, y=0.5):
        """Moves the pointer to a place in a node of the active window."""
        left, top, width, height = self.place_of(node)
        xdotool("mousemove", "--window", xdotool("getactivewindow"),
                int(left + x * width), int(top + y * height))

    def act(self, action, parameter="", window=1):
        path = "/" + APP_ID.replace(".", "/") + (f"/window/{window}" if window else "")
        call_bus(APP_ID, path, "org.gtk.Actions.Activate", action,
                 f"[<{parameter}>]" if parameter else "[]", "{}")

    def rows(self, table):
        """The cells of a table, row by row."""
        return [texts(node) for node in descendants(self.find("tree table", table))
                if role_of(node) == "table row"][1:]

    def kill(self):
        if self.process:
            self.process.kill()
            self.process.wait()
        self.log.close()


class WindowTest(FolderTest):
    def setUp(self):
        if not accessible:
            missing("python3-dbus, python3-gi or gir1.2-atspi-2.0")
        super().setUp()

    def launch(self, *arguments, language="en", **variables):
        return self.watch(Program([RAMURE, *map(os.fspath, arguments)],
                                  strict_environment(language, **variables)))

    def watch(self, app):
        """Fails the test if the program warns or crashes, at any time up to its exit."""
        self.addCleanup(app.kill)
        self.addCleanup(self.end, app)
        return app

    def end(self, app):
        """Has the program close its windows, if it still runs, and checks its whole life."""
        app.process.terminate()
        status = app.process.wait(PATIENCE)
        self.assertFalse(REPORT.search(app.errors()), app.errors())
        self.assertIn(status, (0, 1, 2), app.errors())

    def serve(self, name):
        """Starts a stand-in for one of the desktop's services."""
        service = Program([sys.executable, SOURCE / "tests/support/services.py", name])
        self.addCleanup(service.kill)
        self.assert_called(service, "ready")
        return service

    def announce_portal(self):
        """The newer GTK uses a portal only if the bus says that it could start one."""
        name = "org.freedesktop.portal.Desktop"
        entry = pathlib.Path(os.environ["RAMURE_BUS_SERVICES"], f"{name}.service")
        entry.write_text(f"[D-BUS Service]\nName={name}\nExec=/bin/false\n")
        reload = ("org.freedesktop.DBus", "/", "org.freedesktop.DBus.ReloadConfig")
        self.addCleanup(call_bus, *reload)
        self.addCleanup(entry.unlink)
        call_bus(*reload)

    def serve_session(self, name="session"):
        self.announce_portal()
        return self.serve(name)

    def assert_called(self, service, text):
        wait_for(lambda: text in service.errors(), lambda: f"{text!r} in {service.errors()!r}")

    def assert_ends_well(self, app):
        self.assertEqual((app.process.wait(PATIENCE), app.errors()), (0, ""))

    def quit(self, app):
        app.act("quit", window=None)
        self.assert_ends_well(app)
