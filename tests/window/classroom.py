"""Typed sources, the Build page, presentation and export, in the real window."""

from common import export, huf, main
from desktop import WindowTest, copy, press, selection, xdotool
from drawings import assert_shows_histogram, pixels


class Sources(WindowTest):
    def test_a_typed_text_updates_at_each_key_and_is_saved_compressed(self):
        app = self.launch()
        app.click("Type a Text")
        app.see("Nothing Typed Yet")
        app.focus("Text")
        for key, alphabet in zip("abc", ["1 distinct character", "2 distinct", "3 distinct"]):
            press(key)
            app.see(alphabet)
        app.click("Compress")
        app.choose_file("Save As", self.folder / "t.HUF")
        app.see("Show in Folder")
        self.assertEqual(huf("decompress", "-c", "t.HUF").stdout, b"abc")
        self.quit(app)

    def test_a_table_is_opened_edited_and_read_by_another_rule(self):
        self.write("w.csv", "Lettre;Poids\r\nA;6\r\nE;8\r\nI;5\r\nO;3\r\nU;2".encode("utf-16"))
        app = self.launch("--weights", "w.csv")
        app.see("5 symbols")
        app.act("rule", "'heaviest-left'")
        app.wait(lambda: [row[3] for row in app.rows("Code table")] ==
                 ["00", "01", "10", "110", "111"], "the codes")
        app.focus("w.csv")
        press("Return")
        xdotool("type", "A;1")
        app.see("Line 7: “A” is already on line 2.")
        press("Home", "Y")
        app.see("6 symbols")
        self.quit(app)

    def test_the_column_of_weights_is_chosen_from_a_list(self):
        def wait_for_weights(*wanted):
            app.wait(lambda: tuple(row[1] for row in app.rows("Code table")) == wanted, wanted)

        self.write("w.csv", b"letter,French,in_German\ne,15,16\na,8,6\n")
        app = self.launch("--weights", "w.csv")
        app.see("which column holds the weights? It could be “French” or “in_German”.")
        app.focus("w.csv")
        app.see("Choose the Weights")
        press("Tab", "Return")
        app.wait(lambda: sum("menu item" in node.getRoleName() for node in app.nodes()) == 2,
                 "the two choices")
        self.assertNotIn("inGerman", app.labels())  # as a mnemonic would make it
        press("Down", "Return")
        app.see("Weights: in_German")
        wait_for_weights("16", "6")
        app.act("column", "'French'")
        app.see("Weights: French")
        wait_for_weights("15", "8")

        # The choice goes with its table.
        app.act("type-weights", "'a 3, b 1'")
        wait_for_weights("3", "1")
        app.see_no("Weights: ")
        self.quit(app)

        app = self.launch("--weights", "w.csv", "--column", "3")
        wait_for_weights("16", "6")
        self.quit(app)

    def test_an_example_a_pasted_text_and_the_units(self):
        app = self.launch()
        app.click("Wikipédia")
        app.see("7 distinct characters")
        app.see("This text takes 24 bits with this code, against 63 at 7 bits per character "
                "(61.9% less); its Classic file also stores a tree, and takes 14 bytes.")
        app.act("unit", "'byte'")
        app.see("8 distinct bytes")
        app.act("block", "2")
        app.see("5 distinct blocks")
        app.act("start")
        copy("été")
        app.act("paste")
        app.see("2 distinct characters")
        copy("Letter\tWeight\na\t1\nb\t2\nc\t4\n")
        app.act("paste")
        app.see("3 symbols")
        app.focus("Weights")
        press("ctrl+t")
        app.see("2 distinct characters")
        press("x")
        app.wait(lambda: "1 distinct character" in app.labels(), "the text to be replaced")
        self.quit(app)


class Build(WindowTest):
    def test_the_node_table_fills_as_it_goes(self):
        app = self.launch("--text", "abracadabrara")
        app.click("Build")
        app.see("Start with 5 leaves")
        app.click("Next Step")
        app.see("Join the two lightest roots, c and d: 1 + 1 = 2.")
        rows = app.rows("Node table")
        self.assertEqual((len(rows), rows[0], rows[5]),
                         (6, ["0", "c", "1", "5", "", ""], ["5", "", "2", "", "0", "1"]))
        app.click("Last Step")
        app.see("2.0000 bits")
        app.click("First Step")
        app.see("Start with 5 leaves")
        app.act("play-speed", "'fastest'", window=None)
        app.click("Play")
        app.see("2.0000 bits")
        self.quit(app)

    def test_a_lecture_with_real_keys(self):
        session = self.serve_session()
        app = self.launch("--text", "abracadabrara")
        app.focus("Text")
        app.see("5 distinct")
        press("alt+2")
        app.see("Start with 5 leaves")
        press("F5")
        window = app.focus("Presentation")
        app.see("more keys")
        app.wait(lambda: "1400x900" in xdotool("getwindowgeometry", window), "the full screen")
        self.assert_called(session, "Inhibit 8 Presenting")
        for key, sentence in [("Next", "c and d: 1 + 1 = 2"), ("space", "b and {c d}"),
                              ("Right", "r and {b c d}"), ("Prior", "b and {c d}"),
                              ("End", "Join the last two"), ("shift+Right", "is complete"),
                              ("plus", "is complete"), ("alt+b", "Leaf b, code 110"),
                              ("Tab", "Each code is"), ("c", "c → 1110"), ("Next", "a → 0")]:
            press(key)
            app.wait(lambda: sentence in app.find("image", "Slide").description, sentence)
        press("Escape")
        app.wait(lambda: len(list(app.windows())) == 1, "the end of the presentation")
        self.assert_called(session, "Uninhibit")
        self.quit(app)

    def test_presenting_again_replaces_the_slide(self):
        app = self.launch("--text", "abracadabrara", "--present")
        app.find("image", "Slide")
        app.act("page", "'build'")
        app.act("present")
        app.wait(lambda: "Start with" in app.find("image", "Slide").description, "the steps")
        self.assertEqual(len(list(app.windows())), 2)
        self.quit(app)


class Export(WindowTest):
    def test_to_a_file_and_the_clipboard(self):
        app = self.launch("--text", "abracadabrara")
        app.see("5 distinct")
        app.act("export", "'codes.md'")
        app.choose_file("Export", self.folder / "t.md")
        app.wait(lambda: b"| r | 3 | 23.08% | 10 | 2 |" in self.read("t.md"), "the table")
        app.see(f"Exported to “t.md”, in the folder “{self.folder.name}”.")

        app.act("copy", "'histogram'")
        app.wait(lambda: selection("clipboard", "image/png").startswith(b"\x89PNG"), "the image")
        app.see("on the clipboard")
        self.write("copied.png", selection("clipboard", "image/png"))
        self.quit(app)

        assert_shows_histogram("copied.png", [6, 3, 2, 1, 1])
        self.expect(export("exported.png", "--view", "histogram", "--text", "abracadabrara"))
        # GTK encodes the image anew for the clipboard, so only the pixels are the same.
        self.assertTrue(pixels(self.read("copied.png")) == pixels(self.read("exported.png")),
                        "the copy differs from the export")


main()
