#!/usr/bin/python3
"""Joins pages of docs into one web page, which needs no other file and no network.

    make-help.py OUTPUT LANGUAGE STYLE PAGE...

A browser in a sandbox may be given that one file alone, which is why it holds everything.
"""

import html
import pathlib
import re
import sys

import markdown


def name_of(page: str) -> str:
    """Both manual.md and manual.fr.md are "manual"."""
    return pathlib.Path(page).name.partition(".")[0]


def anchor_of(title: str) -> str:
    """Gives a heading the anchor that a forge would, so that one link serves both."""
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def convert(page: str) -> str:
    text = pathlib.Path(page).read_text(encoding="utf-8")

    # The line that offers the page in the other language has no use here.
    text = re.sub(rf"^.*\]\({name_of(page)}(\.\w+)?\.md\).*\n", "", text, flags=re.MULTILINE)
    return markdown.markdown(
        text, extensions=["tables", "fenced_code", "toc"],
        extension_configs={"toc": {"slugify": lambda title, _: anchor_of(title)}})


def link_inside(body: str, page: str, pages: list[str]) -> str:
    """Points each link at its place in the one page. A link to anything else becomes its text."""
    names = {pathlib.Path(each).name: name_of(each) for each in pages} | {"": name_of(page)}

    def relink(link: re.Match[str]) -> str:
        target, _, anchor = link[1].partition("#")
        if target.startswith("https://"):
            return link[0]
        if target not in names:
            return link[2]
        return f'<a href="#{names[target]}{"-" if anchor else ""}{anchor}">{link[2]}</a>'

    body = re.sub(r'(<h\d id=")', rf"\1{name_of(page)}-", body)
    return re.sub(r'<a href="([^"]*)">(.*?)</a>', relink, body, flags=re.DOTALL)


def list_headings(name: str, body: str) -> str:
    return "\n".join(
        f'<a class="level-{level}" href="#{name if level == "1" else anchor}">{title}</a>'
        for level, anchor, title in re.findall(r'<h([12]) id="(.*?)">(.*?)</h\d>', body))


def language_of(page: str) -> str:
    suffixes = pathlib.Path(page).suffixes
    return suffixes[0][1:] if len(suffixes) > 1 else "en"


def main(output: str, language: str, style: str, *pages: str) -> None:
    bodies = {page: link_inside(convert(page), page, list(pages)) for page in pages}
    contents = "\n".join(list_headings(name_of(page), bodies[page]) for page in pages)
    sections = "\n".join(
        f'<section id="{name_of(page)}" lang="{language_of(page)}">\n{bodies[page]}\n</section>'
        for page in pages)
    pathlib.Path(output).write_text(f"""<!DOCTYPE html>
<html lang="{html.escape(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>Ramure</title>
<style>
{pathlib.Path(style).read_text(encoding="utf-8")}</style>
<nav>
{contents}
</nav>
<main>
{sections}
</main>
</html>
""", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
