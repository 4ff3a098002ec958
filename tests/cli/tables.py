"""Tables of weights, as people type and save them."""

import json
import re

from common import SOURCE, FolderTest, codes, huf, main

SAME = [
    "a 0.5\nb 0.3\nc 0.2",
    "a 0,5, b 0,3, c 0,2",
    "a=0,5; b=0,3; c=0,2",
    "a:.5,b:.3,c:2e-1",
    "a\t50 %\r\nb\t30%\r\n\r\nc\t20\u00a0%\r\n",
    "a,1/2\nb,3 / 10\nc,1/5",
    '"a","0,5"\n"b","0,3"\n"c","0,2"',
    "Exercice 3;\n;\nSymbole;Probabilité\na;0,5\n;\nb;0,3\nc;0,2\n",
    "My 2 cents: 3\nsymbol weight\na 0.5\nb 0.3\nc 0.2",
    "| Symbol | Weight |\n|:--|--:|\n| a | 0.5 |\n| `b` | 0.3 |\n| c | 0.2 |",
    "```text\na 0.5\nb 0.3\nc 0.2\n```",
    "a b c\n0,5 0,3 0,2",
    "A title\nSymbol,a,b,c\nWeight,0.5,0.3,0.2",
    ",,\n,a,0.5\n,b,0.3\n,c,0.2",
    "id,weight,letter\n1,0.5,a\n2,0.3,b\n3,0.2,c",
]

FAULTS = {
    "a 5\nb -3": "Line 2: the weight “-3” is negative.",
    "a 5\n\nb 3\na 2": "Line 4: “a” is already on line 1.",
    "a x\nb 3\nc 1": "Line 1: “x” is not a number, a percentage or a fraction.",
    "a,5\nb,\nc,2": "Line 2: “b” has no weight.",
    "a 1/0\nb 1": "Line 1: “1/0” is not a number, a percentage or a fraction.",
    "a 1,234\nb 5": "Line 1: the comma in “1,234” could mark decimals or thousands. "
                    "Write a point, or no comma.",
    "0 3\n1 5": "Line 1: the symbols could run down or across. Add a header.",
    "a,0,3\nb,0,7": "Line 1: which column holds the weights? It could be column 2 or 3. A "
                    "number that has a comma needs quotes around it. Choose one with --column.",
    "Letter,English,French\na,8,7\nb,1,2": "Line 1: which column holds the weights? It could be "
                                           "“English” or “French”. Choose one with --column.",
    "a 30%\nb 70": "Line 2: “70” has no percent sign, where other weights have one.",
    "a 1\nb 1e99999999": "Line 2: “1e99999999” has too many digits to be kept exact.",
    "symbol,count\na,\nb,": "Line 2: “a” has no weight.",
    "symbol,count": "Line 1: no symbol follows this heading.",
    "a 0\nb 0": "Every weight is zero, so there is nothing to code.",
    "a\0\0\0 1": "“standard input” is not a text file. From a spreadsheet, save it as CSV.",
}


def weights(text, encoding="utf-8"):
    report = codes("--weights", "-", data=text.encode(encoding))
    return {each["symbol"]: each["weight"] for each in report["symbols"]}


class Tables(FolderTest):
    def test_every_layout_gives_the_same_weights(self):
        for text in SAME:
            for encoding in "utf-8-sig", "utf-16", "cp1252":
                with self.subTest(text, encoding=encoding):
                    self.assertEqual(weights(text, encoding), {"a": 0.5, "b": 0.3, "c": 0.2})

    def test_the_shapes_that_people_have(self):
        folder = SOURCE / "tests" / "tables"
        answers = json.loads((folder / "EXPECTED.json").read_text())
        self.assertEqual(len(answers) + 1, len(list(folder.iterdir())))
        for name, answer in answers.items():
            for encoding, line_end in ("utf-8", "\n"), ("utf-16", "\r\n"):
                with self.subTest(name, encoding=encoding):
                    text = (folder / name).read_text().replace("\n", line_end)
                    self.check_answer(text.encode(encoding), answer)

    def check_answer(self, data, answer):
        result = huf("codes", "--weights=-", "--format=json", *answer.get("options", []), data=data)
        if result.returncode:
            line = re.match(r"huf: Line (\d+):", result.stderr.decode())
            found = {"refused_at_line": line and int(line[1])}
        else:
            symbols = json.loads(result.stdout)["symbols"]
            found = {"weights": {each["symbol"]: each["weight"] for each in symbols},
                     "code_of_weight": {str(each["weight"]): each["code"] for each in symbols}}
        (key,) = set(answer) - {"options"}
        self.assertEqual(found.get(key), answer[key], result.stderr.decode())

    def test_the_column_is_chosen_by_its_title_or_its_number(self):
        for text, column in [
            ("Letter,English,French\na,8,7\nb,1,2", "french"),
            ("Letter,English,French\na,8,7\nb,1,2", "3"),
            ("Letter;Count;Frequency\na;3;7\nb;1;2", "Frequency"),
            ("letter,2019,2020\na,8,7\nb,1,2", "2020"),
            ("Symbol a b\nEnglish 8 1\nFrench 7 2", "French"),
            ("a b c\n8 1 1\n7 2 0", "3"),
            ("letter,A,B,C\na,7,1,5\nb,2,3,6", "A"),
            ("a,0,7\nb,0,2", "3"),
            ("1 a 7\n2 b 2", "3"),
        ]:
            with self.subTest(text, column=column):
                result = huf("codes", "--weights=-", "--format=json", "--column", column,
                             data=text.encode())
                self.expect(result)
                self.assertEqual([(each["symbol"], each["weight"]) for each in
                                  json.loads(result.stdout)["symbols"]
                                  if each["weight"]], [("a", 7), ("b", 2)])
        self.assertEqual(codes("--weights=-", "--column=1", data=b"7 0\n2 1")["codes"],
                         {"0": "1", "1": "0"})
        self.expect(huf("compare", "--weights=-", "--column=y", data=b"w,x,y\na,1,2\nb,3,4"))

    def test_a_column_that_is_not_there(self):
        self.expect(huf("codes", "--weights=-", "--column=Dutch", data=b"x,En,Fr\na,8,7\nb,1,2"), 1,
                    "huf: Line 1: the table has no column of numbers called “Dutch”. Choose “En” "
                    "or “Fr”.")
        for table in b"a 5\nb 3", b"      5 a\n      3 b", b'{"a": 5, "b": 3}':
            self.assertIn(b"no column of numbers called",
                          huf("codes", "--weights=-", "--column=Dutch", data=table).stderr)
        self.assertIn(b"--column goes with --weights",
                      huf("codes", "--text=a", "--column=2").stderr)

    def test_codes_go_with_the_symbols_of_the_weights(self):
        table = self.write("t.csv", b"x,y,weight,code\n1,2,9,0\n2,3,4,10\n3,1,1,11")
        for options in ["--rule=given"], ["--rule=given", "--code", table]:
            self.assertEqual({each["weight"]: each["code"] for each in
                              codes("--weights", table, *options)["symbols"]},
                             {9: "0", 4: "10", 1: "11"})

    def test_its_own_tables_read_back_in_both_languages(self):
        source = "--text", "a" * 1234 + " 1,\n" * 3
        for language in "en", "fr":
            for form in "text", "csv", "json", "markdown", "latex":
                for show in "codes", "nodes":
                    with self.subTest(language=language, form=form, show=show):
                        table = huf("codes", *source, "--format", form, "--show", show,
                                    language=language).stdout
                        self.assertEqual(weights(table.decode()),
                                         {"a": 1234, " ": 3, "1": 3, ",": 3, "\n": 3})

    def test_a_fault_is_named_with_its_line(self):
        for text, sentence in FAULTS.items():
            with self.subTest(text):
                self.expect(huf("codes", "--weights=-", data=text.encode()), 1, f"huf: {sentence}")

    def test_separators_and_words_are_symbols_too(self):
        self.assertEqual(weights(', 5\n; 3\n: 2\n= 1\n" 4\n% 6\n- 7\n" " 8\nNew York 9'),
                         {",": 5, ";": 3, ":": 2, "=": 1, '"': 4, "%": 6, "-": 7, " ": 8,
                          "New York": 9})

    def test_the_table_settles_what_a_comma_means(self):
        self.assertEqual(weights("a 1,234\nb 0,5"), {"a": 1.234, "b": 0.5})
        self.assertEqual(weights("a 1,234\nb 1,000,000"), {"a": 1234, "b": 1000000})
        self.assertEqual(weights("a;1\u202f234\nb;5"), {"a": 1234, "b": 5})

    def test_what_is_assumed_is_said(self):
        for text, notice in [
            ("a 0.2\nb 0.2", "The weights add up to 0.4, so they are normalised by that sum."),
            ("a 5\nb 3\nTotal 8", "Line 3 was read as a total."),
            ("Exercise 3\na 5\nb 3", "Line 1 was read as a heading."),
        ]:
            self.expect(huf("codes", "--weights=-", "--format=json", data=text.encode()), 0,
                        f"huf: {notice}")
            self.assertEqual(set(weights(text)), {"a", "b"})

    def test_a_weight_of_zero_is_listed_without_a_code(self):
        self.assertEqual(codes("--weights=-", data=b"a 5\nb 0\nc 1")["codes"],
                         {"a": "1", "c": "0", "b": None})


main()
