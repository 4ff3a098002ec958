"""huf check on a whole class: folders of students, against a folder of originals."""

import csv
import io
import json
import os
import re
import xml.etree.ElementTree
import zipfile

from common import FolderTest, huf, main
from student import encode

ORIGINALS = {"poem.txt": b"Demain, des l'aube, a l'heure ou blanchit la campagne,\r\nJe partirai.",
             "words.txt": b"abracadabra, abracadabrara"}


class ClassTest(FolderTest):
    def setUp(self):
        super().setUp()
        for name, text in ORIGINALS.items():
            self.put(f"originals/{name}", text)

    def put(self, path, content):
        os.makedirs(os.path.dirname(path), exist_ok=True)
        self.write(path, content)

    def hand_in(self, student, mistake="", names=ORIGINALS):
        for name in names:
            self.put(f"class/{student}/{name}.HUF", encode(ORIGINALS[name], mistake))

    def mark(self, *options, files=("-r", "class"), against="originals"):
        result = huf("check", *files, "--against", against, *options)
        self.assertEqual(result.stderr, b"")
        return result

    def rows(self, **options):
        return [(row["file"], row["verdict"], row["cause"])
                for row in json.loads(self.mark("--format=json", **options).stdout)["files"]]


class Grid(ClassTest):
    def test_the_grid_has_totals_and_the_commonest_causes(self):
        self.hand_in("Ada")
        self.hand_in("Brian", "bit-order")
        self.hand_in("Chloé", "drops-cr")
        self.hand_in("Dara", "bit-order", ["words.txt"])
        os.mkdir("class/Eli")
        result = self.mark()
        self.assertEqual(result.returncode, 1)
        lines = result.stdout.decode().splitlines()
        self.assertEqual([re.split(" {2,}", line) for line in lines], [
            ["Student", "Passes", "poem.txt", "words.txt"],
            ["Ada", "2", "identical", "identical"],
            ["Brian", "0", "bit order", "bit order"],
            ["Chloé", "1", "CR lost", "identical"],
            ["Dara", "0", "missing", "bit order"],
            ["Eli", "0", "missing", "missing"],
            ["Total", "3", "1 of 5", "2 of 5"],
            [""],
            ["3 files of 10 pass · 1 student of 5 has no fault"],
            ["The others: wrong (4), missing (3)."],
            ["Commonest causes: bit order (3), CR lost (1)."]])
        report = json.loads(self.mark("--format=json").stdout)
        self.assertEqual([row["passes"] for row in report["students"]], [2, 0, 1, 0, 0])
        self.assertEqual(report["causes"], [{"cause": "bit-order", "files": 3},
                                            {"cause": "drops-cr", "files": 1}])
        self.assertIn(("class/Dara/poem.txt.HUF", "missing", None), self.rows())

    def test_a_missing_file_fails_a_class_that_is_otherwise_right(self):
        self.hand_in("Ada")
        self.hand_in("Brian")
        self.assertEqual(self.mark().returncode, 0)
        os.remove("class/Brian/poem.txt.HUF")
        self.assertEqual(self.mark().returncode, 1)

    def test_many_originals(self):
        for number in range(100):
            self.put(f"originals/{number}", b"ab")
        self.hand_in("Ada")
        self.hand_in("Brian")
        self.assertEqual(len(self.mark().stdout.splitlines()[1].split()), 104)
        self.assertTrue(zipfile.is_zipfile(io.BytesIO(self.mark("--format=ods").stdout)))

    def test_scripts_get_the_same_words_in_french(self):
        self.hand_in("Ada", "bit-order")
        result = huf("check", "-r", "class", "--against=originals", "--format=csv", language="fr")
        rows = list(csv.DictReader(io.StringIO(result.stdout.decode())))
        self.assertEqual([(row["verdict"], row["cause"], row["student"]) for row in rows],
                         [("wrong", "bit-order", "Ada")] * 2)
        self.assertIn("l’ordre inverse", rows[0]["detail"])

    def test_names_stay_text(self):
        names = ["+33", "007", "=1+1", '@a,"b"', "a\nb <&>"]
        for name in names:
            self.hand_in(name)
        shown = [name.replace("\n", "\ufffd") for name in names]
        rows = csv.DictReader(io.StringIO(self.mark("--format=csv").stdout.decode()))
        self.assertEqual({row["student"] for row in rows},
                         {"'" * (name[0] in "+=@") + name for name in shown})
        content = zipfile.ZipFile(io.BytesIO(self.mark("--format=ods").stdout)).read("content.xml")
        sheet = xml.etree.ElementTree.fromstring(content).find(".//{*}table")
        cells = [row[0] for row in sheet.findall("{*}table-row")][1:-1]
        self.assertEqual({"".join(cell.itertext()) for cell in cells}, set(shown))
        self.assertTrue(all("string" in cell.attrib.values() for cell in cells))


class Matching(ClassTest):
    def test_names_as_students_give_them(self):
        self.put("class/Ada/lab/out/poem.txt.huf", encode(ORIGINALS["poem.txt"]))
        self.put("class/Ada/WORDS.HUF", encode(ORIGINALS["words.txt"]))
        self.put("class/Ada/main.c", b"int main;")
        self.put("class/Ada/._poem.txt.HUF", b"from a Mac")
        self.put("class/__MACOSX/Ada/x", b"from a Mac")
        self.assertEqual([row[1] for row in self.rows()], ["identical", "identical"])

    def test_an_accent_as_a_mac_saves_it(self):
        for original, file in ("poème", "poe\u0300me"), ("e\u0301te\u0301", "été"):
            self.put(f"accents/{original}", b"abc")
            self.put(f"class/Ada/{file}.HUF", encode(b"abc"))
        self.assertEqual([row[1] for row in self.rows(against="accents")], ["identical"] * 2)

    def test_a_name_that_suits_two_originals_or_none_is_not_guessed(self):
        self.put("originals/words.md", b"other words")
        self.put("class/Ada/words.HUF", encode(ORIGINALS["words.txt"]))
        self.put("class/Ada/mine.HUF", encode(b"mine"))
        self.hand_in("Brian")
        text = self.mark().stdout.decode()
        self.assertRegex(text, r"Ada +0 +missing +missing +missing +2 not checked")
        self.assertRegex(text, "mine.HUF +not checked +no original has its name")
        self.assertRegex(text, "words.HUF +not checked +its name suits several originals")

    def test_two_files_of_one_name_are_both_marked(self):
        self.hand_in("Ada")
        self.hand_in("Ada/old", "bit-order", ["words.txt"])
        self.hand_in("Brian")
        self.assertRegex(self.mark().stdout.decode(), "Ada +1 +identical +bit order / identical")

    def test_originals_in_folders_go_by_their_folder(self):
        for folder, text in ("big", b"aaab"), ("small", b"ab"):
            self.put(f"sets/{folder}/a", text)
            self.put(f"class/Ada/{folder}/a.HUF", encode(text))
        self.assertEqual([row[1] for row in self.rows(against="sets")], ["identical"] * 2)

    def test_one_folder_may_be_inside_the_other(self):
        self.hand_in("Ada")
        self.put("class/Ada/main.c", b"int main;")
        os.rename("originals", "class/originals")
        self.assertEqual(len(self.rows(against="class/originals")), 2)
        os.rename("class/originals", "originals")
        os.rename("class", "originals/class")
        self.assertEqual(len(self.rows(files=("-r", "originals/class"))), 2)

    def test_one_student_or_some(self):
        self.hand_in("Ada", names=["poem.txt"])
        self.hand_in("Brian")
        self.assertEqual([row[1] for row in self.rows(files=("-r", "class/Ada/"))],
                         ["identical", "missing"])
        self.assertRegex(self.mark(files=("-r", "class/Ada/", "class/Brian")).stdout.decode(),
                         r"\nAda +1 .*\nBrian +2 ")
        self.assertEqual(self.rows(files=["class/Ada/poem.txt.HUF"]),
                         [("class/Ada/poem.txt.HUF", "identical", None)])

    def test_students_are_in_order_and_a_stray_file_is_none(self):
        for name in "s10", "s2", "s1":
            self.hand_in(name)
        self.put("class/poem.txt.HUF", encode(ORIGINALS["poem.txt"]))
        text = self.mark().stdout.decode()
        self.assertEqual([line.split()[0] for line in text.splitlines()[1:5]],
                         ["s1", "s2", "s10", "Total"])
        self.assertRegex(text, "class/poem.txt.HUF +not checked +it is in no student’s folder")

    def test_one_original_for_all(self):
        self.hand_in("Ada")
        report = self.mark("--format=json", against="originals/words.txt").stdout
        self.assertEqual([(row["cause"], row["original"]) for row in json.loads(report)["files"]],
                         [("other-text", "originals/words.txt"), (None, "originals/words.txt")])

    def test_work_that_is_still_in_an_archive_is_not_passed_over(self):
        self.hand_in("Ada")
        for name in "Ada.zip", "Brian.zip":
            self.put(f"class/{name}", b"PK")
        text = self.mark().stdout.decode()
        self.assertRegex(text, r"\nBrian.zip +0 +not checked +not checked\n")
        self.assertIn("unpack that first", text)
        self.assertNotIn("Ada.zip", text)


class Obstacles(ClassTest):
    def test_a_file_that_cannot_be_read_does_not_stop_the_rest(self):
        for student in "Ada", "Brian":
            self.hand_in(student)
        os.truncate("class/Ada/poem.txt.HUF", 129 << 20)
        self.assertEqual([row[1] for row in self.rows()], ["not-checked"] + ["identical"] * 3)
        self.assertIn(b"too large to check", self.mark().stdout)

    def test_nothing_of_a_student_is_run_followed_or_waited_for(self):
        self.hand_in("Ada", names=["poem.txt"])
        self.put("class/Brian/words.txt.HUF", b"#!/bin/sh\ntouch ran\n")
        os.chmod("class/Brian/words.txt.HUF", 0o755)
        os.symlink("../Ada/poem.txt.HUF", "class/Brian/poem.txt.HUF")
        os.mkfifo("class/Ada/words.txt.HUF")
        self.assertEqual([row[1] for row in self.rows()],
                         ["identical", "missing", "missing", "wrong"])
        self.assertEqual(sorted(os.listdir()), ["class", "originals"])

    def test_refusals(self):
        self.hand_in("Ada")
        os.mkdir("empty")
        self.expect(huf("check", "-r", "class", "--against=empty"), 1,
                    "huf: The folder “empty” holds no original.")
        self.assertIn(b"holds no .HUF", huf("check", "-r", "empty").stdout)
        self.assertIn(b"it is a folder", self.mark(files=["class"]).stdout)
        self.assertIn(b"text, json, csv or ods", huf("check", "--format=dot", "a.HUF").stderr)

    def test_alone_it_keeps_its_verdict_and_suggests_the_original_beside(self):
        self.put("./a.txt", b"abc")
        self.put("./a.txt.HUF", encode(b"abc", "extra-byte"))
        result = huf("check", "a.txt.HUF")
        self.expect(result)
        self.assertRegex(result.stdout.decode(), "^a.txt.HUF  sound  .*“a.txt”.*--against\n$")
        os.remove("a.txt")
        self.assertNotIn(b"--against", huf("check", "a.txt.HUF").stdout)


main()
