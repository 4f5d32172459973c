"""The tables that templates ask for. Heads, units and legends come from the values, so they cannot mismatch."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from reportgen.calc.checks import UTILISATION, Check
from reportgen.calc.expression import Symbol
from reportgen.calc.results import Results, Value
from reportgen.document import wording
from reportgen.document.columns import fitted_table
from reportgen.document.markdown import Covers, Held, Part
from reportgen.document.tree import Align, Caption, Cell, Inlines, Math, Paragraph, Reference, Row, Table, Text
from reportgen.document.verdicts import verdict
from reportgen.text.messages import msg

_ALIGN: dict[str, Align] = {"l": "left", "c": "center", "r": "right"}
_MOST_ROOMY_COLUMNS = 14
_ABSENT = Cell((Text(wording.ABSENT),), "center")


@dataclass(frozen=True)
class _Column:
    head: Inlines  # of a column that has no symbol
    cells: list[Cell]
    symbol: Symbol | None = None
    group: Inlines = ()


class Tables:
    def __init__(self, results: Results, held: Held) -> None:
        self._results = results
        self._held = held
        self._checks = {check.id: check for check in results.checks}
        self._legends: dict[Inlines, str] = {}

    def table(
        self, id: str, caption: object, head: Sequence[object], rows: Sequence[Sequence[object]], align: str
    ) -> Table:
        """Free content. `align` has l, c or r for each column."""

        def row(cells: Sequence[object]) -> Row:
            return Row(tuple(Cell(self._held.inlines(cell), _ALIGN[a]) for cell, a in zip(cells, align, strict=True)))

        return fitted_table([row(head)], [*map(row, rows)], self._caption(id, caption))

    def quantities(self, id: str, caption: object, keys: Sequence[str], clauses: bool = False) -> Table:
        """One row per value: what it is, its symbol, its number, its unit and, if asked, where it comes from."""
        rows: list[list[object]] = []
        for value in (self._results.values[key] for key in keys):
            symbol = value.symbol
            rows.append([wording.capitalised(symbol.meaning), Math(symbol.sign), wording.number(value)])
            rows[-1].append(wording.unit_name(symbol))
            if clauses:
                origin = msg("Project datum") if value.stated else wording.ABSENT
                rows[-1].append(value.clause.text(self._results.edition) if value.clause else origin)
        head = [msg("Quantity"), msg("Symbol"), msg("Value"), msg("Unit"), *([msg("Reference")] if clauses else [])]
        return self.table(id, caption, head, rows, "lcrcl"[: len(head)])

    def grid(
        self,
        id: str,
        caption: object,
        corner: object,
        rows: Sequence[tuple[object, str]],
        columns: Sequence[Any],
        across: bool = False,
    ) -> list[Part]:
        """Rows are (label, key prefix); with `across` they are printed as columns.

        A column is one of:
        - `name`, for the value `prefix.name`, or a key with `{}` where the prefix goes. It is dropped if it ends in
          `?` and no row has it;
        - `@utilisation` or `@outcome` of the check whose id is the prefix, or is given before the `@` with `{}`;
        - a mapping with `head` and `cells`, for text;
        - a (title, columns) pair, for columns under one title.

        The legend follows, and the verdict of the checks shown.
        """
        prefixes = [prefix for _, prefix in rows]
        shown: dict[str, Check] = {}
        made = [
            column
            for spec in columns
            for title, own in [spec if isinstance(spec, tuple) else ("", [spec])]
            for one in own
            if (column := self._column(one, self._held.inlines(title), prefixes, shown))
        ]
        labels = _Column(self._held.inlines(corner), [Cell(self._held.inlines(label)) for label, _ in rows])
        head, body = _across(labels, made) if across else _down([labels, *made])
        parts: list[Part] = [fitted_table(head, body, self._caption(id, caption), compact=across)]
        if symbols := [column.symbol for column in made if column.symbol]:
            parts.append(self._legend(id, symbols))
        return [*parts, verdict([*shown.values()]), Covers(tuple(shown))] if shown else parts

    def _caption(self, id: str, caption: object) -> Caption:
        return Caption(id, msg("Table").italian, "", 0, self._held.inlines(caption))

    def _legend(self, id: str, symbols: list[Symbol]) -> Paragraph:
        content = wording.legend(symbols)
        first = self._legends.setdefault(content, id)
        if first != id:
            content = Text(f"{msg('Symbols as in').italian} "), Reference(first, ""), Text(".")
        return Paragraph(content, "legend")

    def _column(self, spec: Any, group: Inlines, prefixes: list[str], shown: dict[str, Check]) -> _Column | None:
        if isinstance(spec, Mapping):
            cells = [Cell(self._held.inlines(cell or wording.ABSENT), "center") for cell in spec["cells"]]
            return _Column(self._held.inlines(spec["head"]), cells, None, group)
        pattern, _, aspect = spec.removesuffix("?").partition("@")
        if "{}" not in pattern:
            pattern = f"{{}}.{pattern}".removesuffix(".")
        keys = [pattern.replace("{}", prefix) for prefix in prefixes]
        known = self._checks if aspect else self._results.values
        if not any(key in known for key in keys):
            if spec.endswith("?"):
                return None
            raise KeyError(keys[0])
        if aspect:
            return self._check_column(aspect, [self._checks.get(key) for key in keys], group, shown)
        values = [self._results.values.get(key) for key in keys]
        symbols = [value.symbol for value in values if value]
        if len({symbol.unit for symbol in symbols}) > 1:
            raise ValueError(f"the column {spec} mixes units")
        cells = [Cell((_value_text(value),), "right") if value else _ABSENT for value in values]
        return _Column((), cells, symbols[0], group)

    def _check_column(
        self, aspect: str, checks: list[Check | None], group: Inlines, shown: dict[str, Check]
    ) -> _Column:
        shown.update({check.id: check for check in checks if check})
        if aspect == "outcome":
            cells = [Cell((wording.outcome(check),), "center") if check else _ABSENT for check in checks]
            return _Column((Text(msg("Outcome").italian),), cells, None, group)
        cells = [Cell((wording.utilisation(check),), "right") if check else _ABSENT for check in checks]
        return _Column((), cells, UTILISATION, group)


def _value_text(value: Value) -> Text:
    failing = value.symbol == UTILISATION and not value.amount <= 1
    return Text(wording.number(value), bold=failing, tone="failed" if failing else "plain")


def _down(columns: list[_Column]) -> tuple[list[Row], list[Row]]:
    crowded = len(columns) > _MOST_ROOMY_COLUMNS
    titles = (
        Cell(wording.column_head(column.symbol, crowded), "right")
        if column.symbol
        else Cell(column.head, column.cells[0].align)
        for column in columns
    )
    head = [Row(tuple(titles))]
    if any(column.group for column in columns):
        groups = groupby(columns, key=lambda column: column.group)
        head.insert(0, Row(tuple(Cell(title, "center", len([*members])) for title, members in groups)))
    return head, [Row(cells) for cells in zip(*(column.cells for column in columns), strict=True)]


def _across(labels: _Column, columns: list[_Column]) -> tuple[list[Row], list[Row]]:
    unit = Cell((Text(msg("Unit").italian),), "center")
    head = Row((Cell(labels.head), unit, *(Cell(cell.content, "center") for cell in labels.cells)))
    body = [
        Row(
            (
                Cell((Math(column.symbol.sign),) if column.symbol else column.head),
                Cell((Text(wording.unit_name(column.symbol)),) if column.symbol else (), "center"),
                *(Cell(cell.content, "center") for cell in column.cells),
            )
        )
        for column in columns
    ]
    return [head], body
