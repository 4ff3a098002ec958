"""What has gone wrong for the users of other compressors."""

import gzip
import io
import os
import resource
import shutil
import signal
import stat
import subprocess
import zipfile

from common import HUF, PATIENCE, SOURCE, FolderTest, Lease, environment, huf, main, wait_for

TEXT = b"abracadabrara" * 100000


def limited(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class Hazards(FolderTest):
    def start(self, *arguments, **options):
        process = subprocess.Popen([HUF, *arguments], stderr=subprocess.PIPE, env=environment(),
                                   **options)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def temporary(self):
        return wait_for(lambda: list(self.folder.glob(".huf-*")), "the temporary file")[0]

    def start_endless(self, *options):
        os.truncate(self.write("huge", b"x"), 1 << 40)
        os.chmod("huge", 0o600)
        process = self.start("compress", "huge", *options)
        self.temporary()
        return process

    def test_a_signal_leaves_the_old_file_and_nothing_else(self):
        self.write("huge.HUF", b"old")
        for number in signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGPIPE:
            # Whatever started the tests may have had this signal ignored.
            self.addCleanup(signal.signal, number, signal.signal(number, lambda *_: None))
            process = self.start_endless("-f")
            process.send_signal(number)
            self.assertEqual(process.wait(PATIENCE), -number)
            self.assert_files("huge", "huge.HUF")
        self.assertEqual(self.read("huge.HUF"), b"old")

    def test_each_command_waits_for_a_lease(self):
        self.write("a", b"abracadabrara")
        self.write("table", b"a 1\nb 2\n")
        self.write("renamed", huf("compress", "-c", "--method=checked", "a").stdout)
        self.write("a.HUF", huf("compress", "-c", "a").stdout)
        for *arguments, name in [("compress", "-c", "a"), ("decompress", "-c", "a.HUF"),
                                 ("check", "a.HUF", "--against", "a"), ("bits", "a.HUF"),
                                 ("codes", "renamed"), ("codes", "--weights", "table"),
                                 ("compare", "a")]:
            with Lease(name) as lease:
                process = self.start(*arguments, name, stdout=subprocess.PIPE)
                lease.wait_until_wanted()
            self.assertEqual((process.communicate(timeout=PATIENCE)[0], process.returncode),
                             (huf(*arguments, name).stdout, 0))

    def test_a_signal_ends_the_wait_for_a_lease(self):
        with Lease(self.write("a", TEXT)) as lease:
            process = self.start("compress", "a")
            lease.wait_until_wanted()
            process.terminate()
            self.assertEqual(process.wait(PATIENCE), -signal.SIGTERM)
        self.assert_files("a")

    def test_a_private_file_stays_private_and_sigkill_leaves_no_output(self):
        self.addCleanup(os.umask, os.umask(0))
        process = self.start_endless("--method=checked")
        self.assertEqual(stat.S_IMODE(self.temporary().stat().st_mode), 0o600)
        process.kill()
        process.wait(PATIENCE)
        self.assertFalse(os.path.exists("huge.HUF"))

    def test_a_limit_on_file_size_in_mid_write(self):
        self.write("a", TEXT)
        self.write("a.HUF", b"old")
        self.expect(huf("compress", "-f", "a", preexec_fn=limited(resource.RLIMIT_FSIZE, 9999)), 1,
                    "huf: Cannot write “a.HUF”: the file is larger than this disk or account "
                    "allows.")
        self.assertEqual(self.read("a.HUF"), b"old")
        self.assert_files("a", "a.HUF")

    def test_a_full_output_and_a_reader_that_leaves_or_stalls(self):
        self.write("a", TEXT * 5)
        with open("/dev/full", "wb") as full:
            self.expect(huf("compress", "-c", "a", stdout=full), 1,
                        "huf: Cannot write “standard output”: the disk is full.")
        for number in signal.SIGPIPE, signal.SIGTERM:
            process = self.start("compress", "-c", "-T3", "a", stdout=subprocess.PIPE)
            process.stdout.read(100000)
            if number == signal.SIGPIPE:
                process.stdout.close()
            else:
                process.terminate()
            self.assertEqual(process.wait(PATIENCE), -number)

    def change_in_mid_job(self, change):
        """The job cannot end before its output is read, which is after the change."""
        self.write("a", TEXT * 20)
        process = self.start("compress", "-c", "a", stdout=subprocess.PIPE)
        start = os.read(process.stdout.fileno(), 1)
        with open("a", "r+b") as file:
            change(file)
        output, errors = process.communicate(timeout=PATIENCE)
        return process.returncode, errors.decode(), start + output

    def test_a_source_that_grows_shrinks_changes_or_vanishes(self):
        for change in (lambda file: file.truncate(len(TEXT) * 21), lambda file: file.truncate(9),
                       lambda file: file.seek(-9, os.SEEK_END) and file.write(b"\xff")):
            self.assertEqual(self.change_in_mid_job(change)[:2],
                             (1, "huf: “a” changed while it was being read.\n"))
        status, _, output = self.change_in_mid_job(lambda _: os.remove("a"))
        self.assertTrue(status == 0 and huf("decompress", data=output).stdout == TEXT * 20)

    def test_of_two_jobs_with_one_target_the_second_fails(self):
        slow = self.start("compress", "-o", "out", stdin=subprocess.PIPE)
        self.temporary()
        self.expect(huf("compress", "-o", "out", data=TEXT))
        self.assertIn("“out” already exists", slow.communicate(b"late", PATIENCE)[1].decode())
        self.assertEqual(huf("decompress", "-c", "out").stdout, TEXT)
        self.assert_files("out")

    def test_odd_targets(self):
        self.write("a", TEXT)
        packed = huf("compress", data=TEXT).stdout
        os.mkfifo("pipe")
        process = self.start("compress", "a", "-o", "pipe")
        self.assertEqual((self.read("pipe"), process.wait(PATIENCE)), (packed, 0))
        with open("out", "wb") as out:
            self.expect(huf("compress", "a", "-o", "/dev/stdout", stdout=out))
        self.assertEqual(self.read("out"), packed)
        with open("a", "ab") as itself:
            self.expect(huf("compress", "-c", "a", stdout=itself), 1,
                        "huf: Cannot write “standard output”: it is the same file as “a”.")
        self.assertEqual(self.read("a"), TEXT)

    def test_a_pipe_with_nowhere_to_be_copied(self):
        result = subprocess.run([HUF, "compress"], input=b"a", capture_output=True, check=False,
                                env=environment(TMPDIR="nowhere"))
        self.expect(result, 1, "huf: Cannot keep a temporary copy of “standard input”: there is no "
                    "such file or folder. Set TMPDIR to another folder.")

    def test_odd_sources(self):
        os.mkfifo("pipe")
        process = self.start("compress", "pipe")
        self.write("pipe", TEXT)
        self.assertEqual(process.wait(PATIENCE), 0)
        self.assertEqual(huf("decompress", "-c", "pipe.HUF").stdout, TEXT)
        self.assertEqual(huf("compress", "-c", "/dev/null").stdout, b"")
        packed = huf("compress", "-c", "/proc/version").stdout  # its size reads as 0
        self.assertEqual(huf("decompress", data=packed).stdout, self.read("/proc/version"))

    def test_dangling_links_and_long_names(self):
        os.symlink("nowhere", "link")
        self.expect(huf("compress", "link"), 1,
                    "huf: Cannot read “link”: there is no such file or folder.")
        self.expect(huf("compress", "-o", "link", data=TEXT), 1,
                    "huf: “link” already exists. Use -f to replace it.")
        self.write("n" * 251, TEXT)
        self.write("n" * 255, TEXT)
        self.expect(huf("compress", "n" * 251, "n" * 255), 1,
                    f"huf: Cannot write “{'n' * 255}.HUF”: the name is too long.")
        self.assert_files("link", "n" * 251, "n" * 255, "n" * 251 + ".HUF")

    def test_what_an_ordinary_user_may_not_touch(self):
        shutil.copy(HUF, "huf")
        os.mkdir("closed")
        self.write("closed/a", TEXT)
        self.write("secret", TEXT).chmod(0)
        os.chmod("closed", 0o555)
        os.chmod(".", 0o777)
        result = subprocess.run(["./huf", "compress", "secret", "closed/a"], capture_output=True,
                                user=65534 if os.geteuid() == 0 else None, check=False,
                                env={"LC_ALL": "C"})
        self.expect(result, 1, "huf: Cannot read “secret”: permission is denied.",
                    "huf: Cannot write “closed/a.HUF”: permission is denied.")

    def test_other_formats_renamed(self):
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as writer:
            writer.writestr("a", TEXT[:999])
        for kind, data in [("gzip", gzip.compress(TEXT)), ("zip", archive.getvalue()),
                           ("PNG", (SOURCE / "docs/images/overview.png").read_bytes())]:
            self.write("a.HUF", data)
            self.expect(huf("decompress", "a.HUF"), 1,
                        f"huf: “a.HUF” is a {kind} file, not a .HUF file.")
            self.assert_files("a.HUF")

    def test_a_huf_file_renamed(self):
        for method in "classic", "checked":
            self.write("a.zip", huf("compress", "--method", method, data=TEXT).stdout)
            self.expect(huf("decompress", "-f", "a.zip"))
            self.assertEqual(self.read("a.zip.DEC"), TEXT)

    def test_a_name_cannot_command_the_terminal(self):
        name = "\033]0;x\a\n.HUF"
        self.write(name, b"\xff")
        for command in "decompress", "check", "codes", "compare":
            result = huf(command, name)
            self.assertIn("�]0;x��.HUF".encode(), result.stdout + result.stderr)


class Limits(FolderTest):
    """Each refusal comes within little memory, even from an input that has no end."""

    def refusal(self, *arguments, **options):
        # A sanitizer, or an emulator, reserves far more addresses than that for itself.
        limit = limited(resource.RLIMIT_AS, 400 << 20)
        fits = subprocess.run([HUF, "--version"], preexec_fn=limit, capture_output=True,
                              check=False).returncode == 0
        result = huf(*arguments, preexec_fn=limit if fits else None, **options)
        self.assertEqual(result.returncode, 1)
        return (result.stderr + result.stdout).decode()

    def test_tables_codes_and_originals(self):
        self.assertIn("too large for a table", self.refusal("codes", "--weights=/dev/zero"))
        self.assertIn("too large for a table",
                      self.refusal("codes", "--text=a", "--code=/dev/zero"))
        self.assertIn("too large to check", self.refusal("check", "--against=/dev/zero"))
        rows = "".join(f"s{i},1\n" for i in range(65537)).encode()
        self.assertIn("at most 65,536 symbols", self.refusal("codes", "--weights=-", data=rows))
        self.assertIn("longer than 40",
                      self.refusal("codes", "--weights=-", data=b"x" * 41 + b" 1"))
        for junk in b",", b"a ", b'"', b"1\n", b"a,b;c|d\t":
            self.refusal("codes", "--weights=-", data=junk * (2000000 // len(junk)) + b"x")

    def test_symbols(self):
        self.assertIn("distinct symbols", self.refusal("codes", "--block=4", "/dev/urandom"))

    def test_no_field_of_a_small_file_asks_for_much(self):
        packed = huf("compress", "--method=blocks-4", data=TEXT[:999]).stdout
        for offset in 13, 17:
            self.assertIn("do not add up", self.refusal(
                "decompress", data=packed[:offset] + b"\x7f\xff\xff\xff" + packed[offset + 4:]))

    def test_a_small_file_that_holds_much_is_not_unpacked_to_be_marked(self):
        os.truncate(self.write("zeros", b""), 500 << 20)
        huf("compress", "--method=blocks-4", "zeros")
        self.assertLess(len(self.read("zeros.HUF")), 20000)
        self.write("a", b"a")
        self.assertIn("of another text", self.refusal("check", "zeros.HUF", "--against=a"))


main()
