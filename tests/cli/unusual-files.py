"""huf trees on sound files of unusual make, and on the parts of a file that it passes over."""

import gzip
import struct
import zlib
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_STORED

from common import FolderTest, codes, huf, main
from foreign import archive, chunk, empty_scans, fault, figures, jpeg, png, segment, text, trees

TEXT = text(3000)
STREAM = zlib.compress(TEXT)
BARE_STREAM = STREAM[2:-4]
ONE_MEMBER = figures(gzip.compress(TEXT, 6))


def assemble(*parts):
    """Makes a ZIP. Bytes go in as they are. A pair is a listed member: its padding and flags."""
    body, directory, count = b"", b"", 0
    for part in parts:
        if isinstance(part, tuple):
            padding, flags = part
            sizes = struct.pack("<3I", zlib.crc32(TEXT), len(BARE_STREAM + padding), len(TEXT))
            start, name = struct.pack("<3H4x", 20, flags, 8), struct.pack("<2H", 1, 0)
            directory += b"PK\1\2\x14\0" + start + sizes + name + struct.pack("<10xI", len(body))
            directory += b"abc"[count:count + 1]
            part = (b"PK\3\4" + start + (bytes(12) if flags else sizes) + name + directory[-1:]
                    + BARE_STREAM + padding + (b"PK\7\10" + sizes if flags else b""))
            count += 1
        body += part
    return body + directory + b"PK\5\6" + struct.pack("<4x2H2I2x", count, count, len(directory),
                                                      len(body))


MEMBER = b"", 0
SIGNATURES = b"\x28" + bytes(7) + b"a signature of.." + b"\x28" + bytes(7) + b"APK Sig Block 42"


class SoundFiles(FolderTest):
    def test_a_zip_may_hold_more_than_it_lists(self):
        filler = b"PK\3\4" + bytes(24) + struct.pack("<H", 40) + bytes(40)
        for name, parts in {
            "an empty entry that is not listed": [filler, MEMBER, MEMBER],
            "that, and Android's signatures": [filler, MEMBER, filler, MEMBER, bytes(99),
                                               SIGNATURES],
            "padding after a stream": [(b"\0\0PK\xff", 0), MEMBER],
            "padding before a descriptor": [(b"\1\2\3", 8), (b"", 8)],
            "zeros between members": [MEMBER, bytes(4000), MEMBER],
            "the mark of a split file": [b"PK\7\10", MEMBER, MEMBER],
            "the mark of a file that needed no split": [b"PK00", MEMBER, MEMBER],
        }.items():
            with self.subTest(name):
                data = assemble(*parts)
                self.assertEqual(figures(data), ONE_MEMBER * 2)
                self.assertEqual(trees(data)["unread_bits"], {})

    def test_a_zip_may_not_hold_less(self):
        data = assemble(MEMBER, MEMBER, MEMBER)
        second = data.index(b"PK\3\4", 4)
        lost = "the archive does not hold what its directory lists"
        self.assertEqual(fault(data[:second] + b"pk" + data[second + 2:]),
                         (2, 6, f"X is damaged near byte {second:,}: {lost}."))
        self.assertIn(lost, fault(data[second:])[2])
        self.assertIn(lost, fault(data.replace(b"PK\1\2", b"pk\1\2", 1))[2])

    def test_a_wrong_size_is_not_taken_for_padding(self):
        data = assemble(MEMBER, MEMBER)
        wrong = data[:18] + struct.pack("<I", len(BARE_STREAM) + 9) + data[22:]
        self.assertIn("does not have the size that it claims", fault(wrong)[2])

    def test_the_first_part_of_a_split_zip_is_named(self):
        self.assertEqual(fault(assemble(b"PK\7\10", MEMBER, MEMBER)[:len(BARE_STREAM) + 50]), (
            2, 3, "X is the first part of a split ZIP, and Ramure does not read the others."))

    def test_apples_png_has_no_zlib_wrapping(self):
        self.assertEqual(figures(png(BARE_STREAM, 100, chunk(b"CgBI", bytes(4)))), ONE_MEMBER)
        self.assertIn("a header is wrong", fault(png(BARE_STREAM))[2])

    def test_a_jpeg_with_no_table_uses_the_standards_examples(self):
        # They are also what libjpeg stores, unless it is asked to optimise.
        whole = jpeg("-restart", "1")
        bare = whole[:whole.index(b"\xff\xc4")] + whole[whole.index(b"\xff\xdd"):]
        self.assertEqual(len(whole) - len(bare), 432)
        for number in "1234":
            self.assertEqual(codes("--tree", number, data=bare),
                             codes("--tree", number, data=whole))
        self.assertEqual([[each["is_fixed"] for each in trees(data)["trees"]]
                          for data in (bare, whole)], [[True] * 4, [False] * 4])
        self.assertEqual(trees(bare)["file_bits"]["tables"], 0)
        self.assertIn("table 1, the standard’s example, Cb Cr",
                      huf("trees", data=bare).stdout.decode())

    def test_a_webcam_may_add_zeros_to_its_frame(self):
        data = jpeg()
        self.assertEqual(figures(data[:-2] + bytes(7) + data[-2:] + bytes(99)), figures(data))

    def test_runs_of_empty_blocks_are_counted(self):
        # 1,000 by 1,000 blocks take 31 runs in each of the 999 AC scans.
        self.assertEqual(figures(empty_scans(8000, 1000)),
                         [("dc", 1000000, 1000000), ("ac", 30969, 30969)])


class UnreadParts(FolderTest):
    def test_coded_data_that_is_passed_over_is_named_and_counted_apart(self):
        photo, small, image = jpeg(), jpeg(width=8, height=8), png(STREAM)
        member = ("a", TEXT, ZIP_DEFLATED)
        for key, words, part, data in [
            ("frames", "further frames", STREAM,
             png(STREAM, after=chunk(b"fdAT", bytes(4) + STREAM))),
            ("profile", "a compressed colour profile", STREAM,
             png(STREAM, before=chunk(b"iCCP", b"sRGB\0\0" + STREAM))),
            ("text", "compressed text", STREAM * 2,
             png(STREAM, before=chunk(b"zTXt", b"note\0\0" + STREAM),
                 after=chunk(b"iTXt", b"note\0\1\0fr\0mot\0" + STREAM)
                 + chunk(b"iTXt", b"note\0\0\0fr\0mot\0" + TEXT))),
            ("thumbnail", "a thumbnail", small,
             photo[:2] + segment(0xE1, b"Exif\0\0\xff\xd8\xff." + small + b"..") + photo[2:]),
            ("pictures", "further pictures", small, photo + bytes(9) + small),
            ("trailer", "bytes after the end", b"a film", image + b"a film"),
            ("stored_files", "members that are themselves gzip, ZIP, PNG or JPEG files", photo,
             archive([member, ("b", photo, ZIP_STORED), ("c", TEXT, ZIP_STORED)], is_piped=True)),
            ("gaps", "bytes between the members", b"PK junk", assemble(MEMBER, b"PK junk", MEMBER)),
        ]:
            with self.subTest(key):
                report, bits = trees(data), 8 * len(part)
                self.assertEqual(report["unread_bits"], {key: bits})
                self.assertEqual(report["file_bits"]["unread"], bits)
                self.assertEqual(sum(report["file_bits"].values()), 8 * len(data))
                self.assertRegex(huf("trees", data=data).stdout.decode(),
                                 f"\nnot read [\\d.]+% +{bits:,} bits +{words}\n")
        self.assertEqual(figures(photo + small), figures(photo))
        self.assertNotIn(b"not read", huf("trees", data=image).stdout)

    def test_so_is_what_a_fault_leaves_unread(self):
        for data, words in [
            (archive([("a", TEXT, ZIP_DEFLATED), ("b", TEXT, ZIP_BZIP2)]), "by other methods"),
            (gzip.compress(TEXT) + b"?" * 99, "where reading stopped"),
        ]:
            self.assertRegex(huf("trees", data=data).stdout.decode(), f"\nnot read .*{words}\n")

    def test_a_file_is_not_said_to_have_no_tree_unless_all_of_it_was_read(self):
        data = png(zlib.compress(TEXT, 0), before=chunk(b"iCCP", b"sRGB\0\0" + STREAM))
        self.assertIn("Ramure found no Huffman tree, but did not read these parts: a compressed "
                      "colour profile.", huf("trees", data=data).stdout.decode())
        for start in b"%PDF-1.7\n", b"BZh91AY&SY":
            self.assertEqual(fault(start + STREAM), (1, 0, "Ramure looks for trees only in gzip, "
                                                     "ZIP, PNG and JPEG files, and X is none of "
                                                     "these."))


main()
