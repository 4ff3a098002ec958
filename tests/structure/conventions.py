"""The conventions of docs/contributing.md that neither the compiler nor the linters check."""

import collections
import re
import unittest

from common import SOURCE, main

MAX_FILES_IN_A_FOLDER = 15


def read(pattern):
    files = {path.relative_to(SOURCE).as_posix(): path.read_text() for path in SOURCE.glob(pattern)}
    assert files, pattern
    return files


class Conventions(unittest.TestCase):
    def test_a_folder_is_small_enough_to_scan(self):
        sizes = collections.Counter(path.rpartition("/")[0] for path in read("src/**/*.c"))
        self.assertEqual([folder for folder in sizes if sizes[folder] > MAX_FILES_IN_A_FOLDER], [])

    def test_each_header_opens_with_its_job(self):
        self.assertEqual([path for path, text in read("src/**/*.h").items()
                          if not re.match(r"/\* (\S+\s+){6}", text.partition("*/")[0])], [])

    def test_the_model_has_no_widget(self):
        texts = [text for folder in ("base", "archive", "contents", "model", "session", "jobs")
                 for text in read(f"src/app/{folder}/*").values()]
        names = re.findall(r"\b(?:Gtk[A-Z]|gtk_)[a-z]+", "".join(texts))
        self.assertEqual(set(names), {"GtkAdjustment", "gtk_adjustment"})

    def test_each_template_is_disposed_of(self):
        texts = read("src/app/**/*.c")
        made = {path for path in texts if "gtk_widget_init_template(" in texts[path]}
        self.assertIn("src/app/window/window.c", made)
        self.assertEqual({path for path in made if "template_set(" not in texts[path]}, set())

        # template_set() sees to it, unless the class then puts a dispose() of its own in place.
        own = {path for path in made if "->dispose =" in texts[path]}
        self.assertIn("src/app/window/window.c", own)
        self.assertEqual({path for path in own if "template_dispose(object);" not in texts[path]
                          or texts[path].index("->dispose =") < texts[path].index("template_set(")},
                         set())

    def test_each_method_checks_its_object(self):
        methods = re.findall(r"^(?!static)\w[\w *]*\b(ramure_\w+)\(Ramure\w+ \*self[^{;]*\{\n(.*)",
                             "".join(read("src/app/**/*.c").values()), re.MULTILINE)
        self.assertIn("ramure_session_reload_file", dict(methods))
        self.assertEqual([name for name, first_line in methods
                          if not re.search(r"_if_fail\(RAMURE_IS_\w+\(self\)", first_line)], [])

    def test_each_rule_is_in_the_manual_the_completions_and_the_setting(self):
        rules = "".join(read("src/code/constructions/*.c").values())
        names = set(re.findall(r'\.name = "(.*)"', rules))
        texts = read("data/completions/*") | read("data/man/huf*") | read("data/*.gschema.xml")
        self.assertIn("heap", names)
        # The setting remembers only the tie rules.
        self.assertEqual([(path, name) for path, text in texts.items() for name in names
                          - ({"given", "shannon-fano"} if path.endswith(".xml") else {"given"})
                          if name not in text.replace("\\-", "-")], [])

    def test_the_docs_link_only_to_files_that_exist(self):
        pages = read("docs/*.md") | read("README.md")
        links = [(SOURCE / path).parent / link for path, text in pages.items()
                 for link in re.findall(r"\]\(([^)#]+)", text)]
        links += [SOURCE / name for text in pages.values()
                  for name in re.findall(r"`((?:src|ui|tests|data)/[\w./-]*[a-z])`", text)]
        self.assertIn(SOURCE / "docs/architecture.md", links)
        self.assertEqual([link for link in links if not link.exists()], [])


main()
