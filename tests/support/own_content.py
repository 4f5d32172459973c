"""The sample culvert with some content of the engineer's, composed without computing it again."""

import json

import pytest

import reportgen
from tests.support import culverts, documents

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">{}</svg>'


def load(folder, *entries, files=(), base="sample"):
    """Entry n is on line n + 3 of the project file."""
    for name, content in dict(files).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    lines = [f"extends: {json.dumps(str(culverts.VARIANTS[base]))}", "content:"]
    (folder / "project.yaml").write_text("\n".join(lines + [f"  - {json.dumps(entry)}" for entry in entries]))
    return reportgen.load(folder)


def report(folder, *entries, files=(), base="sample"):
    return documents.without_drawing(load(folder, *entries, files=files, base=base), culverts.computed(base))


def problems(folder, *entries, files=()):
    with pytest.raises(reportgen.InputError) as caught:
        report(folder, *entries, files=files)
    return caught.value.problems
