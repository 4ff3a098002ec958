"""What ./record tries on a release. Add to it what that release adds.

The checks read only the records, so a change here takes nothing from an earlier promise.
"""

import gzip
import zipfile
import zlib

import courses
import foreign
from common import METHODS, VECTORS

RULES = ["lightest-left", "heaviest-left", "canonical", "heap", "minimum-variance"]
VIEWS = ["tree", "histogram", "steps", "compare", "table", "nodes", "message", "worksheet",
         "step-sheets"]
COURSES = ["princeton", "duke", "texas", "stanford"]
TEXT = foreign.text(300)


def vector(name):
    return (VECTORS / name).read_bytes().decode("latin-1")


INPUTS = {
    "a": vector("exact-abracadabrara.DEC"),
    "good.HUF": vector("exact-abracadabrara.HUF"),
    "cut.HUF": vector("bad-tree-cut.HUF"),
    "odd.HUF": vector("warn-tree-not-optimal.HUF"),
    "odd": vector("warn-tree-not-optimal.DEC"),
    "accents": "été".encode().decode("latin-1"),
    "weights": "a 0.5, b 0.3, c 0.2, d 0",
    "counts": "a 3, b 2, c 1",
    "optimal": "a 0, b 10, c 11",
    "long": "a 00, b 01, c 1",
    "ambiguous": "a 0, b 1, c 01",
    "coded": "symbol,weight,code\na,3,1\nb,2,00\nc,1,01",
} | {name: content.decode("latin-1") for name, content in {
    "text": TEXT,
    **{f"{course}.hf": courses.encode(course, TEXT) for course in COURSES},
    "text.gz": gzip.compress(TEXT, mtime=0),
    "cut.gz": gzip.compress(TEXT, mtime=0)[:-20],
    "text.zip": foreign.archive([("text", TEXT, zipfile.ZIP_DEFLATED)]),
    "text.png": foreign.png(zlib.compress(TEXT)),
    "photo.jpg": foreign.jpeg("-optimize", "-grayscale", width=16, height=8),
}.items()}


def each(pattern, values):
    return [pattern.format(value) for value in values]


def converting(command, source):
    return each(f"huf {command} {{}}", [
        source, f"< {source}", f"- < {source}", f"-- {source}", f"missing {source}",
        *each(f"{source} {{}}", [
            "-o out", "--output out", "--output=out", "-o -", "-c", "--stdout", "-o odd",
            "-o odd -f", "-o odd --force", "-q", "--quiet", "-T 0", "-T2", "--threads 9999",
            "-cfq", "-c -o out", "-r", "--recursive", "-r -o out", f"-f -o {source}"])])


def sources(command):
    return each(f"huf {command} --format json {{}}", [
        "a", "good.HUF", "- < accents",
        "--text été", "--text été --unit byte", "accents --unit char", "--weights weights",
        "--weights - < counts", "missing", "cut.HUF", "duke.hf", "texas.hf --from texas"])


HUF_LINES = [
    "huf", "huf no-such-command",
    *each("huf {}", ["-h", "--help", "help", "-V", "--version"]),
    *(f"huf {command} {flag}" for flag in ("-h", "--help", "--no-such-option")
      for command in ("compress", "decompress", "check", "bits", "compare", "codes", "trees")),

    *converting("compress", "a"),
    *each("huf compress a --method {}", [*METHODS, "no-such-method"]),
    "huf compress -q accents --method checked", "huf compress --quiet accents --method checked",
    *converting("decompress", "good.HUF"),
    *each("huf decompress {}", ["cut.HUF", "odd.HUF", "odd.HUF -q", "odd.HUF --quiet",
                                "odd.HUF cut.HUF good.HUF", "good.HUF --from classic",
                                "good.HUF --from auto", "duke.hf --from texas"]),
    *each("huf decompress {}.hf", COURSES), *each("huf decompress {0}.hf --from {0}", COURSES),

    # As gzip and xz.
    "huf < a", *each("huf {} a", [
        "-z", "--compress", "-k", "--keep", "-v", "--verbose", "-r", "--recursive", "-c",
        "--stdout", "--to-stdout", "-q", "--quiet", "-f", "--force", "-o out", "--output out",
        "-T 2", "--threads 2", "--method checked", "--fast", "--best", *each("-{}", range(1, 10))]),
    *each("huf {} good.HUF", ["-z", "-zf", "-d", "--decompress", "--uncompress", "-dc", "-d <",
                              "-t", "--test", "-td", "-l", "--list", "-d --from classic"]),
    *each("huf {}", ["-t odd.HUF", "-tq odd.HUF", "-t cut.HUF", "-l cut.HUF", "-c a odd",
                     "-dc good.HUF good.HUF"]),

    *each("huf check {}", ["good.HUF", "< good.HUF", "odd.HUF", "cut.HUF", "good.HUF odd.HUF",
                           "good.HUF --against a", "good.HUF --against - < a",
                           "good.HUF --against odd", "odd.HUF --against odd", "duke.hf",
                           "princeton.hf --against text", "duke.hf --from duke"]),
    *each("huf bits {}", ["a", "good.HUF", "odd.HUF", "cut.HUF", "--text abc", "duke.hf",
                          "duke.hf --from duke"]),

    *each("huf trees --format json {}", ["text.gz", "< text.gz", "cut.gz", "text.zip", "text.png",
                                         "photo.jpg", "a"]),
    "huf trees text.gz", *each("huf trees text.gz --format {}", ["text", "csv"]),
    *each("huf codes --format json {}", ["text.gz --tree 1", "photo.jpg --tree 2",
                                         "text.gz --tree 99"]),

    *sources("compare"),
    "huf compare a", *each("huf compare a --format {}", ["text", "csv"]),

    *sources("codes"),
    "huf codes a", "huf codes odd.HUF",
    *each("huf codes a --format {}", ["text", "csv", "markdown", "latex", "dot", "no-such-format"]),
    *(f"huf codes --weights counts --show {show} --format {form}"
      for show in ("codes", "nodes", "steps") for form in ("json", "csv")),
    *each("huf codes --text aabcabcd --format json --block {}", [1, 2, 3, 4]),
    *each("huf codes a --format json --rule {}", RULES),
    *each("huf codes --weights counts --format json --code {}",
          ["optimal", "long", "ambiguous", "- < optimal"]),
    "huf codes --weights counts --format csv --code optimal",
    *each("huf codes --format json {}", [
        "--weights coded --rule given", "--weights counts --rule given --code long",
        "--weights counts --rule given --code ambiguous", "--weights counts --rule given",
        "--weights counts --show nodes --code long", "a --show message", "a --message barbar",
        "--weights counts --message cab", "a --decode 0110", "a --decode 011", "a --message z"]),
    "huf codes a --show message --format csv",
]

RAMURE_LINES = [
    *each("ramure {}", ["-h", "--help", "-V", "--version", "--no-such-option", "--compress"]),
    *each("ramure a --export out.{}", ["svg", "pdf", "png", "png --size 1024x768"]),
    *each("ramure a --export out.pdf --view {}", VIEWS),
    *each("ramure --export out.svg {}", [
        "--text abc --unit byte --block 1 --rule lightest-left",
        "a --unit char --block 2 --rule heaviest-left",
        "--weights counts --block 3 --rule canonical", "a --block 4", "odd.HUF", "cut.HUF",
        "a --rule heap", "a --rule minimum-variance", "--weights coded --rule given",
        "--weights counts --code long", "duke.hf --from duke", "text.gz --tree 1",
        "a --view message --message bar", "a --view message --decode 0110"]),
]

WINDOW_LINES = each("ramure {}", [
    "--compress a", "--decompress good.HUF", "--decompress good.HUF odd.HUF",
    "--decompress good.HUF cut.HUF", "--text abcd --unit byte --block 2 --rule canonical",
    "--weights counts --present", "--weights counts --code long",
    "--decompress duke.hf --from duke", "text.gz --tree 1"])

# They are tried in this order. A state's first value is not the one that it has at the start, and
# the exports come last because their choosers stay open.
ACTION_VALUES = {
    "app.color-scheme": ["light", "dark", "system"],
    "app.method": METHODS[::-1],
    "win.block": [4, 3, 2, 1],
    "win.compress-by": METHODS,
    "win.copy": VIEWS,
    "win.example": ["abracadabrara", "huffman", "wikipedia", "sentence", "three", "vowels",
                    "digits", "canonical", "coin"],
    "win.exercise": [7],
    "win.from": ["classic", *COURSES, "auto"],
    "win.histogram-order": ["value", "frequency"],
    "win.logarithmic": [True, False],
    "win.open-uri": ["a"],
    "win.page": ["build", "message", "bits", "try", "compare", "overview"],
    "win.rule": ["given", *RULES[::-1]],
    "win.tree": [1, 0],
    "win.type-text": ["abc", ""],
    "win.type-weights": ["a 1, b 2", ""],
    "win.unit": ["char", "byte", "weights"],
    "win.weights": ["counts", "percent", "automatic"],
    "win.export": [*each("codes.{}", ["csv", "json", "md", "tex"]), "tree.dot", "tree.tex",
                   *each("{}.pdf", ["steps", "step-sheets", "worksheet"]),
                   *(f"{view}.{form}" for form in ("svg", "pdf", "png")
                     for view in ("tree", "histogram", "compare", "table", "nodes", "message"))],
    "win.export-exercises": [[1, 2]],
}

# Their dialog looks the same for every value. They take those of win.copy and win.export-exercises.
UNTRIED_ACTIONS = ["win.print", "win.print-exercises"]
