"""What ./record tries on a release. Add to it what that release adds.

The checks read only the records, so a change here takes nothing from an earlier promise.
"""

from common import METHODS, VECTORS

RULES = ["lightest-left", "heaviest-left", "canonical"]
VIEWS = ["tree", "histogram", "steps", "compare"]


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
}


def each(pattern, values):
    return [pattern.format(value) for value in values]


def converting(command, source):
    return each(f"huf {command} {{}}", [
        source, f"< {source}", f"- < {source}", f"-- {source}", f"missing {source}",
        *each(f"{source} {{}}", [
            "-o out", "--output out", "--output=out", "-o -", "-c", "--stdout", "-o odd",
            "-o odd -f", "-o odd --force", "-q", "--quiet", "-T 0", "-T2", "--threads 9999",
            "-cfq", "-c -o out", f"-f -o {source}"])])


def sources(command):
    return each(f"huf {command} --format json {{}}", [
        "a", "good.HUF", "- < accents",
        "--text été", "--text été --unit byte", "accents --unit char", "--weights weights",
        "--weights - < counts", "missing", "cut.HUF"])


HUF_LINES = [
    "huf", "huf no-such-command",
    *each("huf {}", ["-h", "--help", "help", "-V", "--version"]),
    *(f"huf {command} {flag}" for flag in ("-h", "--help", "--no-such-option")
      for command in ("compress", "decompress", "check", "bits", "compare", "codes")),

    *converting("compress", "a"),
    *each("huf compress a --method {}", [*METHODS, "no-such-method"]),
    "huf compress -q accents --method checked", "huf compress --quiet accents --method checked",
    *converting("decompress", "good.HUF"),
    *each("huf decompress {}", ["cut.HUF", "odd.HUF", "odd.HUF -q", "odd.HUF --quiet",
                                "odd.HUF cut.HUF good.HUF"]),

    *each("huf check {}", ["good.HUF", "< good.HUF", "odd.HUF", "cut.HUF", "good.HUF odd.HUF",
                           "good.HUF --against a", "good.HUF --against - < a",
                           "good.HUF --against odd", "odd.HUF --against odd"]),
    *each("huf bits {}", ["a", "good.HUF", "odd.HUF", "cut.HUF", "--text abc"]),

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
]

RAMURE_LINES = [
    *each("ramure {}", ["-h", "--help", "-V", "--version", "--no-such-option", "--compress"]),
    *each("ramure a --export out.{}", ["svg", "pdf", "png", "png --size 1024x768"]),
    *each("ramure a --export out.pdf --view {}", VIEWS),
    *each("ramure --export out.svg {}", [
        "--text abc --unit byte --block 1 --rule lightest-left",
        "a --unit char --block 2 --rule heaviest-left",
        "--weights counts --block 3 --rule canonical", "a --block 4", "odd.HUF", "cut.HUF"]),
]

WINDOW_LINES = each("ramure {}", [
    "--compress a", "--decompress good.HUF", "--decompress good.HUF odd.HUF",
    "--decompress good.HUF cut.HUF", "--text abcd --unit byte --block 2 --rule canonical",
    "--weights counts --present"])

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
    "win.histogram-order": ["value", "frequency"],
    "win.logarithmic": [True, False],
    "win.open-uri": ["a"],
    "win.page": ["build", "bits", "try", "compare", "overview"],
    "win.rule": RULES[::-1],
    "win.type-text": ["abc", ""],
    "win.type-weights": ["a 1, b 2", ""],
    "win.unit": ["char", "byte", "weights"],
    "win.weights": ["counts", "percent", "automatic"],
    "win.export": [*each("codes.{}", ["csv", "json", "md", "tex"]), "tree.dot", "tree.tex",
                   "steps.pdf", *(f"{view}.{form}" for view in ("tree", "histogram", "compare")
                                  for form in ("svg", "pdf", "png"))],
}

# Its dialog looks the same for every view. It takes the names that win.copy takes.
UNTRIED_ACTIONS = ["win.print"]
