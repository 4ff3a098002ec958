"""Writes the fuzzers' first files of other courses and of other programs, below a folder."""

import gzip
import pathlib
import sys
import zlib
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_STORED

import courses
import student
from foreign import archive, jpeg, png, text


def write(fuzzer, settings, data):
    folder = pathlib.Path(sys.argv[1], fuzzer)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / f"seed-{zlib.crc32(settings + data)}").write_bytes(settings + data)


TEXT = text(300)
MEMBERS = [("é", TEXT, ZIP_DEFLATED), ("b", b"PK", ZIP_STORED), ("c", b"c", ZIP_BZIP2)]

for name, number in zip(courses.NAMES, [2, 3, 4, 4, 5]):
    for setting in 0, number:
        write("courses", bytes([setting, 0]), courses.encode(name, TEXT[:40]))
for file in [gzip.compress(TEXT, mtime=0) + gzip.compress(b"abab" * 9, mtime=0),
             gzip.compress(b"a", 0, mtime=0), png(zlib.compress(TEXT), 50), archive(MEMBERS),
             archive(MEMBERS, is_piped=True), archive(MEMBERS, is_piped=True, is_zip64=True),
             *(jpeg(*options, "-optimize", width=20, height=17) for options in
               ([], ["-restart", "1B"], ["-progressive"], ["-progressive", "-grayscale"]))]:
    write("foreign", b"\1\0", file)

# The first setting is the size of the original, which comes last.
ORIGINAL = b"ab\r\nrac\xe1d\0abra \xffa"
for course in "classic", "princeton", "duke", "stanford":
    for mistake in student.MISTAKES:
        if student.applies(mistake, course):
            write("diagnosis", bytes([len(ORIGINAL), 0]),
                  student.encode(ORIGINAL, mistake, course=course) + ORIGINAL)
