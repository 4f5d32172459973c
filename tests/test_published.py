"""Every row of each sample's published.csv, against what results.json would hold."""

import csv
import warnings
from functools import cache
from pathlib import Path

import pytest

import reportgen

SAMPLES = Path(__file__).parents[1] / "samples"


def published_rows():
    for table in sorted(SAMPLES.glob("*/published.csv")):
        with table.open(encoding="utf-8", newline="") as file:
            for row in csv.DictReader(file):
                yield pytest.param(table.parent / row["project"], row, id=f"{table.parent.name}-{row['id']}")


@cache
def values_of(project):
    return reportgen.compute(reportgen.load(project)).as_dict()["values"]


@pytest.mark.parametrize(("project", "row"), list(published_rows()))
def test_published_value(project, row):
    computed = values_of(project)[row["key"]]["value"] * float(row["factor"])
    published, tolerance = float(row["value"]), row["tolerance"]
    allowed = abs(published) * float(tolerance[:-1]) / 100 if tolerance.endswith("%") else float(tolerance)
    if row["status"] == "indicative" and abs(computed - published) > allowed:
        # It rests on lost or fitted inputs, so a miss is recorded and fails nothing.
        warnings.warn(f"{row['id']} differs by {computed - published:+.4g} {row['unit']}", stacklevel=1)
    else:
        assert computed == pytest.approx(published, rel=0, abs=allowed)


def test_every_sample_of_a_submitted_report_has_published_values():
    samples = {project.parent for project in SAMPLES.glob("*/come-depositata.yaml")}
    assert samples
    assert {row.values[0].parent for row in published_rows()} == samples
