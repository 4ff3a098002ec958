"""huf codes on a file."""

import json

from common import VECTORS, FolderTest, codes, huf, main


class Codes(FolderTest):
    def test_the_table(self):
        lines = huf("codes", data=b"abracadabrara").stdout.decode().splitlines()
        self.assertEqual(lines[:4], ["Symbol  Byte  Count   Share  Code  Length",
                                     "a         97      6  46.15%  0          1",
                                     "r        114      3  23.08%  10         2",
                                     "b         98      2  15.38%  110        3"])
        self.assertIn("Compressed, header included     10 bytes (Classic)", lines)

    def test_french_has_its_words_and_its_numbers(self):
        text = huf("codes", data=b"abracadabrara" * 1000, language="fr").stdout.decode()
        for wanted in ("Effectif", "Longueur moyenne", "Entropie", "Quotient de compression",
                       "46,15\u00a0%", "13\u202f000\u00a0octets"):
            self.assertIn(wanted, text)

    def test_json_is_the_same_in_every_locale(self):
        data = b"\0\xe9\xe9\"\\" * 500
        output = huf("codes", "--format", "json", data=data).stdout
        self.assertEqual(huf("codes", "--format", "json", data=data, language="fr").stdout, output)
        report = json.loads(output)
        self.assertEqual((report["total"], report["bits"], report["mean_length"]), (2500, 5000, 2))
        self.assertEqual([(each["symbol"], each["weight"]) for each in report["symbols"]],
                         [("é", 1000), ("\0", 500), ('"', 500), ("\\", 500)])

    def test_a_huf_file_shows_the_tree_that_it_stores(self):
        report = json.loads(huf("codes", "--format=json", VECTORS / "read-handout.HUF").stdout)
        self.assertEqual({each["symbol"]: each["code"] for each in report["symbols"]},
                         {"a": "0", "r": "10", "b": "110", "c": "1110", "d": "1111"})

    def test_a_cost_past_64_bits_is_exact(self):
        weight = 999999999999999999
        self.write("weights", f"a {weight}\nb {weight}".encode())
        self.write("code", b"a %s, b 1" % (b"0" * 64))
        command = "codes", "--weights", "weights", "--code", "code"
        self.assertIn(f"cost {65 * weight:,} bits", huf(*command).stdout.decode())
        report = json.loads(huf(*command, "--format=json").stdout)
        self.assertEqual(report["proposed_bits"], 65 * weight)

    def test_a_kraft_sum_just_below_one_is_not_written_as_one(self):
        self.write("weights", "".join(f"s{i} 1\n" for i in range(64)).encode())
        self.write("code", "".join(f"s{i} {'1' * i}0\n" for i in range(64)).encode())
        result = huf("codes", "--weights", "weights", "--code", "code")
        self.assertIn("Kraft sum ≈ 1", result.stdout.decode())

    def test_right_to_left_text_is_isolated_but_not_in_data(self):
        table = "א 5, ב 3, c 1".encode()
        for form, isolates in ("text", True), ("markdown", True), ("csv", False), ("json", False):
            with self.subTest(form):
                output = huf("codes", "--weights", "-", "--format", form, data=table).stdout
                self.assertEqual("\u2068א\u2069" in output.decode(), isolates)
                if form != "text":
                    self.assertEqual(list(codes("--weights", "-", data=output)["codes"]),
                                     ["א", "ב", "c"])
        self.assertIn("“\u2068שלום\u2069”", huf("codes", "שלום").stderr.decode())

    def test_an_empty_file(self):
        self.assertEqual(huf("codes").stdout,
                         b"The source is empty: it has no symbols, so no tree and no codes.\n")
        self.assertEqual(json.loads(huf("codes", "--format", "json").stdout)["symbols"], [])

    def test_a_full_output_is_an_error(self):
        with open("/dev/full", "wb") as full:
            self.expect(huf("codes", data=b"ab", stdout=full), 1,
                        "huf: Cannot write “standard output”: the disk is full.")


main()
