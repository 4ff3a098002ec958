"""The source keeps to its layers, and no modules or folders include each other in a circle."""

import graphlib
import pathlib
import re
import unittest

from common import SOURCE, main

# What each layer may include besides itself: other layers, and the libraries beyond libc.
LAYERS = {
    "huf": set(),
    "base": {"huf"},
    "code": {"huf", "base"},
    "sources": {"huf", "base", "code"},
    "study": {"huf", "base", "code", "sources"},
    "cli": {"huf", "base", "code", "sources", "study"},
    "draw": {"huf", "base", "code", "sources", "study", "GLib"},
    "app": {"huf", "base", "code", "sources", "study", "draw", "GLib", "GTK"},
}
LIBRARIES = {"GLib": r"glib|gio/|pango|cairo", "GTK": r"g[td]k/"}
LIBHUF_FOR_PROGRAMS = {"huf/huf.h", "huf/huf-internal.h"}


def read_sources():
    """The text of each file of the layers, by its path from src."""
    root = SOURCE / "src"
    return {path.relative_to(root).as_posix(): path.read_text()
            for path in root.glob("*/**/*.[ch]")}


def includes(sources):
    """Each file with each file that it includes, both by their paths from src."""
    for path, text in sources.items():
        for name in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]', text, re.MULTILINE):
            yield path, "huf/huf.h" if name == "huf.h" else name


def layer_of(path):
    return path.split("/")[0]


def module_of(path):
    return path.removesuffix(".c").removesuffix(".h")


def folder_of(path):
    return str(pathlib.PurePosixPath(path).parent)


def find_circle(sources, group_of):
    """The members of one circle among the modules or the folders, or an empty set."""
    graph = graphlib.TopologicalSorter()
    for path, name in includes(sources):
        if name in sources and group_of(name) != group_of(path):
            graph.add(group_of(path), group_of(name))
    try:
        graph.prepare()
    except graphlib.CycleError as error:
        return set(error.args[1])
    return set()


def is_allowed(sources, path, name):
    layer = layer_of(path)
    if name in sources:
        is_private = layer_of(name) == "huf" and name not in LIBHUF_FOR_PROGRAMS
        return layer_of(name) == layer or (layer_of(name) in LAYERS[layer] and not is_private)

    # A file of ours under another spelling, such as "../x.h", would escape every check.
    if f'"{name}"' in sources[path] and name != "config.h":
        return False
    return all(library in LAYERS[layer] or not re.match(pattern, name)
               for library, pattern in LIBRARIES.items())


def forbidden_includes(sources):
    return [pair for pair in includes(sources) if not is_allowed(sources, *pair)]


class Includes(unittest.TestCase):
    def setUp(self):
        self.sources = read_sources()

    def with_include(self, path, name):
        return self.sources | {path: f"#include {name}\n{self.sources[path]}"}

    def test_no_circle_between_modules(self):
        self.assertEqual(find_circle(self.sources, module_of), set())

    def test_no_circle_between_folders(self):
        self.assertEqual(find_circle(self.sources, folder_of), set())

    def test_no_include_against_the_layers(self):
        self.assertEqual(set(map(layer_of, self.sources)), set(LAYERS))
        self.assertEqual(forbidden_includes(self.sources), [])

    def test_the_map_names_every_layer_and_folder(self):
        page = (SOURCE / "docs/architecture.md").read_text().partition("## Glossary")[0]
        rows = dict(re.findall(r"^\| `(\w+)` \|(.*)", page, re.MULTILINE))
        self.assertEqual(set(rows), set(LAYERS))
        self.assertEqual({path for path in self.sources for name in path.split("/")[1:-1]
                          if f"`{name}`" not in rows[layer_of(path)]}, set())

    def test_the_programs_use_every_function_of_the_internal_header(self):
        header = re.sub(r"/\*.*?\*/", "", self.sources["huf/huf-internal.h"], flags=re.DOTALL)
        programs = "".join(text for path, text in self.sources.items() if layer_of(path) != "huf")
        functions = set(re.findall(r"\bhuf_\w+\(", header))
        self.assertIn("huf_copy(", functions)
        self.assertEqual({name for name in functions if name not in programs}, set())

    def test_a_circle_would_be_found(self):
        sources = self.with_include("base/i18n.c", '"base/memory.h"')
        self.assertEqual(find_circle(sources, module_of), {"base/i18n", "base/memory"})

        sources = self.with_include("base/choice.c", '"base/text/utf8.h"')
        self.assertEqual(find_circle(sources, module_of), set())
        self.assertEqual(find_circle(sources, folder_of), {"base", "base/text"})

    def test_an_include_against_the_layers_would_be_found(self):
        for path, name in [("app/main.c", '"cli/terminal.h"'),
                           ("base/bytes.c", '"draw/canvas/box.h"'),
                           ("code/code.c", '"sources/origin.h"'),
                           ("sources/source.c", '"study/report/report.h"'),
                           ("cli/main.c", '"huf/trees/tree.h"'),
                           ("cli/main.c", '"../huf/trees/tree.h"'),
                           ("base/bytes.c", "<glib.h>"),
                           ("draw/canvas/canvas.c", "<gtk/gtk.h>")]:
            self.assertEqual(forbidden_includes(self.with_include(path, name)),
                             [(path, name[1:-1])])


main()
