"""ramure keeps the actions, the settings and the command lines of every release."""

import gzip
import os
import shlex
import subprocess

from commands import changes, folder_with
from common import BUILD, HUF, PATIENCE, main, wait_for
from desktop import APP_ID, WindowTest, copy, selection
from releases import assert_kept, records

try:
    from gi.repository import Gio, GLib
except ImportError:
    Gio = GLib = None  # WindowTest then skips or fails

PATHS = {"app": "/org/ramure/Ramure", "win": "/org/ramure/Ramure/window/1"}


def call(group, method, arguments=None):
    return Gio.bus_get_sync(Gio.BusType.SESSION).call_sync(
        APP_ID, PATHS[group], "org.gtk.Actions", method, arguments, None,
        Gio.DBusCallFlags.NO_AUTO_START, 1000 * PATIENCE)


def activate(action, *values):
    group, name = action.split(".")
    parameter = [GLib.Variant(describe(action)[1], tuple(value) if type(value) is list else value)
                 for value in values]
    call(group, "Activate", GLib.Variant("(sava{sv})", (name, parameter, {})))


def describe(action):
    """Whether the action is enabled, its parameter's type, and its state or None."""
    group, name = action.split(".")
    description = call(group, "Describe", GLib.Variant("(s)", (name,))).get_child_value(0)
    states = description.get_child_value(2)
    return (description[0], description[1],
            states.get_child_value(0).get_variant() if states.n_children() else None)


def state_of(action):
    return describe(action)[2].unpack()


def action_types():
    types = {}
    for action in sorted(f"{group}.{name}" for group in PATHS for name in call(group, "List")[0]):
        _, parameter, state = describe(action)
        types[action] = {"parameter": parameter,
                         "state": "" if state is None else state.get_type_string()}
    return types


def schemas():
    source = Gio.SettingsSchemaSource.new_from_directory(str(BUILD / "data"), None, False)
    return {name: source.lookup(name, False) for name in source.list_schemas(False)[0]}


def settings():
    def of_key(key):
        kind, allowed = key.get_range().unpack()
        return {"type": key.get_value_type().dup_string(),
                "default": key.get_default_value().print_(False),
                "allows": "anything" if kind == "type" else list(allowed)}

    return {name: {"path": schema.get_path(),
                   "keys": {key: of_key(schema.get_key(key)) for key in sorted(schema.list_keys())}}
            for name, schema in schemas().items()}


def count_windows(title):
    return len(subprocess.run(["xdotool", "search", "--onlyvisible", "--name", f"^{title}$"],
                              capture_output=True, check=False).stdout.split())


class Driver(WindowTest):
    """What both the checks and the recording do with the program."""

    def wait_for_a_tree(self, app, what):
        app.wait(lambda: describe("win.present")[0], f"the tree of {what}")

    def observe(self, line, inputs):
        """Runs a command line to its end, and says what a script would see."""
        arguments = shlex.split(line)[1:]
        seen = {}
        with folder_with(inputs):
            app = self.launch(*arguments)
            if {"--compress", "--decompress"} & set(arguments):
                # After a failure or a warning, the window stays until it is closed.
                if {"cut.HUF", "odd.HUF"} & set(arguments):
                    app.see(" written, ")
                    app.process.terminate()
            else:
                self.wait_for_a_tree(app, line)
                seen = {name: state_of(f"win.{name}") for name in ("unit", "block", "rule")}
                if "--present" in arguments:
                    app.wait(lambda: count_windows("Presentation"), "the presentation")
                activate("app.quit")
            return {"status": app.process.wait(PATIENCE), "files": changes(inputs), **seen}

    def open_a_file(self):
        self.write("a", b"abracadabrara")
        app = self.launch("a")
        self.wait_for_a_tree(app, "a file")
        return app

    def try_values(self, app, values):
        """An action ignores a value that it does not know, so each must be seen to take effect."""
        trials = {"win.compress-by": self.try_method, "win.copy": self.try_view,
                  "win.example": self.try_source, "win.exercise": self.try_source,
                  "win.export": self.try_export, "win.export-exercises": self.try_export,
                  "win.from": self.try_format, "win.tree": self.try_tree,
                  "win.open-uri": self.try_uri, "win.type-text": self.try_source,
                  "win.type-weights": self.try_source}
        for action, accepted in values.items():
            activate("win.start")
            activate("win.open-uri", (self.folder / "a").as_uri())
            self.wait_for_a_tree(app, "a file")
            for value in accepted:
                trials.get(action, self.try_state)(app, action, value)

    def try_state(self, app, action, value):
        # The last value may have started a load, and a slow one disables the action.
        app.wait(lambda: describe("win.compress")[0], "the end of the load")
        self.assertNotEqual(state_of(action), value, f"{action} is already in that state")
        activate(action, *([] if isinstance(value, bool) else [value]))
        app.wait(lambda: state_of(action) == value, f"{action} to become {value!r}")

    def try_format(self, app, action, name):
        """The file is in none of the formats, and its load may fail."""
        self.assertNotEqual(state_of(action), name)
        activate(action, name)
        app.wait(lambda: state_of(action) == name, f"{action} to become {name!r}")

    def try_tree(self, app, action, number):
        if not describe(action)[0]:
            activate("win.open-uri", self.write("a.gz", gzip.compress(b"abracadabra")).as_uri())
            app.wait(lambda: describe(action)[0], "the list of trees")
        self.try_state(app, action, number)

    def try_source(self, app, action, value):
        activate("win.start")
        self.assertFalse(describe("win.present")[0])
        activate(action, value)
        self.wait_for_a_tree(app, f"{action} {value!r}")

    def try_uri(self, app, action, name):
        self.try_source(app, action, (self.folder / name).as_uri())

    def try_method(self, app, action, method):
        app.wait(lambda: describe(action)[0], f"{action} to be enabled")
        activate(action, method)
        made = app.wait(lambda: self.read("a.HUF"), f"{action} {method!r}")
        os.remove("a.HUF")
        command = [HUF, "compress", "-qc", "--method", method, "a"]
        self.assertEqual(made, subprocess.check_output(command))

    def copied(self, view):
        copy("no picture yet")
        activate("win.copy", view)

        def picture():
            content = selection("clipboard", "image/png")
            return content.startswith(b"\x89PNG") and content
        return wait_for(picture, f"a copy of {view!r}")

    def try_view(self, app, action, view):
        """A name that is no view's stands for the view on screen, so another must be there."""
        if view == "compare":
            activate("win.page", "compare")
            app.see("gzip")
        activate("win.page", "build" if view == "tree" else "overview")
        self.assertTrue(self.copied(view) != self.copied(""), f"{action} ignores {view!r}")

    def try_export(self, app, action, name):
        """The choosers stay open, since closing each would take longer than all the rest."""
        if str(name).startswith("compare."):
            activate("win.page", "compare")
            app.see("gzip")
        before = count_windows("Export")
        activate(action, name)
        app.wait(lambda: count_windows("Export") > before, f"{action} {name!r}")


class Window(Driver):
    def test_actions(self):
        for version, record in records("window.json"):
            app = self.open_a_file()
            assert_kept(record["actions"], action_types(), version)
            self.assertTrue(record["values"])
            self.try_values(app, record["values"])
            self.end(app)

    def test_command_lines(self):
        for version, record in records("commands.json"):
            self.assertTrue(record["window"])
            for line, promised in record["window"].items():
                assert_kept(promised, self.observe(line, record["inputs"]), f"{version} {line}")

    def test_settings(self):
        for version, record in records("settings.json"):
            limits = {(name, key): promised.pop("allows") for name, schema in record.items()
                      for key, promised in schema["keys"].items()}
            found = settings()
            assert_kept(record, found, version)
            # A key may come to allow more, so it is asked about each choice or end of its range.
            for (name, key), allowed in limits.items():
                now = schemas()[name].get_key(key)
                if allowed == "anything":
                    self.assertEqual(found[name]["keys"][key]["allows"], allowed, key)
                else:
                    kind = now.get_value_type().dup_string()
                    self.assertEqual([value for value in allowed
                                      if not now.range_check(GLib.Variant(kind, value))], [], key)


if __name__ == "__main__":
    main()
