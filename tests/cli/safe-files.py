"""No run harms a file that it reads or has written, and no output is more open than its source."""

import os
import shutil
import stat
import subprocess
import unittest

from common import HUF, FolderTest, huf, main, missing, need

TEXT = b"abracadabrara" * 20
NOBODY = 65534


def packed(text):
    return huf("compress", data=text).stdout


def is_a_source(target, source):
    return f"huf: Cannot write “{target}” for “{source}”: it is itself one of the files to convert."


class Runs(FolderTest):
    def test_no_source_is_a_target(self):
        self.write("a", TEXT)
        os.symlink("a.HUF", "link")
        for names in ["a", "a.HUF"], ["a.HUF", "a"], ["a", "./a.HUF"], ["a", "link"]:
            self.write("a.HUF", TEXT * 2)
            self.expect(huf("compress", "-f", *names), 1, is_a_source("a.HUF", "a"))
            self.assertEqual(self.read("a.HUF"), TEXT * 2)
        self.assertEqual(self.read("a.HUF.HUF"), packed(TEXT * 2))
        with open("a.HUF", "rb") as stdin:
            self.expect(huf("compress", "-f", "a", "-", stdin=stdin), 1, is_a_source("a.HUF", "a"))

    def test_standard_output_is_no_source_either(self):
        self.write("a.HUF", packed(TEXT))
        self.write("b.HUF", packed(TEXT))
        with open("b.HUF", "ab") as stdout:
            self.assertEqual(huf("-dc", "a.HUF", "b.HUF", stdout=stdout).returncode, 1)
        self.assertEqual(self.read("b.HUF"), packed(TEXT))

    def test_two_sources_never_share_a_target(self):
        self.write("x.HUF", packed(TEXT))
        self.write("x.huf", packed(TEXT * 2))
        for options in ["-f"], ["-r"]:
            self.expect(huf("decompress", *options, "x.HUF", "x.huf"), 1,
                        "huf: Cannot write “x.DEC” for “x.huf”: it is the output of “x.HUF”.")
            self.assertEqual(self.read("x.DEC"), TEXT)

    def test_a_file_that_is_named_twice_is_done_once_and_a_link_is_a_file_of_its_own(self):
        self.write("a", TEXT)
        os.symlink(".", "here")
        os.symlink("a", "soft")
        os.link("a", "hard")
        self.expect(huf("compress", "a", "./a", "here/a", "soft", "hard", "hard",
                        self.folder / "a"))
        self.assert_files("a", "here", "soft", "hard", "a.HUF", "soft.HUF", "hard.HUF")

    def test_names_that_differ_by_case_are_two_files_on_an_ordinary_volume(self):
        for name in "a", "A":
            os.utime(self.write(name, TEXT), (1, 1))
        self.expect(huf("compress", "a", "A"))
        self.expect(huf("compress", "-f", "-o", "A", "a"))
        self.assert_files("a", "A", "a.HUF", "A.HUF")

    def test_an_empty_huf_is_called_empty(self):
        self.write("a.HUF", b"")
        result = huf("check", "a.HUF")
        self.expect(result)
        self.assertEqual(result.stdout.split()[:2], [b"a.HUF", b"empty"])


class FatThroughFuse(FolderTest):
    def setUp(self):
        super().setUp()
        os.environ["PATH"] += ":/usr/sbin"
        need("mkfs.fat", "fusefat", "fusermount")
        os.truncate(self.write("image", b""), 4 << 20)
        os.mkdir("stick")
        subprocess.run(["mkfs.fat", "image"], check=True, stdout=subprocess.DEVNULL)
        if subprocess.call(["fusefat", "-o", "rw+", "image", "stick"], stdout=subprocess.DEVNULL,
                           stderr=subprocess.DEVNULL):
            missing("FUSE")
        self.addCleanup(subprocess.run, ["fusermount", "-uz", self.folder / "stick"], check=True)
        self.write("stick/a", TEXT)

    def test_another_spelling_of_the_source_is_refused(self):
        os.mkdir("stick/d")
        self.write("stick/d/b", TEXT)
        for source, target in ("stick/a", "stick/A"), ("stick/D/b", "stick/d/b"):
            self.assertNotEqual(os.stat(source).st_ino, os.stat(target).st_ino)
            self.expect(huf("compress", "-f", "-o", target, source), 1,
                        f"huf: Cannot write “{target}”: it is the same file as “{source}”.")
            with open(source, "rb") as stdin:
                self.assertEqual(huf("compress", "-f", "-o", target, stdin=stdin).returncode, 1)
            self.assertEqual(self.read(source), TEXT)

    def test_a_date_that_the_volume_rounds_is_no_difference(self):
        os.mkdir("top")
        date = 1_700_000_001_500_000_000
        os.utime(self.write("top/a", TEXT), ns=(date, date))
        self.expect(huf("compress", "-q", "top/a", "-o", "stick/a.HUF"))
        os.symlink("../stick/a.HUF", "top/a.HUF")
        kept = os.stat("top/a.HUF").st_mtime_ns
        for change, status in (1_500_000_000, 0), (2_000_000_000, 2):
            os.utime("top/a", ns=(date, kept + change))
            self.assertEqual(huf("compress", "-r", "top").returncode, status)

    def test_a_run_knows_its_files_in_any_spelling(self):
        self.expect(huf("compress", "stick/a", "stick/A"))
        self.expect(huf("compress", "-qf", "stick/a", "stick/A.huf"), 1,
                    is_a_source("stick/a.HUF", "stick/a"))


@unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
class Owners(FolderTest):
    def rights(self, name):
        info = os.stat(name)
        return info.st_uid, info.st_gid, stat.S_IMODE(info.st_mode)

    def test_root_keeps_the_owner_and_the_group(self):
        self.write("a", TEXT).chmod(0o640)
        os.chown("a", 1234, 5678)
        self.expect(huf("compress", "a"))
        self.expect(huf("decompress", "a.HUF"))
        self.assertEqual(self.rights("a.DEC"), (1234, 5678, 0o640))

    def test_without_the_group_both_it_and_others_keep_only_what_both_had(self):
        shutil.copy(HUF, "huf")
        os.chmod(".", 0o777)
        os.chown(self.write("a", TEXT), NOBODY, 5678)
        for groups, mode, rights in [([5678], 0o640, (5678, 0o640)), ([], 0o640, (NOBODY, 0o600)),
                                     ([], 0o604, (NOBODY, 0o600)), ([], 0o674, (NOBODY, 0o644))]:
            os.chmod("a", mode)
            subprocess.run(["./huf", "-f", "a"], user=NOBODY, group=NOBODY, extra_groups=groups,
                           check=True)
            self.assertEqual(self.rights("a.HUF"), (NOBODY, *rights))

    def test_a_pipe_leaves_a_private_file_private(self):
        self.write("out", b"").chmod(0o600)
        os.chown("out", 1234, 5678)
        os.utime("out", (1, 1))
        self.expect(huf("compress", "-f", "-o", "out", data=TEXT))
        self.assertEqual(self.rights("out"), (1234, 5678, 0o600))
        self.assertGreater(os.stat("out").st_mtime, 1)


main()
