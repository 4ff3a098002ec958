#!/usr/bin/env python3
"""Prints static-tables.c, from the books in a folder: count-static-tables.py FOLDER.

The books are Project Gutenberg's 5711 (Germinal), 14155 (Madame Bovary) and 2554 (Crime and
Punishment). Each is counted in the several ways in which people save such a text.
"""

import collections
import pathlib
import sys
import textwrap

# Any byte may turn up in a text, if only in a name or a number: none gets a code much longer than
# these weights give it.
TOTAL = 100000
LEAST = 2
LEAST_PRINTABLE = 12


def french_forms(folder: pathlib.Path) -> list[bytes]:
    text = "".join((folder / name).read_text("latin-1")
                   for name in ("germinal.latin1.txt", "bovary.latin1.txt"))
    return [text.encode("latin-1"), text.replace("\n", "\r\n").encode("latin-1"),
            text.encode(), text.replace("'", "’").encode()]


def english_forms(folder: pathlib.Path) -> list[bytes]:
    text = (folder / "crime-and-punishment.utf8.txt").read_text("utf-8-sig")
    typed = text.translate(str.maketrans("“”‘’", "\"\"''"))
    return [text.encode(), typed.encode(), typed.replace("\n", "\r\n").encode()]


def table(name: str, forms: list[bytes]) -> str:
    counts = collections.Counter(b"".join(forms))
    size = sum(counts.values())
    weights = [max(counts[byte] * TOTAL // size,
                   LEAST_PRINTABLE if 32 <= byte < 127 or byte == 9 else LEAST)
               for byte in range(256)]
    rows = textwrap.fill(", ".join(map(str, weights)) + ",", 100,
                         initial_indent="    ", subsequent_indent="    ")
    return f"const uint64_t huf_{name}_weights[256] = {{\n{rows}\n}};"


def main() -> None:
    folder = pathlib.Path(sys.argv[1])
    print('/* Made by count-static-tables.py. */\n#include "huf/formats/static-tables.h"\n')
    print("/* clang-format off */")
    print(table("french", french_forms(folder)), table("english", english_forms(folder)),
          sep="\n\n")
    print("/* clang-format on */")


if __name__ == "__main__":
    main()
