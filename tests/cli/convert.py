"""huf compress and huf decompress."""

import os
import pty
import subprocess

from common import HUF, PATIENCE, VECTORS, FolderTest, huf, main

TEXT = b"abracadabrara"
PACKED = bytes.fromhex("4b0ae4b12c76469cf690")


class Convert(FolderTest):
    def test_a_file_goes_there_and_back_in_silence(self):
        self.write("a.txt", TEXT)
        self.expect(huf("compress", "a.txt"))
        self.expect(huf("decompress", "a.txt.HUF"))
        self.assertEqual([self.read(name) for name in ("a.txt", "a.txt.HUF", "a.txt.DEC")],
                         [TEXT, PACKED, TEXT])

    def test_pipes(self):
        self.assertEqual(huf("compress", data=TEXT).stdout, PACKED)
        self.assertEqual(huf("decompress", "-", data=PACKED).stdout, TEXT)
        self.write("a", TEXT)
        self.assertEqual(huf("compress", "-c", "a").stdout, PACKED)
        self.assert_files("a")

    def test_an_existing_file_needs_force(self):
        self.write("a", TEXT)
        self.write("a.HUF", b"old")
        self.expect(huf("compress", "a"), 1, "huf: “a.HUF” already exists. Use -f to replace it.")
        self.assertEqual(self.read("a.HUF"), b"old")
        self.expect(huf("compress", "-f", "a"))
        self.assertEqual(self.read("a.HUF"), PACKED)

    def test_one_failure_does_not_stop_the_others(self):
        self.write("b", TEXT)
        self.expect(huf("compress", "a", ".", "b"), 1,
                    "huf: Cannot read “a”: there is no such file or folder.",
                    "huf: Cannot read “.”: it is a folder.")
        self.assert_files("b", "b.HUF")

    def test_errors_are_in_french_too(self):
        self.expect(huf("compress", "a", language="fr"), 1,
                    "huf\u00a0: Impossible de lire «\u00a0a\u00a0»\u00a0: "
                    "ce fichier ou ce dossier n’existe pas.")

    def test_each_vector_has_its_exit_status_and_output(self):
        for vector in sorted(VECTORS.glob("*.HUF")):
            with self.subTest(vector.name):
                status = {"bad": 1, "warn": 2}.get(vector.name.split("-")[0], 0)
                result = huf("decompress", vector, "-o", vector.stem)
                self.assertEqual((result.returncode, bool(result.stderr)), (status, status > 0))
                if status == 1:
                    self.assertFalse(os.path.exists(vector.stem))
                else:
                    self.assertEqual(self.read(vector.stem),
                                     vector.with_suffix(".DEC").read_bytes())

    def test_a_file_that_grew_is_reported_with_the_reason(self):
        self.write("a", b"abc")
        self.expect(huf("compress", "a"), 0, "huf: Wrote “a.HUF”: 3 → 5 bytes, grows by 2 bytes.",
                    "huf: The file is so short that its header takes more room than its codes "
                    "save.")
        self.expect(huf("compress", "-qf", "a"))

    def test_compressed_data_is_not_written_to_a_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.expect(huf("compress", data=TEXT, stdout=terminal), 1,
                    "huf: Compressed data is not written to a terminal. Use -o, or redirect the "
                    "output.")

    def test_output_goes_into_a_fifo(self):
        os.mkfifo("pipe")
        self.write("a", TEXT)
        with subprocess.Popen([HUF, "compress", "a", "-o", "pipe"]) as process:
            self.assertEqual(self.read("pipe"), PACKED)
            self.assertEqual(process.wait(PATIENCE), 0)

    def test_a_stream_with_a_name_needs_a_place_for_its_output(self):
        for command in "compress", "decompress":
            for name in "/dev/fd/0", "/dev/stdin", "/proc/self/fd/0":
                self.expect(huf(command, name), 1, f"huf: “{name}” is not in a folder that can "
                            "hold an output. Use -c for standard output, or -o to name a file.")
        self.expect(huf("compress", "-q", "/dev/fd/0", "-o", "a.HUF", data=b"abc"))
        self.assertEqual(huf("decompress", "-c", "a.HUF").stdout, b"abc")

    def test_wrong_usage_is_explained(self):
        for arguments, sentence in [
            (("zip",), "There is no command “zip”."),
            (("-xf",), "There is no option “-x”."),
            (("--unzip",), "There is no option “--unzip”."),
            (("-f", "decompress", "a.HUF"),
             "The command comes before the options: huf decompress …"),
            (("-t", "-o", "a"), "The options -t and -l write no file, so they take no -o."),
            (("compress", "-r", ".", "-o", "a"), "Choose either -o or -r."),
            (("compress", "-xf"), "huf compress has no option “-x”."),
            (("compress", "-o"), "The option “-o” needs a value."),
            (("compress", "a", "-o"), "The option “-o” needs a value."),
            (("compress", "a", "--method"), "The option “--method” needs a value."),
            (("compress", "a", "b", "-o", "c"), "The option -o takes one input file only."),
            (("compress", "-c", "-o", "c"), "Choose either -o or -c."),
            (("decompress", "-", "-"), "Standard input can be read only once."),
            (("check", "--against=-"), "Standard input can be read only once."),
            (("codes", "--weights=-", "--code=-"), "Standard input can be read only once."),
        ]:
            self.expect(huf(*arguments), 1, f"huf: {sentence}", "huf: Try “huf --help”.")

    def test_help_and_version(self):
        self.assertIn(b"huf compress", huf("--help").stdout)
        self.assertIn(b"Utilisation", huf("compress", "-h", language="fr").stdout)
        self.assertRegex(huf("--version").stdout, rb"^huf \(Ramure\) \d+\.\d+\.\d+\n$")


main()
