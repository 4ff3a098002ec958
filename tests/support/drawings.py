"""Reads the shapes of an exported drawing back by their colours, and checks what they show."""

import array
import collections
import functools
import pathlib
import re
import subprocess
from xml.etree import ElementTree

from common import need

# These are the colours of src/draw/canvas/palette.c, for a light background.
BAR = 0x4A90E2
REFERENCE_BAR = 0xBFBEC2
LEAF = 0xE6F0FC
BITS = {"0": 0x1A5FB4, "1": 0xB5400A}
TEXT = 0x241F31
SLIDE_TEXT = 0x000000

Box = collections.namedtuple("Box", "left top right bottom")
Pixels = collections.namedtuple("Pixels", "width rgba")


def around(boxes):
    lefts, tops, rights, bottoms = zip(*boxes)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


def holds(outer, inner):
    return around([outer, inner]) == outer


@functools.cache
def pixels(png):
    need("convert")
    rgba = subprocess.check_output(["convert", "png:-", "-depth", "8", "rgba:-"], input=png)
    return Pixels(int.from_bytes(png[16:20], "big"), rgba)


def boxes_in_png(png, colour):
    """The box of each connected area of exactly this colour."""
    width, rgba = pixels(png)
    wanted, = array.array("I", colour.to_bytes(3, "big") + b"\xff")
    mask = bytes(map(wanted.__eq__, array.array("I", rgba)))
    boxes = []
    for y in range(len(mask) // width):
        for run in re.finditer(b"\x01+", mask[y * width:(y + 1) * width]):
            touched = [box for box in boxes
                       if box.bottom >= y and box.left <= run.end() and run.start() <= box.right]
            boxes = [box for box in boxes if box not in touched]
            boxes.append(around([*touched, Box(run.start(), y, run.end(), y + 1)]))
    return boxes


def numbers(text):
    return [float(each) for each in re.findall(r"-?[\d.]+", text)]


def colours_of(element):
    """Older versions of cairo write the colours in a style, and newer ones in attributes."""
    return {int.from_bytes(bytes(round(2.55 * percent) for percent in numbers(rgb)), "big")
            for rgb in re.findall(r"rgb\(.*?\)", " ".join(element.attrib.values()))}


def box_of_path(path):
    xx, yx, xy, yy, dx, dy = numbers(path.get("transform", "1 0 0 1 0 0"))
    coordinates = numbers(path.get("d"))
    return around((xx * x + xy * y + dx, yx * x + yy * y + dy) * 2
                  for x, y in zip(coordinates[::2], coordinates[1::2]))


def boxes_in_svg(svg, colour):
    """The box of each path of this colour, and the point where each letter of it starts."""
    boxes = []
    for element in ElementTree.fromstring(svg).iter():
        if colour in colours_of(element):
            boxes += [box_of_path(element)] if element.get("d") else []
            boxes += [Box(*(float(letter.get(key)) for key in "xyxy"))
                      for letter in element.iterfind("{*}use")]
    return boxes


def boxes_of(name, colour):
    """What has this colour in an SVG, a PNG or a PDF of one page, from left to right."""
    path = pathlib.Path(name)
    if path.suffix == ".svg":
        return sorted(boxes_in_svg(path.read_bytes(), colour))
    if path.suffix == ".pdf":
        need("pdftoppm")
        png = subprocess.check_output(["pdftoppm", "-png", "-r", "72", path])
        return sorted(boxes_in_png(png, colour))
    return sorted(boxes_in_png(path.read_bytes(), colour))


def assert_proportional(lengths, values, within):
    """The longest must also be long enough for the tolerance to mean something."""
    assert len(lengths) == len(values) and max(lengths) > 50 * within, (lengths, values)
    unit = max(lengths) / max(values)
    assert all(abs(length - unit * value) <= within for length, value in zip(lengths, values)), (
        f"{lengths} is not proportional to {values}")


def assert_shows_histogram(name, counts):
    """The bars stand on one line, and their heights are as the counts, largest first."""
    bars = boxes_of(name, BAR)
    assert len({bar.bottom for bar in bars}) == 1, bars
    assert_proportional([bar.bottom - bar.top for bar in bars], sorted(counts, reverse=True), 2.5)


def assert_shows_tree(name, codes):
    """On a slide, each code has a labelled leaf at its depth, under an edge of its last bit."""
    codes = sorted(codes)
    leaves = boxes_of(name, LEAF)
    assert len(leaves) == len(codes), leaves
    highest, shortest = min(leaf.top for leaf in leaves), min(map(len, codes))
    assert_proportional([leaf.top - highest for leaf in leaves],
                        [len(code) - shortest for code in codes], 1.5)

    letters = boxes_of(name, SLIDE_TEXT)
    edges = {bit: boxes_of(name, colour) for bit, colour in BITS.items()}
    for leaf, code in zip(leaves, codes):
        assert any(holds(leaf, letter) for letter in letters), f"{code} has no label"
        above = {bit for bit in edges for edge in edges[bit]
                 if edge.top < leaf.top - 5 < edge.bottom
                 and leaf.left < (edge.left if bit == "0" else edge.right) < leaf.right}
        assert above == {code[-1]}, f"{code} is under the edges {above}"


def assert_shows_comparison(name, report):
    """In an SVG, the bars and their headers are as the sizes that huf compare gives in JSON."""
    rows = report["methods"] + report["references"]
    bars = boxes_of(name, BAR) + boxes_of(name, REFERENCE_BAR)
    assert len(bars) > len(rows), bars
    # The legend has a square of each colour, further to the right.
    start = min(bar.left for bar in bars)
    bars = sorted((bar for bar in bars if bar.left == start), key=lambda bar: bar.top)
    parts = [box for box in boxes_of(name, TEXT) if box.left == start and box.top < box.bottom]
    headers = [sum(part.right - start for part in parts if holds(bar, part)) for bar in bars]
    assert_proportional([bar.right - start for bar in bars] + headers,
                        [row[key] for key in ("bytes", "header") for row in rows], 0.02)
