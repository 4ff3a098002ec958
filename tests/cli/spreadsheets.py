"""huf codes --format ods, read back as a spreadsheet program reads it."""

import io
import zipfile
from xml.etree import ElementTree

from common import FolderTest, huf, main

OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"


def value_of(cell):
    """A number, or else the text as it shows."""
    if cell.get(OFFICE + "value-type") in ("float", "percentage"):
        return round(float(cell.get(OFFICE + "value")), 4)
    return "".join(cell.itertext())


class Spreadsheets(FolderTest):
    def sheets(self, *arguments, **options):
        result = huf("codes", "--format=ods", *arguments, **options)
        self.assertEqual(result.returncode, 0, result.stderr)
        self.assertEqual(result.stdout[30:84],
                         b"mimetypeapplication/vnd.oasis.opendocument.spreadsheet")
        with zipfile.ZipFile(io.BytesIO(result.stdout)) as archive:
            self.assertIsNone(archive.testzip())
            content = ElementTree.fromstring(archive.read("content.xml"))
        self.assertNotIn(b"formula=", ElementTree.tostring(content))
        return [[[value_of(cell) for cell in row] for row in table.iterfind(".//{*}table-row")]
                for table in content.iterfind(".//{*}table")]

    def test_codes_and_symbols_stay_text_and_numbers_stay_numbers(self):
        table = 'symbol;weight\né;8\n=1+1;4\n007;2\n"<a&b>";1\n1/2;1\n'.encode()
        for language in "en", "fr":
            rows = self.sheets("--weights=-", "--left=1", data=table, language=language)[0]
            self.assertEqual(rows[1:], [["é", 8, 0.5, "1", 1], ["=1+1", 4, 0.25, "01", 2],
                                        ["007", 2, 0.125, "001", 3],
                                        ["<a&b>", 1, 0.0625, "0001", 4],
                                        ["1/2", 1, 0.0625, "0000", 4]])

    def test_the_working_has_its_sums_and_its_figures(self):
        rows = sum(self.sheets("--text=SIX ANANAS", "--show=working"), [])
        self.assertIn(["Σ", 10, 1, "", 2.4464, "", "", 2.5], rows)
        self.assertIn(0.6875, next(row for row in rows if row[:1] == ["Saving"]))

    def test_every_byte_makes_a_well_formed_cell(self):
        self.assertEqual(len(self.sheets(data=bytes(range(256)))[0]), 257)
        self.assertEqual(len(self.sheets("--text=a\1\ufffe\uffff")[0]), 5)


main()
