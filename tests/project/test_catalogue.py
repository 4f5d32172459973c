import ast
import re
from pathlib import Path

from babel.messages.pofile import read_po

import reportgen.project
from reportgen.text.resources import resource_folder


def test_the_catalogue_translates_exactly_the_readers_messages():
    used = {
        node.args[0].value
        for path in Path(reportgen.project.__file__).parent.glob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "msg"
    }
    with (resource_folder("locales") / "it/LC_MESSAGES/project.po").open("rb") as file:
        translations = {entry.id: entry.string for entry in read_po(file) if entry.id}
    assert translations.keys() == used
    for english, italian in translations.items():
        assert italian
        assert set(re.findall(r"{\w+}", italian)) == set(re.findall(r"{\w+}", english))
