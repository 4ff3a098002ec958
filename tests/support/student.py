"""A student's encoder, independent of libhuf, which takes its mistake as a parameter.

A mistake is the name of a cause. Where one takes several forms, a colon and a word follow.
"""

import collections
import heapq

from courses import END, codes_of, huffman_tree, pack

# Its first bytes read as a tree of two leaves, under which any bits decode.
RENAMED_TEXT = b"\r\r\r The quick brown fox jumps over the lazy dog, and then jumps back again.\n"

FORMATS = ["classic", "princeton", "duke", "texas", "texas-counts", "stanford"]
WITH_END = {"duke", "texas", "texas-counts"}
REVERSED = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))

INPUTS = {
    "extra-byte": lambda data: data + b"\xff",
    "extra-byte:again": lambda data: data + data[-1:],
    "stops-at-ff": lambda data: data.partition(b"\xff")[0],
    "stops-at-nul": lambda data: data.partition(b"\0")[0],
    "drops-high-bytes": lambda data: bytes(byte for byte in data if byte < 128),
    "drops-cr": lambda data: data.replace(b"\r\n", b"\n"),
    "drops-whitespace": lambda data: b"".join(data.split()),
}
CODES = {
    "no-data": lambda code: "",
    "no-data:planned": lambda code: "",
    "branches-swapped": lambda code: code.translate({48: 49, 49: 48}),
    "codes-reversed": lambda code: code[::-1],
    "leading-zeros-lost": lambda code: f"{int(code, 2):b}",
    "leading-zeros-lost:all": lambda code: code.lstrip("0"),
    "codes-cut": lambda code: code[-8:],
    "codes-cut:first": lambda code: code[:8],
    "codes-cut:value": lambda code: code[-8:].zfill(len(code)),
}
OF_TREES = ["markers-swapped", "tree-postorder", "tree-postorder:ended", "leaf-bits-reversed",
            "leaf-7-bits", "tree-aligned"]
OF_COUNTS = ["padding-count-missing", "padding-count-last", "padding-count-last:byte",
             "padding-count-byte", "padding-count-byte:digit", "padding-count-wrong:eight"]
MISTAKES = [*INPUTS, *CODES, *OF_TREES, *OF_COUNTS, "bit-order", "bit-order:body", "bits-as-text",
            "bits-as-text:unpadded", "text-mode-write", "not-flushed", "last-byte-unshifted",
            "padding-count-wrong", "lone-leaf"]


def applies(mistake, course):
    if mistake in OF_COUNTS or mistake == "bits-as-text:unpadded":
        return course == "classic"
    if mistake in ("padding-count-wrong", "lone-leaf"):
        return course in ("classic", "stanford")
    if mistake == "bit-order:body":
        return course in ("duke", "texas", "stanford")
    if mistake == "leaf-7-bits" and course == "stanford":
        return False
    return course != "texas-counts" or mistake not in OF_TREES


def build_tree(data, mirrored=False, dice=None, extra=()):
    """A leaf is a byte, and an inner node a pair. With dice, every tie and side is left to chance.
    """
    counts = sorted(collections.Counter([*data, *extra]).items())
    heap = [(weight, dice.random() if dice else byte, byte) for byte, weight in counts]
    heapq.heapify(heap)
    for age in range(512, 512 + len(heap) - 1):
        left, right = heapq.heappop(heap), heapq.heappop(heap)
        swaps = dice.random() < 0.5 if dice else mirrored
        pair = (right[2], left[2]) if swaps else (left[2], right[2])
        heapq.heappush(heap, (left[0] + right[0], dice.random() if dice else age, pair))
    return heap[0][2]


def leaf_bits(symbol, mistake, course):
    width = 7 if mistake == "leaf-7-bits" else 8 + (course in WITH_END)
    return f"{symbol:09b}"[-width:][::-1 if mistake == "leaf-bits-reversed" else 1]


def notation(tree, mistake, course):
    is_swapped = (mistake == "markers-swapped") != (course == "stanford")
    leaf, inner = "01" if is_swapped else "10"

    def spell(node):
        if isinstance(node, int):
            return leaf + ("" if course == "stanford" else leaf_bits(node, mistake, course))
        below = spell(node[0]) + spell(node[1])
        return below + inner if mistake.startswith("tree-postorder") else inner + below
    return spell(tree) + (inner if mistake == "tree-postorder:ended" else "")


def before_tree(course, data, tree, mistake, count):
    """All the bits that come before the tree, given the number of padding bits."""
    if course == "classic":
        return {"padding-count-missing": "", "padding-count-last": "",
                "padding-count-last:byte": "", "padding-count-byte": f"{count:08b}",
                "padding-count-byte:digit": f"{48 + count:08b}"}.get(mistake, f"{count:03b}")
    if course == "stanford":
        leaves = "".join(leaf_bits(leaf, mistake, course) for leaf in codes_of(tree))
        return f"{0xA76B10C5:032b}{len(leaves) // 8 - 1:08b}{leaves}{8 - count:08b}"
    if course == "texas":
        return f"{0xFACE8200FACE8202:064b}{len(notation(tree, mistake, course)):032b}"
    if course == "texas-counts":
        counts = collections.Counter(data)
        return f"{0xFACE8200FACE8201:064b}" + "".join(f"{counts[i]:032b}" for i in range(256))
    return f"{0xFACE8201:032b}" if course == "duke" else ""


def end_with(bits, mistake):
    """Adds the padding to all the bits of a file."""
    padding = -len(bits) % 8
    whole = len(bits) - len(bits) % 8
    last = -(len(bits) + 3) % 8
    return {"not-flushed": bits[:whole],
            "last-byte-unshifted": bits[:whole] + "0" * padding + bits[whole:],
            "bits-as-text:unpadded": bits,
            "padding-count-wrong:eight": bits + "0" * (8 - len(bits) % 8),
            "padding-count-last": f"{bits}{'0' * last}{last:03b}",
            "padding-count-last:byte": f"{bits}{'0' * padding}{padding:08b}",
            }.get(mistake, bits + "0" * padding)


def to_bytes(bits, start, mistake, course):
    """`start` is the number of whole bytes before the tree."""
    file = pack(bits)
    if (course == "stanford") != (mistake == "bit-order:body"):
        file = file[:start] + file[start:].translate(REVERSED)
    if mistake.startswith("bits-as-text"):
        return "".join(f"{byte:08b}" for byte in file)[:len(bits)].encode()
    if mistake == "text-mode-write":
        return file.replace(b"\n", b"\r\n")
    return file.translate(REVERSED) if mistake == "bit-order" else file


def choose_tree(data, mistake, course, dice):
    if course == "texas-counts":
        return huffman_tree(collections.Counter(data) | {END: 1})
    tree = build_tree(data, dice=dice, extra=[END] * (course in WITH_END))
    return (tree, tree ^ 1) if isinstance(tree, int) and mistake != "lone-leaf" else tree


def encode(data, mistake="", tree=None, course="classic", dice=None):
    """The mistake may not show on this input, and then the file is right."""
    data = INPUTS.get(mistake, bytes)(data)
    tree = choose_tree(data, mistake, course, dice) if tree is None else tree
    right = codes_of(tree)
    codes = {leaf: CODES.get(mistake, str)(code) for leaf, code in right.items()}
    if course in WITH_END and mistake.startswith("no-data"):
        codes[END] = right[END]

    start = len(before_tree(course, data, tree, mistake, 0))
    header = "" if course == "texas-counts" else notation(tree, mistake, course)
    header += "0" * (-(start + len(header)) % 8 if mistake == "tree-aligned" else 0)
    header += f"{0 if mistake == 'no-data' else len(data):032b}" if course == "princeton" else ""
    symbols = [*data, *[END] * (course in WITH_END)]
    body = "".join(map(codes.__getitem__, symbols))
    counted = "".join(map(right.__getitem__, symbols)) if mistake.endswith("planned") else body
    count = (-(start + len(header) + len(counted)) + 3 * (mistake == "padding-count-wrong")) % 8
    bits = before_tree(course, data, tree, mistake, count) + header + body
    return to_bytes(end_with(bits, mistake), start // 8, mistake, course)
