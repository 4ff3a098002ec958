"""huf under the options of gzip and xz, and in the programs that expect them."""

import os
import subprocess

from common import HUF, PATIENCE, FolderTest, environment, huf, main, need

TEXT = b"abracadabrara" * 20
PACKED = huf("compress", data=TEXT).stdout


class Habits(FolderTest):
    def test_tar(self):
        need("tar")
        os.mkdir("in")
        self.write("in/a", TEXT)
        for program in HUF, f"{HUF} -9 --method=checked":
            for arguments in ["-cf", "in.tar.HUF", "in"], ["-xOf", "in.tar.HUF"]:
                result = subprocess.run(["tar", "-I", program, *arguments], capture_output=True,
                                        env=environment(), timeout=PATIENCE, check=False)
                self.expect(result)
            self.assertEqual(result.stdout, TEXT)

    def test_pipes(self):
        for options in ([], ["-"], ["-c"], ["-z"], ["-1"], ["-9kc"], ["--best", "--to-stdout"],
                        ["--fast", "--keep", "--compress"], ["-dz"], ["-T2", "-r"]):
            result = huf(*options, data=TEXT)
            self.expect(result)
            self.assertEqual(result.stdout, PACKED, options)
        for options in ["-d"], ["-dc"], ["-cd", "-"], ["--decompress"], ["--uncompress", "-q"]:
            self.assertEqual(huf(*options, data=PACKED).stdout, TEXT, options)
        self.expect(huf(data=b""))
        self.expect(huf(data=b"grows"))

    def test_no_argument_needs_piped_input_and_a_mistyped_command_is_an_error(self):
        leader, follower = os.openpty()
        self.addCleanup(os.close, leader)
        self.addCleanup(os.close, follower)
        for stdin in subprocess.DEVNULL, follower:
            self.expect(huf(stdin=stdin), 1, "huf: A command is needed.", "huf: Try “huf --help”.")
        for option in "-d", "-t", "-l":
            self.expect(huf(option, stdin=follower), 1, "huf: Compressed data is not read from a "
                        "terminal. Name a file, or redirect the input.")
        self.write("compres", TEXT)
        self.expect(huf("compres", data=TEXT), 1, "huf: There is no command “compres”.",
                    "huf: Try “huf --help”.")
        self.assert_files("compres")

    def test_a_source_is_never_removed(self):
        self.write("a", TEXT)
        self.expect(huf("-z", "a"))
        self.expect(huf("-v", "-d", "a.HUF"), 0, "huf: Wrote “a.DEC”: 72 → 260 bytes.")
        self.expect(huf("-d", "a.HUF"), 1, "huf: “a.DEC” already exists. Use -f to replace it.")
        self.expect(huf("-df", "a.HUF"))
        self.assert_files("a", "a.HUF", "a.DEC")
        self.assertEqual(huf("-dc", "a.HUF", "a.HUF").stdout, TEXT * 2)

    def test_a_huf_is_compressed_again_only_by_force(self):
        self.write("a.HUF", PACKED)
        self.expect(huf("-k", "a.HUF"), 2, "huf: “a.HUF” already ends in .HUF, and is skipped. "
                    "Use -f to compress it again.")
        self.expect(huf("-q", "a.HUF"), 2)
        self.assert_files("a.HUF")
        self.expect(huf("-f", "a.HUF"))
        self.assert_files("a.HUF", "a.HUF.HUF")

    def test_test(self):
        self.write("a.HUF", PACKED)
        self.write("cut.HUF", PACKED[:3])
        self.write("empty.HUF", b"")
        self.expect(huf("-t", "a.HUF"))
        self.expect(huf("-dt", data=PACKED))
        self.expect(huf("--test", "-v", "a.HUF"), 0, "huf: “a.HUF”: sound (72 → 260 bytes)")
        self.expect(huf("-tr", "."), 1,
                    "huf: “./cut.HUF”: undecodable (not in a format that Ramure knows, or "
                    "damaged: it ends in the middle of its tree)",
                    "huf: “./empty.HUF”: empty (it has no bytes: its original was empty, or a "
                    "download or copy failed)")
        self.assert_files("a.HUF", "cut.HUF", "empty.HUF")

    def test_list(self):
        self.write("a.HUF", PACKED)
        size = len(self.write("b.HUF", huf("--method=adaptive", data=TEXT).stdout).read_bytes())
        result = huf("-l", "a.HUF", "missing", "b.HUF")
        self.expect(result, 1, "huf: Cannot read “missing”: there is no such file or folder.")
        self.assertEqual([line.split() for line in result.stdout.decode().splitlines()], [
            ["compressed", "uncompressed", "saving", "method", "name"],
            ["72", "260", "72.3%", "classic", "a.HUF"],
            [str(size), "260", f"{1 - size / 260:.1%}", "adaptive", "b.HUF"],
            [str(72 + size), "520", f"{1 - (72 + size) / 520:.1%}", "-", "(totals)"]])
        self.assertEqual(huf("-lq", "a.HUF").stdout.split()[:2], [b"72", b"260"])


class Folders(FolderTest):
    def setUp(self):
        super().setUp()
        os.makedirs("top/sub")
        for name in "top/a", "top/.hidden", "top/sub/b":
            self.write(name, TEXT)
        os.symlink("..", "top/sub/loop")
        os.symlink("a", "top/link")
        os.mkfifo("top/pipe")

    def outputs(self, extension):
        return {str(path.relative_to(self.folder)): path.stat().st_ino
                for path in self.folder.rglob(f"*.{extension}")}

    def test_what_is_done_is_skipped(self):
        for words, extension in (["compress", "-r"], "HUF"), (["decompress", "-r"], "DEC"):
            self.expect(huf(*words, "top"))
            done = self.outputs(extension)
            self.assertEqual(set(done), {f"top/{name}.{extension}"
                                         for name in ("a", ".hidden", "sub/b")})
            os.remove(f"top/a.{extension}")
            self.expect(huf(*words, "top/"))
            again = self.outputs(extension)
            self.assertEqual(again, {**done, f"top/a.{extension}": again[f"top/a.{extension}"]})
        self.assertEqual(self.read("top/sub/b.DEC"), TEXT)
        self.assertEqual(huf("-drc", "top").stdout, TEXT * 3)

    def test_an_output_that_is_out_of_date_is_not_taken_for_done(self):
        self.expect(huf("-r", "top"))
        os.utime("top/a.HUF", (0, 0))
        self.write("top/a", TEXT * 2)
        self.expect(huf("-r", "top"), 2, "huf: “top/a.HUF” is older than “top/a”, and is left as "
                    "it is. Use -f to replace it.")
        self.expect(huf("-rf", "top"))
        self.assertEqual(huf("-dc", "top/a.HUF").stdout, TEXT * 2)

    def test_neither_is_one_whose_source_has_any_other_date(self):
        date = 1_700_000_000_500_000_000
        os.utime("top/a", ns=(date, date))
        self.expect(huf("-r", "top"))
        for change, words in ((-10**15, "does not have the date of"),
                              (-1, "does not have the date"),
                              (1, "is older than"), (400_000_000, "is older than")):
            os.utime("top/a", ns=(date, date + change))
            result = huf("-r", "top")
            self.assertEqual(result.returncode, 2)
            self.assertIn(f"“top/a.HUF” {words}", result.stderr.decode())

    def test_neither_is_an_empty_one_with_the_right_date(self):
        self.write("top/nothing", b"")
        self.write("top/header.HUF", huf("-c", "--method=checked").stdout)
        for option, source, output in ("-r", "a", "a.HUF"), ("-dr", "sub/b.HUF", "sub/b.DEC"):
            self.expect(huf(option, "-qf", "top"))
            date = os.stat(f"top/{output}").st_mtime_ns
            os.utime(self.write(f"top/{output}", b""), ns=(date, date))
            self.expect(huf(option, "top"), 2, f"huf: “top/{output}” is empty, unlike "
                        f"“top/{source}”, and is left as it is. Use -f to replace it.")

    def test_a_folder_is_not_compressed_to_one_stream(self):
        self.expect(huf("-rc", "top"), 1, "huf: Several files cannot be compressed to standard "
                    "output: nothing would mark where each one ends.")


main()
