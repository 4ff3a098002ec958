"""huf codes, on the kinds of exercise that courses set."""

import itertools
import json

from common import FolderTest, codes, huf, main

MOONS = b"N 00, M 010, S 011, O 1"
PIXELS = "12 12 200 200\n12 12 200 200\n12 50 50 200\n12 12 12 255\n"


def of_weights(table, *options):
    return codes("--weights", "-", *options, data=table.encode())


def of_code(code, *options):
    return codes("--code-alone", "-", *options, data=code)


def text_of(*arguments, **options):
    return huf("codes", *arguments, **options).stdout.decode().replace("\u00a0", " ")


class Working(FolderTest):
    def test_the_baseline_is_8_bits_unless_another_is_chosen(self):
        for options, bits in ([], 80), (["--baseline=7"], 70), (["--baseline=shortest"], 30):
            report = codes("--text", "SIX ANANAS", *options)
            self.assertEqual((report["bits"], report["baseline_bits"]), (25, bits))
            self.assertAlmostEqual(report["saving"], 1 - 25 / bits)

    def test_the_csv_of_a_message_keeps_its_7_bits_unless_a_baseline_is_chosen(self):
        for options, row in ([], "a,0,1,7"), (["--baseline=8"], "a,0,1,8"):
            self.assertEqual(text_of("--text=ab", "--message=a", "--format=csv", *options).split(),
                             ["symbol,code,bits,fixed_bits", row])

    def test_the_figures_of_a_list_of_probabilities(self):
        report = of_weights("0.15, 0.04, 0.26, 0.05, 0.5")
        self.assertEqual({each["symbol"]: round(each["information"], 3)
                          for each in report["symbols"]},
                         {"a": 2.737, "b": 4.644, "c": 1.943, "d": 4.322, "e": 1})
        self.assertEqual([round(report[key], 4)
                          for key in ("entropy", "mean_length", "redundancy", "efficiency")],
                         [1.8177, 1.83, 0.0123, 0.9933])

    def test_two_optimal_codes_differ_in_variance(self):
        for rule, variance in ("minimum-variance", 0.99), ("heaviest-left", 1.29):
            report = of_weights("55, 15, 15, 10, 5", "--rule", rule)
            self.assertAlmostEqual(report["mean_length"], 1.9)
            self.assertAlmostEqual(report["variance"], variance)

    def test_each_formula_has_its_numbers_in_both_languages(self):
        for language, lines in {
            "en": ["L = Σ p · ℓ = 0.5×1 + 0.3×2 + 0.2×2 = 1.5000", "L − H = 1.5 − 1.4855 = 0.0145",
                   "1 − H / L = 1 − 1.4855 / 1.5 = 0.97%", "1 − L / F = 1 − 1.5 / 2 = 25.00%"],
            "fr": ["H / L = 1,4855 / 1,5 = 99,03 %", "Redondance relative"],
        }.items():
            text = text_of("--weights=-", "--show=working", data=b".5 .3 .2", language=language)
            for line in lines:
                self.assertIn(line, text)

    def test_a_sum_is_whole_up_to_12_terms_and_short_past_that(self):
        for letters, wanted in ("abcdefghijkl", "1×4 + 1×3 + 1×3 + 1×3 + 1×3 = 44 bits"), \
                               ("abcdefghijklm", "ℓ = 1×4 + 1×4 + 1×4 + 1×4 + … = 49 bits"):
            self.assertIn(wanted, text_of("--text", letters, "--show=working"))

    def test_probabilities_are_not_called_weights(self):
        for title, called in ("probability", "Probability"), ("weight", "Weight"):
            text = text_of("--weights=-", data=f"symbol,{title}\na,0.6\nb,0.4".encode())
            self.assertEqual(text.split()[:2], ["Symbol", called])

    def test_the_reduction_table(self):
        self.assertEqual(
            text_of("--weights=-", "--show=reduction", "--format=csv", data=b".4 .3 .2 .1").split(),
            ["symbol,code,step_0,step_1,step_2,step_3", "a,0,0.4,0.4,0.6,1", "b,10,0.3,0.3,0.4,",
             "c,111,0.2,0.3,,", "d,110,0.1,,,"])


class Constructions(FolderTest):
    def test_three_digits(self):
        for arity, digits, mean in ("2", 51, 2.02), ("3", 34, 1.34):
            self.assertEqual(of_weights("1, 2, 3, 4, 5, 6", "--arity", arity)["bits"], digits)
            report = of_weights("0.49 0.26 0.12 0.04 0.04 0.03 0.02", "--arity", arity)
            self.assertAlmostEqual(report["mean_length"], mean)
            self.assertEqual((len(report["symbols"]), round(report["entropy"], 3)), (7, 2.013))
        self.assertAlmostEqual(report["efficiency"], 1.2699 / 1.34, places=3)

    def test_shannon_fano_is_set_against_huffman(self):
        table = "A 15, B 7, C 6, D 6, E 5"
        report = of_weights(table, "--rule=shannon-fano")
        self.assertEqual((list(report["codes"].values()), report["bits"]),
                         (["00", "01", "10", "110", "111"], 89))
        self.assertRegex(text_of("--weights=-", "--rule=shannon-fano", data=table.encode()),
                         "With Huffman’s code +87 bits")

    def test_1_on_the_left_complements_a_built_code_and_leaves_a_given_one(self):
        self.assertEqual(of_weights("a 10, b 8, c 1", "--left=1")["codes"],
                         {"a": "0", "b": "10", "c": "11"})
        self.assertEqual(of_code(MOONS, "--left=1")["codes"], of_code(MOONS)["codes"])
        self.assertEqual(of_code(b"((a, b), c)", "--left=1")["codes"],
                         {"a": "11", "b": "10", "c": "0"})

    def test_a_given_code_may_have_three_digits(self):
        report = of_weights("symbol;weight;code\na;5;2\nb;3;0\nc;1;10", "--rule=given", "--arity=3")
        self.assertEqual((report["codes"], report["bits"]), ({"a": "2", "b": "0", "c": "10"}, 10))

    def test_the_output_says_that_a_file_is_written_as_ever(self):
        for option in "--arity=3", "--left=1", "--rule=shannon-fano":
            self.assertIn("This code is only shown", text_of("--text=abracadabra", option))

    def test_what_has_no_meaning_is_refused(self):
        self.write("code", MOONS)
        for arguments, words in [
            ("--text=ab --arity=11", "not a value"),
            ("--text=ab --arity=3 --rule=shannon-fano", "cuts a list in two"),
            ("--text=ab --arity=3 --left=1", "Only a binary code can have 1"),
            ("--text=ab --arity=3 --baseline=8", "Only a binary code can be set against"),
            ("--text=ab --rule=shannon-fano --show=reduction", "other steps"),
            ("--code-alone=code --show=working", "needs weights"),
            ("--code-alone=code --rule=heap", "takes no rule"),
            ("--code-alone=code --text=ab", "one source"),
            ("--code=code", "--code-alone"),
            ("--exercise=7000000", "not the number of an exercise"),
        ]:
            result = huf("codes", *arguments.split())
            self.assertEqual((result.returncode, result.stdout), (1, b""), arguments)
            self.assertIn(words, result.stderr.decode())

    def test_every_report_has_an_answer_or_a_refusal(self):
        self.write("code", MOONS)
        for source, show, form in itertools.product(
                ["--text=a", "--text=", "--text=abcd --arity=3", "--text=abcd --rule=shannon-fano",
                 "--code-alone=code", "--text=a --unit=word --block=2"],
                ["codes", "nodes", "steps", "message", "working", "reduction"],
                ["text", "json", "csv", "latex"]):
            result = huf("codes", *source.split(), "--show", show, "--format", form)
            with self.subTest(source=source, show=show, form=form):
                self.assertIn(result.returncode, (0, 1))
                self.assertTrue(result.returncode == 0 or result.stderr.startswith(b"huf: "))
                self.assertNotRegex(result.stdout, rb"\b(nan|inf)\b|\(null\)")
                if form == "json" and result.returncode == 0:
                    self.assertIn("symbols", json.loads(result.stdout))


class Sources(FolderTest):
    def test_a_code_alone_encodes_and_decodes(self):
        for code in MOONS, b"((N,(M,S)),O)":
            self.assertEqual(of_code(code, "--decode=0101100011")["decoded"], "MOONS")
            self.assertEqual(of_code(code, "--message=SONS")["message_bits"], "011100011")
            self.assertNotIn("entropy", of_code(code))

    def test_the_verdict_on_a_code_alone(self):
        for code, verdict in [(b"0, 10, 11", (True, True, 1, None)),
                              (b"00, 01, 10, 110", (True, False, 0.875, None)),
                              (b"0, 01, 011, 0111", (False, False, 0.9375, None)),
                              (b"0, 01, 10", (False, False, 1, "010"))]:
            report = of_code(code)
            self.assertEqual(
                tuple(map(report.get, ("is_prefix", "is_huffman", "kraft_sum", "ambiguous"))),
                verdict)

    def test_two_readings_are_a_warning(self):
        result = huf("codes", "--code-alone=-", "--decode=010", data=b"0, 01, 10")
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"reading", result.stderr)

    def test_a_code_that_is_given_as_weights_points_to_the_option(self):
        for code in MOONS, b"((a,b),c)":
            self.assertIn(b"--code-alone", huf("codes", "--weights=-", data=code).stderr)

    def test_a_matrix_of_pixels(self):
        for matrix in PIXELS, PIXELS.replace(" ", "\t").replace("\n", "\r\n"), "\ufeff" + PIXELS:
            report = codes("--unit=word", data=matrix.encode())
            self.assertEqual((list(report["codes"]), report["bits"], report["baseline_bits"]),
                             (["12", "200", "50", "255"], 27, 32))

    def test_7_bits_do_not_hold_a_pixel(self):
        self.assertNotIn("7-bit", text_of("--unit=word", "--text", PIXELS))
        self.assertIn("7 bits cannot hold the number 200",
                      text_of("--unit=word", "--baseline=7", "--text", PIXELS))

    def test_words_are_encoded_and_decoded_whole(self):
        source = ["--unit=word", "--text=été à été où été à"]
        bits = codes(*source, "--message= où  été")["message_bits"]
        self.assertEqual((len(bits), codes(*source, "--decode", bits)["decoded"]), (3, "où été"))

    def test_binary_data_has_no_words(self):
        result = huf("codes", "--unit=word", data=b"ab\0cd")
        self.assertEqual(result.returncode, 1)
        self.assertIn(b"not a text of words", result.stderr)


main()
