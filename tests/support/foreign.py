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


def png(stream, chunk_size=8192, before=b"", after=b""):
    """Puts a zlib stream in a PNG, between other chunks. Ramure ignores the image's size."""
    parts = [stream[i:i + chunk_size] for i in range(0, len(stream), chunk_size)]
    return b"".join([b"\x89PNG\r\n\x1a\n", chunk(b"IHDR", struct.pack(">IIB4x", 1, 1, 8)),
                     before, *(chunk(b"IDAT", part) for part in parts), after,
                     chunk(b"IEND", b"")])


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


def segment(marker, data):
    return bytes([0xFF, marker]) + struct.pack(">H", len(data) + 2) + data


def empty_scans(side, count):
    """A flat grey progressive JPEG. In its AC scans, each 15 bits end 32,766 blocks."""
    blocks = (side // 8) ** 2
    runs = [32766] * (blocks // 32766 + 1)

    def scan(first, last, precision, bits):
        bits += "1" * (-len(bits) % 8)
        data = int(bits, 2).to_bytes(len(bits) // 8, "big").replace(b"\xff", b"\xff\0")
        return segment(0xDA, bytes([1, 1, 0, first, last, precision])) + data

    ends = "".join(f"0{run - 16384:014b}" for run in runs)
    one_code = b"\1" + bytes(15)
    return b"".join([b"\xff\xd8", segment(0xDB, b"\0" + b"\1" * 64),
                     segment(0xC2, struct.pack(">BHH", 8, side, side) + b"\1\1\x11\0"),
                     segment(0xC4, b"\0" + one_code + b"\0\x10" + one_code + b"\xe0"),
                     scan(0, 0, 0, "0" * blocks), scan(1, 63, 0x01, ends),
                     scan(1, 63, 0x10, ends) * (count - 2), b"\xff\xd9"])


def figures(data):
    return [(tree["kind"], tree["total"], tree["bits"]) for tree in trees(data)["trees"]]


def fault(data):
    """The exit status, the number of trees that are still listed, and the message."""
    result = huf("trees", "--format", "json", data=data)
    listed = json.loads(result.stdout)["trees"] if result.stdout else []
    return (result.returncode, len(listed),
            result.stderr.decode().replace("huf: ", "").replace("“standard input”", "X").strip())


def trees(data):
    """What huf trees reports of a sound file."""
    result = huf("trees", "--format", "json", data=data)
    assert (result.returncode, result.stderr) == (0, b""), result.stderr.decode()
    return json.loads(result.stdout)
