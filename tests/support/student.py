"""A student's encoder, independent of libhuf, which makes the usual mistakes on request."""

import collections
import heapq

# Its first bytes read as a tree of two leaves, under which any bits decode.
RENAMED_TEXT = b"\r\r\r The quick brown fox jumps over the lazy dog, and then jumps back again.\n"


def build_tree(data, mirrored=False):
    """A leaf is a byte, and an inner node a pair."""
    counts = sorted(collections.Counter(data).items())
    heap = [(weight, byte, byte) for byte, weight in counts]
    heapq.heapify(heap)
    for age in range(256, 256 + len(heap) - 1):
        left, right = heapq.heappop(heap), heapq.heappop(heap)
        pair = (right[2], left[2]) if mirrored else (left[2], right[2])
        heapq.heappush(heap, (left[0] + right[0], age, pair))
    return heap[0][2]


def notation(tree, leaf="1", inner="0"):
    if isinstance(tree, int):
        return f"{leaf}{tree:08b}"
    return inner + notation(tree[0], leaf, inner) + notation(tree[1], leaf, inner)


def codes_of(tree, prefix=""):
    if isinstance(tree, int):
        return {tree: prefix}
    return {**codes_of(tree[0], prefix + "0"), **codes_of(tree[1], prefix + "1")}


def encode(data, mistake=None, tree=None):
    """None if this mistake would not show on this input."""
    tree = build_tree(data) if tree is None else tree
    codes = codes_of(tree)
    bits = notation(tree, *("01" if mistake == "markers" else "10"))
    bits += "".join(codes[byte] for byte in data)
    padding = -(3 + len(bits)) % 8
    count = (padding + 3) % 8 if mistake == "padding" else padding
    bits = f"{count:03b}{bits}{'0' * padding}"
    if mistake == "characters":
        return bits.encode()
    step = -1 if mistake == "reversed" else 1
    packed = bytes(int(bits[i:i + 8][::step], 2) for i in range(0, len(bits), 8))
    if mistake == "unflushed":
        return packed[:-1] if padding else None
    return packed
