"""ramure --export, for what a teacher hands out: tables, a message, worksheets and steps."""

import re
import string
import struct

from common import FolderTest, codes, export, main
from pdf import overlaps, page_size, words

SENTENCE = "THIS IS AN EXAMPLE OF A HUFFMAN TREE"


def lines_of(page):
    """Words are on one line if their boxes have about the same middle."""
    lines = []
    for word in sorted(page, key=lambda word: word.top + word.bottom):
        if not lines or word.top + word.bottom > lines[-1][0].top + lines[-1][0].bottom + 8:
            lines.append([])
        lines[-1].append(word)
    return [" ".join(word.text for word in sorted(line, key=lambda word: word.left))
            for line in lines]


class Handouts(FolderTest):
    def pages(self, *arguments, **options):
        """Exports a PDF, checks that its texts are apart and on the page, and gives their lines."""
        result = export("a.pdf", *arguments, **options)
        self.assertEqual(result.returncode, 0, result.stderr)
        width, height = page_size("a.pdf")
        for page in words("a.pdf"):
            self.assertEqual(overlaps(page), [])
            self.assertEqual([word for word in page if min(word.left, word.top) < 0
                              or word.right > width or word.bottom > height], [])
        return [lines_of(page) for page in words("a.pdf")]

    def test_the_tables_whole_and_as_slides(self):
        for size in [], ["--size=1024x768"]:
            table, = self.pages("--view=table", "--text=abracadabrara", *size)
            self.assertEqual((len(table), table[2]), (6, "r 3 10 2 23.08%"))
            nodes, = self.pages("--view=nodes", "--text=abracadabrara", *size)
            self.assertEqual((len(nodes), nodes[1], nodes[-1]), (10, "0 c 1 5", "8 13 4 7"))

    def test_a_long_table_is_whole_or_says_what_it_leaves_out(self):
        self.write("all", bytes(range(256)))
        self.assertEqual(" ".join(*self.pages("--view=table", "all")).count("0.39%"), 256)
        slide, = self.pages("--view=table", "--size=1024x768", "all")
        self.assertEqual(slide[-1], f"{256 - ' '.join(slide).count('0.39%')} more rows")

    def test_a_message_in_a_given_code(self):
        self.write("code", b"a 1, b 000, r 001, c 010, d 011")
        source = ["--view=message", "--text=abracadabra", "--code=code"]
        self.assertEqual(self.pages(*source, "--message=bar"), [[
            "b a r", "000 1 001", "7 bits in all, against 24 at 8 bits per character."]])
        self.assertEqual(self.pages(*source, "--decode=010100")[0][1], "c a ?")
        self.assertIn("23 bits in all", self.pages(*source, "--size=1024x768")[0][-1])

    def test_a_worksheet_is_blank_and_its_answers_are_right(self):
        blank, answers = self.pages("--view=worksheet", "--text=abracadabrara")
        self.assertLessEqual({"Symbol a b c d r", "Count", "Code"}, set(blank))
        self.assertLessEqual({"Count 6 2 1 1 3", "Code 0 110 1110 1111 10"}, set(answers))
        self.assertIn("1 − 26 / 104 = 75.00%", " ".join(answers))
        self.assertNotIn("26", " ".join(blank))

        code = codes("--text=abracadabrara")["codes"]
        word, encoded, _, bits, decoded = answers[-5:]
        self.assertEqual(encoded, " ".join(code[letter] for letter in word.split()))
        self.assertEqual(bits.replace(" ", ""), "".join(code[letter] for letter in decoded.split()))
        self.assertNotEqual(word, decoded)
        self.assertEqual([blank[line].replace(" ", "") for line in (-3, -1)],
                         [word.replace(" ", ""), bits.replace(" ", "")])

    def test_the_teacher_chooses_the_word_and_the_bits(self):
        answers, = self.pages("--view=answers", "--text=abracadabra", "--message=bar",
                              "--decode=1000101")
        self.assertEqual([answers[line] for line in (-5, -4, -1)],
                         ["b a r", "110 0 111", "c a d"])

    def test_the_answers_say_why_bits_do_not_decode(self):
        answers, = self.pages("--view=answers", "--text=abracadabra", "--decode=10001")
        self.assertEqual(answers[-1], "The last bit, 1, ends inside a code.")

    def test_hard_probabilities_are_asked_their_mean_length_once_and_answered_on_a_page(self):
        questions, _ = self.pages("--view=worksheet", "--exercise=6005703", "--paper=a4",
                                  "--questions=tree,codes,size,entropy,encode,decode")
        self.assertEqual(" ".join(questions).count("mean length"), 1)

    def test_the_teacher_chooses_the_questions(self):
        asked = ["--text=SIX ANANAS", "--questions=entropy,size", "--baseline=7"]
        questions, = self.pages("--view=questions", *asked)
        answers, = self.pages("--view=answers", *asked)
        self.assertEqual([line[:11] for line in questions if re.match(r"\d\. ", line)],
                         ["1. How long", "2. Work out"])
        for working in "7 × 10 = 70 bits", "−log₂ p", "2.4464 / 2.5 = 97.86%":
            self.assertIn(working, " ".join(answers))
            self.assertNotIn(working, " ".join(questions))

    def test_a_question_with_no_answer_is_refused(self):
        self.write("code", b"a 0, b 10, c 11")
        self.expect(export("a.pdf", "--view=questions", "--code-alone=code", "--questions=size"), 1,
                    "ramure: The question “size” cannot be asked of this source.")
        self.assertEqual(len(self.pages("--view=worksheet", "--code-alone=code")), 2)

    def test_the_words_are_of_the_language_of_the_sheet(self):
        for language, wanted in ("en", ["TREAT", "TRACE"]), ("fr", ["TERRE", "TRACE"]):
            answers, = self.pages("--view=answers", "--exercise=1000001", language=language)
            self.assertEqual([answers[line].replace(" ", "") for line in (-5, -1)], wanted)

    def test_a_class_gets_a_page_each_at_every_level(self):
        for series in range(7):
            pages = self.pages("--view=worksheet", f"--exercise={series * 1000000 + 8}",
                               "--count=3", language="fr")
            self.assertEqual([int(re.search(r"Exercice (\d+)", page[0])[1]) % 10
                              for page in pages if "Exercice" in page[0]], [8, 9, 0] * 2)

    def test_the_paper_follows_the_locale_or_the_option(self):
        for language, options, size in [("en", [], (612, 792)), ("fr", [], (595, 842)),
                                        ("en", ["--paper=a4"], (595, 842)),
                                        ("fr", ["--paper=legal"], (612, 1008))]:
            for view in "questions", "step-sheets":
                self.pages("--view", view, "--text=abracadabra", *options, language=language)
                self.assertEqual(page_size("a.pdf"), size)

    def test_a_worksheet_stays_on_its_pages_in_french_at_the_limits(self):
        self.write("words", "".join(f"constitutionnel{n} {n + 1}\n" for n in range(32)).encode())
        text = ["--text", (string.ascii_letters[:32] * 4)[:120]]
        for source in ([*text, "--rule=heap"], [*text, "--arity=10"], ["--text=a"],
                       ["--weights=words", "--rule=shannon-fano", "--paper=letter"]):
            for asked in [], ["--questions=tree,codes,size,entropy,encode,decode"]:
                self.assertLessEqual(
                    len(self.pages("--view=worksheet", *source, *asked, language="fr")), 5)

    def test_the_working_and_the_reduction_whole_and_as_slides(self):
        self.write("list", b"0.15 0.04 0.26 0.05 0.5")
        for size in [], ["--size=1024x768"]:
            working = sum(self.pages("--view=working", "--weights=list", *size), [])
            self.assertIn("Σ 1 1.8177 1.8300", working)
            self.assertIn("1.8177 / 1.83 = 99.33%", " ".join(working))
            reduction, = self.pages("--view=reduction", "--weights=list", *size)
            self.assertRegex(" ".join(reduction), "a 101 0.15 0.15 1 0.24")

    def test_the_steps_go_several_to_a_page(self):
        for text, joins in ("abracadabra", [4]), (SENTENCE, [2, 3, 3, 3, 3, 1]):
            pages = self.pages("--view=step-sheets", "--text", text)
            self.assertEqual([" ".join(page).count("Join") for page in pages], joins)

    def test_a_png_has_the_pixels_to_fill_a_slide(self):
        self.expect(export("a.png", "--text=abracadabra"))
        self.expect(export("a.pdf", "--text=abracadabra"))
        self.assertEqual(struct.unpack(">II", self.read("a.png")[16:24]),
                         tuple(7 * side for side in page_size("a.pdf")))


main()
