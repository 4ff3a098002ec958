"""A second reader of the checked format, which follows docs/formats.md and not the library."""

import re
import struct
import unittest
import zlib

from common import METHODS, SOURCE, huf, main

KEPT = SOURCE / "tests/kept"


def number(bits, width):
    return int("".join(next(bits) for _ in range(width)), 2)


def read_tree(bits, size):
    if next(bits) == "1":
        return number(bits, 8 * size).to_bytes(size, "big")
    return {side: read_tree(bits, size) for side in "01"}


def static_tree(language):
    source = (SOURCE / "src/huf/formats/static-tables.c").read_text()
    weights = re.findall(r"\d+", re.search(language + r"_weights.*?{(.*?)}", source, re.S)[1])
    roots = [(int(weight), bytes([byte])) for byte, weight in enumerate(weights)]
    while len(roots) > 1:
        left, right, *roots = sorted(roots, key=lambda root: root[0])
        roots.append((left[0] + right[0], {"0": left[1], "1": right[1]}))
    return roots[0][1]


def read_codes(bits, tree, block, size):
    plain = bytearray()
    for _ in range(size // block):
        node = tree
        while isinstance(node, dict):
            node = node[next(bits)]
        plain += node
    return plain + bytes(number(bits, 8) for _ in range(size % block))


class Node:
    """An inner node knows the place of its right child. The list is kept root first."""

    def __init__(self, byte=None, right=None):
        self.weight, self.byte, self.right = 0, byte, right


def parent(nodes, place):
    return next((each for each in nodes if each.right in (place, place - 1)), None)


def slide(nodes, node):
    """Returns the node to go on to."""
    place = start = nodes.index(node)
    passes = (True, node.weight + 1) if node.right else (False, node.weight)
    while place > 0 and (not nodes[place - 1].right, nodes[place - 1].weight) == passes:
        nodes[place - 1], nodes[place] = node, nodes[place - 1]
        place -= 1
    node.weight += 1
    return parent(nodes, start if node.right else place) if place > 0 else None


def read_adaptive(bits, size):
    escape = Node()
    nodes, plain = [escape], []
    for _ in range(size):
        leaf = nodes[0]
        while leaf.right:
            leaf = nodes[leaf.right + (next(bits) == "0")]
        if leaf is escape:
            leaf = Node(number(bits, 8))
            nodes[-1:] = [Node(right=len(nodes)), leaf, escape]
        else:
            last = next(each for each in nodes if not each.right and each.weight == leaf.weight)
            first, second = nodes.index(leaf), nodes.index(last)
            nodes[first], nodes[second] = last, leaf
        plain.append(leaf.byte)
        is_beside_escape = leaf is nodes[-2]
        node = parent(nodes, len(nodes) - 1) if is_beside_escape else leaf
        while node:
            node = slide(nodes, node)
        if is_beside_escape:
            slide(nodes, leaf)
    return bytes(plain)


def read_payload(coding, payload, size):
    bits = iter("".join(f"{byte:08b}" for byte in payload))
    padding = number(bits, 3)
    if coding == 4:
        plain = read_adaptive(bits, size)
    elif coding in (2, 3):
        plain = read_codes(bits, static_tree(["french", "english"][coding - 2]), 1, size)
    else:
        block = 1 if coding == 1 else coding - 3
        plain = read_codes(bits, read_tree(bits, block), block, size)
    assert "".join(bits) == "0" * padding
    return plain


def read_file(file):
    """The method, the codings of the chunks, and the plain bytes."""
    crc, codings, plain = 0, [], b""

    def take(size):
        nonlocal crc, file
        part, stored, file = file[:size], file[size:size + 4], file[size + 4:]
        crc = zlib.crc32(part, crc)
        assert stored == struct.pack(">I", crc)
        return part

    header = take(8)
    assert header[:7] == b"\x89HUF\nR\1"
    while file[0] != 0xFF:
        coding, size, stored_size = struct.unpack(">BII", file[:9])
        payload = take(9 + stored_size)[9:]
        codings.append(coding)
        plain += read_payload(coding, payload, size) if coding else payload
    assert take(9)[1:] == struct.pack(">Q", len(plain)) and not file
    return header[7], codings, plain


def forge(method, size, bits):
    """A file of one chunk, whose CRCs are right whatever its payload."""
    padding = -(3 + len(bits)) % 8
    payload = int(f"{padding:03b}{bits}" + "0" * padding, 2).to_bytes((len(bits) + 10) // 8, "big")
    file, crc = b"", 0
    for part in (b"\x89HUF\nR\1" + bytes([method]),
                 struct.pack(">BII", method, size, len(payload)) + payload,
                 struct.pack(">BQ", 255, size)):
        crc = zlib.crc32(part, crc)
        file += part + struct.pack(">I", crc)
    return file


class Format(unittest.TestCase):
    def test_the_kept_files_and_fresh_ones(self):
        text = (KEPT / "original.txt").read_bytes()
        for method, name in enumerate(METHODS[1:], 1):
            for file in ((KEPT / f"v1-{name}.HUF").read_bytes(),
                         huf("compress", "--method", name, data=text).stdout):
                found, codings, plain = read_file(file)
                self.assertEqual((found, plain), (method, text))
                self.assertIn(codings[0], range(1, 8) if name == "best" else [method])

    def test_raw_chunks_lone_leaves_and_leftovers(self):
        for data, codings in (b"", []), (b"abc", [0]), (b"abc" * 99 + b"de", [6]), (
                bytes(1 << 20) + b"x", [6, 0]):
            self.assertEqual(read_file(huf("compress", "--method=blocks-3", data=data).stdout),
                             (6, codings, data))

    def test_a_payload_that_contradicts_its_chunk_is_an_error(self):
        a, b = "01100001", "01100010"
        tree = f"01{a}1{b}"
        for method, bits in (1, tree + "0" * 20), (4, a + "1" * 19), (5, f"1{a}{a}"):
            self.assertEqual(huf("decompress", data=forge(method, 20, bits)).stdout, b"a" * 20)
        for method, bits in [(1, tree + "0" * 19), (1, tree + "0" * 21), (1, tree[:-1]),
                             (1, f"1{a}" + "0" * 20), (4, a + "1" * 18), (4, a + "1" * 20),
                             (4, f"{a}0{a}" + "1" * 18), (4, f"{a}0011"), (5, f"1{a}{a}0"),
                             (5, f"01{a}{a}1{b}{b}" + "0" * 9), (6, f"1{a * 3}{a}")]:
            result = huf("decompress", data=forge(method, 20, bits))
            self.assertEqual((result.returncode, result.stdout), (1, b""))
            self.assertIn(b"do not add up", result.stderr)

    def test_the_example_of_the_docs(self):
        example = (SOURCE / "docs/formats.md").read_text().split("by the method `checked`:")[1]
        digits = re.findall(r"^(?:\w\w +)+(?= )", example.split("```")[1], re.M)
        self.assertEqual(huf("compress", "--method=checked", data=b"a" * 31 + b"b").stdout,
                         bytes.fromhex("".join(digits)))


main()
