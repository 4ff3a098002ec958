"""huf codes with a message, with bits, and with a handout's own code; huf compare on a word."""

import json

from common import METHODS, FolderTest, codes, huf, main

WORD = ["--text", "abracadabra"]


class Messages(FolderTest):
    def test_the_worked_examples(self):
        report = codes("--text=Huffman", "--rule=heaviest-left", "--show=message")
        self.assertEqual(report["message_bits"], "11 100 00 00 101 010 011".replace(" ", ""))
        self.assertEqual(codes(*WORD, "--message=barbar")["message_bits"], "11001111100111")
        self.assertEqual(codes(*WORD, "--decode=110 0 111")["decoded"], "bar")
        self.expect(huf("codes", *WORD, "--message=bravo"), 1, "huf: The symbol “v” has no code.")

        result = huf("codes", *WORD, "--decode=110 0 11", "--format=json")
        self.expect(result, 2, "huf: The last 2 bits, 11, end inside a code.")
        report = json.loads(result.stdout)
        self.assertEqual((report["decoded"], report["leftover_bits"]), ("ba", "11"))

    def test_the_table_runs_against_the_fixed_length(self):
        self.assertEqual(huf("codes", *WORD, "--message=bar", "--format=csv").stdout.split(),
                         [b"symbol,code,bits,fixed_bits", b"b,110,3,7", b"a,0,4,14", b"r,111,7,21"])
        self.assertEqual(huf("codes", *WORD, "--message=bar").stdout.decode().splitlines()[-3:],
                         ["bar", "110 0 111", "7 bits in all, against 24 at 8 bits per character."])

    def test_a_pipe_is_encoded_whole_or_not_at_all(self):
        report = codes("--show=message", data=b"abracadabra" * 10000)
        self.assertEqual(report["message_bits"], "01101110100010101101110" * 10000)
        refusal = huf("codes", "--show=message", data=bytes(4 * 2 ** 20 + 1))
        self.assertEqual((refusal.returncode, refusal.stdout), (1, b""))
        # musl's locales have no separators in numbers.
        self.assertRegex(refusal.stderr, rb"^huf: A message may have at most 4,?194,?304 bytes\.$")

    def test_refusals(self):
        self.write("w", b"a 1, b 2")
        for arguments, sentence in [
            (["--weights=w", "--show=message"], "A table of weights has no text of its own."),
            (["--text=", "--decode=0"], "The source is empty"),
            ([*WORD, "--decode=012"], "“2” is not a bit."),
            ([*WORD, "--message=a", "--decode=0"], "Choose either --message or --decode."),
            ([*WORD, "--message=a", "--show=steps"], "go with --show message."),
            ([*WORD, "--rule=given"], "No code is given."),
            ([*WORD, "--rule=heap", "--code=w", "--message=a"], "the rule can only be “given”."),
        ]:
            result = huf("codes", *arguments)
            self.assertEqual((result.returncode, result.stdout), (1, b""))
            self.assertIn(sentence, result.stderr.decode())


class GivenCode(FolderTest):
    def test_the_handout_gives_the_codes_the_steps_and_the_message(self):
        self.write("handout", b"a 1, b 000, r 001, c 010, d 011")
        report = codes(*WORD, "--rule=given", "--code=handout", "--show=steps")
        self.assertEqual(report["codes"], dict(a="1", b="000", r="001", c="010", d="011"))
        self.assertEqual([step["weight"] for step in report["steps"]], [2, 4, 6, 11])
        self.assertEqual((report["verdict"], report["is_huffman"]), ("optimal", True))
        self.assertEqual(codes(*WORD, "--code=handout", "--message=bar")["message_bits"], "0001001")

    def test_an_optimal_code_that_huffman_cannot_build(self):
        self.write("w", b"a 2, b 2, c 3, d 3")
        self.write("code", b"a 00, c 01, b 10, d 11")
        report = codes("--weights=w", "--code=code")
        self.assertEqual((report["verdict"], report["is_huffman"]), ("optimal", False))
        self.assertIn(b"cannot build it", huf("codes", "--weights=w", "--code=code").stdout)


class ShortComparison(FolderTest):
    def compare(self, text):
        report = json.loads(huf("compare", "--format=json", "--text", text).stdout)
        return {row["name"]: row for row in report["methods"]}

    def test_a_word_gets_the_bits_of_each_code_even_where_its_file_is_raw(self):
        rows = self.compare("abracadabra")
        found = {name: (rows[name]["tree_bits"], rows[name]["code_bits"]) for name in rows}
        self.assertEqual(found["classic"], (5 * 9 + 4, 23))
        # Five different pairs take 12 bits, and the last byte 8.
        self.assertEqual(found["blocks-2"], (5 * 17 + 4, 12 + 8))
        self.assertEqual(self.compare("abb")["adaptive"]["code_bits"], 8 + 9 + 2)
        self.assertEqual(sum(found["best"]), min(map(sum, found.values())))

    def test_those_bits_are_what_the_files_hold(self):
        rows = self.compare("abracadabra " * 60)
        for name in METHODS:
            payload = (3 + rows[name]["tree_bits"] + rows[name]["code_bits"] + 7) // 8
            self.assertEqual(rows[name]["bytes"], payload + (0 if name == "classic" else 38), name)
        self.assertNotIn("code_bits", self.compare("a" * 1025)["classic"])


main()
