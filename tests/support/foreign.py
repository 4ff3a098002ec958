"""Writes gzip, ZIP, PNG and JPEG files, with zlib and libjpeg's tools."""

import io
import json
import random
import struct
import subprocess
import zipfile
import zlib

from common import huf, need


def text(size, seed=1):
    words = "the of a tree leaf root code bit Huffman été naïve joins counts , . \n".split(" ")
    return " ".join(random.Random(seed).choices(words, k=size)).encode()[:size]


def chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(stream, chunk_size=8192):
    """Puts a zlib stream in the chunks of a PNG. Ramure does not look at the image's size."""
    parts = [stream[i:i + chunk_size] for i in range(0, len(stream), chunk_size)]
    return b"".join([b"\x89PNG\r\n\x1a\n", chunk(b"IHDR", struct.pack(">IIB4x", 1, 1, 8)),
                     chunk(b"zTXt", b"note\0\0" + zlib.compress(b"no tree of the image")),
                     *(chunk(b"IDAT", part) for part in parts), chunk(b"IEND", b"")])


class Pipe(io.BytesIO):
    """zipfile cannot go back in this, so it writes each member's sizes after its data."""

    def seek(self, *_):
        raise OSError


def archive(members, is_piped=False, is_zip64=False):
    """Each member is a name, its data and its method."""
    output = Pipe() if is_piped else io.BytesIO()
    with zipfile.ZipFile(output, "w") as file:
        for name, data, method in members:
            info = zipfile.ZipInfo(name)
            info.compress_type = method
            with file.open(info, "w", force_zip64=is_zip64) as member:
                member.write(data)
    return output.getvalue()


def picture(width, height, seed=1):
    """A gradient, with a flat band and a noisy one, in the format that cjpeg reads."""
    dice = random.Random(seed)
    rows = (bytes((x // 3 * (1 + x % 3) + y + dice.randrange(1 + 90 * (3 * y // height)))
                  % 256 if x > width else 90 for x in range(3 * width)) for y in range(height))
    return b"P6 %d %d 255\n" % (width, height) + b"".join(rows)


def libjpeg(program, data, *options):
    need(program)
    return subprocess.run([program, *options], input=data, stdout=subprocess.PIPE,
                          check=True).stdout


def jpeg(*options, width=83, height=61):
    return libjpeg("cjpeg", picture(width, height), *options)


def trees(data):
    """What huf trees reports of a sound file."""
    result = huf("trees", "--format", "json", data=data)
    assert (result.returncode, result.stderr) == (0, b""), result.stderr.decode()
    return json.loads(result.stdout)
