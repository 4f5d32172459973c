"""A small kind that uses every facility of the project file."""

from typing import Annotated, Literal

import pytest
from pydantic import Field, model_validator

from reportgen.project.bars import Bars
from reportgen.project.errors import InputError
from reportgen.project.fields import (
    Angle,
    Coordinate,
    Count,
    Factors,
    Force,
    Length,
    Pressure,
    Switch,
    Text,
    UnitWeight,
    choice,
    measure,
)
from reportgen.project.model import Model, Objection, ProjectFile, default, invalid, required, rule
from reportgen.project.reader import read_project
from reportgen.text.messages import msg


class Geometry(Model):
    span: Length = required("Luce")
    depth: Length = required("Altezza della sezione")
    haunch: Length | None = default(None, "Smusso")
    buckling_length: Length | Literal["auto"] = default("auto", "Lunghezza libera")

    @model_validator(mode="after")
    def _is_a_beam(self):
        if self.depth > self.span:
            raise invalid(msg("Deeper than long."), msg("Reduce it."), "depth")
        return self


class Reinforcement(Model):
    bottom: Bars = required("Barre inferiori")
    cover: Length = default("40 mm", "Copriferro")
    legs: Count = default(2, "Bracci delle staffe")


class Soil(Model):
    weight: UnitWeight = default("19 kN/m³", "Peso di volume")
    friction: Angle = default("30°", "Angolo di attrito")
    surcharge: Pressure = default("0 kPa", "Sovraccarico")


class Position(Model):
    x: Coordinate = required("Ascissa")
    y: Coordinate = default("0 m", "Ordinata")


class Load(Model):
    name: Text = required("Nome")
    force: Force = required("Forza")
    at: Position | None = default(None, "Posizione")
    factors: Factors = default(1, "Coefficienti")
    share: Annotated[float, measure("%", ge=0, le=100)] = default("100 %", "Quota")
    active: Switch = default(True, "Attivo")


class Pad(Model):
    type: Literal["pad"] = required("Tipo")
    side: Length = required("Lato")


class Pile(Model):
    type: Literal["pile"] = required("Tipo")
    diameter: Length = required("Diametro")


class Beam(ProjectFile):
    concrete: Annotated[str, choice("C25/30", "C32/40")] = default("C25/30", "Classe del calcestruzzo")
    province: Text = default("", "Provincia")
    geometry: Geometry = required("Geometria")
    reinforcement: Reinforcement = required("Armature")
    soil: Soil = default({}, "Terreno")
    loads: tuple[Load, ...] = default((), "Carichi")
    limits: dict[Annotated[str, choice("rare", "frequent")], Length] = default({}, "Frecce massime")
    footing: Annotated[Pad | Pile, Field(discriminator="type")] | None = default(None, "Fondazione")
    joints: Annotated[tuple[Length, ...], Field(min_length=1)] = default("1 m", "Giunti")

    @rule("geometry", "reinforcement")
    def _bars_are_inside(self):
        if 2 * self.reinforcement.cover >= self.geometry.depth:
            yield Objection(("reinforcement", "cover"), msg("The bars are outside."), msg("Reduce the cover."))


KINDS = {"beam": Beam}

BEAM = """\
format: 1
kind: beam
code: NTC2018
geometry:
  span: 6,00 m
  depth: 50 cm
reinforcement:
  bottom: 5Ø20
"""


def write(folder, text, name="project.yaml"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text if isinstance(text, bytes) else text.encode())
    return path


def read(folder, text=BEAM, overrides=None):
    return read_project(write(folder, text), KINDS, overrides or {})


def problems(folder, text, overrides=None):
    with pytest.raises(InputError) as caught:
        read(folder, text, overrides)
    return caught.value.problems


def only_problem(folder, text, overrides=None):
    found = problems(folder, text, overrides)
    assert len(found) == 1, [problem.text() for problem in found]
    return found[0]
