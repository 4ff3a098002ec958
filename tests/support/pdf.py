"""Reads the texts of a PDF back, with poppler."""

import collections
import itertools
import re
import subprocess
from xml.etree import ElementTree

from common import need

Word = collections.namedtuple("Word", "text left top right bottom")


def words(path):
    """The words of each page, with their boxes."""
    need("pdftotext")
    root = ElementTree.fromstring(subprocess.check_output(["pdftotext", "-bbox", path, "-"]))
    return [[Word(word.text, *(float(word.get(key)) for key in ("xMin", "yMin", "xMax", "yMax")))
             for word in page] for page in root.iterfind(".//{*}page")]


def page_size(path):
    """The width and the height of the first page, in whole points."""
    need("pdfinfo")
    info = subprocess.check_output(["pdfinfo", path], text=True)
    return tuple(map(int, re.search(r"Page size: +(\d+) x (\d+) pts", info).groups()))


def fonts(path):
    """Each text of a one-page PDF, with the family and the size of its font."""
    root = ElementTree.fromstring(subprocess.check_output(
        ["pdftohtml", "-xml", "-stdout", "-zoom", "1", "-nomerge", "-i", path]))
    specs = {spec.get("id"): spec for spec in root.iter("fontspec")}
    return [("".join(text.itertext()), specs[text.get("font")].get("family"),
             float(specs[text.get("font")].get("size"))) for text in root.iter("text")]


def overlaps(page):
    """A word's box includes the space between lines, a sixth above and below, which may overlap."""
    def meet(a, b):
        slack = (a.bottom - a.top + b.bottom - b.top) / 6
        return (min(a.right, b.right) - max(a.left, b.left) > 0.1
                and min(a.bottom, b.bottom) - max(a.top, b.top) > slack)

    return [pair for pair in itertools.combinations(page, 2) if meet(*pair)]
