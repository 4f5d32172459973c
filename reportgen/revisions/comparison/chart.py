"""The governing utilisation of each sort of check, before and after."""

import math
from collections.abc import Sequence

from reportgen.drawing.items import Item, Label, Shape, Style
from reportgen.drawing.overlay import plain
from reportgen.drawing.panels import Drawing, Key
from reportgen.drawing.plane import RIGHT, rectangle
from reportgen.revisions.changes import wording
from reportgen.revisions.changes.records import CheckChange
from reportgen.structures.common.figures import largest_shown, limit_key, utilisation_bars
from reportgen.text.messages import msg

_PITCH = 5.0  # mm for each pair of bars
_BAR = 0.36  # of the pitch
_MOST_ROWS = 40  # to a page


def utilisation_charts(pairs: Sequence[CheckChange], old_name: str, new_name: str) -> list[Drawing]:
    """As few as fit a page each, to one scale."""
    longest = 1.03 * largest_shown(max(side.severity for pair in pairs for side in (pair.old, pair.new) if side))
    rows = math.ceil(len(pairs) / math.ceil(len(pairs) / _MOST_ROWS))
    return [
        _chart(pairs[start : start + rows], longest, plain(old_name), plain(new_name))
        for start in range(0, len(pairs), rows)
    ]


def _chart(pairs: Sequence[CheckChange], longest: float, old_name: str, new_name: str) -> Drawing:
    items: list[Item] = []
    for row, pair in enumerate(pairs):
        bars = (pair.old, row - _BAR, Style.EARLIER), (pair.new, row, Style.FAILED if pair.fails else Style.PASSED)
        items += [
            Shape(rectangle(0, top, min(check.severity, longest), top + _BAR), style)
            for check, top, style in bars
            if check
        ]
        text = " → ".join(wording.utilisation(side, "it") for side in (pair.old, pair.new))
        items.append(Label(text, (longest, row), RIGHT, strong=pair.fails))
    chart = utilisation_bars(items, [plain(pair.title) for pair in pairs], longest, _PITCH)
    failed = Key(Style.FAILED, msg("{name}, check not satisfied", name=new_name).italian)
    keys = Key(Style.EARLIER, old_name), Key(Style.PASSED, new_name), *[failed] * any(pair.fails for pair in pairs)
    return Drawing(chart, (*keys, limit_key()))
