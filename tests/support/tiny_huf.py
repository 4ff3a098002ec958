"""Runs tiny-huf, the classic format in one file."""

import subprocess

from common import BUILD, PATIENCE, FolderTest


class TinyTest(FolderTest):
    program = BUILD / "src/tiny-huf"

    def tiny(self, *arguments, **options):
        return subprocess.run([self.program, *arguments], capture_output=True, timeout=PATIENCE,
                              check=False, **options)

    def convert(self, command, data):
        """The exit status, the output or None if none was left, and the message."""
        self.write("in", data)
        output = self.folder / "out"
        output.unlink(missing_ok=True)
        result = self.tiny(command, "in", "out")
        return (result.returncode, output.read_bytes() if output.exists() else None,
                result.stderr.decode().removeprefix("tiny-huf: ").strip())

    def round_trip(self, data):
        """Returns the compressed file, once it has given the data back."""
        status, packed, message = self.convert("compress", data)
        self.assertEqual((status, message), (0, ""))
        self.assertTrue(self.convert("decompress", packed) == (0, data, ""))
        return packed
