"""A stand-in for the applications that open pictures, texts and web pages. It logs each file."""

import pathlib

from common import wait_for

KINDS = "image/jpeg", "text/plain", "text/html"


def install_viewer(folder, name="viewer"):
    """Returns the variables under which it is the default application."""
    applications = folder / "share/applications"
    applications.mkdir(parents=True)
    viewer = folder / "viewer"
    viewer.write_text(f"#!/bin/sh\necho \"$1\" >>'{folder}/log'\n")
    viewer.chmod(0o700)
    (applications / f"{name}.desktop").write_text(
        f"[Desktop Entry]\nType=Application\nName=V\nExec={viewer} %f\n"
        f"MimeType={';'.join(KINDS)};\n")
    (applications / "mimeapps.list").write_text(
        "[Default Applications]\n" + "".join(f"{kind}={name}.desktop\n" for kind in KINDS))
    (folder / "log").write_text("")
    return {"XDG_DATA_HOME": str(folder / "share")}


def wait_for_viewer(folder, count):
    """Waits until it has been given that many files, and returns the last."""
    log = folder / "log"
    wait_for(lambda: log.read_text().count("\n") == count, "the viewer")
    return pathlib.Path(log.read_text().splitlines()[-1])
