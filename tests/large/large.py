"""A file too large for 32 bits."""

import contextlib
import os
import random
import subprocess

from common import HUF, FolderTest, main


class Large(FolderTest):
    def test_past_4_gib_and_a_count_past_32_bits(self):
        size = (1 << 32) + 12345
        with open(self.write("big", random.Random(1).randbytes(999)), "r+b") as file:
            file.seek(size - 3)
            file.write(b"end")
        with contextlib.ExitStack() as stack:
            def start(*command, **options):
                return stack.enter_context(
                    subprocess.Popen(command, stdout=subprocess.PIPE, **options))

            for method in os.environ.get("RAMURE_LARGE_METHODS", "classic checked").split():
                packer = start(HUF, "compress", "-c", "--method", method, "big")
                unpacker = start(HUF, "decompress", stdin=packer.stdout)
                judge = start("cmp", "big", stdin=unpacker.stdout)
                packer.stdout.close()
                unpacker.stdout.close()
                self.assertEqual([each.wait() for each in (judge, unpacker, packer)], [0, 0, 0])


main()
