"""The methods and the Compare page, in the real window."""

import json
import re

from common import export, huf, main
from desktop import WindowTest, press, xdotool
from drawings import assert_shows_comparison

TEXT = b"abracadabrara" * 100


class Methods(WindowTest):
    def test_the_chosen_method_is_remembered_and_its_file_recognised(self):
        kept = {"GSETTINGS_BACKEND": "keyfile", "XDG_CONFIG_HOME": str(self.folder)}
        self.write("a", TEXT)
        app = self.launch("a", **kept)
        app.see("5 distinct")
        app.act("new-window", window=None)
        app.focus("Ramure")
        press("ctrl+w")  # a closed window must not hear of the change
        app.see_no("Drop")
        app.act("method", "'adaptive'", window=None)
        self.quit(app)
        self.assert_ends_well(self.launch("--compress", "a", **kept))
        self.assertEqual(self.read("a.HUF"), huf("compress", "--method=adaptive", data=TEXT).stdout)

        (self.folder / "a.HUF").rename("a.bin")
        app = self.launch("a.bin")
        app.click("Figures")
        app.see("(Adaptive)")
        app.click("Decompress")
        app.see("a.bin.DEC")
        self.quit(app)

    def test_compare_shows_the_size_that_its_button_writes(self):
        self.write("a", TEXT)
        app = self.launch("a")
        app.focus("a")
        app.see("distinct")
        press("alt+7")
        app.see("Macintosh is an old code")
        labels = app.labels()
        row = labels[labels.index("Blocks of 4"):labels.index("Best")]
        self.assertEqual(labels.count("Compress"), 1)
        app.point_at(app.find("label", "Blocks of 4"))
        xdotool("click", 1)
        app.click("Compress · Blocks of 4")
        app.see("Show in Folder")
        self.assertEqual((row[3], row[-1]), (str(len(self.read("a.HUF"))), "★"))
        app.act("export", "'compare.svg'")
        app.choose_file("Export")
        app.wait((self.folder / "a-compare.svg").exists, "the drawing")
        self.quit(app)

        assert_shows_comparison("a-compare.svg",
                                json.loads(huf("compare", "--format=json", "a").stdout))
        self.expect(export("b.svg", "--view", "compare", "a"))
        # Older versions of cairo write how many surfaces the program has made.
        self.assertEqual(*(re.sub(rb'id="surface\d+"', b"", self.read(name))
                           for name in ("a-compare.svg", "b.svg")))

    def test_the_adaptive_tree_changes_symbol_by_symbol(self):
        app = self.launch("--text", "abb")
        app.click("Build")
        app.click("Adaptive")
        app.see("the escape leaf alone")
        app.click("Next Step")
        app.see("a is new: send the path to the escape, then its 8 bits: 01100001")
        app.click("Last Step")
        app.see("swap b ↔ a, b ↔ {new a}. Sent so far: 19 bits.")
        self.assertEqual(app.rows("Bits sent"),
                         [["a", "01100001"], ["b", "0 01100010"], ["b", "11"]])
        self.quit(app)


main()
