"""The 107 provinces, by their two-letter code."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path


@dataclass(frozen=True)
class Province:
    code: str
    name: str
    region: str


@cache
def provinces() -> dict[str, Province]:
    with Path(__file__).with_name("provinces.csv").open(encoding="utf-8", newline="") as file:
        listed = [Province(row["province_code"], row["province"], row["region"]) for row in csv.DictReader(file)]
    return {province.code: province for province in listed}
