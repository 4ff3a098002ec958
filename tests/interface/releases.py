"""The recorded releases, which ./record writes, and what it means to keep their promises."""

import json
import math
import pathlib

FOLDER = pathlib.Path(__file__).resolve().parent


def releases():
    folders = sorted(FOLDER.glob("[0-9]*.[0-9]*.[0-9]*"))
    assert FOLDER / "1.0.0" in folders, "the record of the first release is missing"
    return folders


def records(name):
    """Each release's version, with its record of this name."""
    return [(folder.name, json.loads((folder / name).read_text())) for folder in releases()]


def losses(promised, found, place=""):
    """Says what was lost or changed. An object may gain keys, and a list may grow at its end."""
    if type(promised) is not type(found):
        yield f"{place} was {promised!r}, and is now of another type: {found!r}"
    elif isinstance(promised, list):
        yield from losses(dict(enumerate(promised)), dict(enumerate(found)), place)
    elif isinstance(promised, dict):
        for key, value in promised.items():
            if key in found:
                yield from losses(value, found[key], f"{place}/{key}")
            else:
                yield f"{place}/{key} is gone"
    elif promised != found and not (isinstance(found, float) and math.isclose(promised, found)):
        yield f"{place} was {promised!r}, and is now {found!r}"


def assert_kept(promised, found, place):
    assert promised, f"{place}: the record is empty"
    lost = list(losses(promised, found, place))
    assert not lost, "\n".join(lost)
