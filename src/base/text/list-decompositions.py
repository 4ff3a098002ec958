#!/usr/bin/env python3
"""Prints decompositions.h, from the Unicode Character Database that Python carries."""

import textwrap
import unicodedata

FIRST_IDEOGRAPH = 0x3400


def decompositions() -> list[str]:
    """Those with a tag in angle brackets change the look of the character, and are left out."""
    found = ((value, unicodedata.decomposition(chr(value))) for value in range(FIRST_IDEOGRAPH))
    rows = ([f"{value:04X}", *parts.split(), "0000"][:3]
            for value, parts in found if parts and not parts.startswith("<"))
    return ["{0x" + ",0x".join(row) + "}," for row in rows]


def main() -> None:
    rows = " ".join(decompositions())
    version = unicodedata.unidata_version
    print(f"""\
/* Each row is a character, then the letter and the accent that spell the same thing; or a twin of
 * the character, and 0. list-decompositions.py wrote them from Unicode {version}. */
#pragma once

#include <stdint.h>

/* clang-format off */
static const uint16_t decompositions[][3] = {{
{textwrap.fill(rows, 100, initial_indent="    ", subsequent_indent="    ")}
}};
/* clang-format on */""")


main()
