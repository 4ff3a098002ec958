"""huf trees and --tree, on gzip, ZIP, PNG and JPEG files."""

import collections
import gzip
import json
import re
import zlib
from zipfile import ZIP_BZIP2, ZIP_DEFLATED, ZIP_STORED

from common import FolderTest, codes, huf, main
from foreign import archive, fault, figures, jpeg, libjpeg, png, text, trees

TEXT = text(3000)
LONG_TEXT = text(400000)


def symbols(data, number, **options):
    return codes("--tree", str(number), data=data, **options)["symbols"]


def flipped(data, offset):
    return data[:offset] + bytes([data[offset] ^ 1]) + data[offset + 1:]


class Containers(FolderTest):
    def test_one_stream_has_the_same_trees_however_it_is_wrapped(self):
        for data in TEXT, LONG_TEXT:
            wanted = figures(gzip.compress(data, 6))
            self.assertEqual([kind for kind, *_ in wanted[:3]],
                             ["code-length", "literal-length", "distance"])
            for chunk_size in 1, 7, 100000:
                self.assertEqual(figures(png(zlib.compress(data), chunk_size)), wanted)
            for is_piped in False, True:
                for is_zip64 in False, True:
                    members = [("a", data, ZIP_DEFLATED)]
                    self.assertEqual(figures(archive(members, is_piped, is_zip64)), wanted)

    def test_each_member_of_a_gzip_file_is_listed(self):
        with gzip.GzipFile("été.txt.gz", "wb") as file:
            file.write(TEXT)
        report = trees(self.read("été.txt.gz") + gzip.compress(b"aaa") + bytes(500))
        self.assertEqual(report["format"], "gzip")
        self.assertEqual([(each["number"], each["member"], each.get("name"), each["is_fixed"])
                          for each in report["trees"][2:]],
                         [(3, 1, "été.txt", False), (4, 2, None, True), (5, 2, None, True)])

    def test_a_stored_member_is_passed_over_even_if_it_is_a_zip(self):
        inner = archive([("inner", TEXT, ZIP_DEFLATED)], is_piped=True)
        for is_piped in False, True:
            data = archive([("folder/", b"", ZIP_STORED), ("inner.zip", inner, ZIP_STORED),
                            ("empty", b"", ZIP_DEFLATED), ("é/b", TEXT, ZIP_DEFLATED)], is_piped)
            self.assertEqual([(each["member"], each["name"]) for each in trees(data)["trees"]],
                             [(3, "empty")] * 2 + [(4, "é/b")] * 3)

    def test_a_name_stays_text(self):
        data = archive([("=1+\x1b[2J#", TEXT, ZIP_DEFLATED)]).replace(b"#", b"\x82", 1)
        self.assertIn("=1+\ufffd[2Jé, block 1", huf("trees", data=data).stdout.decode())
        self.assertRegex(huf("trees", "--format", "csv", data=data).stdout.decode(),
                         r"^number,kind,total,bits,optimal_bits,leaves,used,member,block,name\n"
                         r"1,code-length,[\d,]+,1,1,'=1\+")

    def test_a_file_may_have_no_tree(self):
        for data in gzip.compress(TEXT, 0), archive([]), archive([("a", TEXT, ZIP_STORED)]):
            self.assertEqual(figures(data), [])
            self.assertIn(b"no Huffman tree", huf("trees", data=data).stdout)

    def test_the_shares_of_the_bits(self):
        for data in gzip.compress(TEXT), jpeg(), jpeg("-progressive", "-restart", "1"):
            report = trees(data)
            self.assertEqual(sum(report["file_bits"].values()), 8 * len(data))
            self.assertEqual(report["file_bits"]["codes"],
                             sum(each["bits"] for each in report["trees"]
                                 if each["kind"] != "code-length"))

        # A symbol's size is its number of extra bits, and the standard's tables take 432 bytes.
        data = jpeg()
        extra = sum(each["weight"] * (each["value"] & 15)
                    for number in range(1, 5) for each in symbols(data, number))
        bits = trees(data)["file_bits"]
        self.assertEqual((bits["tables"], bits["extra"]), (8 * 432, extra))


def optimal_table(counts):
    """The lengths and the symbols of ITU-T T.81, annex K.2, which libjpeg follows."""
    roots = [(count, -symbol, [symbol]) for symbol, count in (counts | {256: 1}).items() if count]
    depths = collections.Counter()
    while len(roots) > 1:
        first, second, *rest = sorted(roots)
        depths.update(first[2] + second[2])
        roots = [*rest, (first[0] + second[0], first[1], first[2] + second[2])]
    lengths = collections.Counter(depths.values())
    for length in range(max(lengths), 16, -1):
        while lengths[length]:
            shorter = max(each for each in range(length - 1) if lengths[each])
            lengths.update({length: -2, length - 1: 1, shorter: -1})
            lengths[shorter + 1] += 2
    lengths[max(+lengths)] -= 1
    return bytes([lengths[length] for length in range(1, 17)]
                 + sorted(depths.keys() - {256}, key=lambda symbol: (depths[symbol], symbol)))


def stored_tables(data):
    """libjpeg gives each table a segment of its own."""
    return [data[found.end() + 3:found.end() + int.from_bytes(data[found.end():][:2], "big")]
            for found in re.finditer(b"\xff\xc4", data)]


class Jpeg(FolderTest):
    def tables_for(self, data):
        return [optimal_table({each["value"]: each["weight"] for each in symbols(data, number)})
                for number in range(1, len(trees(data)["trees"]) + 1)]

    def test_the_counts_give_the_tables_that_jpegtran_optimises(self):
        for options in [], ["-grayscale"], ["-sample", "1x1"], ["-sample", "4x1"], \
                ["-quality", "100"], ["-quality", "30", "-sample", "1x2,2x1,1x1"]:
            with self.subTest(options):
                data = jpeg(*options)
                optimised = libjpeg("jpegtran", data, "-optimize")
                self.assertNotEqual(stored_tables(data), stored_tables(optimised))
                self.assertEqual(self.tables_for(data), stored_tables(optimised))

    def test_each_progressive_table_is_the_one_for_its_counts(self):
        for options in [], ["-restart", "2B"], ["-quality", "100", "-sample", "1x1"]:
            with self.subTest(options):
                data = jpeg("-progressive", *options, width=131, height=75)
                self.assertEqual(self.tables_for(data), stored_tables(data))

    def test_each_table_has_its_place(self):
        self.assertEqual([(each["kind"], each["table"], each["components"], each["leaves"])
                          for each in trees(jpeg())["trees"]],
                         [("dc", 0, "Y", 12), ("ac", 0, "Y", 162),
                          ("dc", 1, "Cb Cr", 12), ("ac", 1, "Cb Cr", 162)])
        self.assertEqual(trees(jpeg("-rgb"))["trees"][0]["components"], "R G B")
        self.assertRegex(huf("trees", data=jpeg("-progressive")).stdout.decode(),
                         r"(?s)4  table 1, scan 3, Cr +AC.*\nA DC tree codes.*\nAn AC tree codes")

    def test_the_height_may_come_after_the_first_scan(self):
        for options in [], ["-restart", "1"]:
            data = jpeg(*options)
            late = data.replace(b"\x08\x00\x3d\x00\x53", b"\x08\x00\x00\x00\x53")
            self.assertNotEqual(late, data)
            self.assertEqual(figures(late[:-2] + b"\xff\xdc\0\4\0\x3d\xff\xd9"), figures(data))


class OneTree(FolderTest):
    def labels(self, data, number, language="en"):
        result = huf("codes", "--tree", str(number), data=data, language=language)
        return {line.split("  ")[0] for line in result.stdout.decode().splitlines()}

    def test_the_labels_say_what_a_symbol_means(self):
        fixed, dynamic, photo = gzip.compress(b"abc" * 9), gzip.compress(TEXT), jpeg()
        for data, number, english, french in [
            (fixed, 1, {"a", "␣", "end of block", "length 11–12", "length 227–257", "length 258"},
             {"a", "fin de bloc", "longueur 11–12"}),
            (fixed, 2, {"distance 1", "distance 33–48", "reserved 31"}, {"réservé 31"}),
            (dynamic, 1, {"length 0", "zeros 11–138"}, {"zéros 11–138"}),
            (photo, 1, {"size 0", "size 11"}, {"taille 11"}),
            (photo, 2, {"EOB", "ZRL", "run 2, size 3"}, {"EOB", "ZRL", "plage 2, taille 3"}),
            (jpeg("-progressive"), 3, {"EOB 2–3"}, {"EOB 2–3"}),
        ]:
            self.assertLessEqual(english, self.labels(data, number))
            self.assertLessEqual(french, self.labels(data, number, "fr"))

    def test_output_for_programs_is_the_same_in_french(self):
        for options in ["json"], ["csv"], ["csv", "--show", "nodes"], ["json", "--block", "2"]:
            english, french = (huf("codes", "--tree", "2", "--format", *options, language=language,
                                   data=gzip.compress(TEXT)).stdout for language in ("en", "fr"))
            self.assertIn(b"length 3", french)
            self.assertEqual(english, french)

    def test_the_code_is_the_stored_one(self):
        stored = {each["value"]: each["code"] for each in symbols(jpeg(), 2)}
        self.assertEqual((len(stored), stored[0x00], stored[0x01], stored[0xF0], stored[0xFA]),
                         (162, "1010", "00", "11111111001", "1111111111111110"))

    def test_it_is_set_against_huffmans_own(self):
        data = jpeg()
        tree = trees(data)["trees"][1]
        self.assertEqual(codes("--tree", "2", "--rule", "canonical", data=data)["bits"],
                         tree["optimal_bits"])
        self.assertIn(f"{tree['bits']:,} bits; Huffman’s own tree would take "
                      f"{tree['optimal_bits']:,}\n",
                      huf("codes", "--tree", "2", data=data).stdout.decode())

    def test_without_the_flag_the_bytes_are_counted(self):
        self.write("photo.jpg", jpeg())
        self.assertEqual(codes("photo.jpg")["total"], len(self.read("photo.jpg")))

    def test_a_tree_that_is_not_there(self):
        self.write("a.gz", gzip.compress(TEXT))
        self.write("a.txt", TEXT)
        self.expect(huf("codes", "a.gz", "--tree", "4"), 1,
                    "huf: There is no such tree: “a.gz” has 3 trees.")
        for command in ["trees", "a.txt"], ["codes", "a.txt", "--tree", "1"]:
            self.expect(huf(*command), 1, "huf: Ramure looks for trees only in gzip, ZIP, PNG and "
                        "JPEG files, and “a.txt” is none of these.")
        for number in "0", "-1", "1x", "", "4294967297":
            self.assertIn(b"not the number of a tree",
                          huf("codes", "a.gz", "--tree", number).stderr)
        self.assertIn(b"go with a file", huf("codes", "--text", "a", "--tree", "1").stderr)


class Faults(FolderTest):
    def test_a_cut_file_gives_the_trees_before_the_cut(self):
        members = [("a", TEXT, ZIP_DEFLATED), ("b", TEXT, ZIP_DEFLATED)]
        for data in gzip.compress(TEXT) * 2, archive(members), archive(members, is_piped=True), \
                png(zlib.compress(TEXT), 100), jpeg("-restart", "1"), jpeg("-progressive"):
            counts = []
            for size in [*range(9, len(data), len(data) // 17 + 1), len(data) - 1]:
                status, count, message = fault(data[:size])
                self.assertEqual(status, 2 if count else 1)
                self.assertRegex(message, f"^X is cut short at byte {size:,}(, in “[ab]”)?\\.$")
                counts.append(count)
            self.assertEqual(counts, sorted(counts))
            self.assertEqual(counts[-1], len(figures(data)))

    def test_the_tree_at_the_cut_is_marked(self):
        data = gzip.compress(TEXT)[:-100]
        self.assertEqual([each["is_partial"] for each in
                          json.loads(huf("trees", "--format=json", data=data).stdout)["trees"]],
                         [False, True, True])
        result = huf("codes", "--tree", "2", data=data)
        self.assertIn(b"end of block", result.stdout)
        self.expect(result, 2, f"huf: “standard input” is cut short at byte {len(data)}.")

    def test_damage_is_named_with_its_place(self):
        packed, image, photo = gzip.compress(TEXT), png(zlib.compress(TEXT)), jpeg("-restart", "1")
        zipped = archive([("a", TEXT, ZIP_DEFLATED)])
        end, restart, scan = len(packed) - 8, photo.index(b"\xff\xd1"), photo.index(b"\xff\xda")
        checksum = "the data before it does not match its checksum"
        for data, place, cause in [
            (flipped(packed, end), end, checksum),
            (flipped(packed, end + 4), end, "the data before it does not have the size that it "
                                            "claims"),
            (packed + b"?", end + 8, "there are stray bytes"),
            (packed[:10] + b"\x07" + packed[11:], 10, "the header of a block is wrong"),
            (packed[:10] + b"\x03\x02\0" + bytes(9), 10, "a distance reaches back past the start"),
            (flipped(image, len(image) - 13), len(image) - 16, checksum),
            (flipped(photo, restart + 1), restart, "a restart marker is missing"),
            (photo[:restart - 9] + b"\xff\xd9", restart - 9, "the data ends before the image does"),
            (photo[:scan + 6] + b"\x33" + photo[scan + 7:], scan,
             "a scan needs a table that the file does not define"),
            (photo[:scan + 14] + b"\xff\0" * 9 + photo[scan + 14:], scan + 14,
             "some bits are not a code of their tree"),
        ]:
            with self.subTest(cause):
                found = re.fullmatch(r"X is damaged near byte ([\d,]+): (.*)\.", fault(data)[2])
                self.assertEqual(found[2], cause)
                self.assertAlmostEqual(int(found[1].replace(",", "")), place, delta=2)
        self.assertRegex(fault(flipped(zipped, 14))[2], f", in “a”: {checksum}")

    def test_what_is_not_read_is_named(self):
        members = [("a", TEXT, ZIP_BZIP2), ("b", TEXT, ZIP_DEFLATED), ("c", TEXT, ZIP_BZIP2)]
        for is_piped in False, True:
            self.assertEqual(fault(archive(members, is_piped)),
                             (2, 3, "In X, “a” is compressed by bzip2, which Ramure does not read. "
                              "1 other member is left out too."))
        self.assertEqual(fault(flipped(archive(members[1:2]), 6)),
                         (1, 0, "In X, “b” is encrypted, so its trees cannot be read."))
        self.assertEqual(fault(jpeg("-arithmetic")),
                         (1, 0, "X is a JPEG with arithmetic coding, which uses no Huffman tree."))
        self.assertIn(b"arithmetic", huf("codes", "--tree", "1", data=jpeg("-arithmetic")).stderr)
        for marker, name in (b"\xff\xc3", "lossless"), (b"\xff\xc5", "hierarchical"):
            self.assertEqual(fault(jpeg().replace(b"\xff\xc0", marker)),
                             (1, 0, f"X is a {name} JPEG, which Ramure does not read."))

    def test_no_declared_size_is_trusted(self):
        huge = jpeg("-progressive").replace(b"\x08\x00\x3d\x00\x53", b"\x08\xff\xff\xff\xff")
        self.assertIn("the data ends before the image does", fault(huge)[2])
        self.assertIn("cut short", fault(png(b"")[:-12] + b"\x7f\xff\xff\xffIDAT\x78\x9c")[2])
        stored = archive([("a", TEXT, ZIP_STORED)])
        self.assertIn("cut short", fault(stored[:18] + b"\xfe\xff\xff\xff" + stored[22:])[2])

    def test_a_file_of_too_many_scans(self):
        data = jpeg("-grayscale", width=8, height=8)
        scan = data[data.index(b"\xff\xda"):-2]
        self.assertEqual(fault(data[:-2] + scan * 1000),
                         (2, 2, "Only the first 1,000 scans of X are read."))


main()
