"""Writes what a built release does into a folder. ./record runs it: describe.py SOURCE FOLDER"""

import json
import pathlib
import re
import subprocess
import sys
from xml.etree import ElementTree

import abi
import cases
import commands
import library
import window
from common import BUILD, HUF, RAMURE, environment


def write(path, record):
    """One line for each entry of each part, which keeps a record short and easy to search."""
    def lines(part):
        if isinstance(part, list):
            return json.dumps(part, indent=2).replace("\n", "\n  ")
        entries = (f"    {json.dumps(key)}: {json.dumps(value)}" for key, value in part.items())
        return "{\n" + ",\n".join(entries) + "\n  }"

    parts = (f"  {json.dumps(name)}: {lines(part)}" for name, part in record.items())
    path.write_text("{\n" + ",\n".join(parts) + "\n}\n")


def declarations(source):
    """Each function's prototype, and for each callback a function that copies it."""
    text = " ".join(library.preprocess(source, "-P").split())
    found = re.findall(r'visibility\("default"\)\)\) (.*?;)', text)
    for members, struct in re.findall(r"{([^{}]*)} (huf_\w+);", text):
        for callback, name in re.findall(r"([^;]*\(\*(\w+)\)[^;]*);", members):
            found.append(f"void copy_{struct}_{name}({struct} *s) {{{callback} = s->{name}; }}")
    return found


def header(source, types):
    macros = library.macros(source)
    # Once the macros are expanded, the names that are left belong to enums.
    expressions = re.findall(r"\bHUF_\w+", library.preprocess(source, "-P"))
    arrays = {each.get("id") for each in types.iter("array-type-def")}
    for macro in macros:
        if macro.endswith("_INIT"):
            struct = macro.removesuffix("_INIT").lower()
            for member in abi.definitions(types, "class-decl", struct)[0].iter("var-decl"):
                name = member.get("name")
                suffix = (f" == sizeof({struct})" if name == "struct_size" else
                          "[0]" if member.get("type-id") in arrays else "")
                expressions.append(f"(({struct}){macro}).{name}{suffix}")
        elif macro not in ("HUF_API", "HUF_H"):
            expressions.append(macro)
    return {"macros": [macro for macro in macros if macro != "HUF_H"],
            "declarations": declarations(source), "values": library.evaluate(source, expressions)}


def assert_flags_are_tried(program, lines):
    text = subprocess.check_output([program, "--help"], env=environment(), text=True)
    flags = set(re.findall(r"(?<![\w-])--[A-Za-z][\w-]*", text))
    flags |= {f"-{letter}" for group in re.findall(r"(?<![\w-])-(\w+)", text) for letter in group}
    untried = {flag for flag in flags - set(" ".join(lines).split()) if "--help-" not in flag}
    assert flags and not untried, f"cases.py does not try {sorted(untried)}"


def actions(driver):
    app = driver.open_a_file()
    types = window.action_types()
    untried = {name for name, each in types.items() if each["parameter"] or each["state"]}
    untried -= {*cases.ACTION_VALUES, *cases.UNTRIED_ACTIONS}
    assert not untried, f"cases.py has no values for {sorted(untried)}"
    driver.try_values(app, cases.ACTION_VALUES)
    return {"actions": types, "values": cases.ACTION_VALUES}


def describe(source, folder, driver):
    text = abi.describe(source, abi.build_library(source, BUILD / "abi"))
    (folder / "libhuf.abi").write_text(text)
    write(folder / "header.json", header(source, ElementTree.fromstring(text)))

    assert_flags_are_tried(HUF, cases.HUF_LINES)
    assert_flags_are_tried(RAMURE, cases.RAMURE_LINES + cases.WINDOW_LINES)
    write(folder / "commands.json", {
        "inputs": cases.INPUTS,
        "huf": {line: commands.observe(line, cases.INPUTS) for line in cases.HUF_LINES},
        "ramure": {line: commands.observe(line, cases.INPUTS) for line in cases.RAMURE_LINES},
        "window": {line: driver.observe(line, cases.INPUTS) for line in cases.WINDOW_LINES}})
    (folder / "settings.json").write_text(json.dumps(window.settings(), indent=2) + "\n")
    write(folder / "window.json", actions(driver))


def main():
    driver = window.Driver()
    driver.setUp()
    try:
        describe(*map(pathlib.Path, sys.argv[1:]), driver)
    finally:
        driver.doCleanups()


main()
