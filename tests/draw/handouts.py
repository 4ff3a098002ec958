"""ramure --export, for what a teacher hands out: tables, a message, worksheets and steps."""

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
        self.expect(export("a.pdf", *arguments, **options))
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
            "b a r", "000 1 001", "7 bits in all, against 21 at 7 bits per character."]])
        self.assertEqual(self.pages(*source, "--decode=010100")[0][1], "c a ?")
        self.assertIn("23 bits in all", self.pages(*source, "--size=1024x768")[0][-1])

    def test_a_worksheet_is_blank_and_its_answers_are_right(self):
        blank, answers = self.pages("--view=worksheet", "--text=abracadabrara")
        self.assertEqual(page_size("a.pdf"), (595, 842))
        self.assertLessEqual({"Symbol a b c d r", "Count", "Code"}, set(blank))
        self.assertLessEqual({"Count 6 2 1 1 3", "Code 0 110 1110 1111 10", "91 → 26 bits"},
                             set(answers))

        code = codes("--text=abracadabrara")["codes"]
        word, encoded, _, bits, decoded = answers[-5:]
        self.assertEqual(encoded, " ".join(code[letter] for letter in word.split()))
        self.assertEqual(bits.replace(" ", ""), "".join(code[letter] for letter in decoded.split()))
        self.assertNotEqual(word, decoded)
        self.assertEqual([blank[line].replace(" ", "") for line in (-3, -1)],
                         [word.replace(" ", ""), bits.replace(" ", "")])

    def test_the_teacher_chooses_the_word(self):
        _, answers = self.pages("--view=worksheet", "--text=abracadabra", "--message=bar")
        self.assertEqual(answers[-5:-3], ["b a r", "110 0 111"])

    def test_a_worksheet_fits_its_page_in_french_at_the_limits(self):
        self.write("words", "".join(f"constitutionnel{n} {n + 1}\n" for n in range(32)).encode())
        for source in (["--text", (string.ascii_letters[:32] * 4)[:120], "--rule=heap"],
                       ["--weights=words", "--rule=canonical"], ["--text=a"]):
            self.assertEqual(len(self.pages("--view=worksheet", *source, language="fr")), 2)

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
