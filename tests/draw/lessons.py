"""Lessons with no window: saving them, refusing damaged ones, and their PDF."""

import re
import subprocess

import pdf
from common import PATIENCE, RAMURE, SOURCE, FolderTest, environment, export, huf, main, need

SENTENCE = "les chaussettes de l'archiduchesse sèche"
KEPT = SOURCE / "tests/kept"


def save(*arguments, language="en", **options):
    env = environment(language, G_DEBUG="fatal-warnings", DISPLAY="", WAYLAND_DISPLAY="")
    return subprocess.run([RAMURE, "--save", *arguments], capture_output=True, env=env,
                          timeout=PATIENCE, check=False, **options)


class LessonTest(FolderTest):
    def codes(self, *source):
        self.expect(export("codes.csv", "--view", "table", *source))
        return self.read("codes.csv")

    def slides(self, *arguments, **options):
        self.expect(export("lesson.pdf", "--view", "lesson", *arguments, **options))
        return [" ".join(word.text for word in page) for page in pdf.words("lesson.pdf")]


class Files(LessonTest):
    def test_each_kind_of_source_goes_inside(self):
        files = {"t.csv": b"s;x;y\n\xe9;1;5\nb;2;1\nc;3;1", "code": b"a 1, b 01, c 00",
                 "a.HUF": huf("compress", data=b"abracadabra").stdout, "raw": bytes(range(256))}
        sources = [("--weights", "t.csv", "--column", "y", "--block", "2"), ("a.HUF",),
                   ("--code-alone", "code"), ("raw", "--arity", "3"), ("--exercise", "5000100"),
                   ("--text", "abac", "--code", "code")]
        for name, content in files.items():
            self.write(name, content)
        wanted = [self.codes(*source) for source in sources]
        for number, source in enumerate(sources):
            self.expect(save(f"{number}.ramure", *source))
        for name in files:
            (self.folder / name).unlink()
        self.assertEqual([self.codes(f"{number}.ramure") for number in range(len(sources))], wanted)

    def test_options_change_a_lesson_even_in_place(self):
        self.expect(save("a.ramure", "-", input=b"abracadabra"))
        self.expect(save("a.ramure", "a.ramure", "--left", "1"))
        self.assertEqual(self.codes("a.ramure", "--rule", "heap"),
                         self.codes(self.write("a", b"abracadabra"), "--rule", "heap", "--left=1"))

    def test_what_could_not_be_taught_is_not_written(self):
        self.write("large", bytes(8 * 2**20 + 1))
        for arguments, sentence in [
            (("a.ramure", "large"),
             "“large” is too large to go inside a lesson: the limit is 8,388,608 bytes."),
            (("a.ramure", "--text", "ab", "--message", "az"), "The symbol “z” has no code."),
            (("a.txt", "--text", "ab"), "The name of a lesson must end in .ramure."),
        ]:
            self.expect(save(*arguments), 1, "ramure: " + sentence)
        self.assert_files("large")
        self.expect(save("a.ramure", self.write("large", bytes(8 * 2**20))))
        self.assertIn(b"8388608", self.codes("a.ramure"))

    def test_a_damaged_or_later_lesson_is_refused_by_name(self):
        self.expect(save("a.ramure", "--text", "abac"))
        whole = self.read("a.ramure")
        edited = re.sub(rb"checksum=.*\n", b"", whole)
        for content, cause in [
            (whole[:-3], "is damaged: it was cut short or changed after it was saved."),
            (whole.replace(b"version=1", b"version=2") + b"\xff?",
             "is a lesson of version “2”, which needs a later Ramure."),
            (b"abac", "is not a lesson of Ramure, or its start is damaged."),
            (edited.replace(b"=char", b"=nibble"),
             "is damaged: its entry “unit” is wrong or missing."),
            (edited.replace(b"=abac", rb"=\a\b"),
             "is damaged: its entry “content” is wrong or missing."),
            (edited + b"path=/etc/passwd\n", "is damaged: its entry “path” is wrong or missing."),
        ]:
            self.write("b.ramure", content)
            self.expect(export("b.svg", "b.ramure"), 1, "ramure: “b.ramure” " + cause)

        # This is how a text editor of Windows may leave it.
        self.write("b.ramure", b"\xef\xbb\xbf# Monday\r\n" + whole.replace(b"\n", b"\r\n"))
        self.assertEqual(self.codes("b.ramure"), self.codes("a.ramure"))

    def test_the_name_inside_leads_nowhere(self):
        self.write("a.ramure", b"[Ramure Lesson]\nversion=1\n[Source]\nkind=file\ncontent=ab\n"
                   b"name=../.." + bytes(self.folder) + b"/escaped\n")
        self.assertIn(b"a", self.codes("a.ramure"))
        self.assert_files("a.ramure", "codes.csv")

    def test_the_kept_lessons_open(self):
        for name, texts in {
            "text": ["r → 011", "10 bits in all", "010 leads to"], "weights": ["Entropy in digits"],
            "compressed": ["88 → 23 bits"], "code": ["→ 10"],
        }.items():
            slides = " ".join(self.slides(KEPT / f"v1-{name}.ramure"))
            for text in texts:
                self.assertIn(text, re.sub("[\u2066-\u2069]", "", slides), name)


class Slides(LessonTest):
    def bookmarks(self):
        need("pdftohtml")
        outline = subprocess.check_output(["pdftohtml", "-xml", "-stdout", "-i", "lesson.pdf"])
        return [(title, int(page))
                for page, title in re.findall(r'<item page="(\d+)">(.*?)<', outline.decode())]

    def test_a_sentence_is_a_short_lesson_of_text_with_its_chapters(self):
        slides = self.slides("--text", SENTENCE)
        self.assertEqual(pdf.page_size("lesson.pdf"), (1280, 720))
        self.assertLess(len(slides), 60)
        for number, page in enumerate(pdf.words("lesson.pdf")):
            self.assertEqual(pdf.overlaps(page), [], number)
            self.assertIn(f"{number + 1} / {len(slides)}", slides[number])

        chapters = dict(self.bookmarks())
        self.assertEqual(list(chapters), ["Count", "Build", "Codes", "Encode", "Decode", "Result"])
        self.assertIn("Start with 14 leaves", slides[chapters["Build"] - 1])

        # No code shows before it is asked for, and all do by the end of their chapter.
        self.assertNotRegex(" ".join(slides[:chapters["Codes"]]), "[01]{3}")
        self.assertEqual([slides[page - 1].split().count("?")
                          for page in (chapters["Codes"], chapters["Encode"] - 1)], [14, 0])

    def test_probabilities_have_entropy_and_nothing_to_count(self):
        self.write("p", b"a 1/2, b 1/4, c 1/8, d 1/8")
        slides = self.slides("--weights", "p", "--size", "1024x768", language="fr")
        chapters = dict(self.bookmarks())
        self.assertEqual((chapters["Construire"], pdf.page_size("lesson.pdf")), (2, (1024, 768)))
        self.assertEqual(slides[chapters["Entropie"] - 1].count("1,7500"), 2)


main()
