"""The shared library exports what its header declares, and nothing else."""

import re
import subprocess
import unittest

from common import BUILD, SOURCE, main, need


class Exports(unittest.TestCase):
    def test_the_symbols_are_those_of_the_header(self):
        need("nm")
        header = (SOURCE / "src/huf/huf.h").read_text()
        declared = set(re.findall(r"^HUF_API [^(]*?(huf_\w+)\(", header, re.MULTILINE))
        listing = subprocess.check_output(
            ["nm", "--dynamic", "--defined-only", BUILD / "src/huf/libhuf.so"], text=True)
        self.assertIn("huf_compress", declared)
        self.assertEqual({line.split()[-1] for line in listing.splitlines()}, declared)


main()
