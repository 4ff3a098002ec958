"""Exercises in the real window: their sources, their working, and homework."""

import zipfile

from common import main
from desktop import WindowTest, press, role_of, xdotool
from pdf import words


def pages_of(path):
    return [" ".join(word.text for word in page) for page in words(path)]


class Solving(WindowTest):
    def codes_become(self, app, column, *wanted):
        app.wait(lambda: tuple(row[column] for row in app.rows("Code table")) == wanted, wanted)

    def test_a_code_that_is_typed_in_place_of_weights_decodes(self):
        app = self.launch()
        app.focus("Ramure")
        app.click("Enter Weights")
        app.find("text")
        xdotool("type", "N 00, M 010, S 011, O 1")
        app.see("could be Huffman’s")
        self.codes_become(app, 1, "00", "010", "011", "1")

        app.act("page", "'figures'")
        app.see("That needs weights")
        app.act("page", "'message'")
        app.click("Decode")
        app.point_at(app.find("text", "Type bits to decode"))
        xdotool("click", 1)
        xdotool("type", "0101100011")
        app.see("011 leads to “S”. The message is decoded.")
        self.quit(app)

    def test_where_weights_could_be_a_code_the_window_asks(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("type-weights", "'a 0, b 10, c 11'")
        app.act("page", "'build'")
        app.click("Read as a Code")
        self.codes_become(app, 1, "0", "10", "11")
        self.quit(app)

    def test_a_matrix_is_offered_as_pixels(self):
        app = self.launch("--text", "12 12 200\n12 200 255")
        app.focus("Text")
        app.click("Read as Pixels")
        self.codes_become(app, 0, "12", "200", "255")
        self.quit(app)

    def test_a_rule_closes_the_menu_that_the_pointer_opened(self):
        app = self.launch("--text", "abracadabra")
        app.focus("Text")
        app.point_at(app.find("push button", "View"))
        xdotool("click", 1)

        def nodes(*roles):
            return [node for node in app.nodes() if role_of(node) in roles]

        # The newer GTK gives the items no names. The third is Construction.
        app.wait(lambda: nodes("menu item")[2:], "the menu")[0].queryAction().doAction(0)
        app.wait(lambda: nodes("radio button", "check box"), "the rules")
        app.act("rule", "'shannon-fano'")  # as its button does, which AT-SPI cannot press
        app.see("This code is only shown")
        app.wait(lambda: not nodes("radio button", "check box"), "the menu to close")
        self.quit(app)

    def test_a_list_is_worked_reduced_and_saved_as_a_spreadsheet(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("type-weights", "'0.15 0.04 0.26 0.05 0.5'")
        app.see("named “a” to “e”")
        app.act("page", "'figures'")
        app.see("1.8177 / 1.83")
        self.assertEqual(app.rows("Working")[1][:4], ["c", "0.26", "1.9434", "0.5053"])

        app.act("export", "'working.ods'")
        app.choose_file("Export", self.folder / "w.ods")
        app.see("Exported to “w.ods”")
        with zipfile.ZipFile("w.ods") as archive:
            self.assertIn(b">1001<", archive.read("content.xml"))

        app.act("page", "'build'")
        app.click("Reduction")
        app.click("Next Step")
        app.see("0.04 + 0.05 = 0.09")
        app.find("image", "Reduction table")
        self.quit(app)

    def test_other_constructions_say_that_the_file_is_as_ever_and_refuse_to_mix(self):
        app = self.launch("--text", "SIX ANANAS")
        app.focus("Text")
        app.see("25 bits with this code, against 80")
        app.act("baseline", "'7'")
        app.see("against 70")
        app.act("arity", "3")
        app.see("17 digits")
        app.see("This code is only shown")
        app.act("rule", "'shannon-fano'")
        app.see("cannot have more than two digits")

        app.act("arity", "2")
        app.see_no("cannot have more than two digits")
        app.act("rule", "'shannon-fano'")
        app.act("page", "'build'")
        app.click("Next Step")
        app.see("whose weights are closest: 5 against 5")
        self.quit(app)


class Homework(WindowTest):
    def test_exercises_come_in_one_pdf_with_their_numbers(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("exercises")
        app.focus("Exercises")
        xdotool("type", "\t\t3\t4821\r")
        app.choose_file("Export", self.folder / "e.pdf")
        app.see("Exported to “e.pdf”")
        self.assertEqual([(page.split("Exercise ")[1][:4], "Answers" in page)
                          for page in pages_of("e.pdf")],
                         [(number, has_answers) for has_answers in (False, True)
                          for number in ("4821", "4822", "4823")])
        self.quit(app)

    def test_a_worksheet_takes_its_questions_its_word_and_its_bits(self):
        app = self.launch("--text", "abracadabra")
        app.focus("Text")
        app.see("5 distinct")
        app.act("worksheet")
        app.focus("Worksheet")
        press("space")  # the first question has the focus
        app.point_at(app.find("text", "A word to encode"))
        xdotool("click", 1)
        xdotool("type", "bravo")
        app.see("“v” has no code")
        press("BackSpace", "BackSpace")
        xdotool("type", "\t10001")
        app.see("inside a code")
        xdotool("type", "01\r")
        app.choose_file("Export", self.folder / "w.pdf")
        app.see("Exported to “w.pdf”")
        questions, answers = pages_of("w.pdf")
        self.assertNotIn("Count each", questions)
        self.assertRegex(answers, "110.*111.*Decode these bits.* c .*a .*d$")
        self.quit(app)

    def test_the_answers_go_in_a_file_of_their_own(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("export-homework", "('apart', uint32 5000001, uint32 2)")
        app.choose_file("Export", self.folder / "q.pdf")
        app.choose_file("Export the Answers")
        app.see("Exported to “q-answers.pdf”")
        self.assertEqual([["Answers" in page for page in pages_of(name)]
                          for name in ("q.pdf", "q-answers.pdf")], [[False] * 2, [True] * 2])
        self.quit(app)


main()
