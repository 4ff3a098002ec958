"""The help that the build makes from the pages of docs."""

import re
import unittest

from common import BUILD, SOURCE, main

PAGES = {language: (BUILD / f"data/help/help.{language}.html").read_text()
         for language in ("en", "fr")}


def shape_of(path):
    """The kind of each heading, row and item, in order."""
    return re.findall(r"(?m)^(#+ |\||- |```)", path.read_text())


class Help(unittest.TestCase):
    def test_every_link_leads_inside_the_page_and_nothing_needs_the_network(self):
        for page in PAGES.values():
            links = re.findall(r'href="(?!https:)([^"]*)"', page)
            places = re.findall(r' id="([^"]*)"', page)
            self.assertIn("#limits", links)
            self.assertEqual(len(places), len(set(places)))
            self.assertEqual({link for link in links if link[1:] not in places}, set())
            self.assertNotRegex(page, r"<(script|link|img)\b|@import|url\(")

    def test_no_markdown_is_left_unconverted(self):
        for page in PAGES.values():
            text = re.sub(r"(?s)<(code|style)\b.*?</\1>", "", page)
            self.assertEqual(re.findall(r"(?m)^(?:<p>)?(?:\||- |\d\. ).*", text), [])
            self.assertEqual(re.findall(r".*(?:\*\*|\]\().*", text), [])

    def test_each_french_page_has_the_parts_of_its_english_one(self):
        pages = sorted(SOURCE.glob("docs/*.fr.md"))
        self.assertIn(SOURCE / "docs/manual.fr.md", pages)
        for page in pages:
            self.assertEqual(shape_of(page), shape_of(page.with_name(page.name.replace(".fr", ""))))


main()
