"""Inputs so large that the window takes them in over several frames, or shows only a part."""

from common import main
from desktop import WindowTest, copy, press, typed_text

ROWS = [f"s{i:04} {i + 1}" for i in range(4200)]


class LargeInputs(WindowTest):
    def test_a_long_table_is_pasted_searched_and_sorted(self):
        app = self.launch()
        app.focus("Ramure")
        copy("\n".join(ROWS))
        press("ctrl+v")
        app.see("4,200 ")
        app.focus("Weights")
        press("ctrl+f", "s", "4", "1", "7", "Return")
        app.wait(lambda: "Leaf s4179," in app.find("image", "Huffman tree").description, "a match")
        press("Tab", "Left")
        app.wait(lambda: [row[0] for row in app.rows("Code table")]
                 == [f"s417{i}" for i in range(10)], "the order")
        self.quit(app)

    def test_the_fields_of_many_codes_come_in_groups_that_keep_what_was_typed(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("page", "'try'")
        app.act("type-weights", repr(", ".join(ROWS[:70])))
        app.focus("Weights")
        app.see("This code is optimal")
        app.click("Clear All")
        app.click("Next symbols")
        app.see("65–70 of 70")
        press("0", "1")
        app.wait(lambda: typed_text(app.find("text", "Code of s0005")) == "01", "the code")
        app.click("Previous symbols")
        self.assertEqual(typed_text(app.find("text", "Code of s0069")), "")
        app.click("Next symbols")
        self.assertEqual(typed_text(app.find("text", "Code of s0005")), "01")
        self.quit(app)

    def test_a_line_too_long_to_edit_is_read_whole_and_can_be_cleared_and_brought_back(self):
        app = self.launch()
        app.focus("Ramure")
        app.act("type-weights", "'a 1, b 2'")
        app.focus("Weights")
        field = app.find("text", "Table of weights")
        copy(", ".join(ROWS))
        press("ctrl+a", "ctrl+v")
        app.wait(lambda: typed_text(field).endswith("…"), "the excerpt")
        app.see("4,200 ")
        app.click("Clear the Text")
        app.see("Nothing Typed Yet")
        press("ctrl+z")
        app.see("4,200 ")
        app.see("A line is too long to edit here")
        self.quit(app)


main()
