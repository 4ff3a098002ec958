"""The worked examples of the courses, under the tie rules."""

import csv
import io
import random

from common import FolderTest, codes, huf, main

SENTENCE = "THIS IS AN EXAMPLE OF A HUFFMAN TREE"


def table(text, *options):
    return codes("--weights", "-", *options, data=text.encode())


def spell(report, symbols):
    return " ".join(report["codes"][symbol] for symbol in symbols)


def heaviest_left_by_the_book(text):
    """The rule as a course states it, with a list."""
    roots = sorted(((text.count(c), {c: ""}) for c in dict.fromkeys(text)), key=lambda r: -r[0])
    while len(roots) > 1:
        right, left = roots.pop(), roots.pop()
        joined = {c: str(bit) + code
                  for bit, side in enumerate((left, right)) for c, code in side[1].items()}
        weight = left[0] + right[0]
        roots.insert(sum(root[0] >= weight for root in roots), (weight, joined))
    return roots[0][1]


class Examples(FolderTest):
    def test_abracadabrara(self):
        self.assertEqual(spell(codes("--text", "abracadabrara"), "arbcd"), "0 10 110 1110 1111")
        self.assertEqual(
            huf("codes", "--text=abracadabrara", "--show=nodes", "--format=csv").stdout.split()[1:],
            b"0,c,1,5,, 1,d,1,5,, 2,b,2,6,, 3,r,3,7,, 4,a,6,8,, "
            b"5,,2,6,0,1 6,,4,7,2,5 7,,7,8,3,6 8,,13,,4,7".split())
        steps = huf("codes", "--text=abracadabrara", "--show=steps").stdout.decode()
        self.assertIn("2  Join the two lightest roots, b and {c d}: 2 + 2 = 4.\n", steps)
        self.assertIn("(6×1 + 3×2 + 2×3 + 1×4 + 1×4)", steps)

    def test_three_counts(self):
        report = table("a 10, b 8, c 1")
        self.assertEqual((spell(report, "abc"), report["bits"]), ("1 01 00", 28))

    def test_ten_digits_tie_exactly(self):
        report = table("0 1 2 3 4 5 6 7 8 9\n0.05 0.1 0.11 0.11 0.15 0.06 0.08 0.2 0.07 0.07")
        self.assertEqual(spell(report, "0123456789"),
                         "1000 1111 010 011 110 1001 1110 00 1010 1011")
        self.assertEqual(report["mean_length"], 3.23)

    def test_canonical(self):
        text = "a 0.3, b 0.25, c 0.20, d 0.15, e 0.10"
        report = table(text, "--rule", "canonical")
        self.assertEqual((spell(report, "abcde"), report["mean_length"]),
                         ("00 01 10 110 111", 2.25))
        self.assertRegex(huf("codes", "--weights=-", data=text.encode()).stdout,
                         rb"fixed length +3.0000 bits")

    def test_vowels(self):
        report = table("A 6, E 8, I 5, O 3, U 2", "--rule", "heaviest-left")
        self.assertEqual((spell(report, "AEIOU"), round(report["entropy"], 4),
                          round(report["mean_length"], 4)), ("01 00 10 110 111", 2.1735, 2.2083))

    def test_huffman(self):
        report = codes("--text", "Huffman", "--rule", "heaviest-left")
        self.assertEqual((spell(report, "fanumH"), round(report["entropy"], 4),
                          round(report["mean_length"], 4)),
                         ("00 010 011 100 101 11", 2.5216, 2.5714))
        text = huf("codes", "--text", "Huffman", "--rule", "heaviest-left").stdout
        self.assertRegex(text, rb"(?s)this code +18 bits.*8-bit code +56 bits.*ratio +3.111")
        self.assertIn(b"would store another tree", text)
        self.assertNotIn(b"another tree", huf("codes", "--text", "Huffman").stdout)

    def test_totals_under_any_rule(self):
        for rule in "lightest-left", "heaviest-left", "canonical":
            for text, unit, total, bits in [("Wikipédia", "char", 9, 24),
                                            ("Wikipédia", "byte", 10, 29),
                                            (SENTENCE, "char", 36, 135)]:
                report = codes("--text", text, "--unit", unit, "--rule", rule)
                self.assertEqual((report["total"], report["bits"]), (total, bits))
            for block, mean in enumerate([1, 0.645, 0.53267, 0.49255], 1):
                report = table("a 0.9, b 0.1", "--block", str(block), "--rule", rule)
                self.assertEqual((round(report["mean_length"], 5), round(report["entropy"], 5)),
                                 (mean, 0.469))
        self.assertRegex(huf("codes", "--text", "Wikipédia").stdout,
                         rb"(?s)7-bit code +63 bits.*Original size +10 bytes")
        self.assertRegex(huf("codes", "--text", SENTENCE).stdout, rb"7-bit code +252 bits")

    def test_the_other_rules_on_random_texts(self):
        dice = random.Random(1)
        for _ in range(40):
            text = "xy" + "".join(dice.choices("abcdefghijklmnopqrst", k=dice.randrange(60)))
            self.assertEqual(codes("--text", text, "--rule", "heaviest-left")["codes"],
                             heaviest_left_by_the_book(text))
            usual = codes("--text", text)["codes"]
            wanted, value, length = {}, 0, 0
            for symbol in sorted(usual, key=lambda each: (len(usual[each]), each)):
                value <<= len(usual[symbol]) - length
                length = len(usual[symbol])
                wanted[symbol] = f"{value:0{length}b}"
                value += 1
            self.assertEqual(codes("--text", text, "--rule", "canonical")["codes"], wanted)


class Texts(FolderTest):
    def test_every_encoding_gives_the_same_code_and_its_own_size(self):
        text = "L’été, un cœur à 3 €\nbis\n"
        wanted = codes("--text", text)["symbols"]
        for encoding in "utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252":
            for ending in "\n", "\r\n":
                data = text.replace("\n", ending).encode(encoding)
                report = codes("--unit", "char", data=data)
                self.assertEqual(report["symbols"], wanted, encoding)
                self.assertEqual(report["compressed_bytes"], len(huf("compress", data=data).stdout))

    def test_every_character_has_a_visible_label(self):
        labels = {each["label"] for each in codes("--text", "e\u0301\u200b ␣😀\x1b")["symbols"]}
        self.assertEqual(labels, {"e", "◌\u0301", "U+200B", "␣", "U+2423", "😀", "ESC"})

    def test_blocks_of_a_text(self):
        report = codes("--text", "ababa", "--block", "2")
        self.assertEqual((report["codes"], report["mean_length"]), ({"ab": "1", "a": "0"}, 0.6))

    def test_too_many_blocks_are_refused(self):
        refusal = "huf: That makes more than 1,048,576 distinct symbols. Choose smaller blocks."
        self.expect(huf("codes", "--block=4", data=random.Random(1).randbytes(5000000)), 1, refusal)
        rows = "".join(f"s{i} 1\n" for i in range(33)).encode()
        self.expect(huf("codes", "--weights=-", "--block=4", data=rows), 1, refusal)


class Formats(FolderTest):
    SYMBOLS = b'"\\<&%|=+-@\0\n,'

    def printed(self, form):
        return huf("codes", "--format", form, data=self.SYMBOLS).stdout.decode()

    def test_csv_has_no_formula_and_reads_back(self):
        rows = list(csv.DictReader(io.StringIO(self.printed("csv"))))
        self.assertEqual({row["symbol"] for row in rows},
                         {*'"\\<&%|,', "'=", "'+", "'-", "'@", "NUL", "LF"})
        self.assertEqual(set(table(self.printed("csv"))["codes"]), set(self.SYMBOLS.decode()))

    def test_markdown_reads_back(self):
        self.assertIn("| \\| | 124 |", self.printed("markdown"))
        self.assertEqual(set(table(self.printed("markdown"))["codes"]), set(self.SYMBOLS.decode()))

    def test_dot_and_latex_escape(self):
        for wanted in r'"\"\n1"', r'"\\\n1"', r'"&amp;\n1"', '[label="1"]':
            self.assertIn(wanted, self.printed("dot"))
        for wanted in r"\texttt{\%}", r"\textbackslash{} & 92", r"\& & 38", r"\begin{forest}":
            self.assertIn(wanted, self.printed("latex"))


main()
