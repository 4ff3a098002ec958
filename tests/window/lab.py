"""Practice, the Bits page and trying a code, in the real window."""

from common import SOURCE, VECTORS, huf, main
from desktop import WindowTest, press, xdotool


class Lab(WindowTest):
    def open_page(self, page, text="abracadabrara"):
        app = self.launch("--text", text)
        app.see("distinct")
        app.focus("Text")
        app.act("page", repr(page))
        return app

    def test_a_practice_run_with_one_wrong_pick(self):
        app = self.open_page("build")
        app.click("Practise")
        app.see("Pick the two roots")
        app.point_at(app.find("image", "Forest"), y=0.06)
        xdotool("click", 1)
        app.see("Not b (2): c (1) and d (1) are lighter.")
        press("Right", "Right", "Return")
        app.see("d (1) goes left")
        press("Left", "Return")
        app.wait(lambda: len(app.rows("Node table")) == 6, "the first join")
        app.click("Undo")
        app.wait(lambda: len(app.rows("Node table")) == 5, "the undo")
        app.click("Hint")
        app.see("No free root is lighter than c (1).")
        press("Right", "Return", "Left", "Return")
        for _ in range(3):
            press("Right", "Return", "Right", "Return")
        self.assertIn("c\u00a0=\u00a01111    d\u00a0=\u00a01110", app.see("Your code is optimal"))
        self.quit(app)

    def test_bits_are_stepped_flipped_typed_and_presented(self):
        app = self.open_page("bits")
        app.see("say that 2 padding bits end the file")
        tree = app.find("image", "Huffman tree")
        press("End", "Left", "Left", "Left")
        app.see("10 reaches a leaf: write r")
        app.wait(lambda: tree.description.startswith("Leaf r"), "the lit leaf")
        press(*["Left"] * 6, "f")
        app.see("2 symbols come out wrong. Decoding is back in step at bit 72.")
        app.click("Restore")
        app.see_no("come out wrong")

        app.point_at(app.find("text", "Type bits to decode"))
        xdotool("click", 1, "type", "111")
        app.see("It goes wrong at bit 0")
        press("0")
        app.see("1110 reaches a leaf: write c")
        press("F5")
        app.focus("Presentation")
        press("Prior")
        app.wait(lambda: app.find("image", "Slide").description == "Read 1: go right.",
                 "a step")
        self.quit(app)

    def test_the_player_groups_the_digits_of_its_steps(self):
        app = self.open_page("message", "ab" * 500)
        app.see("0 / 1,000")
        self.quit(app)

    def test_a_damaged_file_shows_its_bits(self):
        app = self.launch(VECTORS / "bad-byte-on-two-leaves.HUF")
        app.click("Show Its Bits")
        self.assertRegex(app.see("It goes wrong"), "at bit 23, .* same byte on two leaves")
        app.see("two leaves. The tree and the figures are those of its own bytes.")
        app.see("cannot be decoded, so it is shown as it is.")
        self.quit(app)

    def test_a_code_is_judged_at_each_key(self):
        app = self.open_page("try", "ab")
        app.see("“a” has no code yet.")
        press("1", "Return", "1", "1")
        app.see("11 reads as “aa” or as “b”.")
        press("BackSpace", "BackSpace", "0")
        app.see("This code is optimal")
        self.quit(app)

    def test_a_file_that_could_be_princetons_too_comes_back(self):
        text = (SOURCE / "tests/texts/runs-63.txt").read_bytes()
        app = self.launch(self.write("a.HUF", huf("-c", data=text).stdout))
        app.see("also reads as a file in Princeton’s format")
        app.act("decompress")
        app.wait((self.folder / "a.DEC").exists, "the output")
        self.assertEqual(self.read("a.DEC"), text)
        app.act("check")
        app.see("sound")
        self.quit(app)


main()
