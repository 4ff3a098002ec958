"""huf check names the mistake of a student's encoder, and never a false one."""

import collections
import json
import os
import pty
import random
import re

from common import SOURCE, FolderTest, huf, main
from courses import huffman_tree
from student import FORMATS, INPUTS, MISTAKES, applies, build_tree, encode

WORDS = b"abracadabra"


def seeded_text(dice):
    """Its weights fall fast, so it has ties and long codes. It has white space of each kind."""
    letters = dice.sample(range(33, 127), dice.randint(12, 40))
    text = dice.choices(letters, [0.62 ** rank for rank in range(len(letters))], k=1500) + letters
    pieces = [bytes([byte]) for byte in text] + [b" ", b"\t", b"\r\n", b"\r"] * 9
    dice.shuffle(pieces)
    return b"".join(pieces)


def text_for(mistake, dice):
    text = seeded_text(dice)
    if mistake == "lone-leaf":
        return text[:1] * dice.randint(1, 50)
    place = dice.randrange(100, 1400)
    special = {"stops-at-ff": b"\xff", "stops-at-nul": b"\0", "drops-high-bytes": "é€".encode(),
               "leaf-7-bits": bytes(byte | 128 for byte in text[:30])}
    return text[:place] + special.get(mistake, b"") + text[place:]


class CheckTest(FolderTest):
    def check(self, pairs, *options):
        """Takes files with their originals, and returns what is found for each."""
        os.makedirs("originals", exist_ok=True)
        for index, (file, original) in enumerate(pairs):
            self.write(f"originals/{index}", original)
            self.write(f"{index}.HUF", file)
        result = huf("check", *(f"{index}.HUF" for index in range(len(pairs))),
                     "--against=originals", "--format=json", *options)
        self.assertEqual(result.stderr, b"")
        return json.loads(result.stdout)["files"]

    def detail(self, file, original=WORDS):
        return self.check([(file, original)])[0]["detail"]


class Causes(CheckTest):
    def test_each_mistake_is_named_under_any_tree_and_in_each_format(self):
        dice = random.Random(1)
        for course in FORMATS:
            cases = [(mistake, text_for(mistake, dice)) for mistake in MISTAKES
                     for _ in range(24 if course == "classic" else 8) if applies(mistake, course)]
            seeds = [dice.random() for _ in cases]
            files = [encode(text, mistake, course=course, dice=random.Random(seed))
                     for (mistake, text), seed in zip(cases, seeds)]
            found = self.check([(file, text) for file, (_, text) in zip(files, cases)])
            named = collections.Counter()
            for (mistake, text), seed, file, row in zip(cases, seeds, files, found):
                cause = mistake.partition(":")[0]
                right = encode(text, course=course, dice=random.Random(seed))
                with self.subTest(course=course, mistake=mistake, seed=seed):
                    if file == right:
                        self.assertIn(row["verdict"], ("identical", "right"))
                    elif mistake == "no-data:planned" and self.is_start_of(file, right, course):
                        self.assertIn(row["cause"], ("unknown", cause))
                    else:
                        self.assertIn(cause, [row["cause"], *row["also"]], row["detail"])
                named[mistake] += row["cause"] == cause
            self.assertEqual([mistake for mistake, count in named.items() if not count], [], course)

    @staticmethod
    def is_start_of(file, right, course):
        return right.startswith(file) and course != "texas-counts"

    def test_the_guide_has_every_cause(self):
        causes = {mistake.partition(":")[0] for mistake in MISTAKES} | {"other-text", "unknown"}
        for guide in "check.md", "check.fr.md":
            rows = re.findall(r"^\| `([a-z0-9-]+)` \|", (SOURCE / "docs" / guide).read_text(), re.M)
            self.assertLessEqual(causes, set(rows))

    def test_a_right_file_has_no_cause(self):
        dice = random.Random(2)
        for course in FORMATS:
            texts = [seeded_text(dice)[:dice.choice([1, 2, 5, 30, 2000])] for _ in range(60)]
            found = self.check([(encode(text, course=course, dice=dice), text) for text in texts])
            self.assertLessEqual({(row["verdict"], row["cause"]) for row in found},
                                 {("identical", None), ("right", None), ("too-long", None)})

    def test_damage_is_given_no_cause_unless_that_mistake_writes_the_same_file(self):
        dice = random.Random(3)
        for course in FORMATS:
            cases = []
            for size in 6, 11, 40, 2000:
                text = seeded_text(dice)[:size]
                tree = (None if course == "texas-counts" else
                        build_tree(text, dice=dice, extra=[256] * (course in ("duke", "texas"))))
                good = encode(text, tree=tree, course=course)
                cases += [(file, text, tree, good) for file in self.damaged(good, dice)]
            found = self.check([case[:2] for case in cases])
            self.assertGreater(sum(row["cause"] == "unknown" for row in found), 100)
            for (file, text, tree, good), row in zip(cases, found):
                if row["cause"] not in ("unknown", "other-text", None):
                    self.assertTrue(self.could_write(row["cause"], file, text, tree, good, course),
                                    (course, file, text, row))

    @staticmethod
    def damaged(good, dice):
        for bit in dice.sample(range(8 * len(good)), min(120, 8 * len(good))):
            yield good[:bit // 8] + bytes([good[bit // 8] ^ 0x80 >> bit % 8]) + good[bit // 8 + 1:]
        for place in dice.sample(range(len(good)), min(25, len(good))):
            yield good[:place]
            yield good[:place] + good[place + 1:]
            yield good[:place] + dice.randbytes(3) + good[place + 1:]
            yield good + dice.randbytes(1 + place % 3)

    @staticmethod
    def could_write(cause, file, text, tree, good, course):
        if cause == "padding-count-wrong" and len(file) == len(good):
            place = 0 if course == "classic" else 6 + good[4]
            mask = 0x1F if course == "classic" else 0
            return (file[:place], file[place] & mask, file[place + 1:]) == (
                good[:place], good[place] & mask, good[place + 1:])
        return file in (encode(text, mistake, tree, course) for mistake in MISTAKES
                        if mistake.startswith(cause) and mistake != "no-data:planned"
                        and set(INPUTS.get(mistake, bytes)(text)) <= set(text))

    def test_two_mistakes_or_another_original_are_not_taken_for_one_mistake(self):
        dice = random.Random(4)
        pairs = []
        for mistake in MISTAKES:
            text = text_for(mistake, dice)
            pairs.append((encode(text, mistake), text[:1] + b"\x01" + text[1:]))
        pairs.append((encode(WORDS + b"\xff", "bit-order"), WORDS))
        self.assertLessEqual({row["cause"] for row in self.check(pairs)}, {"unknown", "other-text"})

    def test_mistakes_that_give_the_same_bytes_are_all_told(self):
        # The last byte's code is 0, and fits in the padding.
        row, = self.check([(encode(WORDS, "extra-byte:again", build_tree(WORDS)), WORDS)])
        self.assertEqual((row["cause"], row["also"]), ("extra-byte", ["padding-count-wrong"]))
        self.assertIn("another mistake gives the same bytes (wrong count)", row["detail"])

    def test_no_data_is_not_taken_for_a_stop_at_the_first_byte(self):
        for text in b"\xff\xd8\xff\xe0 JFIF", b"\0\0\0 ftyp":
            row, = self.check([(encode(text, "no-data"), text)])
            self.assertEqual((row["cause"], row["also"]), ("no-data", []))

    def test_a_lone_leaf_is_named_even_where_its_padding_could_be_codes(self):
        texts = [b"a" * count for count in range(1, 18)]
        found = self.check([(encode(text, "lone-leaf"), text) for text in texts])
        self.assertEqual({row["cause"] for row in found}, {"lone-leaf"})

    def test_codes_longer_than_a_word(self):
        tree = 0
        for byte in range(1, 256):
            tree = (byte, tree) if byte % 3 else (tree, byte)
        text = bytes(range(256))
        found = self.check([(encode(text, mistake, tree), text)
                            for mistake in ("", "codes-reversed", "codes-cut", "not-flushed")])
        self.assertEqual([row["cause"] for row in found],
                         [None, "codes-reversed", "codes-cut", "not-flushed"])

    def test_a_forced_format_is_the_only_one_tried(self):
        pair = [(encode(WORDS, "bit-order", course="duke"), WORDS)]
        self.assertEqual(self.check(pair, "--from=duke")[0]["cause"], "bit-order")
        self.assertEqual(self.check(pair, "--from=classic")[0]["cause"], "unknown")


class Words(CheckTest):
    def test_the_effect_comes_first_and_hexadecimal_last(self):
        self.assertEqual(
            self.detail(encode(b"ab", "extra-byte", (97, (98, 255))), b"ab"),
            "It decodes to the original, plus one byte. Look at the loop that reads the input. A "
            "loop on feof() runs once too often: test the result of each read instead. It holds 3 "
            "bytes, and the original has 2 bytes. The first difference is at bit 35 (code of FF): "
            "it has 11, where nothing is expected. In hexadecimal, from byte 4: 58.")

    def test_another_text_is_quoted_around_the_difference(self):
        text = "Le cœur a ses raisons\nque la raison ne connaît point.".encode()
        for other, words in [
            (text.replace("î".encode(), "ï".encode()),
             "first differs at byte 46: it has “on ne connaït point.”, where the original has "
             "“on ne connaît point.”."),
            (text[:22], "ends at byte 22, with “ ses raisons”, where the original goes on: "
             "“ ses raisons‹LF›que la rais”."),
            (text + b"\n", "goes on at byte 55, with “naît point.‹LF›”, where the original ends"),
        ]:
            for course in "classic", "duke", "princeton":
                row, = self.check([(encode(other, course=course), text)])
                self.assertEqual(row["cause"], "other-text")
                self.assertIn(words, row["detail"])

    def test_another_text_names_the_byte_that_its_tree_lacks(self):
        self.assertIn("It has no leaf for “LF”.", self.detail(encode(b"one, two"), b"one, \ntwo"))
        self.assertNotIn("no leaf", self.detail(encode(b"one,two"), b"two,one"))

    def test_an_unknown_cause_says_what_is_seen(self):
        good = encode(WORDS * 9)
        for file, start, evidence in [
            (b"", "It is empty", ""),
            (WORDS * 9, "It is a copy of the original", ""),
            (b"0110" * 9, "It holds only the characters 0 and 1", ""),
            (good[:3], "It cannot be read as far", "it ends in the middle of its tree"),
            (good[:-3], "It is right as far as it goes", "it has nothing, where 111 is expected"),
            (encode((WORDS * 9)[:-2], tree=(99, (100, (97, (98, 114))))), "It is right as far as",
             "for byte 97 of the original"),
            (good + b"\x01\x02", "Its tree and its codes are right, but what follows", "(padding)"),
            (encode(b"ebrecedebre" * 9)[:-2], "Its tree does not have all",
             "It has no leaf for “a”. The first difference is at bit 10 (leaf e): it has "
             "101100101, where 101100001 is expected."),
        ]:
            row, = self.check([(file, WORDS * 9)])
            self.assertEqual(row["cause"], "unknown")
            self.assertRegex(row["detail"], f"^{start}.*{re.escape(evidence)}")

    def test_a_wrong_code_is_placed_after_the_padding_count_under_the_students_tree(self):
        tree = huffman_tree({97: 1, 98: 2, 99: 4, 100: 8, 114: 16})  # a is 0000, and r is 1
        self.assertIn("(code of r, for byte 9 of the original): it has 0, where 1 is expected",
                      self.detail(encode(b"abracadabaa", tree=tree)))

    def lines_in_terminal(self, file, status, count):
        self.write("a", WORDS)
        self.write("a.HUF", file)
        reader, terminal = pty.openpty()
        self.assertEqual(huf("check", "a.HUF", "--against=a", stdout=terminal).returncode, status)
        os.close(terminal)
        with open(reader, "rb", buffering=0) as screen:
            return [screen.readline().decode().rstrip() for _ in range(count)]

    def test_a_tree_that_is_not_optimal_comes_with_advice(self):
        verdict, advice = self.lines_in_terminal(
            encode(WORDS, tree=(99, (100, (98, (97, 114))))), 2, 2)
        self.assertIn("too long  it decodes right, but is 14 bits longer", verdict)
        self.assertIn("Each step must join the two lightest trees.", advice)

    def test_a_terminal_shows_yours_above_expected(self):
        lines = self.lines_in_terminal(encode(WORDS, "leaf-7-bits"), 1, 8)
        self.assertEqual(lines[0], "a.HUF  wrong  It is right, except that each leaf’s byte has "
                         "only 7 bits.")
        self.assertEqual(lines[3:7], [
            "             padding count  inner node  leaf a     inner node  inner node",
            "   yours     010            0           11100001   0           0",
            "   expected  101            0           101100001  0           0",
            "                                         ^"])


main()
