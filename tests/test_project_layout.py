"""Rules on the source tree as a whole."""

import ast
import string
import subprocess
import sys
from collections import Counter
from pathlib import Path

from babel.messages.pofile import read_po

from reportgen.text.messages import catalogue

ROOT = Path(__file__).parents[1]


def messages():
    calls = (
        node
        for path in (ROOT / "reportgen").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "msg"
    )
    return {call.args[0].value for call in calls}


def fields(template):
    return {name for _, name, _, _ in string.Formatter().parse(template) if name}


def test_every_message_has_an_italian_form_and_no_translation_is_unused():
    assert messages() == catalogue("it").keys()


def test_translations_keep_their_arguments():
    assert [english for english, italian in catalogue("it").items() if fields(english) != fields(italian)] == []


def test_no_message_is_translated_twice():
    counts = Counter()
    for path in (ROOT / "locales" / "it" / "LC_MESSAGES").glob("*.po"):
        with path.open("rb") as file:
            counts.update(entry.id for entry in read_po(file) if entry.id)
    assert [message for message, count in counts.items() if count > 1] == []


def test_imports_follow_the_flow():
    script = "import sys; from importlinter.cli import lint_imports; sys.exit(lint_imports(no_cache=True))"
    done = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
