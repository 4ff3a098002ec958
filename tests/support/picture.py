"""What a window shows, as rows of greys from 0 to 255."""

import subprocess

from common import need

INK = 200  # on a light theme, anything darker has been drawn


def grab(window, crop=None):
    """`crop` is (x, y, width, height), in the window's pixels."""
    need("import")
    options = ["-crop", "{2}x{3}+{0}+{1}".format(*crop)] if crop else []
    image = subprocess.check_output(["import", "-silent", "-window", window, *options,
                                     "-colorspace", "Gray", "-depth", "8", "pgm:-"])
    _, size, _, pixels = image.split(b"\n", 3)
    width = int(size.split()[0])
    return [pixels[start:start + width] for start in range(0, len(pixels), width)]


def is_dark(rows):
    return sum(map(sum, rows)) < 128 * len(rows) * len(rows[0])


def lines_of_ink(rows):
    """Each run of rows that have something drawn in them, from the top."""
    lines = [[]]
    for row in rows:
        if min(row) < INK:
            lines[-1].append(row)
        elif lines[-1]:
            lines.append([])
    return [line for line in lines if line]


def ink_width(rows):
    columns = [x for row in rows for x, grey in enumerate(row) if grey < INK]
    return max(columns) - min(columns) + 1
