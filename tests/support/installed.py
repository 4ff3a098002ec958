"""A copy of what `meson install` lays down, with its caches built."""

import os
import pathlib
import subprocess
import tempfile

from common import BUILD, RAMURE, need


def install(test):
    """Returns the copy's share folder. Its entries start the program that was built."""
    need("update-mime-database", "update-desktop-database")
    stage = tempfile.TemporaryDirectory()
    test.addCleanup(stage.cleanup)
    subprocess.run(["meson", "install", "-C", BUILD, "--no-rebuild", "--quiet", "--destdir",
                    stage.name], check=True, stdout=subprocess.DEVNULL)
    program = next(pathlib.Path(stage.name).glob("**/bin/ramure"))
    share = program.parents[1] / "share"
    for entry in [*share.glob("**/*.desktop"), *share.glob("ramure/nautilus/*")]:
        entry.write_text(entry.read_text().replace(str(program)[len(stage.name):], RAMURE))
    variables = dict(os.environ, XDG_DATA_DIRS=str(share))
    subprocess.run(["update-mime-database", share / "mime"], check=True, env=variables)
    subprocess.run(["update-desktop-database", share / "applications"], check=True)
    return share
