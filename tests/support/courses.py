"""Writes the files of other courses, from docs/other-formats.md alone."""

import collections
import heapq
import itertools

END = 256
NAMES = ["princeton", "duke", "texas", "texas-counts", "stanford"]


def huffman_tree(counts):
    """A leaf is its symbol, and an inner node a pair. Ties go as by the rule lightest-left."""
    roots = [(count, symbol, symbol) for symbol, count in counts.items() if count]
    heapq.heapify(roots)
    ages = itertools.count(END + 1)
    while len(roots) > 1:
        left, right = heapq.heappop(roots), heapq.heappop(roots)
        heapq.heappush(roots, (left[0] + right[0], next(ages), (left[2], right[2])))
    return roots[0][2]


def codes_of(tree, prefix=""):
    if isinstance(tree, int):
        return {tree: prefix}
    return codes_of(tree[0], prefix + "0") | codes_of(tree[1], prefix + "1")


def spell(tree, leaf, inner):
    if isinstance(tree, int):
        return leaf(tree)
    return inner + spell(tree[0], leaf, inner) + spell(tree[1], leaf, inner)


def pack(bits):
    bits += "0" * (-len(bits) % 8)
    return int(bits or "0", 2).to_bytes(len(bits) // 8, "big")


def encode(name, data, tree=None, length=None, has_end=True):
    """The last three arguments make a student's mistakes."""
    counts = collections.Counter(data)
    ends = name in ("duke", "texas", "texas-counts")
    tree = huffman_tree(counts | ({END: 1} if ends else {})) if tree is None else tree
    codes = codes_of(tree)
    body = "".join(map(codes.__getitem__, data)) + (codes[END] if ends and has_end else "")
    if name == "stanford":
        bits = spell(tree, lambda _: "0", "1") + body
        header = bytes([0xA7, 0x6B, 0x10, 0xC5, len(codes) - 1, *codes, (len(bits) - 1) % 8 + 1])
        return header + pack(bits).translate(bytes(int(f"{i:08b}"[::-1], 2) for i in range(256)))

    shape = spell(tree, lambda symbol: f"1{symbol:0{8 + ends}b}", "0")
    header = {
        "princeton": shape + f"{len(data) if length is None else length:032b}",
        "duke": f"{0xFACE8201:032b}{shape}",
        "texas": f"{0xFACE8200FACE8202:064b}{len(shape):032b}{shape}",
        "texas-counts": f"{0xFACE8200FACE8201:064b}"
                        + "".join(f"{counts[byte]:032b}" for byte in range(256)),
    }[name]
    return pack(header + body)
