"""huf on the files of other courses."""

import os
import re
import struct

import student
from common import SOURCE, FolderTest, codes, huf, main
from courses import END, NAMES, encode
from foreign import text

TEXT = text(2000)
TITLES = {"princeton": "Princeton’s format", "duke": "Duke’s format", "texas": "Texas’s format",
          "texas-counts": "Texas’s format", "stanford": "Stanford’s format"}

# The classic reading of this one is sound too.
AMBIGUOUS = encode("princeton", text(20))


class Reading(FolderTest):
    def test_each_decompresses_and_is_named(self):
        for name, (source, output) in zip(NAMES, [
                ("a.huf", "a.DEC"), ("b.hf", "b.hf.DEC"), ("c.HF", "c.HF.DEC"), ("d", "d.DEC"),
                ("e.huff", "e.huff.DEC")]):
            self.write(source, encode(name, TEXT))
            result = huf("decompress", source)
            self.assertEqual((result.returncode, self.read(output)), (0, TEXT))
            self.assertIn(f"“{source}” is in {TITLES[name]}.", result.stderr.decode())
            self.expect(huf("decompress", source), 1,
                        f"huf: “{output}” already exists. Use -f to replace it.")
            self.expect(huf("decompress", "-qf", source))
            self.assertIn(f" {name.split('-')[0]} ", huf("-l", source).stdout.decode())

    def test_a_long_pipe(self):
        data = text(300000)
        for name in NAMES:
            result = huf("-dq", data=encode(name, data))
            self.assertEqual((result.returncode, result.stdout), (0, data))

    def test_a_folder_gives_all_three_extensions(self):
        for name in "a.huf", "b.hf", "c.huff", "d.txt":
            self.write(name, encode("duke", TEXT))
        self.expect(huf("-drq", "."))
        self.assertEqual(sorted(name for name in os.listdir() if name.endswith(".DEC")),
                         ["a.DEC", "b.hf.DEC", "c.huff.DEC"])

    def test_the_stored_tree_is_shown(self):
        self.write("a.huf", encode("stanford", b"aaabc", ((ord("b"), ord("c")), ord("a"))))
        self.assertEqual(codes("a.huf")["codes"], {"a": "1", "b": "00", "c": "01"})
        self.write("a.hf", encode("duke", b"aab", (ord("a"), (END, ord("b")))))
        self.assertEqual([(each["label"], each["code"]) for each in codes("a.hf")["symbols"]],
                         [("a", "0"), ("b", "11"), ("EOF", "10")])
        self.assertEqual(len(codes("a.hf", "--rule", "heap")["symbols"]), 3)

    def test_a_text_named_huff_is_still_counted(self):
        self.write("main.huff", TEXT)
        self.assertEqual(codes("main.huff")["total"], len(TEXT))

    def test_an_empty_original(self):
        for name in "duke", "texas", "texas-counts":
            self.write("a.hf", encode(name, b""))
            result = huf("-dcq", "a.hf")
            self.assertEqual((result.returncode, result.stdout), (0, b""))
            self.assertEqual(codes("a.hf")["total"], 0)

    def test_where_both_readings_hold_princeton_wins_with_a_notice(self):
        result = huf("-d", data=AMBIGUOUS)
        self.assertEqual((result.returncode, result.stdout), (0, text(20)))
        self.assertIn(b"--from classic", result.stderr)
        other = huf("-d", "--from", "classic", data=AMBIGUOUS)
        self.expect(other)
        self.assertNotEqual(other.stdout, result.stdout)

    def test_a_file_of_ramures_own_comes_back_whatever_else_it_could_be(self):
        for name, is_princetons_too in ("runs-55", True), ("runs-63", True), \
                ("sorted-letters", False):
            with self.subTest(name):
                data = (SOURCE / f"tests/texts/{name}.txt").read_bytes()
                self.write(name, data)
                packed = self.write(f"{name}.HUF", huf("-c", name).stdout).read_bytes()
                for result in huf("-dc", f"{name}.HUF"), huf("-d", data=packed):
                    self.assertEqual((result.returncode, result.stdout), (0, data))
                    self.assertEqual(b"--from princeton" in result.stderr, is_princetons_too)
                for options, verdict in ([], b"sound"), (["--against", name], b"identical"):
                    for result in (huf("check", f"{name}.HUF", *options),
                                   huf("check", *options, data=packed)):
                        self.expect(result)
                        self.assertIn(b"  " + verdict + b"  ", result.stdout)
                self.expect(huf("-t", f"{name}.HUF"))
                self.assertEqual(codes(f"{name}.HUF")["total"], len(data))
                self.assertIn(huf("bits", f"{name}.HUF").stdout, huf("bits", name).stdout)

    def test_a_lower_case_extension_turns_that_choice_round(self):
        self.write("a.huf", huf("-c", SOURCE / "tests/texts/runs-63.txt").stdout)
        result = huf("-dc", "a.huf")
        self.assertEqual(result.stdout, huf("-dc", "--from", "princeton", "a.huf").stdout)
        self.assertIn(b"--from classic", result.stderr)

    def test_one_distinct_byte_needs_from(self):
        file = encode("princeton", b"z" * 700000)
        self.assertNotEqual(huf("-d", data=file).returncode, 0)
        self.assertEqual(huf("-d", "--from", "princeton", data=file).stdout, b"z" * 700000)

    def test_a_classic_file_may_start_with_a_signature(self):
        data = bytes([0, 1, 1] + [0xDA, 0x88] * 3 + [0x8A] * 5)
        file = student.encode(data, tree=((0xDA, 0x88), (0x8A, (0, 1))))
        self.assertEqual(file[:4], encode("stanford", data)[:4])
        result = huf("-d", data=file)
        self.expect(result)
        self.assertEqual(result.stdout, data)

    def test_from_is_refused_where_it_means_nothing(self):
        self.assertIn(b"is for reading", huf("-z", "--from", "duke").stderr)
        self.assertIn(b"Choose among", huf("-d", "--from", "yale").stderr)
        self.expect(huf("-d", "--from", "duke", data=encode("texas", TEXT)), 1,
                    "huf: “standard input” is damaged, or is not in Duke’s format: it does not "
                    "start with that format’s signature.")


class Damage(FolderTest):
    def refusal(self, file):
        self.write("a.huf", file)
        result = huf("decompress", "a.huf")
        self.assertEqual(result.returncode, 1)
        self.assert_files("a.huf")
        return result.stderr.decode().strip().removeprefix("huf: “a.huf” ")

    def test_each_cause_is_named(self):
        duke, texas = encode("duke", b"abracadabra"), encode("texas", TEXT)
        for file, cause in [
            (duke[:6], "it ends in the middle of its tree"),
            (duke[:-2], "it ends before the code of EOF"),
            (duke + b"\0", "other bytes follow its end"),
            (duke[:-1] + bytes([duke[-1] | 1]), "its padding bits are not all zero"),
            (encode("duke", b"ab", (97, 98), has_end=False), "its tree has no leaf for EOF"),
            (encode("duke", b"a", (97, (END, 300))), "its header contradicts itself"),
            (texas[:11] + bytes([texas[11] ^ 1]) + texas[12:], "its header contradicts itself"),
        ]:
            self.assertRegex(self.refusal(file), f"^is in .*’s format, but damaged: {cause}\\.$")

    def test_counts_that_do_not_match_give_a_warning(self):
        file = bytearray(encode("texas-counts", b"aaaab"))
        file[8 + 4 * ord("a") + 3] += 1
        self.assertEqual(huf("-d", data=file).returncode, 2)

    def test_a_cut_file_of_princeton_is_never_called_sound(self):
        file = encode("princeton", TEXT)
        for size in range(len(file) - 12, len(file)):
            self.assertIn("starts like a file in Princeton’s format",
                          huf("-d", data=file[:size]).stderr.decode())
            self.assertNotEqual(huf("check", data=file[:size]).returncode, 0)

    def test_two_more_formats_are_named(self):
        santa_cruz = struct.pack("<IHHQ", 0xBEEFD00D, 0o644, 5, 2) + b"LaLbI\x02"
        for file, title in [(santa_cruz, "Santa Cruz"), (b"\xef\xbe\xad\xde\1", "Santa Cruz"),
                            (struct.pack("<3Q", 24, 0, 0), "Purdue"),
                            (struct.pack("<3Q", 28, 3, 2) + b"\x86\x2d\x06\x02", "Purdue")]:
            self.assertEqual(self.refusal(file),
                             f"is in {title}’s format, which Ramure does not read.")

    def test_a_file_that_fits_nothing(self):
        self.assertIn("not in a format that Ramure knows, or damaged", self.refusal(bytes(99)))


class Bits(FolderTest):
    def fields(self, file, status=0):
        result = huf("bits", self.write("a.huf", file))
        self.assertEqual(result.returncode, status)
        rows = re.findall(r"^ *\d+ +\d+\.\d .* ([01|]+)  +(\S.*)$", result.stdout.decode(), re.M)
        return [(bits.replace("|", ""), name) for bits, name in rows]

    def test_the_fields_cover_the_file(self):
        for name in NAMES:
            file = encode(name, TEXT)
            fields = self.fields(file)
            self.assertEqual(sum(len(bits) for bits, _ in fields), 8 * len(file))
            self.assertEqual(sum(name.startswith("code of") for _, name in fields),
                             len(TEXT) + (name not in ("princeton", "stanford")))

    def test_each_field_is_named(self):
        def names(name):
            return [name for _, name in self.fields(encode(name, b"abb"))]

        self.assertEqual(names("princeton"), ["inner node", "leaf a", "leaf b", "length: 3",
                                              "code of a", "code of b", "code of b", "padding"])
        self.assertEqual(names("texas")[:3] + names("texas")[-2:],
                         ["signature: FACE8200", "signature: FACE8202", "tree size: 32",
                          "code of EOF", "padding"])
        self.assertIn("count of b: 2", names("texas-counts"))
        self.assertEqual(self.fields(encode("stanford", b"abb"))[1:],
                         [("00000001", "leaves: 2"), ("01100001", "byte of a leaf: a"),
                          ("01100010", "byte of a leaf: b"), ("00000110", "last bits: 6"),
                          ("1", "inner node"), ("0", "leaf a"), ("0", "leaf b"),
                          ("0", "code of a"), ("1", "code of b"), ("1", "code of b"),
                          ("00", "padding")])

    def test_a_fault_is_marked(self):
        self.assertEqual(self.fields(encode("duke", b"abb") + b"\xff", 1)[-1][1], "unread  ← fault")


class Marking(FolderTest):
    def mark(self, file, original=TEXT):
        self.write("original", original)
        result = huf("check", self.write("a.huf", file).name, "--against", "original")
        return result.returncode, *re.split(" {2,}", result.stdout.decode().strip())[1:]

    def test_right_answers(self):
        for name in NAMES:
            self.assertEqual(self.mark(encode(name, TEXT)), (
                0, "right", f"{TITLES[name]}: it holds the original, with an optimal tree"))
        self.assertEqual(self.mark(encode("princeton", b"zzz"), b"zzz")[:2], (0, "right"))

    def test_a_tree_that_is_not_optimal(self):
        for name in "princeton", "stanford":
            self.assertEqual(self.mark(encode(name, b"aaaabc", (99, (97, 98))), b"aaaabc"), (
                2, "too long",
                f"{TITLES[name]}: it decodes right, but is 3 bits longer than the optimum"))

    def test_a_classic_file_with_no_padding_count_is_not_taken_for_princetons(self):
        file = student.encode(TEXT, "padding-count-missing")
        self.assertIn("does not start with the padding count", self.mark(file)[2])

    def test_what_is_wrong_is_said_in_the_terms_of_the_format(self):
        for name, file, detail in [
            ("princeton", encode("princeton", TEXT, length=9), "a number in its header is not"),
            ("princeton", encode("princeton", TEXT)[:-9], "it stops short"),
            ("duke", encode("duke", TEXT, has_end=False), "(code of EOF)"),
            ("duke", encode("duke", TEXT, tree=student.build_tree(TEXT), has_end=False),
             "its tree has no leaf for EOF"),
        ]:
            status, verdict, words = self.mark(file)
            self.assertEqual((status, verdict), (1, "wrong"))
            self.assertIn(detail, words)
            self.assertIn(f"It was read in {TITLES[name]}.", words)


main()
