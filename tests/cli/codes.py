"""huf codes on a file."""

import json

from common import VECTORS, FolderTest, huf, main


class Codes(FolderTest):
    def test_the_table(self):
        lines = huf("codes", data=b"abracadabrara").stdout.decode().splitlines()
        self.assertEqual(lines[:4], ["Symbol  Byte  Count   Share  Code  Length",
                                     "a         97      6  46.15%  0          1",
                                     "r        114      3  23.08%  10         2",
                                     "b         98      2  15.38%  110        3"])
        self.assertIn("Compressed, header included     10 bytes", lines)

    def test_french_has_its_words_and_its_numbers(self):
        text = huf("codes", data=b"abracadabrara" * 1000, language="fr").stdout.decode()
        for wanted in ("Effectif", "Longueur moyenne", "Entropie", "Taux de compression",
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

    def test_an_empty_file(self):
        self.assertEqual(huf("codes").stdout,
                         b"The source is empty: it has no symbols, so no tree and no codes.\n")
        self.assertEqual(json.loads(huf("codes", "--format", "json").stdout)["symbols"], [])

    def test_a_full_output_is_an_error(self):
        with open("/dev/full", "wb") as full:
            self.expect(huf("codes", data=b"ab", stdout=full), 1,
                        "huf: Cannot write “standard output”: the disk is full.")


main()
