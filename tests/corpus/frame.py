"""The frame leaves a laptop's screen to the tree, even while it shows a result."""

import shutil
import subprocess

from common import corpus, main, need
from desktop import WindowTest, xdotool
from drawings import LEAF, boxes_in_png


class Frame(WindowTest):
    def test_germinal_shows_22_leaves_once_compressed(self):
        need("import")
        shutil.copy(next(path for path in corpus() if "germinal" in path.name), "germinal")
        app = self.launch("germinal")
        window = app.focus("germinal")
        xdotool("windowsize", "--sync", window, 1366, 768, "windowmove", window, 0, 0)
        app.click("Compress")
        app.see("Show in Folder")

        def count_leaves():
            png = subprocess.check_output(["import", "-silent", "-window", window, "png:-"])
            return sum(box.bottom - box.top > 25 for box in boxes_in_png(png, LEAF))
        app.wait(lambda: count_leaves() >= 22, "22 leaves")
        self.quit(app)


main()
